import { describeProblem, type Problem } from "@dotpair/core";
import type { PageProblems } from "./site.ts";

export interface Logger {
  warn(message: string): void;
  error(message: string): void;
}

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

/** Logs each problem once. A build collects its errors instead, so that it fails with all of them. */
export class ProblemLog {
  private readonly history = new ProblemHistory();
  private readonly errors: Problem[] = [];

  constructor(
    private readonly logger: Logger,
    private readonly building: boolean,
  ) {}

  add({ note, warnings, errors }: PageProblems): void {
    for (const problem of this.history.newAmong(note, [...warnings, ...errors])) {
      if (!errors.includes(problem)) this.logger.warn(describeProblem(problem));
      else if (this.building) this.errors.push(problem);
      else this.logger.error(describeProblem(problem));
    }
  }

  logErrors(): void {
    for (const problem of this.errors) this.logger.error(describeProblem(problem));
  }

  throwIfErrors(): void {
    const [first] = this.errors;
    if (!first) return;
    const message = `Dotpair could not show every diagram:\n${this.errors.map(describeProblem).join("\n")}`;
    // Astro shows the lines at `loc`, and would otherwise guess a place from the message.
    const loc = { file: first.path, line: first.line, column: first.column };
    throw Object.assign(new Error(message), { stack: "", loc });
  }
}
