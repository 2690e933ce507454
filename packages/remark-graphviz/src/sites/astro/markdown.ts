// Astro 7 has no hook that adds a plugin to the processor that a site chose. So this rests on the
// processor's `name`, and on the lists in its `options`. If they change, skipped.ts fails the build.

import { fileURLToPath } from "node:url";
import { ConfigError } from "@dotpair/core";
import type { Nodes, Root, RootContent } from "mdast";
import type { Transformer } from "unified";
import { mayBeCodeDiagram } from "../../markdown-tree/inline-code.ts";
import { replaceNodes, type PlanNote } from "../../markdown-tree/replacements.ts";
import { DOT_GRAMMAR } from "../shared/grammar.ts";
import type { Markdown } from "./api.ts";

/**
 * Adds our plugin to the site's Markdown processor. It runs first, so that the site's own plugins
 * see the links in a picture. `token` is passed only so that Astro hashes it with the config.
 */
export function addMarkdownPlugin(markdown: Markdown, plan: PlanNote, token: object): void {
  const { processor } = markdown;
  const remarkPlugin = (): Transformer<Root> => async (tree, file) => {
    replaceNodes(tree, await plan(tree, String(file), file.history[0]));
  };
  const remark = [remarkPlugin, token];
  if (!processor) markdown.remarkPlugins = [remark, ...markdown.remarkPlugins];
  else if (processor.name === "unified") processor.options.remarkPlugins?.unshift(remark);
  else if (processor.name === "satteri") {
    processor.options.mdastPlugins?.unshift({ ...satteriPlugin(plan), token });
  } else {
    throw new ConfigError(
      `Dotpair needs markdown.processor to be satteri() or unified(), not "${processor.name}"`,
    );
  }

  // Change the list in place: if Starlight was set up before us, Expressive Code already holds it.
  const { langs } = markdown.shikiConfig;
  if (!langs.some(({ name }) => name === DOT_GRAMMAR.name)) langs.push(DOT_GRAMMAR);
}

interface SatteriContext {
  source: string;
  fileURL: URL | undefined;
  /** Sätteri makes one such object per note, so it identifies the note. */
  data: object;
  parent(node: Nodes): Nodes | undefined;
  replaceNode(node: RootContent, replacement: RootContent): void;
  insertAfter(node: RootContent, nodes: RootContent[]): void;
  removeNode(node: RootContent): void;
}

/** Sätteri calls a plugin once per node. The first call for a note processes the whole note. */
function satteriPlugin(plan: PlanNote): object {
  const done = new WeakSet<object>();

  async function processNote(node: Nodes, context: SatteriContext): Promise<void> {
    if (done.has(context.data)) return;
    done.add(context.data);
    let tree = node;
    for (let parent; (parent = context.parent(tree));) tree = parent;

    const path = context.fileURL && fileURLToPath(context.fileURL);
    for (const [old, nodes] of await plan(tree as Root, context.source, path)) {
      const [first, ...rest] = nodes;
      if (rest.length > 0) context.insertAfter(old, rest);
      if (!first) context.removeNode(old);
      else if (first !== old) context.replaceNode(old, first);
    }
  }

  return {
    name: "dotpair",
    options: { position: true },
    code: processNote,
    image: processNote,
    imageReference: processNote,
    inlineCode: (node: Nodes, context: SatteriContext) =>
      mayBeCodeDiagram(node) ? processNote(node, context) : undefined,
  };
}
