import type { Graph } from "../dot/graph.ts";
import { normaliseDot } from "../dot/normalise.ts";
import { parseDot } from "../dot/parse.ts";
import { FORMATS, type Diagram, type Format } from "../model/diagram.ts";
import type { Store } from "../model/ports.ts";
import { findingOf, isError, warning, type Finding, type Problem } from "../model/problem.ts";
import type { Note } from "../options/note.ts";
import type { FenceOptions } from "../options/options.ts";
import type { Settings } from "../options/settings.ts";
import { offsetBefore, type Edit } from "../text/edit.ts";
import { startOf } from "../text/format.ts";
import { LINE_END, lineStarts, pointAt } from "../text/lines.ts";
import { decodeLegacy } from "./charset.ts";
import { altOf, GENERIC_ALT, type GraphAlt } from "./describe.ts";
import { readFenceOptions, readIncluded } from "./fence-options.ts";
import { languageOf } from "./info.ts";
import { InputReader, type Inputs } from "./inputs.ts";
import { applyStyle, makeDiagram } from "./make.ts";
import { findSource, type DotSource } from "./source.ts";

/** More problems than this from one fence would hide those of the other fences. */
export const MAX_FINDINGS = 20;

/** A fence as its author wrote it. */
export interface FenceText {
  /** The language, and what follows it on the opening line. */
  readonly info: string;
  readonly body: string;
  /** The number of the opening line in the note. */
  readonly line: number;
  /** An unclosed fence runs to the end of its container, and is probably still being typed. */
  readonly closed: boolean;
  /** Set for a diagram in inline code. All of its problems are reported at this column. */
  readonly column?: number;
  /** What is wrong around the fence. With an error here, the fence is not read. */
  readonly problems?: Problem[];
}

/** The result of reading a fence, whether or not it can be drawn. */
export interface Reading {
  /** The fence's own options. */
  readonly options: FenceOptions;
  /** The DOT as its author wrote it, without option lines. For `file=` it is the file's text. */
  readonly source: string;
  /** How many lines of options, or blank ones, stand before `source` in the fence or the file. */
  readonly skippedLines: number;
  /** The fence's `alt`, `caption` or `title`, or else the text of `graphAlt`. */
  readonly alt: string;
  readonly graphAlt: GraphAlt;
  readonly inputs: Inputs;
  readonly problems: readonly Problem[];
}

/** A fence that can be drawn. */
interface Drawable {
  readonly diagram: Diagram;
  readonly graph: Graph;
  readonly place: Placer;
}

export interface ReadOptions {
  /** The formats that the host can show. A diagram in any other format is drawn in the first. */
  formats?: readonly Format[] | undefined;
  /** The true encoding of a `legacy` note, if it is known. */
  charset?: string | undefined;
}

/** Gives a finding its place in the note, or in an included file. */
type Placer = (finding: Finding) => Problem;

export function isDiagramLanguage(info: string, { languages }: Settings): boolean {
  return languages.includes(languageOf(info, languages) ?? "");
}

/** Reads a fence and the files that it names, without drawing. Never rejects. */
export async function readDiagram(
  fence: FenceText,
  note: Note,
  store: Store,
  { formats = FORMATS, charset }: ReadOptions = {},
): Promise<Reading & Partial<Drawable>> {
  const inputs = new InputReader(store, note);
  const problems: Problem[] = [];
  const onLine =
    (line: number, excerpt: string): Placer =>
    (finding) =>
      problemAt(finding, { path: note.path, line: fence.line + line, column: 1, excerpt });
  // These variables are refined step by step, because an error may end reading at any step.
  let place = onLine(0, fence.info);
  let options: FenceOptions = {};
  let source = "";
  let skippedLines = 0;
  const report = (findings: Finding[]): void => {
    problems.push(...findings.slice(0, MAX_FINDINGS).map(place));
  };
  const reading = (): Reading => ({
    options,
    source,
    skippedLines,
    alt: GENERIC_ALT,
    graphAlt: { text: GENERIC_ALT, listsNodes: true },
    inputs,
    problems,
  });

  const around = fence.problems ?? [];
  if (!fence.closed) {
    problems.push(...around);
    report([warning("unclosed", "this fence is never closed, so it gets no picture")]);
    return reading();
  }
  try {
    const decoded = (text: string): string =>
      note.encoding === "legacy" ? decodeLegacy(text, fence.body, charset) : text;
    const lines = decoded(fence.body).split(LINE_END);
    const written = readFenceOptions(decoded(fence.info), lines, note.settings);
    ({ options, source } = written);
    if (options.render === false) return reading();
    problems.push(...around);
    for (const finding of written.findings) {
      problems.push(onLine(finding.line, lines[finding.line - 1] ?? fence.info)(finding));
    }
    if (problems.some(isError)) return reading();

    const inNote = { path: note.path, line: fence.line + 1 };
    const origin = await findSource(source, options.file, inputs, inNote);
    const settings = Object.assign({}, note.settings, options);
    const included = options.file === undefined ? undefined : readIncluded(origin.text, settings);
    for (const { line, ...finding } of included?.findings ?? []) {
      const excerpt = origin.text.split(LINE_END)[line - 1];
      problems.push(problemAt(finding, { path: origin.path, line, column: 1, excerpt }));
    }
    ({ dot: source, skippedLines } = normaliseDot(included?.dot ?? origin.text));
    place = inSource(origin, source, skippedLines, place);
    const { graph, findings } = parseDot(source);
    report(findings);
    if (!graph) return reading();

    if (!formats.includes(settings.format)) settings.format = formats[0] ?? "svg";
    const styled = applyStyle(source, graph, settings);
    place = beforeEdits(styled.edits, place);
    const { diagram, findings: mistakes } = await makeDiagram(source, styled, settings, inputs);
    report(mistakes);
    const graphAlt = altOf(styled.graph, diagram.math);
    return {
      ...reading(),
      alt: options.alt ?? options.caption ?? options.title ?? graphAlt.text,
      graphAlt,
      diagram,
      graph: styled.graph,
      place,
    };
  } catch (error) {
    report([findingOf(error, "internal")]);
    return reading();
  }
}

/** Places findings whose offsets are into the normalised DOT. */
function inSource(origin: DotSource, dot: string, skippedLines: number, atFence: Placer): Placer {
  return (finding) => {
    if (finding.at === undefined || finding.at < 0) return atFence(finding);
    const { line, column } = pointAt(lineStarts(dot), finding.at);
    const index = skippedLines + line - 1;
    const excerpt = origin.text.split(LINE_END)[index];
    return problemAt(finding, { path: origin.path, line: origin.line + index, column, excerpt });
  };
}

/** Places findings whose offsets are into the DOT after the style was written into it. */
function beforeEdits(edits: Edit[], place: Placer): Placer {
  return ({ at, ...finding }) =>
    place({ ...finding, at: at === undefined ? at : offsetBefore(edits, at) });
}

function problemAt(
  { severity, rule, message }: Finding,
  place: Omit<Problem, keyof Finding>,
): Problem {
  // Messages quote values, which may be huge.
  const short =
    message.length > 500
      ? `${startOf(message, 300)}…${message.slice(-150).replace(/^\p{Cs}/u, "")}`
      : message;
  return { severity, rule, message: short, ...place };
}
