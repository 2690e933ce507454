import type { Kind } from "../../dot/attributes.ts";
import { attribute, type Part } from "../../dot/graph.ts";
import { warning, type Finding } from "../../model/problem.ts";
import { EVERYDAY_STYLES, SHAPES, STYLES, suggestName } from "./vocabulary.ts";

/** These styles work only on some shapes. An unknown shape is drawn as a box. */
const SHAPE_STYLES: Partial<Record<string, { suits: (shape: string) => boolean; needs: string }>> =
  {
    striped: {
      suits: (shape) =>
        /^(?:box|rect|rectangle|square|plain|plaintext|none|note|tab|folder|box3d|component|underline|Msquare)$/.test(
          shape,
        ) || !SHAPES.includes(shape),
      needs: "a box",
    },
    wedged: {
      suits: (shape) => /^(?:ellipse|oval|circle|doublecircle|Mcircle|egg)$/.test(shape),
      needs: "an ellipse",
    },
  };

export function suitsAny(kind: Kind, style: string): boolean {
  return STYLES[kind].includes(style) && !SHAPE_STYLES[style];
}

export function shapeOf({ owner }: Part): string {
  const shape = attribute(owner, "shape")?.text;
  return shape === undefined || shape === "" ? "ellipse" : shape;
}

/** The part's styles that take effect, and a finding for each that does not. */
export function readStyles(part: Part): { styles: string[]; findings: Finding[] } {
  const style = attribute(part.owner, "style");
  const written = style?.text.replace(/\(.*?\)/g, ",").split(",") ?? [];
  const styles: string[] = [];
  const findings: Finding[] = [];
  for (const name of written.map((text) => text.trim()).filter(Boolean)) {
    const fault = styleFault(name, part);
    if (fault) findings.push(warning("unknown-style", fault, style?.start));
    else styles.push(name);
  }
  const ignored = styles.includes("invis") || (part.kind === "node" && shapeOf(part) === "point");
  return { styles, findings: ignored ? [] : findings };
}

function styleFault(name: string, part: Part): string | undefined {
  const known = STYLES[part.kind];
  if (!known.includes(name)) {
    const advice = name.includes(" ")
      ? "; put commas between styles"
      : suggestName(name, known, EVERYDAY_STYLES);
    return `unknown style "${name}"${advice}`;
  }
  const requirement = part.kind === "node" ? SHAPE_STYLES[name] : undefined;
  if (!requirement || requirement.suits(shapeOf(part))) return undefined;
  return `the style "${name}" needs ${requirement.needs}, not the shape ${shapeOf(part)}`;
}
