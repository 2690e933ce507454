import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { fence, folder } from "../../../test-support/folder.ts";
import { isIgnored } from "../src/options/ignore.ts";
import { anonymous, noteIn, pair, settingsOf, unpair } from "./support/core.ts";

const F = fence("digraph G { a }");
const OLD = "dot-0123456789abcdef.svg";
const inVault = (vault = {}, path = "a/b c/note.md") => noteIn({ vault, path });

describe.each([
  [undefined, "", "../../"],
  ["/", "", "../../"],
  ["my files/img", "my files/img/", "../../my files/img/"],
  ["./", "a/b c/", ""],
  ["./img", "a/b c/img/", "img/"],
])("attachments in %j", (attachmentFolderPath, fromRoot, fromNote) => {
  const formats = { shortest: "", relative: fromNote, absolute: fromRoot };
  const cases = Object.keys(formats).flatMap((format) => [
    [format, false],
    [format, true],
  ]);

  test.each(cases)("%s links, Markdown: %s", async (newLinkFormat, useMarkdownLinks) => {
    const context = inVault({ attachmentFolderPath, newLinkFormat, useMarkdownLinks });
    const { text } = await pair(F, context);
    const target = `${formats[newLinkFormat]}dot-HASH.svg`;
    const embed = useMarkdownLinks
      ? `![Graphviz diagram of a](${target.replaceAll(" ", "%20")})`
      : `![[${target}|Graphviz diagram of a]]`;
    expect(anonymous(text)).toBe(`${F}\n${embed}\n`);
    expect(context.root.pictures().map(anonymous)).toEqual([`${fromRoot}dot-HASH.svg`]);
    expect((await pair(text, context)).edits).toEqual([]);

    const edited = await pair(text.replace("{ a }", "{ b }"), context);
    expect(anonymous(edited.text)).toContain(embed.replace("of a", "of b"));
    expect(edited.replaced).toContain(fromRoot + /dot-\w+\.svg/.exec(text)[0]);
  });
});

test("the config wins over the vault's settings", async () => {
  const context = noteIn({
    vault: { newLinkFormat: "relative" },
    config: { links: "markdown", attachments: "g" },
  });
  expect(anonymous((await pair(F, context)).text)).toContain(
    "![Graphviz diagram of a](g/dot-HASH.svg)",
  );
});

test("a folder that a wikilink cannot spell gives a short link", async () => {
  const context = inVault({ attachmentFolderPath: "c# [x]", newLinkFormat: "absolute" });
  expect(anonymous((await pair(F, context)).text)).toContain(
    "![[dot-HASH.svg|Graphviz diagram of a]]",
  );
});

test.each([
  [`![[files/${OLD}]]`, "![[files/dot-HASH.svg]]"],
  [`![[../../files/${OLD}|200]]`, "![[../../files/dot-HASH.svg|200]]"],
  [`![[moved/away/${OLD}|Mine]]`, "![[dot-HASH.svg|Mine]]"],
  [`![Mine|200](moved%20away/${OLD})`, "![Mine|200](dot-HASH.svg)"],
])("%s, as Obsidian rewrote it, is still ours", async (embed, expected) => {
  const { text } = await pair(`${F}\n${embed}\n`, inVault({ attachmentFolderPath: "files" }));
  expect(anonymous(text)).toBe(`${F}\n${expected}\n`);
});

test.each([
  ["width=300", false, "", "![[dot-HASH.svg|Graphviz diagram of a|300]]"],
  ["width=300px height=200", true, "", "![Graphviz diagram of a|300x200](dot-HASH.svg)"],
  ["height=118", false, "", "![[dot-HASH.svg|Graphviz diagram of a|166x118]]"],
  ["width=50%", false, "", "![[dot-HASH.svg|Graphviz diagram of a]]"],
  ["width=300", false, `\n![[${OLD}|Mine|100]]\n`, "![[dot-HASH.svg|Mine|300]]"],
  ["alt=2026", false, "", "![[dot-HASH.svg|2026.]]"],
])("sizes: %s", async (options, useMarkdownLinks, embed, expected) => {
  const note = fence("digraph G { a }", `dot ${options}`);
  const { text } = await pair(note + embed, inVault({ useMarkdownLinks }));
  expect(anonymous(text)).toBe(`${note}\n${expected}\n`);
});

test.each([
  [`%%\n${F}%%\n`, 0],
  [`text %% hidden\n\n${F}\nstill %% text\n`, 0],
  [`%%\n${F}`, 0],
  [`%% one %%\n${F}%% two %%\n`, 1],
  [`100%% sure\n\n${F}`, 1],
  [`\`%%\` starts one\n\n${F}\nand \`%%\` ends it\n`, 1],
  [`${fence("%%{init}", "mermaid")}${F}${fence("%% note", "mermaid")}`, 1],
])("comments: %j", async (note, count) => {
  expect((await pair(note, inVault())).edits).toHaveLength(count);
});

