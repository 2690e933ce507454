import { isError, type Problem } from "@dotpair/core";
import { counted } from "@dotpair/core/text";

export type CommandKind = "pair" | "check" | "unpair" | "prune";

/** One kind of thing that a run does to files, and the words for it. */
export interface Effect {
  /** The key for `files` in the JSON output. */
  field: string;
  files: Set<string>;
  noun: string;
  verb: string;
  past: string;
  participle: string;
}

interface Totals {
  kind: CommandKind;
  dryRun: boolean;
  notes: number;
  diagrams: number;
  problems: Problem[];
}

export function summaryOf(totals: Totals, effects: Effect[]): string {
  const { kind, dryRun, notes, diagrams, problems } = totals;
  const errors = problems.filter(isError).length;
  const problemCounts = [
    ...countIfAny(errors, "error"),
    ...countIfAny(problems.length - errors, "warning"),
  ];
  const work = effects.flatMap(({ files, noun, verb, participle }) =>
    countIfAny(files.size, noun, dryRun ? ` to ${verb}` : ` ${participle}`),
  );
  const listed = (parts: string[]): string => `${[...parts, ...problemCounts].join(", ")}.`;

  if (kind === "prune") return listed(work.length > 0 ? work : ["No unused picture"]);
  if (notes + work.length + problems.length === 0)
    return "No notes found (.md, .markdown or .mdx).";
  const idle = work.length + errors === 0;
  if (kind === "unpair") {
    return `${counted(notes, "note")}: ${listed(idle ? ["no embed of ours"] : work)}`;
  }
  const found = `${counted(diagrams, "diagram")} in ${counted(notes, "note")}`;
  const advice = kind === "check" && work.length > 0 ? ' Run "dotpair render".' : "";
  return `${found}: ${listed(idle ? ["up to date"] : work)}${advice}`;
}

function countIfAny(count: number, noun: string, rest = ""): string[] {
  return count > 0 ? [counted(count, noun) + rest] : [];
}
