import { instance } from "@viz-js/viz";
import fc from "fast-check";
import remarkMdx from "remark-mdx";
import { expect, test } from "vitest";
import { fence } from "../../../../test-support/folder.ts";
import { treeOf } from "../../../../test-support/markdown.js";
import { graphOf } from "../../src/dot/parse.ts";
import { Refusal } from "../../src/model/problem.ts";
import { readEmbed } from "../../src/embed/read.ts";
import { sanitiseSvg } from "../../src/picture/sanitise.ts";
import { parseSvg, writeSvg } from "../../src/picture/svg.ts";
import { oneLine } from "../../src/text/format.ts";
import { noteIn, pair, picture, read } from "../support/core.ts";
import { SEED, soup } from "../support/generate.ts";
import { expectSafe } from "../support/xml.ts";

const MANY = { ...SEED, numRuns: SEED.numRuns * 10 };
const SIGNS = [
  ..."\"'`\\<>&{}[]()|=:;,#%*_$!~^ \t\0é図😀",
  "\ud800",
  "\u2028",
  "&amp;",
  "&#0;",
  "&#xd800;",
  "&x;",
  "]]>",
  "-->",
];
const expectNoCrash = (problems) =>
  expect(problems.filter(({ rule }) => rule === "internal")).toEqual([]);

test("fence options: anything gives options or a problem with a place", async () => {
  const context = noteIn();
  const options = soup([
    ...SIGNS,
    "engine",
    "alt",
    "file",
    "theme",
    "scale",
    "width",
    "legend",
    "__proto__",
    "neato",
    "1",
    "=",
    "=",
    " ",
  ]);
  await fc.assert(
    fc.asyncProperty(
      options,
      options,
      fc.constantFrom("//| ", "---\n", ""),
      async (info, line, lead) => {
        const { problems } = await read(
          `${lead}${line}\n${lead.trim()}\ngraph {}`,
          `dot ${info}`,
          context,
        );
        expectNoCrash(problems);
        for (const { line, column } of problems)
          expect([line >= 0, column >= 1]).toEqual([true, true]);
      },
    ),
    MANY,
  );
});

test("DOT: we accept what Graphviz accepts, and see the same nodes", async () => {
  const viz = await instance();
  const words = [
    "a",
    "b",
    "c",
    "1",
    "-.5",
    "2x",
    '"q"',
    '"\\""',
    '"\\\\"',
    "<h>",
    "<<i>>",
    "node",
    "Edge",
    "graph",
    "subgraph",
  ];
  const signs = [
    "->",
    "->",
    "--",
    ";",
    ",",
    ":",
    "=",
    "+",
    "{",
    "}",
    "{ }",
    "[",
    "]",
    "[k=v]",
    " ",
    " ",
    " ",
    "\n",
    "#x\n",
    "//x\n",
    "/*x*/",
    "/",
    "-",
    ".",
  ];
  let accepted = 0;
  fc.assert(
    fc.property(soup([...words, ...words.slice(0, 3), ...signs], 7), (statements) => {
      const dot = `digraph { ${statements} }`;
      const { status, output, errors } = viz.render(dot, { format: "dot_json" });
      const refused = errors.some(({ message }) => /syntax error/.test(message));
      let graph;
      try {
        graph = graphOf(dot);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
      }
      // Graphviz may stop reading after the first graph; we do not.
      if (!graph && statements.includes("}")) return;
      expect(graph === undefined).toBe(refused);
      if (!graph || status !== "success") return;
      const { objects = [], _subgraph_cnt } = JSON.parse(output);
      expect(graph.nodes.size).toBe(objects.length - _subgraph_cnt);
      accepted++;
    }),
    MANY,
  );
  expect(accepted).toBeGreaterThan(SEED.numRuns);
});

