import { LIMITS } from "@core/limits.ts";
import { Refusal } from "@core/problem.ts";
import { runTask, type TaskName } from "./tasks.ts";
import { NoteThread } from "./thread.ts";

const TOO_MUCH =
  `parsing the note takes more than the limit of ${LIMITS.parserMegabytes} MB of memory; ` +
  "split it, or its longest list, quote or table";

/** Parses long notes one at a time, in a thread whose death does not end the run. */
export class Apart {
  /** Resolves once at most one task is left. */
  caughtUp: Promise<unknown> | undefined;
  private last: Promise<unknown> | undefined;
  private thread: NoteThread | undefined;

  constructor(private readonly script: URL) {}

  run(name: TaskName, text: string, contexts: object[]): Promise<unknown> {
    const result = this.runAfter(this.last, name, text, contexts);
    [this.caughtUp, this.last] = [this.last, result.catch(() => undefined).then(() => undefined)];
    return result;
  }

  private async runAfter(
    turn: Promise<unknown> | undefined,
    ...task: Parameters<typeof runTask>
  ): Promise<unknown> {
    await turn;
    try {
      this.thread ??= new NoteThread(this.script);
      await this.thread.started;
      return await this.thread.run(...task);
    } catch {
      const fatal = this.thread?.ranOutOfMemory;
      this.thread?.end();
      this.thread = undefined;
      if (fatal) throw new Refusal("limit", TOO_MUCH);
      return runTask(...task);
    }
  }
}
