import { basename, dirname } from "node:path";
import { ConfigError } from "@dotpair/core";
import { FileStore, readIfThere, shownPath, statOf } from "@dotpair/core/node";
import { cached } from "@dotpair/core/text";
import { createTar, type TarFileInput } from "nanotar";
import { quoted, type ImportAdvice, type Job, type Reporter } from "../host.ts";
import { idOf, notebookId } from "../ids.ts";
import { bodyOf, joplinFields, resourcesOf, tagKey, type PreparedNote } from "../publication.ts";

const TYPE = { note: 1, notebook: 2, resource: 4, tag: 5, noteTag: 6 };
const MARKDOWN = 1;

/** The tar entries have this owner, which is how we recognise our own archives. */
const OWNER = "dotpair";
const OWNER_OFFSET = 265;

/** Returns the archive's content. Throws if we did not write it, since it may be a backup. */
export function claimArchive(file: string, { flags: { force } }: Job): Buffer | undefined {
  if (!/\.jex$/i.test(file)) throw new ConfigError("--jex needs a file name that ends in .jex");
  const shown = shownPath(file);
  if (statOf(file)?.isFile() === false) throw new ConfigError(`--jex ${shown} is not a file`);
  const present = readIfThere(file);
  const owner = present?.toString("latin1", OWNER_OFFSET, OWNER_OFFSET + OWNER.length + 1);
  if (!present?.length || force || owner === `${OWNER}\0`) return present;
  throw new ConfigError(`--jex ${shown} was not made by Dotpair; --force replaces it`);
}

/** Writes a JEX archive. The same notes give the same bytes. */
export async function writeArchive(
  notes: PreparedNote[],
  file: string,
  job: Job,
): Promise<ImportAdvice | undefined> {
  if (notes.length === 0) return undefined;
  const bytes = createTar(entriesOf(notes), { attrs: { mtime: 0, user: OWNER, mode: "644" } });
  if (!claimArchive(file, job)?.equals(bytes)) {
    if (!job.flags.dryRun) await new FileStore(dirname(file)).put(basename(file), bytes);
    job.report.changed.add(file);
  }
  for (const note of notes) warnOfHazards(note, job.report);
  return {
    menu: `File > Import > JEX - Joplin Export File, then choose ${file}`,
    command: `joplin import ${quoted(file)} --format jex`,
    remark: "If the terminal app has notebooks already, it puts all notes into the newest one.",
  };
}

function entriesOf(notes: PreparedNote[]): TarFileInput[] {
  // Every item needs times. The current time would make each archive differ from the last.
  const latest = notes.reduce((time, note) => Math.max(time, note.dates.updated), 0);
  const times = timeFields(latest, latest);
  const entries = notes.flatMap((note) => itemsOf(note, times));
  for (const { id, name, mime, extension, read } of resourcesOf(notes)) {
    const data = read();
    const fields = { mime, file_extension: extension, size: data.length, ...times };
    entries.push(item(id, TYPE.resource, [name], fields));
    entries.push({ name: `resources/${id}.${extension}`, data });
  }
  const unique = new Map<string, TarFileInput>();
  for (const entry of entries) cached(unique, entry.name, () => entry);
  return [...unique.values()];
}

type ItemFields = Record<string, string | number>;

/** An item as Joplin serialises it. A line end after the last field would break the import. */
function item(id: string, type: number, head: string[], fields: ItemFields): TarFileInput {
  const lines = Object.entries({ id, ...fields, type_: type }).map(
    // Joplin reads \n and \r in a field as line ends.
    ([name, value]) => `${name}: ${String(value).replace(/\\[nr]/g, "\\$&")}`,
  );
  return { name: `${id}.md`, data: [...head, lines.join("\n")].join("\n\n") };
}

function timeFields(createdAt: number, updatedAt: number): ItemFields {
  const [created, updated] = [new Date(createdAt).toISOString(), new Date(updatedAt).toISOString()];
  return {
    created_time: created,
    updated_time: updated,
    user_created_time: created,
    user_updated_time: updated,
  };
}

/** A note's notebooks, the note itself, and its tags. */
function itemsOf(note: PreparedNote, times: ItemFields): TarFileInput[] {
  const { id, notebook, dates } = note;
  const notebooks = notebook.map((title, depth) => {
    const fields = { parent_id: depth === 0 ? "" : notebookId(notebook.slice(0, depth)), ...times };
    return item(notebookId(notebook.slice(0, depth + 1)), TYPE.notebook, [title], fields);
  });
  const own = item(id, TYPE.note, [note.title, bodyOf(note)], {
    parent_id: notebookId(notebook),
    markup_language: MARKDOWN,
    ...joplinFields(note.fields, dates.updated),
    ...timeFields(dates.created, dates.updated),
  });
  const tags = note.tags.flatMap((title) => {
    const tag = idOf("tag", tagKey(title));
    return [
      item(tag, TYPE.tag, [title], times),
      item(idOf("note-tag", id, tag), TYPE.noteTag, [], { note_id: id, tag_id: tag, ...times }),
    ];
  });
  return [...notebooks, own, ...tags];
}

/** The JEX importer replaces each id that a note links to, wherever the id occurs in the text. */
function warnOfHazards(note: PreparedNote, report: Reporter): void {
  const own = bodyOf(note, () => "");
  const links = bodyOf(note).matchAll(
    /(?:\]\(|(?:src|href)=["'])(?::\/|joplin:\/\/)([a-z\d]{32})/gi,
  );
  for (const id of new Set(Array.from(links, ([, id = ""]) => id))) {
    const message = `Joplin's JEX importer will replace the id ${id} in this note; --api avoids that`;
    if (own.includes(id)) report.warning(note.file, "import", message);
  }
}
