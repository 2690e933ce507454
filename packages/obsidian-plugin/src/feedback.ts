// How the plugin speaks to the user: notices, lists of problems, and dialogs.

import { messageOf, type Problem } from "@dotpair/core";
import { Modal, Notice, type App } from "obsidian";

const LONG_MS = 15_000;

/** Shows a notice for longer than usual, so that the user has time to read it and act. */
export function warn(message: string): void {
  new Notice(`Dotpair: ${message}`, LONG_MS);
}

/** Shows a warning if work that the user asked for fails. */
export function warnOnFailure(work: Promise<unknown>): void {
  work.catch((error: unknown) => {
    warn(messageOf(error));
  });
}

const MAX_EXCERPT = 200;

export function listProblems(parent: HTMLElement, problems: Problem[]): void {
  for (const problem of problems) {
    const { severity, message, excerpt = "" } = problem;
    const item = parent.createDiv({ cls: ["dotpair-problem", `dotpair-${severity}`] });
    const kind = severity === "error" ? "Error" : "Warning";
    item.createEl("strong", { text: `${kind}${placeOf(problem)}: ` });
    item.appendText(message);
    if (excerpt.trim()) item.createEl("code", { text: excerpt.trim().slice(0, MAX_EXCERPT) });
  }
}

/** An empty path means the current note, and line 0 means that the problem has no line. */
export function placeOf({ path, line }: Problem): string {
  return `${path ? ` in ${path}` : ""}${line > 0 ? ` at line ${line}` : ""}`;
}

/** A dialog that closes when the plugin unloads. Closing it in any way aborts its `signal`. */
export class Dialog extends Modal {
  private readonly closing = new AbortController();
  readonly signal = this.closing.signal;

  constructor(host: { app: App; lifetime: AbortSignal }, title: string) {
    super(host.app);
    this.setTitle(title);
    host.lifetime.addEventListener("abort", this.dismiss, { signal: this.signal });
  }

  override onClose(): void {
    this.closing.abort();
  }

  /** Replaces the content with a status text, an area for details and a close button. */
  page(text: string, closeText: string): Record<"status" | "details" | "buttons", HTMLElement> {
    const { contentEl } = this;
    contentEl.empty();
    const status = contentEl.createEl("p", { text, attr: { role: "status" } });
    const details = contentEl.createDiv("dotpair-details");
    const buttons = contentEl.createDiv("modal-button-container");
    buttons.createEl("button", { text: closeText }).addEventListener("click", this.dismiss);
    return { status, details, buttons };
  }

  /** Lists files under a question. Resolves to false if the dialog is closed in another way. */
  async confirm(text: string, paths: string[], yes: DomElementInfo, no: string): Promise<boolean> {
    const { details, buttons } = this.page(text, no);
    const list = details.createEl("ul");
    for (const path of paths) list.createEl("li", { text: path });
    const button = buttons.createEl("button", { ...yes, prepend: true });
    await new Promise((resolve) => {
      button.addEventListener("click", resolve);
      this.signal.addEventListener("abort", resolve);
    });
    return !this.signal.aborted;
  }

  readonly dismiss = (): void => {
    this.close();
  };
}
