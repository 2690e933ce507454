import type { EditorView, ViewUpdate } from "@codemirror/view";
import type { TFile } from "obsidian";
import type { Host } from "../host.ts";
import { warn } from "../notice.ts";
import { pairFile } from "../pairing/note.ts";
import { VaultRoots } from "../vault/roots.ts";
import { fenceAtCursor, fencesField } from "./fences.ts";

const USER_EDITS = ["input", "delete", "move", "undo", "redo"];

export function isUserEdit({ transactions }: ViewUpdate): boolean {
  return transactions.some(
    (change) => change.docChanged && USER_EDITS.some((kind) => change.isUserEvent(kind)),
  );
}

/**
 * Pairs a note after the user has edited one of its fences and left it. Opening a note, a change
 * from sync and undoing a pairing are not user edits of a fence, so they do not start a pairing.
 */
export class AutoPair {
  private lastFenceText: string | undefined;
  private edited = false;
  private needsPairing = false;
  private running: AbortController | undefined;

  constructor(
    private readonly host: Host,
    private readonly view: EditorView,
    private readonly file: () => TFile | null,
  ) {}

  update(update: ViewUpdate): void {
    this.edited ||= isUserEdit(update);
    // The cursor is in a fence again, so cancel the pairing and repeat it later.
    if (this.running && fenceAtCursor(update.state) && this.view.hasFocus) {
      this.running.abort();
      this.needsPairing = true;
    }
  }

  /** Call this after typing has paused and the fences have been read again. */
  onPause(): void {
    const { view } = this;
    const text = JSON.stringify(
      view.state.field(fencesField).map(({ fence }) => [fence.info, fence.body, fence.closed]),
    );
    this.needsPairing ||= this.edited && text !== this.lastFenceText;
    [this.lastFenceText, this.edited] = [text, false];
    // Switching to another app does not count as leaving the fence.
    const isFocused = view.hasFocus || !view.dom.doc.hasFocus();
    if (this.needsPairing && !(isFocused && fenceAtCursor(view.state))) void this.pair();
  }

  /** Closing the note counts as leaving the fence. `inFence` covers edits not yet read. */
  close(inFence: boolean): void {
    if (this.needsPairing || (this.edited && inFence)) void this.pair();
  }

  private async pair(): Promise<void> {
    const { host } = this;
    const file = this.file();
    this.needsPairing = false;
    if (!file || !host.settings.autoPair || host.lifetime.aborted) return;
    this.running?.abort();
    const running = (this.running = new AbortController());
    const { problems } = await pairFile(host, new VaultRoots(host.app.vault), file, running.signal);
    if (this.running === running) this.running = undefined;
    // Report only a failed write. A diagram's own problems are already shown beneath it.
    const writeProblem = problems.find(({ rule }) => rule === "write");
    if (writeProblem && host.app.vault.getFileByPath(file.path))
      warn(`${file.path} is not paired: ${writeProblem.message}`);
  }
}
