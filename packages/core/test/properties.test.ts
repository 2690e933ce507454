import fc from "fast-check";
import { expect, test } from "vitest";
import { treeOf } from "../../../test-support/markdown.js";
import { findFences } from "../src/note/find.ts";
import { parseFences } from "../src/note/parse.ts";
import { scanFences } from "../src/note/scan.ts";
import { noteIn, pair, unpair } from "./support/core.ts";
import { notes, SEED, soup } from "./support/generate.ts";

/** Whether a new embed needs a blank line below it inside a list, which makes that list loose. */
const mustLoosen = (results) =>
  results.some(({ fence }) => fence.gap !== undefined && fence.prefix !== "");

test("only embeds are added, and a second run changes nothing", async () => {
  const context = noteIn();
  let added = 0;
  await fc.assert(
    fc.asyncProperty(notes, async (note) => {
      const { text, edits, results } = await pair(note, context);
      const loose = mustLoosen(results);
      const after = treeOf(text, { loose });
      expect(edits.every(({ start, end }) => start === end)).toBe(true);
      expect(after.tree).toEqual(treeOf(note, { loose }).tree);
      expect(after.embeds).toBe(results.filter(({ picture }) => picture).length);
      expect((await pair(text, context)).edits).toEqual([]);
      added += after.embeds;
    }),
    SEED,
  );
  expect(added).toBeGreaterThan(SEED.numRuns / 2);
});

test("unpair gives back the tree, and the bytes where a blank line followed each fence", async () => {
  const context = noteIn();
  await fc.assert(
    fc.asyncProperty(notes, async (note) => {
      const { text, results } = await pair(note, context);
      const back = await unpair(text, context);
      expect(treeOf(back)).toEqual(treeOf(note));
      if (!results.some(({ fence }) => fence.gap !== undefined)) expect(back).toBe(note);
    }),
    SEED,
  );
});

const EMBED = "![x](dot-0123456789abcdef.svg)";
const lineSoup = soup([
  ...[
    "```dot\n",
    "```dot\n",
    "```\n",
    "```\n",
    "~~~ dot  a=b\n",
    "~~~~\n",
    "````\n",
    "  ```\n",
    "```\t\n",
    "```dot",
    "```",
  ],
  ...[
    "\n",
    "\n",
    "\n",
    "\r\n",
    "\r",
    " ",
    "\t",
    "x\n",
    "- ",
    "> ",
    "1. ",
    "---\n",
    "===\n",
    "+++\n",
    "<div>\n",
    "[a]:\n",
    "[^a]: ",
  ],
  ...[
    `${EMBED}\n`,
    `\n${EMBED}\n\n`,
    "![[dot-0123456789abcdef.svg|1]]",
    " ^id",
    "# Rendered\n",
    "Rendered\n",
    "%%",
    "\u00a0",
  ],
]);

const F = "```dot\ngraph {}\n```\n";
const htmlSoup = soup([
  ...[
    F,
    F,
    F,
    "```dot\n",
    "    ```\n",
    "\t```\n",
    "\n",
    "\n",
    "\n",
    "\r\n",
    "\r",
    " ",
    "x\n",
    "- ",
    "> ",
  ],
  ...["<div>", "<div>\n", "<b>\n", "</b>", "<Tabs>\n", "<pre>", "</pre>\n", "<?", "?>", "<!a", ">"],
  ...["<!--", "-->", "<!-- a -->\n", "<!-->", "{/*", "*/}", `${EMBED}\n`],
]);

test.each([
  ["generated notes", notes],
  ["loose lines", lineSoup],
  ["fences among HTML", htmlSoup],
])("the quick ways to find fences agree with remark-parse on %s", async (_, texts) => {
  const contexts = [noteIn(), noteIn({ vault: {} }), { ...noteIn(), path: "note.mdx" }];
  let scanned = 0;
  await fc.assert(
    fc.asyncProperty(texts, fc.constantFrom(...contexts), async (text, context) => {
      expect(await findFences(text, context)).toEqual(parseFences(text, context));
      if (scanFences(text, context)?.length) scanned++;
    }),
    { ...SEED, numRuns: SEED.numRuns * 10 },
  );
  expect(scanned).toBeGreaterThan(SEED.numRuns / 20);
});
