// What must hold on every host. Builds are slow, so the tests of one site run in order and share them.

import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { launchChromium } from "../../../../../test-support/browser.ts";
import { fence } from "../../../../../test-support/folder.ts";
import { AWKWARD, BROKEN, CASES, icon, WARNING } from "./cases.ts";
import { testFigures, writeFigures } from "./figures.ts";
import { figuresOn, looksDark, openPage, serve } from "./reader.ts";
import { Scratch } from "./scratch.ts";
import { testViewerInMdx } from "./viewer.ts";

const CASE_PAGES = ["cases/", "cases-mdx/"];

/** Copies an example, adds the cases, and serves what is built of it. */
export function useSite(host, prepare = () => {}) {
  const it = {
    host,
    note: (name) => `${host.notes}/${host.vue ? name.replace(/\.mdx$/, ".md") : name}`,
    open: (path, options) => openPage(it.browser, it.server.url + path, options),
    /** The figures of each page in turn. One tab serves all, since a new one is slow. */
    async *read(paths) {
      const page = await openPage(it.browser);
      for (const path of paths) {
        await page.goto(it.server.url + path);
        yield await figuresOn(page);
        expect(page.errors, path).toEqual([]);
      }
    },
    async build() {
      const { status, output } = await it.site.build();
      expect(status, output).toBe(0);
      return output;
    },
  };
  beforeAll(async () => {
    it.site = new Scratch(host);
    for (const [name, content] of Object.entries(CASES)) it.site.write(it.note(name), content);
    writeFigures(it);
    prepare(it.site);
    it.server = await serve(it.site.at(host.output), host.base);
    it.browser = await launchChromium();
  });
  afterAll(async () => {
    await it.browser?.close();
    it.server?.close();
    it.site?.remove();
  });
  return it;
}

async function expectEveryPictureToLoad(it) {
  for await (const figures of it.read([...it.host.pages, ...CASE_PAGES])) {
    expect(figures).not.toEqual({});
    expect(Object.values(figures).filter(({ sized }) => !sized)).toEqual([]);
  }
}

export function testColdBuild(it) {
  const { host } = it;

  test("a cold build leaves the sources alone, and warns once, at the true line", async () => {
    const before = it.site.sources();
    const output = await it.build();
    expect(it.site.sources()).toEqual(before);
    expect(output.match(WARNING), output).toHaveLength(1);
    expect(output.match(/: (warning|error): /g), output).toHaveLength(1);
    expect(output).toMatch(/\[dotpair\] \S+: warning: /);
    expect(output).not.toMatch(/language|cannot tell/i);
  });

  test("every picture loads, with its size and a clean console", () =>
    expectEveryPictureToLoad(it));

  test.each(CASE_PAGES)("%s shows each kind of diagram", async (path) => {
    const page = await it.open(path);
    const figures = await figuresOn(page);
    expect(figures).toMatchObject({
      [AWKWARD]: { tag: "img", caption: AWKWARD, source: "digraph { awkward -> other }" },
      hidden: { width: 200, sourceTag: undefined },
      tall: { height: 90, sourceTag: "details" },
      png: { width: expect.closeTo(figures.pdf.width, -1) },
      pdf: { content: expect.stringContaining("<svg") },
      linked: { tag: "svg", sourceTag: "div" },
      never: { tag: "img" },
      paired: { content: expect.stringContaining(">paired<") },
      included: { source: "digraph { first -> other }" },
      image: { caption: "From a file", content: figures.included.content, sourceTag: undefined },
      small: { content: figures.included.content },
      listed: { tag: "img" },
    });
    expect(Object.keys(figures)).toHaveLength(15);
    expect(await page.locator("main img").count()).toBe(13);
    expect(await page.locator("p:has(.dotpair-picture)").innerText()).toMatch(/with\s+in it/);
    expect(await page.locator("li > .dotpair > figure").count()).toBe(1);
    expect(await page.locator("pre", { hasText: "plain -> other" }).count()).toBe(1);

    const linked = page.locator("svg[aria-label=linked]");
    expect(await linked.locator("text").allTextContents()).toEqual(["a", '"q" -- :smile: {x} <y>']);
    expect(await linked.locator("a").getAttribute("href")).toBe("https://example.com/?a=1&b=2");
    expect(await linked.locator("image").getAttribute("href")).toMatch(/^data:image\/svg/);
    const [, gradient] = /#(.*)\)/.exec(await linked.locator("[fill^=url]").getAttribute("fill"));
    expect(await linked.locator(`linearGradient[id="${gradient}"] stop`).count()).toBe(2);
    const ids = await page.locator("[id]").evaluateAll((all) => all.map(({ id }) => id));
    expect(new Set(ids).size).toBe(ids.length);

    const colors = await page
      .locator("div.dotpair-source pre", { hasText: "bl" })
      .first()
      .locator("span")
      .evaluateAll((spans) => spans.map((span) => getComputedStyle(span).color));
    expect(new Set(colors).size, "the source is highlighted").toBeGreaterThan(2);
  });

  test("a wide graph stays inside a phone's screen, in proportion", async () => {
    const page = await it.open("cases/", { viewport: { width: 375, height: 700 } });
    const { wide } = await figuresOn(page);
    expect(wide.width).toBeGreaterThan(300);
    expect(wide.height).toBeLessThan(20);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  });

  test("images and inline pictures follow the site's switch", async () => {
    const page = await it.open("");
    const pictures = ["img", "svg"].map((tag) => page.locator(`.dotpair-picture > ${tag}`));
    await figuresOn(page);
    for (const picture of pictures) expect(await looksDark(picture)).toBe(false);
    await host.turnDark(page);
    for (const picture of pictures) await expect.poll(() => looksDark(picture), PATIENT).toBe(true);
  });

  test.each([true, false])("links lead on and the source unfolds; scripts: %s", async (scripts) => {
    const page = await openPage(it.browser, undefined, { javaScriptEnabled: scripts });
    for (const [name, path] of Object.entries(host.links)) {
      await page.goto(it.server.url);
      const source = page.locator("details.dotpair-source pre");
      expect(await source.isVisible()).toBe(false);
      await page.getByText("DOT source").click();
      await source.waitFor({ state: "visible" });
      await page.locator(".dotpair-picture a", { hasText: name }).click();
      await page.waitForURL(it.server.url + path);
      await page.locator("h1", { hasText: new RegExp(name, "i") }).waitFor();
      expect(page.errors).toEqual([]);
    }
  });

  testViewerInMdx(it);
  testFigures(it);
}

