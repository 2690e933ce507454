/** An error or warning at an offset in a text. It does not yet have a file and a line. */
export interface Finding {
  severity: "error" | "warning";
  /** Stable name of the kind of problem, such as `syntax`. */
  rule: string;
  message: string;
  at?: number | undefined;
}

/** A finding with its file, line and column. This is what hosts print. */
export interface Problem extends Omit<Finding, "at"> {
  /** From the root, with forward slashes. */
  path: string;
  line: number;
  column: number;
  /** The text of that line. */
  excerpt?: string | undefined;
}

/** Says what a run did to a note, where that rests on less than proof. It is no problem. */
export type Notice = Omit<Problem, "severity">;

/** Ends the work on one diagram or note. The caller reports it and continues with the others. */
export class Refusal extends Error {
  readonly finding: Finding;

  constructor(rule: string, message: string, at?: number) {
    super(message);
    this.finding = failure(rule, message, at);
  }
}

/** Wrong options or settings. Unlike a broken fence, this stops the whole run. */
export class ConfigError extends Error {
  override name = "ConfigError";

  /** `origin` is the file or the plugin that the options came from. */
  constructor(
    readonly reason: string,
    readonly origin?: string,
    readonly point?: Pick<Problem, "line" | "column">,
  ) {
    const place = point ? `${origin ?? ""}:${point.line}:${point.column}` : origin;
    super(place === undefined ? reason : `${place}: ${reason}`);
  }
}

export function failure(rule: string, message: string, at?: number): Finding {
  return { severity: "error", rule, message, at };
}

export function warning(rule: string, message: string, at?: number): Finding {
  return { severity: "warning", rule, message, at };
}

export function isError(problem: Pick<Finding, "severity">): boolean {
  return problem.severity === "error";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Turns a thrown value into a finding. `rule` is used unless the value is a `Refusal`. */
export function findingOf(error: unknown, rule: string): Finding {
  if (error instanceof Refusal) return error.finding;
  return failure(rule, messageOf(error));
}

/** A problem with a file as a whole. */
export function fileProblem(path: string, { severity, rule, message }: Finding): Problem {
  return { severity, rule, message, path, line: 1, column: 1 };
}

/** Turns a value that was thrown during work on the file at `path` into a problem. */
export function thrownProblem(error: unknown, path: string, rule: string): Problem {
  if (!(error instanceof ConfigError)) return fileProblem(path, findingOf(error, rule));
  return { ...fileProblem(error.origin ?? path, failure("config", error.reason)), ...error.point };
}

/** Formats as `path:line:column: error: cause`, which editors and CI systems turn into a link. */
export function describeProblem({ path, line, column, severity, message }: Problem): string {
  return `${path}:${line}:${column}: ${severity}: ${message}`;
}
