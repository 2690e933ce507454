import { join } from "node:path";
import { getSystemErrorMap } from "node:util";
import {
  failure,
  fileProblem,
  findingOf,
  isError,
  Refusal,
  warning,
  type Notice,
  type Pairing,
  type Problem,
} from "@dotpair/core";
import { isMisnamed, isMissing, MISNAMED, shownPath } from "@dotpair/core/node";
import type { Flags } from "../flags.ts";
import { EXIT, type ExitStatus } from "../usage.ts";
import { byPlace, formatProblem, printable } from "./problem.ts";
import { summaryOf, type CommandKind, type Effect } from "./summary.ts";

/** What a run did, or would do. Paths are absolute until they are printed. */
export class Report {
  notes = 0;
  diagrams = 0;
  /** The notes and the user's other files that were written. */
  readonly changed = new Set<string>();
  readonly drawn = new Set<string>();
  readonly removed = new Set<string>();
  /** The PATHs that a setting leaves out, and why. That is no problem: a hook may pass any file. */
  readonly excluded = new Map<string, string>();
  private readonly problems: Problem[] = [];
  private readonly notices: Notice[] = [];

  constructor(
    protected readonly flags: Flags,
    /** Selects the wording of the summary. */
    private readonly kind: CommandKind = "pair",
  ) {}

  get showsProgress(): boolean {
    return !this.flags.quiet && !this.flags.json;
  }

  get isWatching(): boolean {
    return this.flags.watch ?? false;
  }

  get isEmpty(): boolean {
    return this.changed.size + this.drawn.size + this.removed.size + this.problems.length === 0;
  }

  /** Records the problems and the number of diagrams of one note under `root`. */
  pairing(root: string, { results, problems }: Pick<Pairing, "results" | "problems">): void {
    this.diagrams += results.filter(({ picture }) => picture).length;
    for (const problem of problems) {
      // The picture with boxes for letters is stored, and counts as right.
      const message = problem.message + (problem.rule === "missing-glyph" ? " with --force" : "");
      this.problem({ ...problem, message, path: join(root, problem.path) });
    }
  }

  tell(root: string, notices: Notice[]): void {
    for (const notice of notices) this.notices.push({ ...notice, path: join(root, notice.path) });
  }

  problem(problem: Problem): void {
    this.problems.push(problem);
  }

  failure(file: string, error: unknown, rule: string): void {
    if (isMissing(error) && isMisnamed(file)) error = new Refusal("name", MISNAMED);
    // Node's own message is not used, because it also names the system call and the path.
    const [code, text] = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0) ?? [];
    const finding = code ? failure(rule, `${text ?? ""} (${code})`) : findingOf(error, rule);
    this.problem(fileProblem(file, finding));
  }

  warning(file: string, rule: string, message: string): void {
    this.problem(fileProblem(file, warning(rule, message)));
  }

  /** Prints the report. Files are listed in a dry run, or if `listed` is true. */
  print(listed = false): ExitStatus {
    const { json, quiet, strict, dryRun = false } = this.flags;
    const effects = this.effects().map((effect) => ({
      ...effect,
      files: Array.from(effect.files, (file) => this.shown(file)).sort(),
    }));
    const sorted = <Placed extends Notice>(list: Placed[]): Placed[] =>
      list.map((one) => ({ ...one, path: this.shown(one.path) })).sort(byPlace);
    const [problems, notices] = [sorted(this.problems), sorted(this.notices)];
    const ok = !problems.some((problem) => strict ?? isError(problem));

    if (json) {
      const { notes, diagrams } = this;
      const lists = Object.fromEntries(effects.map(({ field, files }) => [field, files]));
      // The JSON of every command has `changed`, `drawn` and `removed`.
      const result = { ok, dryRun, notes, diagrams, changed: [], drawn: [], removed: [], ...lists };
      const told = { ...(notices.length > 0 && { notices }), problems };
      process.stdout.write(`${JSON.stringify({ ...result, ...this.moreFields(), ...told })}\n`);
    } else {
      process.stderr.write([...notices, ...problems].map(formatProblem).join(""));
      const files = effects.flatMap(({ files, verb, past }) =>
        files.map((file) => `${dryRun ? `would ${verb}` : past} ${printable(file)}`),
      );
      const showFiles = this.kind !== "check" && (listed || dryRun);
      const { kind, notes, diagrams } = this;
      const summary = summaryOf({ kind, dryRun, notes, diagrams, problems }, this.effects());
      const excluded = Array.from(this.excluded, ([file, why]) =>
        printable(`${this.shown(file)} is excluded, since ${why}.`),
      );
      const saysAll = excluded.length > 0 && notes === 0 && this.isEmpty;
      const lines = [...excluded, ...(showFiles ? files : []), ...(saysAll ? [] : [summary])];
      if (!quiet) process.stdout.write(`${lines.join("\n")}\n`);
    }
    return ok ? EXIT.fine : EXIT.failed;
  }

  protected effects(): Effect[] {
    const old = this.kind === "pair" ? "old picture" : "picture";
    const effects = [
      ["drawn", "picture", "draw", "drew", "drawn"],
      ["changed", "file", "write", "wrote", "written"],
      ["removed", old, "remove", "removed", "removed"],
    ] as const;
    return effects.map(([field, noun, verb, past, participle]) => {
      return { field, files: this[field], noun, verb, past, participle };
    });
  }

  protected shown(file: string): string {
    return shownPath(file);
  }

  /** A subclass overrides this to add fields to the JSON. */
  protected moreFields(): object {
    return {};
  }
}
