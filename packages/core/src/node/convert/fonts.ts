import { readdirSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { basename, delimiter, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { create, type Font, type Glyph } from "fontkit";
import { fontOf, isEmoji, type Family } from "../../draw/labels/fonts.ts";
import { orUndefined } from "../../model/calls.ts";
import { cached } from "../../model/collections.ts";

export interface Face {
  /** As in the SVG's `font-family`. */
  families: string;
  bold: boolean;
  italic: boolean;
}

type Coverage = Pick<Font, "familyName" | "hasGlyphForCodePoint">;

/** These fonts have the widths of Times, Arial and Courier, which the layout assumes. */
const SHIPPED: Record<Family, string> = { serif: "Tinos", sans: "Arimo", mono: "Cousine" };

/** Reads a font or the rasteriser. The build stores them, compressed, next to this code. */
export function unpackAsset(name: string): Buffer {
  return gunzipSync(readFileSync(new URL(`assets/${name}.gz`, import.meta.url)));
}

export function shippedFontFile(family: Family, bold = false, italic = false): Buffer {
  const style = `${bold ? "700Bold" : "400Regular"}${italic ? "_Italic" : ""}`;
  return unpackAsset(`${SHIPPED[family]}_${style}.ttf`);
}

const opened = new Map<string, Font | undefined>();
const coverages = new Map<string, Coverage>();
const stacks = new Map<string, Font[]>();
const fallbacks = new Map<string, Font | undefined>();

/** Picks a character's font. It tries the requested font, then ours, then the system's fonts. */
export function fontFor(grapheme: string, face: Face): Font | undefined {
  // Joiners and variation selectors need no glyph.
  const visible = grapheme.replace(/[\p{Cf}\ufe00-\ufe0f]/gu, "");
  const codes = Array.from(visible, (letter) => letter.codePointAt(0) ?? 0);
  const covers = (font: Coverage): boolean =>
    codes.every((code) => font.hasGlyphForCodePoint(code));
  const own = cached(stacks, JSON.stringify(face), () => stackFor(face)).find(covers);
  const emoji = isEmoji(grapheme);
  if (own && !emoji) return own;
  const key = `${String(face.bold)} ${grapheme}`;
  return cached(fallbacks, key, () => findSystemFont(rankedFontFiles(face, emoji), covers)) ?? own;
}

function stackFor(face: Face): Font[] {
  const { family, predictable } = fontOf(face.families);
  const shipped = [family, "sans" as const].map((name) => {
    const key = `${name} ${String(face.bold)} ${String(face.italic)}`;
    return cached(opened, key, () => create(shippedFontFile(name, face.bold, face.italic)) as Font);
  });
  if (predictable) return shipped.filter((font) => !!font);

  const plain = (name: string): string => name.toLowerCase().replace(/[^\p{L}\d]/gu, "");
  const requested = plain(face.families.split(",")[0] ?? "");
  const files = rankedFontFiles(face, false).filter((file) =>
    plain(basename(file)).startsWith(requested.slice(0, 5)),
  );
  const named = findSystemFont(files, (font) => plain(font.familyName ?? "") === requested);
  return [named, ...shipped].filter((font) => !!font);
}

/** Sorts the system's font files. Those whose names suggest the right style come first. */
function rankedFontFiles({ bold, italic }: Face, emoji: boolean): string[] {
  const cost = (file: string): number => {
    const name = basename(file);
    const is = (pattern: RegExp): boolean => pattern.test(name);
    return (
      Number(is(/emoji|emj/i) !== emoji) * 16 +
      Number(is(/bold|bd\./i) !== bold) * 8 +
      Number(is(/italic|oblique/i) !== italic) * 4 +
      Number(is(/thin|light|black|condensed|narrow|mono/i)) * 2 +
      Number(is(/serif/i))
    );
  };
  return systemFontFiles().toSorted((a, b) => cost(a) - cost(b));
}

function findSystemFont(files: string[], suits: (font: Coverage) => boolean): Font | undefined {
  for (const file of files) {
    let font: Font | undefined;
    const open = (): Font | undefined => (font ??= openFont(file));
    const coverage = cached(coverages, file, () => coverageOf(open()));
    if (suits(coverage)) return cached(opened, file, open);
  }
  return undefined;
}

/** Keeps only a font's name and characters, because the font object holds its whole file. */
function coverageOf(font: Font | undefined): Coverage {
  const codes = Uint32Array.from(font?.characterSet ?? []);
  return {
    familyName: font?.familyName ?? null,
    hasGlyphForCodePoint: (code) => codes.includes(code),
  };
}

function fontFolders(): string[] {
  const { DOTPAIR_FONT_PATH, WINDIR = "C:\\Windows", LOCALAPPDATA = "" } = process.env;
  if (DOTPAIR_FONT_PATH !== undefined) return DOTPAIR_FONT_PATH.split(delimiter).filter(Boolean);
  if (process.platform === "win32") {
    return [join(WINDIR, "Fonts"), join(LOCALAPPDATA, "Microsoft/Windows/Fonts")];
  }
  if (process.platform === "darwin") {
    return ["/System/Library/Fonts", "/Library/Fonts", join(homedir(), "Library/Fonts")];
  }
  const own = [".local/share/fonts", ".fonts"].map((folder) => join(homedir(), folder));
  return ["/usr/share/fonts", "/usr/local/share/fonts", ...own];
}

let systemFiles: string[] | undefined;

/** The system's font files. Only their names are read here: opening them all takes seconds. */
function systemFontFiles(): string[] {
  systemFiles ??= fontFolders()
    .flatMap((folder) => {
      const names = orUndefined(() => readdirSync(folder, { recursive: true, encoding: "utf8" }));
      return names?.map((name) => join(folder, name)) ?? [];
    })
    // The LastResort font of macOS has only a placeholder for every character.
    .filter((file) => /\.(?:ttf|otf|ttc)$/i.test(file) && !/lastresort/i.test(file))
    .sort();
  return systemFiles;
}

/** Opens a font file, if possible. A collection gives its first font; the rest are variants. */
function openFont(file: string): Font | undefined {
  return orUndefined(() => {
    const opened = create(readFileSync(file));
    const font = "fonts" in opened ? opened.fonts[0] : opened;
    return font?.characterSet.length ? font : undefined;
  });
}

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
