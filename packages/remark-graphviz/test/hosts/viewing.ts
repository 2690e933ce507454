// What a reader does with a viewer, and sees of it.

import axe from "axe-core";
import { expect } from "vitest";

export const poll = (read, message) =>
  expect.poll(read, { timeout: 30_000, interval: 20, message });

export async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

export async function isInside(part, frame) {
  const [inner, outer] = [await part.boundingBox(), await frame.boundingBox()];
  const fits = (at, size) =>
    inner[at] >= outer[at] && inner[at] + inner[size] <= outer[at] + outer[size];
  return fits("x", "width") && fits("y", "height");
}

/** The size of an SVG text's font on the screen. */
export function fontPixels(text) {
  return text.evaluate((it) => {
    const scale = it.getBoundingClientRect().width / it.getBBox().width;
    return scale * Number(it.getAttribute("font-size"));
  });
}

/** From here on, the page's time passes only by `page.clock.runFor`. */
export async function stopClock(page) {
  await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 60_000);
}

export function viewerOn(page, index = 0) {
  const root = page.locator("[data-dotpair]").nth(index);
  const stage = root.locator(".dotpair-stage");
  const canvas = stage.locator("> div");
  const scene = canvas.locator("> svg");
  const button = (name) => root.getByRole("button", { name, exact: true });
  /** In the scene during a move, and otherwise in the picture that is shown. */
  const label = async (text) =>
    ((await scene.count()) > 0 ? scene : canvas).locator(`text:text-is("${text}"):visible`);
  return {
    root,
    stage,
    canvas,
    scene,
    button,
    label,
    press: (name) => button(name).click(),
    status: () => root.locator(".dotpair-controls").getByRole("status").textContent(),
    scale: () => canvas.evaluate((it) => new DOMMatrix(getComputedStyle(it).transform).a),
    /** Of a label, from the stage's corner. */
    async placeOf(text) {
      const [{ x, y }, corner] = [await centreOf(await label(text)), await stage.boundingBox()];
      return { x: x - corner.x, y: y - corner.y };
    },
  };
}

/** What axe finds in our markup. The code blocks inside it are the host's. */
export async function violationsOn(page) {
  await page.evaluate(axe.source);
  const { violations, passes } = await page.evaluate(() =>
    window.axe.run({
      include: ["[data-dotpair]", ".dotpair", ".dotpair-picture"],
      exclude: [".dotpair-source pre"],
    }),
  );
  expect(passes.map(({ id }) => id)).toContain("button-name");
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}
