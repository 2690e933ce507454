import { describe, expect, onTestFinished, test } from "vitest";
import { fence } from "../../../../../test-support/folder.ts";
import { BROKEN } from "./cases.ts";
import { expectFrench, ORIGINAL_DOT, TRANSLATED } from "./figures.ts";
import { DOCUSAURUS } from "./hosts.ts";
import { figuresOn } from "./reader.ts";
import * as suite from "./suite.ts";
import { testViewer } from "./viewer.ts";

/** The fault was a race, so `BLOG_BUILDS=10` repeats the build. */
const BLOG_BUILDS = Array.from({ length: Number(process.env.BLOG_BUILDS ?? 1) }, (_, n) => n + 1);

function testTruncatedPost(it) {
  test.each(BLOG_BUILDS)("a broken fence below a post's summary fails cold build %d", async () => {
    const { site } = it;
    for (const generated of [".docusaurus", "node_modules/.cache"]) site.remove(generated);
    const post = (day) => `blog/2025-01-${day}-post.mdx`;
    const summary = `${fence()}\n{/* truncate */}\n\n`;
    for (let day = 10; day < 22; day++) {
      site.write(post(day), day === 15 ? BROKEN.replace("Text.", summary) : summary);
      onTestFinished(() => site.remove(post(day)));
    }
    const { status, output } = await site.buildOnce("--no-minify");
    expect(status, output).toBe(1);
    expect(output.match(/blog\S*:\d+:\d+: error/g)).toEqual([`${post(15)}:16:8: error`]);
  });
}

describe("Docusaurus on Rspack", () => {
  // Here .md is CommonMark; on webpack it is MDX, as by default.
  const it = suite.useSite(DOCUSAURUS, (site) => {
    site.edit(DOCUSAURUS.config, "presets:", 'markdown: { format: "detect" }, presets:');
    // Its cascade layers change which styles win.
    site.edit(
      DOCUSAURUS.config,
      /v4: \{.*?\}/,
      "v4: { removeLegacyPostBuildHeadAttribute: true, useCssCascadeLayers: true }",
    );
  });
  suite.testColdBuild(it);
  testViewer(it);
  suite.testCachedBuild(it);
  suite.testChanges(it, [suite.FILE_CHANGES]);
  suite.testUpgrade(it);
  suite.testErrors(it);
  suite.testDevServer(it);
  testTruncatedPost(it);

  test("a translated page has its language, and the files of its original", async () => {
    const { site } = it;
    site.edit(
      DOCUSAURUS.config,
      "presets:",
      'i18n: { defaultLocale: "en", locales: ["en", "fr"] }, presets:',
    );
    site.write(it.note("guide/translated.md"), "Original");
    site.write(it.note("guide/original.dot"), ORIGINAL_DOT);
    site.write("i18n/fr/docusaurus-plugin-content-docs/current/guide/translated.md", TRANSLATED);
    const { status, output } = await site.buildOnce("--locale", "fr", "--no-minify");
    expect(status, output).toBe(0);
    await expectFrench(it.open("guide/translated/"));
  });

  // This is what a renamed "processors" option would do: the loader uses processors without us.
  suite.testLostTransform(it, (site) => {
    const lose = `({ options }) => options.module.rules.flatMap((rule) => rule.use ?? [])
      .forEach((use) => use.options?.beforeDefaultRemarkPlugins?.pop())`;
    const plugin = `() => ({ name: "lose", configureWebpack: () => ({ plugins: [{ apply: ${lose} }] }) })`;
    site.edit(DOCUSAURUS.config, /(plugins: .*)\],\n/, `$1, ${plugin}],\n`);
  });

  test("refuses the plain plugin under remarkPlugins", async () => {
    const { site } = it;
    site.edit(DOCUSAURUS.config, /^/, 'import plain from "@dotpair/remark-graphviz";\n');
    site.edit(DOCUSAURUS.config, / {2}plugins:.*\n/, "");
    site.edit(DOCUSAURUS.config, "routeBasePath:", "remarkPlugins: [plain], routeBasePath:");
    const { status, output } = await site.build();
    expect(status).toBe(1);
    expect(output).toContain('runs too late under "remarkPlugins"');
  });
});

describe("Docusaurus on webpack", () => {
  const it = suite.useSite(DOCUSAURUS, (site) => {
    site.edit(DOCUSAURUS.config, /future:.*/, "");
    site.write("shared.md", fence("graph { a }", "dot alt=imported"));
    site.write("src/pages/imports.mdx", 'import Shared from "@site/shared.md";\n\n<Shared />\n');
  });
  suite.testColdBuild(it);

  test("Markdown from outside the content folders is drawn too", async () => {
    expect(await figuresOn(await it.open("imports/"))).toHaveProperty("imported");
  });

  suite.testCachedBuild(it);
  suite.testChanges(it, [suite.FILE_CHANGES]);
  testTruncatedPost(it);
});
