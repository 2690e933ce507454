// Embeds that people and their tools have moved, wrapped, reformatted or merged.

import { rmSync } from "node:fs";
import { format } from "prettier";
import { describe, expect, test } from "vitest";
import { fence } from "../../../test-support/folder.ts";
import { noteIn, pair, unpair } from "./support/core.ts";

const DOTS = {
  1: "digraph { one }",
  2: "digraph { two }",
  3: "digraph { three }",
  4: "digraph { four }",
  5: "digraph { cat -> dog -> bird }",
  6: "digraph { cat -> dog -> fish }",
  7: "digraph { red -> green -> blue }",
};

/** In a template, F1 is a fence, E1 its embed and P1 the path of its picture. All pictures exist. */
async function stage(options) {
  const context = noteIn(options);
  const embeds = {};
  for (const [key, dot] of Object.entries(DOTS)) {
    embeds[key] = (await pair(fence(dot), context)).text.split("\n").at(-2);
  }
  const pathOf = (key) => /[\w/-]*dot-\w+\.svg/.exec(embeds[key])[0];
  const spell = (template) =>
    template
      .replace(/\bE(\d)\b/g, (_, key) => embeds[key])
      .replace(/\bP(\d)\b/g, (_, key) => pathOf(key))
      .replace(/^(.*)\bF(\d)$/gm, (_, prefix, key) =>
        fence(DOTS[key]).trimEnd().replace(/^/gm, prefix),
      );
  const becomes = async (before, after, rules = []) => {
    const { text, problems, replaced } = await pair(spell(before), context);
    expect(text).toBe(spell(after));
    expect(problems.map(({ rule }) => rule)).toEqual(rules);
    expect((await pair(text, context)).edits).toEqual([]);
    return replaced;
  };
  return { context, spell, pathOf, becomes };
}

const folded = (content) => `<details>\n<summary>Source</summary>\n\n${content}\n\n</details>`;

describe.each([
  ["a folder", {}],
  ["a vault", { vault: {} }],
])("in %s, an embed is updated where it is", (_, options) => {
  test.each([
    ["below a remark", "F1\n\nA remark.\n\nE1\n"],
    ["on the line below a remark", "F1\n\nA remark.\nE1\n"],
    ["below a list and other code", "F1\n\n- a\n- b\n\n```sh\nls\n```\n\nE1\n"],
    ["below a heading of its own", "F1\n\n### Picture\n\nE1\n"],
    ["in a quote", "F1\n\n> E1\n"],
    ["outside a callout", "> [!note]- Source\n> F1\n\nE1\n"],
    ["below details", `${folded("F1")}\n\nE1\n`],
    ["above details", `E1\n\n${folded("F1")}\n`],
    ["above its fence", "# Title\n\nE1\n\nThe source:\n\nF1\n"],
    ["inside a link", "F1\n\n[![Mine](P1)](https://site.example/a_(b))\n"],
    ["inside a link to itself", "F1\n\n[![Mine](P1)](P1)\n"],
    ["as a tag", 'F1\n\n<p align="center">\n  <a href="P1"><img width=300 src="P1"></a>\n</p>\n'],
    ["joined to the next line", "F1\n\nE1 _A caption._\n"],
    ["joined to the line before", "F1\n\nA remark. E1\n"],
  ])("%s", async (_, template) => {
    const { becomes, pathOf, spell, context } = await stage(options);
    await becomes(template, template);
    const replaced = await becomes(
      template.replace("F1", "F2"),
      template.replace(/([FEP])1/g, "$12"),
    );
    expect(replaced).toContain(pathOf(1));
    const crlf = (note) => spell(note).replaceAll("\n", "\r\n");
    const { text } = await pair(crlf(template.replace("F1", "F2")), context);
    expect(text).toBe(crlf(template.replace(/([FEP])1/g, "$12")));
  });
});

