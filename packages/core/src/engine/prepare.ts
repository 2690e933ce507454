// What happens to a graph before the layout: the tools that its diagram asks for, and the edits that
// work around this engine's faults.

import { iconReferences } from "../diagram/inputs.ts";
import type { Graph, Value } from "../dot/graph.ts";
import { tagValues } from "../dot/html.ts";
import { isRecord } from "../dot/label.ts";
import { edited, graphOf } from "../dot/parse.ts";
import { prependDefaults, quote, writeValue } from "../dot/write.ts";
import type { Diagram, Engine, Icon } from "../model/diagram.ts";
import type { Edit } from "../text/edit.ts";
import { decodeEntities } from "../text/entities.ts";
import { tred, unflatten } from "./graphviz.ts";

/** These attributes are reset: the text is already decoded, and the engine must not load files. */
const IGNORED = new Set(["charset", "stylesheet", "imagepath"]);

/** Edits a graph so that this engine lays it out safely and well. */
export function prepare(graph: Graph, { engine, cleanTheme, icons }: Diagram): Graph {
  graph = edited(graph, [...safetyEdits(graph), ...spacingEdits(graph, engine, cleanTheme)]);
  graph = edited(graph, iconEdits(graph, icons));
  return edited(graph, portEdits(graph));
}

/** Runs a graph through the tools that its diagram asks for. Each writes the DOT anew. */
export async function reshape(graph: Graph, diagram: Diagram): Promise<Graph> {
  if (diagram.tred && graph.directed) graph = await withoutImpliedEdges(graph);
  if (!diagram.unflatten) return graph;
  // A node is about twice as wide as it is high, so this many levels make a fan about square.
  const levels = Math.min(8, Math.max(3, Math.round(Math.sqrt(graph.nodes.size))));
  return graphOf(await unflatten(graph.dot, levels));
}

/**
 * Graphviz's tred knows nothing of how edges look, and also merges parallel ones. So it gets only the
 * arrows that a reader sees, and we take out the edges that it drops.
 */
async function withoutImpliedEdges({ dot }: Graph): Promise<Graph> {
  const spelled = graphOf(await unflatten(dot, 0));
  const { nodes, chains } = spelled;
  const numbers = new Map(Array.from(nodes.values(), (node, number) => [node, number]));
  const arrows = chains.flatMap((chain) => {
    const dir = chain.text("dir");
    const isArrow = !/none|both/.test(dir) && chain.isVisible();
    const ends = chain.groups.flat().map(({ node }) => node);
    const pair = (dir === "back" ? [...ends].reverse() : ends).map((node) => numbers.get(node));
    return isArrow && pair[0] !== pair[1] ? { chain, ends, pair: pair.join(" -> ") } : [];
  });
  const reduced = await tred(`strict digraph { ${arrows.map(({ pair }) => pair).join("; ")} }`);
  const kept = new Set(reduced.match(/\d+ -> \d+/g));
  // The nodes stay in the edge's place, because that may be what puts them into their cluster.
  const edits = arrows
    .filter(({ pair }) => !kept.has(pair))
    .map(({ chain: { start, end }, ends }) => {
      return { start, end, text: ends.map(({ name }) => writeValue(name)).join("; ") };
    });
  return edited(spelled, edits);
}

/** The engine writes a font's name into its SVG unescaped. */
function safeFont(name: string): string {
  return name.replaceAll('"', "'").replace(/[<>&\\]/g, "");
}

/** Returns edits that remove anything that would corrupt the engine's SVG or make it unsafe. */
function safetyEdits({ assignments }: Graph): Edit[] {
  return assignments.flatMap(({ name, value }): Edit[] => {
    const { start, end, text } = value;
    if (IGNORED.has(name)) return [{ start, end, text: name === "charset" ? '"UTF-8"' : '""' }];
    if (name.endsWith("fontname")) {
      return safeFont(text) === text ? [] : [{ start, end, text: quote(safeFont(text)) }];
    }
    return tagValues(value, "face").flatMap((face) => {
      const plain = safeFont(decodeEntities(face.text)).replaceAll("'", "");
      return /[&"]/.test(face.text) ? { ...face, text: plain } : [];
    });
  });
}

/** Native sfdp parts its nodes with a library that this engine lacks, so we ask for another way. */
function spacingEdits(graph: Graph, engine: Engine, cleanTheme: boolean): Edit[] {
  const layout = graph.root.text("layout");
  const uses = (name: string): boolean => (layout || engine).startsWith(name);
  const writes = (name: string): boolean => graph.assignments.some((one) => one.name === name);
  const part = (overlap: string, sep: string): Edit[] =>
    graph.root.get("overlap")?.text ? [] : [prependDefaults(graph, "graph", { overlap, sep })];
  if (uses("sfdp")) return part("vpsc", "+12");
  if (!cleanTheme || !(uses("neato") || uses("twopi")) || writes("pos")) return [];

  // These engines make no room for nodes or labels. Scaling keeps a layout's form, but would make a
  // large one huge.
  const needsLength = !writes("len") && graph.chains.some((chain) => chain.get("label"));
  return [
    ...part(graph.nodes.size > 20 ? "vpsc" : "scale", "+8"),
    ...(needsLength ? [prependDefaults(graph, "edge", { len: "1.7" })] : []),
  ];
}

/** The engine needs only each icon's size, so it gets a file with a simple name in its place. */
export function iconFiles(icons: Map<string, Icon>): Map<string, Icon> {
  return new Map(Array.from(icons.values(), (icon, index) => [`image${index}.svg`, icon]));
}

function iconEdits(graph: Graph, icons: Map<string, Icon>): Edit[] {
  const names = [...icons.keys()];
  return iconReferences(graph).map(({ start, end, text, html }) => {
    const file = `image${names.indexOf(text)}.svg`;
    return { start, end, text: html ? file : quote(file) };
  });
}

// In a record, the engine leaks half of each non-ASCII letter of a port name into the field's text.
// So we encode such port names in ASCII for it.

function encodePort(port: string): string {
  return port.replace(/[\u0080-\uffff]/g, (unit) => `_dp${unit.charCodeAt(0)}_`);
}

function portEdits({ nodes, chains }: Graph): Edit[] {
  const edits = new Map<number, Edit>();
  const rewrite = (value: Value | undefined, encode: (text: string) => string): void => {
    if (value && !value.html && encode(value.text) !== value.text)
      edits.set(value.start, { ...value, text: quote(encode(value.text)) });
  };
  for (const node of nodes.values()) {
    if (!isRecord(node)) continue;
    rewrite(node.get("label"), (label) =>
      label.replace(/\\[^]|<[^<>]*>/g, (found) =>
        found.startsWith("<") ? encodePort(found) : found,
      ),
    );
  }
  for (const chain of edits.size > 0 ? chains : []) {
    for (const [index, ends] of chain.groups.entries()) {
      for (const { port } of ends.filter(({ node }) => isRecord(node))) {
        rewrite(port, encodePort);
        rewrite(chain.get(index === 0 ? "tailport" : "headport"), encodePort);
      }
    }
  }
  return [...edits.values()];
}

/** Decodes port names again, because an edge's title shows them, and a link or tooltip may. */
export function decodePorts(text: string): string {
  return text.replace(/_dp(\d+)_/g, (found, code: string) => {
    const unit = String.fromCharCode(Number(code));
    return encodePort(unit) === found ? unit : found;
  });
}
