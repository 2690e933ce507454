import { Progress } from "../../report/progress.ts";
import { resourcesOf } from "../publication.ts";
import { publishNote } from "./note.ts";
import { pruneNotes } from "./prune.ts";
import { openSession, reportFailure, type PublishJob } from "./session.ts";

/** Sends the publication to a running Joplin, and writes only what differs. */
export async function publishToJoplin(job: PublishJob): Promise<void> {
  const { publication, flags, report } = job;
  const { notes } = publication;
  const session = await openSession(job);

  const progress = new Progress(notes.length, report.showsProgress);
  try {
    for (const note of notes) {
      await reportFailure(note.file, session, () => publishNote(note, session));
      progress.advance();
    }
  } finally {
    progress.clear();
  }
  await pruneNotes(session);

  const planned = flags.dryRun ? notes.filter(({ file }) => report.changed.has(file)) : [];
  await session.resources.removeUnused(resourcesOf(notes), new Set(planned.map(({ id }) => id)));
}
