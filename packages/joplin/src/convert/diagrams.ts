import {
  pairNote,
  readOnly,
  type Note,
  type PairedFence,
  type Pairing,
  type Ports,
  type Store,
} from "@dotpair/core";
import { spanOf, type Link } from "@dotpair/core/markdown";
import {
  basename,
  decode,
  FENCE_MARK,
  lineEnd,
  lineEndAt,
  lineStart,
  lineStarts,
  newlineAt,
  prefixBefore,
  type Edit,
} from "@dotpair/core/text";
import { linesBelow, nodesOf, type ParsedNote, type Rewrite } from "./parsed.ts";

/** Pairs a note in memory. Its edits also put the DOT of each `file=` into its fence. */
export async function pairForJoplin(text: string, note: Note, ports: Ports): Promise<Pairing> {
  // A stored picture is read as an input is, so that no link leads out of the root.
  const read = ports.store.read.bind(ports.store);
  const store = readOnly({ read, get: read, otherPaths: ports.store.otherPaths });
  // Markdown links are used, because a wikilink has no room for a caption.
  const settings = { ...note.settings, links: "markdown" as const };
  const options = { copyPath: note.path, forApp: true };
  const pairing = await pairNote(text, { ...note, settings }, { ...ports, store }, options);
  const included = pairing.results.map((result) => includeEdits(text, result, store));
  return { ...pairing, edits: [...(await Promise.all(included)).flat(), ...pairing.edits] };
}

async function includeEdits(text: string, result: PairedFence, store: Store): Promise<Edit[]> {
  const { options, inputs, fence } = result;
  // The DOT file is read before the images that it names.
  const [path] = inputs.found.values();
  const bytes = !options.file || path === undefined ? undefined : await store.read(path);
  if (!bytes) return [];
  const decoded = decode(bytes);
  const dot = decoded.encoding === "legacy" ? result.source : decoded.text;

  const { start, end } = fence;
  const closing = lineStart(text, end);
  const starts = lineStarts(dot).filter((offset) => offset < dot.length);
  const lines = starts.map((offset, index) => fence.prefix + dot.slice(offset, starts[index + 1]));
  const last = /[\r\n]$/.test(dot) ? "" : lineEndAt(text, lineEnd(text, start));

  // The fence's marker must be longer than any run of the same character in the DOT.
  const sign = FENCE_MARK.exec(text.slice(start, end))?.[0][0] ?? "`";
  const runs = dot.match(new RegExp(`${sign}{3,}`, "g")) ?? [];
  const more = sign.repeat(runs.reduce((most, run) => Math.max(most, run.length), 0));
  const [open, close] = [text.indexOf(sign, start), text.indexOf(sign, closing)];
  return [
    { start: open, end: open, text: more },
    { start: closing, end: closing, text: lines.join("") + last },
    { start: close, end: close, text: more },
  ];
}

/** Finds each fence's embed among the links of the paired text, to which `later` edits were applied. */
export function embedsOf(pairing: Pairing, later: Edit[], links: Link[]): Map<Link, PairedFence> {
  const embeds = new Map<Link, PairedFence>();
  for (const result of pairing.results) {
    const { picture, fence } = result;
    if (picture === undefined) continue;
    const place = fence.embed?.start ?? fence.anchor;
    const anchor = offsetAfter(later, offsetAfter(pairing.edits, place));
    const link = links.find(({ start }) => start >= anchor);
    // A link around the embed may lead to the picture too.
    const around = fence.embed?.link?.target && links.findLast(({ start }) => start < anchor);
    for (const own of [link, around]) {
      if (own && basename(own.path) === picture.diagram.name) embeds.set(own, result);
    }
  }
  return embeds;
}

/** Folds each fence that has a picture into `<details>`, unless its author has done so. */
export function foldRewrites(pairing: Pairing, later: Edit[], note: ParsedNote): Rewrite[] {
  const [{ results, edits }, { text, tree }] = [pairing, note];
  const blocks = nodesOf(tree, "code").map(spanOf);
  const tags = nodesOf(tree, "html");
  return results.flatMap(({ picture, fence }) => {
    const at = offsetAfter(later, offsetAfter(edits, fence.start));
    const block = blocks.find(({ end }) => end > at);
    if (!picture || !block) return [];
    const { start, end } = block;
    const above = tags.map((tag) => (spanOf(tag).start < start ? tag.value : "")).join("");
    if (above.split(/<details\b/i).length > above.split(/<\/details\b/i).length) return [];
    // Only a blank line ends a block of HTML.
    const newLine = newlineAt(text, start) + prefixBefore(text, start);
    const blank = newLine.replace(/[ \t]+$/, "");
    const [next] = linesBelow(text, { start, end: lineEnd(text, end) + 1 }).slice(-1);
    const gap = next && text.slice(next.start, next.end).trim() ? blank : "";
    return [
      { start, end: start, parts: [`<details><summary>DOT source</summary>${blank}${newLine}`] },
      { start: end, end, parts: [`${newLine}</details>${gap}`] },
    ];
  });
}

function offsetAfter(edits: readonly Edit[], offset: number): number {
  return edits
    .filter(({ start }) => start < offset)
    .reduce((at, { start, end, text }) => at + text.length - (end - start), offset);
}
