// What must be seen to be judged is in hosts/true-pictures.test.ts.

import { expect, test } from "vitest";
import { ICONS } from "../../../test-support/icons.ts";
import { elementsIn, findAll, hasClass, parseSvg } from "../src/picture/svg.ts";
import { noteIn, picture } from "./support/core.ts";
import { elements, textsIn } from "./support/svg.ts";

const TABLE = "<<table><tr><td>x</td></tr></table>>";
const FILL = "#f6f9fe";

/** The shapes of the first node, edge or cluster. */
async function shapesOf(kind, statements, config) {
  const context = noteIn({ files: ICONS, config });
  const info = "dot theme=clean colorScheme=light";
  const { svg, problems } = await picture(`digraph { ${statements} }`, info, context);
  expect(problems).toEqual([]);
  const [group] = findAll(parseSvg(svg), (node) => hasClass(node, kind));
  return elementsIn(group)
    .filter(({ name }) => name !== "title" && name !== "text")
    .map(({ name, attributes }) => ({ name, ...attributes }));
}

test.each([
  ["a", [{ name: "path", fill: FILL }]],
  ["a [style=dashed]", [{ name: "path", fill: FILL, "stroke-dasharray": "5,2" }]],
  ["a [style=filled color=red]", [{ name: "path", fill: "red" }]],
  ["a [color=red]", [{ fill: FILL, stroke: "red" }]],
  ["a [fillcolor=red]", [{ fill: "red" }]],
  ["a [style=filled]", [{ name: "path", fill: "#d9e1ee" }]],
  ["node [fillcolor=red]; a; b [style=filled]", [{ fill: FILL }]],
  ["a [shape=diamond]", [{ name: "polygon", fill: FILL }]],
  ['node [style="rounded,filled"]; a [shape=diamond]', [{ name: "polygon" }]],
  ["a [shape=diamond class=external]", [{ name: "polygon" }]],
  ["a [shape=diamond style=rounded]", [{ name: "path" }]],
  ["a; b [shape=box]", [{ name: "ellipse" }]],
  ["a [shape=plaintext]", []],
  ["a [shape=point]", [{ name: "ellipse", fill: "#64758f", rx: "1.8" }]],
  ['a [image="icon.png"]', [{ name: "image" }]],
  ['a [shape=record label="x|y"]', [{ name: "path" }, { name: "polyline" }]],
  [`a [label=${TABLE}]`, [{ name: "polygon" }, { name: "polygon" }]],
  ['a [label=<<table border="0"><tr><td>x</td></tr></table>>]', [{ name: "path" }]],
  ["a [shape=circle width=2]", [{ rx: "72" }]],
  ["a [fontcolor=white]", [{ fill: "none" }]],
])("the node %s", async (statements, shapes) => {
  expect(await shapesOf("node", statements)).toMatchObject(shapes);
});

test.each([
  ["", { name: "path", fill: "#5676a6", "fill-opacity": "0.078431" }],
  ["style=dashed color=blue", { name: "path", fill: "#5676a6", stroke: "blue" }],
  ["style=filled color=pink", { name: "path", fill: "pink" }],
  ["bgcolor=pink", { name: "path", fill: "pink" }],
  ["color=white", { fill: "none" }],
  ['a [style=filled color="#f0f0f0"]', { "fill-opacity": "0" }],
  ["a [color=white]", { "fill-opacity": "0" }],
  ["a [color=white style=filled fillcolor=red]", { "fill-opacity": "0.078431" }],
])("a cluster with %j", async (statements, shape) => {
  expect(await shapesOf("cluster", `subgraph cluster { ${statements} a }`)).toMatchObject([shape]);
});

test("the user's defaults win, as does a theme of theirs with that name", async () => {
  const node = { shape: "hexagon", fillcolor: "gold" };
  expect(await shapesOf("node", "a", { node })).toMatchObject([{ name: "polygon", fill: "gold" }]);
  const own = await shapesOf("node", "a", { themes: { clean: { node: { color: "red" } } } });
  expect(own).toMatchObject([{ name: "ellipse", fill: "none", stroke: "red" }]);
});

test("a line gets a gap only where a title cannot get out of its way", async () => {
  const lines = async (cluster) =>
    (await shapesOf("edge", `subgraph cluster { ${cluster} } a -> b`)).map(({ name }) => name);
  expect(await lines('label="A rather long title"; b')).toEqual(["path", "path", "polygon"]);
  expect(await lines('label="A rather long title"; b; c; d; e')).toEqual(["path", "polygon"]);
});

test.each([
  ["a [fontsize=20]", "11.00"],
  ["node [fontsize=20]", "14.00"],
  ["node [fontsize=20]; edge [fontsize=9]", "9.00"],
])("after %s, an edge's label has the size %s", async (statements, size) => {
  const { svg } = await picture(`digraph { ${statements}; a -> b [label=x] }`, "dot theme=clean");
  expect(elements(svg, "text").at(-1)["font-size"]).toBe(size);
});

test("an edge's label keeps its text, link and tooltip", async () => {
  const dot = String.raw`digraph { a -> b [label="one\ltwo\l" URL="/\T"] }`;
  const [plain, clean] = [(await picture(dot)).svg, (await picture(dot, "dot theme=clean")).svg];
  const anchors = (svg) => elements(svg, "a").map((a) => [a["xlink:href"], a["xlink:title"]]);
  expect([textsIn(clean), anchors(clean)]).toEqual([textsIn(plain), anchors(plain)]);
});
