import { setImmediate } from "node:timers/promises";
import type { Report } from "../report/report.ts";
import type { NoteFile } from "../select/selection.ts";

/** Does a job for each note, with a progress bar. A job that throws is reported, and the others go on. */
export async function eachNote<Item extends NoteFile>(
  notes: Item[],
  report: Report,
  job: (note: Item) => Promise<void>,
): Promise<void> {
  report.notes += notes.length;
  const progress = report.progress(notes.length);
  await runOverlapping(notes, async (note) => {
    await job(note).catch((error: unknown) => {
      report.failure(note.file, error, "file");
    });
    progress.advance();
  });
  progress.clear();
}

/** Enough to keep every worker busy, and few enough to bound memory and open files. */
const MOST_AT_ONCE = 128;

/**
 * Runs a job for each item. The next job starts once the last one is done or has to wait.
 * Starting them all at once would keep every note's text and graphs in memory together.
 */
export async function runOverlapping<Item>(
  items: Item[],
  job: (item: Item) => Promise<unknown>,
): Promise<void> {
  const running = new Set<Promise<void>>();
  for (const item of items) {
    const task = job(item).then(() => void running.delete(task));
    running.add(task);
    // A job that never waits would keep the workers' answers out, so each gets a turn of its own.
    const turn = setImmediate();
    await Promise.race([task, turn]);
    await (running.size < MOST_AT_ONCE ? turn : Promise.race(running));
  }
  await Promise.all(running);
}
