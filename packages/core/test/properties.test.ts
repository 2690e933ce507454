import fc from "fast-check";
import { expect, test } from "vitest";
import { treeOf } from "../../../test-support/markdown.js";
import { noteIn, pair, unpair } from "./support/core.ts";
import { notes, SEED } from "./support/generate.ts";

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
