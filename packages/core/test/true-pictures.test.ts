// Graphs that are easy to draw wrongly. What must be seen to be judged is in hosts/true-pictures.test.ts.

import { Graphviz } from "@hpcc-js/wasm-graphviz";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fence } from "../../../test-support/folder.ts";
import { ICONS, WEBP } from "../../../test-support/icons.ts";
import { paintsOf } from "../../../test-support/paints.js";
import { noteIn, pair, picture } from "./support/core.ts";
import { SEED } from "./support/generate.ts";
import { elements, textsIn } from "./support/svg.ts";

test("a record with an HTML label keeps its rows", async () => {
  const { svg } = await picture("digraph { a [shape=record label=<{Box|größe|run()}>] }");
  expect([textsIn(svg), elements(svg, "polyline").length]).toEqual([["Box", "größe", "run()"], 2]);
});

test.each([
  "Arial Bold Italic",
  "Arial-BoldItalic",
  "Times New Roman Italic Bold",
  "Arial:bold:italic",
  "Fira Sans Bold Oblique",
])("%s is bold and italic", async (font) => {
  const { svg } = await picture(`graph { a [fontname="${font}"] }`);
  expect(elements(svg, "text")).toMatchObject([{ "font-weight": "bold", "font-style": "italic" }]);
});

describe("an icon", () => {
  const iconIn = async (name, context) => {
    const { svg, problems } = await picture(`graph { a [image="${name}"] }`, "dot", context);
    return problems[0]?.message ?? elements(svg, "image")[0]["xlink:href"];
  };
  const urlOf = (type, bytes) =>
    `data:image/${type};base64,${Buffer.from(bytes).toString("base64")}`;

  test("may be a data URL", async () => {
    expect(await iconIn(urlOf("png", ICONS["icon.png"]))).toBe(urlOf("png", ICONS["icon.png"]));
    const svg = ICONS["icon.svg"];
    expect(await iconIn(`data:image/svg+xml,${encodeURIComponent(svg)}`)).toBe(
      urlOf("svg+xml", svg),
    );
    expect(await iconIn("data:image/png;base64,!")).toContain("cannot be decoded");
  });

  test("may be a WebP", async () => {
    expect(await iconIn("a.webp", noteIn({ files: { "a.webp": WEBP } }))).toBe(urlOf("webp", WEBP));
  });

  test("may have an absolute path, but only inside the root", async () => {
    const [context, other] = [noteIn({ files: ICONS }), noteIn({ files: ICONS })];
    context.settings.folder = context.root.root;
    expect(await iconIn(context.root.at("icon.png"), context)).toBe(
      urlOf("png", ICONS["icon.png"]),
    );
    expect(await iconIn(other.root.at("icon.png"), context)).toContain("not found");
  });
});

test.each([
  ["./attachments", "../"],
  ["./a/b", "../../"],
  [".", ""],
  ["shared", ""],
])("with pictures in %s, a relative link starts with %j", async (attachments, base) => {
  const links = ["sibling.md", "../up.md#x", "#part", "/top", "https://site.example/"];
  const context = noteIn({ path: "docs/a.md", config: { attachments } });
  await pair(
    fence(`graph { ${links.map((link, i) => `n${i} [URL="${link}"]`).join(" ")} }`),
    context,
  );
  const anchors = elements(context.root.read(context.root.pictures()[0]), "a");
  expect(anchors.map((anchor) => anchor["xlink:href"])).toEqual(
    links.map((link, i) => (i < 2 ? base + link : link)),
  );
  expect(anchors.map((anchor) => anchor["data-link"] ?? anchor["xlink:href"])).toEqual(links);
});

