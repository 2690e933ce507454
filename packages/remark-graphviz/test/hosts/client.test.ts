// The built client and stylesheet, on pages that the remark plugin makes.

import { readFileSync } from "node:fs";
import rehypeStringify from "rehype-stringify";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { BROWSERS } from "../../../../test-support/browser.ts";
import { fence, folder } from "../../../../test-support/folder.ts";
import dotpair from "../../dist/index.js";
import { openPage, serve } from "./sites/reader.ts";
import {
  centreOf,
  fontPixels,
  isInside,
  poll,
  stopClock,
  viewerOn,
  violationsOn,
} from "./viewing.ts";

const built = (path) => readFileSync(new URL(`../../${path}`, import.meta.url));

// One tab in each browser serves most tests, since a new one is slow.
const tabs = {};
let tab;
afterAll(() => Promise.all(Object.values(tabs).map((one) => one.context().browser().close())));

function describeIn(names, title, tests) {
  describe.each(names)(`${title}, in %s`, (name) => {
    beforeAll(async () => {
      tab = tabs[name] ??= await (await BROWSERS[name]()).newPage();
    });
    tests();
  });
}

const BOTH = Object.keys(BROWSERS);

/** A page with the note, `above` pixels down, and its clock stopped. */
async function read(
  value,
  { above = 0, reducedMotion = "no-preference", device, lang = "en" } = {},
) {
  const site = folder({ "client.js": built("dist/client.js"), "style.css": built("style.css") });
  const body = await unified()
    .use(remarkParse)
    .use(dotpair, { figure: true, outDir: "d", publicPath: "/d/" })
    .use(remarkRehype)
    .use(rehypeStringify)
    .process({ value, cwd: site.root, path: "note.md" });
  site.write(
    "index.html",
    `<!doctype html><html lang="${lang}"><meta name="viewport" content="width=device-width">
    <link rel="icon" href="data:,"><link rel="stylesheet" href="style.css">
    <script type="module" src="client.js"></script>
    <main style="max-width: 600px; padding: ${above}px 0 2000px">${body}</main>`,
  );
  const server = await serve(site.root, "/");
  onTestFinished(server.close);
  const page = device ? await openPage(tab.context().browser(), undefined, device) : tab;
  onTestFinished(async () => expect(await page.pageErrors()).toEqual([]));
  await page.emulateMedia({ media: "screen", reducedMotion });
  await stopClock(page);
  await page.goto(server.url);
  return { page, ...viewerOn(page) };
}

const step = (dot, options = "") => fence(`digraph { ${dot} }`, `dot step ${options}`);

const three = (options = "") =>
  step("a -> b; a -> old", `caption=One ${options}`) +
  step("rankdir=LR; a -> new -> b", "caption=Two class=marked") +
  step("layout=circo; a -> b -> c -> a");

