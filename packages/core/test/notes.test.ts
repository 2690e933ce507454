import remarkDirective from "remark-directive";
import remarkMdx from "remark-mdx";
import { describe, expect, test } from "vitest";
import { fence } from "../../../test-support/folder.ts";
import { treeOf } from "../../../test-support/markdown.js";
import { anonymous, noteIn, pair, unpair } from "./support/core.ts";

const DOT = "digraph G { a -> b }";
const F = fence(DOT);
const E = "![Graphviz diagram of a and b](attachments/dot-HASH.svg)";
const OLD = "dot-0123456789abcdef.svg";

/** Pairs a note twice, and checks that the second run changes nothing. */
async function paired(note, options) {
  const context = noteIn(options);
  const { text, problems } = await pair(note, context);
  expect(problems).toEqual([]);
  expect((await pair(text, context)).edits).toEqual([]);
  return text;
}

/** In a template, FENCE is a fence whose lines all take its prefix, and lines with + are added. */
function spell(template) {
  const expand = (text) =>
    text.replace(/^(.*)FENCE$/gm, (_, first) => {
      const rest = first.replace(/[^>\t]/g, " ");
      return `${first}\`\`\`dot\n${rest}${DOT}\n${rest}\`\`\``;
    });
  return [
    expand(template.replace(/^\+.*\n/gm, "")),
    expand(template.replace(/^\+/gm, "").replaceAll("EMBED", E)),
  ];
}

