// How figures look and behave among a host's own parts. These tests share the site's cold build.

import { expect, test } from "vitest";
import { fence } from "../../../../../test-support/folder.ts";
import { poll, violationsOn } from "../viewing.ts";
import { icon, WIDE } from "./cases.ts";
import { READING } from "./reading.ts";
import { colorAt, figuresOn } from "./reader.ts";

const LONG = `digraph {\n${"  a -> b [style=invis]\n".repeat(200)}}`;
const SHADED = 'digraph { a [URL="#a" label="" shape=box style=filled fillcolor="red:blue"] }';

const TINT = "{ background: 'rgb(40, 110, 120)' }";

const note = (host) => `---
title: Figures
---

${host.vue ? "" : 'import Partial from "../partial.mdx";'}
${host.tabs ?? ""}

<div id="tinted" ${host.vue ? `:style="${TINT}"` : `style={${TINT}}`}>

${fence("graph { Aardvark }", "dot alt=image source=hide")}
${fence("graph { Buffalo }", "dot alt=inline inline=always source=collapse")}
</div>

${fence('graph { Cheetah [tooltip="It is fast"] }', "dot alt=tip")}
${fence("graph { Dingo }", "dot alt=png format=png")}
${fence(`//| caption: Marked\ndigraph {\n  above\n  marked\n  underneath\n}`, `dot alt=marks ${host.marks?.meta ?? ""}`)}
${fence("graph { a }", 'dot title="flow.dot" zoom')}
${fence("//| caption: Unmarked\ngraph { a }", "dot alt=unmarked {1}")}
| Some words in a cell | Picture |
| - | - |
| Some more words | ![cell](/img/wide.gv) |

${fence(LONG, "dot alt=long")}
${fence(WIDE, "dot alt=wide caption=Wide")}
${fence("graph { a }", "dot step play=false alt=short")}${fence("graph {\n  a\n  b\n  c\n}", "dot step alt=longer")}
![static](/img/static.gv)

![aliased](${host.alias}aliased.gv)

${fence('graph { a [image="/img/static.svg"] }', "dot alt=icon")}
<details id="outer" open>
<summary>Outer</summary>

${fence("graph { a }", "dot alt=nested source=collapse")}
</details>

