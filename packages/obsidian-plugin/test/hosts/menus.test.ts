import { naturalSize } from "@dotpair/core/svg";
import { expect, test } from "vitest";
import { fence } from "../../../../test-support/folder.ts";
import { poll, startObsidian } from "./stage.ts";

test("the menu copies and saves a diagram as SVG and PNG, and overwrites nothing", async () => {
  const { page, open, read, bytes, notices } = await startObsidian({
    "A.md": fence('graph "In/out" { a [shape=box style=filled fillcolor=red label=""] }'),
    "In out.svg": "mine",
  });
  await open("A.md", "reading");
  const choose = async (name, notice) => {
    await page.locator("svg").click({ button: "right" });
    await page.getByRole("button", { name }).click();
    await poll(async () => (await notices()).at(-1)).toBe(notice);
  };

  await choose("Save as SVG", "Saved In out 1.svg.");
  await choose("Copy as SVG", "Copied the diagram as SVG.");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    await read("In out 1.svg"),
  );
  expect(await read("In out.svg")).toBe("mine");

  const size = naturalSize(await bytes("In out 1.svg"));
  await choose("Save as PNG", "Saved In out.png.");
  expect(naturalSize(await bytes("In out.png")).width).toBe(size.width);
  await choose("Copy as PNG", "Copied the diagram as PNG.");
  const pasted = await page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    const image = await createImageBitmap(await item.getType("image/png"));
    const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
    canvas.drawImage(image, 0, 0);
    return {
      width: image.width,
      middle: [...canvas.getImageData(image.width / 2, image.height / 2, 1, 1).data],
    };
  });
  expect(pasted.middle).toEqual([255, 0, 0, 255]);
  expect(pasted.width / size.width).toBeCloseTo(2, 1);

  await page.getByRole("button", { name: "Open, copy or save diagram" }).press("Enter");
  expect(await page.locator(".menu button").count()).toBe(5);
});

test("a diagram opens large, to pan and zoom, until a link or the plugin closes it", async () => {
  const row = Array.from({ length: 30 }, (_, index) => `n${index}`).join(" -> ");
  const { page, open, disable } = await startObsidian({
    "A.md": fence(`digraph { rankdir=LR; n15 [URL="[[B]]"]; ${row} }`, 'dot class="boxed wide"'),
    "B.md": "Other",
  });
  const openLarge = async () => {
    await page.locator("figure.boxed.wide svg").click({ button: "right" });
    await page.getByRole("button", { name: "Open large" }).click();
  };
  const picture = page.locator(".dotpair-stage svg");
  const link = picture.getByRole("link");

  await open("A.md", "reading");
  await openLarge();
  const stage = await page.locator(".dotpair-stage").boundingBox();
  const fitted = await picture.boundingBox();
  expect(stage.height).toBeGreaterThan(400);
  expect(fitted.width).toBeCloseTo(stage.width, -0.5);

  await page.keyboard.press("+");
  const full = await picture.evaluate((svg) => svg.clientWidth);
  expect((await picture.boundingBox()).width).toBeCloseTo(full, -0.5);
  await page.getByRole("button", { name: "Zoom in" }).click();
  const zoomed = await picture.boundingBox();
  expect(zoomed.width / full).toBeCloseTo(1.5);
  await link.hover();
  await page.mouse.down();
  const { x, y, width, height } = await link.boundingBox();
  await page.mouse.move(x + width / 2 + 100, y + height / 2, { steps: 3 });
  await page.mouse.up();
  expect((await picture.boundingBox()).x - zoomed.x).toBeCloseTo(100, -0.5);
  await page.mouse.wheel(0, -100);
  await poll(async () => (await picture.boundingBox()).width).toBeGreaterThan(zoomed.width);
  await page.getByRole("button", { name: "Reset zoom" }).click();
  expect(await picture.boundingBox()).toEqual(fitted);

  await link.click();
  await picture.waitFor({ state: "detached" });
  await openLarge();
  await picture.waitFor();
  await disable();
  expect(await picture.count()).toBe(0);
});

test("the settings take effect at once, and keep what another version stored", async () => {
  const { page, open, problems, cursorAfter } = await startObsidian(
    { "A.md": fence("graph { a [shape=bocks] }") },
    { data: { fromTheFuture: [1], autoPair: "damaged" } },
  );
  const set = (key, value) =>
    page.evaluate(
      (change) => stage.plugin.settingTabs__[0].setControlValue(...change),
      [key, value],
    );
  const rows = await page.evaluate(() => {
    const [tab] = stage.plugin.settingTabs__;
    tab.update();
    const keys = tab.settingItems.flatMap(({ control }) => control?.key ?? []);
    return {
      names: tab.settingItems.map(({ name }) => name),
      values: keys.map((key) => [key, tab.getControlValue(key)]),
    };
  });
  expect(rows.names).toContain("Pair automatically");
  expect(Object.fromEntries(rows.values)).toEqual({
    autoPair: false,
    previewWhileTyping: true,
    showWarnings: true,
  });

  await open("A.md", "live");
  await poll(problems).toEqual([expect.stringMatching(/^Warning at line 2: .*bocks/)]);
  await set("showWarnings", false);
  await poll(problems).toEqual([]);
  await cursorAfter("graph");
  await page.locator(".dotpair-preview").waitFor();
  await set("previewWhileTyping", false);
  await page.locator(".dotpair-preview").waitFor({ state: "detached" });
  expect(await page.evaluate(() => stage.plugin.loadData())).toEqual({
    fromTheFuture: [1],
    autoPair: false,
    previewWhileTyping: false,
    showWarnings: false,
  });

  await page.evaluate(async () => {
    await stage.plugin.saveData({});
    await stage.plugin.onExternalSettingsChange();
  });
  await poll(problems).toHaveLength(1);
});

test("the ids of the commands, which people's hotkeys are stored under, stay", async () => {
  const { page } = await startObsidian({});
  // A phone's toolbar shows a command by its icon.
  const withIcons = () =>
    [...stage.plugin.commands__].flatMap(([id, { icon }]) => (icon ? id : []));
  expect(await page.evaluate(withIcons)).toEqual([
    "pair-note",
    "unpair-note",
    "pair-vault",
    "remove-unused",
    "insert-diagram",
  ]);
});
