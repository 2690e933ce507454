// Writes links and images in the few forms that Joplin both shows and tracks. Any other form loses
// its target on import, or when Joplin deletes unused attachments.

import type { PairedFence } from "@dotpair/core";
import { destinationPosition, escapeText, spanOf, type Link } from "@dotpair/core/markdown";
import type { FenceOptions } from "@dotpair/core/options";
import { naturalSize } from "@dotpair/core/svg";
import {
  cssLength,
  decodePath,
  encodePath,
  escapeXml,
  isRemote,
  lineEnd,
  unescapeText,
  wikilinksIn,
  type Span,
} from "@dotpair/core/text";
import { definitions } from "mdast-util-definitions";
import type { BodyPart, Destination, NoteName, Resource } from "../publication.ts";
import { headingAnchor, type Heading } from "./headings.ts";
import { hasTextBelow, nodesOf, type NodeOf, type ParsedNote, type Rewrite } from "./parsed.ts";

export type LinkTarget = { note: NoteName; file: string } | { resource: Resource };

export interface ResolvedLink extends Link {
  /** Absent if the link cannot be resolved. */
  leadsTo?: LinkTarget;
  /** The headings of the note that it leads to, if it has an anchor. */
  headings?: Heading[];
  /** The fence whose embed it is. */
  embedOf?: PairedFence;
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
  const fragment = headingAnchor(isWithinNote ? headings : link?.headings, anchor, namesHeading);
  const to = target && destinationOf(target, fragment);

  if (use.type === "image" || use.type === "imageReference") {
    const written = use.alt ?? "";
    // Outside a vault, digits alone are an alt text.
    const { label: alt, size } =
      inVault || written.includes("|") ? splitSize(written) : { label: written, size: {} };
    const braces = sizeInBraces(text, span.end);
    const whole = { ...span, end: braces?.end ?? span.end };
    if (to && !isImage(target))
      return [{ ...whole, parts: inlineLink(alt || nameOf(target), to, title) }];
    const shown = sizeOf(link, braces?.size ?? size);
    if (isSized(shown) && (to ?? isRemote(url)))
      return [imageTag(text, whole, to ?? escapeXml(url), imageAttributes(alt, shown, title))];
  }
  const tail = to ?? (isWithinNote && fragment !== anchor ? `#${fragment}` : undefined);
  if (!tail) return [];
  // The text stays as it is written, and may hold an image of its own.
  return [{ start: labelEnd(text, use), end: span.end, parts: inlineTail(tail, title) }];
}

/** Where a link's text ends, and its `(destination)`, `[label]` or `[]` starts. */
function labelEnd(text: string, use: LinkNode): number {
  if ("url" in use) return text.lastIndexOf("](", destinationPosition(use)?.start.offset) + 1;
  const { start, end } = spanOf(use);
  if (use.referenceType === "shortcut") return end;
  return start + 1 + text.slice(start, end).search(/\]\[(?:\\[^]|[^[\]\\])*\]$/);
}

/** A fence's own size wins. Without any, a high-density PNG needs its width, or it is too large. */
function sizeOf(link: ResolvedLink | undefined, written: CssSize): CssSize {
  const { options = {}, picture } = link?.embedOf ?? {};
  const natural = picture?.diagram.format === "png" ? naturalSize(picture.bytes) : undefined;
  return [options, written].find(isSized) ?? { width: natural?.width.toString() };
}

function wikilink(text: string, link: ResolvedLink, target: LinkTarget): Rewrite {
  const span = { start: link.start, end: link.end };
  const { anchor, alias } = partsOf(text, link);
  const fragment = "note" in target ? headingAnchor(link.headings, anchor) : anchor;
  const to = destinationOf(target, fragment);
  const { label, size } = link.embed ? splitSize(alias) : { label: alias, size: {} };

  if (!link.embed || !isImage(target)) {
    const headings = "note" in target ? anchor.split("#").filter((name) => /^[^^]/.test(name)) : [];
    const shown = unescapeText(label).trim() || [link.path, ...headings].join(" > ");
    return { ...span, parts: inlineLink(shown, to) };
  }
  const alt = unescapeText(label).trim() || nameOf(target);
  const shown = sizeOf(link, size);
  if (isSized(shown)) return imageTag(text, span, to, imageAttributes(alt, shown));
  return { ...span, parts: [`![${escapeText(alt)}]`, ...inlineTail(to)] };
}

