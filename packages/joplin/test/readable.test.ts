// Syntax that Joplin lacks, as an archive holds it. The host tests show it in Joplin's renderer.
import { expect, test } from "vitest";
import { dotpair } from "../../../test-support/command.ts";
import { fence, folder } from "../../../test-support/folder.ts";
import { expectBodies, publish, VAULT } from "./archive.ts";

const quoted = (text, mark = "> ") => text.replace(/^(?=.)/gm, mark);
const EMBED = "![Graphviz diagram of a and b](@dot.svg)";

/** Each row is also tried with the line ends of Windows. */
const withCrlf = (rows) => [
  ...rows,
  ...rows.map((row) => row.map((text) => text.replaceAll("\n", "\r\n"))),
];

test("callouts", () => {
  expectBodies(
    withCrlf([
      ["> [!definition] Tree\n> No cycles.\n", "> **Tree**\n>\n> No cycles.\n"],
      [">[!NOTE]\n>\n> Text\n", ">**Note**\n>\n> Text\n"],
      ["> [!my-type|wide]+  \n", "> **My type**\n"],
      ["> [!tip]- See [[Other]] \n> x\n", "> **See [Other](@Other)**\n>\n> x\n"],
      ["> [!tip] See [o]\n\n[o]: Other.md\n", "> **See [o](@Other)**\n\n\n"],
      ["> [!tip] *a* ![i] \n\n[i]: img/a.png\n", "> <strong>*a* ![i](@a.png)</strong>\n\n\n"],
      ["> [!tip] **Bold**\n", "> **Bold**\n"],
      ["> [!tip] *a* b\n", "> <strong>*a* b</strong>\n"],
      ["- > [!a] A\n  >> [!b] B\n  >> x\n", "- > **A**\n  >\n  >> **B**\n  >>\n  >> x\n"],
      ["> [!col] Pros\n", "> **Pros**\n"],
      ["> [!col]\n>> [!col-md-2]\n>> x\n", "> \n>> \n>> x\n"],
      ["> text\n> [!note] no callout\n\n> [![a](https://a.example)](https://b.example)\n"],
      ["```\n> [!note]\n```\n"],
    ]),
    VAULT,
  );
});

test("admonitions and columns", () => {
  expectBodies(
    withCrlf([
      [
        `~~~ad-note\n${fence()}~~~\nafter\n`,
        `> **Note**\n>\n${quoted(fence())}>\n> ${EMBED}\n\nafter\n`,
      ],
      [
        "```ad-tip\ncollapse: open\ntitle: T\nicon: x\n\ntitle: text\n```\n",
        "> **T**\n>\n> title: text\n\n",
      ],
      ["```ad-tip\ntitle:\nx\n```\n", ">\n> x\n\n"],
      ["> q\n```ad-a\nx\n```\n", "> q\n\n> **A**\n>\n> x\n\n"],
      ["- ```ad-a\n  x\n\n  y\n  ```\n- z\n", "- > **A**\n  >\n  > x\n  >\n  > y\n  \n- z\n"],
      ["````ad-a\n```ad-b\ntitle: B\nx\n```\n````\n", "> **A**\n>\n> > **B**\n> >\n> > x\n> \n\n"],
      ["```ad-a\n1. x\n\t- y\n```\n", "> **A**\n>\n>   1. x\n>   \t- y\n\n"],
      ["```ad-a\nnever closed", "> **A**\n>\n> never closed"],
      ["````col\n```col-md\nflexGrow=1\nheight = 5em\n===\nx\n```\n````\n", "\n\nx\n\n\n"],
      ["> ```col-md\n> flexGrow=1\n> ===\n> x\n> ```\n", "> \n> x\n> \n"],
      ["```col-md\nE=mc\n===\n```\n", "\nE=mc\n===\n\n"],
      ["```col-md\nHeading\n===\n```\n", "\nHeading\n===\n\n"],
    ]),
    VAULT,
  );
});

test("the admonitions of sites", () => {
  expectBodies(
    withCrlf([
      [":::note\nx\n:::\n", "> **Note**\n>\n> x\n\n"],
      [
        "::::tip[A `b`]\n\n::: warning B\nx\n:::\n::::\n",
        "> **A `b`**\n>\n> > **B**\n> >\n> > x\n> \n\n",
      ],
      [':::caution{title="T"}\n```\n:::\n```\n:::\n', "> **T**\n>\n> ```\n> :::\n> ```\n\n"],
      ["::: code-group\nx\n:::\n\n:::note\nnever closed\n"],
      [
        `!!! note "T"\n\n${quoted(fence(), "    ")}`,
        `> **T**\n>\n${quoted(fence())}>\n> ${EMBED}\n`,
      ],
      [
        '??? tip inline\n    x\ntext\n\n=== "Tab"\n    y\n',
        "> **Tip**\n>\n> x\n> text\n\n> **Tab**\n>\n> y\n",
      ],
    ]),
    { "mkdocs.yml": "" },
  );
});