describe("where the embed goes", () => {
  test.each([
    ["a plain note", "# T\n\nFENCE\n+\n+EMBED\n\ntext\n"],
    ["a tight list", "- a\n- FENCE\n+  EMBED\n- b\n"],
    ["a loose list", "- a\n\n  FENCE\n+\n+  EMBED\n\n- b\n"],
    ["a numbered list", "9. a\n10. FENCE\n+    EMBED\n11. b\n"],
    ["a nested list", "- a\n  - FENCE\n+    EMBED\n    - c\n  - b\n"],
    ["a tab-indented list", "- a\n\t- b\n\t\tFENCE\n+\t\tEMBED\n- c\n"],
    ["a list, before a tag", "- FENCE\n+  EMBED\n+\n<span>\n"],
    ["a list, before a quote", "- FENCE\n+  EMBED\n> quote\n"],
    ["a block quote", "> FENCE\n+>\n+> EMBED\n"],
    ["a block quote, before text that would continue it", "> FENCE\n+>\n+> EMBED\n+>\ntext\n"],
    ["a callout", "> [!note] Title\n> FENCE\n+>\n+> EMBED\n+>\n> text\n"],
    ["a footnote", "x[^1]\n\n[^1]: See\n\n    FENCE\n+\n+    EMBED\n"],
    ["details", "<details>\n<summary>S</summary>\n\nFENCE\n+\n+EMBED\n+\n</details>\n"],
    ["text right below", "FENCE\n+\n+EMBED\n+\ntext\n"],
    ["--- right below", "x\n\nFENCE\n+\n+EMBED\n+\n---\n"],
    ["=== right below", "FENCE\n+\n+EMBED\n+\n===\n"],
    ["a table right below", "FENCE\n+\n+EMBED\n+\n| a |\n| - |\n"],
    ["two fences back to back", "FENCE\n+\n+EMBED\n+\nFENCE\n+\n+EMBED\n"],
    ["a person's own image below", "FENCE\n+\n+EMBED\n\n![mine](photo.svg)\n"],
    ["our name form on a remote image", `FENCE\n+\n+EMBED\n\n![x](https://site.example/${OLD})\n`],
    ["a Rendered heading", "## Source\n\nFENCE\n\n## Rendered\n+\n+EMBED\n\ntext\n"],
  ])("%s", async (_, template) => {
    const [before, after] = spell(template);
    const text = await paired(before);
    expect(anonymous(text)).toBe(anonymous(after));
    expect(treeOf(text).tree).toEqual(treeOf(before).tree);
  });

  test.each([
    ["a directive", "note.md", remarkDirective, ":::note\nFENCE\n+\n+EMBED\n+\n:::\n"],
    [
      "an MDX component",
      "note.mdx",
      remarkMdx,
      "<Tabs>\n  <Tab a={1}>\n    FENCE\n+\n+    EMBED\n+\n  </Tab>\n</Tabs>\n",
    ],
  ])("%s", async (_, path, plugin, template) => {
    const [before, after] = spell(template);
    const text = await paired(before, { path });
    expect(anonymous(text)).toBe(after);
    expect(treeOf(text, { plugins: [plugin] })).toEqual({
      ...treeOf(before, { plugins: [plugin] }),
      embeds: 1,
    });
  });

  test("text below a fence in a tight item gets the blank line that it needs, and loses it again", async () => {
    const [before, after] = spell("- FENCE\n+  EMBED\n+\n  text\n- b\n");
    const text = await paired(before);
    expect(anonymous(text)).toBe(after);
    expect(await unpair(text)).toBe(before);
  });

  // Right below a paragraph, remark reads these items as text, even in a new quote.
  test.each(["> 2. second", "> -", "2. second", "2. ---", "2. >"])("so does %s", async (line) => {
    const [before, after] = spell(`- FENCE\n+  EMBED\n+\n  ${line}\n`);
    const text = await paired(before);
    expect(anonymous(text)).toBe(after);
    expect(await unpair(text)).toBe(before);
  });

  test("so does code that is indented by a part of a tab", async () => {
    const [before, after] = spell("- FENCE\n+  EMBED\n+\n\t  # code\n");
    expect(anonymous(await paired(before))).toBe(after);
  });

  test("so does text of an outer item, whose blank line has an extra space", async () => {
    const [before] = spell("- a\n  - FENCE\n  text\n");
    const text = await paired(before);
    expect(text).toContain(".svg)\n     \n  text\n");
    expect(await unpair(text)).toBe(before);
  });

  // An editor leaves such lines when it indents by itself, and they look like the one that we add.
  test.each([
    ["at the end", "- FENCE\n   \n"],
    ["above the next item", "- FENCE\n   \n- b\n"],
    ["above the next inner item", "- a\n  - FENCE\n     \n  - b\n"],
    ["above text after the list", "- FENCE\n   \ntext\n"],
    ["above another blank line", "- a\n  - FENCE\n     \n\n  text\n"],
  ])("unpair keeps a person's line of spaces %s", async (_, template) => {
    const [before] = spell(template);
    expect(await unpair(await paired(before))).toBe(before);
  });

  test("unpair keeps a blank line below an embed if we would not have added one", async () => {
    const [before] = spell("- FENCE\n  # Heading\n");
    const spaced = (text) => text.replace("  # ", "\n  # ");
    expect(await unpair(spaced(await paired(before)))).toBe(spaced(before));
  });
});

describe("line ends", () => {
  test.each(["\r\n", "\r"])("%j gives the same name, and is used for new lines", async (eol) => {
    const note = `a\n\n${fence("digraph {\n a -> b\n}")}b\n`;
    expect(await paired(note.replaceAll("\n", eol))).toBe(
      (await paired(note)).replaceAll("\n", eol),
    );
  });

  test("mixed line ends follow the fence's last line", async () => {
    const text = await paired(`a\n\`\`\`dot\r${DOT}\n\`\`\`\r\n\nb\n`);
    expect(anonymous(text)).toBe(`a\n\`\`\`dot\r${DOT}\n\`\`\`\r\n\r\n${E}\r\n\nb\n`);
  });

  test("a note without a final newline stays so", async () => {
    const note = `\`\`\`dot\r\n${DOT}\r\n\`\`\``;
    expect(anonymous(await paired(note))).toBe(`${note}\r\n\r\n${E}`);
  });
});

