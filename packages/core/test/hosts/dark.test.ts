import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { colord } from "colord";
import { afterAll, expect, test } from "vitest";
import { launchChromium } from "../../../../test-support/browser.ts";
import { labelContrasts } from "../../../../test-support/contrast.js";
import { ICONS } from "../../../../test-support/icons.ts";
import { contrast, luminance } from "../../src/draw/dark/color.ts";
import { noteIn, picture } from "../support/core.ts";

const browser = await launchChromium();
const page = await browser.newPage();
afterAll(() => browser.close());

const EXAMPLES = [
  "examples/notes/attachments",
  "examples/vault/Attachments",
  "docs/attachments",
].flatMap((path) => {
  const folder = fileURLToPath(new URL(`../../../../${path}/`, import.meta.url));
  return readdirSync(folder)
    .filter((name) => name.endsWith(".svg"))
    .map((name) => [`${path}/${name}`, readFileSync(folder + name, "utf8")]);
});
const weak = (labels) => labels.filter(({ contrast }) => contrast < 4.5);

test.each(EXAMPLES)("every label of %s has 4.5:1 in both schemes", async (_, svg) => {
  for (const scheme of ["light", "dark"]) {
    const labels = await labelContrasts(page, svg, scheme);
    expect([labels.length > 0, weak(labels)]).toEqual([true, []]);
  }
});

test("a label that is legible in the light has 4.5:1 in the dark, on any fill", async () => {
  const fills = [
    "white",
    "black",
    "yellow",
    "red",
    "navy",
    "gray50",
    "orange",
    "lightpink",
    "#00ff0040",
    "yellow:blue",
    "white:black",
  ];
  const inks = ["black", "white", "blue", "gray40", "darkgreen", "gold"];
  const nodes = fills.flatMap((fill) =>
    inks.map((ink) => `"${ink} on ${fill}" [fillcolor="${fill}", fontcolor=${ink}]`),
  );
  const cell =
    '<table bgcolor="navy"><tr><td bgcolor="khaki">cell</td><td><font color="white">table</font></td></tr></table>';
  const { svg } = await picture(
    `graph { node [shape=box, style=filled]; subgraph cluster { bgcolor=teal; fontcolor=white; label=frame; ${nodes.join(" ")} } t [label=<${cell}>] }`,
    "osage",
  );
  const light = await labelContrasts(page, svg, "light");
  const legible = (await labelContrasts(page, svg, "dark")).filter(
    (_, i) => light[i].contrast >= 1.5,
  );
  expect(legible.length).toBeGreaterThan(45);
  expect(weak(legible)).toEqual([]);
});

test("colours keep their hue", async () => {
  const colors = ["red", "lightblue", "darkgreen", "gold", "orchid", "#dbeafe"];
  const { svg } = await picture(
    `graph { ${colors.map((color, i) => `n${i} [style=filled, fillcolor="${color}"]`).join(" ")} }`,
  );
  await page.setContent(svg);
  const hues = async (colorScheme) => {
    await page.emulateMedia({ colorScheme });
    return (
      await page.$$eval("ellipse", (shapes) => shapes.map((shape) => getComputedStyle(shape).fill))
    ).map((fill) => colord(fill).hue());
  };
  const [light, dark] = [await hues("light"), await hues("dark")];
  expect(Math.max(...light.map((hue, i) => Math.abs(hue - dark[i])))).toBeLessThanOrEqual(3);
});

/** The colours at some points of a picture in an `<img>`, on a page of a scheme and a colour. */
async function pixels(svg, scheme, paper, points) {
  await page.emulateMedia({ colorScheme: "light" });
  await page.setContent(
    `<body style="color-scheme:${scheme};background:${paper}"><img src="data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}">`,
  );
  return colorsIn(await page.locator("img").screenshot(), points);
}

