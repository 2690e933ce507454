import {
  directionOf,
  isCluster,
  type EdgeChain,
  type EdgeEnd,
  type Graph,
  type GraphNode,
  type Value,
} from "../../dot/graph.ts";
import { tagValues } from "../../dot/html.ts";
import { nodeLabel, type Label } from "../../dot/label.ts";
import { cached } from "../../model/collections.ts";
import { warning, type Finding } from "../../model/problem.ts";
import { didYouMean } from "../../text/suggest.ts";
import {
  ARROW_GRAMMAR,
  ARROWS,
  COMPASS_POINTS,
  EVERYDAY_ARROWS,
  suggestName,
} from "./vocabulary.ts";

const ARROWS_OF = {
  forward: ["arrowhead"],
  back: ["arrowtail"],
  both: ["arrowhead", "arrowtail"],
  none: [],
};

export function edgeFindings(chain: EdgeChain, graph: Graph): Finding[] {
  const findings = arrowFindings(chain, graph);
  const check = (ends: EdgeEnd[], name: string): void => {
    for (const { node, port } of ends) {
      const value = chain.own.get(name) ?? port ?? chain.inherited(name);
      if (value?.text) findings.push(...portFindings(node, value));
    }
  };
  for (const tails of chain.groups.slice(0, -1)) check(tails, "tailport");
  for (const heads of chain.groups.slice(1)) check(heads, "headport");
  return findings;
}

function arrowFindings(chain: EdgeChain, graph: Graph): Finding[] {
  const ends = ARROWS_OF[directionOf(chain, graph)].map((name) => chain.get(name));
  return ends.flatMap((value) => {
    // Graphviz reads only the first four arrows in a name, so very long names are not checked.
    if (!value?.text || value.text.length > 40 || ARROW_GRAMMAR.test(value.text)) return [];
    const message = `unknown arrow "${value.text}"${suggestName(value.text, ARROWS, EVERYDAY_ARROWS)}`;
    return [warning("unknown-arrow", message, value.start)];
  });
}

/** Warns if `tred`, which follows only one-way arrows, can see little or nothing of a graph. */
export function tredFindings({ directed, chains }: Graph): Finding[] {
  if (!directed) return [warning("option", "tred has no effect here, since it needs a digraph")];
  const dirs = chains.filter((chain) => chain.isVisible()).map((chain) => chain.get("dir"));
  const plain = dirs.filter((dir) => dir?.text === "none");
  const message = "tred keeps every edge that has dir=none; write arrowhead=none instead";
  return plain.length * 2 > dirs.length ? [warning("option", message, plain[0]?.start)] : [];
}

function portFindings(node: GraphNode, { text, start }: Value): Finding[] {
  const [port = "", compass] = text.split(":");
  const label = nodeLabel(node);
  const ports = cached(portsByNode, node, () => portsOf(label));
  const known = ports.some((name) =>
    label.value.html ? name.toLowerCase() === port.toLowerCase() : name === port,
  );
  const point = known ? compass : port;
  if (point === undefined || /^(?:[ns][ew]?$|[ew]$|[c_]|$)/.test(point)) return [];
  const suggestion = known ? "" : didYouMean(port, [...ports, ...COMPASS_POINTS]);
  const message = known
    ? `unknown compass point "${point}"; use one of ${COMPASS_POINTS.join(", ")}`
    : `node "${node.name.text}" has no port "${port}"${suggestion}`;
  return [warning("unknown-port", message, start)];
}

/** A large table may have an edge at each of its ports. */
const portsByNode = new WeakMap<GraphNode, string[]>();

function portsOf({ value: label, record }: Label): string[] {
  if (label.html) return tagValues(label, "port").map(({ text }) => text);
  const found = record ? label.text.matchAll(/\\[^]|<((?:\\[^]|[^<>\\])*)>/g) : [];
  const names = Array.from(found).flatMap(([, name]) => name?.trim() ?? []);
  return names.map((name) => name.replace(/ +/g, " ").replace(/\\([{}|<> ])/g, "$1"));
}

/** Warns if `lhead` or `ltail` names no cluster. Only `dot` with `compound` reads them. */
export function clusterFindings(graph: Graph): Finding[] {
  if (!graph.root.isOn("compound")) return [];
  const names = new Set(graph.subgraphs.filter(isCluster).flatMap(({ name }) => name?.text ?? []));
  return graph.chains.flatMap((chain) =>
    ["lhead", "ltail"].flatMap((name) => {
      const value = chain.get(name);
      if (!value?.text || names.has(value.text)) return [];
      const prefixed = `cluster_${value.text}`;
      const suggestion = didYouMean(names.has(prefixed) ? prefixed : value.text, names, 3);
      const message = `no cluster is named "${value.text}"${suggestion}`;
      return [warning("unknown-cluster", message, value.start)];
    }),
  );
}
