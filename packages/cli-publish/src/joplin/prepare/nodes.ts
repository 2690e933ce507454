import type { Nodes, Root } from "mdast";
import { visit } from "unist-util-visit";

export type NodeOf<Type extends Nodes["type"]> = Extract<Nodes, { type: Type }>;

/** Returns the nodes of the given types, in the order of the text. */
export function nodesOf<Type extends Nodes["type"]>(tree: Root, ...types: Type[]): NodeOf<Type>[] {
  const found: NodeOf<Type>[] = [];
  visit(tree, types as string[], (node) => void found.push(node as NodeOf<Type>));
  return found;
}
