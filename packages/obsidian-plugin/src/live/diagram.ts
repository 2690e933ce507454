import {
  ensurePictures,
  failure,
  fenceOfDot,
  fileProblem,
  isError,
  messageOf,
  readOnly,
  thrownProblem,
  type FenceResult,
  type FenceText,
  type Problem,
  type Renderer,
} from "@dotpair/core";
import { isDiagramLanguage, type Embed } from "@dotpair/core/markdown";
import type { FenceOptions } from "@dotpair/core/options";
import { cssLength } from "@dotpair/core/text";
import { Component, MarkdownRenderer, type HoverParent, type Menu } from "obsidian";
import { listProblems } from "../feedback.ts";
import type { VaultNote } from "../vault/roots.ts";
import { appendSvg } from "./inline-svg.ts";
import type { CodeBlock, Drawn } from "./last-good.ts";
import { LiveElement, type Live } from "./live.ts";
import { diagramMenu, iconButton } from "./menu.ts";

/** A fence on screen, with all the fences of its note and that note's text. */
export interface FenceInNote {
  fence: FenceText & { embed?: Embed };
  fences: CodeBlock[];
  text: string;
  /** The DOT is in no fence, so it is a diagram whatever the option `languages` says. */
  isBare?: boolean;
}

/** Finds the fence of a diagram on screen. */
export interface FenceLocator {
  /** The note's path in the vault. */
  path: string;
  /** Gives `undefined` if the fence no longer exists. */
  locate(note: VaultNote, path: string): Promise<FenceInNote> | FenceInNote | undefined;
  /** The text to show if the fence cannot be read. Absent if the code is already on screen. */
  code?: string;
}

/** Describes DOT that is in no fence, such as a DOT file's. */
export function bareDot(text: string): FenceInNote {
  const fence = fenceOfDot(text);
  return { fence, fences: [fence], text, isBare: true };
}

/** What is shown in place of a fence. */
interface Content extends Pick<FenceOptions, "caption" | "class" | "width" | "height"> {
  drawn?: Drawn;
  /** Whether the picture was drawn from an earlier version of the fence. */
  stale?: boolean;
  /** The Markdown of the fence's embed, which is shown here when there is no live picture. */
  saved?: string;
  /** The fence's text, to show if the fence is skipped or has neither picture nor embed. */
  code?: string;
  /** A problem's path is empty for the note itself, and relative to the vault for other files. */
  problems: Problem[];
}

/** One fence on screen. It is redrawn whenever its note or one of its inputs changes. */
export class LiveDiagram extends LiveElement {
  hoverPopover: HoverParent["hoverPopover"] = null;
  private version = 0;
  private latest = Promise.resolve();
  private drawing = new AbortController();
  private shownKey = "";
  private problemCount = 0;
  private shownParts = new Component();

  constructor(
    live: Live,
    element: HTMLElement,
    private readonly locator: FenceLocator,
  ) {
    super(live, element, locator.path);
    element.addClass("dotpair");
    element.createDiv({ cls: "dotpair-pending", text: "Drawing…" });
  }

