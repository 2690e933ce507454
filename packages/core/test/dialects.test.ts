import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { fence } from "../../../test-support/folder.ts";
import { anonymous, noteIn, pair, read, unpair } from "./support/core.ts";

const DOT = "digraph Flow { a -> b }";
const F = fence(DOT);
const E = "![Flow](attachments/dot-HASH.svg)\n";
const indented = (text) => text.replace(/^(?=.)/gm, "    ");
const nameIn = (text) => /dot-\w+\.svg/.exec(text)?.[0];

describe("MkDocs", () => {
  const OPENERS = [
    "!!! note\n\n",
    '!!! tip "Title"\n',
    "??? info\n\n",
    "???+ info\n\n",
    '=== "Tab"\n\n',
    'Text.\n\n===! "Tab"\n\n    Text.\n\n',
  ];

  test.each([`\`\`\`md\n${indented("```\n")}\`\`\`\n`, `${indented("```\n")}`, "<!--\n```\n-->\n"])(
    "an admonition is found after %j",
    async (example) => {
      const note = `${example}\n!!! note\n\n${indented(F)}`;
      const { text } = await pair(note, { ...noteIn(), mkdocs: true });
      expect(anonymous(text)).toBe(`${note}\n${indented(E)}`);
    },
  );

  test.each(OPENERS)("a fence under %j is paired", async (opener) => {
    const context = { ...noteIn(), mkdocs: true };
    const note = `${opener}${indented(F)}\nAfter.\n`;
    const { text, problems } = await pair(note, context);
    expect([anonymous(text), problems]).toEqual([
      `${opener}${indented(`${F}\n${E}`)}\nAfter.\n`,
      [],
    ]);
    expect(nameIn(text)).toBe(nameIn((await pair(F)).text));
    expect((await pair(text, context)).edits).toEqual([]);
    expect(await unpair(text, context)).toBe(note);
  });

  test("so are fences in tabs inside an admonition", async () => {
    const tabs = (content) =>
      `!!! example\n\n${indented(`=== "A"\n\n${indented(content)}\n=== "B"\n\n${indented(content)}`)}`;
    const { text } = await pair(tabs(F), { ...noteIn(), mkdocs: true });
    expect(anonymous(text)).toBe(tabs(`${F}\n${E}`));
  });

  test("its signs stay text inside a fence, and its examples stay code", async () => {
    const context = { ...noteIn(), mkdocs: true };
    const label = ` ${fence('digraph { label="\n!!! note\n=== x" }')}`;
    expect((await pair(label, context)).text).toBe((await pair(label)).text);
    const example = `\`\`\`\`md\n!!! note\n\n${indented(F)}\`\`\`\`\n\n!!! note\n\n${indented(indented(F))}`;
    expect(await pair(example, context)).toMatchObject({ edits: [], problems: [] });
  });

  test.each(OPENERS)("without its config, a fence under %j gets a warning", async (opener) => {
    expect(await pair(opener + indented(F))).toMatchObject({
      edits: [],
      problems: [{ rule: "not-drawn", column: 5, message: expect.stringContaining("mkdocs.yml") }],
    });
  });
});

test.each([
  "{#fig:one .dot}",
  '{.numberLines startFrom="1" .dot}',
  "{key=value .graphviz #id}",
  "{graphviz}",
  "dot:line-numbers",
  "dot:line-numbers=2 {1}",
  "dot[Tab name]",
])("%s is a diagram", async (info) => {
  const { text, problems } = await pair(fence(DOT, info));
  expect([text, problems]).toEqual([fence(DOT, info) + (await pair(F)).text.slice(F.length), []]);
});

test.each(['{#dot .python title=".dot"}', "{code-block} dot"])("%s is not", async (info) => {
  expect(await pair(fence(DOT, info))).toMatchObject({ edits: [], problems: [] });
});

test.each([
  ["Pandoc", '{#fig:one .dot caption="Two steps" alt=Alt}', DOT],
  ["MyST", "{graphviz}", `:caption: Two steps\n:alt: Alt\n:align: center\n:name: one\n\n${DOT}`],
  [
    "MyST, with a block",
    "{graphviz}",
    `---\ncaption: Two steps\nalt: Alt\nlayout: dot\n---\n${DOT}`,
  ],
  ["MyST, with a file", "{graphviz} my graphs/other.dot", ":caption: Two steps\n:alt: Alt"],
  [
    "Quarto",
    "{dot}",
    `//| label: fig-one\n//| fig-cap: "Two steps"\n//| fig-alt: Alt\n//| fig-width: 6\n${DOT}`,
  ],
  ["Quarto, folded", "{dot}", `//| fig-cap: >-\n//|   Two\n//|   steps\n//| fig-alt: Alt\n${DOT}`],
  ["Quarto, quoted", "{dot}", `//| fig-cap: "Two\n//|   steps"\n//| fig-alt: 'Alt'\n${DOT}`],
  ["Quarto, not indented", "{dot}", `//| fig-cap: 'Two\n//| steps'\n//| fig-alt: Alt\n${DOT}`],
  ["Quarto, plain", "{dot}", `//| fig-alt:\n//|   Alt\n//| fig-cap: Two\n//|   steps\n${DOT}`],
  ["MyST, literal", "{graphviz}", `---\ncaption: |\n  Two\n\n  steps\nalt: >\n  Alt\n---\n${DOT}`],
  ["MyST, with colons", "{graphviz}", `:caption: |\n:  Two\n:  steps\n:alt: Alt\n\n${DOT}`],
  ["MyST, indented", "{graphviz}", `:caption: |\n  Two steps\n:alt: Alt\n\n${DOT}`],
])("the options of %s are read", async (_, info, body) => {
  const { text, problems } = await pair(
    fence(body, info),
    noteIn({ files: { "my graphs/other.dot": DOT } }),
  );
  expect(problems).toEqual([]);
  expect(text).toContain(`![Alt](attachments/${nameIn((await pair(F)).text)} "Two steps")`);
});

