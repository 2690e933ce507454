import type { FenceResult, Problem } from "@dotpair/core";
import type { Parents, Root, RootContent } from "mdast";
import { visitParents } from "unist-util-visit-parents";

/** Maps each node to its replacements, because Sätteri's trees cannot be changed directly. */
export type Replacements = Map<RootContent, RootContent[]>;

/** The results of drawing a page's diagrams, and the changes to make to its tree. */
export interface PagePlan {
  replacements: Replacements;
  results: FenceResult[];
  problems: Problem[];
}

/** Draws a note's diagrams, and gives the changes to make to its tree. */
export type PlanNote = (
  tree: Root,
  text: string,
  path: string | undefined,
) => Promise<Replacements>;

export function replaceNodes(tree: Root, replacements: Replacements): void {
  if (replacements.size === 0) return;
  const parents = new Set<Parents | undefined>();
  visitParents(tree, (node, ancestors) => {
    if (replacements.has(node as RootContent)) parents.add(ancestors.at(-1));
  });
  for (const parent of parents) {
    const children: RootContent[] = parent?.children ?? [];
    if (parent) parent.children = children.flatMap((child) => replacements.get(child) ?? [child]);
  }
}
