import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { sha256 as native } from "../src/text/sha256.node.ts";
import { sha256 } from "../src/text/sha256.ts";
import { noteIn, read } from "./support/core.ts";

const DOT = "digraph { a -> b [class=async]; b [class=storage] }";
const ICON = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8">\n</svg>';
const nameOf = async (body, info, options) =>
  (await read(body, info, noteIn(options))).diagram.name;

// These are stored in users' notes. A change here renames their pictures: do not update them.
test.each([
  ["dot-d160d06b81bd0be2.svg", DOT, "dot"],
  ["dot-cef481ea456d5c05.svg", "graph { 日本 -- é }", "dot"],
  ["dot-50fa7d44440e8f8a.svg", DOT, "neato"],
  ["dot-d160d06b81bd0be2.png", DOT, "dot format=png"],
  ["dot-334086d9bd9821f4.png", DOT, "dot format=png scale=3 colorScheme=dark"],
  ["dot-d160d06b81bd0be2.pdf", DOT, "dot format=pdf"],
  ["dot-6e16048a74e93ff8.svg", DOT, "dot colorScheme=light"],
  ["dot-5872458a69dd342f.svg", DOT, "dot theme=soft legend"],
  [
    "dot-668c922e791959ae.svg",
    DOT,
    "dot",
    { config: { node: { shape: "box", penwidth: 2 }, graph: { rankdir: "LR" } } },
  ],
  [
    "dot-89e461bc57d3d700.svg",
    'digraph { a [image="i.svg"] }',
    "dot",
    { files: { "i.svg": ICON } },
  ],
  ...["soft", "ink", "terminal"].map((theme, i) => [
    ["dot-1258415cc437a840.svg", "dot-37eec25133807dcc.svg", "dot-e3e4b6bbbdf94837.svg"][i],
    'digraph { a [class="actor service storage queue external danger async"] }',
    `dot theme=${theme}`,
  ]),
  [
    "dot-8b86da5d32011772.svg",
    'digraph { a [class="actor service storage queue external danger async"] }',
    "dot theme=clean",
  ],
])("%s", async (name, body, info, options) => {
  expect(await nameOf(body, info, options)).toBe(name);
});

test("the name follows from the documented recipe", async () => {
  const sha = (text) => createHash("sha256").update(text).digest("hex");
  expect(await nameOf(DOT)).toBe(`dot-${sha(DOT).slice(0, 16)}.svg`);
  const dot = 'digraph { a [image="i.svg"] }';
  const hashed = [dot, '{"engine":"fdp","node":{"a":"1","b":"x"}}', sha(ICON)].join("\0");
  const options = { files: { "i.svg": ICON }, config: { node: { b: "x", a: 1 } } };
  expect(await nameOf(dot, "fdp", options)).toBe(`dot-${sha(hashed).slice(0, 16)}.svg`);
});

describe("is not hashed", () => {
  test.each([
    ["blank lines around", `\n \n${DOT}\n\t\n`, "dot"],
    ["alt text, caption and size", DOT, "dot alt=x caption=y title=z width=10 height=20"],
    ["option comments", `//| alt: x\n${DOT}`, "dot"],
    ["an option block", `---\nalt: x\n---\n${DOT}`, "dot"],
    [
      "options at their defaults",
      DOT,
      "graphviz engine=dot format=svg colorScheme=auto theme=none legend=false",
    ],
    ["options that do not change an SVG", DOT, "dot scale=4 source=hide inline=never"],
    [
      "the note's path and settings",
      DOT,
      "dot",
      { path: "a/b.md", config: { attachments: "x", timeout: 1 } },
    ],
    ["the path of file=", "", "dot file=g.gv", { files: { "g.gv": `${DOT}\r\n` } }],
    [
      "roles that are not used",
      DOT,
      "dot theme=t",
      { config: { themes: { t: { roles: { x: { color: "red" } } } } } },
    ],
    ["no-break spaces and byte-order marks", `\ufeff${DOT.replaceAll(" ", "\u00a0")}`, "dot"],
  ])("%s", async (_, body, info, options) => {
    expect(await nameOf(body, info, options)).toBe(await nameOf(DOT));
  });

  test("an SVG icon's line ends, though its content is", async () => {
    const withIcon = (icon) =>
      nameOf('digraph { a [image="i.svg"] }', "dot", { files: { "i.svg": icon } });
    expect(await withIcon(ICON.replace("\n", "\r\n"))).toBe(await withIcon(ICON));
    expect(await withIcon(ICON.replace("8", "9"))).not.toBe(await withIcon(ICON));
  });
});

test.each(["", DOT, "日本 😀\0", "half a character: \ud83d", Uint8Array.of(0, 255, 128)])(
  "Node and Obsidian hash %j alike",
  (data) => expect(native(data)).toBe(sha256(data)),
);
