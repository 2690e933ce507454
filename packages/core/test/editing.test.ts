import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fence } from "../../../test-support/folder.ts";
import { blockInsertion, completionsAt, fenceParts, highlights, Renames } from "../src/editing.ts";
import { ATTRIBUTES, CHOICES } from "../src/diagram/lint/vocabulary.ts";
import { ensurePictures, findFences } from "../src/index.ts";
import { DEFAULT_SETTINGS, resolveSettings } from "../src/options.ts";
import { readVault } from "../src/options/vault.ts";
import {
  applyEdits,
  basename,
  decodePath,
  dirname,
  encodePath,
  FileIndex,
  join,
  readWikilink,
  relative,
} from "../src/text.ts";

const RUNS = { seed: 17, numRuns: Number(process.env.DOTPAIR_RUNS ?? 150) };
const settings = resolveSettings([], readVault({}, "app.json"));

describe("completion", () => {
  /** The cursor is at the "¦". */
  function offerAt(written) {
    const parts = fenceParts(written.replace("¦", "").trimEnd(), {
      prefix: /^[> ]*/.exec(written)[0],
      closed: true,
    });
    return completionsAt(parts, written.indexOf("¦"), DEFAULT_SETTINGS);
  }

  test.each([
    ["graph { a [¦] }", "shape=", "arrowhead="],
    ["digraph { a:p -> b:q:n [color=red, ¦", "arrowhead=", "shape="],
    ["digraph { a -> b; c [¦", "shape=", "arrowhead="],
    ["digraph { a -> b, c [¦", "arrowhead=", "shape="],
    ["digraph { a -> { b c } [dir=both] [¦", "arrowhead=", "shape="],
    ["graph { edge [style=¦", "tapered", "rounded"],
    ["graph { graph [¦", "rankdir=", "shape="],
    ["graph { rankdir=¦ }", "LR", "rankdir="],
    ['graph { a [style="filled,¦"] }', "rounded", "shape="],
    ["graph { a [fillcolor=l¦", "lightblue", "box"],
    ['digraph { x -> o¦; "two words" [label=no]; subgraph s { other } }', "other", "o"],
    ['digraph { x -> ¦; "two words" [label=no] }', '"two words"', "no"],
    ["digraph {\n  ¦\n}", "subgraph", "digraph"],
    ["di¦", "digraph", "subgraph"],
    ["//| theme: ink\ngraph { a [class=¦] }", "storage", "box"],
    ["//| ¦\ngraph { a }", "caption: ", "shape="],
    ["//| theme: s¦", "soft", "theme: "],
    ["---\nengine: ¦\n---\ngraph { a }", "neato", "digraph"],
  ])("in %j offers %s, and not %s", (dot, present, absent) => {
    for (const written of [fence(dot), fence(dot).replace(/^(?=.)/gm, "> ")]) {
      expect(offerAt(written).words).toContain(present);
      expect(offerAt(written).words).not.toContain(absent);
    }
  });

  test.each([
    fence("graph { a // sha¦\n}"),
    fence("graph { a /* sha¦ */ }"),
    fence('graph { a [label="sha¦"] }'),
    fence("graph { a [label=<<b>sha¦</b>>] }"),
    fence("//| caption: The eng¦\ngraph { a }"),
    fence("graph { a }", 'dot alt="the eng¦"'),
    fence("graph { a }", "do¦"),
  ])("in %j offers nothing", (written) => {
    expect(offerAt(written)?.words ?? []).toEqual([]);
  });

  test("has values only for attributes that it offers", () => {
    expect(Object.values(ATTRIBUTES).flat()).toEqual(expect.arrayContaining([...CHOICES.keys()]));
  });

  test("and highlighting take any half-typed text", () => {
    const pieces = fc.constantFrom(
      ...'graph { } [ ] = a "b <c> -> // /* */ # --- //| class : \\ é'.split(" "),
      " ",
      "\n",
    );
    fc.assert(
      fc.property(fc.array(pieces, { maxLength: 20 }), fc.nat(), (parts, place) => {
        const [dot, at] = [parts.join(""), place % (parts.join("").length + 1)];
        const offer = offerAt(fence(`${dot.slice(0, at)}¦${dot.slice(at)}`));
        expect(offer?.start ?? 0).toBeLessThanOrEqual("```dot\n".length + at);
        for (const { start, end } of highlights(dot))
          expect([start < end, end <= dot.length]).toEqual([true, true]);
      }),
      { ...RUNS, numRuns: 10 * RUNS.numRuns },
    );
  });
});

