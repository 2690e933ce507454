// Graphs that are easy to draw wrongly, as Chromium shows them.

import { colord } from "colord";
import { afterAll, describe, expect, test } from "vitest";
import { launchChromium } from "../../../../test-support/browser.ts";
import { collisionsIn } from "../../../../test-support/collisions.js";
import { labelContrasts } from "../../../../test-support/contrast.js";
import { contrast, luminance } from "../../src/draw/dark/color.ts";
import { noteIn, picture } from "../support/core.ts";

const { raw } = String;
const browser = await launchChromium();
const page = await browser.newPage();
afterAll(() => browser.close());

async function show(statements, info = "dot", colorScheme = "light", context = undefined) {
  const { svg, problems } = await picture(`digraph { ${statements} }`, info, context);
  expect(problems).toEqual([]);
  await page.emulateMedia({ colorScheme });
  await page.setContent(svg);
  return svg;
}

const boxes = (selector) =>
  page.$$eval(selector, (all) => all.map((one) => one.getBoundingClientRect().toJSON()));
const paints = async (selector, paint) =>
  (
    await page.$$eval(selector, (all, name) => all.map((one) => getComputedStyle(one)[name]), paint)
  ).map((color) => color.match(/\d+/g).map(Number));
const isInside = (inner, outer) =>
  inner.left >= outer.left &&
  inner.right <= outer.right &&
  inner.top >= outer.top &&
  inner.bottom <= outer.bottom;
const overlap = (a, b) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
const orderOf = (colors) =>
  colors.map((color) => colors.filter((other) => luminance(other) < luminance(color)).length);

describe("in the dark", () => {
  test.each([
    ["a red-black tree", "black red white"],
    ["a heat map", "/ylorrd5/1 /ylorrd5/2 /ylorrd5/3 /ylorrd5/4 /ylorrd5/5"],
    ["any colours", "navy gray20 blue darkgreen gray50 orange pink yellow ivory"],
  ])("the fills of %s keep their order of lightness", async (_, fills) => {
    const nodes = fills
      .split(" ")
      .map((fill, i) => `n${i} [style=filled fillcolor="${fill}"]`)
      .join(" ");
    for (const info of ["dot", "dot theme=soft"]) {
      const inScheme = async (scheme) => {
        await show(nodes, info, scheme);
        return paints(".node > :is(ellipse, polygon)", "fill");
      };
      const [light, dark] = [await inScheme("light"), await inScheme("dark")];
      expect(orderOf(dark)).toEqual(orderOf(light));
      expect(dark.map((color, i) => contrast(color, [light[i]]) < 1.3)).not.toContain(false);
    }
  });

  test("white labels stay white on red and black", async () => {
    await show(
      "node [style=filled fontcolor=white]; 13 [fillcolor=black]; 8 [fillcolor=red]",
      "dot",
      "dark",
    );
    expect((await paints("text", "fill")).join()).toBe("255,255,255,255,255,255");
  });

  test("a theme's fills, plain points and hollow arrowheads follow the page", async () => {
    await show(
      "a [class=service]; b; a -> b [arrowhead=diamond fillcolor=white]",
      "dot theme=soft",
      "dark",
    );
    const fills = await paints(".node > path, .edge > polygon", "fill");
    expect(fills.map((fill) => luminance(fill) < 0.05)).toEqual([true, true, true]);
    await show("a [shape=point]; b [shape=point color=black]", "dot", "dark");
    expect(
      (await paints("ellipse", "fill")).map(([r, g, b]) => colord({ r, g, b }).isLight()),
    ).toEqual([true, false]);
  });

  test.each(["white", "lightgrey", "gray60", "teal", "navy", "black", "yellow"])(
    "lines and outlines have 3:1 in and around a %s cluster",
    async (fill) => {
      const inner = "a -> b; c [color=red]; d [style=filled color=black]";
      await show(
        `subgraph cluster { bgcolor=${fill}; color=blue; edge [color=gray30]; ${inner} } out -> a [color=gray30]`,
        "dot",
        "dark",
      );
      const [paper, cluster] = await paints(".graph > polygon, .cluster > polygon", "fill");
      const lines = await page.$$eval(".edge > path, .node > ellipse, .cluster > polygon", (all) =>
        all.map((line) => {
          const outline = line.previousElementSibling.querySelector("*");
          const [own, under] = [line, outline].map(
            (one) => one && getComputedStyle(one).stroke.match(/\d+/g).map(Number),
          );
          return { name: line.parentNode.querySelector("title").textContent, own, under };
        }),
      );
      const crossed = { "out->a": [paper, cluster], out: [paper], cluster: [paper] };
      // Black on black is invisible in the light too, and that is taken to be meant.
      const meant = lines.filter(({ name }) => fill !== "black" || !/^[abd]$/.test(name));
      expect(
        meant.filter(
          ({ name, own, under }) =>
            contrast(own, under ? [under] : (crossed[name] ?? [cluster])) < 3,
        ),
      ).toEqual([]);
    },
  );

  test("a yellow line is seen in the light, so it is in the dark", async () => {
    await show("a -> b [color=yellow]; a -> c [color=white]", "dot", "dark");
    expect((await paints(".edge > path", "stroke")).map((color) => luminance(color) > 0.5)).toEqual(
      [true, false],
    );
  });

  test("a hollow arrowhead stays light on a light cluster", async () => {
    await show("subgraph cluster { bgcolor=lightyellow; a -> b [fillcolor=white] }", "dot", "dark");
    expect(luminance((await paints(".edge > polygon", "fill"))[0])).toBeGreaterThan(0.7);
  });

  test("a line on a gradient from light to dark gets an outline", async () => {
    await show('subgraph cluster { bgcolor="white:navy"; a -> b }', "dot", "dark");
    const [under, line] = await paints(".edge path", "stroke");
    expect(contrast(line, [under])).toBeGreaterThanOrEqual(3);
  });

  test("a formula is light on the page, and dark on a light fill", async () => {
    await show(
      'a [label="$x$"]; b [label="$y$" style=filled fillcolor=yellow]',
      "dot math",
      "dark",
    );
    expect((await paints(".math", "fill")).map((fill) => luminance(fill) > 0.5)).toEqual([
      true,
      false,
    ]);
  });
});

