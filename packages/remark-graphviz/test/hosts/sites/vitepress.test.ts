import { describe, expect, onTestFinished, test, vi } from "vitest";
import { dotpair } from "../../../../../test-support/command.ts";
import { fence } from "../../../../../test-support/folder.ts";
import { poll } from "../viewing.ts";
import { BROKEN } from "./cases.ts";
import { expectFrench, ORIGINAL_DOT, TRANSLATED } from "./figures.ts";
import { VITEPRESS, VITEPRESS_2 } from "./hosts.ts";
import { figuresOn, openPage } from "./reader.ts";
import * as suite from "./suite.ts";
import { testViewer } from "./viewer.ts";

/** The suite expects `name.md` at `name/`. The example's own pages keep their addresses. */
const SETTINGS = `
  rewrites: (path) => path.replace(/^(?!index|resolver|chunks|updates)(.*)\\.md$/, "$1/index.md"),
  srcExclude: ["**/parts/**"],
  locales: { root: { label: "English", lang: "en" }, fr: { label: "Français", lang: "fr" } },
  vite: { resolve: { alias: { "~": process.cwd() + "/src" } } },
  extends: async () => ({ markdown: { config: (md) => (md.renderer.rules.hr = () => "<hr id=themed>") } }),
  srcDir:`;

const RISKY = '{{ 1 + 1 }} <b v-if="no">  &amp; :tada: </template> __VP_STATIC_END__';
const labelled = (more = "") => `digraph { a [label=${JSON.stringify(RISKY)} ${more}] }`;
const graph = (name) => `digraph { ${name} -> other }`;
const SHADED = 'digraph { a [URL="#a" style=filled fillcolor="red:blue"] }';

const NOTES = {
  "vue.md": `# Vue

Vue runs here: {{ 20 + 22 }}. \`dot: graph { "{{ 3 + 4 }}" }\`

---

${fence(`//| caption: ${RISKY}\n${labelled()}`, "dot alt=image")}
${fence(labelled(`tooltip=${JSON.stringify(`${RISKY}\n😀 }}`)} id="{{ x }}"`), "dot alt=inline source=collapse")}
${fence(graph("numbered"), 'dot:line-numbers=7 alt=numbered caption="Not lines: {2} [or a tab]"')}
1. ${fence(graph("first"), "dot alt=first").replaceAll("\n", "\n   ")}

| Cell |
| - |
| \`dot: graph { "a\\|b" }\` |

<Badge>tag</Badge>
${fence(graph("below"), "dot alt=below")}`,
  "groups.md": `# Groups

::: code-group
${fence(graph("one"), 'dot [First] alt=one caption="[{{ x }}]"')}${fence("let code", "js [Code]")}${fence(graph("two"), "dot [Second] alt=two zoom")}${fence(graph("plain"), "dot [Plain] render=false")}:::

::: tip
![alone](included.dot "In a container")
:::

> [!NOTE]
> ${fence(graph("quoted"), "dot alt=quoted").replaceAll("\n", "\n> ")}
`,
  "paired.md": `# Paired

${fence(graph("plain"), "dot alt=plain")}
::: code-group
${fence(graph("tab"), "dot [Tab] alt=tab")}${fence("let code", "js [Code]")}:::

- tight
  ${fence(graph("listed"), "dot alt=listed").replaceAll("\n", "\n  ").trimEnd()}
- list

${fence(graph("heading"), "dot alt=heading")}
## Rendered

::: details Source
${fence(graph("moved"), "dot alt=moved")}:::

The end.
`,
  "long.md": fence(`digraph {\n${"  a -> b [comment=Wombat]\n".repeat(20)}}`),
  "wiki.md": `# Wiki\n\n${fence(graph("wiki"), "dot alt=wiki")}\n![[dot-0123456789abcdef.svg]]\nThen {{ 1 + 2 }}.\n`,
  "includes.md": `<script setup>\nimport Shaded from "./parts/shaded.md";\n</script>\n\n# Includes\n\n<!--@include: ./parts/part.md-->\n\n<Shaded />\n<Shaded />\n`,
  "parts/part.md": `---\ntitle: Part\n---\n\n${fence("", "dot alt=part file=part.dot")}`,
  "parts/part.dot": graph("beside"),
  "parts/shaded.md": fence(SHADED, "dot source=hide"),
  "guide/original.dot": ORIGINAL_DOT,
  "fr/guide/translated.md": TRANSLATED,
};

