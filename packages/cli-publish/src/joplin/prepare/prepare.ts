// The flow that the three writers share:
// SOURCE -> notes -> paired in memory -> front matter read, links resolved -> publication

import { existsSync } from "node:fs";
import { basename, dirname, join as joinFile } from "node:path";
import { Refusal } from "@dotpair/core";
import { findUp, isInside, pathFrom, realPath } from "@dotpair/core/node";
import { join } from "@dotpair/core/text";
import { sourcesOf, type Source } from "../../copy/sources.ts";
import { eachNote } from "../../notes/each.ts";
import { FileIndexes } from "../../notes/file-index.ts";
import type { Selection } from "../../notes/selection.ts";
import type { Report } from "../../report/report.ts";
import type { NotebookScope } from "../ids.ts";
import type { NoteName, PreparedNote, Publication } from "../publication.ts";
import { MARKER_FILE } from "../write/marker.ts";
import { prepareNote, type PrepareJob } from "./note.ts";
import { LinkTargets } from "./targets.ts";

interface PrepareRequest extends Omit<PrepareJob, "targets" | "files"> {
  selection: Selection;
  scope: NotebookScope;
  /** Whether SOURCE is a whole folder, rather than some of its notes. */
  whole: boolean;
  output: string | undefined;
}

/** Prepares the notes of SOURCE and writes nothing. Returns undefined after Ctrl-C. */
export async function prepare(request: PrepareRequest): Promise<Publication | undefined> {
  const { selection, scope, report, pictures } = request;
  const { base, root } = selection;
  const found = sourcesOf([selection], report);
  // A folder that could not be read may hold notes that would seem to be gone.
  const complete = request.whole && report.isEmpty;
  const sources = found.filter((source) => isPublished(source, selection, report));

  const named = sources.map((source) => {
    const path = pathFrom(base, source.file);
    return { ...source, name: { id: scope.noteId(path), path, notebook: scope.notebookOf(path) } };
  });
  const names = new Map<string, NoteName>(named.map(({ file, name }) => [realPath(file), name]));
  const files = new FileIndexes(request.output);
  const run = { ...request, files, targets: new LinkTargets(scope, names, files) };

  const prepared = new Map<string, PreparedNote | undefined>();
  const owners = new Map(named.map(({ name, file }) => [name.id, file]));
  pictures.startPass();
  await eachNote(named, report, async (source) => {
    if (owners.get(source.name.id) !== source.file)
      throw new Refusal("name", "another note has this name, with its accents encoded otherwise");
    prepared.set(source.file, await prepareNote(source, source.name, run));
  });
  if ([...prepared.values()].includes(undefined)) return undefined;
  return {
    scope,
    base,
    sourceName: join(basename(root.home), pathFrom(root.home, base)).normalize(),
    notes: named.flatMap(({ file }) => prepared.get(file) ?? []),
    present: complete ? new Set(owners.keys()) : undefined,
  };
}

function isPublished({ file, outer }: Source, selection: Selection, report: Report): boolean {
  if (file === selection.file) return true;
  const real = realPath(file);
  if (real !== file && !isInside(realPath(outer.folder), real)) {
    report.warning(file, "link", "this is a link to a file outside the root, so it is left out");
    return false;
  }
  // The import folder of an earlier run may lie among the notes.
  const isTop = (folder: string): boolean =>
    folder === selection.base || existsSync(joinFile(folder, MARKER_FILE));
  return findUp(dirname(file), isTop) === selection.base;
}
