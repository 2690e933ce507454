import { rmSync } from "node:fs";
import { format } from "prettier";
import { describe, expect, test } from "vitest";
import { fence } from "../../../test-support/folder.ts";
import { pairNote } from "../src/pair/pair.ts";
import { noteIn, pair, read } from "./support/core.ts";
import { stage } from "./support/stage.ts";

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
    await becomes("F6\n\n![Graphviz diagram of oak](P1)\n", "F6\n\nE6\n");
    const unsure = "![Graphviz diagram of the login]";
    await becomes(`F6\n\n${unsure}(P1)\n`, `F6\n\n${unsure}(P6)\n`);
    const unsealed = context.root.read(pathOf(3)).replace(/<!-- Dotpair seal.*\n/, "");
    context.root.write(pathOf(3), unsealed.replace(/<title>.*/, "<title>G</title>"));
    await becomes("F2\n\n![G](P3)\n", "F2\n\nE2\n");
    await becomes("F2\n\nE3\n", "F2\n\nE2\n");
    expect((await pair(spell("F3\n\n![G](P3)\n"), context)).edits).toEqual([]);
  });

  test.each(["Mine", "Graphviz diagram of cat, as I see it"])(
    "that a person wrote stays: %s",
    async (alt) => {
      await (await stage()).becomes(`F2\n\n![${alt}](P1)\n`, `F2\n\n![${alt}](P2)\n`);
    },
  );

  test.each([
    ["a title", {}, "title"],
    ["a caption", {}, "caption"],
    ["a title in a vault", { vault: {} }, "title"],
    ["a caption in a vault", { vault: {} }, "caption"],
  ])("keeps no stale words of %s", async (_, options, key) => {
    const context = noteIn(options);
    const { text } = await pair(fence("digraph { a }", `dot ${key}="Login flow"`), context);
    const renamed = text.replace("Login flow", "Checkout");
    for (const note of [renamed, renamed.replace("{ a }", "{ b }")])
      expect((await pair(note, context)).text).not.toContain("Login");
  });

  test("of a copy, which is made anew each time, may come from the title", async () => {
    const context = noteIn();
    const note = fence("digraph { a }", 'dot title="Login flow"');
    const { edits } = await pairNote(note, context, context, { copyPath: "copy.md" });
    expect(edits[0].text).toContain("![Login flow](");
  });

  test.each([
    ["alt", "Area in m2", "Area in m²."],
    ["alt", "Done", "Done."],
    ["caption", "(fix)", "（ﬁx）"],
  ])("follows the smallest change of %s: %s", async (key, before, after) => {
    for (const context of key === "alt" ? [noteIn(), noteIn({ vault: {} })] : [noteIn()]) {
      const note = (value) => fence("digraph { a }", `dot ${key}="${value}"`);
      const { text } = await pair(note(before), context);
      const edited = await pair(text.replace(before, after), context);
      expect(edited.text).toBe((await pair(note(after), context)).text);
    }
  });

  test.each(["😀", "👩‍👩‍👧", "🇩🇪", "e\u0301"])("is never cut inside %s", async (character) => {
    for (let length = 34; length <= 40; length++) {
      const label = `${"x".repeat(length)}${character.repeat(5)}`;
      const { alt } = await read(`digraph { "${label}" }`);
      expect(alt.replaceAll(character, "")).toMatch(/^Graphviz diagram of x+…$/);
    }
  });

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
    expect(altsIn((await pair(fence("digraph { one }", `dot ${option}`))).text)).toEqual([alt]);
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
  const { text } = await pair(fence("digraph { one }", `dot ${options}`), context);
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
