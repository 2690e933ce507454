import { failure, fileProblem, isError, messageOf, type Ports } from "@dotpair/core";
import { cssLength } from "@dotpair/core/text";
import { Component, MarkdownRenderChild, MarkdownRenderer, setIcon, type Menu } from "obsidian";
import type { VaultNote } from "../vault/roots.ts";
import { unsavingStore } from "../vault/store.ts";
import { contentOf, type Content, type FenceInNote } from "./content.ts";
import type { Drawn } from "./last-good.ts";
import { connectLinks } from "./links.ts";
import { isInEditor, type Live, type LiveView } from "./live.ts";
import { diagramMenu } from "./menu.ts";
import { listProblems } from "./problems.ts";
import { appendSvg } from "./svg.ts";

/** Finds the fence of a diagram on screen. */
export interface FenceLocator {
  /** The note's path in the vault. */
  path: string;
  /** Resolves to `undefined` if the fence no longer exists. */
  locate(note: VaultNote, path: string): Promise<FenceInNote | undefined>;
  /** The text to show if the fence cannot be read. Absent if the code is already on screen. */
  code?: string;
}

/** The locator of DOT that is in no fence, such as a DOT file's. */
export function standingAlone(path: string, read: () => string): FenceLocator {
  return {
    path,
    locate() {
      const fence = { info: "dot", body: read(), line: 0, closed: true };
      return Promise.resolve({ fence, fences: [fence], text: fence.body, alone: true });
    },
  };
}

/** One fence on screen. It is redrawn whenever its note or one of its inputs changes. */
export class LiveDiagram extends MarkdownRenderChild implements LiveView {
  path: string;
  inputs: string[] = [];
  private version = 0;
  private latest = Promise.resolve();
  private drawing = new AbortController();
  private shownKey = "";
  private problemCount = 0;
  private shownParts = new Component();
  private timeout = 0;

  constructor(
    private readonly live: Live,
    element: HTMLElement,
    private readonly locator: FenceLocator,
  ) {
    super(element);
    this.path = locator.path;
    element.addClass("dotpair");
    element.createDiv({ cls: "dotpair-pending", text: "Drawing…" });
  }

  get isInEditor(): boolean {
    return isInEditor(this.containerEl);
  }

  override onload(): void {
    this.live.views.add(this);
  }

  override onunload(): void {
    this.live.views.delete(this);
    this.version++;
    this.drawing.abort();
  }

  /**
   * Resolves when the newest state is on screen. PDF export waits for this. While `typing`, DOT
   * with a new problem changes nothing, so that no message flashes up for a half-typed word.
   */
  async refresh(typing = false): Promise<void> {
    this.latest = this.update(++this.version, typing);
    for (let awaited; awaited !== this.latest;) await (awaited = this.latest);
  }

  private async update(version: number, typing: boolean): Promise<void> {
    try {
      const note = await this.live.noteAt(this.path);
      const located = await this.locator.locate(note, this.path);
      if (!located || version !== this.version) return;
      this.timeout = note.settings.timeout;
      const outdated = this.drawing;
      this.drawing = new AbortController();
      const ports = this.portsFor(note, this.drawing.signal, outdated);
      const content = await contentOf(located, note, ports, this.live.lastGood);
      outdated.abort();
      if (typing && content && content.problems.length > this.problemCount) return;
      if (content && version === this.version) await this.show(content);
    } catch (error) {
      if (version !== this.version) return;
      const problem = { ...fileProblem("", failure("read", messageOf(error))), line: 0, column: 0 };
      await this.show({ code: this.locator.code, problems: [problem] });
    }
  }

  private portsFor({ store }: VaultNote, signal: AbortSignal, outdated: AbortController): Ports {
    const inputs: string[] = (this.inputs = []);
    return {
      store: unsavingStore(store, (path) => inputs.push(path)),
      renderer: {
        render: async (diagram, timeout) => {
          // Abort the old request after making the new one, so that a shared layout keeps running.
          const rendering = this.live.host.renderer.render(diagram, timeout, signal);
          outdated.abort();
          const result = await rendering;
          return signal.aborted ? { findings: [] } : result;
        },
      },
    };
  }

  private async show(content: Content): Promise<void> {
    const { host } = this.live;
    const { drawn, saved, caption } = content;
    const problems = content.problems.filter(
      (item) => isError(item) || item.rule === "config" || host.settings.showWarnings,
    );
    const key = JSON.stringify({
      ...content,
      problems,
      drawn: [drawn?.diagram.name, drawn?.diagram.scale, drawn?.alt],
    });
    this.problemCount = content.problems.length;
    if (key === this.shownKey) return;
    this.shownKey = key;

    const element = this.containerEl;
    element.empty();
    this.removeChild(this.shownParts);
    this.shownParts = this.addChild(new Component());
    if (content.code !== undefined && this.locator.code !== undefined) {
      element.createEl("pre").createEl("code", { text: content.code });
    }
    const figure = (drawn ?? saved) ? element.createEl("figure") : undefined;
    figure?.addClasses(content.class?.match(/\S+/g) ?? []);
    figure?.toggleClass("dotpair-stale", content.stale ?? false);
    listProblems(element, problems);
    if (!figure) return;

    const frame = figure.createDiv("dotpair-picture");
    if (caption) figure.createEl("figcaption", { text: caption });
    if (drawn) this.showPicture(frame, drawn, content);
    else await MarkdownRenderer.render(host.app, saved ?? "", frame, this.path, this.shownParts);
  }

  private showPicture(frame: HTMLElement, drawn: Drawn, { width, height }: Content): void {
    const { host } = this.live;
    const svg = appendSvg(frame, drawn.svg, drawn.alt);
    const natural = svg.getAttribute("width") ?? "";
    svg.setCssProps({
      "--dotpair-width": cssLength(width ?? (height ? "auto" : natural)),
      // A size that the author chose may be as small as they like.
      "--dotpair-natural-width": (width ?? height) ? "0px" : cssLength(natural),
      "--dotpair-height": cssLength(height ?? "auto"),
    });
    connectLinks(host.app, svg, () => this.path);

    const menuFor = (event: MouseEvent): Menu => {
      event.preventDefault();
      event.stopPropagation();
      return diagramMenu(host, { ...drawn, path: this.path, timeout: this.timeout }, frame.win);
    };
    frame.addEventListener("contextmenu", (event) => menuFor(event).showAtMouseEvent(event));
    // Touch and keyboard users cannot right-click, so a button opens the same menu.
    const button = createEl("button", {
      cls: ["dotpair-menu", "clickable-icon"],
      attr: { "aria-label": "Open, copy or save diagram" },
    });
    frame.after(button);
    setIcon(button, "ellipsis");
    button.addEventListener("click", (event) => {
      const { left, bottom } = button.getBoundingClientRect();
      menuFor(event).showAtPosition({ x: left, y: bottom }, button.doc);
    });
  }
}