test.each([
  "bgcolor=transparent; a [fontcolor=white]",
  'bgcolor=transparent; node [fontcolor="#dddddd" color=white]; a -> b [label=black]',
  "node [fontcolor=white color=white]; a -> b [color=white]",
  'bgcolor="#101828"; a [fontcolor=white]; a -> b [label=black]',
  'bgcolor="#222"; subgraph cluster { label=frame; a [fontcolor=white color=white]; b }',
])("%s is legible in both schemes, with a theme too", async (statements) => {
  for (const info of ["dot", "dot theme=soft", "dot theme=clean"]) {
    const svg = await show(statements, info);
    for (const scheme of ["light", "dark"]) {
      const labels = await labelContrasts(page, svg, scheme);
      const weak = labels.filter((label) => label.contrast < 4.5);
      expect([info, labels.length > 0, weak]).toEqual([info, true, []]);
    }
  }
});

test("clean's labels are legible on the author's fills", async () => {
  const nodes = ["navy", "red", "gray50", "gold"].map((fill) => `${fill} [fillcolor=${fill}]`);
  const svg = await show(
    `subgraph cluster { bgcolor=darkgreen; label=frame; a -> b [label=link]; c [fontcolor=yellow] } ${nodes.join(" ")}`,
    "dot theme=clean",
  );
  for (const scheme of ["light", "dark"]) {
    const labels = await labelContrasts(page, svg, scheme);
    expect([labels.length, labels.filter((label) => label.contrast < 4.5)]).toEqual([9, []]);
  }
});

test.each([
  ["a -> b [label=DMP]; a -> b [label=UMP]", "dot"],
  ['subgraph cluster { label="A long title"; b } a -> b', "dot"],
  ["subgraph cluster { label=Title; b c d } a -> c", "dot"],
  ["a -> {b c d} [headlabel=many taillabel=one]", "dot"],
  ["a -> b [label=<<b>bold</b> words>]; b -> c -> a [label=plain]; c -> d", "neato"],
  ["splines=ortho; rankdir=LR; a -> {b c d} [label=words]; b -> d", "dot"],
])("clean keeps the labels of %s clear", async (statements, engine) => {
  const faults = async (info) => {
    await show(statements, info);
    return Object.values(await page.evaluate(collisionsIn)).flat();
  };
  expect(await faults(engine)).not.toEqual([]);
  expect(await faults(`${engine} theme=clean`)).toEqual([]);
});