describe("what is a diagram", () => {
  test.each([
    `~~~dot\n${DOT}\n~~~\n`,
    `\`\`\`\`\`dot\n${DOT}\n\`\`\`\`\`\`\n`,
    `   \`\`\`dot\n   ${DOT}\n\`\`\`\n`,
    ...[
      "DOT",
      " dot",
      "dot ",
      "graphviz",
      "Gv",
      "{dot}",
      "{.dot}",
      "{ .dot #id }",
      "{dot, echo=FALSE}",
      "dot{1,3}",
    ].map((info) => fence(DOT, info)),
  ])("%j", async (note) => {
    const expected = (await paired(F)).slice(F.length);
    expect(await paired(note)).toBe(note + expected);
  });

  test.each([
    ["in a longer fence", `\`\`\`\`md\n${F}\`\`\`\`\n`],
    ["in indented code", F.replace(/^(?=.)/gm, "    ")],
    ["in front matter", `---\nexample: |\n${F.replace(/^(?=.)/gm, "  ")}---\n`],
    ["in TOML front matter", `+++\nexample = """\n${F}"""\n+++\n`],
    ["in an HTML comment", `<!--\n\n${F}\n-->\n`],
    ["in an MDX comment", `{/*\n\n${F}\n*/}\n`, "note.mdx"],
    ["in an HTML comment in MDX", `<!--\n\n${F}\n-->\n`, "note.mdx"],
    ["of another language", fence(DOT, "dotenv")],
    ["with render=false", fence("---\nnot DOT", "dot render=false")],
    ["with render: false", fence(`//| render: false\n${DOT}`)],
    [
      "deleted, with its embed left",
      `text\n\n![Graphviz diagram of a and b](attachments/${OLD})\n`,
    ],
  ])("a fence %s is untouched", async (_, note, path) => {
    expect(await paired(note, { path })).toBe(note);
  });

  test.each([
    `\`\`\`dot\n${DOT}\n`,
    `\`\`\`\`dot\n${DOT}\n\`\`\``,
    `> \`\`\`dot\n> ${DOT}\n\ntext\n`,
    `\`\`\`dot\n${DOT}\n    \`\`\``,
    "```dot",
  ])("one that is never closed gets a warning and no embed: %j", async (note) => {
    expect(await pair(note)).toMatchObject({
      text: note,
      problems: [{ severity: "warning", rule: "unclosed", line: 1 }],
    });
  });

  test("languages can be chosen", async () => {
    const note = `${F}\n${fence(DOT, "Diagram")}`;
    expect(anonymous(await paired(note, { config: { languages: ["DIAGRAM"] } }))).toBe(
      `${note}\n${E}\n`,
    );
  });
});

describe("an embed that is there", () => {
  test.each([
    `![My words](attachments/${OLD})`,
    `![a [b] \`]\` c](./attachments/${OLD} "My title")`,
    `![two\nlines](<attachments/${OLD}> 'x')`,
    `![x|300](attachments/${OLD}#part){width=50%}`,
    `![[${OLD}|My words|300]] ^block-id`,
    `![x](/attachments/${OLD})\n*A caption right below.*`,
  ])("changes its target only: %j", async (embed) => {
    const text = await paired(`${F}\n${embed}\n`);
    expect(text).not.toContain(OLD);
    expect(anonymous(text)).toBe(anonymous(`${F}\n${embed}\n`));
  });

  test("takes the alt text and caption that the fence sets", async () => {
    const note = `${fence(DOT, 'dot alt="New" caption="Said"')}\n![Old](attachments/${OLD} "old")\n`;
    expect(anonymous(await paired(note))).toContain('![New](attachments/dot-HASH.svg "Said")\n');
  });

  test("follows a changed caption where the alt text came from it", async () => {
    const first = await paired(fence(DOT, "dot caption=One"));
    expect(anonymous(await paired(first.replace("=One", "=Two")))).toContain(
      '![Two](attachments/dot-HASH.svg "Two")',
    );
  });

  test("follows its fence when fences are reordered; equal diagrams share a file", async () => {
    const context = noteIn();
    const [a, b] = ["digraph { a }", "digraph { b }"];
    const note = (...dots) => dots.map((dot) => fence(dot)).join("\n");
    const { text } = await pair(note(a, b, a), context);
    const swapped = text.replace(a, "A").replace(b, a).replace("A", b);
    const result = await pair(swapped, context);
    expect(result.text).toBe((await pair(note(b, a, a), context)).text);
    expect(result.replaced).toEqual([]);
    expect(context.root.pictures()).toHaveLength(2);
  });

  test("stays when its fence breaks, while other fences are done", async () => {
    const broken = `${fence("digraph { a -> }")}\n![x](attachments/${OLD})\n\n`;
    const { text, replaced, problems } = await pair(broken + F);
    expect(text.slice(0, broken.length)).toBe(broken);
    expect(anonymous(text).endsWith(`${E}\n`)).toBe(true);
    expect([replaced, problems.length]).toEqual([[], 1]);
  });

  test("unpair keeps what a person wrote in its paragraph", async () => {
    expect(await unpair(`${F}\n![x](${OLD})\n*Caption*\n`)).toBe(`${F}\n*Caption*\n`);
  });
});

