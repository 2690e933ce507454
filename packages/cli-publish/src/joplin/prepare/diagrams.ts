import type { Link } from "@core/note/links.ts";
import { spanOf } from "@core/note/span.ts";
import type { Context, Pairing } from "@core/pair.ts";
import { naturalSize } from "@core/picture/size.ts";
import type { Store } from "@core/ports.ts";
import { applyEdits, type Edit } from "@core/text/edit.ts";
import { decode } from "@core/text/encoding.ts";
import { lineEnd, lineEndAt, lineStart, lineStarts } from "@core/text/lines.ts";
import { basename } from "@core/text/path.ts";
import { parseNote } from "@core/note/tree.ts";
import type { Crew } from "../../threads/crew.ts";
import type { ResolvedLink } from "./links.ts";
import { nodesOf } from "./nodes.ts";

type Outcome = Pairing["outcomes"][number];

/** Pictures by their names. It outlives a pass of --watch, which then draws only what is new. */
export class Pictures {
  private current = new Map<string, Uint8Array>();
  private earlier = new Map<string, Uint8Array>();

  /** Forgets those that the last pass did not use. */
  startPass(): void {
    [this.earlier, this.current] = [this.current, new Map<string, Uint8Array>()];
  }

  get(path: string): Uint8Array | undefined {
    return this.current.get(basename(path));
  }

  /** A store that finds pictures here or in a root, and writes none there. */
  over(root: Store): Store {
    const keep = (path: string, bytes: Uint8Array | undefined): boolean => {
      if (!bytes?.length) return false;
      this.current.set(basename(path), bytes);
      return true;
    };
    return {
      has: async (path) =>
        keep(path, this.get(path) ?? this.earlier.get(basename(path))) ||
        keep(path, await root.read(path).catch(() => undefined)),
      read: async (path) => this.get(path) ?? (await root.read(path)),
      put: (path, bytes) => Promise.resolve(void keep(path, bytes)),
    };
  }
}

export interface Paired extends Pairing {
  /** With all edits applied. */
  text: string;
}

/** Pairs a note in memory, and puts the DOT of each `file=` into its fence. */
export async function pairForJoplin(
  text: string,
  context: Context,
  pictures: Pictures,
  crew: Crew,
): Promise<Paired> {
  const pairing = await crew.run("pairNote", text, context, {
    ...context,
    // A wikilink has no room for a caption.
    settings: { ...context.settings, links: "markdown" },
    store: pictures.over(context.store),
  });
  const included = await Promise.all(
    pairing.outcomes.map((outcome) => includeEdits(text, outcome, context)),
  );
  const edits = [...included.flat(), ...pairing.edits];
  return { ...pairing, edits, text: applyEdits(text, edits) };
}

async function includeEdits(text: string, outcome: Outcome, context: Context): Promise<Edit[]> {
  const { options, inputs, fence } = outcome;
  const path = inputs.found.get(options.file?.replaceAll("\\", "/") ?? "");
  const bytes = path === undefined ? undefined : await context.store.read(path);
  if (!bytes) return [];
  const decoded = decode(bytes);
  const dot = decoded.encoding === "legacy" ? outcome.source : decoded.text;

  const code = nodesOf(parseNote(text, context), "code").find(
    ({ position }) => position?.start.line === fence.line,
  );
  if (!code) return [];
  const { start, end } = spanOf(code);
  const closing = lineStart(text, end);
  const starts = lineStarts(dot).filter((offset) => offset < dot.length);
  const lines = starts.map((offset, index) => fence.prefix + dot.slice(offset, starts[index + 1]));
  const last = /[\r\n]$/.test(dot) ? "" : lineEndAt(text, lineEnd(text, start));

  // The fence must be longer than any run of its sign in the DOT.
  const sign = /[`~]/.exec(text.slice(start, end))?.[0] ?? "`";
  const runs = dot.match(new RegExp(`${sign}{3,}`, "g")) ?? [];
  const more = sign.repeat(runs.reduce((most, run) => Math.max(most, run.length), 0));
  const [open, close] = [text.indexOf(sign, start), text.indexOf(sign, closing)];
  return [
    { start: open, end: open, text: more },
    { start: closing, end: closing, text: lines.join("") + last },
    { start: close, end: close, text: more },
  ];
}

/** Finds each fence's embed among the links of the paired text. */
export function embedsOf({ outcomes, edits }: Paired, links: Link[]): Map<Link, Outcome> {
  const embeds = new Map<Link, Outcome>();
  for (const outcome of outcomes) {
    const { picture, fence } = outcome;
    if (picture === undefined) continue;
    const anchor = edits
      .filter(({ start }) => start < fence.anchor)
      .reduce((at, { start, end, text }) => at + text.length - (end - start), fence.anchor);
    const link = links.find(({ start }) => start >= anchor);
    if (link && basename(link.path) === basename(picture)) embeds.set(link, outcome);
  }
  return embeds;
}

export function sizesOf({ options, picture }: Outcome, bytes: Uint8Array): ResolvedLink["sizes"] {
  // A dense PNG would show at twice its size.
  const width = picture?.endsWith(".png") ? naturalSize(bytes)?.width.toString() : undefined;
  return { asked: { width: options.width, height: options.height }, natural: { width } };
}
