import { cssLength, escapeXml } from "@dotpair/core/text";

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
export function htmlAttribute(name: string, value: string): string {
  const escaped = escapeXml(value).replace(/['|$`\]\r\n]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return ` ${name}="${escaped}"`;
}

/** Joplin's CSS overrides a `height` attribute, so all but a width in pixels goes in `style`. */
export function sizeAttributes({ width, height }: CssSize): string {
  const pixels = /^(\d+)(?:px)?$/.exec(width ?? "")?.[1];
  const style = Object.entries({ width: pixels ? undefined : width, height })
    .flatMap(([name, length]) => (length === undefined ? [] : [`${name}: ${cssLength(length)}`]))
    .join("; ");
  return (
    (pixels ? htmlAttribute("width", pixels) : "") + (style ? htmlAttribute("style", style) : "")
  );
}
