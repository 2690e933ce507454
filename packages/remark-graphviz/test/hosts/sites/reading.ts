// Phones, paper and strict policies, in Chromium and Firefox. These tests share the site's cold build.

import { execFileSync } from "node:child_process";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { BROWSERS } from "../../../../../test-support/browser.ts";
import { fence, folder } from "../../../../../test-support/folder.ts";
import { centreOf, fontPixels, isInside, poll, viewerOn } from "../viewing.ts";
import { figuresOn, looksDark, openPage, serve } from "./reader.ts";

const path = (length, name = "n") => Array.from({ length }, (_, n) => name + n).join(" -> ");
const chain = (direction) => `digraph { rankdir=${direction}; ${path(16)} }`;
const TABLE = "t [shape=plain label=<<table><tr><td>Table</td><td>cell</td></tr></table>>]";
const GRID = `digraph { rankdir=LR; ${[..."abcdefgh"].map((row) => path(12, row)).join("; ")}; ${TABLE} }`;
const FOLDED = "source=collapse caption=Caption";

/** Two pictures that are higher than a sheet are known on paper by these fills. */
const FILLS = { never: [255, 224, 138], always: [138, 224, 255] };
const tall = ([inline, fill]) =>
  fence(
    `digraph { node [shape=box style=filled penwidth=0 fillcolor="#${Buffer.from(fill).toString("hex")}"]; ${path(24)} }`,
    `dot alt=tall-${inline} inline=${inline} source=hide`,
  );

export const READING = `---
title: Reading
---

${fence(chain("LR"), `dot alt=right zoom=auto ${FOLDED}`)}
${fence(chain("RL"), `dot alt=left zoom=auto ${FOLDED}`)}
${fence(GRID, `dot alt=grid zoom=auto ${FOLDED}`)}
${fence(chain("LR"), `dot alt=first step play=false ${FOLDED}`)}${fence(chain("RL"), `dot alt=second step ${FOLDED}`)}
${fence(chain("LR"), `dot alt=switch ${FOLDED}`)}
${fence('digraph { a [URL="https://example.com"] }', "dot alt=linked source=hide")}
${fence("digraph { a }", "dot alt=image inline=never source=hide")}
${fence('digraph { a [URL="https://example.com"] }', "dot alt=chosen width=120 source=hide")}
${fence("digraph { a }", "dot alt=low height=3em inline=never source=hide")}
${Object.entries(FILLS).map(tall).join("\n")}`;

const PHONE = { width: 375, height: 700 };
const DESK = { width: 1280, height: 720 };

