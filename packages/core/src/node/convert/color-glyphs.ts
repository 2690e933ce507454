import type { Font, Glyph } from "fontkit";

/** Returns an emoji's PNG from an Apple (sbix) or Google (CBDT) font. COLR fonts have none. */
export function bitmapOf(font: Font, glyph: Glyph): Uint8Array | undefined {
  const apple = glyph.getImageForSize?.(160);
  if (apple) return apple.type.startsWith("png") ? apple.data : undefined;
  return googleBitmap(font, glyph.id);
}

/** What fontkit's types leave out. */
interface RawFont extends Font {
  stream: { buffer: Uint8Array };
  directory: { tables: Partial<Record<string, { offset: number }>> };
}

export function isColorFont(font: Font): boolean {
  return ["CBDT", "sbix", "COLR"].some((name) => (font as RawFont).directory.tables[name]);
}

/** fontkit makes no glyphs for a font without outlines. We supply them, so it can shape text. */
export function allowShaping(font: Font): void {
  const { CBDT, glyf } = (font as RawFont).directory.tables;
  if (!CBDT || glyf || Object.hasOwn(font, "getGlyph")) return;
  font.getGlyph = (id, codePoints = []) => {
    const advanceWidth = googleBitmap(font, id) ? font.hhea.advanceWidthMax : 0;
    const isLigature = codePoints.length > 1;
    return { id, codePoints, advanceWidth, isMark: false, isLigature } as Glyph;
  };
}

/** Reads the CBLC and CBDT tables of Noto Color Emoji: index format 1, image format 17. */
function googleBitmap(font: Font, id: number): Uint8Array | undefined {
  const { CBLC, CBDT } = (font as RawFont).directory.tables;
  if (!CBLC || !CBDT) return undefined;
  const { buffer } = (font as RawFont).stream;
  const view = new DataView(buffer.buffer, buffer.byteOffset);
  const list = CBLC.offset + view.getUint32(CBLC.offset + 8);
  for (let index = 0; index < view.getUint32(CBLC.offset + 16); index++) {
    const entry = list + index * 8;
    const [first, last] = [view.getUint16(entry), view.getUint16(entry + 2)];
    const table = list + view.getUint32(entry + 4);
    if (id < first || id > last || view.getUint16(table) !== 1 || view.getUint16(table + 2) !== 17)
      continue;
    const data =
      CBDT.offset + view.getUint32(table + 4) + view.getUint32(table + 8 + (id - first) * 4);
    return buffer.subarray(data + 9, data + 9 + view.getUint32(data + 5));
  }
  return undefined;
}