test.each([
  ["", "sfdp", false],
  ["layout=sfdp;", "dot", false],
  ["overlap=true;", "sfdp", true],
  ["", "twopi", true],
  ["", "twopi theme=clean", false],
])("with %j and %s, boxes overlap: %s", async (setting, info, overlaps) => {
  const edges = Array.from(
    { length: 7 },
    (_, i) => `"Service number${i >> 1}" -> "Service number${i + 1}"`,
  );
  await show(`${setting} node [shape=box]; ${edges.join(" ")}`, info);
  const nodes = await boxes(".node > :is(polygon, path)");
  expect(nodes.some((a, i) => nodes.slice(0, i).some((b) => overlap(a, b)))).toBe(overlaps);
});

test.each([
  ["label=<x<sub>2</sub> &lt; 3<br/>gini<sup>2</sup>>", "dot"],
  [`fontname=Courier label="f() {\\l\t\t\t\treturn\\l}"`, "dot"],
  [raw`label="שלום עולם!\lשלום\rab"`, "dot"],
  [raw`label="if $\nu + \lambda$ then" fontsize=30`, "dot math"],
  [
    raw`label="$$\sum_{i=1}^n \frac{x_i}{2}$$\l$\begin{pmatrix}a\\b\\c\end{pmatrix}$\r"`,
    "dot math",
  ],
  [raw`label=<<b>so</b> <font point-size="28">$$\int_0^1 \frac1x$$</font>>`, "dot math"],
])("%s is inside its box", async (attributes, info) => {
  await show(`a [shape=box ${attributes}]`, info);
  const [[box], parts, formulas] = [
    await boxes(".node > polygon"),
    await boxes("text, .math"),
    await boxes(".math"),
  ];
  expect([parts.length > 0, parts.filter((part) => !isInside(part, box))]).toEqual([true, []]);
  expect(formulas.length > 1 && overlap(formulas[0], formulas[1])).toBe(false);
});

test("a subscript is small, and stays above the next line", async () => {
  await show("a [label=<x<sub>2</sub><br/>gini>]");
  const [x, sub, next] = await page.$$eval("text", (all) =>
    all.map((text) => ({
      size: parseFloat(getComputedStyle(text).fontSize),
      y: text.getStartPositionOfChar(0).y,
    })),
  );
  expect([sub.size < x.size * 0.8, sub.y > x.y, sub.y < next.y - next.size * 0.7]).toEqual([
    true,
    true,
    true,
  ]);
});

test("a formula stands on its text's baseline, between its words, and grows with the font", async () => {
  const heights = [];
  for (const size of [14, 28]) {
    await show(`a [label="one $E$ two" fontsize=${size}]`, "dot math");
    const [[one, two], [formula]] = [await boxes("text"), await boxes(".math")];
    const offBaseline = await page.evaluate(() => {
      const { y, height } = document.querySelector(".math").getBBox();
      return Math.abs(y + height - document.querySelector("text").getStartPositionOfChar(0).y);
    });
    expect([offBaseline < 0.2, one.right < formula.left + 1, formula.right < two.left + 1]).toEqual(
      [true, true, true],
    );
    heights.push(formula.height);
  }
  expect(heights[1] / heights[0]).toBeCloseTo(2, 1);
});

test.each([
  ["שלום עולם!", true],
  ["مرحبا بالعالم!", true],
  ["Say שלום!", false],
])("the last sign of %s is on the left: %s", async (label, isLeft) => {
  await show(`a [label="${label}"]`);
  const [first, last] = await page.$eval("text", (text) =>
    [0, text.getNumberOfChars() - 1].map((i) => text.getExtentOfChar(i).x),
  );
  expect(last < first).toBe(isLeft);
});

test.each([
  [16, 16],
  [40, 40],
  [20, 60],
  [100, 20],
])("an icon of %i by %i is centred, and its plate is its size", async (width, height) => {
  const icon = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"/>`;
  await show(
    'a [shape=none label="" image="a.svg"]',
    "dot",
    "dark",
    noteIn({ files: { "a.svg": icon } }),
  );
  const [whole, plate, image] = await boxes("svg, rect, image");
  expect(image.width / image.height).toBeCloseTo(width / height, 1);
  expect(Math.abs(image.left + image.right - whole.left - whole.right)).toBeLessThan(2);
  expect(Math.abs(image.top + image.bottom - whole.top - whole.bottom)).toBeLessThan(2);
  expect(plate).toEqual(image);
});
