import type { Graph } from "../dot/graph.ts";
import { normaliseDot } from "../dot/normalise.ts";
import { parseDot } from "../dot/parse.ts";
import type { FenceOptions } from "../options/options.ts";
import type { Settings } from "../options/settings.ts";
import type { Store } from "../ports.ts";
import { findingOf, isError, warning, type Finding, type Problem } from "../problem.ts";
import { offsetBefore, type Edit } from "../text/edit.ts";
import { LINE_END, lineStarts, pointAt } from "../text/lines.ts";
import { altOf, GENERIC_ALT } from "./alt.ts";
import { decodeLegacy } from "./charset.ts";
import { applyStyle, makeDiagram, type Diagram } from "./diagram.ts";
import { checkFenceOptions } from "./fence-options.ts";
import { infoOptions, languageOf } from "./info.ts";
import { InputReader } from "./inputs.ts";
import { takePreamble } from "./preamble.ts";
import { findSource } from "./source.ts";

/** More than this from one fence would bury the other fences' problems. */
const MOST_FINDINGS = 20;

export interface FenceText {
  /** The language and what follows it on the opening line. */
  info: string;
  body: string;
  /** Of the opening line, in the note. */
  line: number;
  /** One that is not runs to the end of its container, and is probably still being typed. */
  closed: boolean;
}

export interface NoteContext {
  /** The note's path from the root. */
  path: string;
  settings: Settings;
  store: Store;
  /** The note is in a code page, with one character for each byte. */
  legacy?: boolean;
  /** What those bytes are in, if that is known. */
  charset?: string;
}

/** What a fence asks for. */
export interface Reading {
  /** Absent when the fence is broken, or is to stay plain code. */
  diagram?: Diagram;
  /** The diagram's. It is large, so `storePicture` takes it away. */
  graph?: Graph | undefined;
  /** The fence's own options. */
  options: FenceOptions;
  /** The DOT as its author wrote it, without option lines; from the file, for `file=`. */
  source: string;
  alt: string;
  inputs: Pick<InputReader, "paths" | "found">;
  problems: Problem[];
  /** Places a finding whose offset is into the diagram's DOT. */
  place: (finding: Finding) => Problem;
}

export function isDiagramLanguage(info: string, { languages }: Settings): boolean {
  return languages.includes(languageOf(info) ?? "");
}

/** Reads a fence, and the files that it names, without drawing. Never rejects. */
export async function readFence(fence: FenceText, note: NoteContext): Promise<Reading> {
  const inputs = new InputReader(note.store, note.path);
  const reading: Reading = {
    options: {},
    source: "",
    alt: GENERIC_ALT,
    inputs: { paths: inputs.paths, found: inputs.found },
    problems: [],
    place: (finding) => problemAt(finding, note.path, fence.line, 1, fence.info),
  };
  if (!fence.closed) {
    const message = "this fence is never closed, so it gets no picture";
    return { ...reading, problems: [reading.place(warning("unclosed", message))] };
  }
  try {
    readOptions(fence, note, reading);
    if (reading.options.render === false) return { ...reading, problems: [] };
    if (!reading.problems.some(isError)) await readDot(fence, note, inputs, reading);
  } catch (error) {
    reading.problems.push(reading.place(findingOf(error, "internal")));
  }
  return reading;
}

function readOptions(fence: FenceText, note: NoteContext, reading: Reading): void {
  const decoded = (text: string): string =>
    note.legacy ? decodeLegacy(text, fence.body, note.charset) : text;
  const inInfo = infoOptions(decoded(fence.info));
  const lines = decoded(fence.body).split(LINE_END);
  const check = (written: typeof inInfo): ReturnType<typeof checkFenceOptions> =>
    checkFenceOptions(languageOf(fence.info), written, note.settings);

  // A fence that opts out may hold anything, an open "---" too.
  const ofInfo = check(inInfo);
  reading.options = ofInfo.options;
  if (reading.options.render === false) return;

  const preamble = takePreamble(lines);
  const { options, findings } =
    preamble.options.length > 0 ? check([...inInfo, ...preamble.options]) : ofInfo;
  reading.options = options;
  reading.source = preamble.source;
  reading.problems = findings.map((finding) => {
    const excerpt = lines[finding.line - 1] ?? fence.info;
    return problemAt(finding, note.path, fence.line + finding.line, 1, excerpt);
  });
}

async function readDot(
  fence: FenceText,
  note: NoteContext,
  inputs: InputReader,
  reading: Reading,
): Promise<void> {
  const { options, place: placeAtFence } = reading;
  const origin = await findSource(reading.source, options.file, inputs, {
    path: note.path,
    line: fence.line + 1,
  });
  const { dot, skippedLines } = normaliseDot(origin.text);
  reading.source = dot;

  const placeInSource = (finding: Finding): Problem => {
    if (finding.at === undefined || finding.at < 0) return placeAtFence(finding);
    const { line, column } = pointAt(lineStarts(dot), finding.at);
    const index = skippedLines + line - 1;
    const excerpt = origin.text.split(LINE_END)[index];
    return problemAt(finding, origin.path, origin.line + index, column, excerpt);
  };
  reading.place = placeInSource;
  const { graph, findings } = parseDot(dot);
  reading.problems.push(...findings.slice(0, MOST_FINDINGS).map(placeInSource));
  if (!graph) return;

  const settings = Object.assign({}, note.settings, options);
  const styled = applyStyle(dot, graph, settings);
  reading.place = beforeEdits(styled.edits, placeInSource);
  const made = await makeDiagram(dot, styled, settings, inputs);
  reading.diagram = made.diagram;
  reading.graph = styled.graph;
  reading.problems.push(...made.findings.slice(0, MOST_FINDINGS).map(reading.place));
  reading.alt = altOf(styled.graph, options);
}

/** Apart, so that what outlives the reading does not keep the parsed graph alive. */
function beforeEdits(edits: Edit[], place: Reading["place"]): Reading["place"] {
  return ({ at, ...finding }) =>
    place({ ...finding, at: at === undefined ? at : offsetBefore(edits, at) });
}

function problemAt(
  { severity, rule, message }: Finding,
  path: string,
  line: number,
  column: number,
  excerpt: string | undefined,
): Problem {
  // Messages quote values, which may be huge.
  const short = message.length > 500 ? `${message.slice(0, 300)}…${message.slice(-150)}` : message;
  return { severity, rule, message: short, path, line, column, excerpt };
}
