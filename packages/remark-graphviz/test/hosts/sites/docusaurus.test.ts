import { describe, expect, test } from "vitest";
import { fence } from "../../../../../test-support/folder.ts";
import { DOCUSAURUS } from "./hosts.ts";
import { figuresOn } from "./reader.ts";
import * as suite from "./suite.ts";
import { testViewer } from "./viewer.ts";

describe("Docusaurus on Rspack", () => {
  // Here .md is CommonMark; on webpack it is MDX, as by default.
  const it = suite.useSite(DOCUSAURUS, (site) => {
    site.edit(DOCUSAURUS.config, "presets:", 'markdown: { format: "detect" }, presets:');
  });
  suite.testColdBuild(it);
  testViewer(it);
  suite.testCachedBuild(it);
  suite.testChanges(it, [suite.FILE_CHANGES]);
  suite.testUpgrade(it);
  suite.testErrors(it);
  suite.testDevServer(it);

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
});
