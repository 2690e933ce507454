import { partsOf, type Graph, type Kind, type Part } from "../../dot/graph.ts";
import { prependDefaults, setAttributes, type AttributeTexts } from "../../dot/write.ts";
import type { DefaultPaints } from "../../model/diagram.ts";
import type { Attributes } from "../../options/options.ts";
import type { Settings } from "../../options/settings.ts";
import { BUILT_IN_THEMES, CLEAN_FILLS, isClean } from "../../options/themes.ts";
import type { Edit } from "../../text/edit.ts";
import { cleanAttributes } from "./clean-attributes.ts";

/** What a theme and the default attributes add to one diagram. Keys are sorted, for the hash. */
export interface Style extends Record<Kind, AttributeTexts> {
  /** Only the roles that the diagram uses, so that a new role renames no other picture. */
  roles: Record<string, AttributeTexts>;
}

const KINDS = ["graph", "node", "edge"] as const;

function sorted<Value>(entries: [string, Value][]): Record<string, Value> {
  return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
}

function texts(attributes: Attributes): AttributeTexts {
  return sorted(Object.entries(attributes).map(([name, value]) => [name, String(value)]));
}

export function classesOf(part: Part): string[] {
  return part.get("class")?.text.split(/\s+/) ?? [];
}

/** On an edge, a role's pale fill would make the arrowhead look hollow. */
function withoutFill(role: AttributeTexts): AttributeTexts {
  return Object.fromEntries(Object.entries(role).filter(([name]) => name !== "fillcolor"));
}

export function styleOf(graph: Graph, settings: Settings): Style {
  const theme = settings.themes[settings.theme] ?? {};
  const parts = theme.roles ? partsOf(graph) : [];
  const used = new Set(parts.flatMap(classesOf));
  const roles = Object.entries(theme.roles ?? {}).filter(([name]) => used.has(name));
  // The legend draws a role as an edge if only edges have it.
  const isOnlyOnEdges = (name: string): boolean =>
    parts.every((part) => part.kind === "edge" || !classesOf(part).includes(name));
  const lookOf = (name: string, role: Attributes): AttributeTexts =>
    isClean(theme) && isOnlyOnEdges(name) ? withoutFill(texts(role)) : texts(role);
  return {
    graph: texts({ ...theme.graph, ...settings.graph }),
    node: texts({ ...theme.node, ...settings.node }),
    edge: texts({ ...theme.edge, ...settings.edge }),
    roles: sorted(roles.map(([name, attributes]) => [name, lookOf(name, attributes)])),
  };
}

export function hasKeys(object: object): boolean {
  return Object.keys(object).length > 0;
}

/** Writes a style into the DOT. Attributes and defaults that the DOT sets itself are kept. */
export function styleEdits(graph: Graph, style: Style): Edit[] {
  const edits = KINDS.filter((kind) => hasKeys(style[kind])).map((kind) =>
    prependDefaults(graph, kind, style[kind]),
  );
  if (edits.length === 0 && !hasKeys(style.roles)) return [];
  const forClean = isClean(style) ? cleanAttributes(graph) : undefined;
  const onParts = setAttributes(graph, (part) => {
    const fromRoles = classesOf(part).flatMap((name) =>
      Object.hasOwn(style.roles, name) ? Object.entries(style.roles[name] ?? {}) : [],
    );
    const unset = Object.fromEntries(fromRoles.filter(([name]) => !part.get(name)));
    const roles = forClean && part.kind === "edge" ? withoutFill(unset) : unset;
    const chosen = (name: string): string | undefined => {
      const value = style[part.kind][name];
      const isThemes = value === String(BUILT_IN_THEMES.clean?.[part.kind]?.[name]);
      return part.get(name)?.text ?? roles[name] ?? (isThemes ? undefined : value);
    };
    const overrides = fallbackOverrides(part, { ...style[part.kind], ...roles });
    return { ...roles, ...overrides, ...forClean?.(part, chosen) };
  });
  return [...edits, ...onParts];
}

/**
 * In Graphviz one attribute is often the fallback for another, as `color` is for `fillcolor`. A
 * style that sets `fillcolor` would hide the author's `color`. The attributes returned here undo
 * that.
 */
function fallbackOverrides(part: Part, styled: AttributeTexts): AttributeTexts {
  const written = (name: string): string | undefined => part.get(name)?.text;
  const onlyInStyle = (name: string): boolean =>
    styled[name] !== undefined && written(name) === undefined;
  const [color, shape] = [written("color"), part.kind === "node" ? written("shape") : undefined];
  const overrides: AttributeTexts = {};
  if (part.kind === "graph" && color && onlyInStyle("pencolor")) overrides.pencolor = color;
  if (onlyInStyle("fillcolor")) {
    if (shape === "point") overrides.fillcolor = color ?? styled.color ?? "black";
    else if (color && written("style")?.includes("filled")) overrides.fillcolor = color;
  }
  const borderless = /^(?:plain|plaintext|none)$/.test(shape ?? "");
  if (onlyInStyle("style") && borderless && !written("fillcolor")) overrides.style = "";
  return overrides;
}

/**
 * `graph` is as the author wrote it. A theme is known by its attributes, because its name is no
 * part of a picture's name.
 */
export function defaultPaintsOf(graph: Graph, style: Style): DefaultPaints {
  const shared = (used: AttributeTexts, ours: Attributes = {}): string[] =>
    Object.entries(used).flatMap(([name, value]) =>
      name.endsWith("color") && value === ours[name] ? value : [],
    );
  const colors = Object.values(BUILT_IN_THEMES).flatMap((theme) => [
    ...KINDS.flatMap((kind) => shared(style[kind], theme[kind])),
    ...Object.entries(style.roles).flatMap(([name, role]) => shared(role, theme.roles?.[name])),
  ]);
  // The SVG gives a colour's opacity apart from it.
  if (isClean(style)) colors.push(...Object.values(CLEAN_FILLS).map((fill) => fill.slice(0, 7)));
  const points = [...graph.nodes.values()].filter(
    (node) => node.text("shape") === "point" && !node.get("color") && !node.get("fillcolor"),
  );
  return {
    colors: [...new Set(colors)].filter((color) => !graph.dot.toLowerCase().includes(color)),
    points: points.map(({ name }) => name.text),
  };
}
