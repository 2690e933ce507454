// Holds the manual to the product: its links and its fences.

import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { inside, read } from "../../test-support/checkout.ts";
import { dotpair } from "../../test-support/command.ts";
import { fence, folder } from "../../test-support/folder.ts";
import { CHECKOUT } from "../../test-support/install.ts";
import { brokenLinks, nodesOf } from "./pages.ts";

const PAGES = [
  ...[".", "docs"].flatMap(inside).filter((path) => path.endsWith(".md")),
  ...["packages", "examples"].flatMap(inside).map((path) => `${path}/README.md`),
].filter((path) => existsSync(join(CHECKOUT, path)));

const FENCES = PAGES.flatMap((page) =>
  nodesOf(read(page))
    .filter(({ type }) => type === "code")
    .map(({ lang, value, position }) => ({ lang, value, place: `${page}:${position.start.line}` })),
);
const { scripts, version } = JSON.parse(read("package.json"));

describe("links", () => {
  test.each(PAGES)("%s", (page) => {
    expect(brokenLinks(join(CHECKOUT, page), CHECKOUT)).toEqual([]);
  });

  test("a missing file, a missing heading and a way out of the folder are noticed", () => {
    const { at, root } = folder({
      "a.md": "# A `b`\n\n[1](#a-b) [2](a.md#a-b) [3](#c) [4](a.md#c) ![5](c.png) [6](..)",
    });
    expect(brokenLinks(at("a.md"), root)).toEqual(["#c", "a.md#c", "c.png", ".."]);
  });

  test("the README leads to every page of the manual", () => {
    const linked = nodesOf(read("README.md")).map(({ url }) => url);
    expect(linked).toEqual(expect.arrayContaining(PAGES.filter((page) => /^docs\//.test(page))));
  });

  test("every picture and screenshot is shown on a page", () => {
    const shown = PAGES.flatMap((page) =>
      nodesOf(read(page)).flatMap(({ url }) => (url ? join(page, "..", url) : [])),
    );
    const files = ["docs/attachments", "docs/screenshots"].flatMap(inside);
    expect(files.filter((file) => !shown.includes(file))).toEqual([]);
  });
});

const helps = new Map();

function helpOf(command) {
  if (!helps.has(command))
    helps.set(command, dotpair(CHECKOUT, [...command.split(" "), "--help"]).stdout);
  return helps.get(command);
}

/** The shell can parse it, and the commands, flags, scripts and tarballs that it names exist. */
function checkShell(text) {
  execFileSync("sh", ["-n"], { input: text });
  const calls = /(?:^|\s)dotpair (publish \w+|[a-z]+)([^#\n]*)/gm;
  for (const [, command, rest] of text.matchAll(calls)) {
    expect(helpOf(command)).toContain(`Usage: dotpair ${command}`);
    for (const flag of rest.match(/(?<= )(?:--[\w-]+|-\w)/g) ?? [])
      expect(helpOf(command)).toMatch(new RegExp(` ${flag}[ ,]`));
  }
  for (const [, name] of text.matchAll(/npm run ([\w:-]+)/g))
    expect(scripts).toHaveProperty([name]);
  for (const [, path] of text.matchAll(/^node (?:dotpair\/)?(\S+\.js)/gm))
    expect(existsSync(join(CHECKOUT, path)), path).toBe(true);
  for (const [, named] of text.matchAll(/-([\d.]+)\.tgz/g)) expect(named).toBe(version);
  // Until the packages are published, a bare name would install nothing, or someone else's code.
  expect(text).not.toMatch(/npm install.* (?:dotpair|@dotpair\/[\w-]+)(?: |$)/m);
}

/** It parses, and what it imports from our package is exported. */
function checkScript(text, { lang }) {
  const options = { fileName: `a.${lang}`, reportDiagnostics: true };
  const { diagnostics } = ts.transpileModule(text, {
    ...options,
    compilerOptions: { jsx: "preserve" },
  });
  expect(diagnostics.map(({ messageText }) => messageText)).toEqual([]);
  const { exports } = JSON.parse(read("packages/remark-graphviz/package.json"));
  for (const [, entry] of text.matchAll(/"@dotpair\/remark-graphviz([^"]*)"/g))
    expect(exports).toHaveProperty([`.${entry}`]);
}

function checkTags(text) {
  const names = (pattern) => Array.from(text.matchAll(pattern), ([, name]) => name).sort();
  expect(names(/<\/(\w+)/g)).toEqual(names(/<(\w+)/g));
}

/** The tutorial's test compares its output with the real one. */
function checkOutput(_, { place }) {
  expect(place).toContain("getting-started.md");
}

const CHECKS = {
  sh: checkShell,
  make: (text) => checkShell(text.match(/^\t(.*)/m)[1].replace(/\$[<@]/g, "file")),
  js: checkScript,
  jsx: checkScript,
  ts: checkScript,
  html: checkTags,
  text: checkOutput,
};

describe("fences", () => {
  const isDiagram = ({ lang }) => lang === "dot" || lang === "circo";
  const isExample = ({ lang }) => lang === "markdown" || lang === "json";

  test("every diagram has a current picture and no warning", () => {
    const { json } = dotpair(CHECKOUT, ["check", "--strict", "--json", ...PAGES]);
    expect(json).toMatchObject({
      ok: true,
      problems: [],
      diagrams: FENCES.filter(isDiagram).length,
    });
  });

  test("every example of a note or a config works with no warning", () => {
    const examples = folder();
    let diagrams = 0;
    for (const { lang, value, place } of FENCES.filter(isExample)) {
      const write = (name, text) => examples.write(`${place.replace(":", "-line-")}/${name}`, text);
      const fences = nodesOf(value).filter(({ type }) => type === "code");
      if (lang === "markdown" && fences[0]?.lang !== "json") {
        write("note.md", `${value}\n`);
        diagrams += fences.length;
      } else {
        write(lang === "json" ? "dotpair.config.json" : "dotpair.config.md", `${value}\n`);
        write("note.md", fence());
        diagrams += 1;
      }
    }
    const { json } = dotpair(examples.root, ["render", "--strict", "--json"]);
    expect(json).toMatchObject({ ok: true, problems: [], diagrams });
  });

  test.each(FENCES.filter((one) => !isDiagram(one) && !isExample(one)))(
    "$lang at $place",
    (one) => {
      expect(Object.keys(CHECKS), "the languages that have a check").toContain(one.lang);
      CHECKS[one.lang](one.value, one);
    },
  );
});