  override onunload(): void {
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
      const content = await this.draw(located, note);
      if (typing && content && content.problems.length > this.problemCount) return;
      if (content && version === this.version) await this.show(content);
    } catch (error) {
      if (version !== this.version) return;
      const problem = { ...fileProblem("", failure("read", messageOf(error))), line: 0, column: 0 };
      await this.show({ code: this.locator.code, problems: [problem] });
    }
  }

  /** Gives `undefined` if the drawing was cancelled. */
  private async draw(located: FenceInNote, note: VaultNote): Promise<Content | undefined> {
    const { fence, fences, text, isBare } = located;
    const outdated = this.drawing;
    const { signal } = (this.drawing = new AbortController());
    const render: Renderer["render"] = (diagram, timeout) => {
      // Abort the old request after making the new one, so that a shared layout keeps running.
      const rendering = this.live.host.renderer.render(diagram, timeout, signal);
      outdated.abort();
      return rendering;
    };
    // Obsidian renders an unclosed fence too, so treat every fence as closed.
    const result =
      (isBare ?? isDiagramLanguage(fence.info, note.settings)) &&
      (await drawUnsaved({ ...fence, closed: true }, text, note, { render }, (this.inputs = [])));
    outdated.abort();

    const { embed } = fence;
    const plain = { code: fence.body, saved: embed?.text, problems: [] };
    if (!result) return plain;
    const { status, picture, options, alt } = result;
    if (status === "cancelled" || signal.aborted) return undefined;
    const pathOf = (path: string): string => (path === note.path ? "" : note.store.locate(path));
    const problems = result.problems.map((problem) => ({ ...problem, path: pathOf(problem.path) }));
    if (note.fault) {
      const fault = thrownProblem(note.fault, "", "config");
      const message = `${fault.message}. Until this is mended, it is left out and nothing is paired`;
      problems.push({ ...fault, severity: "warning", message });
    }
    if (status === "skipped") return { ...plain, problems };

    const fresh = picture && { ...picture, alt, timeout: note.settings.timeout };
    const drawn = this.live.lastGood.update(note.store.locate(note.path), fence, fences, fresh);
    const [width, height] = embed?.size.text.match(/\d+/g) ?? [];
    const size = (options.width ?? options.height) ? {} : { width, height };
    const shown = { ...options, ...size, stale: !fresh, problems };
    if (drawn) return { ...shown, drawn };
    return embed ? { ...shown, saved: embed.text } : { ...shown, code: fence.body };
  }

  private async show(content: Content): Promise<void> {
    const { host } = this.live;
    const { drawn, saved, caption } = content;
    const problems = content.problems.filter(
      (item) => isError(item) || item.rule === "config" || host.settings.showWarnings,
    );
    const picture = [drawn?.diagram.name, drawn?.diagram.scale, drawn?.alt];
    const key = JSON.stringify({ ...content, problems, drawn: picture });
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
    const shown = { ...drawn, host: this.live.host, note: this };
    const svg = appendSvg(frame, shown);
    const natural = svg.getAttribute("width") ?? "";
    svg.setCssProps({
      "--dotpair-width": cssLength(width ?? (height ? "auto" : natural)),
      // A size that the author chose may be as small as they like.
      "--dotpair-natural-width": (width ?? height) ? "0px" : cssLength(natural),
      "--dotpair-height": cssLength(height ?? "auto"),
    });

    const menuFor = (event: Event): Menu => {
      event.preventDefault();
      event.stopPropagation();
      return diagramMenu(shown, frame.win.navigator);
    };
    frame.addEventListener("contextmenu", (event) => menuFor(event).showAtMouseEvent(event));
    // Touch and keyboard users cannot right-click, so a button opens the same menu.
    const button = iconButton("Open, copy or save diagram", "ellipsis", (event) => {
      const { left, bottom } = button.getBoundingClientRect();
      menuFor(event).showAtPosition({ x: left, y: bottom }, button.doc);
    });
    button.addClass("dotpair-menu");
    frame.after(button);
  }
}

/** Draws a fence from its DOT, and saves nothing. `inputs` gets the vault paths of what it reads. */
export async function drawUnsaved(
  fence: FenceText,
  text: string,
  note: VaultNote,
  renderer: Renderer,
  inputs: string[] = [],
): Promise<FenceResult | undefined> {
  const read = (path: string): Promise<Uint8Array | undefined> => {
    inputs.push(note.store.locate(path));
    return note.store.read(path);
  };
  const store = readOnly({ read, otherPaths: note.store.otherPaths });
  // On screen every format is SVG, so that it can follow the theme.
  return (await ensurePictures([fence], text, note, { store, renderer }, { formats: ["svg"] }))[0];
}
