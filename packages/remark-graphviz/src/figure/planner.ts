import {
  describeProblem,
  GENERIC_ALT,
  isError,
  type FenceOptions,
  type FenceResult,
  type Note,
  type Picture,
  type Problem,
} from "@dotpair/core";
import type { FenceNode } from "@dotpair/core/markdown";
import { sha256 } from "@dotpair/core/text";
import type { Code, RootContent } from "mdast";
import { embedNodes, replaceEmbed } from "../page/embed.ts";
import type { PagePlan, Replacements } from "../page/plan.ts";
import type { DotImage } from "./dot-images.ts";
import { widthInLine, type CodeDiagram } from "./inline-code.ts";
import {
  blockNode,
  errorNode,
  pictureNode,
  pictureSize,
  sourceNodes,
  type View,
} from "./markup.ts";
import { figuresNode, type Step, type ViewerHost } from "./viewer.ts";

export interface FigureHost extends ViewerHost {
  /** Gives a problem the path and line that the author knows. */
  locate?: (problem: Problem) => Problem;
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
  private readonly replacements: Replacements = new Map();
  private readonly problems: Problem[] = [];
  /** Several notes may share a page, as in a blog's list, so ids carry a mark of their note. */
  private readonly mark: string;
  private count = 0;

  constructor(
    text: string,
    private readonly note: Note,
    private readonly host: FigureHost,
  ) {
    this.mark = sha256(`${note.path}\0${text}`).slice(0, 6);
  }

  addFence(result: FenceResult<FenceNode>): void {
    const { replacements } = this;
    const { fence, picture, options } = result;
    const { code, anchor } = fence;
    const errors = this.record(result.problems);
    if (!picture && errors.length === 0) {
      replacements.set(code, [dotCode(code, code.value)]);
      return;
    }
    const written = this.absorbEmbed(fence);
    if (!picture) {
      replacements.set(code, [blockNode([...errors.map(errorNode), dotCode(code, code.value)])]);
      return;
    }
    const view = this.view(result, picture, written);
    const mode = options.source ?? this.note.settings.source;
    const source = sourceNodes(dotCode(code, result.source.trimEnd()), mode);
    if (anchor === code) this.addFigure(fence, { view, options, source });
    else {
      // The author gave the picture a heading of its own.
      replacements.set(code, source.length > 0 ? [blockNode(source)] : []);
      replacements.set(anchor, [anchor, this.figures([{ view, options, source: [] }])]);
    }
  }

  addImage(result: FenceResult<DotImage>): void {
    const {
      fence: { node, place },
      picture,
      problems,
    } = result;
    // Unlike a fence, an image has no code to fall back on, so any problem is then an error.
    const errors = this.record(
      picture ? problems : problems.map((problem) => ({ ...problem, severity: "error" })),
    );
    const view = picture && this.view(result, picture, {});
    let content = errors.map(errorNode);
    if (place === "alone") {
      content = [view ? this.figures([{ view, options: {}, source: [] }]) : blockNode(content)];
    } else if (view) content = [this.inLine(view, place === "link")];
    this.replacements.set(node, content);
  }

  addCode(result: FenceResult<CodeDiagram>): void {
    const {
      fence: { code, inLink, body, line, column = 1 },
      picture,
    } = result;
    const errors = this.record(result.problems.map((problem) => ({ ...problem, line, column })));
    let content = [...errors.map(errorNode), { type: "inlineCode" as const, value: code.value }];
    if (picture) {
      const view = this.view(result, picture, { width: widthInLine(pictureSize(picture).width) });
      // So small a graph is best described by its own text.
      if (view.alt === GENERIC_ALT) view.alt = body;
      content = [this.inLine(view, inLink)];
    }
    this.replacements.set(code, content);
  }

  finish(): Omit<PagePlan, "results"> {
    for (const { place, steps } of this.sequences) {
      this.replacements.set(place, [this.figures(steps)]);
    }
    return { replacements: this.replacements, problems: this.problems };
  }

  /**
   * Takes out the embed of a fence that is paired already, so that its picture shows once.
   * Gives what a person wrote in that embed, as options.
   */
  private absorbEmbed({ paired }: FenceNode): FenceOptions {
    if (!paired) return {};
    const nodes = embedNodes(paired, this.note.settings.vault !== undefined);
    const next = paired.paragraph.children[nodes.written.length];
    if (!next && nodes.rest.length === 0) this.replacements.set(paired.paragraph, []);
    else replaceEmbed(nodes, [], this.replacements);
    if (next?.type === "break") this.replacements.set(next, []);

    const { alt: label, title } = nodes.image;
    const [, alt, width] = /^(.*?)(?:\|\s*(\d+)(?:x\d+)?\s*)?$/s.exec(label ?? "") ?? [];
    return { ...(alt && { alt }), ...(width && { width }), ...(title && { caption: title }) };
  }

  /** A step joins the step before it, if nothing but that one's embed stands between them. */
  private addFigure({ code, siblings: [first, second] }: FenceNode, step: Step): void {
    const { replacements } = this;
    let sequence = this.sequences.at(-1);
    if (step.options.step && sequence?.next === code) replacements.set(code, []);
    else this.sequences.push((sequence = { place: code, steps: [] }));
    sequence.steps.push(step);
    const absorbed = first && replacements.get(first)?.length === 0;
    if (step.options.step) sequence.next = absorbed ? second : first;
  }

  private figures(steps: Step[]): RootContent {
    return figuresNode(steps, this.note.settings.zoom, this.host);
  }

  /** A link cannot hold the links of an inline SVG. */
  private inLine(view: View, inLink: boolean): RootContent {
    return pictureNode(inLink ? { ...view, inline: "never" } : view, this.host.image);
  }

  /** Keeps a diagram's problems, and gives its errors as text for the page. */
  private record(problems: readonly Problem[]): string[] {
    const { locate } = this.host;
    const located = locate ? problems.map(locate) : problems;
    this.problems.push(...located);
    return located.filter(isError).map(describeProblem);
  }

  /** `written` is what the note's embed said. The fence wins over it. */
  private view({ options, alt }: FenceResult, picture: Picture, written: FenceOptions): View {
    return {
      picture,
      id: `dotpair-${this.mark}-${++this.count}`,
      alt: options.alt ?? written.alt ?? alt,
      caption: options.caption ?? written.caption,
      width: options.width ?? (options.height ? undefined : written.width),
      height: options.height,
      class: options.class,
      inline: options.inline ?? this.note.settings.inline,
    };
  }
}

/** Highlighters know the language by one name. */
function dotCode({ meta, data, position }: Code, value: string): Code {
  return { type: "code", lang: "dot", meta, value, data, position };
}
