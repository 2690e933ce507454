import { cssLength, escapeXml } from "@dotpair/core/text";

/** CSS lengths; a bare number is pixels. */
export interface CssSize {
  width?: string | undefined;
  height?: string | undefined;
}

export function isSized({ width, height }: CssSize): boolean {
  return width !== undefined || height !== undefined;
}

/** Parts Obsidian's `alt|300` and `alt|300x200`. */
export function splitSize(label: string): { label: string; size: CssSize } {
  const found = /(?:^|\\?\|)\s*(\d+)(?:x(\d+))?\s*$/.exec(label);
  if (!found) return { label, size: {} };
  return { label: label.slice(0, found.index), size: { width: found[1], height: found[2] } };
}

/** Reads Pandoc's `{width=50%}` at an offset. Braces that give no size are not taken. */
export function sizeInBraces(text: string, at: number): { size: CssSize; end: number } | undefined {
  const braces = /\{[^{}\r\n]*\}/y;
  braces.lastIndex = at;
  const written = braces.exec(text)?.[0] ?? "";
  const value = (name: string): string | undefined =>
    new RegExp(String.raw`[{\s:]${name}=["']?([\d.]+(?:%|[a-z]*))`).exec(written)?.[1];
  const size = { width: value("width"), height: value("height") };
  return isSized(size) ? { size, end: at + written.length } : undefined;
}

/** An attribute whose value stays text, in a table's cell and among maths too. */
export function htmlAttribute(name: string, value: string): string {
  const escaped = escapeXml(value).replace(/['|$`\]\r\n]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return ` ${name}="${escaped}"`;
}

/** Joplin's style sheet overrules a `height` attribute, so only a width in pixels can be one. */
export function sizeAttributes({ width, height }: CssSize): string {
  const pixels = /^(\d+)(?:px)?$/.exec(width ?? "")?.[1];
  const style = Object.entries({ width: pixels ? undefined : width, height })
    .flatMap(([name, length]) => (length === undefined ? [] : [`${name}: ${cssLength(length)}`]))
    .join("; ");
  return (
    (pixels ? htmlAttribute("width", pixels) : "") + (style ? htmlAttribute("style", style) : "")
  );
}
