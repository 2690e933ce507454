import type { Graph } from "../dot/graph.ts";
import { lex, normaliseDot } from "../dot/lex.ts";
import { edited, graphOf } from "../dot/parse.ts";
import { FORMATS, type Diagram, type Format } from "../model/diagram.ts";
import { checkSize, LIMITS } from "../model/limits.ts";
import type { Store } from "../model/ports.ts";
import {
  findingOf,
  isError,
  Refusal,
  warning,
  type Finding,
  type Problem,
} from "../model/problem.ts";
import type { Note } from "../note/note.ts";
import type { FenceOptions } from "../options/schema.ts";
import type { Settings } from "../options/settings.ts";
import { isClean } from "../options/themes.ts";
import { offsetBefore } from "../text/edit.ts";
import { utf8Length } from "../text/encoding.ts";
import { startOf } from "../text/format.ts";
import { LINE_END, lineStarts, pointAt } from "../text/lines.ts";
import { decodeLegacy } from "./charset.ts";
import { altOf, GENERIC_ALT, shownLabels, type GraphAlt, type ShownLabel } from "./describe.ts";
import { readFenceOptions, readIncluded } from "./fence-options.ts";
import { languageOf } from "./info.ts";
import { iconReferences, InputReader } from "./inputs.ts";
import { lint, tredFindings } from "./lint/lint.ts";
import { pictureName } from "./name.ts";
import { legendDot } from "./style/legend.ts";
import { defaultPaintsOf, hasKeys, styleEdits, styleOf, type Style } from "./style/style.ts";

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
  /** What the picture shows. It is empty without the option `listsLabels`. */
  readonly labels: ShownLabel[];
  readonly inputs: Pick<InputReader, "paths" | "found">;
  readonly problems: readonly Problem[];
}

/** A fence is `skipped` if it is to stay plain code, and `failed` if it has an error. */
type Outcome =
  | { status: "skipped" | "failed"; reading: Reading; diagram?: undefined }
  | { status: "ready"; reading: Reading; diagram: Diagram; place: Placer };

export interface ReadOptions {
  /** The formats that the host can show. A diagram in any other format is drawn in the first. */
  formats?: readonly Format[] | undefined;
  /** The true encoding of a `legacy` note, if it is known. */
  charset?: string | undefined;
  listsLabels?: boolean;
}

/** Gives a finding its place in the note, or in an included file. */
type Placer = (finding: Finding) => Problem;

const UNREAD = {
  options: {},
  source: "",
  skippedLines: 0,
  alt: GENERIC_ALT,
  graphAlt: { text: GENERIC_ALT, listsNodes: true },
  labels: [],
};

export function isDiagramLanguage(info: string, { languages }: Settings): boolean {
  return languages.includes(languageOf(info, languages) ?? "");
}

/** Reads a fence and the files that it names, without drawing. Never rejects. */
export async function readDiagram(
  fence: FenceText,
  note: Note,
  store: Store,
  { formats = FORMATS, charset, listsLabels }: ReadOptions = {},
): Promise<Outcome> {
  const inputs = new InputReader(store, note);
  const problems: Problem[] = [];
  // These two are refined step by step, because an error may end reading at any step.
  let reading: Reading = { ...UNREAD, inputs, problems };
  let place = placeAt(note.path, fence.line, fence.info);
  const report = (findings: Finding[]): void => {
    problems.push(...findings.slice(0, MAX_FINDINGS).map(place));
  };
  const stop = (): Outcome => ({ status: problems.some(isError) ? "failed" : "skipped", reading });

  if (!fence.closed) {
    problems.push(...(fence.problems ?? []));
    report([warning("unclosed", "this fence is never closed, so it gets no picture")]);
    return stop();
  }
  try {
    const decoded = (text: string): string =>
      note.encoding === "legacy" ? decodeLegacy(text, fence.body, charset) : text;
    const lines = decoded(fence.body).split(LINE_END);
    const written = readFenceOptions(decoded(fence.info), lines, note.settings);
    const { options, source } = written;
    reading = { ...reading, options, source };
    if (options.render === false) return stop();
    problems.push(...(fence.problems ?? []));
    for (const { line, ...finding } of written.findings)
      problems.push(placeAt(note.path, fence.line + line, lines[line - 1] ?? fence.info)(finding));
    if (problems.some(isError)) return stop();

    checkSize("the DOT", utf8Length(source), LIMITS.dotBytes);
    const settings = Object.assign({}, note.settings, options);
    let origin = { text: source, path: note.path, line: fence.line + 1 };
    let unnormalised = source;
    if (options.file !== undefined) {
      if (lex(source).length > 1)
        throw new Refusal("option", "the fence has both file= and DOT of its own; keep one");
      const { path, text } = await inputs.include(options.file);
      const included = readIncluded(text, settings);
      for (const { line, ...finding } of included.findings)
        problems.push(placeAt(path, line, text.split(LINE_END)[line - 1])(finding));
      [origin, unnormalised] = [{ text, path, line: 1 }, included.dot];
    }
    const { dot, skippedLines } = normaliseDot(unnormalised);
    reading = { ...reading, source: dot, skippedLines };
    const atFence = place;
    const inDot: Placer = (finding) => {
      if (finding.at === undefined || finding.at < 0) return atFence(finding);
      const { line, column } = pointAt(lineStarts(dot), finding.at);
      const index = skippedLines + line - 1;
      const excerpt = origin.text.split(LINE_END)[index];
      return placeAt(origin.path, origin.line + index, excerpt, column)(finding);
    };
    place = inDot;
    const graph = graphOf(dot);
    report(graph.warnings);

    if (!formats.includes(settings.format)) settings.format = formats[0] ?? "svg";
    const style = styleOf(graph, settings);
    const edits = styleEdits(graph, style);
    // From here on, offsets are into the DOT with the style written in.
    place = ({ at, ...rest }) =>
      inDot({ ...rest, at: at === undefined ? at : offsetBefore(edits, at) });
    const styled = edited(graph, edits);
    const made = await makeDiagram(graph, styled, style, settings, inputs);
    const { diagram, graphAlt } = made;
    report(made.warnings);
    const alt = options.alt ?? options.caption ?? options.title ?? graphAlt.text;
    const labels = listsLabels ? shownLabels(styled, diagram.math) : [];
    return { status: "ready", reading: { ...reading, alt, graphAlt, labels }, diagram, place };
  } catch (error) {
    report([findingOf(error, "internal")]);
    return stop();
  }
}

