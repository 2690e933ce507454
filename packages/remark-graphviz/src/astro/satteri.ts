import { fileURLToPath } from "node:url";
import type { Nodes, Root, RootContent } from "mdast";
import { mayBeCodeDiagram } from "../figure/inline-code.ts";
import type { Site } from "../site/site.ts";

interface VisitorContext {
  source: string;
  fileURL: URL | undefined;
  /** One object for each note. */
  data: object;
  parent(node: Nodes): Nodes | undefined;
  replaceNode(node: RootContent, replacement: RootContent): void;
  insertAfter(node: RootContent, nodes: RootContent[]): void;
  removeNode(node: RootContent): void;
}

/** Sätteri calls a plugin node by node. The first call for a note does the whole of it. */
export function satteriPlugin(site: Site): object {
  const done = new WeakSet<object>();

  async function visit(node: Nodes, context: VisitorContext): Promise<void> {
    if (done.has(context.data)) return;
    done.add(context.data);
    let tree = node;
    for (let above; (above = context.parent(tree));) tree = above;

    const path = context.fileURL && fileURLToPath(context.fileURL);
    for (const [old, nodes] of await site.plan(tree as Root, context.source, path)) {
      const [first, ...rest] = nodes;
      if (rest.length > 0) context.insertAfter(old, rest);
      if (!first) context.removeNode(old);
      else if (first !== old) context.replaceNode(old, first);
    }
  }

  return {
    name: "dotpair",
    options: { position: true },
    code: visit,
    image: visit,
    imageReference: visit,
    inlineCode: (node: Nodes, context: VisitorContext) =>
      mayBeCodeDiagram(node) ? visit(node, context) : undefined,
  };
}