export function testReading(it) {
  // Firefox is slow to drive, so it reads one site of each generator.
  const names = it.host.inFirefox ? Object.keys(BROWSERS) : ["Chromium"];
  describe.each(names)("a reader in %s", (name) => {
    // One tab serves all, since a new one is slow.
    let browser, page;
    beforeAll(async () => {
      browser = await BROWSERS[name]();
      page = await browser.newPage();
    });
    afterAll(() => browser?.close());

    async function open(size, url = it.server.url) {
      await page.setViewportSize(size);
      await page.goto(`${url}reading/`);
      await viewerOn(page, 3).button("Zoom in").waitFor();
    }

    /** Hosts remember a reader's choice, which would reach the next test. */
    async function turnDark() {
      onTestFinished(() => page.evaluate(() => localStorage.clear()));
      await it.host.turnDark(page);
    }

    test("on a phone, a long graph opens at its start, and another is a tap from full size", async () => {
      await open(PHONE);
      for (const [index, side] of ["right", "left"].entries()) {
        const { stage, label } = viewerOn(page, index);
        const first = await label("n0");
        expect(await fontPixels(first)).toBeGreaterThan(10);
        expect(await isInside(first, stage)).toBe(true);
        const arrows = await stage.evaluate((box) =>
          ["::before", "::after"].map((end) => getComputedStyle(box, end).content !== "none"),
        );
        expect(arrows).toEqual([side === "left", side === "right"]);
      }
      const grid = viewerOn(page, 2);
      const full = Number(await grid.canvas.locator("svg").getAttribute("width"));
      expect(await isInside(await grid.label("f7"), grid.stage)).toBe(true);
      await grid.press("Zoom in");
      expect((await grid.canvas.boundingBox()).width).toBeCloseTo(full, 0);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThan(376);
    });

    test("buttons and the folded source share one row under the caption", async () => {
      for (const size of [{ ...PHONE, width: 390 }, DESK]) {
        await open(size);
        const plain = page.locator(".dotpair", { has: page.getByAltText("switch") });
        for (const block of [viewerOn(page).root, viewerOn(page, 3).root, plain]) {
          const controls = ".dotpair-controls button, .dotpair-enlarge input, summary";
          const parts = await block.locator(controls).filter({ visible: true }).all();
          const boxes = await Promise.all(parts.map((part) => part.boundingBox()));
          const caption = await block.locator("figcaption:visible").boundingBox();
          const row = (await centreOf(parts.at(-1))).y;
          expect(boxes.length).toBeGreaterThan(1);
          boxes.forEach(({ x, y, width, height }, index) => {
            expect(y + height / 2).toBeCloseTo(row, -0.5);
            expect(y).toBeGreaterThanOrEqual(caption.y + caption.height);
            expect(x + width).toBeLessThan((boxes[index + 1]?.x ?? size.width) + 0.5);
          });

          await parts.at(-1).click();
          const code = await block.locator("pre:visible").boundingBox();
          expect(code.y).toBeGreaterThan((await centreOf(parts[0])).y);
          expect(code.width).toBeCloseTo((await block.boundingBox()).width, -1);
        }
        await plain.getByLabel("Full size").check();
        expect((await plain.locator("img").boundingBox()).width).toBeGreaterThan(1400);
      }
    });

    test("a table that is found gets one outline", async () => {
      await open(DESK);
      const { root, stage, press } = viewerOn(page, 2);
      const looks = () =>
        stage.locator("[data-name=t], [data-name=t] polygon").evaluateAll((parts) =>
          parts.map((part) => {
            const { outlineStyle, stroke, strokeWidth } = getComputedStyle(part);
            return { outlineStyle, stroke, strokeWidth };
          }),
        );
      const [node, ...cells] = await looks();
      await press("Full screen");
      await root.getByRole("searchbox").fill("table");
      expect(await looks()).toEqual([{ ...node, outlineStyle: "solid" }, ...cells]);
      await press("Leave full screen");
    });

    test("a dark page prints light pictures, each on one sheet", async () => {
      await open(DESK);
      await turnDark();
      await poll(() => looksDark(page.getByAltText("image", { exact: true }))).toBe(true);
      await figuresOn(page);
      for (const printBackground of [false, true]) {
        const sheets = sheetsOf(await page.pdf({ printBackground }));
        for (const fill of Object.values(FILLS)) {
          const nodeRow = Buffer.from([...fill, ...fill, ...fill]);
          const holding = sheets.filter((pixels) => pixels.includes(nodeRow));
          expect(holding.length, `backgrounds: ${printBackground}`).toBe(1);
          const beside = holding[0].indexOf(nodeRow) - 6;
          expect(Math.min(...holding[0].subarray(beside, beside + 3))).toBeGreaterThan(245);
        }
      }
    });

    test("under a policy against inline styles, pictures keep their sizes and colours", async () => {
      const server = await serve(it.site.at(it.host.output), it.host.base, "style-src-attr 'none'");
      onTestFinished(() => server.close());
      await open(DESK);
      const sizes = await sizesOn(page);
      await open(DESK, server.url);
      await expectUnharmed(page, sizes, turnDark);
    });
  });
}

/** Switches Astro's own policy on for the builds of `tests`, and reads the last of them. */
export function testAstroPolicy(it, tests) {
  describe("with Astro's Content Security Policy", () => {
    beforeAll(() => {
      const config = it.site.read(it.host.config);
      it.site.edit(it.host.config, "base:", "security: { csp: true }, base:");
      return () => it.site.write(it.host.config, config);
    });
    tests(it);

    test("pictures keep their sizes and colours, and the viewer runs", async () => {
      const open = async (options) => {
        const page = await openPage(it.browser, `${it.server.url}reading/`, options);
        await viewerOn(page, 3).button("Zoom in").waitFor();
        return page;
      };
      const [sizes, page] = [await sizesOn(await open({ bypassCSP: true })), await open()];
      const turn = (scheme) =>
        page.evaluate((to) => (document.documentElement.dataset.theme = to), scheme);
      await turn("light");
      await expectUnharmed(page, sizes, () => turn("dark"));
    });
  });
}

async function sizesOn(page) {
  await figuresOn(page);
  const pictures = page.locator(".dotpair-picture > :visible");
  return pictures.evaluateAll((all) => all.map((one) => one.getBoundingClientRect().width));
}

async function expectUnharmed(page, sizes, turnDark) {
  const picture = (alt) =>
    page.locator(`.dotpair-picture > :is([alt=${alt}], [aria-label=${alt}])`);
  const style = await picture("chosen").evaluate((svg) => svg.parentElement.style.width);
  expect(style, "the policy blocks styles").toBe("");
  // A length in em is taken for 16 pixels, which not every site's text has.
  const ratios = (await sizesOn(page)).map((width, index) => width / sizes[index]);
  expect(ratios).toEqual(sizes.map(() => expect.closeTo(1, 0.9)));
  for (const alt of ["linked", "image"]) expect(await looksDark(picture(alt))).toBe(false);
  await turnDark();
  for (const alt of ["linked", "image"]) await poll(() => looksDark(picture(alt)), alt).toBe(true);
}

/** The red, green and blue bytes of each sheet of a PDF. */
function sheetsOf(pdf) {
  const sheets = folder();
  execFileSync("pdftoppm", ["-r", "72", "-", sheets.at("sheet")], { input: pdf });
  return sheets.files().map((name) => sheets.bytes(name));
}