test.each([
  ["¦", "NEW"],
  ["One ¦two\nthree\n^id\n\nEnd", "One two\nthree\n^id\n\nNEW\n\nEnd"],
  ["One\n\n¦\n\nEnd", "One\n\nNEW\n\nEnd"],
  ["¦---\na: b\n---\nText", "---\na: b\n---\n\nNEW\nText"],
  ["Ti¦tle\n===", "Title\n===\n\nNEW"],
  ["| a¦ |\n|---|\n| b |", "| a |\n|---|\n| b |\n\nNEW"],
  ["```js\n¦\n\nx\n```", "```js\n\n\nx\n```\n\nNEW"],
  ["```ad-note\nOne¦\n\nTwo\n```", "```ad-note\nOne\n\nTwo\n```\n\nNEW"],
  ["    code¦", "    code\n\nNEW"],
  ["%%\nOne¦\n\nTwo\n%%", "%%\nOne\n\nTwo\n%%\n\nNEW"],
  ["> - [ ] Task¦\n> - Next", "> - [ ] Task\n>\n>   NEW\n> - Next"],
  ["- ¦", "- NEW"],
  [
    "```dot\n¦\n```\n\n![[dot-0123456789abcdef.svg]]",
    "```dot\n\n```\n\n![[dot-0123456789abcdef.svg]]\n\nNEW",
  ],
])("a block inserted in %j cuts no other in two", async (written, expected) => {
  const text = written.replace("¦", "");
  const edit = blockInsertion(text, written.indexOf("¦"), { path: "a.md", settings }, ["NEW"]);
  expect(applyEdits(text, [edit])).toBe(expected);
});