export function testCachedBuild(it) {
  test("a cached build draws nothing, warns again, and gives working pages", async () => {
    const pictures = it.site.pictures();
    const output = await it.build();
    expect(it.site.pictures()).toEqual(pictures);
    expect(output.match(WARNING), output).toHaveLength(1);
    expect(output, "the host keeps its cache").not.toContain("Clearing content store");
    await expectEveryPictureToLoad(it);
  });
}

/** Changes that leave every note as it is, and how the pages show each. */
const CHANGES = {
  "a changed file=": {
    make: ({ site, note }) => site.edit(note("included.dot"), "first", "second"),
    check({ included, image }) {
      expect(included.source).toContain("second");
      expect(image.content).toContain(">second<");
    },
  },
  "a changed icon": {
    make: ({ site, note }) => site.write(note("icon.svg"), icon("green")),
    check: ({ linked }) => expect(linked.content).toContain(btoa(icon("green"))),
  },
  "deleted pictures": {
    make: ({ site }) => Object.keys(site.pictures()).forEach((file) => site.remove(file)),
    check: ({ hidden }) => expect(hidden.content).toContain(">hidden<"),
  },
  "a new config file": {
    make: ({ site }) => site.write("dotpair.config.json", '{ "source": "collapse" }'),
    check: ({ wide }) => expect(wide.sourceTag).toBe("details"),
  },
  "changed options": {
    make: ({ site }) =>
      (site.options = { inline: "always", languages: ["dot", "graphviz", "txt"] }),
    async check({ hidden }, it) {
      expect(hidden.tag).toBe("svg");
      expect(await figuresOn(await it.open("other/"))).toHaveProperty("late");
    },
  },
};

export const FILE_CHANGES = Object.keys(CHANGES).slice(0, -1);

/** Each group of changes takes one build. */
export function testChanges(it, groups) {
  test.each(groups.map((names) => [names.join(", "), names]))(
    "right after %s",
    async (_, names) => {
      // These large pages have been read by now, and would slow every later build.
      for (const page of it.host.hasPolicyTest ? ["figures.mdx"] : ["figures.mdx", "reading.md"])
        it.site.remove(it.note(page));
      for (const name of names) CHANGES[name].make(it);
      await it.build();
      for await (const figures of it.read(CASE_PAGES)) {
        for (const name of names) await CHANGES[name].check(figures, it);
      }
    },
  );
}

export function testUpgrade(it) {
  test("a picture that an older version drew is not served", async () => {
    const { site } = it;
    for (const file of Object.keys(site.pictures()).filter((name) => name.endsWith(".svg"))) {
      const older = site.read(file).replace(/<!-- Dotpair seal.*\n/, "");
      site.write(file, older.replace(">hidden</text>", ">older</text>"));
    }
    site.remove(`${site.host.cache}/.drawn-by`);
    await it.build();
    for await (const { hidden } of it.read(CASE_PAGES))
      expect(hidden.content).toContain(">hidden</text>");
  });
}