describe("alt text", () => {
  const altOf = (text, plugins) =>
    treeOf(text.slice(text.lastIndexOf("\n\n")), { plugins }).tree.children[0].children;

  test.each([
    ["dot alt=A caption=C title=T", "digraph N { label=L }", "A"],
    ["dot caption=C title=T", "digraph N { label=L }", "C"],
    ["dot title=T", "digraph N { label=L }", "L"],
    ["dot", 'digraph N { label="Two\\nlines of \\G" }', "Two lines of N"],
    ["dot", "digraph N { label=<<b>R</b>&amp;D> }", "R&D"],
    ["dot", "digraph user_flow { }", "user_flow"],
    ["dot", "digraph { }", "Graphviz diagram"],
    ['dot alt=""', "digraph N { }", ""],
  ])("%s, %s", async (info, dot, alt) => {
    expect(altOf(await paired(fence(dot, info)))).toMatchObject([{ type: "image", alt }]);
  });

  const HOSTILE = 'a] |b <c> {d} `e` *f* _g_ \\ &amp; [h](i) $j$ :k %% "l" m';
  const note = fence(`//| alt: ${JSON.stringify(`${HOSTILE}\nn`)}\n${DOT}`);

  test.each([
    ["Markdown", []],
    ["MDX", [remarkMdx, remarkDirective]],
  ])("stays text in %s", async (_, plugins) => {
    expect(altOf(await paired(note), plugins)).toMatchObject([
      { type: "image", alt: `${HOSTILE} n` },
    ]);
  });

  test("stays text in a wikilink", async () => {
    const text = await paired(note, { config: { links: "wiki" } });
    expect(text).toMatch(/\n!\[\[dot-\w+\.svg\|a］ ｜b ＜c＞ ｛d｝ [^[\]|<{`\n]+ m n\]\]\n$/);
  });
});

test.each(["my pictures", "a#b", "100%", "(x) [y]", "été 図", "a&b?c"])(
  "the link into %j resolves",
  async (name) => {
    const context = noteIn({ path: "a b/c.md", config: { attachments: name } });
    const { text } = await pair(F, context);
    const { url } = treeOf(text.slice(F.length)).tree.children[0].children[0];
    const resolved = decodeURIComponent(new URL(url, "https://site.example/a%20b/c.md").pathname);
    expect(context.root.pictures()).toEqual([resolved.slice(1)]);
    expect((await pair(text, context)).edits).toEqual([]);
  },
);

test("a problem has the note's line, column and text, also in a container", async () => {
  const { problems } = await pair(
    "---\na: 1\n---\n\n> - ```dot\n>   //| alt: x\n>   digraph {\n>     a -> ;\n>   }\n>   ```\n",
  );
  expect(problems).toMatchObject([
    { path: "note.md", line: 8, column: 12, excerpt: ">     a -> ;" },
  ]);
});
