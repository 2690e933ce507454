import { isAbsolute, join } from "node:path";
import { getSystemErrorMap } from "node:util";
import {
  failure,
  fileProblem,
  findingOf,
  isError,
  warning,
  type Notice,
  type Pairing,
  type Problem,
} from "@dotpair/core";
import { isMisnamed, isMissing, MISNAMED, shownPath } from "@dotpair/core/node";
import { counted } from "@dotpair/core/text";
import { EXIT, type ExitStatus, type Flags } from "../flags.ts";
import { formatProblem, printLines, showProgress } from "./terminal.ts";

/** One kind of thing that a run does to files. `field` is its key in the JSON output. */
export type Effect = [field: string, files: Set<string>, verb: string, noun: string];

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
    readonly flags: Flags,
    readonly kind: "pair" | "check" | "unpair" | "prune" = "pair",
  ) {}

  get isEmpty(): boolean {
    return this.problems.length === 0 && this.effects().every(([, files]) => files.size === 0);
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
    // Node's own message is not used, because it also names the system call and the path.
    const [code, text] = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0) ?? [];
    if (isMissing(error) && isMisnamed(file)) this.error(file, "name", MISNAMED);
    else if (code) this.error(file, rule, `${text ?? ""} (${code})`);
    else this.problem(fileProblem(file, findingOf(error, rule)));
  }

  warning(file: string, rule: string, message: string): void {
    this.problem(fileProblem(file, warning(rule, message)));
  }

  error(file: string, rule: string, message: string, line = 1): void {
    this.problem({ ...fileProblem(file, failure(rule, message)), line });
  }

  progress(total: number): ReturnType<typeof showProgress> {
    return showProgress(total, !this.flags.quiet && !this.flags.json);
  }

  /** Prints the report. Files are listed in a dry run, or if `listed` is true. */
  print(listed = false): ExitStatus {
    const { json, quiet, strict, dryRun = false } = this.flags;
    const [problems, notices] = [inOrder(this.problems), inOrder(this.notices)];
    const ok = !problems.some((problem) => strict ?? isError(problem));
    if (json) {
      const { notes, diagrams } = this;
      const lists = this.effects().map(([field, files]) => [field, shown(files)] as const);
      // The JSON of every command has `changed`, `drawn` and `removed`.
      const result = { ok, dryRun, notes, diagrams, changed: [], drawn: [], removed: [] };
      const told = { ...(notices.length > 0 && { notices }), problems };
      const all = { ...result, ...Object.fromEntries(lists), ...this.moreFields(), ...told };
      process.stdout.write(`${JSON.stringify(all)}\n`);
    } else {
      process.stderr.write([...notices, ...problems].map(formatProblem).join(""));
      if (!quiet) printLines(this.lines(this.kind !== "check" && (listed || dryRun)));
    }
    return ok ? EXIT.fine : EXIT.failed;
  }

  protected effects(): Effect[] {
    return [
      ["drawn", this.drawn, "draw", "picture"],
      ["changed", this.changed, "write", "file"],
      ["removed", this.removed, "remove", this.kind === "pair" ? "old picture" : "picture"],
    ];
  }

  /** A subclass overrides this to add fields to the JSON. */
  protected moreFields(): object {
    return {};
  }

  private lines(listsFiles: boolean): string[] {
    const lines = [];
    for (const [file, why] of this.excluded)
      lines.push(`${shownPath(file)} is excluded, since ${why}.`);
    if (lines.length > 0 && this.notes === 0 && this.isEmpty) return lines;
    for (const [, files, verb] of listsFiles ? this.effects() : []) {
      const did = this.flags.dryRun ? `would ${verb}` : pastOf(verb).simple;
      for (const file of shown(files)) lines.push(`${did} ${file}`);
    }
    return [...lines, this.summary()];
  }

  private summary(): string {
    const { kind, notes, diagrams, problems } = this;
    const errors = problems.filter(isError).length;
    const faults = [...ifAny(errors, "error"), ...ifAny(problems.length - errors, "warning")];
    const work = this.effects().flatMap(([, files, verb, noun]) =>
      ifAny(files.size, noun, this.flags.dryRun ? ` to ${verb}` : ` ${pastOf(verb).participle}`),
    );
    const listed = (parts: string[]): string => `${[...parts, ...faults].join(", ")}.`;

    if (kind === "prune") return listed(work.length > 0 ? work : ["No unused picture"]);
    if (notes === 0 && this.isEmpty) return "No notes found (.md, .markdown or .mdx).";
    const idle = work.length + errors === 0;
    if (kind === "unpair")
      return `${counted(notes, "note")}: ${listed(idle ? ["no embed of ours"] : work)}`;
    const found = `${counted(diagrams, "diagram")} in ${counted(notes, "note")}`;
    const advice = kind === "check" && work.length > 0 ? ' Run "dotpair render".' : "";
    return `${found}: ${listed(idle ? ["up to date"] : work)}${advice}`;
  }
}

/** What is in Joplin has a name, and no absolute path. */
function nameOf(file: string): string {
  return isAbsolute(file) ? shownPath(file) : file;
}

function shown(files: Set<string>): string[] {
  return Array.from(files, nameOf).sort();
}

/** Orders problems as a person reads them: by file, and then from top to bottom. */
function inOrder<Placed extends Notice>(list: Placed[]): Placed[] {
  const byPlace = (a: Placed, b: Placed): number =>
    a.path === b.path ? a.line - b.line || a.column - b.column : a.path < b.path ? -1 : 1;
  return list.map((one) => ({ ...one, path: nameOf(one.path) })).sort(byPlace);
}

function pastOf(verb: string): { simple: string; participle: string } {
  if (verb === "draw") return { simple: "drew", participle: "drawn" };
  if (verb === "write") return { simple: "wrote", participle: "written" };
  const regular = verb.replace(/e?$/, "ed");
  return { simple: regular, participle: regular };
}

function ifAny(count: number, noun: string, rest = ""): string[] {
  return count > 0 ? [counted(count, noun) + rest] : [];
}
