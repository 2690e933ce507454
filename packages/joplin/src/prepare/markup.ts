// Writes links and images in the few forms that Joplin both shows and tracks. Any other form loses
// its target on import, or when Joplin deletes unused attachments.

import { escapeText } from "@dotpair/core/markdown";
import { cssLength, encodePath, escapeXml, lineEnd, type Span } from "@dotpair/core/text";
import slug from "@joplin/fork-uslug";
import type { BodyPart, Destination, NoteName, Resource } from "../publication.ts";
import { hasTextBelow, type Rewrite } from "./parsed.ts";

export type LinkTarget = { note: NoteName; file: string } | { resource: Resource };

const IMAGE_TYPES = /^image\/(?:jpeg|png|gif|svg\+xml|webp|avif|bmp)$/;

/** Other files get a link, to which Joplin adds a player or viewer if it has one. */
export function isImage(target: LinkTarget): boolean {
  return "resource" in target && IMAGE_TYPES.test(target.resource.mime);
}

export function nameOf(target: LinkTarget): string {
  return "note" in target ? target.note.path : target.resource.name;
}

export function destinationOf(target: LinkTarget, anchor = "", inHtml = false): Destination {
  const encoded = anchor.replace(/[^=]+/g, (part) => encodePath(part));
  // Joplin does not recognise an image or an HTML link if its address has an anchor.
  const fragment = anchor && !inHtml && !isImage(target) ? `#${encoded}` : "";
  return "note" in target
    ? { kind: "note", note: target.note, fragment, inHtml }
    : { kind: "resource", ...target, fragment };
}

/** The anchor for a heading that is not found. A block reference (`^id`) gives "". */
export function guessedAnchor(headings: string): string {
  const last = headings.slice(headings.lastIndexOf("#") + 1);
  return last.startsWith("^") ? "" : slug(last);
}

/** Writes `(destination "title")`. Joplin ends it at the first `)`, so the title escapes that. */
export function inlineTail(to: BodyPart, title?: string | null): BodyPart[] {
  const quoted = title ? ` "${escapeText(title).replaceAll(")", "&#41;")}"` : "";
  return ["(", to, `${quoted})`];
}

export function inlineLink(label: string, to: BodyPart, title?: string | null): BodyPart[] {
  return [`[${escapeText(label)}]`, ...inlineTail(to, title)];
}

interface SizedImage {
  to: BodyPart;
  alt: string;
  title?: string | null | undefined;
  size: CssSize;
}

/** In Joplin, only an HTML tag can give an image a size. */
export function imageTag(text: string, span: Span, { to, alt, title, size }: SizedImage): Rewrite {
  const attributes =
    htmlAttribute("alt", alt) + (title ? htmlAttribute("title", title) : "") + sizeAttributes(size);
  // A tag alone on its line starts an HTML block, which would swallow the lines right below.
  const endsLine = text.slice(span.end, lineEnd(text, span.end)).trim() === "";
  const guard = endsLine && hasTextBelow(text, span.end) ? "<!-- -->" : "";
  return { ...span, parts: ['<img src="', to, `"${attributes}>${guard}`] };
}

/** CSS lengths; a bare number is pixels. */
export interface CssSize {
  width?: string | undefined;
  height?: string | undefined;
}

export function isSized({ width, height }: CssSize): boolean {
  return width !== undefined || height !== undefined;
}

/** Splits Obsidian's `alt|300` or `alt|300x200` into the label and the size. */
export function splitSize(label: string): { label: string; size: CssSize } {
  const found = /(?:^|\\?\|)\s*(\d+)(?:x(\d+))?\s*$/.exec(label);
  if (!found) return { label, size: {} };
  return { label: label.slice(0, found.index), size: { width: found[1], height: found[2] } };
}

/** Reads Pandoc's `{width=50%}` at an offset. Braces without a size are ignored. */
export function sizeInBraces(text: string, at: number): { size: CssSize; end: number } | undefined {
  const braces = /\{[^{}\r\n]*\}/y;
  braces.lastIndex = at;
  const written = braces.exec(text)?.[0] ?? "";
  const value = (name: string): string | undefined =>
    new RegExp(String.raw`[{\s:]${name}=["']?([\d.]+(?:%|[a-z]*))`).exec(written)?.[1];
  const size = { width: value("width"), height: value("height") };
  return isSized(size) ? { size, end: at + written.length } : undefined;
}

/** Escapes the value so that it stays plain text, even in a table cell or next to maths. */
function htmlAttribute(name: string, value: string): string {
  const escaped = escapeXml(value).replace(/['|$`\]\r\n]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return ` ${name}="${escaped}"`;
}

/** Joplin's CSS overrides a `height` attribute, so all but a width in pixels goes in `style`. */
function sizeAttributes({ width, height }: CssSize): string {
  const pixels = /^(\d+)(?:px)?$/.exec(width ?? "")?.[1];
  const style = Object.entries({ width: pixels ? undefined : width, height })
    .flatMap(([name, length]) => (length === undefined ? [] : [`${name}: ${cssLength(length)}`]))
    .join("; ");
  return (
    (pixels ? htmlAttribute("width", pixels) : "") + (style ? htmlAttribute("style", style) : "")
  );
}
