import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pairNote, readOnly, type Note, type Pairing } from "@dotpair/core";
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

export interface CopyTarget {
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
  const report = new Report(flags);
  const sources = sourcesOf(selections, report);
  const copier = new Copier(sources, selections, target, report);
  await eachNote(sources, report, (source) => copier.copyNote(source));
  await copier.finish();
  return report;
}

class Copier {
  private readonly store: FileStore;
  private readonly manifest: CopyManifest;
  private readonly cleanUp: CleanUp;
  private readonly mirror: Mirror;
  private readonly sourceFiles: LinkedFiles;
  /** Maps the path of each linked file in the target to the file to copy there. */
  private readonly files = new Map<string, string>();

  constructor(
    sources: Source[],
    selections: Selection[],
    private readonly target: CopyTarget,
    private readonly report: Report,
  ) {
    this.sourceFiles = new LinkedFiles(join(target.root, target.folder));
    this.mirror = new Mirror(sources, selections, target, this.sourceFiles);
    // Wrong settings must show before anything is written.
    for (const root of new Set(sources.map(({ root }) => root))) target.settingsFor(root);
    this.store = new FileStore(target.root);
    this.manifest = new CopyManifest(target.root, report.flags);
    this.cleanUp = new CleanUp(report);
  }

  async copyNote(source: Source): Promise<void> {
    const decoded = source.read();
    const settings = this.target.settingsFor(source.root);
    const note = { ...source, settings, encoding: decoded.encoding };
    const copy = { ...note, path: this.mirror.copyOf(source.asNote, source.root) };
    // Pictures are written later, when we know that we may replace the note's copy.
    const store = readOnly(this.sourceFiles.storeFor(source.root, this.target.root));
    const { restyle } = this.target;
    const options = {
      force: this.report.flags.force,
      restyle,
      forApp: restyle,
      copyPath: copy.path,
    };
    const pairing = await pairNote(decoded.text, note, portsOf(source, store), options);
    const problems = pairing.problems.map(source.place);
    this.report.pairing(source.root.folder, { ...pairing, problems });
    const links = findLinks(parseWithLinks(decoded.text, note), decoded.text, note);
    const needs = this.mirror.dependenciesOf(links, pairing, source, copy);
    for (const link of needs.unresolved) this.warnUnresolved(link, decoded.text, source);
    const edits = [...pairing.edits, ...needs.edits];
    const text = await textOfCopy(decoded.text, { ...pairing, edits }, copy, this.store);
    await this.attempt(copy.path, async () => {
      await this.writeNote(copy, encode({ ...decoded, text }), pairing);
      this.cleanUp.assume(this.fileAt(copy.path), text);
      for (const [path, file] of needs.files) this.addFile(path, file, source);
    });
  }

  /** Two notes may mean different files by one name, and the copy has room for only one. */
  private addFile(path: string, file: string, source: Source): void {
    const other = cached(this.files, path, () => file);
    if (other === file || readFileSync(other).equals(readFileSync(file))) return;
    const message = `its copy needs ${shownPath(file)} at ${path}, where another note needs ${shownPath(other)}; name one of them by another path`;
    this.report.error(source.file, "input", message);
  }

  async finish(): Promise<void> {
    for (const [path, file] of this.files) {
      if (realPath(this.fileAt(path)) === realPath(file)) continue;
      await this.attempt(path, async () => {
        const bytes = readFileSync(file);
        if (await this.manifest.write(path, this.manifest.claim(path, bytes), bytes))
          this.report.changed.add(this.fileAt(path));
      });
    }
    await this.attempt("", () => this.manifest.save());
    this.cleanUp.finish();
  }

  private async writeNote(note: Note, bytes: Uint8Array, pairing: Pairing): Promise<void> {
    const present = this.manifest.claim(note.path, bytes);
    for (const { status, picture } of pairing.results) {
      if (status !== "drawn") continue;
      if (!this.report.flags.dryRun) await this.store.put(picture.path, picture.bytes);
      this.report.drawn.add(this.fileAt(picture.path));
    }
    if (!(await this.manifest.write(note.path, present, bytes))) return;
    this.report.changed.add(this.fileAt(note.path));
    if (!this.report.flags.dryRun)
      await restorePictures(pairing, this.fileAt(note.path), this.store);
    const before = namesIn(present?.toString("latin1") ?? "");
    const oldPictures = before.map((name) => this.fileAt(picturePath(name, note)));
    this.cleanUp.consider(this.target.root, oldPictures);
  }

  /** Only embeds get a warning: a link may lead to a site's page or to a future note. */
  private warnUnresolved({ embed, path, start }: Link, text: string, { file }: Source): void {
    if (!embed || (path.startsWith("/") && !this.target.restyle)) return;
    const message = `"${path}" is not found inside the root, so it is not copied`;
    const point = pointAt(lineStarts(text), start);
    this.report.problem({ severity: "warning", rule: "link", message, path: file, ...point });
  }

  private fileAt(path: string): string {
    return join(this.target.root, path);
  }

  private async attempt(path: string, write: () => Promise<void>): Promise<void> {
    await write().catch((error: unknown) => {
      this.report.failure(this.fileAt(path), error, "write");
    });
  }
}
