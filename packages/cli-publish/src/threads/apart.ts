import { LIMITS } from "@core/limits.ts";
import type { Note } from "@core/note/dialect.ts";
import { Refusal } from "@core/problem.ts";
import { runTask, type TaskName } from "./tasks.ts";
import { NoteThread } from "./thread.ts";

/** Ordinary text of this many characters is parsed well within the usual `timeout`. */
const CHARACTERS_PER_TIMEOUT = 4_000_000;
const MEND = "split it, or its longest list, quote or table";

/** Parses long notes one at a time, in a thread that can be stopped, or die, alone. */
export class Apart {
  /** Resolves once at most one task is left. */
  caughtUp: Promise<unknown> | undefined;
  private last: Promise<unknown> = Promise.resolve();
  private thread: NoteThread | undefined;

  constructor(private readonly script: URL) {}

  run(name: TaskName, text: string, dialect: Note): Promise<unknown> {
    const result = this.last.then(() => this.runNow(name, text, dialect));
    const forget = (): void => undefined;
    [this.caughtUp, this.last] = [this.last, result.then(forget, forget)];
    return result;
  }

  private async runNow(name: TaskName, text: string, dialect: Note): Promise<unknown> {
    const seconds = dialect.settings.timeout * Math.ceil(text.length / CHARACTERS_PER_TIMEOUT);
    let excess: string | undefined;
    let timer: NodeJS.Timeout | undefined;
    try {
      const thread = (this.thread ??= new NoteThread(this.script));
      await thread.started;
      timer = setTimeout(() => {
        excess = `${seconds} s; raise the timeout, or ${MEND}`;
        thread.end();
      }, seconds * 1000);
      return await thread.run(name, text, [dialect]);
    } catch {
      if (this.thread?.ranOutOfMemory) excess = `${LIMITS.parserMegabytes} MB of memory; ${MEND}`;
      this.thread?.end();
      this.thread = undefined;
    } finally {
      clearTimeout(timer);
    }
    if (excess) throw new Refusal("limit", `parsing the note takes more than ${excess}`);
    return runTask(name, text, [dialect]);
  }
}
