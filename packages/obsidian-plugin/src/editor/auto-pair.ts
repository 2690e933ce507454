import type { EditorView, ViewUpdate } from "@codemirror/view";
import type { TFile } from "obsidian";
import type { Host } from "../host.ts";
import { warn } from "../notice.ts";
import { pairFile } from "../pairing/note.ts";
import { VaultRoots } from "../vault/roots.ts";
import { fenceAtCursor, fencesField } from "./fences.ts";

const BY_HAND = ["input", "delete", "move", "undo", "redo"];

function isByHand({ transactions }: ViewUpdate): boolean {
  return transactions.some(
    (one) => one.docChanged && BY_HAND.some((kind) => one.isUserEvent(kind)),
  );
}

/**
 * Pairs a note once a person has changed one of its fences and left it. Opening a note, a change
 * that arrives by sync, and undoing a pairing change no fence by hand, and so pair nothing.
 */
export class AutoPair {
  /** The fences' text when they were last read. */
  private known: string | undefined;
  private edited = false;
  private due = false;
  private running: AbortController | undefined;

  constructor(
    private readonly host: Host,
    private readonly view: EditorView,
    private readonly file: () => TFile | null,
  ) {}

  update(update: ViewUpdate): void {
    this.edited ||= isByHand(update);
    // The cursor is back, and the fence is not done after all.
    if (this.running && fenceAtCursor(update.state) && this.view.hasFocus) {
      this.running.abort();
      this.due = true;
    }
  }

  /** Call when the fences have been read, and typing has paused. */
  settle(): void {
    const { view } = this;
    const text = JSON.stringify(
      view.state.field(fencesField).map(({ fence }) => [fence.info, fence.body, fence.closed]),
    );
    this.due ||= this.edited && text !== this.known;
    [this.known, this.edited] = [text, false];
    // Going over to another app is not leaving the fence.
    const isHere = view.hasFocus || !view.dom.doc.hasFocus();
    if (this.due && !(isHere && fenceAtCursor(view.state))) void this.pair();
  }

  /** Closing the note is leaving the fence, too. `inFence` is for edits that were not read yet. */
  close(inFence: boolean): void {
    if (this.due || (this.edited && inFence)) void this.pair();
  }

  private async pair(): Promise<void> {
    const { host } = this;
    const file = this.file();
    this.due = false;
    if (!file || !host.settings.autoPair || host.lifetime.aborted) return;
    this.running?.abort();
    const running = (this.running = new AbortController());
    const { problems } = await pairFile(host, new VaultRoots(host.app.vault), file, running.signal);
    if (this.running === running) this.running = undefined;
    // What is wrong with a diagram shows beneath it already.
    const unwritten = problems.find(({ rule }) => rule === "write");
    if (unwritten && host.app.vault.getFileByPath(file.path))
      warn(`${file.path} is not paired: ${unwritten.message}`);
  }
}