describe("several fences", () => {
  const above = (...keys) => keys.map(([e, f]) => `E${e}\n\n${folded(`F${f}`)}\n`).join("\n");
  const below = (...keys) => keys.map(([e, f]) => `${folded(`F${f}`)}\n\nE${e}\n`).join("\n");

  test.each([
    ["above", above],
    ["below", below],
  ])("each keeps the embed %s it", async (_, note) => {
    const { becomes } = await stage();
    await becomes(note("11", "22", "33"), note("11", "22", "33"));
    await becomes(note("11", "24", "33"), note("11", "44", "33"));
    await becomes(note("13", "24", "56"), note("33", "44", "66"));
    await becomes(note("12", "21"), note("22", "11"));
  });

  test.each([
    [
      "right above their fences",
      (a, b, c) => `E${a[0]}\n\nF${a[1]}\n\nE${b[0]}\n\nF${b[1]}\n\nE${c[0]}\n\nF${c[1]}\n`,
    ],
    [
      "after all the fences",
      (a, b, c) => `F${a[1]}\n\nF${b[1]}\n\nF${c[1]}\n\nE${a[0]}\n\nE${b[0]}\n\nE${c[0]}\n`,
    ],
    [
      "in a table",
      (a, b, c) =>
        `F${a[1]}\n\nF${b[1]}\n\nF${c[1]}\n\n|a|b|c|\n|-|-|-|\n| E${a[0]} | E${b[0]} | E${c[0]} |\n`,
    ],
  ])("embeds may stand %s", async (_, note) => {
    const { becomes } = await stage();
    await becomes(note("11", "22", "33"), note("11", "22", "33"));
    await becomes(note("14", "22", "33"), note("44", "22", "33"));
    await becomes(note("11", "24", "33"), note("11", "44", "33"));
    await becomes(note("12", "34", "56"), note("22", "44", "66"));
  });

  test("alt text stays with its diagram when a new fence comes between", async () => {
    await (await stage()).becomes("F1\n\nF2\n\n![Mine](P1)\n", "F1\n\n![Mine](P1)\n\nF2\n\nE2\n");
  });

  test("an embed right by the details of its fence follows any change", async () => {
    const { becomes } = await stage();
    for (const note of [above, below]) await becomes(note("57"), note("77"));
  });

  test("a new fence does not take its neighbour's moved embed", async () => {
    const { becomes } = await stage();
    await becomes(`F3\n\nText.\n\n${above("11")}`, `F3\n\nE3\n\nText.\n\n${above("11")}`);
  });

  test("a picture that is shown again stays, but an edited copy takes its embed along", async () => {
    const { becomes } = await stage();
    await becomes("F1\n\nE1\n\nF2\n\nCompare:\n\nE1\n", "F1\n\nE1\n\nF2\n\nE2\n\nCompare:\n\nE1\n");
    await becomes("F5\n\nE5\n\nF6\n\nText.\n\nE5\n", "F5\n\nE5\n\nF6\n\nText.\n\nE6\n");
  });
});

describe("where it is not sure", () => {
  test.each([
    ["two could be its own", "F3\n\nText.\n\nE1\n\nE2\n", "F3\n\nE3\n\nText.\n\nE1\n\nE2\n", 2],
    ["it shows an unrelated graph", "F7\n\nText.\n\nE5\n", "F7\n\nE7\n\nText.\n\nE5\n", 1],
    ["an old one stands above", "E5\n\nText.\n\nF6\n\nE6\n", "E5\n\nText.\n\nF6\n\nE6\n", 1],
    [
      "it has an embed, and an old one stands by",
      "F2\n\nE2\n\nText.\n\nE1\n",
      "F2\n\nE2\n\nText.\n\nE1\n",
      1,
    ],
  ])("%s: it warns, and deletes nothing", async (_, before, after, warnings) => {
    const { becomes } = await stage();
    expect(await becomes(before, after, Array(warnings).fill("old-picture"))).toEqual([]);
  });

  test.each([
    ["a picture in another section", "F2\n\nText.\n\n## Next\n\nE1\n"],
    ["one in code", "F2\n\n`E1`\n\n```md\nE1\n```\n\n    E1\n"],
    ["one in a comment", 'F2\n\n<!--\n\nE1 <img src="P1">\n-->\n'],
    ["a plain link", "F2\n\n[Old](P1)\n"],
  ])("%s is left alone", async (_, note) => {
    const { becomes } = await stage();
    expect(await becomes(note, note.replace(/F(\d)\n/, "F$1\n\nE$1\n"))).toEqual([]);
  });

  test("a broken fence keeps its moved embed from its neighbour", async () => {
    const { context, spell } = await stage();
    const broken = `${fence("digraph { one -> }")}\nText.\n\nE1\n\nF2\n`;
    expect((await pair(spell(broken), context)).text).toBe(spell(`${broken}\nE2\n`));
  });
});

