import {
  directionOf,
  edgeCount,
  isCluster,
  isLinkAttribute,
  partsOf,
  type Assignment,
  type EdgeChain,
  type EdgeEnd,
  type Graph,
  type GraphNode,
  type Part,
  type Value,
} from "../../dot/graph.ts";
import { tagValues } from "../../dot/html.ts";
import { nodeLabel, replaceLabelMath, writtenLabels, type Label } from "../../dot/label.ts";
import { cached } from "../../model/collections.ts";
import { ENGINES, type Engine } from "../../model/diagram.ts";
import { Refusal, warning, type Finding } from "../../model/problem.ts";
import type { Settings } from "../../options/settings.ts";
import { decodeEntities } from "../../text/entities.ts";
import { didYouMean } from "../../text/suggest.ts";
import { isSafeLink } from "../../text/url.ts";
import { colorFindings } from "./colors.ts";
import {
  ARROW_GRAMMAR,
  ARROWS,
  COLORS,
  COMPASS_POINTS,
  EVERYDAY_ARROWS,
  EVERYDAY_SHAPES,
  EVERYDAY_STYLES,
  SHAPES,
  STYLES,
  suggestName,
} from "./vocabulary.ts";

/** These styles work only on some shapes. An unknown shape is drawn as a box. */
const CAN_BE_STRIPED =
  /^(?:box|rect|rectangle|square|plain|plaintext|none|note|tab|folder|box3d|component|underline|Msquare)$/;
const CAN_BE_WEDGED = /^(?:ellipse|oval|circle|doublecircle|Mcircle|egg)$/;

