import { describe, expect, test, vi } from "vitest";
import { expectFrench, ORIGINAL_DOT, TRANSLATED } from "./figures.ts";
import { STARLIGHT } from "./hosts.ts";
import { testAstroPolicy } from "./reading.ts";
import * as suite from "./suite.ts";
import { testViewer } from "./viewer.ts";

describe("Starlight on Astro 7, with Sätteri", () => {
  const it = suite.useSite(STARLIGHT, (site) => {
    const locales = { root: { label: "English", lang: "en" }, fr: { label: "Français" } };
    site.edit(STARLIGHT.config, "title:", `locales: ${JSON.stringify(locales)}, title:`);
    site.write(`${STARLIGHT.notes}/fr/translated.md`, TRANSLATED);
    site.write(`${STARLIGHT.notes}/original.dot`, ORIGINAL_DOT);
  });
  suite.testColdBuild(it);

  test("a translated page has its language, and the files of its original", () =>
    expectFrench(it.open("fr/translated/")));

  test("the search finds labels, however the figure is shown, and no DOT", async () => {
    const page = await it.open("");
    const pagesWith = (words) =>
      page.evaluate(`import("${STARLIGHT.base}pagefind/pagefind.js")
        .then((pagefind) => pagefind.search(${JSON.stringify(words)}))
        .then(({ results }) => results.length)`);
    for (const label of ["Aardvark", "Buffalo", "Cheetah", "Dingo", "aliased"]) {
      expect(await pagesWith(label), label).toBe(1);
    }
    for (const syntax of ['"rankdir"', '"invis"', '"DOT source"', '"Full size"']) {
      expect(await pagesWith(syntax), syntax).toBe(0);
    }
  });

  testViewer(it);
  suite.testCachedBuild(it);
  suite.testChanges(it, [suite.FILE_CHANGES]);
  testAstroPolicy(it, suite.testErrors);
  suite.testDevServer(it);

  test("the dev server sees edits in a sub-folder, also when it starts with a cache", async () => {
    for (const word of ["Premier", "Second"]) {
      const server = await it.site.dev();
      const page = async () => (await fetch(`${server.url}fr/translated/`)).text();
      await vi.waitFor(async () => expect(await page()).toContain("<figure"), suite.PATIENT);
      it.site.write(it.note("fr/translated.md"), `${TRANSLATED}\n${word}Texte\n`);
      await vi.waitFor(async () => expect(await page()).toContain(`${word}Texte`), suite.PATIENT);
      await server.stop();
    }
  });

  suite.testLostTransform(it, (site) => {
    const drop = "({ config }) => void config.markdown.processor.options.mdastPlugins.shift()";
    const integration = `{ name: "drop", hooks: { "astro:config:setup": ${drop} } }`;
    site.edit(STARLIGHT.config, /dotpair\(.*\),/, `$& ${integration},`);
  });
});

describe("Starlight on Astro 7, with remark", () => {
  const it = suite.useSite(STARLIGHT, (site) => {
    site.edit(STARLIGHT.config, /^/, 'import { unified } from "@astrojs/markdown-remark";\n');
    site.edit(STARLIGHT.config, "base:", "markdown: { processor: unified() }, base:");
  });
  suite.testColdBuild(it);
  suite.testChanges(it, [["a changed file="]]);
});