describeIn(BOTH, "steps", () => {
  test("play once when first seen, with their caption, class and source", async () => {
    const { page, root, stage, status, button } = await read(three(), { above: 2000 });
    const shown = async () => (await root.innerText()).replace(/\s+/g, " ").trim();
    const { height } = await root.boundingBox();
    await page.clock.runFor(5000);
    expect(await shown()).toMatch(/One 1 \/ 3 digraph \{ a -> b; a -> old \}$/);

    await stage.scrollIntoViewIfNeeded();
    await button("Pause").waitFor();
    await page.clock.runFor(490);
    expect(await status()).toBe("1 / 3");
    await page.clock.runFor(20);
    expect(await shown()).toMatch(/Two 2 \/ 3 digraph \{ rankdir=LR; a -> new -> b \}$/);
    expect(await root.locator("figure:visible").getAttribute("class")).toBe("marked");
    expect((await root.boundingBox()).height).toBe(height);
    await page.clock.runFor(1950);
    expect(await status()).toBe("2 / 3");
    await page.clock.runFor(10_000);
    expect(await status()).toBe("3 / 3");

    await button("Play").click();
    expect(await status()).toBe("1 / 3");
    await button("Pause").click();
    await page.clock.runFor(10_000);
    expect(await status()).toBe("1 / 3");
  });

  test("glide by name, fade in and out, and begin and end on the very pictures", async () => {
    const { page, press, placeOf, label, scene } = await read(
      three("play=false ease=linear duration=1.6s"),
    );
    const start = await placeOf("b");
    await press("Next step");
    expect(await placeOf("b")).toEqual(near(start));
    await page.clock.runFor(400);
    const quarter = await placeOf("b");
    await page.clock.runFor(400);
    for (const name of ["old", "new"]) {
      const opacity = await (await label(name)).evaluate((it) => Number(it.style.opacity));
      expect(opacity).toBeGreaterThan(0.05);
      expect(opacity).toBeLessThan(0.95);
    }
    await page.clock.runFor(784);
    const last = await placeOf("b");
    await page.clock.runFor(100);
    expect(await scene.count()).toBe(0);
    const end = await placeOf("b");
    expect(last).toEqual(near(end));
    expect(quarter).toEqual(near({ x: (3 * start.x + end.x) / 4, y: (3 * start.y + end.y) / 4 }));
  });

  test("an edge bends into one of more curves, and a colour blends", async () => {
    const { page, press, scene } = await read(
      step("a [style=filled fillcolor=red]; a -> z [color=green]", "play=false ease=linear") +
        step("a [style=filled fillcolor=blue]; a -> b -> c -> z; a -> z [color=green]"),
    );
    await press("Next step");
    const edge = scene.locator("path[stroke*=green]");
    const length = () => edge.evaluate((it) => it.getTotalLength());
    const short = await length();
    await page.clock.runFor(750);
    expect(await length()).toBeGreaterThan(2 * short);
    const fill = await scene.locator("[fill*=blue]").evaluate((it) => getComputedStyle(it).fill);
    const half = expect.closeTo(0.5, 1);
    expect(fill.match(/[\d.]+/g).map(Number)).toEqual([half, 0, half]);
  });

  test("an edge that fades holds on to its nodes", async () => {
    const { page, press, scene, label } = await read(
      step("node [shape=plain]; a; b -> c -> d", "play=false ease=linear") +
        step("node [shape=plain]; rankdir=LR; b -> c -> d; d -> a [color=green]"),
    );
    const tail = (edge) =>
      edge.evaluate((it) => {
        const { x, y } = it.getPointAtLength(0).matrixTransform(it.getScreenCTM());
        return { x, y };
      });
    const gap = async () => {
      const [end, node] = [
        await tail(scene.locator("path[stroke*=green]")),
        await centreOf(await label("d")),
      ];
      return { x: end.x - node.x, y: end.y - node.y };
    };
    await press("Next step");
    await page.clock.runFor(750);
    const midway = await gap();
    await page.clock.runFor(730);
    expect(midway).toEqual(near(await gap()));
  });

  test("the buttons work by keyboard, stop at the ends, and repeat goes round", async () => {
    const { page, button, status, scene } = await read(three("play=false"));
    const press = (name) => button(name).press("Enter");
    await press("Previous step");
    expect(await status()).toBe("1 / 3");
    for (const key of ["Tab", "Space", "Space", "Space"]) await page.keyboard.press(key);
    expect([await status(), await scene.count()]).toEqual(["3 / 3", 1]);
    expect(await button("Next step").isDisabled()).toBe(true);

    await press("Repeat");
    await press("Next step");
    expect(await status()).toBe("1 / 3");
    await press("Play");
    await page.clock.runFor(1500 + 3 * 2020);
    expect(await status()).toBe("1 / 3");
    expect(await button("Pause").count()).toBe(1);
  });

  test("images fade into each other, and folded sources open together", async () => {
    const { page, press, canvas, root } = await read(
      step("a", "play=false inline=never source=collapse") + step("b", "source=collapse"),
    );
    await root.locator("summary:visible").click();
    await poll(() => root.locator("details[open]").count()).toBe(2);
    await press("Next step");
    await page.clock.runFor(750);
    const opacities = () =>
      canvas
        .locator("> :visible")
        .evaluateAll((all) => all.map((it) => +getComputedStyle(it).opacity));
    expect(await opacities()).toEqual([expect.closeTo(0.5, 1), expect.closeTo(0.5, 1)]);
    await page.clock.runFor(800);
    expect(await opacities()).toEqual([1]);
    expect(await root.locator("pre:visible").innerText()).toContain("{ b }");
  });

  test("a copy has its own gradients and ids, and axe finds nothing", async () => {
    const dot = 'a [style=filled fillcolor="red:blue" URL="#a"]';
    const { page, stage } = await read(step(dot, "play=false zoom") + step(`${dot} b`));
    const ids = await page.locator("[id]").evaluateAll((all) => all.map(({ id }) => id));
    expect(new Set(ids).size).toBe(ids.length);
    const fill = await stage.locator("[fill^=url]").first().getAttribute("fill");
    expect(await stage.locator(fill.slice(4, -1)).count()).toBe(1);
    await page.clock.resume();
    expect(await violationsOn(page)).toEqual([]);
  });

  test("a figure that is edited in place gets a new viewer, and loses it with its plan", async () => {
    const { page, root, press, status } = await read(three("play=false"));
    await press("Next step");
    await root.evaluate(
      (it) => (it.dataset.dotpair = it.dataset.dotpair.replace(/"key":"/, "$&x")),
    );
    expect(await status()).toBe("1 / 3");
    await root.evaluate((it) => delete it.dataset.dotpair);
    expect(await page.locator(".dotpair-viewer, [data-inactive]").count()).toBe(0);
  });
});

function near({ x, y }) {
  return { x: expect.closeTo(x, -0.7), y: expect.closeTo(y, -0.7) };
}

const rows = [..."abcdef"].map((row) => [..."0123456789"].map((at) => row + at).join(" -> "));
const GRID = fence(`digraph { rankdir=LR; ${rows.join("; ")}; c4 [URL="#c4"] }`, "dot zoom");
const scrolled = (page) => page.evaluate(() => scrollY);

describeIn(BOTH, "zoom", () => {
  test("the wheel scrolls the page, and with Ctrl zooms about the pointer", async () => {
    const { page, scale, label } = await read(GRID);
    const node = await label("d6");
    const at = await centreOf(node);
    await page.mouse.move(at.x, at.y);
    await page.keyboard.down("Control");
    await page.mouse.wheel(0, -100);
    await page.keyboard.up("Control");
    await poll(scale).toBeCloseTo(1.28);
    expect([await centreOf(node), await scrolled(page)]).toEqual([near(at), 0]);
    await page.mouse.wheel(0, 100);
    await poll(() => scrolled(page)).toBe(100);
    expect(await scale()).toBeCloseTo(1.28);
  });

  test("keys zoom and pan within limits, and then the arrows scroll the page", async () => {
    const { page, stage, canvas, scale, button } = await read(GRID);
    const type = async (key, times) => {
      for (let count = 0; count < times; count++) await page.keyboard.press(key);
    };
    await type("Tab", 1);
    await type("-", 1);
    expect(await scale()).toBe(1);
    await type("+", 8);
    const full = Number(await canvas.locator("svg").getAttribute("width"));
    expect((await canvas.boundingBox()).width).toBeCloseTo(4 * full, 0);
    expect(await button("Zoom in").isDisabled()).toBe(true);

    await type("0", 1);
    await type("=", 1);
    await type("ArrowLeft", 4);
    await type("ArrowDown", 1);
    const [inner, outer] = [await canvas.boundingBox(), await stage.boundingBox()];
    expect(inner.x).toBeCloseTo(outer.x, 0);
    expect(await scrolled(page)).toBe(0);
    await type("ArrowDown", 3);
    await poll(() => scrolled(page)).toBeGreaterThan(0);
  });

  test("a drag pans and follows no link, while a click does", async () => {
    const { page, press, label, scale } = await read(GRID);
    await press("Zoom in");
    const node = await label("c4");
    const { x, y } = await centreOf(node);
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 40, y + 30, { steps: 4 });
    await page.mouse.up();
    expect(await centreOf(node)).toEqual(near({ x: x + 40, y: y + 30 }));
    expect(page.url()).not.toContain("#");
    await node.click();
    await page.waitForURL(/#c4$/);
    await press("Reset zoom");
    expect(await scale()).toBe(1);
  });

  test.each([
    ["the screen", ":fullscreen", () => {}],
    [
      "the window, with no such API",
      ":popover-open",
      () => delete Element.prototype.requestFullscreen,
    ],
  ])("full screen fills %s, and gives the page back as it was", async (_, state, prepare) => {
    const { page, root, press, stage, canvas, scale } = await read(GRID);
    await page.evaluate(prepare);
    const before = [await root.boundingBox(), await canvas.boundingBox()];
    await press("Full screen");
    await page.locator(`.dotpair-viewer${state}`).waitFor();
    await poll(async () => (await canvas.boundingBox()).width).toBeGreaterThan(1000);
    const [inner, outer] = [await canvas.boundingBox(), await stage.boundingBox()];
    expect(Math.max(inner.width / outer.width, inner.height / outer.height)).toBeCloseTo(1, 1);
    expect((await root.boundingBox()).height).toBeCloseTo(before[0].height, 0);

    const fitted = await scale();
    await stage.hover();
    await page.mouse.wheel(0, -100);
    await poll(scale).toBeGreaterThan(fitted);
    await press("Leave full screen");
    await poll(async () => [await root.boundingBox(), await canvas.boundingBox()]).toEqual(before);
    expect(await page.locator(":focus").getAttribute("aria-label")).toBe("Full screen");
  });
});

describeIn(BOTH, 'zoom "auto"', () => {
  const chain = (length) =>
    fence(
      `digraph { rankdir=LR; ${Array.from({ length }, (_, n) => `n${n}`).join(" -> ")} }`,
      "dot zoom=auto source=hide",
    );

  test("gives a frame and buttons to a picture just while it is shrunk", async () => {
    const { page, root, stage, canvas, press } = await read(chain(5));
    await page.clock.resume();
    const state = async () => [
      await root.getByRole("button").count(),
      await stage.evaluate((it) => getComputedStyle(it).borderTopWidth),
    ];
    const narrow = (width) =>
      page.locator("main").evaluate((it, to) => (it.style.width = to), width);
    await stage.waitFor();
    const before = [await root.boundingBox(), await canvas.boundingBox()];
    expect(await state()).toEqual([0, "0px"]);
    await narrow("250px");
    await poll(state).toEqual([4, "1px"]);
    await press("Zoom in");
    await narrow("");
    await poll(state).toEqual([0, "0px"]);
    expect([await root.boundingBox(), await canvas.boundingBox()]).toEqual(before);
  });

  test("a long graph opens legibly, also on the full screen, and leads on to the side", async () => {
    const { page, stage, press, label, canvas } = await read(chain(30));
    await page.clock.resume();
    const more = async () => (await stage.getAttribute("data-more"))?.trim();
    const expectStart = async () => {
      await poll(more).toBe("right");
      const first = await label("n0");
      await poll(() => fontPixels(first)).toBeGreaterThan(10);
      expect(await isInside(first, stage)).toBe(true);
    };
    await expectStart();
    await stage.click({ position: { x: 590, y: 40 } });
    expect([await more(), await isInside(await label("n7"), stage)]).toEqual(["left right", true]);
    const { x } = await canvas.boundingBox();
    await page.mouse.wheel(100, 0);
    await poll(async () => (await canvas.boundingBox()).x).toBeLessThan(x - 50);
    await press("Reset zoom");
    expect([await more(), await isInside(await label("n29"), stage)]).toEqual(["", true]);
    await press("Full screen");
    await page.locator("[data-large]").waitFor();
    await expectStart();
  });

  test("a wide tree opens at its root", async () => {
    const leaves = Array.from({ length: 30 }, (_, n) => `n${n}`).join(" ");
    const { stage, label } = await read(fence(`digraph { top -> { ${leaves} } }`, "dot zoom"));
    await poll(() => stage.getAttribute("data-more")).toBe("left right");
    expect(await isInside(await label("top"), stage)).toBe(true);
  });

  test("keeps its buttons on the full screen, where the picture is not shrunk", async () => {
    const { page, press, button } = await read(chain(11));
    await page.clock.resume();
    await press("Full screen");
    await page.locator("[data-large]").waitFor();
    // The viewer hears of a new size in one frame, and acts in the next.
    await page.evaluate(async () => {
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    });
    await press("Leave full screen");
    await button("Full screen").waitFor();
    expect(await page.locator(":focus").getAttribute("aria-label")).toBe("Full screen");
  });
});

describeIn(BOTH, "exploring", () => {
  const GRAPH = fence(
    `digraph { "a->b" [label="Café one"]; t [shape=record label="<p> Table"]; "x:y" [label="café\\ntwo"]
      "a->b" -> t:p:n; t -> "x:y"; "x:y" -> far; ${"abcdefghijklmnopqrstuvwx".replace(/./g, "pad$& ")} }`,
    "dot zoom",
  );
  /** The names of the nodes and edges that are not dimmed. */
  const bright = (stage) =>
    stage.locator(":is(.node, .edge)").evaluateAll((all) =>
      all
        .filter((part) => getComputedStyle(part).opacity === "1")
        .map((part) => part.dataset.name)
        .sort(),
    );

  test("pointing at a node, or focusing it, brings out its edges and neighbours", async () => {
    const { page, stage, label } = await read(GRAPH, { reducedMotion: "reduce" });
    const all = await bright(stage);
    await (await label("Table")).hover();
    await poll(() => bright(stage)).toEqual([
      "a->b",
      expect.stringMatching(/^a->b->t/),
      "t",
      "t->x:y",
      "x:y",
    ]);
    await page.mouse.move(0, 0);
    await poll(() => bright(stage)).toEqual(all);

    for (const key of ["Tab", "Tab"]) await page.keyboard.press(key);
    expect(await page.locator(":focus").getAttribute("aria-label")).toBe("Café one");
    for (const key of ["ArrowRight", "ArrowRight"]) await page.keyboard.press(key);
    await poll(() => bright(stage)).toEqual(["far", "t", "t->x:y", "x:y", "x:y->far"]);
    await page.keyboard.press("Tab");
    expect(await page.locator(":focus").getAttribute("aria-label")).toBe("Zoom out");
    await poll(() => bright(stage)).toEqual(all);
  });

  test("the full screen finds nodes by their text, and goes from one to the next", async () => {
    const { page, root, stage, press, label } = await read(GRAPH, { reducedMotion: "reduce" });
    const all = await bright(stage);
    const [field, status] = [
      root.getByRole("searchbox"),
      root.locator(".dotpair-find [role=status]"),
    ];
    expect(await field.count()).toBe(0);
    await press("Full screen");
    await field.fill("CAFE");
    await poll(() => bright(stage)).toEqual(["a->b", "x:y"]);
    expect(await status.textContent()).toBe("1 / 2");
    await field.press("Enter");
    expect([
      await status.textContent(),
      await stage.locator("[data-current]").getAttribute("data-name"),
    ]).toEqual(["2 / 2", "x:y"]);

    await field.fill("padx");
    const [box, frame] = [await (await label("padx")).boundingBox(), await stage.boundingBox()];
    expect(box.height).toBeGreaterThan(16);
    expect(box.x + box.width).toBeLessThan(frame.x + frame.width);
    await field.fill("nothing");
    expect(await status.textContent()).toBe("0 / 0");
    await field.fill("cafe two");
    await page.clock.resume();
    expect(await violationsOn(page)).toEqual([]);
    await press("Leave full screen");
    await poll(() => bright(stage)).toEqual(all);
  });

  test("the buttons follow the page's language", async () => {
    const { button } = await read(GRAPH, { lang: "de-CH" });
    expect(await button("Vollbild").count()).toBe(1);
  });
});

describeIn(["Chromium"], "with emulated media, touch and double-clicks", () => {
  test("under reduced motion nothing plays by itself, and Play shows stills", async () => {
    const { page, press, status, scene, stage } = await read(three("repeat"), {
      reducedMotion: "reduce",
    });
    await stage.screenshot();
    await page.clock.runFor(2500);
    expect(await status()).toBe("1 / 3");
    await press("Play");
    await page.clock.runFor(1900);
    expect([await status(), await scene.count()]).toEqual(["2 / 3", 0]);
    await page.clock.runFor(200);
    expect(await status()).toBe("3 / 3");
  });

  test("print has every picture in order, even midway, and no controls", async () => {
    const { page, press, root } = await read(three("play=false zoom"));
    await press("Next step");
    await press("Zoom in");
    await page.emulateMedia({ media: "print" });
    expect(await root.locator("figure:visible").count()).toBe(3);
    expect(await root.locator("pre:visible").count()).toBe(3);
    expect(await root.getByRole("button").count()).toBe(0);
  });

  test("a double-click goes to the full size, and then doubles it", async () => {
    const { canvas, label } = await read(GRID);
    const full = Number(await canvas.locator("svg").getAttribute("width"));
    for (const width of [full, 2 * full]) {
      await (await label("c5")).dblclick();
      expect((await canvas.boundingBox()).width).toBeCloseTo(width, 0);
    }
  });

  test("two fingers pinch and pan, and one scrolls the page even when zoomed", async () => {
    const phone = { hasTouch: true, isMobile: true, viewport: { width: 400, height: 700 } };
    const { page, stage, canvas, scale } = await read(GRID, { device: phone });
    const device = await page.context().newCDPSession(page);
    const { x, y } = await centreOf(stage);
    /** `fingers` gives their places from the stage's centre, at a progress from 0 to 1. */
    const touch = async (fingers) => {
      for (let frame = 0; frame <= 5; frame++) {
        await device.send("Input.dispatchTouchEvent", {
          type: frame === 0 ? "touchStart" : "touchMove",
          touchPoints: fingers(frame / 5).map(([dx, dy], id) => ({ x: x + dx, y: y + dy, id })),
        });
      }
      await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };

    await touch((at) => [-1, 1].map((side) => [side * (40 + 80 * at), 0]));
    await poll(scale).toBeCloseTo(3, 1);
    await touch((at) => [-1, 1].map((side) => [side * 40, -60 * at]));
    await poll(() => centreOf(canvas)).toEqual(near({ x, y: y - 60 }));
    await touch((at) => [[100 * at, 0]]);
    await poll(() => centreOf(canvas)).toEqual(near({ x: x + 100, y: y - 60 }));
    expect(await page.evaluate(() => [scrollY, visualViewport.scale])).toEqual([0, 1]);
    await touch((at) => [[0, -100 * at]]);
    await poll(() => scrolled(page)).toBeGreaterThan(0);
  });
});
