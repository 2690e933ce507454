// The unpaired files that a release is given when it is pinned. They use every stored option.

import { fence } from "../../test-support/folder.ts";
import { ICONS } from "../../test-support/icons.ts";

const quoted = (text) => text.replace(/^(?=.)/gm, "> ");
const indented = (text) => text.replace(/^(?=.)/gm, "  ");
const dated = (title) =>
  `---\ntitle: ${title}\ncreated: 2024-01-31T10:00Z\nupdated: 2024-02-01T10:00Z\ntags: [plans]\n---\n\n`;

export const FOLDER = {
  "dotpair.config.json": {},
  "plain.md": [
    fence("digraph { a -> b }"),
    fence("digraph G { b -> c }"),
    fence('digraph { label="A title"; c }'),
    fence("graph { a -- b }", "neato"),
    fence("digraph { d }", 'dot alt="Own [words]" caption="A caption"'),
    fence("//| engine: circo\n//| alt: From a comment\ngraph { e -- f }"),
    fence("---\ncolorScheme: dark\n---\ndigraph { g }"),
    fence("not a graph", "dot render=false"),
    `${fence("digraph { h }")}\n## Rendered\n`,
  ].join("\n"),
  "containers.md": [
    `- one\n${indented(fence("digraph { tight }"))}- two\n`,
    quoted(fence("digraph { quoted }")),
    `<details>\n\n${fence("digraph { folded }")}\n</details>\n`,
    `${fence("digraph { crowded }")}Text right below.\n`,
  ].join("\n"),
  "component.mdx": `<Tabs>\n${indented(fence("digraph { tab }"))}</Tabs>\n`,
  "crlf.md": fence("digraph {\n  crlf\n}").replaceAll("\n", "\r\n"),
  "utf-16.md": Buffer.from(`\ufeff${fence("digraph { größe }")}`, "utf16le"),
  "windows-1252.md": Buffer.from(fence('digraph { charset="windows-1252"; café }'), "latin1"),
  "formats.md": [
    fence("digraph { png }", "dot format=png"),
    fence("digraph { png }", "dot format=png scale=1"),
    fence("digraph { pdf }", "dot format=pdf"),
  ].join("\n"),
  "themes.md": ["soft", "ink", "terminal"]
    .map((theme) => fence("digraph { db [class=storage] }", `dot theme=${theme} legend`))
    .join("\n"),
  "a folder/inputs.md": `${fence("", "dot file=shared.dot")}\n${fence('graph { a [image="icon.svg"] }')}`,
  "a folder/shared.dot": "digraph { included }\n",
  "a folder/icon.svg": ICONS["icon.svg"],
};

export const CONFIGURED = {
  "dotpair.config.json": {
    $schema: "node_modules/dotpair/dist/schema.json",
    engine: "fdp",
    format: "svg",
    scale: 3,
    colorScheme: "light",
    theme: "house",
    themes: { house: { node: { shape: "box" }, roles: { hot: { color: "red" } } } },
    graph: { pad: 0.2 },
    node: { fontsize: 11 },
    edge: { arrowhead: "vee" },
    attachments: "assets/graphs",
    links: "markdown",
    languages: ["dot", "diagram"],
    ignore: ["drafts"],
    timeout: 20,
    jobs: 1,
    source: "collapse",
    inline: "never",
    zoom: true,
    inlineCode: true,
    onError: "warn",
  },
  "docs/a.md": fence("digraph { a [class=hot]; a -> b }", "diagram"),
  "drafts/b.md": fence("digraph { ignored }"),
};

