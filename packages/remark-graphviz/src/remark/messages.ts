import { isError, type Note, type Problem } from "@dotpair/core";
import type { VFile } from "vfile";

/** Turns problems into vfile messages. With `fail`, the first error is thrown once all are there. */
export function report(file: VFile, problems: Problem[], note: Note): void {
  const messages = problems.map((problem) => {
    const { path, line, column, rule, excerpt } = problem;
    const message = file.message(problem.message, {
      place: { line, column },
      ruleId: rule,
      source: "dotpair",
    });
    // The line is one of an included file, which reporters would not say.
    if (path !== note.path)
      message.reason = message.message = `${path}:${line}:${column}: ${problem.message}`;
    message.fatal = isError(problem) && note.settings.onError === "fail";
    message.note = excerpt;
    return message;
  });
  const failure = messages.find(({ fatal }) => fatal);
  if (failure) throw failure;
}
