import { basename, dirname } from "node:path";
import { ConfigError } from "@dotpair/core";
import { FileStore, readIfThere, shownPath, statOf } from "@dotpair/core/node";
import { createTar } from "nanotar";
import type { FileReporter, Job, JoplinFlags } from "../host.ts";
import { idOf, notebookId } from "../ids.ts";
import {
  bodyOf,
  datesOf,
  joplinFields,
  quoted,
  resourcesOf,
  tagKey,
  type ImportAdvice,
  type PreparedNote,
  type Resource,
} from "../publication.ts";

const TYPE = { note: 1, notebook: 2, resource: 4, tag: 5, noteTag: 6 };
const MARKDOWN = 1;

/** The tar entries have this owner, which is how we recognise our own archives. */
const OWNER = "dotpair";
const OWNER_OFFSET = 265;

interface ArchiveEntry {
  name: string;
  data: string | Uint8Array;
}

/** Returns the archive's content. Throws if we did not write it, since it may be a backup. */
export function claimArchive(file: string, { force }: JoplinFlags): Buffer | undefined {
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
  { flags, report }: Job<FileReporter>,
): Promise<ImportAdvice | undefined> {
  if (notes.length === 0) return undefined;
  const bytes = createTar(entriesOf(notes), { attrs: { mtime: 0, user: OWNER, mode: "644" } });
  if (!claimArchive(file, flags)?.equals(bytes)) {
    if (!flags.dryRun) await new FileStore(dirname(file)).put(basename(file), bytes);
    report.wrote(file);
  }
  for (const note of notes) {
    for (const hazard of archiveHazards(note)) report.warning(note.file, "import", hazard);
  }
  return {
    menu: `File > Import > JEX - Joplin Export File, then choose ${file}`,
    command: `joplin import ${quoted(file)} --format jex`,
    remark: "If the terminal app has notebooks already, it puts all notes into the newest one.",
  };
}

function entriesOf(notes: PreparedNote[]): ArchiveEntry[] {
  // Every item needs times. The current time would make each archive differ from the last.
  const latest = notes.reduce((time, note) => Math.max(time, datesOf(note).updated), 0);
  const times = timeFields(latest, latest);
  const entries = [
    ...notes.flatMap((note) => [
      ...notebookItems(note.notebook, times),
      noteItem(note),
      ...tagItems(note, times),
    ]),
    ...resourcesOf(notes).flatMap((resource) => resourceEntries(resource, times)),
  ];
  const unique = new Map<string, ArchiveEntry>();
  for (const entry of entries) if (!unique.has(entry.name)) unique.set(entry.name, entry);
  return [...unique.values()];
}

type ItemFields = Record<string, string | number>;

/** An item as Joplin serialises it. A line end after the last field would break the import. */
function item(id: string, type: number, head: string[], fields: ItemFields): ArchiveEntry {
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

function notebookItems(titles: string[], times: ItemFields): ArchiveEntry[] {
  return titles.map((title, depth) =>
    item(notebookId(titles.slice(0, depth + 1)), TYPE.notebook, [title], {
      parent_id: depth === 0 ? "" : notebookId(titles.slice(0, depth)),
      ...times,
    }),
  );
}

function noteItem(note: PreparedNote): ArchiveEntry {
  const { created, updated } = datesOf(note);
  return item(note.id, TYPE.note, [note.title, bodyOf(note)], {
    parent_id: notebookId(note.notebook),
    markup_language: MARKDOWN,
    ...joplinFields(note.fields, updated),
    ...timeFields(created, updated),
  });
}

function tagItems({ id, tags }: PreparedNote, times: ItemFields): ArchiveEntry[] {
  return tags.flatMap((title) => {
    const tag = idOf("tag", tagKey(title));
    return [
      item(tag, TYPE.tag, [title], times),
      item(idOf("note-tag", id, tag), TYPE.noteTag, [], { note_id: id, tag_id: tag, ...times }),
    ];
  });
}

function resourceEntries(resource: Resource, times: ItemFields): ArchiveEntry[] {
  const { id, name, mime, extension, read } = resource;
  const data = read();
  const fields = { mime, file_extension: extension, size: data.length, ...times };
  return [item(id, TYPE.resource, [name], fields), { name: `resources/${id}.${extension}`, data }];
}

/** The JEX importer replaces each id that a note links to, wherever the id occurs in the text. */
function archiveHazards(note: PreparedNote): string[] {
  const own = bodyOf(note, () => "");
  const links = bodyOf(note).matchAll(
    /(?:\]\(|(?:src|href)=["'])(?::\/|joplin:\/\/)([a-z\d]{32})/gi,
  );
  return [...new Set(Array.from(links, ([, id = ""]) => id))]
    .filter((id) => own.includes(id))
    .map((id) => `Joplin's JEX importer will replace the id ${id} in this note; --api avoids that`);
}
