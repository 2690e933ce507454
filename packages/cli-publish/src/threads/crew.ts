import { cached } from "@core/cached.ts";
import type { Note } from "@core/note/dialect.ts";
import type { Fence } from "@core/note/fence.ts";
import { mayHoldDiagram, type Search } from "@core/note/find.ts";
import { Apart } from "./apart.ts";
import { findsFences, runTask, type TaskName, type TASKS } from "./tasks.ts";
import { NoteThread } from "./thread.ts";

type Task<Name extends TaskName> = (typeof TASKS)[Name];

/** The worst text of this many characters takes the parser some hundreds of megabytes. */
const LONG = 100_000;
/** They outlive a crew, so that a watcher finds the parser warm at the next save. */
const aparts = new Map<string, Apart>();

/** Shares tasks between this thread and as many note threads as it has been given. */
export class Crew {
  private readonly threads: NoteThread[] = [];
  private readonly apart: Apart;
  private growing = false;
  /** Whether a task has found no thread with room, since the last one started. */
  private short = true;

  constructor(private readonly script = new URL("note-thread/index.js", import.meta.url)) {
    this.apart = cached(aparts, script.href, () => new Apart(script));
  }

  /** Wait for this before reading another note, so that long ones do not pile up in memory. */
  get caughtUp(): Promise<unknown> | undefined {
    return this.apart.caughtUp;
  }

  /** Gives the same result, or error, wherever the task runs. */
  run<Name extends TaskName>(name: Name, ...args: Parameters<Task<Name>>): ReturnType<Task<Name>>;
  run(name: TaskName, text: string, ...contexts: [Note]): Promise<unknown> {
    if (text.length > LONG) return this.runLong(name, text, contexts);
    const here = (): Promise<unknown> => runTask(name, text, contexts);
    if (this.threads.length === 0) return here();
    if (findsFences(name) && !mayHoldDiagram(text, contexts[0])) return here();
    const thread = this.threads.find(({ hasRoom }) => hasRoom);
    this.short ||= !thread;
    // A task can be done twice. So no error has to cross, and a thread that dies costs no note.
    return thread ? thread.run(name, text, contexts).catch(here) : here();
  }

  /** Adds a thread if those there are not enough, up to `size` with this one. Never rejects. */
  async grow(size: number): Promise<void> {
    if (this.growing || !this.short || this.threads.length + 1 >= size) return;
    this.growing = true;
    try {
      const thread = new NoteThread(this.script);
      this.threads.push(thread);
      await thread.started;
      [this.growing, this.short] = [false, false];
    } catch {
      // The system has no thread to give, so we ask for no other. The work only takes longer.
    }
  }

  end(): void {
    for (const thread of this.threads) thread.end();
  }

  /** Only the parser is set apart: the pictures of a long note would be much to send. */
  private runLong(name: TaskName, text: string, contexts: [Note]): Promise<unknown> {
    if (!findsFences(name)) return this.apart.run(name, text, contexts[0]);
    const parse: Search["parse"] = (_, dialect) =>
      this.apart.run("parseFences", text, dialect) as Promise<Fence[]>;
    return runTask(name, text, [{ ...contexts[0], parse }, ...contexts.slice(1)]);
  }
}