export function testErrors(it) {
  const place = (name) => `${it.note(name)}:10:8: error: `;
  const names = ["broken.md", "broken-mdx.mdx"];

  test("a broken fence fails the build at its true line, and the next build too", async () => {
    for (const name of names) it.site.write(it.note(name), BROKEN);
    for (const round of ["first", "second"]) {
      const { status, output } = await it.site.build();
      expect(status, `${round} build\n${output}`).toBe(1);
      for (const name of names) expect(output).toContain(place(name));
    }
  });

  // One build serves both: the page without a diagram is cached, and only the options changed.
  test('changed options count, and with onError "warn" the error shows above its code', async () => {
    CHANGES["changed options"].make(it);
    it.site.options.onError = "warn";
    const output = await it.build();
    await CHANGES["changed options"].check(await figuresOn(await it.open("cases/")), it);
    for (const name of names) {
      expect(output.split(place(name))).toHaveLength(2);
      const page = await it.open(name.replace(/\.mdx?$/, "/"));
      expect(await page.locator(".dotpair-error").innerText()).toContain(place(name));
      expect(await page.locator(".dotpair pre").innerText()).toContain("a -> -> b");
      it.site.remove(it.note(name));
    }
  });
}

export const PATIENT = { timeout: 90_000, interval: 250 };
export const EDIT_AGAIN_MS = 5000;

export function testDevServer(it) {
  test("the dev server shows edits and errors, reloads its page, and lives on", async () => {
    const { site, note } = it;
    site.options = {};
    site.write(note("included.dot"), "digraph { before }");
    const server = await site.dev();
    const page = await openPage(it.browser);
    // The server's own reload would cut into our navigation, and leave Playwright waiting.
    await page.routeWebSocket(/./, () => {});
    const eventually = (path, check) =>
      vi
        .waitFor(async () => {
          await page.goto(server.url + path);
          await page.locator(".dotpair").first().waitFor({ timeout: 20_000 });
          await check(await figuresOn(page));
        }, PATIENT)
        .catch((error) => {
          throw new Error(`${error.message}\n${server.output}`);
        });
    const shows = (path, alt, word) =>
      eventually(path, (figures) => expect(figures[alt].content).toContain(`>${word}<`));

    for (const path of CASE_PAGES) await shows(path, "included", "before");
    site.write(note("included.dot"), "digraph { after }");
    for (const path of CASE_PAGES) await shows(path, "included", "after");

    site.edit(note("cases.md"), "hidden -> other", "hidden -> -> other");
    await eventually("cases/", async () => {
      const errors = await page.locator(".dotpair-error").allInnerTexts();
      expect(errors).toEqual([expect.stringContaining("cases.md:21:")]);
    });
    expect(server.output).toMatch(/cases\.md:21:\d+: error/);

    site.edit(note("cases.md"), "hidden -> -> other", "mended -> other");
    await shows("cases/", "hidden", "mended");
    await eventually("viewer-mdx/", () => page.locator(".dotpair-viewer").waitFor());

    // This page is opened once, and from then on only the server reloads it.
    const live = await openPage(it.browser, `${server.url}cases/`);
    const labelled = (word, timeout) =>
      live
        .locator(".dotpair p[hidden]", { hasText: word })
        .first()
        .waitFor({ state: "attached", timeout });
    await vi.waitFor(async () => {
      // An edit that is made before the page has connected is not announced to it.
      site.edit(note("cases.md"), /\w+(?= -> other \}\n```\n\n```neato)/, `typed${Date.now()}`);
      await labelled("typed", EDIT_AGAIN_MS);
    }, PATIENT);
    site.write(note("included.dot"), "digraph { saved }");
    await labelled("saved", PATIENT.timeout);
    expect(server.child.exitCode).toBe(null);
  });
}

/** `lose` changes the site so that the host no longer runs our transform, as a new version might. */
export function testLostTransform(it, lose) {
  test("the build fails if the host no longer runs our transform", async () => {
    const config = it.site.read(it.host.config);
    onTestFinished(() => it.site.write(it.host.config, config));
    it.site.options = {};
    it.site.write(
      it.note("only-code.md"),
      `---\ntitle: T\n---\n\n${fence(undefined, "dot render=false")}`,
    );
    lose(it.site);
    const { status, output } = await it.site.build();
    expect(status, output).toBe(1);
    expect(output).toContain(`${it.note("french.md")}:6:1: error: not drawn, since`);
    expect(output).not.toContain("only-code.md");
  });
}
