// The options that change a graph's labels or shape: wrapLabels, tred and unflatten.

import { describe, expect, test } from "vitest";
import { naturalSize } from "../src/picture/size.ts";
import { noteIn, picture, read } from "./support/core.ts";
import { elements, formulasIn, textsIn } from "./support/svg.ts";

const { raw } = String;

describe("wrapLabels=10", () => {
  const wrapped = async (statements, more = "") =>
    (await picture(`digraph { ${statements} }`, `dot wrapLabels=10 ${more}`)).svg;

  test.each([
    ['"one two three four five"', ["one two", "three four", "five"]],
    ['a [label="an incomprehensible word"]', ["an", "incomprehensible", "word"]],
    ['a [label="a well-known thing"]', ["a well-", "known", "thing"]],
    [raw`a [label="a\nb c d e f g h"]`, ["a", "b c d e f", "g h"]],
    [
      'a [label="我们需要验证用户的身份，然后保存结果。"]',
      ["我们需要验证用户的", "身份，然后保存结果。"],
    ],
    [
      'a [label="ユーザーの認証を確認して「保存」します。"]',
      ["ユーザーの認証を確認", "して「保存」します。"],
    ],
    ['a [shape=record label="<p> one two three|four"]', ["one two", "three", "four"]],
    ["a [label=<one <b>two three</b> four>]", ["one ", "two", "three", " four"]],
    ['a -> b [label="one two three"]', ["a", "b", "one two", "three"]],
    [raw`a [label="if ready:\l    a long line\l"]`, ["if ready:", "    a long", "    line"]],
    ['a [label=" one two three"]', [" one two", "three"]],
    ['"a_very/long.identifier"', ["a_very/", "long.", "identifier"]],
    ['"see it a_b/c.txt 3.14159265358"', ["see it", "a_b/c.txt", "3.14159265358"]],
    ['label="one two three"', ["one two", "three"]],
  ])("%s", async (statements, lines) => {
    expect(textsIn(await wrapped(statements))).toEqual(lines);
  });

  test("keeps each line's alignment", async () => {
    const plain = await wrapped(raw`a [label="one two three\lone two three\rone two three"]`);
    expect(elements(plain, "text").map((text) => text["text-anchor"])).toEqual([
      "start",
      "start",
      "end",
      "end",
      "middle",
      "middle",
    ]);
    const html = await wrapped('a [label=<one two three<br align="left"/>>]');
    expect(new Set(elements(html, "text").map(({ x }) => x)).size).toBe(1);
  });

  test.each([
    ['align="left"', 1],
    ['align="left" balign="center"', 2],
    ["", 2],
  ])("in a cell with %j, the rows start at %i places", async (attributes, count) => {
    const svg = await wrapped(
      `a [label=<<table><tr><td ${attributes}>one two three</td></tr></table>>]`,
    );
    expect(new Set(elements(svg, "text").map(({ x }) => x)).size).toBe(count);
  });

  test("never breaks a formula", async () => {
    const svg = await wrapped('a [label="so $a + b + c + d + e$ holds"]', "math");
    expect([textsIn(svg), formulasIn(svg).length]).toEqual([["so", "holds"], 1]);
  });

  test("leaves short labels as they are", async () => {
    const drawing = async (info) => (await picture("digraph { a -> b }", info)).drawing;
    expect(await drawing("dot wrapLabels=10")).toBe(await drawing("dot"));
  });
});

const edgesIn = (svg) =>
  elements(svg, "title")
    .map(({ text }) => text)
    .filter((text) => /->|--/.test(text));

test("tred leaves out implied edges, also from the description, and keeps the rest", async () => {
  const { svg } = await picture(
    raw`digraph { a [label=<<b>größe</b>>]; a -> b -> c [label="$\nu$"]; a -> c }`,
    "dot tred math",
  );
  expect([edgesIn(svg), textsIn(svg), formulasIn(svg).length]).toEqual([
    ["a->b", "b->c"],
    ["größe", "b", "c"],
    2,
  ]);
  expect(elements(svg, "desc")[0].text).toContain("2 edges");
});

test.each([
  ["a -> b -> c [style=invis]; a -> c", ["a->c"]],
  ["a -> b [label=one]; a -> b [label=two]", ["a->b", "a->b"]],
  ["a -> b [dir=back]; b -> c; a -> c", ["a->b", "a->c"]],
  ["a -> b -> c; a -> c [dir=none]; a -> a", ["a->a", "a->b", "a->c", "b->c"]],
  ["a -> {b c}; subgraph cluster { b -> c -> d; b -> d }", ["a->b", "b->c", "c->d"]],
])("tred goes by the arrows that are seen: %s", async (statements, edges) => {
  expect(edgesIn((await picture(`digraph { ${statements} }`, "dot tred")).svg).sort()).toEqual(
    edges,
  );
});

test("tred leaves an undirected graph whole, and says so", async () => {
  const { svg, problems } = await picture("graph { a -- b -- c -- a }", "dot tred");
  expect([edgesIn(svg).length, problems]).toMatchObject([3, [{ severity: "warning" }]]);
});

test.each([
  ["edge [dir=none]; a -> b -> c; a -> c", 3, ["option"]],
  ["edge [arrowhead=none]; a -> b -> c; a -> c", 2, []],
  ["a -> b; b -> c; a -> c [dir=none]", 3, []],
])("tred on %s keeps %i edges, and warns of %j", async (statements, count, rules) => {
  const { svg, problems } = await picture(`digraph { ${statements} }`, "dot tred");
  expect([edgesIn(svg).length, problems.map(({ rule }) => rule)]).toEqual([count, rules]);
});

test("unflatten makes a wide graph narrower", async () => {
  const fan = `digraph { root -> { ${Array.from({ length: 16 }, (_, i) => `leaf${i}`).join(" ")} } }`;
  const [flat, staggered] = [(await picture(fan)).svg, (await picture(fan, "dot unflatten")).svg];
  const widthOf = (svg) => naturalSize(Buffer.from(svg)).width;
  expect(widthOf(staggered)).toBeLessThan(widthOf(flat) * 0.7);
  expect(edgesIn(staggered)).toHaveLength(16);
});

test("an error keeps its line after tred and unflatten", async () => {
  const { problems } = await picture(
    "digraph {\n  a -> b\n  b [label=<<b>x>]\n}",
    "dot tred unflatten",
  );
  expect(problems).toMatchObject([{ rule: "label", line: 3 }]);
});

test.each([
  ["math", true, false],
  ["wrapLabels", 12, 0],
  ["tred", true, false],
  ["unflatten", true, false],
])("%s is hashed only when it is on, wherever it is set", async (key, on, off) => {
  const name = async (info, config) =>
    (await read("digraph { a }", info, noteIn({ config }))).diagram.name;
  expect(await name(`dot ${key}=${on}`)).not.toBe(await name("dot"));
  expect(await name("dot", { [key]: on })).toBe(await name(`dot ${key}=${on}`));
  expect(await name(`dot ${key}=${off}`, { [key]: on })).toBe(await name("dot"));
});

test("the keys of other tools are no near misses of these", async () => {
  const { problems } = await read("digraph { a }", "dot path=a match=b wrap=true tree=c trend=d");
  expect(problems).toEqual([]);
});
