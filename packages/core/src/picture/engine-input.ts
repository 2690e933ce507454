import type { Graph } from "../dot/graph.ts";
import { graphOf } from "../dot/parse.ts";
import { spacingEdits, safetyEdits } from "../engine/prepare.ts";
import type { Engine } from "../model/diagram.ts";
import { applyEdits, type Edit } from "../text/edit.ts";
import { fitEdits } from "./fit/labels.ts";
import { portEdits } from "./fit/ports.ts";
import type { LabelSetting } from "./fit/rows.ts";

type Preparation = (graph: Graph) => Edit[];

/** What the steps need to know beside the DOT. */
export interface InputSetting extends LabelSetting {
  engine: Engine;
  imageEdits: Preparation;
}

/** Anything but ASCII, a reference, HTML, a name written in parts, or one of these names. */
const CALLS_FOR_STEPS = /[^ -~\n\t]|[&<+]|\\\n|fontname|charset|stylesheet|image|shapefile|sfdp/;

/** The DOT that the engine gets. Most needs no change, and is not even parsed. */
export function engineInput(dot: string, setting: InputSetting): string {
  const { engine, formulas, wrapLabels, cleanTheme } = setting;
  const hasOption = engine === "sfdp" || formulas !== undefined || wrapLabels > 0 || cleanTheme;
  const mayHaveTabInLabel = dot.includes("\t") && dot.includes('"');
  return hasOption || mayHaveTabInLabel || CALLS_FOR_STEPS.test(dot)
    ? applySteps(dot, setting)
    : dot;
}

export function applySteps(dot: string, setting: InputSetting): string {
  const steps: Preparation[] = [
    safetyEdits,
    (graph) => spacingEdits(graph, setting.engine, setting.cleanTheme),
    setting.imageEdits,
    portEdits,
    (graph) => fitEdits(graph, setting),
  ];
  let graph: Graph | undefined;
  for (const step of steps) {
    const edits: Edit[] = step((graph ??= graphOf(dot)));
    if (edits.length > 0) [dot, graph] = [applyEdits(dot, edits), undefined];
  }
  return dot;
}
