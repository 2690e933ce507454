import fc from "fast-check";
import { expect, test } from "vitest";
import { graphvizWarnings, kindsOf } from "../../../test-support/warnings.js";
import { ARROWS, COLORS, SCHEMES, SHAPES } from "../src/diagram/lint/vocabulary.ts";
import { noteIn, read } from "./support/core.ts";
import { SEED } from "./support/generate.ts";

test.each([
  ["a [shape=cilinder]", 'unknown shape "cilinder"; did you mean "cylinder"?'],
  ["a [shape=Box]", 'unknown shape "Box"; did you mean "box"?'],
  ['a [color="light blue"]', 'unknown colour "light blue"; did you mean "lightblue"?'],
  ['a -> b [color="red;0.5:bleu"]', 'unknown colour "bleu"; did you mean "blue"?'],
  ['a [fontcolor="#12"]', 'unknown colour "#12"; write it as #rgb, #rrggbb or #rrggbbaa'],
  ["a [colorscheme=blues3, color=4]", 'unknown colour "4"; blues3 has 1 to 3'],
  [
    "a [colorscheme=bluse3, color=1]",
    'unknown colour "1" in the unknown colorscheme "bluse3"; did you mean "blues3"?',
  ],
  ['a [label=<<font color="rde">x</font>>]', 'unknown colour "rde"; did you mean "red"?'],
  ["a -> b [arrowhead=dimond]", 'unknown arrow "dimond"; did you mean "diamond"?'],
  ["a -> b [style=dash]", 'unknown style "dash"; did you mean "dashed"?'],
  ['a [style="filled rounded"]', 'unknown style "filled rounded"; put commas between styles'],
  [
    'a [shape=record, label="<left> x"]; a:lfet -> b',
    'node "a" has no port "lfet"; did you mean "left"?',
  ],
  ["a:p -> b", 'node "a" has no port "p"'],
  ["a:N -> b", 'node "a" has no port "N"; did you mean "n"?'],
  [
    'a [shape=record, label="<p> x"]; a:p:up -> b',
    'unknown compass point "up"; use one of n, ne, e, se, s, sw, w, nw, c, _',
  ],
  [
    "compound=true; subgraph cluster_db { b }; a -> b [lhead=db]",
    'no cluster is named "db"; did you mean "cluster_db"?',
  ],
])("%s", async (statements, message) => {
  const dot = `digraph {\n\n${statements}\n}`;
  const { problems } = await read(dot);
  expect(problems).toMatchObject([{ severity: "warning", line: 3, message }]);
  expect(kindsOf(problems)).toEqual(await graphvizWarnings(dot));
});

test("a fault in a default is reported once, where it is written", async () => {
  const { problems } = await read(
    "digraph {\n  node [shape=bx]\n  a -> b -> c\n}",
    "dot theme=soft",
  );
  expect(problems).toMatchObject([{ line: 2, column: 15 }]);
});

test("a fault in the config is reported at the fence", async () => {
  const { problems } = await read(
    "digraph { a }",
    "dot",
    noteIn({ config: { node: { shape: "bx" } } }),
  );
  expect(problems).toMatchObject([{ rule: "unknown-shape", line: 0 }]);
});

test("Graphviz knows every word that we accept", async () => {
  const statements = [
    ...SHAPES.filter((shape) => !/epsf|custom/.test(shape)).map(
      (shape) => `${shape}_ [shape=${shape}]`,
    ),
    ...ARROWS.map((arrow) => `a -> b [arrowhead=${arrow}]`),
    ...[...COLORS].map((color) => `${color}_ [color=${color}]`),
    ...[...SCHEMES].map(([scheme, size]) => `${scheme}_ [color="/${scheme}/${size}"]`),
  ];
  const dot = `digraph { ${statements.join("\n")} }`;
  expect([(await read(dot)).problems, await graphvizWarnings(dot)]).toEqual([[], []]);
});

const COLOURS = [
  "red",
  "Red3",
  "reed",
  "#abc",
  "#abcd",
  "#aabbcc80",
  "0.1 0.2 0.3",
  "red:blue",
  "red:bleu",
  "none",
  "2",
  "9",
  "/accent3/2",
  "/svg/teal",
  "",
];
const choices = (pairs) =>
  fc
    .array(
      fc.constantFrom(
        ...Object.entries(pairs).flatMap(([name, values]) =>
          values.map((value) => `${name}="${value}"`),
        ),
      ),
      { maxLength: 3 },
    )
    .map((list) => `[${list.join(" ")}]`);
const painted = {
  color: COLOURS,
  fillcolor: COLOURS,
  fontcolor: COLOURS,
  colorscheme: ["blues3", "x11"],
  label: ["", "text"],
};
const STYLES = [
  "filled",
  "invis",
  "dashed",
  "rounded",
  "bold,filled",
  "doted",
  "diagonals",
  "striped",
  "wedged",
  "tapered",
  "radial",
  "setlinewidth(2)",
];

const faultyGraphs = fc
  .record({
    directed: fc.boolean(),
    graph: choices({
      bgcolor: COLOURS,
      fontcolor: COLOURS,
      label: ["T"],
      compound: ["true", "true", "false"],
    }),
    cluster: choices({ ...painted, pencolor: COLOURS, bgcolor: COLOURS, style: STYLES }),
    node: choices({
      ...painted,
      style: STYLES,
      shape: ["box", "bx", "point", "plaintext", "record", "Mrecord", "circle"],
      label: ["<p> x"],
    }),
    port: fc.constantFrom("", "", ":p", ":n", ":q", ":p:sw", ":p:x"),
    edge: choices({
      ...painted,
      style: STYLES,
      dir: ["both", "none", "back"],
      arrowhead: ["olbox", "veevee", "arrow"],
      arrowtail: ["inv", "x"],
      lhead: ["cluster_c", "c"],
    }),
  })
  .map(
    ({ directed, graph, cluster, node, port, edge }) =>
      `${directed ? "digraph" : "graph"} { graph ${graph} subgraph cluster_c { graph ${cluster} b } a ${node} a${port} ${directed ? "->" : "--"} b ${edge} }`,
  );

test("we warn exactly where Graphviz does", async () => {
  const context = noteIn();
  await fc.assert(
    fc.asyncProperty(faultyGraphs, async (dot) => {
      expect(kindsOf((await read(dot, "dot", context)).problems)).toEqual(
        await graphvizWarnings(dot),
      );
    }),
    { ...SEED, numRuns: SEED.numRuns * 3 },
  );
});

// A graph of only everyday values is checked in a shorter way, which random graphs rarely take.
test.each([
  ...["a [shape=box style=rounded color=red]", 'a -> b [arrowhead=vee color="#aabbcc"]'],
  ...['a -> b [style="bold, rounded"]', "edge [style=rounded]; a -> b", "edge [style=rounded]; a"],
  ...["a:p -> b", "a -> b:n", "a -> b -> c:q", "a -> b [headport=p]", "edge [tailport=p]; a -> b"],
  ...["a [style=striped]", "a [colorscheme=blues3 color=aquamarine1]"],
])("we warn as Graphviz does of %s", async (statements) => {
  const dot = `digraph { ${statements} }`;
  expect(kindsOf((await read(dot)).problems)).toEqual(await graphvizWarnings(dot));
});
