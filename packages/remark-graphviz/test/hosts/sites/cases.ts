import { fence } from "../../../../../test-support/folder.ts";

export const AWKWARD = `Tom & Jerry's "<b>" {x}`;
export const WARNING = /cases\.md:10:\d+: warning: .*bleu/g;

export function icon(color) {
  return `<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><rect width="20" height="20" fill="${color}"/></svg>`;
}

const LINKED = `digraph {
  a [URL="https://example.com/?a=1&b=2", tooltip="Leaves", style=filled, fillcolor="red:blue"]
  b [label="\\"q\\" -- :smile: {x} <y>", image="icon.svg"]
  a -> b
}`;
export const WIDE = `digraph { rankdir=LR; ${Array.from({ length: 30 }, (_, n) => `n${n}`).join(" -> ")} }`;
const graph = (name) => `digraph { ${name} -> other }`;

/** One note with a diagram of each kind, for both Markdown and MDX. */
const body = (own) => `Text with wide letters, 日本語 😀, moves every offset.

${fence(`digraph {\n  a [color=${own}]\n}`, "dot alt=warned")}
${fence(`//| alt: ${AWKWARD}\n//| caption: ${AWKWARD}\n${graph("awkward")}`)}
${fence(graph("hidden"), "dot alt=hidden source=hide width=200")}
${fence(graph("tall"), "neato alt=tall height=90 source=collapse")}
${fence(WIDE, "Graphviz alt=wide")}
${fence(graph("raster"), "dot alt=png format=png")}
${fence(graph("raster"), "dot alt=pdf format=pdf")}
${fence(LINKED, "dot alt=linked")}
${fence(LINKED, "dot alt=twin")}
${fence(LINKED, "dot alt=never inline=never")}
${fence(graph("paired"))}
![paired](attachments/dot-0123456789abcdef.svg)

${fence("", "dot alt=included file=included.dot")}
![image](included.dot "From a file")

A line with ![small](included.dot) in it.

- A tight list
  ${fence(graph("listed"), "dot alt=listed").replaceAll("\n", "\n  ").trimEnd()}
- goes on.

${fence(graph("plain"), "gv render=false")}
`;

const STEPS = ["one", "two"]
  .map((name) => fence(graph(name), `dot step zoom play=false alt=${name} class="one two"`))
  .join("");

const VIEWER = `- A tight list
  ${STEPS.replaceAll("\n", "\n  ").trimEnd()}
- goes on.

| In a table |
| - |
| \`dot: graph { a }\` |
`;

const HEAD = "---\ntitle: Cases\n---\n\n\n";

export const CASES = {
  "cases.md": HEAD + body("bleu"),
  "cases-mdx.mdx": HEAD + body("blue"),
  "viewer-mdx.mdx": HEAD + VIEWER,
  "included.dot": graph("first"),
  "icon.svg": icon("red"),
  // Only a changed option can make a diagram of this.
  "other.md": HEAD + fence(graph("late"), "txt alt=late"),
};

/** Its fault is in line 10. */
export const BROKEN = `${HEAD}Text.\n\n${fence("digraph {\n  a -> -> b\n}")}`;