test.each([
  [
    'node [shape=record]; a [label="<p> a|b"]; b [label="<q> c|d"]\n{rank=same; a -> b}',
    3,
    /"a" to "b".*HTML/,
  ],
  ["a [label=<done &amp;\n&check;>]", 3, /unknown entity "&check;"/],
  ["a [label=<this & that>]", 2, /&amp;/],
  ["a [shape=rhomb]", 2, /"diamond"/],
  ["a [shape=Database]", 2, /"cylinder"/],
  ["a -> b [arrowhead=triangle]", 2, /"normal"/],
  ["a [fontsize=1pt]", 2, /drop the unit/],
  ["a -> b [penwidth=2px, color=red]", 2, /drop the unit/],
  ["fontsize=12pt", 2, /drop the unit/],
  ["a [width=1layer=x]", 2, /quote it/],
  ["a [label=5mm]", 2, /quote it/],
  ["a [style=hidden]", 2, /"invis"/],
])("%s is explained at its line", async (statements, line, message) => {
  const { problems } = await picture(`digraph {\n${statements}\n}`);
  expect(problems).toMatchObject([{ line, message: expect.stringMatching(message) }]);
});

test("the light picture has the bare engine's colours and outlines", async () => {
  const color = fc.constantFrom(
    ...["black", "#999999", "red", "navy", "orange", "#ff000040", "transparent", "red:blue"],
  );
  const fill = fc.oneof(color, fc.constantFrom("white", "lightyellow"));
  const look = fc
    .tuple(color, color, fill, fc.constantFrom("", "filled", "dashed", "rounded,filled"))
    .map(
      ([ink, line, inside, style]) =>
        `fontcolor="${ink}" color="${line}" fillcolor="${inside}" style="${style}"`,
    );
  const shape = fc.constantFrom("box", "point", "record", "doublecircle", "plaintext");
  const page = fc.constantFrom("white", "transparent", "ivory", "#00ff0020", "white:gold");
  const graphviz = await Graphviz.load();
  await fc.assert(
    fc.asyncProperty(page, shape, look, look, look, async (bgcolor, form, node, edge, cluster) => {
      const dot = `digraph { bgcolor="${bgcolor}"; subgraph cluster { label=frame ${cluster}; a -> b }
        a, c [shape=${form} ${node}]; c -> a [label=größe ${edge}]; hidden [shape=point color=white] }`;
      expect(paintsOf((await picture(dot)).svg)).toEqual(paintsOf(graphviz.layout(dot)));
    }),
    { ...SEED, numRuns: Math.ceil(SEED.numRuns / 3) },
  );
});

test.each([
  [
    String.raw`a [label="Zürich" URL="https://example.org/\L.html"]`,
    "https://example.org/Zürich.html",
  ],
  [String.raw`é [label="\N one two three" URL="/\L"]`, "/é one two three"],
  [String.raw`a -> b [label=é URL="/\L" headlabel="\L" id="\L" tooltip="\L"]`, "/é"],
  [String.raw`a [shape=record label="<é> x"]; a:é -> b [URL="/\E"]`, "/a:é->b"],
  [String.raw`a [label="javascript:é" URL="\L"]`, undefined],
])("the link of %s holds no placeholder", async (statements, link) => {
  const { svg } = await picture(`digraph { ${statements} }`, "dot wrapLabels=8");
  expect(elements(svg, "a")[0]["xlink:href"]).toBe(link);
  expect(svg).not.toMatch(/[Ā-ſ]|_dp\d/);
});

test.each([
  ["strict digraph { a -> b; a -> b [label=x]; b -> a }", "2 edges: a to b (x); b to a."],
  ["strict graph { a -- {b c}; b -- a; c -- a [style=invis] }", "1 edge: a and b."],
  ["digraph { a -> b; a -> b }", "2 edges: a to b; a to b."],
  [
    "digraph { a -> b [dir=back]; a -> c [dir=both]; a -> d [dir=none] }",
    "3 edges: b to a; a to and from c; a and d.",
  ],
  ["graph { a -- b [dir=forward] }", "1 edge: a to b."],
])("%s is described truly", async (dot, edges) => {
  expect(elements((await picture(dot)).svg, "desc")[0].text).toContain(`. ${edges}`);
});