${host.tabs ? "<Tabs>" : ""}
${["One", "Two"].map((tab) => (host.tabs ? `<TabItem value="${tab}" label="${tab}"><Partial /></TabItem>` : "")).join("\n")}
${host.tabs ? "</Tabs>" : ""}
`;

export function writeFigures({ site, host, note: inNotes }) {
  site.write("src/partial.mdx", fence(SHADED, "dot alt=shaded source=hide"));
  const toSource = `${"../".repeat(host.notes.split("/").length)}src/`;
  site.write(inNotes("figures.mdx"), note(host).replace("../", toSource));
  site.write(`${host.statics}/img/static.gv`, "graph { served }");
  site.write(`${host.statics}/img/static.svg`, icon("teal"));
  site.write(`${host.statics}/img/wide.gv`, WIDE);
  site.write("src/aliased.gv", "graph { aliased }");
  site.write("tsconfig.json", '{ "compilerOptions": { "paths": { "~/*": ["./src/*"] } } }');
  site.write(inNotes("reading.md"), READING);
  const french = fence("graph { a -- b }", "dot source=collapse zoom");
  site.write(inNotes("french.md"), `---\ntitle: Page\nlang: fr\n---\n\n${french}`);
}

export function testFigures(it) {
  const { host } = it;
  const open = (options) => it.open("figures/", options);
  const picture = (page, alt) =>
    page.locator(`.dotpair-picture > :is([alt="${alt}"], [aria-label="${alt}"])`);
  const block = (page, alt) => page.locator(".dotpair", { has: picture(page, alt) });

  test("the page shows through a picture, in light and dark, and axe finds nothing", async () => {
    const page = await open();
    for (const scheme of ["light", "dark"]) {
      if (scheme === "dark") await host.turnDark(page);
      for (const alt of ["image", "inline"]) {
        await poll(() => colorAt(picture(page, alt), 8, 2), alt).toEqual([40, 110, 120]);
      }
    }
    await page.locator("#tinted").evaluate((tinted) => tinted.removeAttribute("style"));
    await page.locator(".dotpair-viewer").first().waitFor();
    await block(page, "wide").getByLabel("Full size").check();
    expect(await violationsOn(page)).toEqual([]);
    expect(page.errors).toEqual([]);
  });

  test("files are found as the host finds an image, and a tooltip shows", async () => {
    const page = await open();
    const shown = async (alt) => (await figuresOn(page, picture(page, alt)))[alt].content;
    expect(await shown("static")).toContain(">served<");
    expect(await shown("aliased")).toContain(">aliased<");
    expect(await shown("icon")).toContain(btoa(icon("teal")));
    const tip = picture(page, "tip");
    await tip.hover({ position: { x: 15, y: 23 } });
    expect(await tip.locator(":hover > title").last().textContent()).toBe("It is fast");
  });

  test("a source is bounded, keeps its marks and its one title, and unfolds alone", async () => {
    const page = await open();
    const scrolling = block(page, "long").locator(".dotpair-scroll");
    expect((await block(page, "long").boundingBox()).height).toBeLessThan(500);
    await scrolling.press("End");
    await poll(() => scrolling.evaluate((box) => box.scrollTop)).toBeGreaterThan(3000);

    if (host.marks)
      expect(await page.locator(host.marks.lines).allInnerTexts()).toEqual([
        expect.stringContaining("marked"),
      ]);
    await page.locator(".dotpair-viewer").first().waitFor();
    expect(await page.getByText("flow.dot").filter({ visible: true }).count()).toBe(
      host.titles ? 1 : 0,
    );

    await block(page, "nested").getByText("DOT source").click();
    await block(page, "nested").locator("pre").waitFor();
    expect(await page.locator("#outer").getAttribute("data-collapsed")).not.toBe("true");
  });

  test("the shorter source of two steps leaves no gap", async () => {
    const page = await open();
    const steps = page.locator("[data-dotpair]", {
      has: page.getByRole("button", { name: "Play" }),
    });
    const [frame, code] = [
      await steps.boundingBox(),
      await steps.locator("pre:visible").boundingBox(),
    ];
    expect(frame.y + frame.height - code.y - code.height).toBeLessThan(2);
  });

  test("only a shrunken picture can be opened at full size, with no JavaScript", async () => {
    const page = await open({ javaScriptEnabled: false });
    const [wide, toggle] = [
      picture(page, "wide"),
      block(page, "wide").getByRole("checkbox", { name: "Full size" }),
    ];
    const width = async () => (await wide.boundingBox()).width;
    expect(await width()).toBeLessThan(1000);
    expect((await picture(page, "cell").boundingBox()).width).toBeLessThan(400);
    const fitting = block(page, "marks").getByLabel("Full size");
    expect(await fitting.isVisible()).toBe(false);
    await toggle.check();
    expect(await width()).toBeGreaterThan(2500);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(1280);
    await toggle.press("ArrowRight");
    await poll(() =>
      block(page, "wide")
        .locator("> figure")
        .evaluate((it) => it.scrollLeft),
    ).toBeGreaterThan(0);
    await page.setViewportSize({ width: 260, height: 600 });
    await fitting.waitFor();
  });

  if (host.tabs)
    test("a partial in two tabs has its gradient and its own ids in both", async () => {
      const page = await open();
      const ids = () => page.locator("[id]").evaluateAll((all) => all.map(({ id }) => id));
      await poll(async () => (await ids()).length - new Set(await ids()).size).toBe(0);
      for (const name of ["Two", "One"]) {
        await page.getByRole("tab", { name }).click();
        const shape = picture(page, "shaded").locator("a:visible");
        const [red, green] = await colorAt(shape, 10, 10);
        expect([red > 150, green < 60], name).toEqual([true, true]);
      }
    });

  test("a note that says that it is French gets French words", () =>
    expectFrench(it.open("french/")));
}

export async function expectFrench(opening) {
  const page = await opening;
  await page.getByRole("button", { name: "Plein écran" }).waitFor();
  expect(await page.locator(".dotpair summary").textContent()).toBe("Source DOT");
  expect(Object.keys(await figuresOn(page))).toEqual(["Diagramme (a, b)"]);
}

/** A translation that names a file which only its original has beside it. */
export const TRANSLATED = `---\ntitle: Page\n---\n\n${fence("", "dot file=original.dot source=collapse zoom")}`;
export const ORIGINAL_DOT = "graph { a -- b }";