function placeAt(path: string, line: number, excerpt: string | undefined, column = 1): Placer {
  return ({ severity, rule, message }) => {
    // Messages quote values, which may be huge.
    if (message.length > 500)
      message = `${startOf(message, 300)}…${message.slice(-150).replace(/^\p{Cs}/u, "")}`;
    return { severity, rule, message, path, line, column, excerpt };
  };
}

/** `graph` is the `written` one with the style edited in. Offsets in warnings are into its DOT. */
async function makeDiagram(
  written: Graph,
  graph: Graph,
  style: Style,
  settings: Settings & Pick<FenceOptions, "legend">,
  inputs: InputReader,
): Promise<{ diagram: Diagram; graphAlt: GraphAlt; warnings: Finding[] }> {
  const { engine, format, scale, math, wrapLabels, tred, unflatten } = settings;
  const defaultScheme = format === "svg" ? "auto" : "light";
  const colorScheme = settings.colorScheme === "auto" ? defaultScheme : settings.colorScheme;
  const appLinks = settings.vault !== undefined;
  const warnings = lint(graph, settings, appLinks);
  const legend = settings.legend && hasKeys(style.roles) ? legendDot(graph, style) : undefined;
  if (settings.legend && !legend) {
    warnings.push(warning("legend", "no legend, since no class names a role of the theme"));
  }
  if (tred) warnings.push(...tredFindings(graph));
  const references = [
    ...iconReferences(graph),
    ...(legend ? iconReferences(graphOf(legend)).map((found) => ({ ...found, start: -1 })) : []),
  ];
  const icons = await inputs.icons(references, graph.root.get("imagepath")?.text);

  // These defaults are part of the stored format, so they must not follow `DEFAULT_SETTINGS`.
  const hashed = {
    ...(engine !== "dot" && { engine }),
    ...(format === "png" && scale !== 2 && { scale }),
    ...(colorScheme !== defaultScheme && { colorScheme }),
    ...Object.fromEntries(Object.entries(style).filter(([, set]) => hasKeys(set as object))),
    ...(legend && { legend: true }),
    ...(math && { math }),
    ...(wrapLabels > 0 && { wrapLabels }),
    ...(tred && { tred }),
    ...(unflatten && { unflatten }),
  };
  const files = Array.from(icons.values(), ({ bytes }) => bytes);
  const name = pictureName(written.dot, hashed, files, format);
  // With `dpi`, the engine has already turned points into pixels.
  const dpi = graph.root.get("dpi") ?? graph.root.get("resolution");
  const density = parseFloat(dpi?.text ?? "") > 0 ? scale * (72 / 96) : scale;
  const defaultPaints = defaultPaintsOf(written, style);
  const graphAlt = altOf(graph, math);
  const texts = { source: written.dot, dot: graph.dot, title: graphAlt.text, legend };
  const layout = { engine, tred, unflatten, math, wrapLabels, cleanTheme: isClean(style) };
  const look = { format, scale: density, colorScheme, defaultPaints, icons, appLinks } as const;
  return { diagram: { name, ...texts, ...layout, ...look }, graphAlt, warnings };
}
