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

  readonly dismiss = (): void => {
    this.close();
  };
}
