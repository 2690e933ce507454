import {
  describeProblem,
  ensurePictures,
  isError,
  type EmbedResult,
  type FenceResult,
  type FenceText,
  type Note,
  type Picture,
  type Problem,
} from "@dotpair/core";
import { isOurAlt, type EmbedSpec, type FenceNode } from "@dotpair/core/markdown";
import type { FenceOptions } from "@dotpair/core/options";
import { sha256 } from "@dotpair/core/text";
import { wordsFor } from "@dotpair/viewer/words";
import type { Image, Root, RootContent } from "mdast";
import { pairTree, replaceEmbed, type EmbedNodes } from "../markdown-tree/embeds.ts";
import type { Page } from "../page.ts";
import type { PagePlan, Replacements } from "../markdown-tree/replacements.ts";
import { findDotImages, type DotImage } from "../markdown-tree/dot-images.ts";
import {
  compact,
  findCodeDiagrams,
  widthInEm,
  type CodeDiagram,
} from "../markdown-tree/inline-code.ts";
import { translatedAlt } from "./locale.ts";
import {
  blockNode,
  errorNode,
  labelNodes,
  pictureNodes,
  type FigureContext,
  type PictureView,
} from "./markup.ts";
import { pictureSize, scaleFor } from "./size.ts";
import { dotCode, sourceNodes } from "./source.ts";
import { figuresNode, type Step, type ViewerDefaults } from "./viewer.ts";

interface FigureHost extends Omit<FigureContext, "words"> {
  /** The locale in the note's front matter, and the one that the host gives its page. */
  locales: { note: string | undefined; page?: string | undefined };
  /** Gives the picture to show in the place of the one that was drawn. */
  adapt?: (picture: Picture) => Promise<Picture>;
  /** Converts a problem's path and line to those of the file that the author edits. */
  locate?: (problem: Problem) => Problem;
}

/** One or more figures that are shown as the steps of one viewer, replacing the node `place`. */
interface StepSequence {
  place: RootContent;
  steps: Step[];
  /** The block that directly follows the last step. Only this block can become the next step. */
  next?: RootContent | undefined;
}

/** No browser shows a PDF as an image. A figure needs the labels for its size and for searches. */
const FOR_FIGURES = { formats: ["svg", "png"], listsLabels: true } as const;

/** Draws a tree's diagrams and plans their figures. The tree itself is not changed. */
export async function planFigures(
  tree: Root,
  text: string,
  page: Page,
  host: FigureHost,
): Promise<PagePlan> {
  const { note, ports } = page;
  const draw = <Subject extends FenceText>(
    fences: Subject[],
    settings = note.settings,
  ): Promise<FenceResult<Subject>[]> =>
    ensurePictures(fences, text, { ...note, settings }, ports, FOR_FIGURES);
  const [{ results: fences, undrawn }, images, codes] = await Promise.all([
    pairTree(tree, text, page, FOR_FIGURES),
    draw(findDotImages(tree)),
    draw(findCodeDiagrams(tree, note.settings), compact(note.settings)),
  ]);
  const adapted = <Result extends FenceResult>(results: Result[]): Promise<Result[]> =>
    Promise.all(
      results.map(async (result) =>
        result.picture && host.adapt
          ? { ...result, picture: await host.adapt(result.picture) }
          : result,
      ),
    );
  const shown = await Promise.all([adapted(fences), adapted(images), adapted(codes)]);
  const planner = new FigurePlanner(text, note, host);
  for (const fence of shown[0]) planner.addFence(fence);
  for (const image of shown[1]) planner.addImage(image);
  for (const code of shown[2]) planner.addCode(code);
  planner.record(undrawn);
  return { ...planner.finish(), results: shown.flat() };
}

/** Decides which nodes replace each diagram after it has been drawn. */
class FigurePlanner {
  private readonly sequences: StepSequence[] = [];
  private readonly replacements: Replacements = new Map();
  private readonly problems: Problem[] = [];
  /** Keeps ids unique when several notes share a page, as in a blog's list of posts. */
  private readonly noteHash: string;
  private readonly context: FigureContext;
  private readonly viewerDefaults: ViewerDefaults;
  private count = 0;

  constructor(
    text: string,
    private readonly note: Note,
    private readonly host: FigureHost,
  ) {
    this.noteHash = sha256(`${note.path}\0${text}`).slice(0, 6);
    const { zoom, locale, translations } = note.settings;
    const words = wordsFor([host.locales.note, locale, host.locales.page], translations);
    this.context = { ...host, words };
    this.viewerDefaults = { zoom, locale: host.locales.note ?? locale, translations };
  }

  addFence(result: EmbedResult<FenceNode> & { nodes: EmbedNodes | undefined }): void {
    const { replacements } = this;
    const { fence, picture, options, nodes, spec } = result;
    const { code, anchor } = fence;
    const errors = this.record(result.problems);
    if (!picture && errors.length === 0) {
      replacements.set(code, [dotCode(code)]);
      return;
    }
    if (nodes && !(picture && fence.moved)) this.removeEmbed(nodes);
    if (!picture) {
      replacements.set(code, [blockNode([...errors.map(errorNode), dotCode(code)])]);
      return;
    }
    const view = this.view(result, picture, nodes ? writtenIn(nodes.image, spec, picture) : {});
    const mode = options.source ?? this.note.settings.source;
    const source = sourceNodes(code, result, mode, this.context.words);
    if (anchor === code && !(nodes && fence.moved)) {
      this.addFigure(fence, { view, options, source });
      return;
    }
    // The author has given the picture a place of its own, so the source stays behind.
    replacements.set(code, source.length > 0 ? [blockNode(source)] : []);
    const figure = (): RootContent => this.figures([{ view, options, source: [] }]);
    if (!nodes || !fence.moved) replacements.set(anchor, [anchor, figure()]);
    else if (fillsParagraph(nodes)) replacements.set(nodes.parent, [figure()]);
    else replaceEmbed(nodes, this.pictureInText(view, nodes.parent.type === "link"), replacements);
  }

