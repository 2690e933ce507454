// Our reader of blocks, held to remark-parse.

import fc from "fast-check";
import { visit } from "unist-util-visit";
import { describe, expect, test } from "vitest";
import { fence } from "../../../test-support/folder.ts";
import { outlineOf, remarkTree } from "../../../test-support/judge.js";
import { findFenceNodes, findFences, withLines } from "../src/embed/fences.ts";
import { parseBlocks } from "../src/note/blocks.ts";
import { findLinks, parseWithLinks } from "../src/note/links.ts";
import { frontMatterEnd } from "../src/note/tree.ts";
import { settingsOf } from "./support/core.ts";
import { notes, SEED, soup } from "./support/generate.ts";

const F = fence("graph {}");
const EMBED = "![x](dot-0123456789abcdef.svg)";

/** What `findFences` would give if it had parsed the note into this tree. */
function fencesInTree(tree, text, note) {
  const found = findFenceNodes(tree, text, note);
  return { ...found, fences: found.fences.map((fence) => withLines(fence, text, note)) };
}
const SPACE = ["\n", "\n", "\n", "\n\n", "\r\n", "\r", " ", "  ", "    ", "\t", "x\n", "x\n"];
const pieces = (list) => list.split("|");

const SOUPS = {
  "generated notes": notes,
  containers: soup([
    ...SPACE,
    ...pieces(
      "- |- |-|* |+\t|1. |01. |2) |10. |> |> |>|> [!note]\n|[^a]: |[^a]:|---\n|===\n|* * *\n|# h\n",
    ),
    ...pieces("```dot\n|```dot\n|```\n|```\n|~~~\n"),
  ]),
  fences: soup([
    ...SPACE,
    ...pieces(
      '```dot\n|```dot|```\n|```\n|```|~~~ dot  a=b\n|~~~~\n|````\n|```\t\n|`|&#100;ot|\\"|\0|\u00a0',
    ),
    ...pieces(
      `- |> |${F}|${EMBED}\n|![[dot-0123456789abcdef.svg]]|x ^id|# Rendered\n|Rendered\n---\n|%%`,
    ),
  ]),
  HTML: soup([
    ...SPACE,
    ...pieces(`- |> |${F}|${F}|${EMBED}\n|{/*|*/}|<Tabs>\n`),
    ...pieces(
      "<div>|<div|<b>\n|</b>|<a b='c' d>|<pre>|</pre>\n|<?|?>|<!a|>|<!--|-->|<!-->|<![CDATA[|]]>",
    ),
  ]),
  definitions: soup([
    ...SPACE,
    ...pieces(`[a]: b\n|[a]:|[a|]: |<b>|b(c)|"t"|'t\n'|(t)|===\n|---\n|-\n|> |- |${F}`),
  ]),
};

describe.each(["md", "mdx"])("in a .%s note", (extension) => {
  const note = { path: `a.${extension}`, settings: settingsOf() };

  test.each(Object.keys(SOUPS))("blocks and fences are remark's: %s", async (name) => {
    let fences = 0;
    const texts = SOUPS[name].filter((text) => frontMatterEnd(text) === 0);
    await fc.assert(
      fc.asyncProperty(texts, async (text) => {
        const judged = remarkTree(text, extension);
        expect(outlineOf(parseBlocks(text, { mdx: extension === "mdx" }), text)).toEqual(
          outlineOf(judged, text),
        );
        const found = findFences(text, note);
        expect(comparable(found)).toEqual(comparable(fencesInTree(judged, text, note)));
        fences += found.fences.length;
      }),
      { ...SEED, numRuns: SEED.numRuns * 2 },
    );
    expect(fences).toBeGreaterThan(SEED.numRuns / 10);
  });
});

/**
 * An unclosed fence gets no embed, so only its place counts. remark calls some items loose that have
 * no empty line, so `tight` is left to the test that pairing changes nothing else in remark's tree.
 */
function comparable({ fences, images, undrawn }) {
  const shown = fences.map((one) =>
    one.closed ? { ...one, tight: undefined } : [one.line, one.info, one.body.trim()],
  );
  return { shown, images, undrawn: fences.every(({ closed }) => closed) && undrawn };
}

test("the fences in Obsidian's containers are those that remark finds in their content", async () => {
  const note = { path: "a.md", settings: settingsOf({ vault: {} }) };
  const wrappers = fc.constantFrom(
    (text) => `\`\`\`\`\`\`ad-note\n${text}\n\`\`\`\`\`\`\n`,
    (text) => `\`\`\`\`\`\`\`col\n\`\`\`\`\`\`col-md\n${text}\n\`\`\`\`\`\`\n\`\`\`\`\`\`\`\n`,
  );
  await fc.assert(
    fc.asyncProperty(notes, wrappers, async (content, wrap) => {
      const [inner, text] = [content.trimEnd(), wrap(content.trimEnd())];
      const shift = text.indexOf(inner, text.lastIndexOf("col-md") + 1 || 13);
      const places = ({ fences }, by) => fences.map(({ start, body }) => [start - by, body.trim()]);
      expect(places(findFences(text, note), shift)).toEqual(
        places(fencesInTree(remarkTree(inner), inner, note), 0),
      );
    }),
    SEED,
  );
});

describe("links", () => {
  const note = { path: "a.md", settings: settingsOf() };

  test("are those of a whole parse", () => {
    const linksOf = (tree) => {
      const found = [];
      visit(tree, ["link", "image", "linkReference", "imageReference", "definition"], (node) => {
        found.push([node.type, node.position, node.url ?? node.identifier]);
      });
      return found;
    };
    const texts = soup([
      ...SPACE,
      ...pieces(
        "> |- |# |===\n|[a](b)|![a\n|](<b c>)|[far]|[x][Far]|[far]: b\n\n|`|*|<b>|\\|[|]|~~~\n",
      ),
    ]);
    fc.assert(
      fc.property(texts, (text) => {
        expect(linksOf(parseWithLinks(text, note))).toEqual(linksOf(remarkTree(text, "inline")));
      }),
      { ...SEED, numRuns: SEED.numRuns * 2 },
    );
  });

  test("far down a long note, or a long table, are found at their places", () => {
    const prose = "Some words.\n\n".repeat(3000);
    const written = (text) =>
      findLinks(parseWithLinks(text, note), text, note).map(({ target }) =>
        text.slice(target.start, target.end),
      );
    expect(written(`![a](a.png)\n\n${prose}> [b](<b c.md>)\n`)).toEqual(["a.png", "b c.md"]);
    expect(written(`${"| cell |\n".repeat(9000)}| [a](a.md) |\n`)).toEqual(["a.md"]);
    // A link holds no link, so this is a reference and some text.
    expect(written(`[[x][far]](no.md)\n\n${prose}[far]: far.md\n`)).toEqual(["far.md"]);
  });
});
