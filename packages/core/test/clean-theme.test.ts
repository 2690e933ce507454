// What must be seen to be judged is in hosts/true-pictures.test.ts.

import { expect, test } from "vitest";
import { ICONS } from "../../../test-support/icons.ts";
import { contrast, parseColor } from "../src/draw/dark/color.ts";
import { elementsIn, findAll, isGroup, parseSvg } from "../src/picture/svg.ts";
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
  const [group] = findAll(parseSvg(svg), (node) => isGroup(node, kind));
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
  ["a [shape=polygon]", [{ name: "polygon", fill: FILL }]],
  ["node [shape=box]; a; b [style=rounded]", [{ name: "polygon", fill: FILL }]],
  ["node [shape=box]; a [style=rounded]; b", [{ name: "path" }]],
  ["node [shape=box]; a [style=dashed]; b", [{ name: "path" }]],
  ["a [shape=box]; b [shape=diamond style=rounded]", [{ name: "path" }]],
  ["a [shape=record]; b [shape=Mrecord]", [{ name: "polygon" }]],
  ["a [shape=Mrecord]; b [shape=record]", [{ name: "path" }]],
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
  ["style=dotted", { stroke: "#64758f" }],
  ["style=dashed", { stroke: "#64758f" }],
  ["style=dotted pencolor=pink", { stroke: "pink" }],
  ["style=solid", { stroke: "#c5cedb" }],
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

/** The elements of a name in the light picture. */
async function drawn(name, statements, info = "dot theme=clean") {
  const { svg } = await picture(`digraph { ${statements} }`, `${info} colorScheme=light`);
  return elements(svg, name);
}

test.each([
  ["rankdir=LR; a -> b [label=HTTP taillabel=client headlabel=server]", 1],
  ['rankdir=LR; Customer -> Order [label=places taillabel="1" headlabel="0..*"]', 1],
  ["rankdir=LR; a -> b [taillabel=client headlabel=server]", 1],
  ["a -> b [label=x decorate=true]; a -> c [label=long decorate=true]", 2],
])("the lines of %s are unbroken", async (statements, count) => {
  const paths = await drawn("path", statements);
  expect(paths.filter(({ fill }) => fill === "none")).toHaveLength(count);
});

test("labels at an edge's ends do not move its middle label", async () => {
  const placeOf = async (ends) => {
    const texts = await drawn("text", `rankdir=LR; Customer -> Order [label=places ${ends}]`);
    return texts.find(({ text }) => text === "places").y - texts[0].y;
  };
  expect(await placeOf('taillabel="1" headlabel="0..*"')).toBeCloseTo(await placeOf(""), 1);
});

test("the label of an inner loop stays inside the outer loop", async () => {
  const loops = "rankdir=LR; node [shape=circle]; S0 -> S0 [label=a]; S0 -> S0 [label=b]";
  const [node, inner] = await drawn("text", loops);
  expect([inner.text, Number(inner.x)]).toEqual(["a", expect.closeTo(Number(node.x), 0)]);
});

test.each([
  ["a -> b [class=danger]", ["#cc4340", "#cc4340"]],
  ["a [class=danger]; a -> b [class=danger]", ["#cc4340"]],
  ["a -> b [class=danger fillcolor=gold]", ["gold", "#cc4340"]],
])("the arrowheads of %s and its legend are %j", async (statements, fills) => {
  const polygons = await drawn("polygon", statements, "dot theme=clean legend");
  const heads = polygons.filter(({ stroke }) => stroke === "#cc4340");
  expect(heads.map(({ fill }) => fill)).toEqual(fills);
});

test.each([
  ['pos="1,0!"', "none"],
  ['pos="1,0!" class=service', "none"],
  ['pos="1,0!" style=filled fillcolor=gold', "gold"],
  ['pos="2,0!"', FILL],
])("beside another node's label, a node with %s has the fill %s", async (attributes, fill) => {
  const nodes = `a [pos="0,0!" label="Server room"]; b [label="Front office" ${attributes}]`;
  expect(await drawn("path", nodes, "neato theme=clean")).toMatchObject([{ fill: FILL }, { fill }]);
});

test("a label on black is legible, but stays hidden with no theme", async () => {
  const node = "a [style=filled fillcolor=black]";
  const [[clean], [plain]] = [await drawn("text", node), await drawn("text", node, "dot")];
  expect(contrast(parseColor(clean.fill), [parseColor("black")])).toBeGreaterThan(4.5);
  expect(plain.fill ?? "black").toBe("black");
});

test.each(["shape=point", 'label=""'])("a black node with %s stays black", async (attributes) => {
  const shapes = await shapesOf("node", `a [style=filled fillcolor=black ${attributes}]`);
  expect(shapes).toMatchObject([{ fill: "black", stroke: "#64758f" }]);
});

test("on a dark page, a cluster's border shows with no theme too", async () => {
  const graph = 'bgcolor="#0d1117"; subgraph cluster { label=Group; a -> b }';
  const [page, { stroke }] = await drawn("polygon", graph, "dot");
  expect(contrast(parseColor(stroke), [parseColor(page.fill)])).toBeGreaterThan(3);
});