  addImage(result: FenceResult<DotImage>): void {
    const { picture, problems } = result;
    const { node, place } = result.fence;
    // Without a picture, an image has no code to show instead, so every problem is an error.
    const errors = this.record(
      picture ? problems : problems.map((problem) => ({ ...problem, severity: "error" })),
    );
    const view = picture && this.view(result, picture, {});
    let content = errors.map(errorNode);
    if (place === "alone") {
      content = [view ? this.figures([{ view, options: {}, source: [] }]) : blockNode(content)];
    } else if (view) content = this.pictureInText(view, place === "link");
    this.replacements.set(node, content);
  }

  addCode(result: FenceResult<CodeDiagram>): void {
    const { picture } = result;
    const { code, inLink, body, line, column = 1 } = result.fence;
    const errors = this.record(result.problems.map((problem) => ({ ...problem, line, column })));
    let content = [...errors.map(errorNode), { type: "inlineCode" as const, value: code.value }];
    if (picture) {
      const view = this.view(result, picture, { width: widthInEm(pictureSize(picture).width) });
      // An inline graph is so small that its source is the best description.
      if (result.graphAlt.listsNodes) Object.assign(view, { alt: body, altIsSource: true });
      content = this.pictureInText(view, inLink);
    }
    this.replacements.set(code, content);
  }

  finish(): Omit<PagePlan, "results"> {
    for (const { place, steps } of this.sequences) {
      this.replacements.set(place, [this.figures(steps)]);
    }
    return { replacements: this.replacements, problems: this.problems };
  }

  /** Removes a fence's embed, so that its picture shows only once. */
  private removeEmbed(nodes: EmbedNodes): void {
    const { parent, written } = nodes;
    if (fillsParagraph(nodes)) this.replacements.set(parent, []);
    else replaceEmbed(nodes, [], this.replacements);
    const next =
      parent.children[parent.children.findLastIndex((node) => written.includes(node)) + 1];
    if (next?.type === "break") this.replacements.set(next, []);
  }

  /** A step joins the previous step if only that step's embed, or nothing, is between them. */
  private addFigure({ code, siblings: [first, second] }: FenceNode, step: Step): void {
    const { replacements } = this;
    let sequence = this.sequences.at(-1);
    if (step.options.step && sequence?.next === code) replacements.set(code, []);
    else this.sequences.push((sequence = { place: code, steps: [] }));
    sequence.steps.push(step);
    const embedRemoved = first && replacements.get(first)?.length === 0;
    if (step.options.step) sequence.next = embedRemoved ? second : first;
  }

  private figures(steps: Step[]): RootContent {
    return figuresNode(steps, this.viewerDefaults, this.context);
  }

  /** Links cannot be nested, so a picture inside a link is never inline SVG. */
  private pictureInText(view: PictureView, inLink: boolean): RootContent[] {
    const picture = pictureNodes(inLink ? { ...view, inline: "never" } : view, this.context);
    return [...picture, ...labelNodes(view, "span")];
  }

  /** Records a diagram's problems, and returns its errors as text to show in the page. */
  record(problems: readonly Problem[]): string[] {
    const { locate } = this.host;
    const located = locate ? problems.map(locate) : problems;
    this.problems.push(...located);
    return located.filter(isError).map(describeProblem);
  }

  /** The fence's options override `embedded`, the values that were written in its embed. */
  private view(result: FenceResult, picture: Picture, embedded: FenceOptions): PictureView {
    const { options, alt, graphAlt, labels } = result;
    const isEnglish = graphAlt.listsNodes && alt === graphAlt.text;
    return {
      picture,
      labels,
      scale: scaleFor(labels),
      id: `dotpair-${this.noteHash}-${++this.count}`,
      alt:
        options.alt ??
        embedded.alt ??
        (isEnglish ? translatedAlt(alt, labels, this.context.words) : alt),
      caption: options.caption ?? embedded.caption,
      width: options.width ?? (options.height ? undefined : embedded.width),
      height: options.height,
      class: options.class,
      inline: options.inline ?? this.note.settings.inline,
    };
  }
}

function fillsParagraph({ parent, written, before, after }: EmbedNodes): boolean {
  return (
    parent.type === "paragraph" &&
    parent.children.length === written.length &&
    before.length + after.length === 0
  );
}

/** The alt text, width and caption that the author wrote in an embed. */
function writtenIn(
  { alt: label, title }: Image,
  spec: EmbedSpec | undefined,
  { path, bytes }: Picture,
): FenceOptions {
  const [, alt, width] = /^(.*?)(?:\|\s*(\d+)(?:x\d+)?\s*)?$/s.exec(label ?? "") ?? [];
  const caption = spec?.title ?? title;
  return {
    ...(alt && !spec?.replacesAlt && !isOurAlt(alt, path, bytes) && { alt }),
    ...(width && { width }),
    ...(caption && { caption }),
  };
}
