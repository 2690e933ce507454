import { join } from "node:path";
import type { Code, RootContent } from "mdast";
import { GENERIC_ALT } from "../../diagram/alt.ts";
import type { FenceNode } from "../../note/locate.ts";
import { placeInNote } from "../../note/place.ts";
import type { FenceOptions } from "../../options/options.ts";
import { describeProblem, isError, type Problem } from "../../problem.ts";
import { sha256 } from "../../text/sha256.ts";
import type { HostContext } from "../context.ts";
import type { Output } from "../output.ts";
import { widthInLine, type CodeDiagram } from "./inline-code.ts";
import { blockNode, errorNode, pictureNode, sourceNodes, type View } from "./markup.ts";
import { absorbEmbed } from "./paired.ts";
import type { Drawing, Picture } from "./picture.ts";
import type { Replacements } from "./replace.ts";
import type { DotImage } from "./subjects.ts";
import { figuresNode, type Step, type ViewerHost } from "./viewer.ts";

export interface PageHost extends ViewerHost {
  output: Output;
  /** Gives a problem the path and line that the author knows. */
  locate?: (problem: Problem) => Problem;
}

export interface Page {
  replacements: Replacements;
  problems: Problem[];
  /** Every file whose change, arrival or loss would change the page. */
  files: string[];
}

/** Figures that stand as one, in the place of a node. */
interface StepSequence {
  place: RootContent;
  steps: Step[];
  /** The block that would be its next step. */
  next?: RootContent | undefined;
}

/** Says what takes the place of each diagram that has been drawn. */
export class FigurePlanner {
  private readonly sequences: StepSequence[] = [];
  private readonly page: Page = { replacements: new Map(), problems: [], files: [] };
  /** Several notes may share a page, as in a blog's list, so ids carry a mark of their note. */
  private readonly mark: string;
  private count = 0;

  constructor(
    private readonly text: string,
    private readonly context: HostContext,
    private readonly host: PageHost,
  ) {
    this.mark = sha256(`${context.path}\0${text}`).slice(0, 6);
  }

  addFence(fence: FenceNode, drawing: Drawing): void {
    const { replacements } = this.page;
    const { code, anchor } = fence;
    const { picture, options } = drawing;
    const errors = this.record(
      drawing,
      placeInNote(drawing.problems, this.text, this.context.path),
    );
    if (!picture && errors.length === 0) {
      replacements.set(code, [dotCode(code, code.value)]);
      return;
    }
    const written = absorbEmbed(fence, this.context, replacements);
    if (!picture) {
      replacements.set(code, [blockNode([...errors.map(errorNode), dotCode(code, code.value)])]);
      return;
    }
    const view = this.view(drawing, picture, written);
    const mode = options.source ?? this.context.settings.source;
    const source = sourceNodes(dotCode(code, drawing.source.trimEnd()), mode);
    if (anchor === code) this.addFigure(fence, { view, options, source });
    else {
      // The author gave the picture a heading of its own.
      replacements.set(code, source.length > 0 ? [blockNode(source)] : []);
      replacements.set(anchor, [anchor, this.figures([{ view, options, source: [] }])]);
    }
  }

  addImage({ node, place, column }: DotImage, drawing: Drawing): void {
    const { picture } = drawing;
    const problems = drawing.problems.map((problem) => ({
      ...problem,
      ...(problem.path === this.context.path && { column, excerpt: undefined }),
      // Unlike a fence, an image has no code to fall back on.
      ...(!picture && { severity: "error" as const }),
    }));
    const errors = this.record(drawing, problems);
    const view = picture && this.view(drawing, picture, {});
    let content = errors.map(errorNode);
    if (place === "alone") {
      content = [view ? this.figures([{ view, options: {}, source: [] }]) : blockNode(content)];
    } else if (view) content = [this.inLine(view, place === "link")];
    this.page.replacements.set(node, content);
  }

  addCode({ code, inLink, fence }: CodeDiagram, drawing: Drawing): void {
    const { picture } = drawing;
    const place = { line: fence.line, column: code.position?.start.column ?? 1 };
    const problems = drawing.problems.map((problem) => ({ ...problem, ...place }));
    const errors = this.record(drawing, problems);
    let content = [...errors.map(errorNode), { type: "inlineCode" as const, value: code.value }];
    if (picture) {
      const view = this.view(drawing, picture, { width: widthInLine(picture.size.width) });
      // So small a graph is best described by its own text.
      if (view.alt === GENERIC_ALT) view.alt = fence.body;
      content = [this.inLine(view, inLink)];
    }
    this.page.replacements.set(code, content);
  }

  finish(): Page {
    for (const { place, steps } of this.sequences) {
      this.page.replacements.set(place, [this.figures(steps)]);
    }
    return this.page;
  }

  /** A step joins the step before it, if nothing but that one's embed stands between them. */
  private addFigure({ code, siblings: [first, second] }: FenceNode, step: Step): void {
    const { replacements } = this.page;
    let sequence = this.sequences.at(-1);
    if (step.options.step && sequence?.next === code) replacements.set(code, []);
    else this.sequences.push((sequence = { place: code, steps: [] }));
    sequence.steps.push(step);
    const absorbed = first && replacements.get(first)?.length === 0;
    if (step.options.step) sequence.next = absorbed ? second : first;
  }

  private figures(steps: Step[]): RootContent {
    return figuresNode(steps, this.context.settings.zoom, this.host);
  }

  /** A link cannot hold the links of an inline SVG. */
  private inLine(view: View, inLink: boolean): RootContent {
    return pictureNode(inLink ? { ...view, inline: "never" } : view, this.host.image);
  }

  /** Notes what a drawing needs and what is wrong with it. Gives the errors, in words. */
  private record({ inputs, picture }: Drawing, problems: Problem[]): string[] {
    const { output, locate } = this.host;
    const located = locate ? problems.map(locate) : problems;
    this.page.problems.push(...located);
    for (const path of inputs.paths) this.page.files.push(join(this.context.store.folder, path));
    if (picture) this.page.files.push(join(output.store.folder, picture.path));
    return located.filter(isError).map(describeProblem);
  }

  /** `written` is what the note's embed said. The fence wins over it. */
  private view({ options, alt }: Drawing, picture: Picture, written: FenceOptions): View {
    return {
      picture,
      id: `dotpair-${this.mark}-${++this.count}`,
      alt: options.alt ?? written.alt ?? alt,
      caption: options.caption ?? written.caption,
      width: options.width ?? (options.height ? undefined : written.width),
      height: options.height,
      class: options.class,
      inline: options.inline ?? this.context.settings.inline,
    };
  }
}

/** Highlighters know the language by one name. */
function dotCode({ meta, data, position }: Code, value: string): Code {
  return { type: "code", lang: "dot", meta, value, data, position };
}
