export type Severity = "error" | "warning";

/** Something wrong at an offset in a piece of text, before we know where that text stands. */
export interface Finding {
  severity: Severity;
  /** Stable name of the kind of problem, such as `syntax`. */
  rule: string;
  message: string;
  at?: number | undefined;
}

/** A finding with its place: what hosts print. */
export interface Problem extends Omit<Finding, "at"> {
  /** From the root, with forward slashes. */
  path: string;
  line: number;
  column: number;
  /** The text of that line. */
  excerpt?: string | undefined;
}

/** Ends the work on one diagram or note. Whoever started that work reports it and goes on. */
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

export function isError(problem: { severity: Severity }): boolean {
  return problem.severity === "error";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The finding behind anything thrown; `rule` names the kind when it is not a refusal. */
export function findingOf(error: unknown, rule: string): Finding {
  if (error instanceof Refusal) return error.finding;
  return failure(rule, messageOf(error));
}

/** A problem with a file as a whole. */
export function fileProblem(path: string, { severity, rule, message }: Finding): Problem {
  return { severity, rule, message, path, line: 1, column: 1 };
}

/** The problem behind anything thrown while working on the file at `path`. */
export function thrownProblem(error: unknown, path: string, rule: string): Problem {
  if (!(error instanceof ConfigError)) return fileProblem(path, findingOf(error, rule));
  return { ...fileProblem(error.origin ?? path, failure("config", error.reason)), ...error.point };
}

/** `path:line:column: error: cause`, the form that editors and CI systems link. */
export function describeProblem({ path, line, column, severity, message }: Problem): string {
  return `${path}:${line}:${column}: ${severity}: ${message}`;
}
