import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pairNote, readOnly, warning, type Note, type Pairing } from "@dotpair/core";
import { findLinks, parseWithLinks, type Link } from "@dotpair/core/markdown";
import { FileStore, realPath, shownPath } from "@dotpair/core/node";
import type { NotesRoot, Settings } from "@dotpair/core/options";
import { namesIn, picturePath } from "@dotpair/core/paths";
import { cached, encode, lineStarts, pointAt } from "@dotpair/core/text";
import { CleanUp } from "../clean-up/clean-up.ts";
import type { Flags } from "../flags.ts";
import { eachNote } from "../pair/each.ts";
import { portsOf, restorePictures } from "../pair/in-place.ts";
import { Report } from "../report/report.ts";
import { LinkedFiles } from "../select/linked-files.ts";
import type { Selection } from "../select/selection.ts";
import { textOfCopy } from "./earlier.ts";
import { CopyManifest } from "./manifest.ts";
import { Mirror } from "./mirror.ts";
import { sourcesOf, type Source } from "./sources.ts";

interface CopyTarget {
  root: string;
  /** The folder for the copies, relative to `root`. */
  folder: string;
  settingsFor: (source: NotesRoot) => Settings;
  /** Whether existing embeds are rewritten in the target's style. */
  restyle?: boolean;
}

/** Writes paired copies of notes and their linked files. */
export async function copyNotes(
  selections: Selection[],
  target: CopyTarget,
  flags: Flags,
): Promise<Report> {
  const { root, restyle, settingsFor } = target;
  const report = new Report(flags);
  const sources = sourcesOf(selections, report);
  const sourceFiles = new LinkedFiles(join(root, target.folder));
  const mirror = new Mirror(sources, selections, target, sourceFiles);
  // Wrong settings must show before anything is written.
  for (const from of new Set(sources.map((source) => source.root))) settingsFor(from);
  const store = new FileStore(root);
  const manifest = new CopyManifest(root, flags);
  const cleanUp = new CleanUp(report);
  /** Maps the path of each linked file in the target to the file to copy there. */
  const files = new Map<string, string>();

  await eachNote(sources, report, copyNote);
  for (const [path, file] of files) {
    if (realPath(join(root, path)) === realPath(file)) continue;
    await attempt(path, async () => {
      const bytes = readFileSync(file);
      if (await manifest.write(path, manifest.claim(path, bytes), bytes))
        report.changed.add(join(root, path));
    });
  }
  await attempt("", () => manifest.save());
  cleanUp.finish();
  return report;

  async function copyNote(source: Source): Promise<void> {
    const decoded = source.read();
    const note = { ...source, settings: settingsFor(source.root), encoding: decoded.encoding };
    const copy = { ...note, path: mirror.copyOf(source.asNote, source.root) };
    // Pictures are written later, when we know that we may replace the note's copy.
    const ports = portsOf(source, readOnly(sourceFiles.storeFor(source.root, root)));
    const options = { force: flags.force, restyle, forApp: restyle, copyPath: copy.path };
    const pairing = await pairNote(decoded.text, note, ports, options);
    const problems = pairing.problems.map(source.place);
    report.pairing(source.root.folder, { ...pairing, problems });
    const links = findLinks(parseWithLinks(decoded.text, note), decoded.text, note);
    const needs = mirror.dependenciesOf(links, pairing, source, copy);
    for (const link of needs.unresolved) warnUnresolved(link, decoded.text, source);
    for (const { name, line } of needs.unplaced) {
      const message = `"${name}" is above the copied folder, so the copy's fence cannot be drawn again; copy a folder that holds it`;
      report.problem({ ...warning("input", message), path: source.file, line, column: 1 });
    }
    const edits = [...pairing.edits, ...needs.edits];
    const text = await textOfCopy(decoded.text, pairing.results, edits, copy, store);
    await attempt(copy.path, async () => {
      await writeNote(copy, encode({ ...decoded, text }), pairing);
      cleanUp.assume(join(root, copy.path), text);
      for (const [path, file] of needs.files) addFile(path, file, source);
    });
  }

  /** Two notes may mean different files by one name, and the copy has room for only one. */
  function addFile(path: string, file: string, source: Source): void {
    const other = cached(files, path, () => file);
    if (other === file || readFileSync(other).equals(readFileSync(file))) return;
    const message = `its copy needs ${shownPath(file)} at ${path}, where another note needs ${shownPath(other)}; name one of them by another path`;
    report.error(source.file, "input", message);
  }

  async function writeNote(note: Note, bytes: Uint8Array, pairing: Pairing): Promise<void> {
    const present = manifest.claim(note.path, bytes);
    for (const { status, picture } of pairing.results) {
      if (status !== "drawn") continue;
      if (!flags.dryRun) await store.put(picture.path, picture.bytes);
      report.drawn.add(join(root, picture.path));
    }
    if (!(await manifest.write(note.path, present, bytes))) return;
    report.changed.add(join(root, note.path));
    if (!flags.dryRun) await restorePictures(pairing, join(root, note.path), store);
    const before = namesIn(present?.toString("latin1") ?? "");
    const oldPictures = before.map((name) => join(root, picturePath(name, note)));
    cleanUp.consider(root, oldPictures);
  }

  /** Only embeds get a warning: a link may lead to a site's page or to a future note. */
  function warnUnresolved({ embed, path, start }: Link, text: string, { file }: Source): void {
    if (!embed || (path.startsWith("/") && !restyle)) return;
    const message = `"${path}" is not found inside the root, so it is not copied`;
    const point = pointAt(lineStarts(text), start);
    report.problem({ severity: "warning", rule: "link", message, path: file, ...point });
  }

  async function attempt(path: string, write: () => Promise<void>): Promise<void> {
    await write().catch((error: unknown) => {
      report.failure(join(root, path), error, "write");
    });
  }
}
