import type { Value } from "../../dot/attributes.ts";
import {
  attribute,
  directionOf,
  isCluster,
  isInvisible,
  isOn,
  type EdgeChain,
  type EdgeEnd,
  type Graph,
  type GraphNode,
} from "../../dot/graph.ts";
import { htmlTags } from "../../dot/html.ts";
import { isRecord } from "../../dot/label.ts";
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

export function arrowFindings(chain: EdgeChain, graph: Graph): Finding[] {
  const ends = ARROWS_OF[directionOf(chain, graph)].map((name) => attribute(chain, name));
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
  const dirs = chains
    .filter((chain) => !isInvisible(chain))
    .map((chain) => attribute(chain, "dir"));
  const plain = dirs.filter((dir) => dir?.text === "none");
  const message = "tred keeps every edge that has dir=none; write arrowhead=none instead";
  return plain.length * 2 > dirs.length ? [warning("option", message, plain[0]?.start)] : [];
}

export function portFindings(chain: EdgeChain): Finding[] {
  const { groups, own } = chain;
  const portsAt = (ends: EdgeEnd[], name: string): Finding[] => {
    const [written, fallback] = [own.get(name), attribute(chain, name)];
    return ends.flatMap(({ node, port }) => {
      const value = written ?? port ?? fallback;
      return value?.text ? portFinding(node, value) : [];
    });
  };
  return [
    ...portsAt(groups.slice(0, -1).flat(), "tailport"),
    ...portsAt(groups.slice(1).flat(), "headport"),
  ];
}

function portFinding(node: GraphNode, { text, start }: Value): Finding[] {
  const [port = "", compass] = text.split(":");
  const ports = portsOf(node);
  const html = attribute(node, "label")?.html;
  const known = ports.some((name) =>
    html ? name.toLowerCase() === port.toLowerCase() : name === port,
  );
  const point = known ? compass : port;
  if (point === undefined || /^(?:[ns][ew]?$|[ew]$|[c_]|$)/.test(point)) return [];
  const suggestion = known ? "" : didYouMean(port, [...ports, ...COMPASS_POINTS]);
  const message = known
    ? `unknown compass point "${point}"; use one of ${COMPASS_POINTS.join(", ")}`
    : `node "${node.name.text}" has no port "${port}"${suggestion}`;
  return [warning("unknown-port", message, start)];
}

const portsByLabel = new WeakMap<Value, string[]>();

function portsOf(node: GraphNode): string[] {
  const label = attribute(node, "label");
  if (!label || (!label.html && !isRecord(node))) return [];
  return cached(portsByLabel, label, () => (label.html ? htmlPorts : recordPorts)(label.text));
}

function htmlPorts(label: string): string[] {
  return htmlTags(label).flatMap(({ attributes }) => attributes.get("port")?.text ?? []);
}

function recordPorts(label: string): string[] {
  const found = Array.from(label.matchAll(/\\[^]|<((?:\\[^]|[^<>\\])*)>/g));
  const names = found.flatMap(([, name]) => name?.trim() ?? []);
  return names.map((name) => name.replace(/ +/g, " ").replace(/\\([{}|<> ])/g, "$1"));
}

/** Warns if `lhead` or `ltail` names no cluster. Only `dot` with `compound` reads them. */
export function clusterFindings(graph: Graph): Finding[] {
  if (!isOn(graph.root, "compound")) return [];
  const names = new Set(graph.subgraphs.filter(isCluster).flatMap(({ name }) => name?.text ?? []));
  return graph.chains.flatMap((chain) =>
    ["lhead", "ltail"].flatMap((name) => {
      const value = attribute(chain, name);
      if (!value?.text || names.has(value.text)) return [];
      const prefixed = `cluster_${value.text}`;
      const suggestion = didYouMean(names.has(prefixed) ? prefixed : value.text, names, 3);
      const message = `no cluster is named "${value.text}"${suggestion}`;
      return [warning("unknown-cluster", message, value.start)];
    }),
  );
}