export const VAULT = {
  ".obsidian/app.json": { attachmentFolderPath: "Files", userIgnoreFilters: ["Templates/"] },
  ".obsidian/plugins/dotpair/data.json": {
    autoPair: true,
    previewWhileTyping: false,
    showWarnings: false,
  },
  "Projects/Plan.md": [
    fence("digraph { wiki }", "dot width=300"),
    fence("digraph { dense }", "dot format=png"),
    `> [!note]\n${quoted(fence("digraph { callout }"))}`,
    `\`\`\`\`ad-note\n${fence("digraph { admonition }")}\`\`\`\`\n`,
    `%%\n${fence("digraph { hidden }")}%%\n`,
  ].join("\n"),
  "Templates/New.md": fence("digraph { excluded }"),
};

const chain = (name) => `digraph { ${name}1 -> ${name}2 -> ${name}3 }`;

/** What the first release did not offer: more options, and the fences of other tools. */
export const EXTRAS = {
  "dotpair.config.json": { locale: "de", translations: { de: { diagram: "Schaubild" } } },
  "options.md": [
    fence('digraph { a [label="$x^2$"] }', "dot math"),
    fence('digraph { a [label="A label of many words"] }', "dot wrapLabels=8"),
    fence("digraph { a -> b -> c; a -> c }", "dot tred"),
    fence("digraph { a -> { b c d e } }", "dot unflatten"),
    fence('digraph { a [pos="0,0"] }', "dot engine=nop"),
    fence(chain("titled"), 'dot title="A title"'),
  ].join("\n"),
  "dialects.md": [
    fence(chain("pandoc"), '{#fig:one .dot caption="Pandoc"}'),
    fence(`:caption: MyST\n:layout: neato\n\n${chain("myst")}`, "{graphviz}"),
    fence(`//| fig-cap: Quarto\n${chain("quarto")}`, "{dot}"),
    `${fence(chain("kramdown"))}{: .wide }\n`,
    fence("", "dot file=with-options.dot"),
  ].join("\n"),
  "with-options.dot": `//| theme: soft\n${chain("included")}\n`,
  "site/mkdocs.yml": "site_name: Site\n",
  "site/docs/boxes.md": `!!! note\n\n${indented(indented(fence(chain("mkdocs"))))}`,
};

/** A vault whose settings reach other devices in a note. */
export const SYNCED = {
  ".obsidian/app.json": {},
  ".obsidian/core-plugins.json": { sync: true },
  "dotpair.config.json": { theme: "soft" },
  "dotpair.config.md": '```json options\n{ "math": true }\n```\n',
  "Note.md": [
    fence('digraph { a [label="$x$"] }', 'dot caption="In a wikilink"'),
    fence("", 'dot file="[[Graph.dot]]"'),
  ].join("\n"),
  "Graphs/Graph.dot": `${chain("named")}\n`,
};

/** Where people move embeds. F1 is a fence, E1 its embed, and P1 the path of its picture. */
export const MOVED = {
  "remark.md": "F1\n\nA remark.\n\nE1\n",
  "folded.md": "<details>\n\nF1\n\n</details>\n\nE1\n",
  "above.md": "E1\n\nF1\n\nE2\n\nF2\n\nE3\n\nF3\n",
  "after-all.md": "F1\n\nF2\n\nF3\n\nE1\n\nE2\n\nE3\n",
  "table.md": "F1\n\nF2\n\n| a | b |\n| - | - |\n| E1 | E2 |\n",
  "sentence.md": "F1\n\nAs E1 shows, it is short.\n",
  "heading.md": "F1\n\nText.\n\n## The picture\n\nE1\n",
  "link.md": "F1\n\n[![Mine](P1)](P1)\n",
  "tag.md": 'F1\n\n<p align="center"><img width=300 src="P1"></p>\n',
};

/** What is copied and published. Its dates are in the notes, since git keeps no file times. */
export const HANDBOOK = {
  "dotpair.config.json": {},
  "index.md": `${dated("Start")}${fence("digraph Start { a -> b }")}\n[More](parts/more.md)\n`,
  "parts/more.md": `${dated("More")}${fence("graph { c -- d }")}\n![Icon](icon.png)\n`,
  "parts/icon.png": ICONS["icon.png"],
};
