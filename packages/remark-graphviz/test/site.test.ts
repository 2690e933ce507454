// The parts of the site integrations that need no host. The hosts are in hosts/sites/.

import { rmSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { fromMarkdown } from "mdast-util-from-markdown";
import { describe, expect, test } from "vitest";
import { fence, folder } from "../../../test-support/folder.ts";
import { AstroCacheIndex } from "../src/sites/astro/cache-index.ts";
import { LostSaveGuard } from "../src/sites/astro/lost-save.ts";
import { areCurrent } from "../src/sites/shared/page-files.ts";
import { localeOf, otherFiles } from "../src/sites/astro/files.ts";
import { placeInFiles } from "../src/sites/shared/place-in-files.ts";
import { ProblemHistory } from "../src/sites/shared/problem-log.ts";
import { Site } from "../src/sites/shared/site.ts";

test.each([
  ["front matter cut off", "---\na: }\n}\n---\n\n\nx\n}\ny\n}\n", "x\n}\ny\n}", 2, 8],
  ["CRLF", "---\r\n---\r\nx\r\ny\r\n", "x\ny", 2, 4],
  ["a block unwrapped", "```mdx-code-block\n<A>\n```\nx\n", "<A>\nx\n", 2, 4],
  ["a blank line", "---\n---\nx\n\ny\n", "x\n\ny", 2, 4],
  ["the first of two equal blocks", "# a\nx\n# b\nx\n# c\n", "#1\nx\n#2\nx\n#3", 2, 2],
  ["the second of two equal blocks", "# a\nx\n# b\nx\n# c\n", "#1\nx\n#2\nx\n#3", 4, 4],
  ["text that the file does not hold", "x\n", "a\nb\n", 2, undefined],
])("the true line, with %s", (_, onDisk, parsed, line, expected) => {
  expect(placeInFiles(line, parsed, [folder({ "a.md": onDisk }).at("a.md")])?.line).toBe(expected);
});

test.each([
  [1, "page.md", 3],
  [3, "part.md", 2],
  [5, "page.md", 6],
])("line %d of a page with an included note is in %s, line %d", (line, file, expected) => {
  const notes = folder({ "page.md": "---\n---\n}\n<!--@include-->\nb\n}\n", "part.md": "a\n}\n" });
  const place = placeInFiles(line, "}\na\n}\nb\n}\n", [notes.at("page.md"), notes.at("part.md")]);
  expect(place).toMatchObject({ file: notes.at(file), line: expected });
});

test("a problem is new once, and again if it went and came back", () => {
  const history = new ProblemHistory();
  const newAmong = (note, messages) =>
    history
      .newAmong(
        note,
        messages.map((message) => ({ message })),
      )
      .map(({ message }) => message);
  expect(newAmong("a", ["x", "x"])).toEqual(["x"]);
  expect(newAmong("a", ["x", "y"])).toEqual(["y"]);
  expect(newAmong("b", ["y"])).toEqual([]);
  newAmong("a", []);
  expect(newAmong("a", ["x"])).toEqual(["x"]);
});

describe("the stamp that keeps Astro's cache", () => {
  function built(visit = {}) {
    const site = folder({ "a.md": "note", "a.dot": "graph {}" });
    const open = (fingerprint = "one") =>
      new AstroCacheIndex(site.at("cache/build.jsonl"), fingerprint);
    const index = open();
    index.record({
      note: site.at("a.md"),
      configs: [site.at("dotpair.config.json")],
      files: [site.at("a.dot")],
      digests: {},
      warnings: ["odd"],
      incomplete: false,
      ...visit,
    });
    return { site, open, stamp: index.token.stamp };
  }

  test("holds when only a note changed, whose warnings then lapse", () => {
    const { site, open, stamp } = built();
    expect(open().standingWarnings()).toMatchObject([{ warnings: ["odd"] }]);
    site.write("a.md", "edited");
    expect(open().token.stamp).toBe(stamp);
    expect(open().standingWarnings()).toEqual([]);
  });

  test.each([
    ["an input is gone", (site) => rmSync(site.at("a.dot"))],
    ["the index is gone", (site) => rmSync(site.at("cache"), { recursive: true })],
    [
      "the index is cut short",
      (site) => site.write("cache/build.jsonl", site.read("cache/build.jsonl").slice(0, -9)),
    ],
  ])("changes once when %s", (_, change) => {
    const { site, open, stamp } = built();
    change(site);
    const renewed = open().token.stamp;
    expect(renewed).not.toBe(stamp);
    expect(open().token.stamp).toBe(renewed);
  });

  test("a file that is saved between its reading and the page's end leaves the note behind", async () => {
    const text = fence("", "dot file=a.dot");
    // A snippet needs no engine, and is read all the same.
    const site = folder({ "a.md": text, "a.dot": "a -> b" });
    const index = new AstroCacheIndex(site.at("cache/dev.jsonl"), "one");
    const visit = async (meanwhile) => {
      const host = {
        folder: site.at(""),
        cache: site.at("cache"),
        otherFiles: () => [],
        localeOf() {},
      };
      const { record } = await new Site({}, host).plan(fromMarkdown(text), text, site.at("a.md"));
      meanwhile();
      index.record(record);
    };
    await visit(() => site.write("a.dot", "a -> c"));
    expect(areCurrent(index.pages.get(site.at("a.md")).files)).toBe(false);
    await visit(() => {});
    expect(areCurrent(index.pages.get(site.at("a.md")).files)).toBe(true);
  });

  test("changes when a diagram failed", () => {
    const { open, stamp } = built({ incomplete: true });
    expect(open().token.stamp).not.toBe(stamp);
  });
});

test.each([
  ["is there", "5.18.2", [{ filePath: 3, body: 4 }, "a.md", "text"], false],
  ["is there without its text", "5.18.2", [{ filePath: 3 }, "a.md"], false],
  ["has an older text", "5.18.2", [{ filePath: 3, body: 4 }, "a.md", "old"], true],
  ["is missing", "5.18.2", [{ filePath: 3, body: 4 }, "b.md", "text"], true],
  ["is missing in another Astro", "7.5.1", [], false],
])("a note in Astro's store that %s", (_, version, entries, lost) => {
  const store = JSON.stringify(["astro-version", version, ...entries]);
  const site = folder({ "data-store.json": store, "a.md": "text" });
  const root = pathToFileURL(`${site.at("")}/`);
  const guard = new LostSaveGuard({ root, srcDir: root, cacheDir: root, markdown: {} });
  guard.record({ note: site.at("a.md"), text: "text", files: ["a.svg"] });
  guard.collectionsLoaded();
  expect(guard.lostNote()).toBe(lost ? site.at("a.md") : undefined);
});

describe("what Astro's config says", () => {
  function astro(more, files) {
    const site = folder(files);
    const [root, publicDir] = ["", "public"].map((path) => pathToFileURL(`${site.at(path)}/`));
    return { site, config: { root, publicDir, vite: {}, ...more } };
  }
  const i18n = { defaultLocale: "en", locales: ["en", "de", { path: "zh-tw", codes: ["zh-TW"] }] };

  test.each([
    ["src/content/docs/de/guide/a.md", i18n, "de"],
    ["src/pages/zh-tw/a.md", i18n, "zh-TW"],
    ["src/pages/de.md", i18n, "en"],
    ["src/pages/de/a.md", undefined, undefined],
  ])("of the locale of %s", (note, given, expected) => {
    const { site, config } = astro({ i18n: given });
    expect(localeOf(site.at(note), config)).toBe(expected);
  });

  test.each([
    ["/img/a.gv", {}, "public/img/a.gv"],
    ["/src/a.gv", {}, "src/a.gv"],
    ["#art/a.gv", {}, "base/art/a.gv"],
    ["@/a.gv", { vite: { resolve: { alias: { "@": "src" } } } }, "src/a.gv"],
    [
      "$x/a.gv",
      { vite: { resolve: { alias: [{ find: /^\$/, replacement: "lib/" }] } } },
      "lib/x/a.gv",
    ],
    ["../a.gv", { i18n }, "docs/en/a.gv"],
    ["a.gv", { i18n }, "docs/guide/a.gv"],
  ])("of where %s is", (name, more, expected) => {
    const { site, config } = astro(more, {
      "tsconfig.json": '{ "extends": "./base/paths.json" } // A comment',
      "base/paths.json": '{ "compilerOptions": { "paths": { "#art/*": ["./art/*"] } } }',
    });
    expect(otherFiles(name, site.at("docs/de/guide/a.md"), config)).toContain(site.at(expected));
  });
});

test.each([
  ["in the site, above the note's root, is read", "site/static/a.dot", []],
  [
    "outside the site is refused",
    "a.dot",
    [{ message: expect.stringContaining("outside the root") }],
  ],
])("a file that the host finds %s", async (_, path, errors) => {
  const text = fence("", "dot file=/a.dot");
  const top = folder({ "site/docs/dotpair.config.json": "{}", [path]: "a -> b" });
  const host = {
    folder: top.at("site"),
    cache: top.at("cache"),
    otherFiles: () => [top.at(path)],
    localeOf() {},
  };
  const { record } = await new Site({}, host).plan(
    fromMarkdown(text),
    text,
    top.at("site/docs/a.md"),
  );
  expect(record.errors).toMatchObject(errors);
  expect(record.files).toContain(top.at(path));
});

test.each([
  ["differ", "b -> c", "g.dot", 1],
  ["are the same", "a -> b", "g.dot", 0],
  ["differ, but the name is from the top", "b -> c", "/a/g.dot", 0],
])("files of one name beside two included notes %s", async (_, other, name, count) => {
  const text = fence("", `dot file=${name}`);
  const site = folder({ "a/p.md": text, "b/p.md": "", "a/g.dot": "a -> b", "b/g.dot": other });
  const host = { folder: site.root, cache: site.at("cache"), otherFiles: () => [], localeOf() {} };
  const included = ["a/p.md", "b/p.md"].map((path) => site.at(path));
  const page = [fromMarkdown(text), text, site.at("page.md"), included];
  const { record } = await new Site({}, host).plan(...page);
  expect(record.errors).toEqual([]);
  expect(record.warnings.filter(({ rule }) => rule === "input")).toMatchObject(
    Array(count).fill({ path: "a/p.md", line: 1, message: expect.stringContaining("a/g.dot is") }),
  );
});
