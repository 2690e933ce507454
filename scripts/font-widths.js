// Writes the table of character widths that labels are measured with.
// Usage: node scripts/font-widths.js FOLDER, where FOLDER holds the Liberation 2 fonts.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const core = new URL("../packages/core/", import.meta.url);
const fontkit = await import(createRequire(core).resolve("fontkit"));

// Latin, Greek, Cyrillic, punctuation, the euro, arrows and common signs of mathematics.
const ranges = [
  [0x20, 0x17f],
  [0x391, 0x3c9],
  [0x400, 0x45f],
  [0x2010, 0x2026],
  [0x20ac, 0x20ac],
  [0x2190, 0x2195],
  [0x2260, 0x2265],
];

const widths = {};
for (const family of ["Serif", "Sans"]) {
  for (const style of ["Regular", "Bold", "Italic", "BoldItalic"]) {
    const font = fontkit.create(
      readFileSync(join(process.argv[2], `Liberation${family}-${style}.ttf`)),
    );
    const row = ranges.flatMap(([first, last]) =>
      Array.from({ length: last - first + 1 }, (_, i) => {
        if (!font.hasGlyphForCodePoint(first + i)) return "  ";
        const ems = font.glyphForCodePoint(first + i).advanceWidth / font.unitsPerEm;
        return Math.round(ems * 500)
          .toString(36)
          .padStart(2, "0");
      }),
    );
    widths[`${family.toLowerCase()}${style}`] = row.join("");
  }
}
const table = JSON.stringify({ ranges, widths });
writeFileSync(new URL("src/draw/labels/widths.json", core), `${table}\n`);
