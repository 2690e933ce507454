import { fileURLToPath } from "node:url";
import type { Nodes, Root, RootContent } from "mdast";
import { mayBeCodeDiagram } from "../figure/inline-code.ts";
import type { PlanNote } from "../page/plan.ts";

interface VisitorContext {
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
export function satteriPlugin(plan: PlanNote): object {
  const done = new WeakSet<object>();

  async function processNote(node: Nodes, context: VisitorContext): Promise<void> {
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
    inlineCode: (node: Nodes, context: VisitorContext) =>
      mayBeCodeDiagram(node) ? processNote(node, context) : undefined,
  };
}
