import { setImmediate } from "node:timers/promises";
import { sharedRenderer } from "@core/node/renderer.ts";
import { Progress } from "../report/progress.ts";
import type { Report } from "../report/report.ts";
import { Crew } from "../threads/crew.ts";
import type { NoteFile } from "./selection.ts";

/** Enough to keep every worker fed, and few enough to bound memory and open files. */
const AT_ONCE = 128;
/** Notes with nothing to draw never wait, and would keep the workers' answers from coming in. */
const LONGEST_TURN_MS = 4;
/** The first notes are slow, and say little of the pace. */
const PACE_KNOWN_MS = 100;
/** A thread takes time to start, and more to warm up. With less work left it gains nothing. */
const WORTH_A_THREAD_MS = 1000;

/** Does a job for each note. One that throws is reported, and the others go on. */
export async function eachNote<Item extends NoteFile>(
  notes: Item[],
  report: Report,
  job: (note: Item, crew: Crew) => Promise<void>,
): Promise<void> {
  report.notes += notes.length;
  const progress = new Progress(notes.length, report.showsProgress);
  const running = new Set<Promise<void>>();
  let turn: Promise<void> | undefined;
  let turnStart = 0;
  const nextTurn = (): Promise<void> =>
    (turn ??= setImmediate().then(() => {
      [turn, turnStart] = [undefined, performance.now()];
    }));
  let onRoom = (): void => undefined;
  const crew = new Crew();
  const start = performance.now();

  for (const [index, note] of notes.entries()) {
    const spent = performance.now() - start;
    if (spent > PACE_KNOWN_MS && (spent / index) * (notes.length - index) > WORTH_A_THREAD_MS) {
      const pool = sharedRenderer(note.outer.settings.jobs);
      if (!pool.isBehind) void crew.grow(pool.size);
    }
    const task = job(note, crew)
      .catch((error: unknown) => {
        report.failure(note.file, error, "file");
      })
      .then(() => {
        running.delete(task);
        progress.advance();
        onRoom();
      });
    running.add(task);
    // The next starts once this one is done or has to wait. Interleaving them all would keep
    // their text and graphs alive for the garbage collector to copy.
    await Promise.race([task, nextTurn()]);
    if (performance.now() - turnStart > LONGEST_TURN_MS) await nextTurn();
    await crew.caughtUp;
    if (running.size >= AT_ONCE) await new Promise<void>((resolve) => (onRoom = resolve));
  }
  await Promise.all(running);
  crew.end();
  progress.clear();
}
