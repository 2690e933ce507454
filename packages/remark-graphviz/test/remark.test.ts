import { spawnSync } from "node:child_process";
import { rmSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { compile } from "@mdx-js/mdx";
import rehypeStringify from "rehype-stringify";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import remarkStringify from "remark-stringify";
import { unified } from "unified";
import { VFile } from "vfile";
import { expect, test } from "vitest";
import { dotpair } from "../../../test-support/command.ts";
import { fence, folder } from "../../../test-support/folder.ts";
import remarkGraphviz from "../dist/index.js";
import { anonymous } from "../../core/test/support/core.ts";

const PLUGIN = new URL("../dist/index.js", import.meta.url);
const F = fence("digraph G { a -> b }");
const CURRENT = "dot-19c9fb26b95530c8.svg";
const OLD = "dot-0123456789abcdef.svg";

const withPlugin = (options) => unified().use(remarkParse).use(remarkGraphviz, options);
const toMarkdown = async (file, options) =>
  String(await withPlugin(options).use(remarkStringify).process(file));

test("keeps the code, adds an image, and writes the picture beside the note", async () => {
  const root = folder();
  const text = await toMarkdown({ cwd: root.root, path: "docs/a.md", value: `${F}\ntext\n` });
  expect(anonymous(text)).toBe(
    `${F}\n![Graphviz diagram of a and b](attachments/dot-HASH.svg)\n\ntext\n`,
  );
  expect(root.files()).toEqual([`docs/${/attachments\/[\w.-]+/.exec(text)[0]}`]);
});

test("draws nothing when the picture is there, and adds no second embed", async () => {
  const root = folder();
  const file = { cwd: root.root, path: "a.md" };
  const text = await toMarkdown({ ...file, value: F });
  const { ino } = statSync(root.at(root.pictures()[0]));
  expect(await toMarkdown({ ...file, value: text })).toBe(text);
  expect(statSync(root.at(root.pictures()[0])).ino).toBe(ino);
});

test.each([
  [`![Mine](attachments/${OLD} "Title")`, '![Mine](attachments/dot-HASH.svg "Title")'],
  [`![[${OLD}|Mine]]`, "![Mine](attachments/dot-HASH.svg)"],
  [`## Rendered\n\n![](${OLD})`, "## Rendered\n\n![](attachments/dot-HASH.svg)"],
  [`A remark.\n\n![Mine](${CURRENT})`, "A remark.\n\n![Mine](attachments/dot-HASH.svg)"],
  [`A remark.\n![[${CURRENT}|Mine]]`, "A remark.\n![Mine](attachments/dot-HASH.svg)"],
  [`[![Mine](${OLD})](page.md)`, "[![Mine](attachments/dot-HASH.svg)](page.md)"],
  [
    "![Photo](photo.png)",
    "![Graphviz diagram of a and b](attachments/dot-HASH.svg)\n\n![Photo](photo.png)",
  ],
])("after the fence: %s", async (block, expected) => {
  const text = await toMarkdown({ cwd: folder().root, value: `${F}\n${block}\n` });
  expect(anonymous(text)).toBe(`${F}\n${expected}\n`);
  expect(text).not.toContain(OLD);
});

test("gives the command's names and embeds, from the same config", async () => {
  const root = folder({
    "dotpair.config.json": { theme: "soft", attachments: "img" },
    "a/b.md": F,
  });
  const text = await toMarkdown({ path: root.at("a/b.md"), value: F });
  const drawn = root.bytes(root.pictures()[0]);
  dotpair(root.root, ["render", "--force"]);
  expect([root.read("a/b.md"), root.pictures().map(root.bytes)]).toEqual([text, [drawn]]);
});

test("works ahead of remark-rehype", async () => {
  const value = fence("digraph { a }", 'dot alt="<b>&"');
  const html = String(
    await withPlugin()
      .use(remarkRehype)
      .use(rehypeStringify)
      .process({ cwd: folder().root, value }),
  );
  expect(anonymous(html)).toBe(
    '<pre><code class="language-dot">digraph { a }\n</code></pre>\n<p><img src="attachments/dot-HASH.svg" alt="<b>&#x26;"></p>',
  );
});

test("works in MDX, inside a component", async () => {
  const file = { cwd: folder().root, path: "a.mdx", value: `<Tabs>\n${F}</Tabs>\n` };
  const code = String(await compile(file, { remarkPlugins: [remarkGraphviz], jsx: true }));
  expect(anonymous(code)).toMatch(
    /<Tabs>.*language-dot.*<_components.img src="attachments\/dot-HASH.svg" alt="Graphviz diagram of a and b" \/>.*<\/Tabs>/s,
  );
});

test("works under remark-cli", () => {
  const root = folder({ "a.md": F, "bad.md": fence("digraph { -> }") });
  const cli = fileURLToPath(new URL("../node_modules/remark-cli/cli.js", import.meta.url));
  const args = [cli, ".", "--use", fileURLToPath(PLUGIN), "--output", "--no-color"];
  const { status, stderr } = spawnSync(process.execPath, args, {
    cwd: root.root,
    encoding: "utf8",
  });
  expect(anonymous(root.read("a.md"))).toBe(
    `${F}\n![Graphviz diagram of a and b](attachments/dot-HASH.svg)\n`,
  );
  expect(stderr).toMatch(/2:11 +error +syntax error.* syntax +dotpair/);
  expect(status).toBe(1);
});

test("works on a string with no path, and lets the process end", () => {
  const root = folder();
  const script = `import plugin from ${JSON.stringify(PLUGIN.href)};
    import { unified } from "unified"; import parse from "remark-parse"; import stringify from "remark-stringify";
    process.chdir(${JSON.stringify(root.root)});
    process.stdout.write(String(await unified().use(parse).use(plugin).use(stringify).process(${JSON.stringify(F)})));`;
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  const { status, stdout } = spawnSync(process.execPath, ["--input-type=module", "-e", script], {
    cwd,
    encoding: "utf8",
    timeout: 50_000,
  });
  expect([status, anonymous(stdout)]).toEqual([
    0,
    `${F}\n![Graphviz diagram of a and b](attachments/dot-HASH.svg)\n`,
  ]);
  expect(root.pictures()).toHaveLength(1);
});

const FAULTY = `text\n\n${fence("digraph { a [shape=bx] }")}\n${fence("digraph {\n  a -> ;\n}")}`;

test("reports through messages, and fails once every fence is done", async () => {
  const root = folder();
  const file = new VFile({ cwd: root.root, path: "a.md", value: FAULTY });
  await expect(toMarkdown(file)).rejects.toMatchObject({ fatal: true, line: 9, column: 8 });
  expect(file.messages).toMatchObject([
    { fatal: false, line: 4, column: 20, source: "dotpair", ruleId: "unknown-shape" },
    { fatal: true, line: 9, column: 8, source: "dotpair", ruleId: "syntax" },
  ]);
  expect(root.pictures()).toHaveLength(1);
});

test('with onError: "warn" it goes on', async () => {
  const file = new VFile({ cwd: folder().root, value: FAULTY });
  expect(await toMarkdown(file, { onError: "warn" })).toContain("a -> ;");
  expect(file.messages.map(({ fatal }) => fatal)).toEqual([false, false]);
});

test("checks its options at set-up", () => {
  expect(() => withPlugin({ engine: "spring" }).freeze()).toThrow(
    /engine must be one of dot, neato/,
  );
  expect(() => withPlugin({ fromat: "png" }).freeze()).toThrow(/did you mean "format"/);
});

test("one processor follows a vault's settings", async () => {
  const root = folder({ ".obsidian/app.json": {} });
  const processor = withPlugin().use(remarkStringify);
  for (const attachmentFolderPath of ["one", "two"]) {
    root.write(".obsidian/app.json", { attachmentFolderPath });
    const note = await processor.process({ path: root.at("a.md"), value: F });
    expect(String(note)).toContain(`(${attachmentFolderPath}/dot-`);
  }
});

test("one processor follows a config file that arrives, changes and goes", async () => {
  const root = folder();
  const processor = withPlugin().use(remarkStringify);
  const folderOfPicture = async () => {
    const file = await processor.process({ cwd: root.root, path: "a.md", value: F });
    return /\((\w+)\/dot-/.exec(String(file))[1];
  };
  expect(await folderOfPicture()).toBe("attachments");
  for (const attachments of ["one", "two"]) {
    root.write("dotpair.config.json", JSON.stringify({ attachments }));
    expect(await folderOfPicture()).toBe(attachments);
  }
  rmSync(root.at("dotpair.config.json"));
  expect(await folderOfPicture()).toBe("attachments");
});
