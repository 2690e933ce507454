import { iconReferences } from "../diagram/icons.ts";
import { attribute, type Graph } from "../dot/graph.ts";
import { htmlTags } from "../dot/html.ts";
import { prependDefaults, quote } from "../dot/write.ts";
import type { Engine, Icon } from "../model/diagram.ts";
import type { Edit } from "../text/edit.ts";
import { decodeEntities } from "../text/entities.ts";
import type { ImageSize } from "./graphviz.ts";

/** These attributes are reset: the text is already decoded, and the engine must not load files. */
const IGNORED = new Set(["charset", "stylesheet", "imagepath"]);

/** The engine writes a font's name into its SVG unescaped. */
function safeFont(name: string): string {
  return name.replaceAll('"', "'").replace(/[<>&\\]/g, "");
}

/** Returns edits that remove anything that would corrupt the engine's SVG or make it unsafe. */
export function safetyEdits({ assignments }: Graph): Edit[] {
  return assignments.flatMap(({ name, value }): Edit[] => {
    const { start, end, text } = value;
    if (IGNORED.has(name)) return [{ start, end, text: name === "charset" ? '"UTF-8"' : '""' }];
    if (name.endsWith("fontname")) {
      return safeFont(text) === text ? [] : [{ start, end, text: quote(safeFont(text)) }];
    }
    if (!value.html) return [];
    return htmlTags(text).flatMap(({ attributes }) => {
      const face = attributes.get("face");
      if (!face || !/[&"]/.test(face.text)) return [];
      const plain = safeFont(decodeEntities(face.text)).replaceAll("'", "");
      return [{ start: start + 1 + face.start, end: start + 1 + face.end, text: plain }];
    });
  });
}

/** Native sfdp parts its nodes with a library that this engine lacks, so we ask for another way. */
export function spacingEdits(graph: Graph, engine: Engine, cleanTheme: boolean): Edit[] {
  const layout = attribute(graph.root, "layout")?.text ?? "";
  const uses = (name: string): boolean => (layout || engine).startsWith(name);
  const writes = (name: string): boolean => graph.assignments.some((one) => one.name === name);
  const part = (overlap: string, sep: string): Edit[] =>
    attribute(graph.root, "overlap")?.text
      ? []
      : [prependDefaults(graph, "graph", { overlap, sep })];
  if (uses("sfdp")) return part("vpsc", "+12");
  if (!cleanTheme || !(uses("neato") || uses("twopi")) || writes("pos")) return [];

  // These engines make no room for nodes or labels. Scaling keeps a layout's form, but would make a
  // large one huge.
  const needsLength = !writes("len") && graph.chains.some((chain) => attribute(chain, "label"));
  return [
    ...part(graph.nodes.size > 20 ? "vpsc" : "scale", "+8"),
    ...(needsLength ? [prependDefaults(graph, "edge", { len: "1.7" })] : []),
  ];
}

/** The engine needs only each image's size, so it gets a placeholder file with a simple name. */
export function iconPlaceholders(images: Map<string, Icon>): {
  sizes: ImageSize[];
  byPlaceholder: Map<string, Icon>;
  edits: (graph: Graph) => Edit[];
} {
  const names = [...images.keys()];
  const placeholder = (name: string): string => `image${names.indexOf(name)}.svg`;
  const byPlaceholder = new Map(Array.from(images, ([name, image]) => [placeholder(name), image]));
  return {
    byPlaceholder,
    sizes: Array.from(byPlaceholder, ([path, { width, height }]) => ({
      path,
      width: `${width}pt`,
      height: `${height}pt`,
    })),
    edits: (graph) =>
      iconReferences(graph).map(({ start, end, text, html }) => ({
        start,
        end,
        text: html ? placeholder(text) : quote(placeholder(text)),
      })),
  };
}
