import { execFileSync } from "node:child_process";
import { afterAll, expect, test } from "vitest";
import { launchChromium } from "../../../../test-support/browser.ts";
import { dotpair } from "../../../../test-support/command.ts";
import { fence, folder } from "../../../../test-support/folder.ts";
import { ICONS, WEBP } from "../../../../test-support/icons.ts";

const NO_SYSTEM_FONTS = { DOTPAIR_FONT_PATH: "" };
const browser = await launchChromium();
const page = await browser.newPage();
afterAll(() => browser.close());

function drawn(dot, options, env, files = {}) {
  const root = folder({ ...files, "a.md": fence(dot, `dot ${options}`) });
  const { json } = dotpair(root.root, ["render", "--json"], { env });
  return {
    root,
    problems: json.problems,
    file: json.drawn[0] && root.at(json.drawn[0]),
    bytes: json.drawn[0] && root.bytes(json.drawn[0]),
  };
}

/** A PNG as Chromium decodes it: its size, its corner, and the shares of dark and of red pixels. */
function look(png) {
  return page.evaluate(async (data) => {
    const bitmap = await createImageBitmap(
      await (await fetch(`data:image/png;base64,${data}`)).blob(),
    );
    const { width, height } = bitmap;
    const canvas = new OffscreenCanvas(width, height).getContext("2d");
    canvas.drawImage(bitmap, 0, 0);
    const bytes = canvas.getImageData(0, 0, width, height).data;
    const pixels = Array.from({ length: width * height }, (_, i) =>
      bytes.subarray(i * 4, i * 4 + 4),
    );
    const share = (is) => pixels.filter(is).length / pixels.length;
    return {
      width,
      height,
      corner: pixels[width * 3 + 3].join(),
      ink: share(([r, g, b]) => r + g + b < 300),
      red: share(([r, g, b]) => r > 180 && g < 90 && b < 90),
    };
  }, png.toString("base64"));
}

const rasterised = (pdf) => execFileSync("pdftoppm", ["-png", "-r", "192", pdf]);

test.each(["Times-Roman", "sans-serif", "monospace", "No Such Font"])(
  "with no system fonts, a PNG has its text in %s",
  async (font) => {
    const { bytes, problems } = drawn(
      `graph { a [shape=plain, fontname="${font}", label="Text Текст Κείμενο"] }`,
      "format=png",
      NO_SYSTEM_FONTS,
    );
    expect(problems).toEqual([]);
    expect((await look(bytes)).ink).toBeGreaterThan(0.03);
  },
);

test.each(["png", "pdf"])(
  "%s: other scripts come from the system, or there is a warning",
  async (format) => {
    const dot = 'graph {\n  a [shape=plain, label="漢字 한글 ❤️"]\n}';
    const { bytes, file, problems } = drawn(dot, `format=${format}`);
    const { ink, red } = await look(format === "png" ? bytes : rasterised(file));
    expect([problems, ink > 0.02, red > 0.02]).toEqual([[], true, true]);
    expect(drawn(dot, `format=${format}`, NO_SYSTEM_FONTS).problems).toMatchObject([
      {
        severity: "warning",
        rule: "missing-glyph",
        line: 3,
        message: expect.stringContaining("no font has 漢 (U+6F22)"),
      },
    ]);
  },
);

test("a PNG is at its scale, and light unless told otherwise", async () => {
  const of = (options) =>
    look(drawn("graph { a [shape=box, width=1, height=0.5] }", `format=png ${options}`).bytes);
  expect(await of("")).toMatchObject({ width: 213, height: 117, corner: "255,255,255,255" });
  const { bytes } = drawn("graph { dpi=288; a [shape=box, width=1] }", "format=png scale=1");
  expect(await look(bytes)).toMatchObject({ width: 320, height: 176 });
  expect(await of("scale=3 colorScheme=dark")).toMatchObject({
    width: 320,
    height: 176,
    corner: "31,31,31,255",
  });
});

test("in a vault a PNG is shown at its natural size, until a person sets another", () => {
  const { root } = drawn(
    "graph { a [shape=box, width=1] }",
    "format=png",
    {},
    { ".obsidian/app.json": {} },
  );
  const after = (from, to) => {
    root.write("a.md", root.read("a.md").replace(from, to));
    dotpair(root.root, ["render"]);
    return /(\|\d+)?\]\]/.exec(root.read("a.md"))[1];
  };
  expect([
    after("", ""),
    after("width=1", "width=2"),
    after("=png", "=svg"),
    after("=svg", "=png"),
  ]).toEqual(["|107", "|203", undefined, "|203"]);
  expect([after("|203", "|50"), after("width=2", "width=3")]).toEqual(["|50", "|50"]);
  expect(root.pictures()).toHaveLength(1);
});

test("a PDF is vectors, with real text, and opens in pdftoppm", async () => {
  const { file, root, bytes } = drawn(
    'digraph { a [label="Hello мир", style=filled, fillcolor=red]; a -> b }',
    "format=pdf",
    NO_SYSTEM_FONTS,
  );
  expect((await look(rasterised(file))).red).toBeGreaterThan(0.1);
  expect(String(execFileSync("pdftotext", [file, "-"]))).toContain("Hello мир");
  expect(
    String(execFileSync("pdfimages", ["-list", file]))
      .trim()
      .split("\n"),
  ).toHaveLength(2);
  dotpair(root.root, ["render", "--force"], { env: NO_SYSTEM_FONTS });
  expect(root.bytes(root.pictures()[0])).toEqual(bytes);
  dotpair(root.root, ["unpair"]);
  expect(root.pictures()).toEqual([]);
});

test.each(Object.keys(ICONS))("%s shows in a PNG and a PDF", async (name) => {
  const dot = `graph { a [shape=plain, image="${name}", label=""] }`;
  expect((await look(drawn(dot, "format=png", {}, ICONS).bytes)).red).toBeGreaterThan(0.35);
  expect((await look(rasterised(drawn(dot, "format=pdf", {}, ICONS).file))).red).toBeGreaterThan(
    0.35,
  );
});

test.each(["png", "pdf"])("a %s has a formula in its colour, with no font", async (format) => {
  const dot = String.raw`graph { a [shape=plain fontcolor=red fontsize=40 label="$\sqrt{\nu}$"] }`;
  const { bytes, file, problems } = drawn(dot, `math format=${format}`, NO_SYSTEM_FONTS);
  expect(problems).toEqual([]);
  expect((await look(format === "png" ? bytes : rasterised(file))).red).toBeGreaterThan(0.03);
});

test("a PDF has a subscript small", () => {
  const { file } = drawn("graph { a [label=<x<sub>x</sub>>] }", "format=pdf");
  const words = String(execFileSync("pdftotext", ["-bbox", file, "-"]));
  const heights = Array.from(
    words.matchAll(/yMin="(.*?)".*yMax="(.*?)">x</g),
    ([, top, bottom]) => bottom - top,
  );
  expect(heights[1] / heights[0]).toBeCloseTo(0.7, 1);
});

test("a WebP icon is an error in a PNG, with the cure", () => {
  const { problems } = drawn('graph { a [image="a.webp"] }', "format=png", {}, { "a.webp": WEBP });
  expect(problems).toMatchObject([
    { severity: "error", line: 2, message: expect.stringContaining("convert") },
  ]);
});
