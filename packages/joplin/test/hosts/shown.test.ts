import { expect, test } from "vitest";
import { fence } from "../../../../test-support/folder.ts";
import { pageOf, published } from "./renderer.ts";

const DOT = 'digraph { node [style=filled, fillcolor="#ff0000"]; client -> server }';
const NOTE = `# Größe & more 🚀

${fence(DOT, "dot alt=natural")}
${fence(DOT, "dot alt=dense format=png")}
${fence(DOT, "dot alt=half width=50%")}
${fence(DOT, "dot alt=low height=60")}
- item
  ${fence(DOT, "dot alt=listed width=40").trim().replaceAll("\n", "\n  ")}
  ### Right below

[[#Größe & more 🚀|up]] [[Note#Right below|down]] %%private%%
`;

test("Joplin's renderer shows a published note's source, pictures, sizes and links", async () => {
  const { Note } = await published({ "Note.md": NOTE });
  const page = await pageOf(Note);

  const sources = await page.locator("pre code").allTextContents();
  expect(sources.map((text) => text.trim())).toEqual(Array(5).fill(DOT));
  const box = (alt) => page.getByAltText(alt).boundingBox();
  const line = await page.locator("#rendered-md").boundingBox();
  expect(Math.abs((await box("dense")).width - (await box("natural")).width)).toBeLessThan(2);
  expect((await box("half")).width).toBeCloseTo(line.width / 2, 0);
  expect((await box("low")).height).toBe(60);
  expect((await box("listed")).width).toBe(40);

  for (const alt of ["natural", "dense", "half", "low", "listed"]) {
    const shot = (await page.getByAltText(alt).screenshot()).toString("base64");
    expect(await page.evaluate(shareOfRed, shot), alt).toBeGreaterThan(0.15);
  }

  const anchors = await page.locator("h1, h3").evaluateAll((all) => all.map(({ id }) => id));
  expect(anchors).toEqual(["größe-more-rocket", "right-below"]);
  expect(decodeURI(await page.getByText("up").getAttribute("href"))).toBe(`#${anchors[0]}`);
  expect(await page.getByText("down").getAttribute("onclick")).toContain(
    `joplin://${Note.id}#${anchors[1]}`,
  );
  expect(await page.locator("body").innerText()).not.toMatch(/private|<!--/);
});

test("Joplin's renderer shows a folded source on a click, and the picture at once", async () => {
  const inside = (prefix) => fence(DOT).replace(/^(?=.)/gm, prefix);
  const text = `# Folded\n\n${fence(DOT)}\n1. A step\n${inside("   ")}2. The next\n\n> [!tip] See [ref]\n${inside("> ")}\n~~~ad-note\n${fence(DOT)}~~~\n\n[ref]: Note.md\n`;
  const page = await pageOf((await published({ "Note.md": text }, "--fold-source")).Note);
  const visible = (selector) => page.locator(`${selector}:visible`).count();
  expect([await visible("summary"), await visible("img"), await visible("pre")]).toEqual([4, 4, 0]);
  expect(await page.locator("ol > li").count()).toBe(2);
  expect(await page.locator("strong a").allTextContents()).toEqual(["ref"]);
  await page.locator("ol summary").click();
  expect((await page.locator("pre:visible").innerText()).trim()).toBe(DOT);
  if (process.env.DOTPAIR_SCREENSHOT)
    await page.screenshot({ path: process.env.DOTPAIR_SCREENSHOT, fullPage: true });
});

const LECTURE = String.raw`# Trees

> [!definition]- Tree of $G$
> A connected graph with $$|E| = |V| - 1$$ edges, such as $$a*b*c$$. ^tree
> > [!WARNING]
> > 2. Not every graph is one.

~~~~~col
height=shortest
===
~~~~col-md
flexGrow=1
===
${fence("digraph { root -> {left right} }")}~~~~
~~~~col-md
flexGrow=2
===
~~~ad-tip
title: Counting *leaves*
collapse: open
1. Sum the degrees.
${"\t"}- Each edge counts twice: $$\begin{align}
${"\t"}  s &= 2|E| \\ &= 2(|V| - 1)
${"\t"}  \end{align}$$ as claimed.
~~~
~~~~
~~~~~

$$x_1 * x_2$$ starts this line.

:::note[From a site]
The end.
:::
`;

