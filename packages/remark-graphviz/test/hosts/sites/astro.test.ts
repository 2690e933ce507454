import { describe, expect, onTestFinished, test, vi } from "vitest";
import { poll } from "../viewing.ts";
import { ASTRO } from "./hosts.ts";
import { figuresOn, looksDark } from "./reader.ts";
import { LOST_SAVE } from "./scratch.ts";
import * as suite from "./suite.ts";
import { testViewer } from "./viewer.ts";

// The notes are rendered once a save has begun, and that save lasts until Astro is done with them.
const OVERLAPPING_SAVES = `
import disk from "node:fs/promises";
const [{ rename }, { write }] = [disk, process.stdout];
const synced = new Promise((resolve) => {
  process.stdout.write = (text, ...rest) => {
    if (String(text).includes("Synced content")) resolve();
    return write.call(process.stdout, text, ...rest);
  };
});
const saving = new Promise((resolve) => {
  disk.rename = async (from, to) => {
    if (String(to).endsWith("data-store.json")) await (resolve(), synced);
    return rename(from, to);
  };
});
const late = () => (_, file) => (/notes.*md$/.test(file.path) ? saving : undefined);
`;

describe("Astro 5", () => {
  const it = suite.useSite(ASTRO);
  suite.testColdBuild(it);
  testViewer(it);

  test("on a page that names no scheme, pictures stay light under a dark system", async () => {
    const page = await it.open("", { colorScheme: "dark" });
    const pictures = await page.locator(".dotpair-picture > *").all();
    const looks = async (scheme) => {
      await page.addStyleTag({ content: `:root { color-scheme: ${scheme} }` });
      await figuresOn(page);
      return [await looksDark(pictures[0]), await looksDark(pictures[1])];
    };
    expect(await looks("normal")).toEqual([false, false]);
    expect(await looks("light dark")).toEqual([true, true]);
  });

  test("an image that does not get the page's scheme is given its own background", async () => {
    const page = await it.open("");
    const image = page.locator(".dotpair-picture[data-bare] > img").first();
    await figuresOn(page);
    for (const [ofPage, ofImage] of [
      ["dark", "light"],
      ["light", "dark"],
    ]) {
      const content = `:root { color-scheme: ${ofPage} } img { color-scheme: ${ofImage} !important }`;
      await page.addStyleTag({ content });
      await poll(() => looksDark(image)).toBe(ofImage === "dark");
    }
  });

  suite.testCachedBuild(it);
  // Any one change drops Astro's whole cache and would hide the others, so each has its build.
  suite.testChanges(it, [...suite.FILE_CHANGES.map((name) => [name]), ["changed options"]]);
  suite.testUpgrade(it);
  suite.testErrors(it);
  suite.testDevServer(it);

  describe("when it loses notes from its cache", () => {
    const overlapSaves = () => {
      const config = it.site.read(ASTRO.config);
      it.site.edit(ASTRO.config, "shikiConfig:", "remarkPlugins: [late], shikiConfig:");
      it.site.edit(ASTRO.config, /^/, OVERLAPPING_SAVES);
      onTestFinished(() => it.site.write(ASTRO.config, config));
    };

    test("the dev server gets them back", async () => {
      overlapSaves();
      const server = await it.site.dev();
      const page = async () => (await fetch(`${server.url}cases/`)).text();
      await vi.waitFor(async () => expect(await page()).toContain("<figure"), suite.PATIENT);
      expect(server.output).toMatch(/Synced content.*Syncing content/s);
    });

    test("the build fails", async () => {
      overlapSaves();
      const { status, output } = await it.site.buildOnce();
      expect(status, output).toBe(1);
      expect(output).toContain(`.md:1:1: error: ${LOST_SAVE}`);
    });
  });

  suite.testLostTransform(it, (site) => {
    const drop = "({ config }) => void config.markdown.remarkPlugins.shift()";
    site.edit(
      ASTRO.config,
      "mdx()",
      `{ name: "drop", hooks: { "astro:config:setup": ${drop} } }, mdx()`,
    );
  });

  test("says so when mdx() drops the site's plugins", async () => {
    it.site.edit(ASTRO.config, "mdx()", "mdx({ remarkPlugins: [] })");
    for (const name of ["cases-mdx.mdx", "figures.mdx"]) it.site.remove(it.note(name));
    it.site.write(it.note("parser.mdx"), "---\ntitle: T\n---\n\n```dot\ngraph { a }\n```\n");
    expect(await it.build()).toContain("src/notes/parser.mdx:5:1: warning: not drawn");
  });
});
