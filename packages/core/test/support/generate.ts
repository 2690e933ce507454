import fc from "fast-check";

export const SEED = { seed: 20_261_218, numRuns: Number(process.env.DOTPAIR_RUNS ?? 300) };

const diagram = fc
  .record({
    marker: fc.constantFrom("```", "````", "~~~"),
    info: fc.constantFrom("dot", "DOT", " dot ", "graphviz", "{dot}", 'dot alt="a ] b"'),
    indent: fc.constantFrom("", "", "", " ", "   "),
    body: fc.constantFrom(["digraph { a -> b }"], ["graph {", "", "\tx -- y", "}"]),
    after: fc.constantFrom("", "", " "),
  })
  .map(({ marker, info, indent, body, after }) =>
    [marker + info, ...body, marker + after].map((line) => indent + line),
  );

const neighbour = fc.constantFrom(
  ["text"],
  ["two", "lines  "],
  ["---"],
  ["==="],
  ["***"],
  ["# heading"],
  ["## Rendered"],
  ["setext", "---"],
  ["| a | b |", "| - | - |"],
  ["    indented code"],
  ["```js", "code", "```"],
  ["`````md", "```dot", "digraph { shown }", "```", "`````"],
  ["![mine](photo.png)"],
  ["[ref]: /url"],
  ["<details>", ""],
  ["</details>", ""],
  ["<!-- comment -->"],
  ["<span>"],
  ["-"],
  ["2. item"],
  [">"],
  [":::"],
);

const joined = (blocks) => blocks.flatMap(([lines, gap]) => [...lines, ...Array(gap).fill("")]);
const prefixed = (first, rest) => (lines) =>
  lines.map((line, i) => (i === 0 ? first : line ? rest : rest.trimEnd()) + line);

const { blocks } = fc.letrec((tie) => ({
  blocks: fc
    .array(fc.tuple(tie("block"), fc.constantFrom(0, 0, 1, 1, 2)), { minLength: 1, maxLength: 4 })
    .map(joined),
  block: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(diagram, neighbour),
    diagram,
    neighbour,
    tie("container"),
  ),
  container: fc
    .tuple(
      fc.constantFrom(
        prefixed("> ", "> "),
        prefixed(">", ">"),
        prefixed("- ", "  "),
        prefixed("1. ", "   "),
        prefixed("10) ", "    "),
        prefixed("-\t", "\t"),
        prefixed("[^note]: ", "    "),
      ),
      tie("blocks"),
    )
    .map(([wrap, lines]) => wrap(lines)),
}));

/** Notes with fences in nested containers, among all kinds of neighbours, with any line ends. */
export const notes = fc
  .tuple(blocks, fc.constantFrom(["\n"], ["\n"], ["\r\n"], ["\r"], ["\n", "\r\n"]), fc.boolean())
  .map(([lines, ends, final]) =>
    lines
      .map((line, i) => line + (final || i < lines.length - 1 ? ends[i % ends.length] : ""))
      .join(""),
  );

/** Text made of the pieces that matter to some parser, in any order. */
export function soup(pieces, maxLength = 25) {
  return fc
    .array(fc.constantFrom(...pieces), { maxLength, size: "max" })
    .map((parts) => parts.join(""));
}
