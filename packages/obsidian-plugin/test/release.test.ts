import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { folder } from "../../../test-support/folder.ts";

const at = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const read = (path) => readFileSync(at(path), "utf8");
const FILES = ["main.js", "manifest.json", "styles.css"];

describe("the release", () => {
  const main = read("dist/main.js");

  test("is three files, and main.js is under 4 MB", () => {
    expect(readdirSync(at("dist")).sort()).toEqual(FILES);
    expect(Buffer.byteLength(main)).toBeLessThan(4_000_000);
  });

  test("is where the plugin directory looks for it, and has no CSS that it flags", () => {
    for (const file of FILES)
      expect(read(`../../dist/${file}`) === read(`dist/${file}`)).toBe(true);
    expect(read("dist/styles.css")).not.toMatch(/!important|:has\(/);
  });

  test("needs only what Obsidian provides on a phone", () => {
    const required = Array.from(main.matchAll(/\brequire\(.(.*?).\)/g), ([, id]) => id);
    const provided = /^(?:obsidian|@codemirror\/(?:autocomplete|commands|search|state|view))$/;
    expect(required).toContain("obsidian");
    expect(required.filter((id) => !provided.test(id))).toEqual([]);
    expect(main.match(/\(\?<[=!]|\bimport\(|\bBuffer\.|\beval\(|\bnew Function\b/g)).toBeNull();
    // picomatch asks which system it is on, after checking that it may.
    expect(main.match(/\bprocess\.(?!platform\b)\w+/g)).toBeNull();
  });

  test("calls nothing that is newer than Chromium 106, which Obsidian still runs on", () => {
    const newer =
      /\.(?:toSorted|toReversed|toSpliced|groupBy|withResolvers|fromAsync|canParse|isWellFormed|toWellFormed)\(|AbortSignal\.any/g;
    expect(main.match(newer)).toBeNull();
    expect(read("dist/styles.css")).not.toMatch(/color-mix|light-dark|&/);
  });

  test("carries the licences of what it holds", () => {
    const notices = main.slice(main.lastIndexOf("/*!"));
    for (const name of ["Graphviz", "@hpcc-js/wasm-graphviz", "micromark", "valibot"]) {
      expect(notices).toContain(name);
    }
  });

  test("has one version in all its files", () => {
    const { id, version, minAppVersion, isDesktopOnly } = JSON.parse(read("dist/manifest.json"));
    expect({ id, isDesktopOnly }).toEqual({ id: "dotpair", isDesktopOnly: false });
    expect(JSON.parse(read("package.json")).version).toBe(version);
    expect(JSON.parse(read("../../versions.json"))[version]).toBe(minAppVersion);
  });

  test("keeps the classes that people's CSS snippets may use", () => {
    const classes = new Set(read("dist/styles.css").match(/\.dotpair[\w-]*/g));
    for (const name of ["", "-picture", "-stale", "-problem", "-warning", "-paired"]) {
      expect(classes).toContain(`.dotpair${name}`);
    }
  });
});

describe("installing", () => {
  const install = (cwd, ...args) =>
    spawnSync(process.execPath, [at("scripts/install.js"), ...args], { cwd, encoding: "utf8" });

  test("replaces the release, and keeps the settings", () => {
    const plugin = "My vault/.obsidian/plugins/dotpair";
    const home = folder({ [`${plugin}/main.js`]: "old", [`${plugin}/data.json`]: "mine" });
    expect(install(home.root, "My vault").status).toBe(0);
    for (const file of FILES) expect(home.read(`${plugin}/${file}`)).toBe(read(`dist/${file}`));
    expect(home.read(`${plugin}/data.json`)).toBe("mine");
  });

  test("takes another config folder", () => {
    const vault = folder({ ".mobile/app.json": {} });
    expect(install(vault.root, ".", ".mobile").status).toBe(0);
    expect(vault.files()).toContain(".mobile/plugins/dotpair/main.js");
  });

  test.each([
    [["."], "not a vault"],
    [[], "usage:"],
  ])("refuses %j", (args, message) => {
    const plain = folder();
    expect(install(plain.root, ...args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
    expect(plain.files()).toEqual([]);
  });
});
