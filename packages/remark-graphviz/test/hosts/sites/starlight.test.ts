import { describe, expect, test, vi } from "vitest";
import { expectFrench, ORIGINAL_DOT, TRANSLATED } from "./figures.ts";
import { STARLIGHT } from "./hosts.ts";
import { testAstroPolicy } from "./reading.ts";
import * as suite from "./suite.ts";
import { testViewer } from "./viewer.ts";

function addIntegration(site, hooks) {
  site.edit(STARLIGHT.config, /dotpair\(.*\),/, `$& { name: "other", hooks: { ${hooks} } },`);
}

function dropPlugin(site, list) {
  const drop = `({ config }) => void config.markdown.processor.options.${list}.shift()`;
  addIntegration(site, `"astro:config:setup": ${drop}`);
}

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

  suite.testLostTransform(it, (site) => dropPlugin(site, "mdastPlugins"));
});

describe("Starlight on Astro 7, with remark and a content store in chunks", () => {
  const it = suite.useSite(STARLIGHT, (site) => {
    site.edit(STARLIGHT.config, /^/, 'import { unified } from "@astrojs/markdown-remark";\n');
    site.edit(STARLIGHT.config, "base:", "markdown: { processor: unified() }, base:");
    const storage = 'collectionStorage: { type: "chunked", chunkSize: 20_000 }';
    site.edit(STARLIGHT.config, "base:", `experimental: { ${storage} }, base:`);
  });
  suite.testColdBuild(it);
  suite.testChanges(it, [["a changed file="]]);
  suite.testLostTransform(it, (site) => dropPlugin(site, "remarkPlugins"));

  test("says so when it cannot see whether the host ran our transform", async () => {
    dropPlugin(it.site, "remarkPlugins");
    it.site.edit(STARLIGHT.config, "experimental: {", "$& collectionStorageDrivers: true,");
    const { output } = await it.site.build();
    expect(output).toContain("[dotpair] cannot read Astro's content store");
  });
});
