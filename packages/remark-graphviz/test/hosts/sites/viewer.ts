// The client on a built example site. Its details are tested in ../client.test.ts.

import { expect, test } from "vitest";
import { centreOf, poll, stopClock, viewerOn, violationsOn } from "../viewing.ts";
import { openPage } from "./reader.ts";
import { testReading } from "./reading.ts";

const CALM = { reducedMotion: "reduce" };

/** On every build, since each bundler and each Markdown processor has its own way to the page. */
export function testViewerInMdx(it) {
  test("steps in a list, class and inline code work in MDX", async () => {
    const page = await it.open("viewer-mdx/");
    await page.locator("li .dotpair-viewer figure.one.two").waitFor();
    expect(await viewerOn(page).status()).toBe("1 / 2");
    expect(await page.locator("td .dotpair-picture img").getAttribute("alt")).toBe("graph { a }");
    expect(page.errors).toEqual([]);
  });
}

/** On one build of each example. */
export function testViewer(it) {
  const { path, link, moving, leadsTo } = it.host.viewer;
  testReading(it);

  test("only a page with a viewer loads the client, also by the site's router", async () => {
    const page = await openPage(it.browser, undefined, CALM);
    const scripts = [];
    const collect = (response) => {
      if (response.request().resourceType() === "script") scripts.push(response.text());
    };
    page.on("response", collect);
    const clients = async () =>
      (await Promise.all(scripts)).filter((code) => code.includes("dotpair-stage")).length;
    await page.goto(it.server.url, { waitUntil: "networkidle" });
    expect(await clients()).toBe(0);

    await page.evaluate(() => (window.sameDocument = true));
    for (const visit of ["first", "second"]) {
      await page.getByRole("link", { name: link }).first().click();
      await poll(() => page.locator(".dotpair-viewer").count(), visit).toBe(2);
      const steps = viewerOn(page);
      await steps.press("Next step");
      expect(await steps.status()).toBe("2 / 3");
      // A later script might still be on its way when the page closes.
      page.off("response", collect);
      expect(await clients()).toBe(1);
      await page.goBack();
      await poll(() => page.locator(".dotpair-viewer").count()).toBe(0);
    }
    expect(await page.evaluate(() => window.sameDocument ?? false)).toBe(it.host.router);
    expect(page.errors).toEqual([]);
  });

  test("steps wait under reduced motion, and otherwise a node glides", async () => {
    const page = await openPage(it.browser, undefined, CALM);
    await page.clock.install();
    await page.goto(it.server.url + path);
    const steps = viewerOn(page);
    await steps.stage.scrollIntoViewIfNeeded();
    await stopClock(page);
    await page.clock.runFor(10_000);
    expect(await steps.status()).toBe("1 / 3");
    await steps.press("Next step");
    expect(await steps.scene.count()).toBe(0);

    await page.emulateMedia({ reducedMotion: "no-preference" });
    const start = await steps.placeOf(moving);
    await steps.press("Next step");
    await page.clock.runFor(750);
    const midway = await steps.placeOf(moving);
    await page.clock.runFor(800);
    const end = await steps.placeOf(moving);
    const way = Math.hypot(end.x - start.x, end.y - start.y);
    expect(way).toBeGreaterThan(20);
    const middle = { x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 };
    expect(Math.hypot(midway.x - middle.x, midway.y - middle.y)).toBeLessThan(way / 10);
    expect(page.errors).toEqual([]);
  });

  test("zoom follows keys and the mouse, links still lead on, and axe finds nothing", async () => {
    const page = await it.open(path, CALM);
    const large = viewerOn(page, 1);
    await large.stage.focus();
    expect(await violationsOn(page)).toEqual([]);
    const node = large.stage.locator("a");

    for (const key of "0+") await page.keyboard.press(key);
    const once = await large.scale();
    await page.keyboard.press("+");
    expect(once).toBeGreaterThan(1.25);
    expect(await large.scale()).toBeCloseTo(1.5 * once);
    await page.keyboard.press("Tab");
    const before = await centreOf(node);
    // On one side there may be no room left to pan.
    const canvas = large.stage.locator("> div");
    const by = (await centreOf(canvas)).x < (await centreOf(large.stage)).x ? 50 : -50;
    await page.mouse.move(before.x, before.y);
    await page.mouse.down();
    await page.mouse.move(before.x + by, before.y, { steps: 2 });
    await page.mouse.up();
    expect((await centreOf(node)).x).toBeCloseTo(before.x + by, 0);
    expect(page.url()).toBe(it.server.url + path);

    await page.evaluate(() => (window.sameDocument = true));
    await page.keyboard.press("Enter");
    await page.waitForURL(it.server.url + leadsTo);
    expect(await page.evaluate(() => window.sameDocument ?? false)).toBe(it.host.router);
    expect(page.errors).toEqual([]);
  });

  test("without JavaScript the steps are pictures in order", async () => {
    const page = await it.open(path, { javaScriptEnabled: false });
    const pictures = await page.locator("figure > .dotpair-picture:visible").all();
    const tops = await Promise.all(pictures.map(async (one) => (await one.boundingBox()).y));
    expect(new Set(tops).size).toBe(4);
    expect(tops).toEqual(tops.toSorted((a, b) => a - b));
    expect(await page.locator("p > .dotpair-picture img:visible").count()).toBe(1);
    expect(await page.locator(".dotpair-controls").count()).toBe(0);
  });
}
