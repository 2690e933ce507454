import { Modal } from "obsidian";
import type { Host } from "./host.ts";

/** A dialog that closes when the plugin unloads. Closing it in any way aborts its `signal`. */
export class Dialog extends Modal {
  private readonly closing = new AbortController();
  readonly signal = this.closing.signal;

  constructor(
    private readonly host: Host,
    title: string,
  ) {
    super(host.app);
    this.setTitle(title);
  }

  override onOpen(): void {
    this.host.lifetime.addEventListener("abort", this.dismiss);
  }

  override onClose(): void {
    this.host.lifetime.removeEventListener("abort", this.dismiss);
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
  confirm(text: string, paths: string[], yes: DomElementInfo, no: string): Promise<boolean> {
    const { details, buttons } = this.page(text, no);
    const list = details.createEl("ul");
    for (const path of paths) list.createEl("li", { text: path });
    const button = buttons.createEl("button", { ...yes, prepend: true });
    return new Promise((resolve) => {
      button.addEventListener("click", () => {
        resolve(true);
      });
      this.signal.addEventListener("abort", () => {
        resolve(false);
      });
    });
  }

  readonly dismiss = (): void => {
    this.close();
  };
}
