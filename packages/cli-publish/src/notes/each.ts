import { Progress } from "../report/progress.ts";
import type { Report } from "../report/report.ts";
import { runOverlapping } from "./overlap.ts";
import type { NoteFile } from "./selection.ts";

/** Does a job for each note, with a progress bar. A job that throws is reported, and the others go on. */
export async function eachNote<Item extends NoteFile>(
  notes: Item[],
  report: Report,
  job: (note: Item) => Promise<void>,
): Promise<void> {
  report.notes += notes.length;
  const progress = new Progress(notes.length, report.showsProgress);
  const reported = async (note: Item): Promise<void> => {
    await job(note).catch((error: unknown) => {
      report.failure(note.file, error, "file");
    });
    progress.advance();
  };
  await runOverlapping(notes, reported);
  progress.clear();
}
