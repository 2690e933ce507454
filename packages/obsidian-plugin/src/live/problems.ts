import type { Problem } from "@dotpair/core";

const MAX_EXCERPT = 200;

export function listProblems(parent: HTMLElement, problems: Problem[]): void {
  for (const problem of problems) {
    const { severity, message, excerpt = "" } = problem;
    const item = parent.createDiv({ cls: ["dotpair-problem", `dotpair-${severity}`] });
    const kind = severity === "error" ? "Error" : "Warning";
    item.createEl("strong", { text: `${kind}${placeOf(problem)}: ` });
    item.appendText(message);
    if (excerpt.trim()) item.createEl("code", { text: excerpt.trim().slice(0, MAX_EXCERPT) });
  }
}

/** An empty path means the current note, and line 0 means that the problem has no line. */
export function placeOf({ path, line }: Problem): string {
  return `${path ? ` in ${path}` : ""}${line > 0 ? ` at line ${line}` : ""}`;
}
