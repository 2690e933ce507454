import { expect } from "vitest";
import { fence } from "../../../../test-support/folder.ts";
import { spawnThread } from "../../src/node/renderer.ts";
import { Pool } from "../../src/pool/pool.ts";
import { noteIn, pair } from "./core.ts";

const worker = new URL("../../../cli-publish/dist/worker/index.js", import.meta.url);
const pool = new Pool(spawnThread(worker), 1);
const drawings = new Map();

/** The built worker, which can draw every format. It draws each picture once for all tests. */
const renderer = {
  render(diagram, timeout) {
    if (!drawings.has(diagram.name)) drawings.set(diagram.name, pool.render(diagram, timeout));
    return drawings.get(diagram.name);
  },
};

/**
 * Notes from templates, in which F1 is a fence, E1 its embed, P1 the path of its picture and N1 its
 * name. All pictures exist. Graph 2 is graph 1 with one node more, as 4 is of 3, and 6 of 5. Graph 7
 * is graph 1 with another node more. Otherwise they share no node.
 */
export async function stage({ nodes = 1, format = "svg", vault } = {}) {
  const context = { ...noteIn({ vault, config: { format } }), renderer };
  const graph = (name, more = "") =>
    `digraph { ${Array.from({ length: nodes }, (_, i) => name + (i || "")).join(" -> ")}${more} }`;
  const dots = [
    ...["cat", "red", "oak"].flatMap((name) => [graph(name), graph(name, ` -> ${name}new`)]),
    graph("cat", " -> other"),
  ];
  const [embeds, paths] = [[], []];
  for (const dot of dots) {
    const { text, results } = await pair(fence(dot), context);
    embeds.push(text.split("\n").at(-2));
    paths.push(results[0].picture.path);
  }
  const pathOf = (key) => paths[key - 1];
  const spell = (template) =>
    template
      .replace(/\bE(\d)\b/g, (_, key) => embeds[key - 1])
      .replace(/\bP(\d)\b/g, (_, key) => pathOf(key))
      .replace(/\bN(\d)\b/g, (_, key) => pathOf(key).split("/").at(-1))
      .replace(/^(.*)\bF(\d)( .*)?$/gm, (_, prefix, key, options = "") =>
        fence(dots[key - 1], `dot${options}`)
          .trimEnd()
          .replace(/^/gm, (_, at) => (at === 0 ? prefix : prefix.replace("-", " "))),
      );

  /** `said` are the rules of the run's notices and problems. A second run must change nothing. */
  const becomes = async (before, after, said = []) => {
    const pairing = await pair(spell(before), context);
    expect(pairing.text).toBe(spell(after));
    expect([...pairing.notices, ...pairing.problems].map(({ rule }) => rule)).toEqual(said);
    expect((await pair(pairing.text, context)).edits).toEqual([]);
    return pairing;
  };
  return { context, dots, spell, pathOf, becomes };
}
