import { insertion, type Edit } from "../text/edit.ts";
import { partsOf, type Graph, type Kind, type Part, type Value } from "./graph.ts";

type ValueText = Pick<Value, "text" | "html">;
export type AttributeTexts = Record<string, string>;
export type NewAttributes = Record<string, string | ValueText>;

/** Writes `text` as a quoted DOT string. Escapes such as `\n` keep their meaning. */
export function quote(text: string): string {
  const escaped = text.replace(/\\[^"]|\\?"|\\/g, (found) => {
    if (found.endsWith('"')) return '\\"';
    return found === "\\" ? "\\\\" : found;
  });
  return `"${escaped}"`;
}

export function writeValue(value: string | ValueText): string {
  if (typeof value === "string") return quote(value);
  return value.html ? `<${value.text}>` : quote(value.text);
}

export function writeAttributes(attributes: NewAttributes): string {
  const pairs = Object.entries(attributes).map(
    ([name, value]) => `${quote(name)}=${writeValue(value)}`,
  );
  return `[${pairs.join(" ")}]`;
}

/** Inserts defaults before everything that the author wrote, so that the author's values win. */
export function prependDefaults(graph: Graph, kind: Kind, attributes: NewAttributes): Edit {
  return insertion(graph.root.open, `${kind}${writeAttributes(attributes)};`);
}

/** Sets attributes of parts, without changing the order in which they are created. */
export function setAttributes(graph: Graph, choose: (part: Part) => NewAttributes): Edit[] {
  const [onEdges, atEnds]: [Edit[], Edit[]] = [[], []];
  for (const part of partsOf(graph)) {
    const attributes = choose(part);
    if (Object.keys(attributes).length === 0) continue;
    const list = writeAttributes(attributes);
    if (part.kind === "edge") onEdges.push(insertion(part.end, list));
    else if (part.kind === "graph") atEnds.push(insertion(part.close, ` graph${list};`));
    else atEnds.push(insertion(graph.root.close, ` ${writeValue(part.name)}${list};`));
  }
  // An edge may end right at a "}". Its attribute list must come before other insertions there.
  return [...onEdges, ...atEnds];
}
