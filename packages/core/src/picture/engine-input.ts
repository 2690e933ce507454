import type { Graph } from "../dot/graph.ts";
import { graphOf } from "../dot/parse.ts";
import { safetyEdits } from "../engine/prepare.ts";
import { applyEdits, type Edit } from "../text/edit.ts";
import { fitEdits } from "./fit/labels.ts";
import type { LabelPlaceholders } from "./fit/placeholders.ts";
import { portEdits } from "./fit/ports.ts";

type Preparation = (graph: Graph) => Edit[];

/** Anything but ASCII, a reference, HTML, a name written in parts, or one of these names. */
const CALLS_FOR_STEPS = /[^ -~\n\t]|[&<+]|\\\n|fontname|charset|stylesheet|image|shapefile/;

/** The DOT that the engine gets. Most needs no change, and is not even parsed. */
export function engineInput(
  dot: string,
  imageEdits: Preparation,
  texts: LabelPlaceholders,
): string {
  return CALLS_FOR_STEPS.test(dot) ? applySteps(dot, imageEdits, texts) : dot;
}

export function applySteps(dot: string, imageEdits: Preparation, texts: LabelPlaceholders): string {
  const steps: Preparation[] = [
    safetyEdits,
    imageEdits,
    portEdits,
    (graph) => fitEdits(graph, texts),
  ];
  let graph: Graph | undefined;
  for (const step of steps) {
    const edits: Edit[] = step((graph ??= graphOf(dot)));
    if (edits.length > 0) [dot, graph] = [applyEdits(dot, edits), undefined];
  }
  return dot;
}