test.each([
  ["F1\n\nText.\n\nE1\n\nMore.\n", "F1\n\nText.\n\nMore.\n"],
  ["F1\n\nText.\nE1\n", "F1\n\nText.\n"],
  ["F1\n\n[![Mine](P1)](P1)\n", "F1\n"],
  ["F1\n\n[![Mine](P1)](page.md)\n", "F1\n\n[Mine](page.md)\n"],
  ["F2\n\nText.\n\nE1\n", "F2\n\nText.\n\nE1\n"],
])("unpair takes a moved embed out only if it is sure: %j", async (before, after) => {
  const { context, spell } = await stage();
  expect(await unpair(spell(before), context)).toBe(spell(after));
});

describe("merge conflicts", () => {
  const conflict = (ours, theirs, base) =>
    `<<<<<<< HEAD\n${ours}\n${base ? `||||||| base\n${base}\n` : ""}=======\n${theirs}\n>>>>>>> other\n`;

  test.each([
    ["plain", `F3\n\n${conflict("E1", "E2")}\nText.\n`, "F3\n\nE3\n\nText.\n"],
    ["with the base", `F3\n\n${conflict("E1", "E2", "E4")}`, "F3\n\nE3\n"],
    ["in a quote", `> F3\n>\n${conflict("> E1", "> E2")}`, "> F3\n>\n> E3\n"],
    ["below a remark", `F3\n\nText.\n\n${conflict("E1", "E2")}`, "F3\n\nText.\n\nE3\n"],
    ["where one side has none", `F3\n\n${conflict("", "E2")}`, "F3\n\nE3\n"],
    [
      "where a person wrote one alt text",
      `F2\n\n${conflict("E2", "![Mine](P1)")}`,
      "F2\n\n![Mine](P2)\n",
    ],
  ])("one between embeds is settled by the fence: %s", async (_, before, after) => {
    await (await stage()).becomes(before, after);
  });

  test.each([
    ["in the DOT", fence(`digraph {\n${conflict("a", "b")}}`)],
    ["around whole fences", conflict("F1\n\nE3", "F2\n\nE3")],
    ["between two people's alt texts", `F1\n\n${conflict("![Ours](P2)", "![Theirs](P3)")}`],
    [
      "between alt text and a title",
      `F1\n\n${conflict("![Ours](P2)", '![Graphviz diagram](P3 "Theirs")')}`,
    ],
    ["in the text right below", `F1\n\n${conflict("Ours.", "Theirs.")}`],
    ["in the text right above", `${conflict("Ours.", "Theirs.")}\nF1\n`],
    ["of an embed with text", `F1\n\n${conflict("E2\nOurs.", "E3")}`],
    ["that holds its moved embed", `F1\n\nText.\n\n${conflict("Ours.\n\nE2", "E3")}`],
    ["between embeds, below a third", `F1\n\nE1\n\n${conflict("E2", "E3")}`],
  ])("one %s is an error, and only that fence is left alone", async (_, note) => {
    const { context, spell } = await stage();
    const rest = "\n# Next\n\nText.\n\nF4\n";
    const { text, problems } = await pair(spell(note + rest), context);
    expect(text).toBe(spell(`${note}${rest}\nE4\n`));
    expect(
      new Set(problems.map(({ rule, severity, excerpt }) => [rule, severity, excerpt].join())),
    ).toEqual(new Set(["conflict,error,<<<<<<< HEAD"]));
  });

  test("one that is shown as an example is left alone", async () => {
    const note = `F1\n\nE1\n\n\`\`\`md\n${conflict("E2", "E3")}\`\`\`\n`;
    await (await stage()).becomes(note, note);
  });
});

