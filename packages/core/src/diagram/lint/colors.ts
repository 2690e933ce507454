import type { Graph, Part, Value } from "../../dot/graph.ts";
import { tagValues } from "../../dot/html.ts";
import { labelsOf } from "../../dot/label.ts";
import { warning, type Finding } from "../../model/problem.ts";
import { didYouMean } from "../../text/suggest.ts";
import { COLORS, SCHEMES, SVG_COLORS } from "./vocabulary.ts";

const NUMBER = String.raw`[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?`;
const HSV = new RegExp(`^${NUMBER}(?:[\\s,]+${NUMBER}){2}`, "i");
const HEX = /^#(?:[\da-f]{3}$|(?: *[\da-f]{2}){2} *[\da-f])/i;

/** Warns about unknown colours, but only those that Graphviz really uses to paint the part. */
export function colorFindings(part: Part, styles: string[], graph: Graph): Finding[] {
  const scheme = part.text("colorscheme");
  const inTags = labelsOf(part).flatMap(({ value }) => [
    ...tagValues(value, "color").filter(({ tag }) => tag === "font"),
    ...tagValues(value, "bgcolor").filter(({ tag }) => tag !== "font"),
  ]);
  return [...usedColors(part, styles, graph), ...inTags].flatMap(({ text, start }) =>
    text.split(":").flatMap((entry) => {
      const color = entry.replace(/;.*/s, "").trimStart();
      const advice = color ? colorAdvice(color.toLowerCase(), scheme.toLowerCase()) : undefined;
      if (advice === undefined) return [];
      return [warning("unknown-color", `unknown colour "${color}"${advice}`, start)];
    }),
  );
}

/** An outline takes only the first colour of a list. */
function firstColor(value: Value | undefined): Value | undefined {
  return value && { ...value, text: value.text.replace(/:.*/s, "") };
}

function usedColors(part: Part, styles: string[], graph: Graph): Value[] {
  const { kind } = part;
  const first = (...names: string[]): Value | undefined =>
    names.map((name) => part.get(name)).find((value) => value?.text);
  const filled = styles.includes("filled") || styles.includes("radial");
  const striped = styles.includes("striped");
  const isPoint = kind === "node" && part.text("shape") === "point";
  const labelled = kind === "node" ? !isPoint && part.get("label")?.text !== "" : first("label");
  const values = [labelled ? firstColor(first("fontcolor")) : undefined];

  if (part === graph.root) values.push(first("bgcolor"));
  else if (kind === "graph") {
    const fill = first("fillcolor", "color");
    values.push(firstColor(first("pencolor", "color")));
    values.push(
      filled ? (fill ?? first("bgcolor")) : (first("bgcolor") ?? (striped ? fill : undefined)),
    );
  } else if (kind === "edge") {
    const color = first("color");
    const parallel = color?.text.includes(":") && !styles.includes("tapered");
    values.push(parallel ? color : firstColor(color), firstColor(first("fillcolor")));
  } else {
    const fill = first("fillcolor", "color");
    const wedged = styles.includes("wedged") && fill?.text.includes(":");
    values.push(firstColor(first("color")));
    if (isPoint) values.push(firstColor(fill));
    else if (filled || striped || wedged) values.push(fill);
  }
  return values.filter((value) => value !== undefined);
}

/** Returns advice to append to the warning about a colour, or undefined if the colour is known. */
function colorAdvice(color: string, defaultScheme: string): string | undefined {
  if (HEX.test(color) || HSV.test(color)) return undefined;
  if (color.startsWith("#")) return "; write it as #rgb, #rrggbb or #rrggbbaa";
  const [, ownScheme, name = color] = /^\/(?:([^/]*)\/)?(.*)$/s.exec(color) ?? [];
  const scheme = ownScheme === undefined || ownScheme === "" ? defaultScheme : ownScheme;
  if (COLORS.has(name)) {
    const plain = /^(?:x11)?$/.test(scheme) || SVG_COLORS.has(name) || name === "transparent";
    return plain ? undefined : ` in the colorscheme ${scheme}; write /x11/${name}`;
  }
  if (!/^\d+$/.test(name)) return didYouMean(name.replace(/[\s_-]/g, ""), COLORS);
  const size = SCHEMES.get(scheme);
  if (size === undefined) {
    if (scheme === "") return "; a number needs a colorscheme";
    return ` in the unknown colorscheme "${scheme}"${didYouMean(scheme, SCHEMES.keys())}`;
  }
  return Number(name) >= 1 && Number(name) <= size ? undefined : `; ${scheme} has 1 to ${size}`;
}
