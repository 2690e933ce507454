import { findFences, type Fence, type Note } from "@dotpair/core";
import { findEmbeds, languageOf } from "@dotpair/core/markdown";
import { CONFIG_FILES } from "@dotpair/core/options";
import { basename } from "@dotpair/core/text";
import { debounce, MarkdownRenderChild, TFolder, type TAbstractFile } from "obsidian";
import { warn } from "../feedback.ts";
import type { Host } from "../host.ts";
import { VaultRoots, type VaultNote } from "../vault/roots.ts";
import { LastGood } from "./last-good.ts";

/** Something on screen that is refreshed when the settings change. */
export interface LiveView {
  /** The vault path of the note that it shows. It follows a rename. */
  path?: string;
  /** It is also refreshed when one of these files changes. */
  readonly files?: string[];
  refresh(): Promise<void>;
  unload?(): void;
}

/** A part of rendered Markdown that follows its note, and the other files in `inputs`. */
export abstract class LiveElement extends MarkdownRenderChild implements LiveView {
  protected inputs: string[] = [];

  constructor(
    protected readonly live: Live,
    element: HTMLElement,
    public path: string,
  ) {
    super(element);
  }

  /** Whether it shows a part of an editor's own note, and not of an embedded one. */
  get isInEditor(): boolean {
    return this.containerEl.closest(".cm-editor, .markdown-embed")?.hasClass("cm-editor") ?? false;
  }

  /** Its note counts, since Obsidian ignores a new info string. An editor reports that itself. */
  get files(): string[] {
    return this.isInEditor ? this.inputs : [this.path, ...this.inputs];
  }

  override onload(): void {
    this.live.views.add(this);
    this.register(() => this.live.views.delete(this));
  }

  abstract refresh(): Promise<void>;
}

/** This is enough for all the notes that are on screen at the same time. */
const PARSES_KEPT = 16;
/** We wait this long, because Obsidian reports a change before its own views have applied it. */
const SETTLE_MS = 300;
/** Obsidian builds a CSS selector from a language, and a bad one would stop all rendering. */
const REGISTRABLE = /^[\w-]+$/;

export type CodeBlockHandler = Parameters<Host["registerMarkdownCodeBlockProcessor"]>[1];

/** The state that all live diagrams share. It watches the vault and refreshes them. */
export class Live {
  readonly views = new Set<LiveView>();
  readonly lastGood = new LastGood();
  /** Obsidian gives each fence language to the first plugin that asks. */
  private readonly languages = { ours: new Set<string>(), taken: new Set<string>() };
  private roots: VaultRoots;
  private readonly changedNames = new Set<string>();
  private allChanged = false;
  private readonly refreshSoon = debounce(this.refreshChanged.bind(this), SETTLE_MS, true);
  private parses: (Note & { text: string; fences: Promise<Fence[]> })[] = [];

  constructor(
    readonly host: Host,
    private readonly handlerFor: (live: Live, language: string) => CodeBlockHandler,
  ) {
    this.roots = new VaultRoots(host.app.vault, "show");
  }

  stop(): void {
    this.refreshSoon.cancel();
    for (const view of [...this.views]) view.unload?.();
  }

  /** Also claims the note's languages, because its root may configure additional ones. */
  async noteAt(path: string): Promise<VaultNote> {
    const note = await this.roots.noteAt(path);
    this.claim(note.settings.languages);
    return note;
  }

  /** Gives nothing if the config is broken. Each diagram then shows what is wrong with it. */
  tryNoteAt(path: string): Promise<VaultNote | undefined> {
    return this.noteAt(path).catch(() => undefined);
  }

  claim(languages: string[]): void {
    const { ours, taken } = this.languages;
    const takenBefore = taken.size;
    for (const language of this.host.lifetime.aborted ? [] : languages) {
      if (ours.has(language) || taken.has(language)) continue;
      try {
        if (REGISTRABLE.test(language))
          this.host.registerMarkdownCodeBlockProcessor(language, this.handlerFor(this, language));
        ours.add(language);
      } catch {
        taken.add(language);
      }
    }
    if (taken.size > takenBefore) warn(this.languageConflict);
  }

  /** Whether we draw the fences that have this info string. */
  draws(info: string): boolean {
    const { ours } = this.languages;
    return ours.has(languageOf(info, [...ours]) ?? "");
  }

  /** It is empty if no other plugin has taken one of our languages. */
  get languageConflict(): string {
    const names = Array.from(this.languages.taken, (language) => `"${language}"`).join(", ");
    if (!names) return "";
    return `Another plugin draws ${names} code blocks, so they get no live diagram from Dotpair. Pairing still works. To change that, turn the other plugin off, then turn Dotpair off and on.`;
  }

  /** Caches recent results, because every diagram and embed of a note asks for the same fences. */
  async fencesIn(text: string, note: VaultNote): Promise<Fence[]> {
    const { path, settings } = note;
    const known = this.parses.find(
      (parse) => parse.path === path && parse.settings === settings && parse.text === text,
    );
    if (known) return known.fences;
    const fences = findEmbeds(findFences(text, note), text, note, note.store);
    this.parses = [{ ...note, text, fences }, ...this.parses].slice(0, PARSES_KEPT);
    return fences;
  }

  refresh(isAffected: (view: LiveView) => boolean = () => true): void {
    for (const view of this.views) if (isAffected(view)) void view.refresh();
  }

  readonly onChange = (file: TAbstractFile, oldPath = file.path): void => {
    for (const view of this.views) if (view.path === oldPath) view.path = file.path;
    // A folder may contain a config file or any input, and a move may change what a name means.
    if (file instanceof TFolder || oldPath !== file.path || CONFIG_FILES.includes(file.name)) {
      this.roots = new VaultRoots(this.host.app.vault, "show");
      this.allChanged = true;
    }
    this.changedNames.add(file.name);
    this.refreshSoon();
  };

  private refreshChanged(): void {
    // Only names are compared, because an input may be found by its name in any folder.
    const hasChanged = (path: string): boolean => this.changedNames.has(basename(path));
    this.refresh(({ files = [] }) => this.allChanged || files.some(hasChanged));
    this.changedNames.clear();
    this.allChanged = false;
  }
}
