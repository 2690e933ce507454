// Runs the built command over public test material, which is not part of this repository.
// Usage: node scripts/conformance.js FOLDER
// FOLDER holds graphs/*.gv (Graphviz's sample graphs) and commonmark-examples.json (a list of the
// Markdown of the CommonMark spec's examples).
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createViteServer } from "vitest/node";
import { outlineOf, remarkTree } from "../test-support/judge.js";
import { treeOf } from "../test-support/markdown.js";
import { paintsOf } from "../test-support/paints.js";
import { graphvizWarnings, kindsOf } from "../test-support/warnings.js";

const COMMAND = fileURLToPath(new URL("../packages/cli-publish/dist/dotpair.js", import.meta.url));
const CORE = new URL("../packages/core/src/", import.meta.url);
const ENGINE = createRequire(CORE).resolve("@hpcc-js/wasm-graphviz");
const { Graphviz } = await import(pathToFileURL(ENGINE));
const [material] = process.argv.slice(2);
assert(material, "usage: node scripts/conformance.js FOLDER");
const scratch = mkdtempSync(join(tmpdir(), "dotpair-conformance-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

/** Writes each text as a note, in this order, and gives the folder and the notes' files. */
function writeNotes(name, texts) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  const files = texts.map((_, index) => join(folder, `${String(index).padStart(4, "0")}.md`));
  for (const [index, file] of files.entries()) writeFileSync(file, texts[index]);
  return { folder, files };
}

function dotpair(cwd, ...args) {
  const { stdout } = spawnSync(process.execPath, [COMMAND, ...args, "--json"], {
    cwd,
    maxBuffer: Infinity,
  });
  return JSON.parse(stdout);
}

function contentOf(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.includes("."));
  return Object.fromEntries(
    files.map((name) => [name, readFileSync(join(folder, name), "latin1")]),
  );
}

function assertSecondRunIdle(folder) {
  const before = contentOf(folder);
  dotpair(folder, "render");
  assert.deepEqual(contentOf(folder), before);
}

async function checkGraphs() {
  const names = readdirSync(join(material, "graphs")).filter((name) => name.endsWith(".gv"));
  const graphs = names.sort().map((name) => readFileSync(join(material, "graphs", name)));
  const notes = graphs.map((bytes) =>
    Buffer.concat([Buffer.from("```dot\n"), bytes, Buffer.from("\n```\n")]),
  );

  const { folder } = writeNotes("graphs", notes);
  const { ok, changed, problems } = dotpair(folder, "render");
  assert.deepEqual([ok, changed.length], [true, graphs.length], JSON.stringify(problems));
  assertSecondRunIdle(folder);
  console.log(
    `${changed.length} of ${graphs.length} graphs are paired; a second run changes no byte`,
  );

  let warned = 0;
  for (const [index, path] of changed.entries()) {
    const kinds = kindsOf(problems.filter((problem) => problem.path === path));
    assert.deepEqual(kinds, await graphvizWarnings(String(graphs[index])), names[index]);
    if (kinds.length > 0) warned++;
  }
  console.log(`the warnings agree with @viz-js/viz on all of them; ${warned} have some`);

  let forDarkPage = 0;
  for (const [index, path] of changed.entries()) {
    const [picture] = /attachments\/dot-\w+\.svg/.exec(readFileSync(join(folder, path), "latin1"));
    Graphviz.unload();
    const bare = paintsOf((await Graphviz.load()).layout(String(graphs[index])));
    if (bare[0].startsWith("polygon black")) forDarkPage++;
    else
      assert.deepEqual(paintsOf(readFileSync(join(folder, picture), "utf8")), bare, names[index]);
  }
  console.log(
    `in the light, all but ${forDarkPage} on a black page have the bare engine's colours and outlines`,
  );

  for (const engine of ["dot", "fdp", "sfdp"]) {
    const [forwards, backwards] = [notes, notes.toReversed()].map((ordered, index) => {
      const { folder } = writeNotes(`${engine}${index}`, ordered);
      assert.equal(dotpair(folder, "render", "--jobs", "1", "-K", engine).diagrams, graphs.length);
      return contentOf(join(folder, "attachments"));
    });
    assert.deepEqual(backwards, forwards);
    console.log(
      `${engine}: ${Object.keys(forwards).length} pictures are identical in reverse order`,
    );
  }
}

function diagramsIn(node) {
  const isDiagram = node.type === "code" && node.lang === "dot" && node.value === "digraph { a }";
  return (
    Number(isDiagram) + (node.children ?? []).reduce((sum, child) => sum + diagramsIn(child), 0)
  );
}

const examples = JSON.parse(readFileSync(join(material, "commonmark-examples.json"), "utf8"));
const fence = "```dot\ndigraph { a }\n```\n";
// Before each line of an example, and after the last.
const withFence = examples.flatMap((example) => {
  const lines = example.split(/(?<=\n)/);
  return [...lines, ""].map((_, index) => lines.toSpliced(index, 0, fence).join(""));
});

function checkCommonMark(notes) {
  const { folder, files } = writeNotes("commonmark", notes);
  const { diagrams } = dotpair(folder, "render");

  for (const [index, note] of notes.entries()) {
    const text = readFileSync(files[index], "utf8");
    const [before, after] = [treeOf(note), treeOf(text)];
    assert.deepEqual(after, { tree: before.tree, embeds: diagramsIn(before.tree) }, note);
    const without = text.replace(/\n\n!\[Graphviz diagram of a\]\(attachments\/dot-\w+\.svg\)/, "");
    assert([note, note.replace(fence, `${fence}\n`)].includes(without), note);
  }
  assertSecondRunIdle(folder);
  console.log(
    `${examples.length} CommonMark examples, with a fence at each of ${notes.length} places: ` +
      `the same apart from ${diagrams} embeds, each where remark-parse sees the fence`,
  );
}

/** The command does not show its blocks, so this part loads the core's source. */
async function checkReader(notes) {
  const server = await createViteServer({ configFile: false, server: { watch: null, ws: false } });
  const { parseBlocks } = await server.ssrLoadModule(
    fileURLToPath(new URL("note/blocks.ts", CORE)),
  );
  await server.close();

  for (const kind of ["md", "mdx"]) {
    for (const text of notes) {
      const trees = [parseBlocks(text, { mdx: kind === "mdx" }), remarkTree(text, kind)];
      assert.deepEqual(...trees.map((tree) => outlineOf(tree, text)), text);
    }
    console.log(
      `as .${kind}: our reader and remark-parse find the same blocks in all ${notes.length}`,
    );
  }
}

await checkGraphs();
checkCommonMark(withFence);
await checkReader([...examples, ...withFence]);
