import { destinationPosition, escapeText, spanOf, type Link } from "@dotpair/core/markdown";
import {
  decodePath,
  escapeXml,
  isRemote,
  unescapeText,
  wikilinksIn,
  type Span,
} from "@dotpair/core/text";
import { definitions } from "mdast-util-definitions";
import { findHeadingId, type Heading } from "./headings.ts";
import * as markup from "./markup.ts";
import { isSized, sizeInBraces, splitSize, type CssSize, type LinkTarget } from "./markup.ts";
import { nodesOf, type NodeOf, type ParsedNote, type Rewrite } from "./parsed.ts";

/** `leadsTo` is undefined if the link cannot be resolved. */
export interface ResolvedLink extends Link {
  leadsTo: LinkTarget | undefined;
  /** The headings of the note that it leads to, if it has an anchor. */
  headings?: Heading[] | undefined;
  /** Only a fence's embed has sizes: the one that the fence asks for, and the picture's own. */
  sizes?: { asked: CssSize; natural: CssSize } | undefined;
}

interface LinkedNote extends ParsedNote {
  links: ResolvedLink[];
  /** The note's own headings. */
  headings: Heading[];
}

type LinkNode = NodeOf<"link" | "image" | "linkReference" | "imageReference">;
type DestinationNode = NodeOf<"link" | "image" | "definition">;

/** Turns a note's links of every syntax into Joplin's. */
export function linkRewrites(note: LinkedNote): Rewrite[] {
  const { text, links } = note;
  return [
    ...links.flatMap((link): Rewrite[] => {
      const { leadsTo: target, syntax } = link;
      if (!target) {
        const written = text.slice(link.target.start, link.target.end);
        if (syntax === "wiki") return [];
        return [{ ...link.target, parts: [{ kind: "unresolved", written, path: link.path }] }];
      }
      if (syntax === "wiki") return [wikilink(text, link, target)];
      if (syntax === "html") return tag(text, link, target);
      // Joplin does not follow references, so each use of a definition gets the destination.
      return syntax === "definition" ? [{ start: link.start, end: link.end, parts: [] }] : [];
    }),
    ...markdownRewrites(note),
    ...ownHeadingLinks(note),
  ];
}

function markdownRewrites(note: LinkedNote): Rewrite[] {
  const byStart = new Map(
    note.links.flatMap((link) => (link.syntax === "wiki" ? [] : [[link.start, link]])),
  );
  const definitionOf = definitions(note.tree);
  return nodesOf(note.tree, "link", "image", "linkReference", "imageReference").flatMap((use) => {
    const definition = "url" in use ? use : definitionOf(use.identifier);
    if (!definition) return [];
    return markdownLink(note, use, definition, byStart.get(spanOf(definition).start));
  });
}

function markdownLink(
  { text, inVault, headings }: LinkedNote,
  use: LinkNode,
  definition: DestinationNode,
  link: ResolvedLink | undefined,
): Rewrite[] {
  const span = spanOf(use);
  const { url, title } = definition;
  const anchor = decodePath(/#(.*)/s.exec(url)?.[1] ?? "");
  const target = link?.leadsTo;
  const isWithinNote = url.startsWith("#");
  // Obsidian writes a heading's text where others write its anchor.
  const namesHeading = (inVault || /\s/.test(anchor)) && (target ? "note" in target : isWithinNote);
  const fragment =
    findHeadingId(isWithinNote ? headings : (link?.headings ?? []), anchor) ??
    (namesHeading ? markup.guessedAnchor(anchor) : anchor);
  const to = target && markup.destinationOf(target, fragment);

  if (use.type === "image" || use.type === "imageReference") {
    const written = use.alt ?? "";
    // Outside a vault, digits alone are an alt text.
    const { label: alt, size } =
      inVault || written.includes("|") ? splitSize(written) : { label: written, size: {} };
    const braces = sizeInBraces(text, span.end);
    const whole = { ...span, end: braces?.end ?? span.end };
    if (to && !markup.isImage(target))
      return [{ ...whole, parts: markup.inlineLink(alt || markup.nameOf(target), to, title) }];
    const shown = sizeOf(link, braces?.size ?? size);
    if (isSized(shown) && (to ?? isRemote(url)))
      return [markup.imageTag(text, whole, { to: to ?? escapeXml(url), alt, title, size: shown })];
  }
  const tail = to ?? (isWithinNote && fragment !== anchor ? `#${fragment}` : undefined);
  if (!tail) return [];
  // The text stays as it is written, and may hold an image of its own.
  return [{ start: labelEnd(text, use), end: span.end, parts: markup.inlineTail(tail, title) }];
}

/** Where a link's text ends, and its `(destination)`, `[label]` or `[]` starts. */
function labelEnd(text: string, use: LinkNode): number {
  if ("url" in use) return text.lastIndexOf("](", destinationPosition(use)?.start.offset) + 1;
  const { start, end } = spanOf(use);
  if (use.referenceType === "shortcut") return end;
  return start + 1 + text.slice(start, end).search(/\]\[(?:\\[^]|[^[\]\\])*\]$/);
}