describe.each([
  [1, VITEPRESS],
  [2, VITEPRESS_2],
])("VitePress %d", (version, host) => {
  const it = suite.useSite(host, (site) => {
    site.edit(VITEPRESS.config, "srcDir:", () => SETTINGS);
    for (const [name, content] of Object.entries(NOTES)) site.write(`docs/${name}`, content);
    expect(dotpair(site.root, ["render", "docs/paired.md"]).status).toBe(0);
    site.edit("docs/paired.md", /(!\[moved\].*\n)\n?:::\n/, ":::\n\n$1");
  });
  suite.testColdBuild(it);
  testViewer(it);

  test.each([true, false])("labels and captions stay text; scripts: %s", async (scripts) => {
    const page = await it.open("vue/", { javaScriptEnabled: scripts });
    await page.getByText("Vue runs here: 42.").waitFor();
    const inline = page.locator("svg[aria-label=inline]");
    const spaced = async (locator) => (await locator.textContent()).replace(/\s+/g, " ");
    const text = RISKY.replace(/ +/g, " ");
    expect(await spaced(page.locator("figcaption").first())).toBe(text);
    // Graphviz reads an entity in a label.
    const label = RISKY.replace("&amp;", "&");
    expect((await inline.locator("text").textContent()).replaceAll("\u00a0", " ")).toBe(label);
    const tooltip = await inline.locator("title").textContent();
    expect(tooltip.replaceAll("\u00a0", " ")).toBe(`${label}\n😀 }}`);
    expect(await spaced(page.locator(".dotpair p[hidden]").first())).toContain("{{ 1 + 1 }}");
    expect(await page.locator(".dotpair pre").first().textContent()).toBe(labelled());
    expect(await page.locator("p > span[hidden]").textContent()).toBe("{{ 3 + 4 }}");
    expect(page.errors).toEqual([]);
  });

  test("VitePress's own syntax and a theme's markdown.config still work", async () => {
    const page = await it.open("vue/");
    expect(await figuresOn(page)).toMatchObject({
      numbered: { caption: "Not lines: {2} [or a tab]" },
      first: { source: graph("first") },
      'graph { "a|b" }': { tag: "img" },
      below: { source: graph("below") },
    });
    expect(await page.locator(".line-number").allTextContents()).toEqual(["7"]);
    expect(await page.locator(".highlighted").count()).toBe(0);
    expect(await page.locator("#themed").count()).toBe(1);
  });

  test("each tab of a code group shows its own picture and source", async () => {
    const page = await it.open("groups/");
    const group = page.locator(".vp-code-group");
    const tabs = {
      First: graph("one"),
      Code: "let code",
      Second: graph("two"),
      Plain: graph("plain"),
    };
    expect(await group.locator(".tabs label").allTextContents()).toEqual(Object.keys(tabs));
    await page.locator(".dotpair-viewer").waitFor({ state: "attached" });
    expect(await group.locator("pre:visible").allTextContents()).toEqual([tabs.First]);
    for (const [name, code] of Object.entries(tabs)) {
      await group.locator(".tabs label", { hasText: name }).click();
      await poll(() => group.locator("pre:visible").allTextContents()).toEqual([code]);
      const pictures = await group.locator(".dotpair-picture:visible").all();
      expect(pictures, name).toHaveLength(["First", "Second"].includes(name) ? 1 : 0);
      for (const picture of pictures)
        expect((await picture.boundingBox()).width).toBeGreaterThan(50);
    }
    expect(await page.locator(".tip.custom-block figcaption").innerText()).toBe("In a container");
    expect(await page.locator(".github-alert img").getAttribute("alt")).toBe("quoted");
    expect(page.errors).toEqual([]);
  });

  test("a paired note shows each picture once, where its embed is", async () => {
    expect(it.site.read("docs/paired.md").match(/attachments\/dot-/g)).toHaveLength(5);
    const page = await it.open("paired/");
    const alts = ["plain", "tab", "listed", "heading", "moved"];
    expect(Object.keys(await figuresOn(page))).toEqual(alts);
    expect(await page.locator("main img").count()).toBe(5);
    expect(await page.locator(".vp-code-group .blocks > *").count()).toBe(2);
    expect(await page.locator("main li > p").count(), "the list stays tight").toBe(0);
    expect(await page.locator("h2 + .dotpair img").getAttribute("alt")).toBe("heading");
    expect(await page.locator("details pre").textContent()).toBe(graph("moved"));
    expect(await page.locator("details + .dotpair img").getAttribute("alt")).toBe("moved");

    const wiki = await it.open("wiki/");
    expect(await wiki.locator("main p:visible").allInnerTexts()).toEqual(["Then 3."]);
  });

  test("included and imported notes are drawn, with their own files and ids", async () => {
    const page = await it.open("includes/");
    expect(await page.locator(".dotpair pre").textContent()).toBe(graph("beside"));
    expect(await page.locator("linearGradient").count()).toBe(2);
    const ids = () => page.locator("[id]").evaluateAll((all) => all.map(({ id }) => id));
    await poll(async () => (await ids()).length - new Set(await ids()).size).toBe(0);
    expect(page.errors).toEqual([]);
  });

  test("links in pictures are prefetched with no change to the page's globals", async () => {
    const page = await it.open("");
    await page.locator(".dotpair-picture a").first().scrollIntoViewIfNeeded();
    await page.locator("link[rel=prefetch][href*=resolver]").waitFor({ state: "attached" });
    expect(await page.evaluate(() => Object.hasOwn(SVGAElement.prototype, "pathname"))).toBe(false);
    expect(page.errors).toEqual([]);
  });

  test("a long source is a named group, and is not sent again as code for each word", async () => {
    const page = await it.open("long/");
    await page.getByRole("group", { name: "DOT source" }).getByText("Wombat").first().waitFor();
    const scripts = await page.evaluate(() =>
      performance.getEntriesByType("resource").map(({ name }) => name),
    );
    const own = scripts.filter((url) => /long_index/.test(url));
    expect(own).toHaveLength(1);
    expect(await (await fetch(own[0])).text()).not.toContain("Wombat");
  });

  test("a translated page has its language, and the files of its original", () =>
    expectFrench(it.open("fr/guide/translated/")));

  test("the local search finds a label", async () => {
    const page = await it.open("");
    await page.getByRole("button", { name: "Search" }).click();
    await page.locator("#localsearch-input").fill("sprite");
    await page.locator(".result", { hasText: "A whole application" }).waitFor();
  });

  suite.testCachedBuild(it);
  suite.testChanges(it, [suite.FILE_CHANGES]);
  suite.testUpgrade(it);
  suite.testErrors(it);

  test("an error in an included note is reported in that file", async () => {
    const before = it.site.read("docs/parts/part.md");
    onTestFinished(() => it.site.write("docs/parts/part.md", before));
    it.site.options = {};
    it.site.write("docs/parts/part.md", BROKEN);
    const { status, output } = await it.site.build();
    expect(status, output).toBe(1);
    expect(output).toContain("docs/parts/part.md:10:8: error: ");
  });

  test("a dead link in a node fails the build, as any other does", async () => {
    onTestFinished(() => it.site.remove("docs/dead.md"));
    it.site.write("docs/dead.md", `${fence('digraph {\n a [URL="/nowhere"]\n}')}\n[Text](/gone)`);
    const { status, output } = await it.site.build();
    expect(status, output).toBe(1);
    expect(output).toContain("Found dead link /nowhere");
    // Only version 2 names the line. The fence above it must not shift that.
    expect(output).toMatch(version === 1 ? /dead link \/gone/ : /dead link \/gone.*dead\.md:7\b/);
  });

  suite.testDevServer(it);

  test("the dev server follows an included note, its files, and a new config file", async () => {
    const { site } = it;
    site.remove("dotpair.config.json");
    const server = await site.dev();
    const page = await openPage(it.browser);
    await vi.waitFor(() => page.goto(`${server.url}includes/`), suite.PATIENT);
    const shows = (selector, hasText, timeout = suite.PATIENT.timeout) =>
      page.locator(selector, { hasText }).waitFor({ timeout });
    await shows("div.dotpair-source", "beside");
    await vi.waitFor(async () => {
      // An edit that is made before the page has connected is not announced to it.
      site.write("docs/parts/part.dot", graph(`typed${Date.now()}`));
      await shows("div.dotpair-source", "typed", suite.EDIT_AGAIN_MS);
    }, suite.PATIENT);
    site.edit("docs/parts/part.md", "alt=part", "caption=Edited");
    await shows("figcaption", "Edited");
    site.write("dotpair.config.json", '{ "source": "collapse" }');
    await shows("details.dotpair-source", "DOT source");
  });

  suite.testLostTransform(it, (site) => {
    const lose = "export default { ...$1, extends: { vite: (await $1.extends()).vite } };";
    site.edit(VITEPRESS.config, /export default (.*);/, lose);
  });
});
