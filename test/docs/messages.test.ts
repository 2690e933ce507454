// Makes the mistakes of docs/troubleshooting.md, and compares that page with what the command prints.

import { chmodSync } from "node:fs";
import { expect, test } from "vitest";
import { read } from "../../test-support/checkout.ts";
import { dotpair } from "../../test-support/command.ts";
import { fence, folder } from "../../test-support/folder.ts";
import { nodesOf, textOf } from "./pages.ts";

const MISTAKES = [
  fence("digraph { a -> node }"),
  fence('digraph { a [label="x] }'),
  fence("digraph { 2fa }"),
  fence("digraph { compound=true; a -> b [lhead=x] }"),
  fence("digraph { a:left -> b }"),
  fence('digraph { node [shape=record label="<p>x"]; { rank=same; a:p -> b:p } }'),
  fence("digraph { a -> b [color=rde arrowhead=vea style=doted]; c [shape=bocks] }"),
  fence('digraph { a [label="$\\alpha$" URL="javascript:x"] }', "dot engin=neato legend"),
  ...["no.png", "../../up.png", "https://example.com/a.png"].map((name) =>
    fence(`digraph { a [image="${name}"] }`),
  ),
  fence("a -> b"),
  `<div>\n${fence()}</div>\n`,
  "```dot\ndigraph { a }\n",
];

/** The code in the first column of the page's tables with this heading. */
function quoted(heading) {
  return nodesOf(read("docs/troubleshooting.md"))
    .filter(({ type, children }) => type === "table" && textOf(children[0].children[0]) === heading)
    .flatMap(({ children }) => children.slice(1))
    .flatMap((row) => row.children[0].children.filter(({ type }) => type === "inlineCode"))
    .map(textOf);
}

test("the command prints every message and rule that the page quotes", () => {
  const notes = folder({
    "dotpair.config.json": {},
    "empty/.keep": "",
    "source/copied.md": "The first text.\n",
    "damaged/a.md": fence("digraph { x -> y }"),
    "moved.md": fence("digraph { a -> b -> c }"),
  });
  const printed = (...args) => {
    const { stdout, stderr } = dotpair(notes.root, args);
    return stdout + stderr;
  };
  const edit = (path, from, to) => notes.write(path, notes.read(path).replace(from, to));
  printed("render");
  printed("render", "source", "--out", "out");

  edit("out/copied.md", "first", "edited");
  edit("source/copied.md", "first", "second");
  edit(
    notes.pictures().find((path) => path.startsWith("damaged")),
    ">x</text>",
    ">z</text>",
  );
  edit("moved.md", "c }\n```\n", "c -> d }\n```\n\nA remark.\n");
  notes.write("locked.md", fence());
  chmodSync(notes.at("locked.md"), 0o444);
  MISTAKES.forEach((text, index) => notes.write(`mistakes/${index}.md`, text));
  const { problems } = dotpair(notes.root, ["check", "--json"]).json;
  const output = [
    ...problems.map(({ message }) => message),
    printed("render"),
    printed("render", "empty"),
    printed("render", "source", "--out", "out"),
    printed("publish", "obsidian", "source", "--vault", "empty"),
  ].flatMap((text) => text.split("\n"));

  const isPrinted = (message) =>
    output.some((line) => message.split("…").every((part) => line.includes(part)));
  const [messages, rules] = [quoted("message"), quoted("rule")];
  expect(Math.min(messages.length, rules.length)).toBeGreaterThan(10);
  expect(messages.filter((message) => !isPrinted(message))).toEqual([]);
  const warned = problems.filter(({ severity }) => severity === "warning").map(({ rule }) => rule);
  expect(warned).toEqual(expect.arrayContaining(rules));
});
