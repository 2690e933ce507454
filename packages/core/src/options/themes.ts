import type { Attributes, Theme } from "./options.ts";

// A theme's attributes are hashed into picture names. Never change a theme; add a new one.

const SANS = "Helvetica";

function tinted(fillcolor: string, color: string, more: Attributes = {}): Attributes {
  return { fillcolor, color, ...more };
}

const soft: Theme = {
  graph: { fontname: SANS, fontsize: 12, fontcolor: "#475569", pencolor: "#94a3b8", pad: 0.15 },
  node: {
    shape: "box",
    style: "rounded,filled",
    fontname: SANS,
    fontsize: 12,
    fontcolor: "#0f172a",
    margin: "0.2,0.1",
    ...tinted("#f1f5f9", "#64748b"),
  },
  edge: { fontname: SANS, fontsize: 10, fontcolor: "#475569", color: "#64748b", arrowsize: 0.7 },
  roles: {
    actor: tinted("#ede9fe", "#7c3aed", { shape: "ellipse" }),
    service: tinted("#dbeafe", "#2563eb"),
    storage: tinted("#dcfce7", "#15803d", { shape: "cylinder", style: "filled" }),
    queue: tinted("#fef3c7", "#b45309", { shape: "parallelogram", style: "filled", margin: 0.04 }),
    external: tinted("#ffffff", "#64748b", { style: "rounded,dashed" }),
    danger: tinted("#fee2e2", "#dc2626"),
    async: { style: "dashed" },
  },
};

const ink: Theme = {
  graph: { fontname: "Times-Roman", fontsize: 13, pencolor: "#737373", pad: 0.15 },
  node: { shape: "box", fontname: "Times-Roman", fontsize: 13, margin: "0.18,0.08", penwidth: 0.8 },
  edge: { fontname: "Times-Roman", fontsize: 11, arrowhead: "vee", arrowsize: 0.6, penwidth: 0.8 },
  roles: {
    actor: { shape: "ellipse" },
    service: { style: "rounded" },
    storage: { shape: "cylinder" },
    queue: { shape: "parallelogram", margin: 0.04 },
    external: { style: "dotted" },
    danger: { style: "filled", fillcolor: "#e5e5e5", penwidth: 2 },
    async: { style: "dashed" },
  },
};

const terminal: Theme = {
  graph: {
    fontname: "Courier",
    fontsize: 12,
    fontcolor: "#134e4a",
    pencolor: "#5f8f89",
    pad: 0.15,
  },
  node: {
    shape: "box",
    style: "filled",
    fontname: "Courier",
    fontsize: 12,
    fontcolor: "#042f2e",
    margin: "0.16,0.08",
    penwidth: 1.4,
    ...tinted("#f0fdfa", "#0f766e"),
  },
  edge: {
    fontname: "Courier",
    fontsize: 10,
    fontcolor: "#134e4a",
    color: "#0f766e",
    arrowsize: 0.7,
  },
  roles: {
    actor: tinted("#fdf4ff", "#a21caf", { shape: "octagon" }),
    service: tinted("#ccfbf1", "#0f766e"),
    storage: tinted("#e0f2fe", "#0369a1", { shape: "cylinder" }),
    queue: tinted("#fef9c3", "#a16207", { shape: "parallelogram", margin: 0.04 }),
    external: tinted("#ffffff", "#57534e", { style: "dashed" }),
    danger: tinted("#ffe4e6", "#be123c"),
    async: { style: "dashed" },
  },
};

/** The fills that the rules of `clean` give. A cluster's is translucent, so that nesting shows. */
export const CLEAN_FILLS = { node: "#f6f9fe", marked: "#d9e1ee", cluster: "#5676a614" };
export const CLEAN_OUTLINE = "#64758f";

const clean: Theme = {
  graph: {
    // Graphviz ignores this. It turns on the theme's rules, and so makes them count in a name.
    dotpair_look: "clean",
    fontname: SANS,
    fontsize: 12,
    fontcolor: "#313d50",
    pencolor: "#c5cedb",
    nodesep: 0.3,
    pad: 0.15,
  },
  node: {
    shape: "box",
    style: "rounded,filled",
    fontname: SANS,
    fontsize: 12,
    fontcolor: "#131c2b",
    ...tinted(CLEAN_FILLS.node, CLEAN_OUTLINE),
  },
  edge: { fontname: SANS, fontsize: 11, fontcolor: "#313d50", color: "#566680", arrowsize: 0.75 },
  roles: {
    actor: tinted("#f0ebfd", "#7a58c9", { shape: "ellipse" }),
    service: tinted("#e3eefe", "#3b72cf"),
    storage: tinted("#e2f6e9", "#2f8554", { shape: "cylinder", style: "filled" }),
    queue: tinted("#fdf2d6", "#a8701a", { shape: "parallelogram", style: "filled", margin: 0.03 }),
    external: tinted("#fdfdfd", "#64758f", { style: "rounded,filled,dashed" }),
    danger: tinted("#fde7e6", "#cc4340"),
    async: { style: "dashed" },
  },
};

export function isClean({ graph }: Theme): boolean {
  return graph?.dotpair_look === "clean";
}

export const BUILT_IN_THEMES: Record<string, Theme> = { none: {}, soft, ink, terminal, clean };