describe("renames", () => {
  async function followed(text, moves, files, path = "notes/A.md") {
    const note = { path, settings };
    const renames = new Renames(new Map(Object.entries(moves)), [
      ...Object.values(moves),
      ...files,
    ]);
    const { fences } = findFences(text, note);
    return applyEdits(
      text,
      fences.flatMap((one) => renames.editsFor(one, text, note)),
    );
  }

  test.each([
    ['URL="[[Old#H|Old]]"', { "Old.md": "x/New.md" }, [], 'URL="[[New#H|Old]]"'],
    ['URL="[[Old]]"', { "Old.md": "x/New.md" }, ["New.md"], 'URL="[[x/New]]"'],
    ['URL="[[Old]]"', { "Old.md": "x/Old.md" }, [], 'URL="[[Old]]"'],
    ['URL="[[Same]]"', { "B.md": "notes/Same.md" }, ["x/Same.md"], 'URL="[[x/Same]]"'],
    [
      'URL="../Old%20one.md#h"',
      { "Old one.md": "x/New (2).md" },
      [],
      'URL="../x/New%20%282%29.md#h"',
    ],
    ['URL="https://example.com/Old.md" label="[[Old]]"', { "Old.md": "New.md" }, [], undefined],
    ['image="./i.png"', { "notes/i.png": 'notes/a/"q".png' }, [], 'image="./a/\\"q\\".png"'],
    [
      'image="../i.png"',
      { "A.md": "A2.md", "old/deep/A.md": "notes/A.md" },
      ["old/i.png"],
      'image="../old/i.png"',
    ],
    [
      'label=<<table><tr><td><img src="i.png"/></td></tr></table>>',
      { "i.png": "a&b.png" },
      [],
      'label=<<table><tr><td><img src="a&amp;b.png"/></td></tr></table>>',
    ],
  ])("%s with %j", async (attribute, moves, files, expected = attribute) => {
    expect(await followed(fence(`graph { a [${attribute}] }`), moves, files)).toBe(
      fence(`graph { a [${expected}] }`),
    );
  });

  test.each([
    [fence("", "dot file=g.dot alt=g.dot"), fence("", 'dot file="a &#96;b.dot" alt=g.dot')],
    [fence("//| file: g.dot"), fence("//| file: a `b.dot")],
    [fence("---\nfile: 'g.dot'\n---"), fence("---\nfile: 'a `b.dot'\n---")],
    [fence("", "{graphviz} g.dot"), fence("", "{graphviz} a &#96;b.dot")],
    [fence("", "dot file=g.dot render=false"), undefined],
    [fence("", "js file=g.dot"), undefined],
  ])("%j", async (text, expected = text) => {
    expect(await followed(text, { "g.dot": "a `b.dot" }, [])).toBe(expected);
  });

  // The drawing code is the judge: each file's content is its first path, which no rename changes.
  test("in generated vaults, each value leads to the same file, and nothing else changes", async () => {
    const folders = fc.constantFrom("", "a", "a/b", "Zwei Wörter", "x&y");
    const stems = fc.constantFrom("one", "Two", "it's", "né 1", "a.b");
    const paths = (ending) =>
      fc.tuple(folders, stems).map(([folder, stem]) => join(folder, stem + ending));
    const vaults = fc.record({
      files: fc.uniqueArray(fc.oneof(paths(".md"), paths(".svg"), paths(".dot")), {
        minLength: 3,
        maxLength: 9,
      }),
      note: folders,
      moves: fc.array(fc.tuple(fc.nat(), folders, stems), { minLength: 1, maxLength: 4 }),
      styles: fc.infiniteStream(fc.nat(5)),
      prefix: fc.constantFrom("", "> ", "> > "),
      eol: fc.constantFrom("\n", "\r\n"),
    });
    const contentOf = (path) =>
      path.endsWith(".dot")
        ? `graph { "${path}" }`
        : `<svg width="9" height="9"><!--${path}--></svg>`;

    /** What each fence of a note reads or links to, by the first path of that file. */
    async function targets(text, path, files) {
      const index = new FileIndex(files.keys());
      const read = async (one) =>
        files.has(one) ? Buffer.from(contentOf(files.get(one))) : undefined;
      const store = {
        get: async () => undefined,
        read,
        otherPaths: (name, from) => index.matches(name, from),
      };
      const renderer = { render: async () => ({ findings: [] }) };
      const { fences } = findFences(text, { path, settings });
      const results = await ensurePictures(fences, text, { path, settings }, { store, renderer });
      return results.map(({ source, inputs }) => {
        const url = /URL="(.*?)"/.exec(source)?.[1];
        if (url === undefined) return files.get([...inputs.found.values()][0]);
        const link = readWikilink(url)?.path ?? decodePath(url);
        const names = [link, `${link}.md`];
        const near = names.flatMap((name) => [
          ...(name.startsWith("/") ? [] : [join(dirname(path), name)]),
          join(name),
        ]);
        return files.get(
          [
            ...near.filter((one) => files.has(one)),
            ...names.flatMap((name) => index.matches(name, path)),
          ][0],
        );
      });
    }

    await fc.assert(
      fc.asyncProperty(vaults, async ({ files, note, moves, styles, prefix, eol }) => {
        const path = join(note, "Note.md");
        const fences = files.map((file) => {
          const style = styles.next().value;
          const name = [basename(file), file, relative(note, file)][style % 3];
          if (file.endsWith(".dot"))
            return style > 2 ? fence(`//| file: ${name}`) : fence("", `dot file="${name}" alt=x`);
          const value = style > 2 ? `[[${name.replace(/\.md$/, "")}|x]]` : name;
          const link = `URL="${style > 2 ? value : encodePath(name)}"`;
          return fence(
            `graph {\n  a [${file.endsWith(".md") ? link : `image="${value}"`} label="one.md"]\n}`,
          );
        });
        const text = `See [[one]] and one.svg.\n\n${fences.join("\n")}`
          .replace(/^(?=[^])/gm, prefix)
          .replaceAll("\n", eol);
        const before = new Map([...files, path].map((file) => [file, file]));
        const after = new Map(before);
        for (const [pick, folder, stem] of moves) {
          const from = [...after.keys()][pick % after.size];
          const to = join(folder, stem + /\.\w+$/.exec(from)[0]);
          if (after.has(to)) continue;
          after.set(to, after.get(from)).delete(from);
        }
        const moved = Object.fromEntries(Array.from(after, ([now, first]) => [first, now]));
        const result = await followed(text, moved, [], moved[path]);

        const expected = await targets(text, path, before);
        expect(expected).not.toContain(undefined);
        expect(await targets(result, moved[path], after)).toEqual(expected);
        const blanked = (one) =>
          one.replace(
            /(URL="\[\[|image="\[\[)[^|]*|(URL="|image="|file=")[^"]*|(file: ).*/g,
            "$1$2$3",
          );
        expect(blanked(result)).toBe(blanked(text));
      }),
      RUNS,
    );
  });
});
