import type { Kind } from "../dot/attributes.ts";
import { attribute, partsOf, type Graph, type Part } from "../dot/graph.ts";
import { prependDefaults, setAttributes } from "../dot/write.ts";
import type { Attributes, Defaults, Theme } from "../options/options.ts";
import type { Edit } from "../text/edit.ts";

export type Texts = Record<string, string>;

/** What a theme and the default attributes add to one diagram. Keys are sorted, for the hash. */
export interface Style extends Record<Kind, Texts> {
  /** Only the roles that the diagram uses, so that a new role renames no other picture. */
  roles: Record<string, Texts>;
}

const KINDS = ["graph", "node", "edge"] as const;

function sorted<Value>(entries: [string, Value][]): Record<string, Value> {
  return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
}

function texts(attributes: Attributes): Texts {
  return sorted(Object.entries(attributes).map(([name, value]) => [name, String(value)]));
}

export function classesOf({ owner }: Part): string[] {
  return attribute(owner, "class")?.text.split(/\s+/) ?? [];
}

export function styleOf(graph: Graph, theme: Theme, defaults: Defaults): Style {
  const used = new Set(theme.roles ? partsOf(graph).flatMap(classesOf) : []);
  const roles = Object.entries(theme.roles ?? {}).filter(([name]) => used.has(name));
  return {
    graph: texts({ ...theme.graph, ...defaults.graph }),
    node: texts({ ...theme.node, ...defaults.node }),
    edge: texts({ ...theme.edge, ...defaults.edge }),
    roles: sorted(roles.map(([name, attributes]) => [name, texts(attributes)])),
  };
}

export function hasKeys(object: object): boolean {
  return Object.keys(object).length > 0;
}

/** Writes a style into the DOT. What the DOT sets itself, on a part or as a default, stays. */
export function styleEdits(graph: Graph, style: Style): Edit[] {
  const edits = KINDS.filter((kind) => hasKeys(style[kind])).map((kind) =>
    prependDefaults(graph, kind, style[kind]),
  );
  if (edits.length === 0 && !hasKeys(style.roles)) return [];
  const onParts = setAttributes(graph, (part) => {
    const wanted = classesOf(part).flatMap((name) =>
      Object.hasOwn(style.roles, name) ? Object.entries(style.roles[name] ?? {}) : [],
    );
    const roles = Object.fromEntries(wanted.filter(([name]) => !attribute(part.owner, name)));
    return { ...roles, ...authorsIntent(part, { ...style[part.kind], ...roles }) };
  });
  return [...edits, ...onParts];
}

/**
 * In Graphviz one attribute often stands in for another, as `color` does for `fillcolor`.
 * A style that sets the other would overrule the author, and is itself overruled here.
 */
function authorsIntent({ kind, owner }: Part, given: Texts): Texts {
  const written = (name: string): string | undefined => attribute(owner, name)?.text;
  const onlyGiven = (name: string): boolean =>
    given[name] !== undefined && written(name) === undefined;
  const [color, shape] = [written("color"), kind === "node" ? written("shape") : undefined];
  const intent: Texts = {};
  if (kind === "graph" && color && onlyGiven("pencolor")) intent.pencolor = color;
  if (onlyGiven("fillcolor")) {
    if (shape === "point") intent.fillcolor = color ?? given.color ?? "black";
    else if (color && written("style")?.includes("filled")) intent.fillcolor = color;
  }
  if (
    onlyGiven("style") &&
    /^(?:plain|plaintext|none)$/.test(shape ?? "") &&
    !written("fillcolor")
  ) {
    intent.style = "";
  }
  return intent;
}
