import { readFileSync } from "node:fs";
import { join } from "node:path";
import { realPath, shownPath } from "@core/node/files.ts";
import type { Root } from "@core/node/root.ts";
import { FileStore } from "@core/node/store.ts";
import type { Link } from "@core/note/links.ts";
import { picturePath } from "@core/note/target.ts";
import type { Settings } from "@core/options/settings.ts";
import type { Destination, Pairing } from "@core/pair.ts";
import { namesIn } from "@core/removal.ts";
import { applyEdits } from "@core/text/edit.ts";
import { encode } from "@core/text/encoding.ts";
import { lineStarts, pointAt } from "@core/text/lines.ts";
import type { Flags } from "../flags.ts";
import { CleanUp } from "../notes/clean-up.ts";
import { eachNote } from "../notes/each.ts";
import { contextOf } from "../notes/pair.ts";
import { readOnly } from "../notes/read-only.ts";
import type { Report } from "../report/report.ts";
import type { Crew } from "../threads/crew.ts";
import { UsageError } from "../usage.ts";
import { lastGoodEdits } from "./last-good.ts";
import { CopyManifest } from "./ledger.ts";
import { Mirror } from "./mirror.ts";
import type { Source } from "./sources.ts";

/** Where copies go. */
export interface CopyTarget {
  root: string;
  /** From that root. */
  folder: string;
  settingsFor: (source: Root) => Settings;
  /** Embeds that the notes have already take the target's style. */
  restyle?: boolean;
}

/** Copies notes, paired, with the files that they link to. `base` is the folder that is mirrored. */
export async function copyNotes(
  sources: Source[],
  base: string,
  target: CopyTarget,
  flags: Flags,
  report: Report,
): Promise<void> {
  const copier = new Copier(sources, base, target, flags, report);
  await eachNote(sources, report, (source, crew) => copier.copyNote(source, crew));
  await copier.finish();
}

class Copier {
  private readonly store: FileStore;
  private readonly manifest: CopyManifest;
  private readonly cleanUp: CleanUp;
  private readonly mirror: Mirror;
  private readonly settings = new Map<Root, Settings>();
  /** The linked files to copy, by their paths in the target. */
  private readonly files = new Map<string, string>();

  constructor(
    sources: Source[],
    base: string,
    private readonly target: CopyTarget,
    private readonly flags: Flags,
    private readonly report: Report,
  ) {
    this.mirror = new Mirror(sources, base, target);
    for (const { root, asNote } of sources) {
      if (!this.settings.has(root)) this.settings.set(root, target.settingsFor(root));
      const copy = this.fileAt(this.mirror.copyOf(asNote, root));
      if (!this.mirror.isSource(copy)) continue;
      throw new UsageError(
        `a copy would replace the source ${shownPath(copy)}; choose another folder`,
      );
    }
    this.store = new FileStore(target.root);
    this.manifest = new CopyManifest(target.root, flags);
    this.cleanUp = new CleanUp(report, flags.dryRun ?? false);
  }

  async copyNote(source: Source, crew: Crew): Promise<void> {
    const note = source.read();
    const settings = this.settings.get(source.root) ?? source.root.settings;
    const context = { ...contextOf(source, note, this.flags), settings };
    const destination: Destination = {
      ...context,
      path: this.mirror.copyOf(source.asNote, source.root),
      // Pictures are written only once the note is known to be ours.
      store: readOnly(this.store),
      restyle: this.target.restyle ?? false,
    };
    const pairing = await crew.run("pairNote", note.text, context, destination);
    this.report.pairing(source.root.folder, {
      ...pairing,
      problems: pairing.problems.map(source.place),
    });
    const links = await crew.run("findLinks", note.text, { path: source.path, settings });
    const needs = this.mirror.needsOf(links, pairing, source, destination);
    for (const link of needs.unresolved) this.warnOf(link, note.text, source);
    const lastGood = await lastGoodEdits(note.text, pairing, destination);
    const edits = [...pairing.edits, ...lastGood, ...needs.edits];
    const text = applyEdits(note.text, edits);
    await this.attempt(destination.path, async () => {
      await this.writeNote(destination, encode({ ...note, text }), pairing);
      this.cleanUp.assume(this.fileAt(destination.path), text);
      for (const [path, file] of needs.files) this.files.set(path, file);
    });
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

  private async writeNote(
    note: Destination,
    bytes: Uint8Array,
    { outcomes }: Pairing,
  ): Promise<void> {
    const present = this.manifest.claim(note.path, bytes);
    for (const { picture, bytes: drawn } of outcomes) {
      if (!picture || !drawn) continue;
      if (!this.flags.dryRun) await this.store.put(picture, drawn);
      this.report.drawn.add(this.fileAt(picture));
    }
    if (!(await this.manifest.write(note.path, present, bytes))) return;
    this.report.changed.add(this.fileAt(note.path));
    const before = namesIn(present?.toString("latin1") ?? "");
    this.cleanUp.consider(
      this.target.root,
      before.map((name) => this.fileAt(picturePath(name, note))),
    );
  }

  /** A link may be to a page of a site, or to a note yet to be written; an embed may not. */
  private warnOf({ embed, path, start }: Link, text: string, { file }: Source): void {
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