function sizeOf(link: ResolvedLink | undefined, written: CssSize): CssSize {
  const { asked = {}, natural = {} } = link?.sizes ?? {};
  return [asked, written].find(isSized) ?? natural;
}

function wikilink(text: string, link: ResolvedLink, target: LinkTarget): Rewrite {
  const span = { start: link.start, end: link.end };
  const { anchor, alias } = partsOf(text, link);
  const to = markup.destinationOf(
    target,
    "note" in target ? headingAnchor(link.headings, anchor) : anchor,
  );
  const { label, size } = link.embed ? splitSize(alias) : { label: alias, size: {} };

  if (!link.embed || !markup.isImage(target)) {
    const headings = "note" in target ? anchor.split("#").filter((name) => /^[^^]/.test(name)) : [];
    const shown = unescapeText(label).trim() || [link.path, ...headings].join(" > ");
    return { ...span, parts: markup.inlineLink(shown, to) };
  }
  const alt = unescapeText(label).trim() || markup.nameOf(target);
  const shown = sizeOf(link, size);
  if (isSized(shown)) return markup.imageTag(text, span, { to, alt, size: shown });
  return { ...span, parts: [`![${escapeText(alt)}]`, ...markup.inlineTail(to)] };
}

/** Rewrites wikilinks within the note, such as `[[#Heading]]`. */
function ownHeadingLinks({ text, prose, headings }: LinkedNote): Rewrite[] {
  return [...wikilinksIn(prose)].flatMap(({ start, end, path, part }) => {
    // `[[#1]](a/b)` is a Markdown link.
    if (path || part.length < 2 || /^\([^\s()]*[#/][^\s()]*\)/.test(prose.slice(end))) return [];
    const { anchor, alias } = partsOf(text, { start, end });
    const [label, to] = [alias || anchor.replaceAll("#", " > "), headingAnchor(headings, anchor)];
    return { start, end, parts: markup.inlineLink(label, `#${to}`) };
  });
}

/** In a table, a wikilink's bar is written with a backslash. */
function partsOf(text: string, { start, end }: Span): { anchor: string; alias: string } {
  const [link] = wikilinksIn(text.slice(start, end).replace("\\|", "|"));
  return { anchor: link?.part.slice(1).trimEnd() ?? "", alias: link?.alias.slice(1) ?? "" };
}

function headingAnchor(headings: Heading[] = [], anchor: string): string {
  return findHeadingId(headings, anchor) ?? markup.guessedAnchor(anchor);
}

/** Joplin finds a link in HTML only as exactly `src="…"` or `href="…"`, in a one-line tag. */
function tag(text: string, link: Link, target: LinkTarget): Rewrite[] {
  const joined = (start: number, end: number): string =>
    text.slice(start, end).replace(/\s*[\r\n]\s*/g, " ");
  const [, opening = "", name = "", quote = ""] =
    /^(.*)(src|href)\s*=\s*(["']?)$/is.exec(joined(link.start, link.target.start)) ?? [];
  const rest = joined(link.target.end, link.end);
  const closing = rest.slice(quote ? rest.indexOf(quote) + 1 : rest.search(/[\s>]/));
  const to = markup.destinationOf(target, "", true);
  const parts = [`${opening}${name.toLowerCase()}="`, to, `"${closing}`];
  const rewrite = { start: link.start, end: link.end, parts };
  if (/^<(?:img|a)\s/i.test(opening)) return [rewrite];

  // Joplin neither plays nor keeps a file that only <video> or <audio> names, so a link is added.
  const before = text.slice(0, link.start);
  const player = /^<source/i.test(opening) ? before.search(/<(?:video|audio)\b[^<]*$/i) : -1;
  const start = player < 0 ? link.start : player;
  const label = escapeXml(markup.nameOf(target));
  return [{ start, end: start, parts: ['<a href="', to, `">${label}</a>`] }, rewrite];
}
