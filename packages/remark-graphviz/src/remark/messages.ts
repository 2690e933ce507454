import { isError, type Note, type Problem } from "@dotpair/core";
import type { VFile } from "vfile";

/** Adds each problem as a vfile message, then throws the first error if `onError` is "fail". */
export function report(file: VFile, problems: Problem[], note: Note): void {
  const messages = problems.map((problem) => {
    const { path, line, column, rule, excerpt } = problem;
    const message = file.message(problem.message, {
      place: { line, column },
      ruleId: rule,
      source: "dotpair",
    });
    // Reporters name only the note, so a problem in an included file must state its own path.
    if (path !== note.path)
      message.reason = message.message = `${path}:${line}:${column}: ${problem.message}`;
    message.fatal = isError(problem) && note.settings.onError === "fail";
    message.note = excerpt;
    return message;
  });
  const failure = messages.find(({ fatal }) => fatal);
  if (failure) throw failure;
}
