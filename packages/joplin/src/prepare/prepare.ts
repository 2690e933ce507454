// The flow that the three writers share:
// SOURCE -> notes -> paired in memory -> front matter read, links resolved -> publication

import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { Refusal } from "@dotpair/core";
import { findUp, isInside, pathFrom, realPath } from "@dotpair/core/node";
import type { Selection, Source } from "../host.ts";
import type { NotebookScope } from "../ids.ts";
import type { NoteName, PreparedNote } from "../publication.ts";
import { MARKER_FILE } from "../write/layout.ts";
import { reportLosses } from "./losses.ts";
import { prepareNote, type PrepareJob } from "./note.ts";
import { LinkTargets } from "./targets.ts";

interface PrepareRequest extends Omit<PrepareJob, "targets" | "losses"> {
  selection: Selection;
  scope: NotebookScope;
  /** The notes' paths start here. It is SOURCE's folder, or a published folder above it. */
  base: string;
  /** The ids of that folder's notes in Joplin by their paths, and all ids that are taken there. */
  known?: { ids: Map<string, string>; taken: ReadonlyMap<string, unknown> };
}

interface Publication {
  notes: PreparedNote[];
  /** The ids of all notes in SOURCE, even failed ones. */
  ids: Set<string>;
  /** SOURCE is a folder, and all of it could be listed. */
  isComplete: boolean;
}

/** Prepares the notes of SOURCE and writes nothing. Returns undefined after Ctrl-C. */
export async function prepare(request: PrepareRequest): Promise<Publication | undefined> {
  const { selection, base, known, scope, host, report, pictures } = request;
  const found = host.sourcesOf(selection, false);
  // A folder that could not be read may hold notes that would seem to be gone.
  const isComplete = selection.isFolder && report.isEmpty;
  for (const { file } of found.filter((source) => leavesRoot(source, selection)))
    report.warning(file, "link", "this is a link to a file outside the root, so it is left out");
  const sources = found.filter((source) => isPublished(source, selection));

  const nameOf = (file: string): NoteName => {
    const path = pathFrom(base, file);
    const id = known?.ids.get(path.normalize()) ?? scope.noteId(path, known?.taken);
    return { id, path, notebook: scope.notebookOf(path) };
  };
  const files = [
    ...Array.from(known?.ids.keys() ?? [], (path) => join(base, path)),
    ...sources.map(({ file }) => file),
  ];
  const names = new Map(files.map((file) => [realPath(file), nameOf(file)]));
  const run = { ...request, losses: [], targets: new LinkTargets(scope, names, host) };

  const prepared = new Map<Source, PreparedNote | undefined>();
  const owners = new Map(sources.map((source) => [nameOf(source.file).id, source]));
  pictures.startPass();
  await host.each(sources, async (source) => {
    const name = nameOf(source.file);
    if (owners.get(name.id) !== source)
      throw new Refusal("name", "another note has this name, with its accents encoded otherwise");
    prepared.set(source, await prepareNote(source, name, run));
  });
  if ([...prepared.values()].includes(undefined)) return undefined;
  reportLosses(run.losses, report);
  return {
    notes: sources.flatMap((source) => prepared.get(source) ?? []),
    ids: new Set(owners.keys()),
    isComplete,
  };
}

function leavesRoot({ file, real, outer }: Source, selection: Selection): boolean {
  return file !== selection.file && real !== file && !isInside(realPath(outer.folder), real);
}

export function isPublished(source: Source, selection: Selection): boolean {
  // The import folder of an earlier run may lie among the notes.
  const isTop = (folder: string): boolean =>
    folder === selection.base || existsSync(join(folder, MARKER_FILE));
  return !leavesRoot(source, selection) && findUp(dirname(source.file), isTop) === selection.base;
}