test("attributes: any text gives a safe picture or an error", async () => {
  const context = noteIn();
  const names = [
    "label",
    "xlabel",
    "fontname",
    "id",
    "class",
    "URL",
    "target",
    "tooltip",
    "color",
    "fillcolor",
    "style",
    "comment",
    "fontsize",
    "layer",
    "colorscheme",
    "_background",
  ];
  const text = soup(
    [...SIGNS, "\n", "\\N", "\\L", "javascript:", "x", " onload=", "<script>", "red:blue", "url(#"],
    8,
  );
  const value = fc.oneof(
    text.map((raw) => `"${raw.replace(/["\\]/g, "\\$&")}"`),
    text.map((raw) => `<<font face='${raw}'>${raw}</font>>`),
  );
  const list = fc
    .array(fc.tuple(fc.constantFrom(...names), value), { maxLength: 3 })
    .map((pairs) => `[${pairs.map((pair) => pair.join("=")).join(" ")}]`);
  let drawn = 0;
  await fc.assert(
    fc.asyncProperty(
      list,
      list,
      list,
      fc.constantFrom("box", "record"),
      async (graph, node, edge, shape) => {
        const dot = `digraph { graph ${graph} a [shape=${shape}, style=filled] ${node} a -> b ${edge} }`;
        const { svg, problems } = await picture(dot, "dot", context);
        expectNoCrash(problems);
        if (svg) drawn++;
        if (svg) expectSafe(svg);
        else expect(problems.map(({ severity }) => severity)).toContain("error");
      },
    ),
    { ...SEED, numRuns: SEED.numRuns * 3 },
  );
  expect(drawn).toBeGreaterThan(SEED.numRuns / 2);
});

test("SVG cleaning: any markup comes out well-formed and safe", () => {
  const tags = [
    "<g",
    "<a",
    "<text",
    "<image",
    "<script",
    "<style",
    "<svg",
    "<textPath",
    "<stop",
    "<foreignObject",
    "</g>",
    "</a>",
    "</text>",
    ">",
    ">",
    "/>",
    "<!--",
    "<![CDATA[",
  ];
  const attributes = [
    ' xlink:href="',
    ' href="',
    ' onload="',
    ' fill="',
    ' style="',
    ' id="',
    '"',
    '"',
    "javascript:x",
    "java&#9;script:x",
    "url(//x)",
    "stop-color:url(x)",
    "//site.example",
  ];
  fc.assert(
    fc.property(soup([...tags, ...attributes, ...tags, ...attributes, ...SIGNS], 30), (markup) => {
      const svg = parseSvg(`<svg>${markup}</svg>`);
      sanitiseSvg(svg, { icons: new Map() });
      expectSafe(writeSvg(svg));
    }),
    MANY,
  );
});

test("embeds: what we take for our image, Markdown does too, with the same target", () => {
  const part = soup([..."[]()<>\"'`\\| a!#", "%20", "\n"], 4);
  let found = 0;
  fc.assert(
    fc.property(part, part, part, (alt, before, after) => {
      const text = `![${alt}](${before}dot-0123456789abcdef.svg${after})`;
      const embed = readEmbed(text, { start: 0, end: text.length });
      if (embed?.syntax !== "markdown" || /\n\s*[\n>#<]|\n`/.test(text)) return;
      found++;
      const [image] = treeOf(text).tree.children[0].children;
      expect(image.type).toBe("image");
      expect(decodeURIComponent(image.url).startsWith(embed.path)).toBe(true);
    }),
    MANY,
  );
  expect(found).toBeGreaterThan(SEED.numRuns / 3);
});

test("alt text and captions: any text stays text, and its embed is found again", async () => {
  const contexts = [
    noteIn({ path: "a.mdx" }),
    noteIn({ vault: {} }),
    noteIn({ vault: { useMarkdownLinks: true } }),
  ];
  await fc.assert(
    fc.asyncProperty(
      soup([...SIGNS.filter((sign) => !/[\0\ud800]/u.test(sign)), "a", "300", "%%"], 8),
      async (text) => {
        const quoted = `"${text.replace(/["\\]/g, "\\$&")}"`;
        const note = fence(`//| alt: ${quoted}\n//| caption: ${quoted}\ngraph { a }`);
        const results = await Promise.all(contexts.map((context) => pair(note, context)));
        for (const [index, { text: paired }] of results.entries())
          expect((await pair(paired, contexts[index])).edits).toEqual([]);
        const { children } = treeOf(results[0].text.slice(note.length), { plugins: [remarkMdx] })
          .tree.children[0];
        expect(children).toMatchObject([
          { type: "image", alt: oneLine(text), title: oneLine(text) || null },
        ]);
      },
    ),
    SEED,
  );
});
