// Which image is a fence's embed, after people have moved, wrapped, copied and kept pictures.

import { rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { fence } from "../../../test-support/folder.ts";
import { pairNote, unpairNote } from "../src/pair/pair.ts";
import { pair, unpair } from "./support/core.ts";
import { stage } from "./support/stage.ts";

const [TAKEN, OLD] = ["embed-taken", "old-picture"];
const folded = (content) => `<details>\n<summary>Source</summary>\n\n${content}\n\n</details>`;
/** A note of these blocks. */
const blocks = (template) => `${template.split(" ").join("\n\n")}\n`;
const edited = (template) => template.replace("F1", "F2");
const followed = (template) => template.replace(/([FEPN])1/g, "$12");
/** The first fence that is `key` gets a new embed. */
const withEmbed = (template, key) => template.replace(`F${key}\n`, `F${key}\n\nE${key}\n`);

describe.each([
  { format: "svg", nodes: 1 },
  { format: "svg", nodes: 10 },
  { format: "png", nodes: 1 },
  { format: "png", nodes: 10 },
  { format: "pdf", nodes: 10 },
  { format: "svg", nodes: 1, vault: {} },
])("with %o", (options) => {
  test.each([
    ["below a remark", "F1\n\nA remark.\n\nE1\n"],
    ["on the line below a remark", "F1\n\nA remark.\nE1\n"],
    ["below a list and other code", "F1\n\n- a\n- b\n\n```sh\nls\n```\n\nE1\n"],
    ["in a quote", "F1\n\n> E1\n"],
    ["outside a callout", "> [!note]- Source\n> F1\n\nE1\n"],
    ["below details", `${folded("F1")}\n\nE1\n`],
    ["above details", `E1\n\n${folded("F1")}\n`],
    ["above its fence", "# Title\n\nE1\n\nThe source:\n\nF1\n"],
    ["in a figure below a remark", 'F1\n\nText.\n\n{{< figure src="P1" >}}\n'],
    ["in a figure with blank lines", "F1\n\n<figure markdown>\n\n![Mine](P1)\n\n</figure>\n"],
  ])("an embed %s follows by likeness, which is said and leaves a way back", async (_, note) => {
    const { becomes, pathOf, spell, context } = await stage(options);
    await becomes(note, note);
    const { replaced, spared } = await becomes(edited(note), followed(note), [TAKEN]);
    for (const paths of [replaced, spared]) expect(paths).toContain(pathOf(1));
    const crlf = (template) => spell(template).replaceAll("\n", "\r\n");
    expect((await pair(crlf(edited(note)), context)).text).toBe(crlf(followed(note)));
  });

  test.each([
    ["a link", "[![Mine](P1)](https://site.example/a_(b))"],
    ["a link to itself", "[![Mine](P1)](P1)"],
    ["a tag", '<p align="center">\n  <a href="P1"><img width=300 src="P1"></a>\n</p>'],
    ["a tag of several lines", '<img\n  alt="Mine"\n  src="P1"\n  srcset="P1 2x">'],
    [
      "the figure of MkDocs",
      '<figure markdown="span">\n  ![Graphviz diagram](P1){ width="300" }\n  <figcaption>A caption</figcaption>\n</figure>',
    ],
    [
      "a figure with the site's own path",
      '<figure><img src="../P1"><figcaption>A</figcaption></figure>',
    ],
    ["the figure of MyST", "```{figure} P1\n:width: 300px\n\nA caption.\n```"],
    ["the same with colons", ":::{figure} P1\n:width: 300px\nA caption.\n:::"],
    ["the figure of Hugo", '{{< figure src="P1" caption="A caption" >}}'],
    ["a picture element", '<picture>\n  <source srcset="P1 2x">\n  <img src="P1">\n</picture>'],
    ["a path of Jekyll", "![Mine]({{ site.baseurl }}/P1)"],
    ["the same without spaces", "![Mine]({{site.baseurl}}/P1)"],
    ["an include of Jekyll", '{% include figure.html path="P1" %}'],
    ["a size", "![Mine](P1 =300x)"],
    ["a component", '<Image src={require("./P1").default} alt="Mine" />'],
  ])("right after its fence, only the name changes in %s", async (_, markup) => {
    const { becomes, pathOf } = await stage(options);
    const note = `F1\n\n${markup}\n\nText.\n`;
    await becomes(note, note);
    const { replaced, spared } = await becomes(edited(note), followed(note));
    expect([replaced.includes(pathOf(1)), spared]).toEqual([true, []]);
  });

  test.each([
    ["under a heading", "## Before\n\n![The design of 2023](P1)\n\n## After\n\nF2\n"],
    ["under a heading of HTML", "![2023](P1)\n\n<h2>After</h2>\n\nF2\n"],
    ["under an underlined heading", "![2023](P1)\n\nAfter\n-----\n\nF2\n"],
    ["under the next heading", "F2\n\n### Picture\n\nE1\n"],
    ["in a sentence", "Today: ![today](P1) and with a cache:\n\nF2\n"],
    ["in a sentence right below", "F2\n\n![Today](P1) has no cache.\n"],
    ["at the end of a sentence", "F2\n\nA remark. E1\n"],
    ["in a wrapped sentence", "F2\n\nToday:\n![today](P1)\nand with a cache.\n"],
    ["in a sentence of HTML", 'F2\n\n<p>As <img src="P1"> shows</p>\n'],
    ["in a table", "F2\n\n| Today |\n| - |\n| ![today](P1) |\n"],
    ["in a table of HTML", "F2\n\n<table><tr><td>\n\nE1\n\n</td></tr></table>\n"],
    ["in a heading", "F2\n\n## ![Today](P1)\n"],
    ["as a reference", "F2\n\n![Today][today]\n\n[today]: P1\n"],
    ["as a plain link", "F2\n\n[Old](P1)\n"],
    ["of another graph", "![Elsewhere](other/P3)\n\nA sentence.\n\nF2\n"],
    ["of another graph, below", "F2\n\nA sentence.\n\nE3\n"],
  ])("a picture %s stays, with a warning at its line", async (_, note) => {
    const { becomes, spell } = await stage(options);
    const { replaced, problems } = await becomes(note, withEmbed(note, 2), [OLD]);
    expect(replaced).toEqual([]);
    expect(spell(note).split("\n")[problems[0].line - 1]).toMatch(/dot-[\da-f]{16}/);
  });

  test.each([
    ["two could be its own", "F2 Text. E1 E7", "F2 E2 Text. E1 E7", 2],
    ["two fences could own it", "F2 Text. E1 Text. F7", "F2 E2 Text. E1 Text. F7 E7", 1],
    ["it has an embed, and an old one stands above", "E1 Text. F2 E2", "E1 Text. F2 E2", 1],
    ["it has an embed, and an old one stands below", "F2 E2 Text. E1", "F2 E2 Text. E1", 1],
    ["its embed was moved past another pair", "F2 F3 E3 Text. E1", "F2 E2 F3 E3 Text. E1", 1],
    ["an old one is right after it, and its own above", "E2 F2 E1", "E2 F2 E1", 1],
    ["an edit and a new fence come together", "![2023](P7) F2 E1 F1x", "![2023](P7) F2 E2 F1x", 1],
  ])("%s: it warns, and takes nothing", async (_, before, after, warnings) => {
    const { becomes, dots, context } = await stage(options);
    const like = fence(dots[0].replace("}", "-> third }")).trimEnd();
    const paired = (await pair(`${like}\n`, context)).text.trimEnd();
    const { spared } = await becomes(
      blocks(before).replace("F1x", like),
      blocks(after).replace("F1x", paired),
      Array(warnings).fill(OLD),
    );
    expect(spared).toEqual([]);
  });

  test.each([
    ["right above their fences", (e, f) => `${e[0]} ${f[0]} ${e[1]} ${f[1]} ${e[2]} ${f[2]}`],
    ["after all the fences", (e, f) => `${f.join(" ")} ${e.join(" ")}`],
    [
      "above folded fences",
      (e, f) => e.map((_, i) => `${e[i]} <details> ${f[i]} </details>`).join(" "),
    ],
    [
      "below folded fences",
      (e, f) => e.map((_, i) => `<details> ${f[i]} </details> ${e[i]}`).join(" "),
    ],
  ])("embeds may stand %s", async (_, layout) => {
    const { becomes, context, spell } = await stage(options);
    const note = (embeds, fences) =>
      blocks(
        layout(
          [...embeds].map((key) => `![Mine${(key - 1) >> 1}](P${key})`),
          [...fences].map((key) => `F${key}`),
        ),
      );
    for (const fences of ["135", "235", "145", "136", "236", "246"]) {
      const changes = [...fences].filter((key) => key % 2 === 0);
      await becomes(
        note("135", fences),
        note(fences, fences),
        changes.map(() => TAKEN),
      );
    }

    // A new theme renames every picture, and these three graphs are all alike.
    const themed = { ...context, settings: { ...context.settings, theme: "soft" } };
    const { text, results, problems } = await pair(spell(note("127", "127")), themed);
    const names = results.map(({ picture }) => picture.diagram.name);
    expect([text.match(/dot-\w+\.\w+/g), problems]).toEqual([names, []]);
    const back = await pair(text, context);
    expect([back.text, back.problems]).toEqual([spell(note("127", "127")), []]);
  });

  test.each([
    ["two are swapped", "F3 E1 F1 E3", "F3 E3 F1 E1"],
    ["three are rotated", "F5 E1 F1 E3 F3 E5", "F5 E5 F1 E1 F3 E3"],
    ["two are swapped, and one is added", "F3 E1 F1 E3 F5", "F3 E3 F1 E1 F5 E5"],
    ["one is copied over the next, and edited", "F2 E1 F1 E3", "F2 E2 F1 E1"],
    ["one is written anew", "F3 E1", "F3 E3"],
    ["one is added above a picture and its fence", "F3 E1 F1", "F3 E3 E1 F1"],
    [
      "one is added above a folded pair",
      "F3 Text. E1 <details> F1 </details>",
      "F3 E3 Text. E1 <details> F1 </details>",
    ],
    ["one is typed between a fence and its embed", "F1 F3 ![Mine](P1)", "F1 ![Mine](P1) F3 E3"],
    ["one is a copy, among pictures above", "E2 F2 F2 Text. E1 F1", "E2 F2 F2 E2 Text. E1 F1"],
    [
      "one is added where a picture is shown again",
      "F1 E1 F2 Compare: E1",
      "F1 E1 F2 E2 Compare: E1",
    ],
  ])("of several fences, %s", async (_, before, after) => {
    await (await stage(options)).becomes(blocks(before), blocks(after));
  });

  test("a new fence right above a person's picture takes it, but says so and spares the file", async () => {
    const { becomes, pathOf } = await stage(options);
    const { spared } = await becomes(blocks("F3 ![Mine](P1)"), blocks("F3 ![Mine](P3)"), [TAKEN]);
    expect(spared).toContain(pathOf(1));
  });
});

describe("the fence's alt text", () => {
  const tied = "F1 alt=Flow\n\nText.\n\n## Far\n\nF5\n\nE5\n\nText.\n\n![Flow](P1)\n";

  test("ties an embed to it from anywhere", async () => {
    const { becomes } = await stage();
    await becomes(tied, tied);
    await becomes(tied.replace("F1", "F3"), tied.replace(/([FP])1/g, "$13"), [TAKEN]);
  });

  test.each([
    ["two images have it", "## More\n\n![Flow](P7)\n", [OLD, OLD]],
    ["two fences have it", "## More\n\nF6 alt=Flow\n\n![Flow](P6)\n", [OLD]],
  ])("ties nothing if %s", async (_, more, said) => {
    const note = `${tied.replace("F1", "F3")}\n${more}`;
    await (await stage()).becomes(note, note.replace("Flow\n", "Flow\n\n![Flow](P3)\n"), said);
  });

  test("does not tie an image in a sentence", async () => {
    const note = "F3 alt=Flow\n\n## Far\n\nSee ![Flow](P1) here.\n";
    await (await stage()).becomes(note, note.replace("Flow\n", "Flow\n\n![Flow](P3)\n"), [OLD]);
  });
});

describe("a current picture that a person shows", () => {
  const shown = [
    'As ![the three tiers](P1 "Figure 1") shows',
    "| a |\n| - |\n| ![Mine](P1) |",
    "## Next\n\n![Mine](P1)",
  ];

  test.each(shown)("needs no second embed, and is never changed: %j", async (place) => {
    const { becomes } = await stage();
    for (const fence of ["F1", "F1 alt=New caption=New"])
      await becomes(`${fence}\n\n${place}\n`, `${fence}\n\n${place}\n`);
    const lost = `F1\n\n${place.replace("P1", "gone/N1")}\n`;
    await becomes(lost, withEmbed(lost, 1));
  });

  test.each(shown)("stays through unpair, run twice: %j", async (place) => {
    const { context, spell } = await stage();
    const once = await unpair(spell(`F1\n\nE1\n\n${place}\n`), context);
    expect([once, await unpair(once, context)]).toEqual(Array(2).fill(spell(`F1\n\n${place}\n`)));
  });

  test.each(shown)("gets a warning in the run that replaces it: %j", async (place) => {
    const { becomes } = await stage();
    await becomes(`F2\n\nE1\n\n## More\n\n${place}\n`, `F2\n\nE2\n\n## More\n\n${place}\n`, [OLD]);
    await becomes(`F2\n\nE2\n\n## More\n\n${place}\n`, `F2\n\nE2\n\n## More\n\n${place}\n`);
  });

  test("does not keep the fence's own embed from following it back", async () => {
    await (await stage()).becomes(blocks("E1 #\tNow F1 E2"), blocks("E1 #\tNow F1 E1"));
  });
});

test.each([
  ["code", "F2\n\n`E1`\n\n```md\nE1\n```\n\n    E1\n"],
  ["a comment", 'F2\n\n<!--\n\nE1 <img src="P1">\n-->\n\nText <!-- E1 -->\n'],
  ["an address on the web", 'F2\n\n{{< figure src="https://site.example/P1" >}}\n'],
  ["front matter", "---\nimage: P1\n---\n\nF2\n"],
])("a picture in %s is no image", async (_, note) => {
  expect((await (await stage()).becomes(note, withEmbed(note, 2))).replaced).toEqual([]);
});

test.each(["svg", "png"])(
  "an old %s that is gone, or records no nodes, is like nothing",
  async (format) => {
    const { becomes, context, pathOf } = await stage({ format });
    const note = "F2\n\nText.\n\nE1\n";
    const bare = context.root
      .bytes(pathOf(1))
      .toString("latin1")
      .replace(/ nodes |class="node/g, "");
    context.root.write(pathOf(1), Buffer.from(bare, "latin1"));
    await becomes(note, withEmbed(note, 2), [OLD]);
    rmSync(context.root.at(pathOf(1)));
    await becomes(note, withEmbed(note, 2), [OLD]);
    await becomes(blocks("E7 F2 ![Mine](P1) F5"), blocks("E7 F2 ![Mine](P2) F5 E5"), [OLD]);
  },
);

test.each([
  ["./attachments", {}, 0],
  ["attachments", {}, 1],
  ["./attachments", { forApp: true }, 1],
])(
  "a copy with pictures in %s and %o gets an embed only if a figure may not show",
  async (attachments, more, added) => {
    const { context, spell } = await stage();
    const note = { ...context, settings: { ...context.settings, attachments } };
    const text = spell('F1\n\n{{< figure src="P1" >}}\n');
    const { edits } = await pairNote(text, note, context, { copyPath: "copy.md", ...more });
    expect(edits).toHaveLength(added);
  },
);

test("a broken fence keeps its moved embed from its neighbours", async () => {
  const { context, spell } = await stage();
  const broken = fence("digraph { cat -> }");
  for (const [before, after] of [
    [`${broken}\nText.\n\nE1\n\nF2\n`, `${broken}\nText.\n\nE1\n\nF2\n\nE2\n`],
    [`E3\n\nF3\n\nE1\n\n${broken}`, `E3\n\nF3\n\nE1\n\n${broken}`],
  ]) {
    const { text, problems } = await pair(spell(before), context);
    expect([text, problems.map(({ rule }) => rule)]).toEqual([spell(after), ["syntax"]]);
  }
});

test.each([
  ["F1\n\nText.\n\nE1\n\nMore.\n", "F1\n\nText.\n\nMore.\n"],
  ["F1\n\nText.\nE1\n", "F1\n\nText.\n"],
  ["F1\n\n[![Mine](P1)](P1)\n", "F1\n"],
  ["F1\n\n[![Mine](P1)](page.md)\n", "F1\n\n[Mine](page.md)\n"],
  ["F2\n\n![Mine](P1)\n", "F2\n"],
  ["F2\n\nText.\n\nE1\n"],
  ['F1\n\n<figure><img src="P1"><figcaption>Mine</figcaption></figure>\n'],
  ["F1\n\n```{figure} P1\n```\n"],
])("unpair of %j takes out only what it can explain", async (before, after = before) => {
  const { context, spell } = await stage();
  expect(await unpair(spell(before), context)).toBe(spell(after));
  const { notices } = await unpairNote(spell(before), context, context.store);
  expect(notices.map(({ rule }) => rule)).toEqual(before === after ? [] : ["embed-removed"]);
});

test.each([
  ["F1\n{: .wide }\n\nText.\n", "F1\n{: .wide }\n\nE1\n\nText.\n"],
  ["F1\n{: .wide }", "F1\n{: .wide }\n\nE1"],
  ["F1\n{: .wide }\n\n## Rendered\n", "F1\n{: .wide }\n\n## Rendered\n\nE1\n"],
  ["> F1\n> {: #a }\n> {: .b }\n", "> F1\n> {: #a }\n> {: .b }\n>\n> E1\n"],
  [
    "- F1\n  collapsed:: true\n  id:: 65a0\n- b\n",
    "- F1\n  collapsed:: true\n  id:: 65a0\n  E1\n- b\n",
  ],
  ["- F1\n  collapsed:: true\n\t- child\n", "- F1\n  collapsed:: true\n  E1\n\t- child\n"],
  ["F1\n^abc\n", "F1\n^abc\n\nE1\n"],
  ["F1\n\n^abc\n\nText.\n", "F1\n\n^abc\n\nE1\n\nText.\n"],
  ["F1\n\n{: .next }\nText.\n", "F1\n\nE1\n\n{: .next }\nText.\n"],
])("attributes stay with their block in %j", async (before, after) => {
  const { becomes, context, spell } = await stage();
  await becomes(before, after);
  await becomes(after.replace("F1", "F3"), after.replace(/([FE])1/g, "$13"));
  expect(await unpair(spell(after), context)).toBe(spell(before));
});

test("text right below a fence's attributes stays apart from the embed", async () => {
  await (await stage()).becomes("F1\n{: .wide }\nText.\n", "F1\n{: .wide }\n\nE1\n\nText.\n");
});