test.each([
  ["//| alt: >\n//|   engine: neato", { alt: "engine: neato" }],
  ["---\nalt: Steps,\n  first: a\n---", { alt: "Steps, first: a" }],
  ["//| alt: A\n//|   engine: neato", { alt: "A", engine: "neato" }],
  ["//| theme: soft\n//|   math", { theme: "soft", math: true }],
  ["//| alt: 'tis a graph\n//| math", { alt: "'tis a graph", math: true }],
  ['//| alt: "A" and B\n//| caption: "C"', { alt: '"A" and B', caption: "C" }],
])("a value takes only the lines that are its own: %j", async (lines, options) => {
  expect((await read(`${lines}\n${DOT}`)).options).toEqual(options);
});

test.each(["//| theme: soft\n", "---\ntheme: soft\n---\n"])(
  "options in the file that file= names get a warning, and rename no picture: %j",
  async (lines) => {
    const context = noteIn({ files: { "g.dot": lines + DOT } });
    const { diagram, problems } = await read("", "dot file=g.dot", context);
    const hashed = lines.startsWith("//") ? lines + DOT : DOT;
    expect(diagram.name).toBe(
      `dot-${createHash("sha256").update(hashed).digest("hex").slice(0, 16)}.svg`,
    );
    expect(problems).toMatchObject([
      { severity: "warning", path: "g.dot", excerpt: expect.stringContaining("theme: soft") },
    ]);
    expect(problems[0].message).toContain("set it on the fence");
    expect((await read("", "dot file=g.dot theme=soft", context)).problems).toEqual([]);
  },
);

test.each([
  "{{#include graphs/g.dot}}",
  "{{#include graphs/g.dot:2:10}}",
  '--8<-- "graphs/g.dot"',
  "--8<--\ngraphs/g.dot\n--8<--",
  "{% include_relative graphs/g.dot %}",
  "{{< include graphs/g.dot >}}",
])("another tool's include points to file=: %j", async (body) => {
  expect((await read(body)).problems).toMatchObject([
    { severity: "warning", message: expect.stringContaining('file="graphs/g.dot"') },
  ]);
});

test("MyST's layout chooses the engine", async () => {
  const { text } = await pair(fence(`:layout: neato\n${DOT}`, "{graphviz}"));
  expect(nameIn(text)).toBe(nameIn((await pair(fence(DOT, "neato"))).text));
});

test.each([
  ["in an HTML block", `<details>\n${F}</details>\n`, 2, "blank line"],
  ["indented below text", `Text.\n${indented(F)}`, 2, "indented"],
  ["in a definition list", `Term\n:   Meaning\n\n${indented(F)}`, 4, "definition list"],
  [
    "further down one",
    `Term\n: Meaning\n  and more.\n\n    Text.\n\n${indented(F)}`,
    7,
    "definition list",
  ],
  ["after a rule in the first line", `---\n\n${F}\n---\n`, 3, "front matter"],
  ["in another tool's language", fence(DOT, "kroki-graphviz"), 1, '"kroki-graphviz"'],
  ["as MyST's {digraph}", fence("a -> b", "{digraph} name"), 1, "{graphviz}"],
  ["between colons", `:::{graphviz}\n${DOT}\n:::\n`, 1, "backticks"],
  ["in a MyST directive", `\`\`\`\`{note}\n${F}\`\`\`\`\n`, 2, "colons"],
  ["in an admonition outside a vault", `\`\`\`\`ad-note\n${F}\`\`\`\`\n`, 2, "vault"],
])("a diagram %s gets a warning", async (_, note, line, advice) => {
  expect(await pair(note)).toMatchObject({
    edits: [],
    problems: [
      { severity: "warning", rule: "not-drawn", line, message: expect.stringContaining(advice) },
    ],
  });
});

test.each([
  "Write ```dot to begin.\n",
  "```dot``` begins one.\n",
  `<pre>\n${F}</pre>\n`,
  fence("A=1", "dot-env"),
  fence(DOT, "text"),
])("what is plainly no diagram gets none: %j", async (note) => {
  expect(await pair(note)).toMatchObject({ edits: [], problems: [] });
});
