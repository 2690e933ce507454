import { existsSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import {
  afterEdits,
  pairNote,
  readOnly,
  type Pairing,
  type Ports,
  type Renderer,
  type Store,
  type Unpairing,
} from "@dotpair/core";
import { sharedRenderer, statOf, type FileStore } from "@dotpair/core/node";
import type { CleanUp } from "../clean-up/clean-up.ts";
import type { Report } from "../report/report.ts";
import type { LinkedFiles } from "../select/linked-files.ts";
import type { NoteFile } from "../select/selection.ts";
import { rewriteFile } from "../write/rewrite.ts";

/** What the notes of one pass share. */
export interface Pass {
  report: Report;
  cleanUp: CleanUp;
  files: LinkedFiles;
  /** Resolves once no other program is in the middle of changing many files. */
  whenQuiet?: () => Promise<void>;
}

export function portsOf({ outer }: NoteFile, store: Store): Ports {
  return { store, renderer: sharedRenderer(outer.settings.jobs) };
}

/** A picture and its note are deleted within this time of each other, when their folder is. */
const DELETION_MS = 100;

/** Call this after writing a note. Until then another run may have removed its pictures as unused. */
export async function restorePictures(
  { results }: Pairing,
  note: string,
  store: FileStore,
): Promise<void> {
  const missing = results.flatMap(({ picture }) =>
    picture && !existsSync(join(store.pictureFolder, picture.path)) ? picture : [],
  );
  if (missing.length > 0) await sleep(DELETION_MS);
  for (const { path, bytes } of missing) if (existsSync(note)) await store.put(path, bytes);
}

/** Nobody can have kept these on purpose: they are the steps of the edit that is under way. */
const drawnByThisProcess = new Set<string>();

export function picturesToSpare({ spared }: Unpairing, root: string): string[] {
  return spared.map((path) => join(root, path)).filter((file) => !drawnByThisProcess.has(file));
}

/** Drops a picture whose note has changed meanwhile. It could belong to a branch that git has left. */
function guarded(renderer: Renderer, file: string, whenQuiet: Pass["whenQuiet"]): Renderer {
  if (!whenQuiet) return renderer;
  const version = (): number | undefined => statOf(file)?.mtimeMs;
  const read = version();
  return {
    async render(diagram, timeout) {
      const rendering = await renderer.render(diagram, timeout);
      await whenQuiet();
      return version() === read ? rendering : { findings: [] };
    },
  };
}

/** Pairs a note where it is: first the pictures, then the note. Old pictures are removed later. */
export async function pairInPlace(
  note: NoteFile,
  { report, cleanUp, files, whenQuiet }: Pass,
): Promise<(Pairing & { rewritten?: string }) | undefined> {
  const { dryRun, force } = report.flags;
  const inRoot = (path: string): string => join(note.root.folder, path);
  const store = files.storeFor(note.root);
  const ports = portsOf(note, dryRun ? readOnly(store) : store);
  const drawn = new Set<string>();
  let last: Pairing | undefined;
  let before = "";
  try {
    const result = await rewriteFile(note.file, dryRun, async ({ text, encoding }) => {
      before = text;
      const renderer = guarded(ports.renderer, note.file, whenQuiet);
      last = await pairNote(text, { ...note, encoding }, { ...ports, renderer }, { force });
      for (const { status, picture } of last.results)
        if (status === "drawn") drawn.add(inRoot(picture.path));
      // A plan that has to be made again may have reached the note all the same.
      cleanUp.consider(note.outer.folder, last.replaced.map(inRoot));
      for (const file of picturesToSpare(last, note.root.folder)) cleanUp.keep(file);
      return last;
    });
    if (result?.rewritten !== undefined) {
      const edits = dryRun ? [] : result.edits;
      last = { ...result, problems: afterEdits(result.problems, edits, before, note.path) };
      report.tell(note.root.folder, afterEdits(result.notices, edits, before, note.path));
      report.changed.add(note.file);
      if (!dryRun) await restorePictures(result, note.file, store);
      cleanUp.assume(note.file, result.rewritten);
    }
    for (const { picture } of result?.results ?? [])
      if (picture) cleanUp.keep(inRoot(picture.path));
    return result;
  } finally {
    if (last) report.pairing(note.root.folder, last);
    for (const file of drawn) {
      report.drawn.add(file);
      drawnByThisProcess.add(file);
    }
    // A picture is unused if its note was saved over meanwhile, or could not be written.
    cleanUp.consider(note.outer.folder, [...drawn]);
  }
}