test("Joplin's renderer shows callouts, columns and formulas with none of their syntax", async () => {
  const page = await pageOf((await published({ "Trees.md": LECTURE })).Trees);
  const texts = (selector) => page.locator(selector).allTextContents();
  const formulas = (await texts('[data-joplin-language="katex"]')).map((tex) =>
    tex.replace(/\s+/g, " "),
  );
  expect(formulas).toEqual([
    "G",
    String.raw`\displaystyle |E| = |V| - 1`,
    String.raw`\displaystyle a*b*c`,
    String.raw`\begin{align} s &= 2|E| \\ &= 2(|V| - 1) \end{align}`,
    String.raw`\displaystyle x_1 * x_2`,
  ]);
  expect(await page.locator(".katex").count()).toBe(formulas.length);
  expect(await texts("blockquote > p:first-child > strong")).toEqual([
    expect.stringMatching(/^Tree of G/),
    "Warning",
    "Counting leaves",
    "From a site",
  ]);
  expect(await texts("h1, h2")).toEqual(["Trees"]);
  expect(await texts("blockquote blockquote ol")).toEqual([expect.stringContaining("Not every")]);
  expect(await page.locator("blockquote ol ul .katex-display").count()).toBe(1);
  expect(await page.locator("img").evaluate((image) => image.naturalWidth)).toBeGreaterThan(50);
  expect(await page.locator("body").innerText()).not.toMatch(
    /\[!|flexGrow|height=|===|title:|\$|:::|~~~|\^tree/,
  );
});

test("a link to a heading has the id that Joplin's renderer gives it", async () => {
  const rows = [
    ["Subgraph ($G$)", "[[Target#Subgraph ($G$)]]"],
    ["Cost of $a*b*c$ and $$d$$", "[x](Target.md#cost-of-abc-and-d)"],
    ["The `a_b$c$` *call*, [linked](https://site.example)", "[x](Target.md#the-a_bc-call-linked)"],
    [
      "About [[Target|this]] and [[Target]] %%not this%%",
      "[[Target#About this and Target not this]]",
    ],
    ["Q: 5 \\$ &amp; <kbd>Ctrl</kbd> ![pic](i.svg)", "[x](Target.md#q-5---ctrl-)"],
    ["C", "[[Target#C]]"],
    ["C++", "[[Target#C++]]"],
    ["Proof", "[[Target#Proof]]"],
    ["Lemma ^id", "[[Target#Lemma]]"],
    ["Proof", "[[Target#Lemma#Proof]]"],
    ["Proof", "[x](Target.md#proof-2)"],
    ["Set-up {#install}", "[x](Target.md#install)"],
    ["図と ==表== 🚀", "[[Target#図と ==表== 🚀]]"],
  ];
  const links = rows.map(([, link]) => link).join("\n");
  const headings = rows.map(([heading]) => `## ${heading}\n`).join("\n");
  const own = links.replace(/Target(?:\.md)?#/g, "#");
  const { From, Target } = await published({
    "From.md": links,
    "i.svg": "<svg/>",
    "Target.md": `${own}\n\n${headings}`,
  });
  const ids = await (
    await pageOf(Target)
  )
    .locator("h2")
    .evaluateAll((all) => all.map(({ id }) => id));
  const anchors = ({ body }) =>
    Array.from(body.matchAll(/\((?::\/\w{32})?#(.*)\)\n?/g), ([, id]) => id);
  expect(ids[0]).toBe("subgraph");
  expect([anchors(From), anchors(Target)]).toEqual([ids, ids]);
});

/** Runs in the page. */
async function shareOfRed(png) {
  const image = await createImageBitmap(
    new Blob([Uint8Array.from(atob(png), (c) => c.charCodeAt(0))]),
  );
  const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, image.width, image.height);
  const red = data.filter((value, at) => at % 4 === 0 && value > 200 && data[at + 1] < 80);
  return red.length / (image.width * image.height);
}