function colorsIn(png, points) {
  return page.evaluate(
    async ([data, shares]) => {
      const bitmap = await createImageBitmap(
        await (await fetch(`data:image/png;base64,${data}`)).blob(),
      );
      const canvas = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d");
      canvas.drawImage(bitmap, 0, 0);
      return shares.map((share) =>
        canvas
          .getImageData(bitmap.width * share, bitmap.height * share, 1, 1)
          .data.slice(0, 3)
          .join(),
      );
    },
    [png.toString("base64"), points],
  );
}

test("one file follows the page, brings its background, and does not invert an icon", async () => {
  const { svg } = await picture(
    'graph { a [image="icon.png", label=""] }',
    "dot",
    noteIn({ files: ICONS }),
  );
  expect(await pixels(svg, "light", "black", [0.06, 0.5])).toEqual(["255,255,255", "255,0,0"]);
  expect(await pixels(svg, "dark", "white", [0.06, 0.5])).toEqual(["31,31,31", "255,0,0"]);
});

test("bgcolor=transparent shows the page, and the dark picture stays readable on a light one", async () => {
  const { svg } = await picture("digraph { bgcolor=transparent; a -> b [label=link] }");
  for (const scheme of ["light", "dark"]) {
    expect(await pixels(svg, scheme, "rgb(0,128,128)", [0.02])).toEqual(["0,128,128"]);
    expect(weak(await labelContrasts(page, svg, scheme, "white"))).toEqual([]);
  }
  expect(weak(await labelContrasts(page, svg, "dark"))).toEqual([]);
});

/** The colour at the centre of each node, as it is painted in the dark. */
async function centres(statements, info) {
  const { svg } = await picture(`graph { node [label="" shape=circle]; ${statements} }`, info);
  await page.emulateMedia({ colorScheme: "dark" });
  await page.setContent(svg);
  const colors = [];
  for (const node of await page.locator(".node").all())
    colors.push(...(await colorsIn(await node.screenshot(), [0.5])));
  return colors.map((color) => color.split(",").map(Number));
}

test.each(["dot", "dot colorScheme=dark", "dot theme=clean"])(
  "%s: translucent fills keep their order",
  async (info) => {
    const fills = ["white", "#ff000020", "#ff000080", "#ff0000"];
    const nodes = fills.map((fill, i) => `n${i} [style=filled fillcolor="${fill}"]`).join(" ");
    const levels = (await centres(`subgraph cluster { ${nodes} }`, info)).map(luminance);
    expect(levels.slice(1).map((level, i) => level < levels[i] - 0.05)).toEqual([true, true, true]);
  },
);

test.each(["dot", "dot theme=clean"])(
  "%s: a black circle is told from an empty one",
  async (info) => {
    const nodes = "a; node [style=filled]; b [color=black]; c [fillcolor=black]; d [fillcolor=red]";
    const [empty, solid, black, red] = await centres(nodes, info);
    expect(contrast(empty, [solid, black])).toBeGreaterThan(2.9);
    expect(luminance(black)).toBeLessThan(luminance(red));
  },
);

test.each([
  "start [shape=point color=white]",
  "x [style=filled color=white fontcolor=white label=x]",
  "x [style=filled fillcolor=white penwidth=0]",
  'x [shape=plain label=<<table border="0" bgcolor="white"><tr><td> </td></tr></table>>]',
  'x [style=filled color="#ffffff80"]',
])("%s stays hidden", async (hidden) => {
  for (const info of ["dot", "dot theme=clean"])
    expect((await centres(`${hidden}; seen [label=seen]`, info))[0]).toEqual([31, 31, 31]);
});

test.each([
  "x [style=filled fillcolor=white]",
  "x [style=filled color=lightyellow]",
  'x [shape=plain label=<<table><tr><td bgcolor="white" width="30"> </td></tr></table>>]',
  "subgraph cluster { bgcolor=gray; x [style=filled color=white] }",
])("%s is seen in the light, and stays light", async (seen) => {
  expect(luminance((await centres(seen))[0])).toBeGreaterThan(0.7);
});
