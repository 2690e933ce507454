import { existsSync } from "node:fs";
import { join } from "node:path";
import { isNotePath, Refusal } from "@dotpair/core";
import { readRemote } from "./remote.ts";
import { reportFailure, type JoplinSession } from "./session.ts";
import { readStamp, withStamp } from "./stamp.ts";

/** Warns about published notes that are gone from SOURCE. With --prune, trashes them. */
export async function pruneNotes(session: JoplinSession): Promise<void> {
  const { publication, flags, report } = session;
  const { present, base, sourceName, scope } = publication;
  if (!present) return;
  const emptied = new Map<string, string[]>();

  for (const { id, user_data, deleted_time } of session.known.values()) {
    if (present.has(id)) continue;
    await reportFailure(base, session, async () => {
      const stamp = readStamp(user_data);
      if (!stamp && flags.prune && !deleted_time) await discardIfUnfinished(id, session);
      if (stamp?.source !== sourceName) return;
      const file = join(base, stamp.path);
      // A DOT file is published only when it is named as SOURCE, so `present` does not list it.
      if (!isNotePath(file) && existsSync(file)) return;

      if (!flags.prune) {
        const message = "this note is gone from SOURCE; --prune moves it to Joplin's trash";
        if (!deleted_time) report.warning(file, "gone", message);
        return;
      }
      if (!deleted_time) await reportFailure(file, session, () => trash(id, file, session));
      const titles = scope.notebookOf(stamp.path);
      for (; titles.length > scope.notebook.length; titles.pop())
        emptied.set(titles.join("/"), [...titles]);
    });
  }
  const innermostFirst = [...emptied.values()].sort((a, b) => b.length - a.length);
  for (const titles of innermostFirst) await session.notebooks.trashIfEmpty(titles);
}

/** An interrupted run may have left an empty note, whose file was then deleted. */
async function discardIfUnfinished(id: string, { client, report }: JoplinSession): Promise<void> {
  const remote = await readRemote(client, id);
  if (!remote || remote.stamp || remote.edited) return;
  await client.write("DELETE", `/notes/${id}`);
  report.trashed.add(remote.title);
}

async function trash(id: string, file: string, session: JoplinSession): Promise<void> {
  const { client, flags, report } = session;
  const remote = await readRemote(client, id);
  if (!remote?.stamp) return;
  if (remote.edited && !flags.force) {
    const message =
      "this note is gone from SOURCE but was edited in Joplin, so it is left as it is; " +
      "--force moves it to the trash";
    throw new Refusal("conflict", message);
  }
  // The `pruned` mark lets a later run restore the note if its file comes back.
  const user_data = withStamp(remote.user_data, { ...remote.stamp, pruned: true });
  if (!remote.stamp.pruned) await client.write("PUT", `/notes/${id}`, { user_data });
  await client.write("DELETE", `/notes/${id}`);
  report.trashed.add(file);
}