/** Rewrites wikilinks within the note, such as `[[#Heading]]`. */
function ownHeadingLinks({ text, prose, headings }: LinkedNote): Rewrite[] {
  return [...wikilinksIn(prose)].flatMap(({ start, end, path, part }) => {
    // `[[#1]](a/b)` is a Markdown link.
    if (path || part.length < 2 || /^\([^\s()]*[#/][^\s()]*\)/.test(prose.slice(end))) return [];
    const { anchor, alias } = partsOf(text, { start, end });
    const [label, to] = [alias || anchor.replaceAll("#", " > "), headingAnchor(headings, anchor)];
    return { start, end, parts: inlineLink(label, `#${to}`) };
  });
}

/** In a table, a wikilink's bar is written with a backslash. */
function partsOf(text: string, { start, end }: Span): { anchor: string; alias: string } {
  const [link] = wikilinksIn(text.slice(start, end).replace("\\|", "|"));
  return { anchor: link?.part.slice(1).trimEnd() ?? "", alias: link?.alias.slice(1) ?? "" };
}

/** Joplin finds a link in HTML only as exactly `src="…"` or `href="…"`, in a one-line tag. */
function tag(text: string, link: Link, target: LinkTarget): Rewrite[] {
  const joined = (start: number, end: number): string =>
    text.slice(start, end).replace(/\s*[\r\n]\s*/g, " ");
  const [, opening = "", name = "", quote = ""] =
    /^(.*)(src|href)\s*=\s*(["']?)$/is.exec(joined(link.start, link.target.start)) ?? [];
  const rest = joined(link.target.end, link.end);
  const closing = rest.slice(quote ? rest.indexOf(quote) + 1 : rest.search(/[\s>]/));
  const to = destinationOf(target, "", true);
  const parts = [`${opening}${name.toLowerCase()}="`, to, `"${closing}`];
  const rewrite = { start: link.start, end: link.end, parts };
  if (/^<(?:img|a)\s/i.test(opening)) return [rewrite];

  // Joplin neither plays nor keeps a file that only <video> or <audio> names, so a link is added.
  const before = text.slice(0, link.start);
  const player = /^<source/i.test(opening) ? before.search(/<(?:video|audio)\b[^<]*$/i) : -1;
  const start = player < 0 ? link.start : player;
  const label = escapeXml(nameOf(target));
  return [{ start, end: start, parts: ['<a href="', to, `">${label}</a>`] }, rewrite];
}

const IMAGE_TYPES = /^image\/(?:jpeg|png|gif|svg\+xml|webp|avif|bmp)$/;

/** Other files get a link, to which Joplin adds a player or viewer if it has one. */
function isImage(target: LinkTarget): boolean {
  return "resource" in target && IMAGE_TYPES.test(target.resource.mime);
}

function nameOf(target: LinkTarget): string {
  return "note" in target ? target.note.path : target.resource.name;
}

function destinationOf(target: LinkTarget, anchor = "", inHtml = false): Destination {
  const encoded = anchor.replace(/[^=]+/g, (part) => encodePath(part));
  // Joplin does not recognise an image or an HTML link if its address has an anchor.
  const fragment = anchor && !inHtml && !isImage(target) ? `#${encoded}` : "";
  return "note" in target
    ? { kind: "note", note: target.note, fragment, inHtml }
    : { kind: "resource", ...target, fragment };
}

/** Writes `(destination "title")`. Joplin ends it at the first `)`, so the title escapes that. */
function inlineTail(to: BodyPart, title?: string | null): BodyPart[] {
  const quoted = title ? ` "${escapeText(title).replaceAll(")", "&#41;")}"` : "";
  return ["(", to, `${quoted})`];
}

function inlineLink(label: string, to: BodyPart, title?: string | null): BodyPart[] {
  return [`[${escapeText(label)}]`, ...inlineTail(to, title)];
}

/** In Joplin, only an HTML tag can give an image a size. */
function imageTag(text: string, span: Span, to: BodyPart, attributes: string): Rewrite {
  // A tag alone on its line starts an HTML block, which would swallow the lines right below.
  const endsLine = text.slice(span.end, lineEnd(text, span.end)).trim() === "";
  const guard = endsLine && hasTextBelow(text, span.end) ? "<!-- -->" : "";
  return { ...span, parts: ['<img src="', to, `"${attributes}>${guard}`] };
}

/** CSS lengths; a bare number is pixels. */
type CssSize = Pick<FenceOptions, "width" | "height">;

function isSized({ width, height }: CssSize): boolean {
  return width !== undefined || height !== undefined;
}

/** Splits Obsidian's `alt|300` or `alt|300x200` into the label and the size. */
function splitSize(label: string): { label: string; size: CssSize } {
  const found = /(?:^|\\?\|)\s*(\d+)(?:x(\d+))?\s*$/.exec(label);
  if (!found) return { label, size: {} };
  return { label: label.slice(0, found.index), size: { width: found[1], height: found[2] } };
}

/** Reads Pandoc's `{width=50%}` at an offset. Braces without a size are ignored. */
function sizeInBraces(text: string, at: number): { size: CssSize; end: number } | undefined {
  const written = /^\{[^{}\r\n]*\}/.exec(text.slice(at))?.[0] ?? "";
  const value = (name: string): string | undefined =>
    new RegExp(String.raw`[{\s:]${name}=["']?([\d.]+(?:%|[a-z]*))`).exec(written)?.[1];
  const size = { width: value("width"), height: value("height") };
  return isSized(size) ? { size, end: at + written.length } : undefined;
}

/** Joplin's CSS overrides a `height` attribute, so all but a width in pixels goes in `style`. */
function imageAttributes(alt: string, { width, height }: CssSize, title?: string | null): string {
  const pixels = /^(\d+)(?:px)?$/.exec(width ?? "")?.[1];
  const style = Object.entries({ width: pixels ? undefined : width, height })
    .flatMap(([name, length]) => (length === undefined ? [] : [`${name}: ${cssLength(length)}`]))
    .join("; ");
  // A value must stay plain text, even in a table cell or next to maths.
  const escaped = (value: string): string =>
    escapeXml(value).replace(/['|$`\]\r\n]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return Object.entries({ alt, title, width: pixels, style })
    .map(([name, value]) => (value || name === "alt" ? ` ${name}="${escaped(value ?? "")}"` : ""))
    .join("");
}
