import { describeProblem, type Problem } from "@dotpair/core";

/** Avoids repeated reports: hosts compile a note twice, and notes may share a broken file. */
export class ProblemHistory {
  private readonly byNote = new Map<string, string[]>();

  /** Returns the problems that no note has yet. One that was fixed and came back counts as new. */
  newAmong(note: string, problems: Problem[]): Problem[] {
    if (problems.length === 0) {
      this.byNote.delete(note);
      return [];
    }
    const known = new Set([...this.byNote.values()].flat());
    const current = new Map(problems.map((problem) => [describeProblem(problem), problem]));
    this.byNote.set(note, [...current.keys()]);
    return [...current].flatMap(([key, problem]) => (known.has(key) ? [] : [problem]));
  }
}