/** Only common commands are looked for, because `\n` or `\l` before a word is ordinary DOT. */
const TEX =
  /\\(?:\(|(?:frac|sqrt|text|math[a-z]+|sum|int|cdot|times|left|alpha|beta|gamma|delta|theta|lambda|mu|nu|pi|rho|sigma)(?![a-z]))/;

/** Between dollar signs, any command counts that cannot be one of DOT's escapes. */
const IN_FORMULA =
  /(?:^|[^\\])\\(?:[a-kmo-qs-z][a-z]+|(?:[ln]eq?|[lr]angle|l?dots|land|lor|ln|log|neg|nabla|rightarrow|Gamma|Delta|Theta|Lambda|Pi|Sigma|Phi|Psi|Omega)(?![a-z]))/;
/** Without `math` these are still legible, so they may be meant as text. */
const POWER_OR_INDEX = /[\w)]\^[\w{]|\w_\{|^ *[a-z]_\w\b/;
const DOLLAR_PAIR = /\\[^]|\$((?:\\[^]|[^\\$])+)\$(?![\w{(])/g;

/**
 * Finds the warnings that Graphviz normally prints but its WebAssembly build hides. They are
 * computed from the text alone, so they also appear when the picture is already stored. Like
 * Graphviz, this checks only the attributes that take effect.
 */
export function lint(graph: Graph, { engine, math }: Settings, appLinks: boolean): Finding[] {
  const findings = [
    ...doubtfulParts(graph).flatMap((part) => partFindings(part, graph)),
    ...(engineOf(graph, engine) === "dot" ? clusterFindings(graph) : []),
    ...removalFindings(graph, appLinks),
  ];
  const distinct = new Map(findings.map((found) => [`${found.at ?? ""} ${found.message}`, found]));
  const sorted = [...distinct.values()].sort((a, b) => (a.at ?? 0) - (b.at ?? 0));
  return [...sorted, ...(/[$\\]/.test(graph.dot) ? texFindings(graph, math) : [])];
}

function engineOf({ root }: Graph, defaultEngine: Engine): string {
  const layout = root.get("layout");
  if (!layout?.text) return defaultEngine;
  if ([...ENGINES, "nop1"].includes(layout.text.replace(/:.*/, ""))) return layout.text;
  const message = `layout must be one of ${ENGINES.join(", ")}, not "${layout.text}"`;
  throw new Refusal("option", message, layout.start);
}

/** Most graphs have only everyday values. Checking their parts would make a run a sixth longer. */
function doubtfulParts(graph: Graph): Part[] {
  if (!graph.assignments.every(isAlwaysValid)) return partsOf(graph);
  return graph.chains.filter(
    (chain) => chain.text("style").includes("rounded") || chain.groups.flat().some((to) => to.port),
  );
}

/** Whether an attribute is right on any part, except that an edge cannot be `rounded`. */
function isAlwaysValid({ name, value: { text, html } }: Assignment): boolean {
  if (html || /^(?:colorscheme|headport|tailport)$/.test(name)) return false;
  if (name === "shape") return SHAPES.includes(text);
  if (name === "style")
    return text.split(/, */).every((style) => style === "rounded" || STYLES.edge.includes(style));
  if (name === "arrowhead" || name === "arrowtail") return ARROWS.includes(text);
  return !name.endsWith("color") || COLORS.has(text) || /^#[\da-f]{6}$/i.test(text);
}

function partFindings(part: Part, graph: Graph): Finding[] {
  if (part === graph.root) return colorFindings(part, [], graph);
  if (part.kind === "graph" && part.nodes.size === 0) return [];
  if (part.kind === "edge" && edgeCount(part) === 0) return [];
  const findings = part.kind === "edge" ? edgeFindings(part, graph) : [];
  const shape = part.kind === "node" ? part.get("shape") : undefined;
  if (shape?.text && !SHAPES.includes(shape.text) && !part.get("shapefile")) {
    const message = `unknown shape "${shape.text}"${suggestName(shape.text, SHAPES, EVERYDAY_SHAPES)}`;
    findings.push(warning("unknown-shape", message, shape.start));
  }

  const list = part.text("style").replace(/\(.*?\)/g, ",");
  const written = list.split(",").map((text) => text.trim());
  const isInvisible = written.includes("invis");
  const styles = written.filter((name) => {
    const fault = name && styleFault(name, part);
    if (fault && !isInvisible && shape?.text !== "point")
      findings.push(warning("unknown-style", fault, part.get("style")?.start));
    return !fault;
  });
  if (isInvisible && part.kind !== "graph") return findings;
  return [...findings, ...colorFindings(part, styles, graph)];
}

function styleFault(name: string, part: Part): string | undefined {
  const known = STYLES[part.kind];
  if (!known.includes(name)) {
    const advice = name.includes(" ")
      ? "; put commas between styles"
      : suggestName(name, known, EVERYDAY_STYLES);
    return `unknown style "${name}"${advice}`;
  }
  const shape = part.text("shape") || "ellipse";
  if (part.kind !== "node") return undefined;
  if (name === "striped" && SHAPES.includes(shape) && !CAN_BE_STRIPED.test(shape))
    return `the style "striped" needs a box, not the shape ${shape}`;
  if (name === "wedged" && !CAN_BE_WEDGED.test(shape))
    return `the style "wedged" needs an ellipse, not the shape ${shape}`;
  return undefined;
}

/** Warns about stylesheets and unsafe links, which we leave out of the picture. */
function removalFindings({ assignments }: Graph, appLinks: boolean): Finding[] {
  const rule = appLinks
    ? "it could run code, or open a file of this device"
    : "only http, https, mailto, tel and relative links are kept";
  return assignments.flatMap(({ name, value }) => {
    if (name === "stylesheet" && value.text) {
      return [warning("unsafe", "stylesheet is ignored: a picture loads nothing", value.start)];
    }
    const links = tagValues(value, "href").map(({ text }) => text);
    if (isLinkAttribute(name)) links.push(value.text);
    return links
      .filter((link) => !isSafeLink(decodeEntities(link), appLinks))
      .map((link) => warning("unsafe", `the link "${link}" is left out: ${rule}`, value.start));
  });
}

/** Warns of TeX that is not typeset, because Graphviz would draw it garbled or as plain text. */
function texFindings(graph: Graph, math: boolean): Finding[] {
  const texts = [
    ...writtenLabels(graph),
    ...[...graph.nodes.values()].flatMap((node) => (node.get("label") ? [] : node.name)),
  ];
  return texts.flatMap((value) => {
    const text = math ? replaceLabelMath(value, () => " ") : value.text;
    const [formula] =
      [...text.matchAll(DOLLAR_PAIR)].find(
        ([, tex = ""]) =>
          TEX.test(tex) || IN_FORMULA.test(tex) || (math && POWER_OR_INDEX.test(tex)),
      ) ?? [];
    const found = math ? (TEX.exec(text)?.[0] ?? formula) : formula;
    const advice = math
      ? "is in no formula; put it between dollar signs, with no space just inside them"
      : String.raw`is not typeset; set the option math, or write \$ for a dollar sign`;
    return found ? warning("math", `${found} ${advice}`, value.start) : [];
  });
}

const ARROWS_OF = {
  forward: ["arrowhead"],
  back: ["arrowtail"],
  both: ["arrowhead", "arrowtail"],
  none: [],
};

function edgeFindings(chain: EdgeChain, graph: Graph): Finding[] {
  const arrows = ARROWS_OF[directionOf(chain, graph)].map((name) => chain.get(name));
  const findings = arrows.flatMap((value) => {
    // Graphviz reads only the first four arrows in a name, so very long names are not checked.
    if (!value?.text || value.text.length > 40 || ARROW_GRAMMAR.test(value.text)) return [];
    const message = `unknown arrow "${value.text}"${suggestName(value.text, ARROWS, EVERYDAY_ARROWS)}`;
    return [warning("unknown-arrow", message, value.start)];
  });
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
function clusterFindings(graph: Graph): Finding[] {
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