test("outside a vault, %% is text and a container is code", async () => {
  expect((await pair(`%%\n${F}%%\n`)).edits).toHaveLength(1);
  expect((await pair(`\`\`\`\`col\n${F}\`\`\`\`\n`)).edits).toHaveLength(0);
});

describe("container fences", () => {
  const E = "![[dot-HASH.svg|Graphviz diagram of a]]";
  const quoted = (text) => text.replace(/^(?=.|\n)/gm, "> ").replaceAll("> \n", ">\n");

  test.each([
    [
      "nested columns",
      (inner) => `\`\`\`\`\`col\n\`\`\`\`col-md\nflexGrow=2\n===\n${inner}\`\`\`\`\n\`\`\`\`\`\n`,
    ],
    ["an admonition", (inner) => `~~~ad-note\ntitle: T\n\n${inner}~~~\n`],
    ["one in a callout", (inner) => quoted(`[!tip]\n\`\`\`\`ad-tip\n${inner}\`\`\`\`\n`)],
    [
      "one with CRLF",
      (inner) => `x\n\n\`\`\`\`col\na\n\n${inner}\nb\n\`\`\`\`\n`.replaceAll("\n", "\r\n"),
    ],
  ])("%s", async (_, wrap) => {
    const context = inVault();
    const { text } = await pair(wrap(F), context);
    expect(anonymous(text)).toBe(wrap(`${F}\n${E}\n`));
    expect((await pair(text, context)).edits).toEqual([]);
    expect(await unpair(text, context)).toBe(wrap(F));
  });

  test("an error has the note's line", async () => {
    const { problems } = await pair(
      `x\n\n\`\`\`\`col\n${fence("digraph {\n->\n}")}\`\`\`\`\n`,
      inVault(),
    );
    expect(problems).toMatchObject([{ line: 6, excerpt: "->" }]);
  });

  test("a fence that closes its container too is left alone, and so are none after it", async () => {
    const { text, problems } = await pair(`\`\`\`ad-note\n${F}\n${F}`, inVault());
    expect(problems).toMatchObject([{ rule: "unclosed", line: 2 }]);
    expect(anonymous(text)).toBe(`\`\`\`ad-note\n${F}\n${F}\n${E}\n`);
  });
});

test.each([
  ["Archive/2020/a.md", true],
  ["archive/a.md", true],
  ["Archived.md", false],
  ["x/a.draft.md", true],
  ["x/tmp/a.md", true],
  ["docs/old/a.md", true],
  ["x/docs/old/a.md", false],
])("%s is left out: %s", (path, expected) => {
  const vault = { userIgnoreFilters: ["Archive/", "/\\.draft\\.md$/", "/(/", ""] };
  expect(
    isIgnored(path, settingsOf({ vault, config: { ignore: ["tmp/", "./docs/{old,new}"] } })),
  ).toBe(expected);
});

test.each([
  [
    ["drafts/*", "!drafts/keep.md"],
    ["drafts/a.md", "drafts/deep/keep.md"],
  ],
  [
    ["drafts/**", "!keep.md"],
    ["drafts/a.md", "drafts/deep/keep.md"],
  ],
  [
    ["drafts", "!drafts/keep.md"],
    ["drafts/a.md", "drafts/deep/keep.md", "drafts/keep.md"],
  ],
  [
    ["drafts/*", "!drafts/deep/"],
    ["drafts/a.md", "drafts/keep.md"],
  ],
  [
    ["*", "!*/", "!keep.md"],
    ["a.md", "drafts/a.md"],
  ],
  [
    ["!a.md", "a.md"],
    ["a.md", "drafts/a.md"],
  ],
  [["!drafts/keep.md"], []],
])("the option ignore reads %j as git does", (ignore, ignored) => {
  const paths = ["a.md", "drafts/a.md", "drafts/deep/keep.md", "drafts/keep.md"];
  expect(paths.filter((path) => isIgnored(path, settingsOf({ config: { ignore } })))).toEqual(
    ignored,
  );
  const root = folder({
    ".gitignore": ignore.join("\n"),
    ...Object.fromEntries(paths.map((path) => [path, ""])),
  });
  const git = (...args) => spawnSync("git", args, { cwd: root.root, encoding: "utf8" }).stdout;
  git("init");
  expect(
    git("check-ignore", ...paths)
      .split("\n")
      .filter(Boolean),
  ).toEqual(ignored);
});

test.each([
  ["drafts/!(keep).md", "drafts/a.md", "drafts/keep.md"],
  ["drafts/**", "drafts/", "draft/"],
  ["**/{a,b}.md", "deep/b.md", "deep/c.md"],
])("the glob %s still ignores %s, and not %s", (glob, ...paths) => {
  const settings = settingsOf({ config: { ignore: [glob] } });
  expect(paths.map((path) => isIgnored(path, settings))).toEqual([true, false]);
});