test("formulas", () => {
  expectBodies(
    withCrlf([
      [
        "so $$a*b*c$$ and $$ d $$2\n",
        "so $\\displaystyle a*b*c$ and $\\displaystyle d$<!-- -->2\n",
      ],
      ["$$a$$ text\n\nmore\n", "$\\displaystyle a$ text\n\nmore\n"],
      ["$$\na\n=\n\nb\n$$\n\n> - $$c$$\n"],
      ["> so $$\n> a\n> $$ then\n", "> so \n> $$\n> a\n> $$\n> then\n"],
      ["- so $$\\text{$a$}$$ b\n", "- so \n  $$\\text{$a$}$$\n  b\n"],
      ["1. x\n\t- $$\n\t  a\nb\n\t  $$\n", "1. x\n\t- $$\n      a\n      b\n      $$\n"],
      [`$$ a\n\n${fence()}\n$$ b\n`, `$$ a\n\n${fence()}\n${EMBED}\n\n$$ b\n`],
      ["| $$a \\tag{1}$$ |\n", "| $\\displaystyle a \\qquad\\text{(1)}$ |\n"],
      [
        "**a $$\\begin{align*}b\\end{align*}$$ c**\n",
        "**a $\\displaystyle \\begin{aligned}b\\end{aligned}$ c**\n",
      ],
      ["`$$a$$` \\$$5 and $5, $6 $[[x]]$ $a ^b\nc$\n\ncosts $$\n\nor $$\n"],
    ]),
    VAULT,
  );
  expectBodies([["cheap $$ or dear $$ today"]]);
});

test("a fence gets the DOT of its file, however it names that", () => {
  const names = ["[[g.dot]]", "![[g.dot|the graph]]", "g.dot", "/far/g.dot", "far\\\\g.dot"];
  expectBodies(
    names.map((name) => [
      `\`\`\`dot file="${name}"\n\`\`\`\n`,
      `${fence(undefined, `dot file="${name}"`)}\n${EMBED}\n`,
    ]),
    { ...VAULT, "far/g.dot": "digraph { a -> b }\n" },
  );
});

test("--fold-source folds each fence that has a picture, and no other", () => {
  const folded = `<details><summary>DOT source</summary>\n\n${fence()}</details>\n\n${EMBED}\n`;
  const ownFold = `<details>\n\n${fence()}`;
  const rows = withCrlf([
    [`text\n${fence()}`, `text\n${folded}`],
    [`${fence()}\n${fence("x", "js")}\n${fence()}`, `${folded}\n${fence("x", "js")}\n${folded}`],
    [quoted(fence()), folded.replace(/^(?=.)/gm, "> ").replaceAll("\n\n", "\n>\n")],
    [`- a\n${quoted(fence(), "  ")}- b\n`, `- a\n${quoted(folded, "  ")}- b\n`],
    [`${ownFold}\n</details>\n`, `${ownFold}\n${EMBED}\n\n</details>\n`],
  ]);
  const notes = folder({
    ...Object.fromEntries(rows.map(([text], n) => [`${n}.md`, text])),
    "bad.md": fence("digraph { -> }"),
  });
  const { bodies } = publish(notes, ".", "--fold-source");
  expect(bodies).toEqual({ ...rows.map(([, body]) => body), bad: fence("digraph { -> }") });

  const out = folder();
  dotpair(notes.root, ["publish", "joplin", "0.md", "--out", out.root, "--fold-source"]);
  expect(out.read(out.files().find((path) => path.endsWith(".md")))).toContain(
    folded.split("![")[0],
  );
});

test("the ids of blocks are left out", () => {
  expectBodies(
    withCrlf([["a ^id-1\n\n^two\n\nx^2\n`b`^c\n^d `e`\n", "a\n\n\n\nx^2\n`b`^c\n^d `e`\n"]]),
    VAULT,
  );
  expectBodies([["a ^b\n"]]);
});

test("each kind that is not carried over gets one warning, at its first place", () => {
  const text = "![[c]] ![[c#^x]]\n[[c#^x]] [[#^y]]\n\n```dataview\nLIST\n```\n\n- [/] half\n";
  const { status, problems } = publish(
    folder({
      ...VAULT,
      "a.md": `---\ntitle: A\nstatus: draft\naliases: [x]\nempty:\n---\n\`\`\`ad-note\ntitle: T\n\`\`\`\n${text}`,
      "b.md": text,
      "c.md": `%%\n${text}%%`,
    }),
  );
  expect(status).toBe(0);
  expect(
    problems.map(
      ({ path, line, rule, message }) => `${path}:${line} ${rule} ${message.split(",")[0]}`,
    ),
  ).toEqual([
    "a.md:3 not-carried 1 front matter key in 1 note",
    "a.md:10 not-carried 4 embedded notes in 2 notes",
    "a.md:11 not-carried 4 block links in 2 notes",
    "a.md:13 not-carried 2 plugin blocks in 2 notes",
    "a.md:17 not-carried 2 custom task marks in 2 notes",
  ]);
});