describe("alt text", () => {
  const altsIn = (text) => Array.from(text.matchAll(/^!\[(.*)\]\(/gm), ([, alt]) => alt);
  const labelled = (label) => `digraph { label="${label}"; a }`;

  test.each([
    ["digraph G { login -> check -> home }", "Graphviz diagram of login, check and home"],
    ['graph neato { a [label="Web\\nserver"]; b [style=invis] }', "Graphviz diagram of Web server"],
    ["digraph g1 { a; b; c; d; e; f; g }", "Graphviz diagram of a, b, c, d, e and 2 more"],
    ["digraph Checkout { a }", "Checkout"],
    ['digraph { label="G"; a }', "G"],
  ])("says something of %s", async (dot, alt) => {
    expect(altsIn((await pair(fence(dot))).text)).toEqual([alt]);
  });

  test.each([
    ["a folder", {}],
    ["a vault", { vault: {} }],
  ])("that we made follows the diagram in %s", async (_, options) => {
    const context = noteIn(options);
    const { text } = await pair(fence(labelled("Draft [1]")), context);
    const edited = await pair(text.replace("Draft [1]", "Final"), context);
    expect(edited.text).toBe((await pair(fence(labelled("Final")), context)).text);
  });

  test("follows if the old picture has no seal, or is gone and no word is lost", async () => {
    const { context, spell, pathOf, becomes } = await stage();
    rmSync(context.root.at(pathOf(1)));
    await becomes("F6\n\n![Graphviz diagram of cat and dog](P1)\n", "F6\n\nE6\n");
    const unsure = "![Graphviz diagram of the login]";
    await becomes(`F6\n\n${unsure}(P1)\n`, `F6\n\n${unsure}(P6)\n`);
    const unsealed = context.root.read(pathOf(3)).replace(/<!-- Dotpair seal.*\n/, "");
    context.root.write(pathOf(3), unsealed.replace(/<title>.*/, "<title>G</title>"));
    await becomes("F2\n\n![G](P3)\n", "F2\n\nE2\n");
    await becomes("F2\n\nE3\n", "F2\n\nE2\n");
    expect((await pair(spell("F3\n\n![G](P3)\n"), context)).edits).toEqual([]);
  });

  test.each(["Mine", "Graphviz diagram of one, as I see it"])(
    "that a person wrote stays: %s",
    async (alt) => {
      await (await stage()).becomes(`F2\n\n![${alt}](P1)\n`, `F2\n\n![${alt}](P2)\n`);
    },
  );

  test("and captions follow when two fences are swapped", async () => {
    const context = noteIn();
    const [a, b] = [fence(labelled("A"), 'dot alt="Set" caption="Said"'), fence(labelled("B"))];
    const { text } = await pair(`${a}\n${b}`, context);
    const swapped = text.replace(a, "\0").replace(b, a).replace("\0", b);
    expect((await pair(swapped, context)).text).toBe((await pair(`${b}\n${a}`, context)).text);
  });

  test.each([
    [String.raw`alt="The \"main\" loop"`, String.raw`The \"main\" loop`],
    [String.raw`alt='It\'s, "so"'`, String.raw`It's, \"so\"`],
    [String.raw`alt="C:\\" zoom`, String.raw`C:\\`],
    ['alt="a &amp; b"', "a & b"],
  ])("is as typed: %s", async (option, alt) => {
    expect(altsIn((await pair(fence(DOTS[1], `dot ${option}`))).text)).toEqual([alt]);
  });

  test("opens no tag of Jinja or Liquid", async () => {
    const context = noteIn({ files: { "a.dot": labelled("{% if x %} {{ y }} {# z #}") } });
    const { text } = await pair(fence("", "dot file=a.dot"), context);
    expect(text).toContain("if x");
    expect(text).not.toMatch(/\{[%{#]/);
  });
});

test.each([
  'caption="std::vector"',
  `caption='Say "hi" (twice)' alt="a_b * [c] <d> $e$ ~f"`,
  'caption="a \\\\ b &amp;amp; {c}"',
])("Prettier and pairing do not undo each other: %s", async (options) => {
  const context = noteIn();
  const { text } = await pair(fence(DOTS[1], `dot ${options}`), context);
  const formatted = await format(`${text}A long line of words below it.\n`, {
    parser: "markdown",
    proseWrap: "always",
  });
  expect(await pair(formatted, context)).toMatchObject({ edits: [], problems: [] });
});

test.each(["markdown", "wiki"])(
  "a folder with a colon in its name gets one %s embed",
  async (links) => {
    const context = noteIn({
      vault: { newLinkFormat: "relative" },
      config: { attachments: "./Re: pics", links },
    });
    const { text } = await pair(fence(), context);
    expect((await pair(text, context)).edits).toEqual([]);
  },
);
