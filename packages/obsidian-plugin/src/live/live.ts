import { findEmbeds, CONFIG_FILES, DEFAULT_SETTINGS, findFences, type Fence } from "@dotpair/core";
import { basename } from "@dotpair/core/text";
import { TFolder, type TAbstractFile } from "obsidian";
import type { Host } from "../host.ts";
import { VaultRoots, type VaultNote } from "../vault/roots.ts";
import { onFileChange } from "../vault/store.ts";
import { Languages } from "./languages.ts";
import { LastGood } from "./last-good.ts";

/** Something on screen that was made from files of the vault. */
export interface LiveView {
  /** The vault path of the note that it shows. */
  path: string;
  /** Other files that it was made from. */
  readonly inputs: string[];
  /** Its editor tells it of changes to its note, so it need not read the note again after each save. */
  readonly isInEditor: boolean;
  refresh(): Promise<void>;
  unload(): void;
}

/** Whether an element shows a part of an editor's own note, and not of an embedded one. */
export function isInEditor(element: HTMLElement): boolean {
  return element.closest(".cm-editor, .markdown-embed")?.hasClass("cm-editor") ?? false;
}

type CodeBlockHandler = Parameters<Host["registerMarkdownCodeBlockProcessor"]>[1];

/** This is enough for all the notes that are on screen at the same time. */
const PARSES_KEPT = 16;
/** We wait this long, because Obsidian reports a change before its own views have applied it. */
const SETTLE_MS = 300;

/** The state that all live diagrams share. It watches the vault and refreshes them. */
export class Live {
  readonly views = new Set<LiveView>();
  readonly lastGood = new LastGood();
  readonly languages: Languages;
  private roots: VaultRoots;
  private readonly changed = new Set<string>();
  private allChanged = false;
  private timer = 0;
  private parses: { text: string; note: VaultNote; fences: Promise<Fence[]> }[] = [];

  constructor(
    readonly host: Host,
    handlerFor: (language: string) => CodeBlockHandler,
  ) {
    this.languages = new Languages((language) => {
      host.registerMarkdownCodeBlockProcessor(language, handlerFor(language));
    });
    this.roots = new VaultRoots(host.app.vault, "show");
  }

  /** Returns the defaults if the config is broken, so that each fence can show the error. */
  async vaultLanguages(): Promise<string[]> {
    const { settings } = await this.roots.noteAt("").catch(() => ({ settings: DEFAULT_SETTINGS }));
    return settings.languages;
  }

  start(languages: string[]): void {
    const { host } = this;
    this.languages.claim(languages);
    host.register(() => {
      window.clearTimeout(this.timer);
      for (const view of [...this.views]) view.unload();
    });
  }

  watchVault(): void {
    onFileChange(this.host, this.onChange.bind(this));
  }

  /** Also claims the note's languages, because its root may configure additional ones. */
  async noteAt(path: string): Promise<VaultNote> {
    const note = await this.roots.noteAt(path);
    if (!this.host.lifetime.aborted) this.languages.claim(note.settings.languages);
    return note;
  }

  /** Caches recent results, because every diagram and embed of a note asks for the same fences. */
  fencesIn(text: string, note: VaultNote): Promise<Fence[]> {
    const known = this.parses.find(
      (parse) =>
        parse.note.settings === note.settings &&
        parse.note.path === note.path &&
        parse.text === text,
    );
    if (known) return known.fences;
    // A note over a limit must reject, and not throw.
    const fences = (async () => findEmbeds(findFences(text, note), text, note, note.store))();
    this.parses = [{ text, note, fences }, ...this.parses].slice(0, PARSES_KEPT);
    return fences;
  }

  refresh(isAffected: (view: LiveView) => boolean = () => true): void {
    for (const view of this.views) if (isAffected(view)) void view.refresh();
  }

  private onChange(file: TAbstractFile, oldPath = file.path): void {
    for (const view of this.views) if (view.path === oldPath) view.path = file.path;
    const paths = [file.path, oldPath];
    // A folder may contain a config file or any input, and a move may change what a name means.
    if (
      file instanceof TFolder ||
      oldPath !== file.path ||
      paths.some((path) => CONFIG_FILES.includes(basename(path)))
    ) {
      this.roots = new VaultRoots(this.host.app.vault, "show");
      this.allChanged = true;
    }
    for (const path of paths) this.changed.add(basename(path));
    window.clearTimeout(this.timer);
    this.timer = window.setTimeout(() => {
      this.refreshChanged();
    }, SETTLE_MS);
  }

  private refreshChanged(): void {
    const { allChanged, changed } = this;
    // Only names are compared, because an input may be found by its name in any folder.
    // Check the note too: Obsidian does not redraw a fence when only its info string changes.
    this.refresh(
      ({ path, inputs, isInEditor }) =>
        allChanged ||
        [...(isInEditor ? [] : [path]), ...inputs].some((used) => changed.has(basename(used))),
    );
    changed.clear();
    this.allChanged = false;
  }
}
