import { naturalSize } from "@dotpair/core/svg";
import { wordsFor } from "@dotpair/viewer/words";
import rehypeStringify from "rehype-stringify";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { describe, expect, test } from "vitest";
import { fence, folder } from "../../../test-support/folder.ts";
import dotpair from "../dist/index.js";
import { moveMarksUp } from "../src/figure/source.ts";

const SITE = { figure: true, outDir: "public/d", publicPath: "/d/" };
const LINKED = 'digraph { a [URL="other.html"] }';
const EMBED = "attachments/dot-0123456789abcdef.svg";

async function render(value, options = SITE, site = folder()) {
  const file = await unified()
    .use(remarkParse)
    .use(dotpair, options)
    .use(remarkRehype)
    .use(rehypeStringify)
    .process({ value, cwd: site.root, path: "docs/note.md" });
  return { html: String(file).replace(/dot-[\da-f]{16}/g, "NAME"), messages: file.messages };
}

const html = async (...parameters) => (await render(...parameters)).html;

describe("the output folder", () => {
  test.each([
    [undefined, "../public/d/NAME.svg"],
    ["/d", "/d/NAME.svg"],
    ["/d/", "/d/NAME.svg"],
    ["", "NAME.svg"],
    ["https://cdn.example/a%20b/", "https://cdn.example/a%20b/NAME.svg"],
  ])("with publicPath %j", async (publicPath, url) => {
    const site = folder();
    expect(await html(fence(), { outDir: "public/d", publicPath }, site)).toContain(`src="${url}"`);
    expect(site.files()).toEqual([expect.stringMatching(/^public\/d\/dot-\w+\.svg$/)]);
  });

  test("may be outside the root, while inputs may not", async () => {
    const [site, other] = [folder(), folder({ "a.dot": "graph { a }" })];
    await html(fence(), { outDir: other.root }, site);
    expect([site.files().length, other.pictures().length]).toEqual([0, 1]);
    const outside = fence("", `dot file=../..${other.root}/a.dot`);
    await expect(html(outside, { outDir: other.root }, site)).rejects.toThrow("outside the root");
  });

  test.each([
    [{ publicPath: "/d/" }, "publicPath needs outDir"],
    [{ outDir: 3 }, "outDir must be a path, not 3"],
    [{ figure: "yes" }, "figure must be true or false"],
  ])("refuses %j", (options, message) => {
    expect(() => dotpair(options)).toThrow(message);
  });
});

describe("a figure", () => {
  test("keeps its links as the note has them, also from a picture beside the note", async () => {
    expect(await html(fence(LINKED), { figure: true })).toContain('<a href="other.html"');
  });

  test("has this markup", async () => {
    expect(await html(fence("graph { a }", 'gv caption="<A> & B" source=collapse'))).toBe(
      '<div class="dotpair">\n<figure><span class="dotpair-picture" style="width:67px">' +
        '<img src="/d/NAME.svg" alt="<A> &#x26; B" width="67" height="48"></span>' +
        "<figcaption>&#x3C;A> &#x26; B</figcaption></figure>\n" +
        '<details class="dotpair-source" data-pagefind-ignore=""><summary>DOT source</summary>' +
        '<pre><code class="language-dot">graph { a }\n</code></pre></details>\n<p hidden>a</p>\n</div>',
    );
  });

  test("that may shrink has a switch, and tells the stylesheet its full width", async () => {
    expect(await html(fence("graph { a }", "dot width=30 source=hide"))).toMatch(
      /^<div class="dotpair" style="--dotpair-full:67px;--dotpair-width:30px" data-full="67">.*<\/span><div class="dotpair-enlarge" style="display:none"><input type="checkbox" aria-label="Full size"><\/div><\/figure>/s,
    );
  });

  test.each([
    ["width=50%", "50%", 67],
    ["height=118", "166px", 166],
    ["height=5.9em", "8.3em", 133],
    ["width=100 height=118", "min(100px,166px)", 100],
    ["height=50%", "67px", 67],
  ])("with %s keeps its proportions", async (options, width, pixels) => {
    const page = await html(fence("graph { a }", `dot ${options}`));
    expect(page).toContain(`style="width:${width}"`);
    expect(page).toContain(`width="${pixels}" height="${Math.round((pixels * 59) / 83)}"`);
  });

  test.each(["", "colorScheme=light"])(
    "shows a PDF diagram as the very SVG that it would otherwise be: %s",
    async (option) => {
      const [pdf, svg] = [folder(), folder()];
      await html(fence(undefined, `dot format=pdf ${option}`), SITE, pdf);
      await html(fence(undefined, `dot ${option}`), SITE, svg);
      expect(pdf.snapshot()).toEqual(svg.snapshot());
    },
  );

  test("leaves a snippet as code, and shows an error above its code", async () => {
    expect(await html(fence("a -> b", "gv"))).toBe(
      '<pre><code class="language-dot">a -> b\n</code></pre>',
    );
    const broken = `${fence("digraph { -> }")}\n![old](${EMBED})`;
    await expect(html(broken)).rejects.toMatchObject({ line: 2, fatal: true });
    const page = await html(broken, { ...SITE, onError: "warn" });
    expect(page).toMatch(/"dotpair-error"[^>]*>docs\/note\.md:2:11: error: .*digraph \{ -> \}/s);
    expect(page).not.toContain("<img");
  });
});

describe("the size of a picture", () => {
  test.each([
    ["Graphviz's labels shrink to just below prose", "a -> b", 0.8],
    ["small labels stay as they are", "node [fontsize=10]; a -> b", 1],
    ["the smallest label stays legible", "a -> b [label=x fontsize=10]; c", 0.9],
    ["so does small text in a table", 'a [label=<<font point-size="10">x</font>y>]; b; c', 0.9],
    ["a label that is not drawn does not count", "a; b; c [fontsize=5 style=invis]", 0.8],
    ["large labels stay large", "node [fontsize=40]; a -> b", 0.75],
    ["a size in the DOT is kept", 'size="1,1"; a -> b', 1],
  ])("%s", async (_, dot, scale) => {
    const site = folder();
    const [, shown] = /style="width:(\d+)px"/.exec(
      await html(fence(`digraph { ${dot} }`), SITE, site),
    );
    const natural = naturalSize(site.bytes(site.pictures()[0])).width;
    expect(shown / natural).toBeCloseTo(scale, 1.7);
  });
});

test.each([
  ["plain and record labels", 'a [label="x\\ny"]; b [shape=record label="<p> u|v"]', "x y, u v"],
  [
    "clusters, edges and outer labels",
    "subgraph cluster { label=C; a [xlabel=X] } a -- a [label=E]",
    "C, a, X, E",
  ],
  [
    "tags as text",
    'a [label="<script>"]; b [label=<<b>bold</b> &amp;>]',
    "&#x3C;script>, bold &#x26;",
  ],
  ["nothing invisible", "a; secret [style=invis]", "a"],
])("a search gets %s", async (_, dot, text) => {
  expect(await html(fence(`graph { ${dot} }`, "dot source=hide"))).toContain(
    `<p hidden>${text}</p>`,
  );
});

test.each([
  ["", "none"],
  ["bgcolor=white", "none"],
  ["bgcolor=ivory", "ivory"],
  ["bgcolor=black", "black"],
])("an inline picture with %j has the background %s", async (dot, fill) => {
  const page = await html(fence(`graph { ${dot} a }`, "dot inline=always"));
  expect(/<polygon fill="(?:light-dark\()?(\w+)/.exec(page)[1]).toBe(fill);
});

test("an inline picture has no tooltip but the author's, and no text but its labels", async () => {
  const dot = "digraph { hidden [label=Shown]; hidden -> b [tooltip=Tip] }";
  const [svg] = /<svg.*<\/svg>/.exec(await html(fence(dot)));
  expect(
    svg
      .replace(/<(?:"[^"]*"|[^>])*>/g, " ")
      .trim()
      .split(/\s+/),
  ).toEqual(["Shown", "b", "Tip"]);
  expect(svg).toContain('aria-description="Directed graph. 2 nodes');
});

test("an inline picture keeps the spaces in its labels", async () => {
  const page = await html(fence("graph { a [label=<<b>x</b> y>]; b }", "dot inline=always"));
  expect(page.match(/xml:space="preserve"[^>]*>[^<]*/g)).toEqual([expect.stringMatching(/> y$/)]);
});

test("a picture with a fixed colour scheme keeps its background", async () => {
  const page = await html(fence("graph { a }", "dot inline=always colorScheme=light"));
  expect(page).toContain('<polygon fill="white"');
});

test.each([
  ["ins={4} del={5-6, 9}", "ins={2} del={3-4,7}"],
  ["{1,2-4}", "{1-2}"],
  ["mark={1}", ""],
  ["{2} title=a", " title=a"],
  [`ins={"step 4":4-5} collapse={3-9}`, `ins={"step 4":2-3} collapse={1-7}`],
  [`title="a {4}" /x/ mark=/a{4}/ width=4`, `title="a {4}" /x/ mark=/a{4}/ width=4`],
  ["{engine=dot scale=4}", "{engine=dot scale=4}"],
])("two option lines move the marks %s", (meta, moved) => {
  expect(moveMarksUp(meta, 2)).toBe(moved);
});

describe("the words around a picture", () => {
  const folded = fence("graph { a }", "dot source=collapse");
  const own = { "pt-BR": { source: "Fonte" }, sv: { source: "Källkod" }, en: { source: "<Code>" } };

  test.each([
    [{ locale: "de-AT" }, "", "DOT-Quelltext"],
    [{ locale: "zh-CN" }, "", "DOT 源码"],
    [{ locale: "zh_TW" }, "", "DOT 原始碼"],
    [{ locale: "de" }, "lang: 'ja'", "DOT ソース"],
    [{ locale: "de" }, "lang: css", "DOT-Quelltext"],
    [{ locale: "sv" }, "", "DOT source"],
    [{ locale: "sv", translations: own }, "", "Källkod"],
    [{ locale: "pt-br", translations: own }, "", "Fonte"],
    [{ locale: "pt", translations: own }, "", "Código DOT"],
    [{ translations: own }, "", "&#x3C;Code>"],
  ])("with %j and front matter %j", async (options, frontMatter, word) => {
    const page = await html(`---\n${frontMatter}\n---\n\n${folded}`, { ...SITE, ...options });
    expect(page).toContain(`<summary>${word}</summary>`);
  });

  test("each has a name in the options, and a wrong name is refused", () => {
    const all = { translations: { fr: wordsFor(["fr"]) } };
    expect(() => dotpair(all)).not.toThrow();
    expect(() => dotpair({ translations: { fr: { sorce: "x" } } })).toThrow(
      'did you mean "source"',
    );
  });
});

describe("a note that is paired already", () => {
  /** A moved embed is known by its name, since these tests have no old picture to compare. */
  const MOVED = "attachments/dot-0e2fa974fba5593e.svg";

  test.each([
    [`![Mine](${EMBED} "Said so")`, /alt="Mine".*<figcaption>Said so<.*<\/div>$/s],
    [`![Mine|120](${EMBED})`, /width:120px.*alt="Mine"/],
    [`![[${EMBED}|Mine]]`, /alt="Mine".*<\/div>$/s],
    [`![[${EMBED}]]\nMore *text*`, /<p>\s*More <em>text<\/em><\/p>$/],
    [`![a](${EMBED})\\\nMore`, /<p>More<\/p>$/],
    [`## Rendered\n\n![a](${EMBED})`, /<\/pre>.*<h2>Rendered<\/h2>.*<img/s],
    [`A remark.\n\n![Mine](${MOVED})`, /<\/pre>.*<p>A remark.<\/p>.*alt="Mine"/s],
    [`A remark.\n![Mine](${MOVED})\nMore`, /A remark\..*alt="Mine".*More/s],
    [`[![Mine](${EMBED})](big.html)`, /<a href="big.html">.*alt="Mine".*<\/a>/s],
  ])("shows one picture: %j", async (embed, expected) => {
    const page = await html(`${fence()}\n${embed}\n`);
    expect(page.match(/NAME/g)).toHaveLength(1);
    expect(page).toMatch(expected);
  });

  test("shows its picture outside the quote that holds its source", async () => {
    const page = await html(`![Mine](${MOVED})\n\n> ${fence().replace(/\n(?=.)/g, "\n> ")}`);
    expect(page.match(/NAME/g)).toHaveLength(1);
    expect(page).toMatch(/alt="Mine".*<blockquote>.*<pre>/s);
  });

  test("keeps a person's own image", async () => {
    expect(await html(`${fence()}\n![Photo](photo.png)`)).toContain('<p><img src="photo.png"');
  });
});

describe("an image of a DOT file", () => {
  const site = () => folder({ "docs/it's a.gv": LINKED, "docs/empty.dot": "" });

  test.each([
    ["![A](it's%20a.gv)", /^<div class="dotpair">\n<figure>.*<svg .*aria-label="A"/],
    ["![A][g]\n\n[g]: <it's a.gv> 'Said so'", /<figcaption>Said so</],
    ["In ![A](</docs/it's a.gv>) line", /^<p>In <span class="dotpair-picture"/],
    ["[![A](<it's a.gv>)](big.html)", /^<p><a href="big.html"><span [^>]*><img /],
    ["![A](https://example.com/a.dot)", /^<p><img src="https:/],
  ])("%j", async (note, expected) => {
    expect(await html(note, SITE, site())).toMatch(expected);
  });

  test("that is missing or empty is an error", async () => {
    const missing = html("Text\n\nSee ![A](no.dot)", SITE, site());
    await expect(missing).rejects.toMatchObject({ line: 3, column: 5, ruleId: "input" });
    await expect(html("![A](empty.dot)", SITE, site())).rejects.toMatchObject({ fatal: true });
  });
});

describe("the viewer's options", () => {
  const step = (options = "", dot = undefined) => fence(dot, `dot step ${options}`);
  const plans = async (...parameters) =>
    Array.from((await html(...parameters)).matchAll(/data-dotpair="(.*?)"/g), ([, json]) =>
      JSON.parse(json.replaceAll("&#x22;", '"')),
    );

  test.each([
    ["back to back", step() + step() + step(), [3]],
    ["paired already", `${step()}\n![a](${EMBED})\n\n${step()}\n![b](${EMBED})`, [2]],
    ["parted by text", `${step()}${step()}\nText\n\n${step()}${step()}`, [2, 2]],
    ["parted by text after an embed", `${step()}\n![a](${EMBED})\nText\n\n${step()}`, []],
    ["parted by a plain fence", step() + fence() + step(), []],
    ["parted by a broken one", step() + step("", "graph { -> }") + step(), []],
    ["in different containers", `> ${step().replace(/\n(?=.)/g, "\n> ")}\n${step()}`, []],
    ["marked in comments", fence("//| step: true\ngraph { a }").repeat(2), [2]],
    ["alone", step(), []],
  ])("steps %s", async (_, note, counts) => {
    const found = await plans(note, { ...SITE, onError: "warn" });
    expect(found.map(({ steps }) => steps.length)).toEqual(counts);
  });

  test("a timing holds until a later step changes it", async () => {
    const note = step() + step("repeat play=no delay=2s ease=Linear") + step("duration=250ms");
    expect(await plans(note)).toMatchObject([
      {
        zoom: "auto",
        play: false,
        repeat: true,
        steps: [
          { delay: 500, duration: 1500, ease: "ease-in-out" },
          { delay: 2000, duration: 1500, ease: "linear" },
          { delay: 2000, duration: 250, ease: "linear" },
        ],
      },
    ]);
  });

  const chain = (more) => `digraph { ${more}; ${[..."abcdefghijkl"].join(" -> ")} }`;
  test.each([
    ["from the left", fence(chain("rankdir=LR"), "dot zoom"), { shareFromLeft: 0 }],
    [
      "from the right, as a PNG too",
      fence(chain("rankdir=RL"), "dot zoom format=png"),
      { shareFromLeft: 1 },
    ],
    ["whole, if it is high", fence(chain("rankdir=TB"), "dot zoom"), undefined],
    ["whole, if it has a width", fence(chain("rankdir=LR"), "dot zoom width=300"), undefined],
    ["whole, if it has steps", step("", chain("rankdir=LR")).repeat(2), undefined],
  ])("a long graph opens %s", async (_, note, expected) => {
    const [{ firstView }] = await plans(note);
    expect(firstView).toEqual(expected && expect.objectContaining(expected));
  });

  test("the site's zoom reaches figures, unless a fence says otherwise", async () => {
    const site = folder({ "docs/a.dot": "graph { a }" });
    const note = `${fence()}${fence(undefined, "dot zoom=false")}\n![A](a.dot)\n\nIn ![B](a.dot)`;
    const page = await html(note, { ...SITE, zoom: true }, site);
    expect(page.match(/data-dotpair|<svg|<img/g).join(" ")).toBe(
      "data-dotpair <svg <img data-dotpair <svg <img",
    );
  });

  test("class reaches the figure, as text", async () => {
    const page = await html(fence(`//| class: a  "><b>\ngraph { a }`));
    expect(page).toContain('<figure class="a &#x22;><b>">');
  });

  test("change no picture's name, and leave steps ordinary without figure", async () => {
    const [plain, marked] = [folder(), folder()];
    const options = { outDir: "d", zoom: true, inlineCode: true };
    await html(fence(), { outDir: "d" }, plain);
    const note = step("zoom class=a play repeat delay=1 duration=1 ease=linear").repeat(2);
    const page = await html(`${note}\n\`dot: graph { a }\``, options, marked);
    expect(marked.snapshot()).toEqual(plain.snapshot());
    expect(page.match(/<p><img|data-dotpair/g)).toEqual(["<p><img", "<p><img"]);
  });

  test.each([
    "zoom=2",
    "zoom=150%",
    "step=3 delay=long",
    "step=false ease=cubic",
    "duration=forever repeat=3 play=auto",
    "steps=2 stop=1 room=a base=b case=c replay=d glass=e className=f class",
  ])("another tool's %s passes in silence", async (options) => {
    const { html: page, messages } = await render(fence(undefined, `dot ${options}`));
    expect([page, messages]).toEqual([await html(fence()), []]);
  });

  test.each([
    ["delay=-1", "delay must be a time such as 500, 500ms or 1.5s"],
    ["duration=4000s", "up to an hour"],
    ["ease=bounce", "ease must be one of linear, ease-in, ease-out, ease-in-out"],
    ["repeat=3", "repeat must be true or false"],
  ])("on a step, %s is an error", async (options, message) => {
    await expect(html(step(options))).rejects.toThrow(message);
  });

  test("on a step, a near miss is a warning", async () => {
    const { messages } = await render(step("duraton=1"));
    expect(messages).toMatchObject([{ reason: expect.stringContaining('mean "duration"') }]);
  });
});

describe("inline code", () => {
  const ON = { ...SITE, inlineCode: true };

  test("becomes a picture about as high as its line", async () => {
    const page = await html("So `dot: digraph { a -> b }` it is", ON);
    const [, width, height] =
      /^<p>So <span class="dotpair-picture" style="width:[\d.]+em" data-pagefind-ignore="all"><img src="\/d\/NAME.svg" alt="digraph \{ a -> b \}" width="(\d+)" height="(\d+)"><\/span><span hidden>a, b<\/span> it is<\/p>$/.exec(
        page,
      );
    expect(Number(height)).toBeLessThan(42);
    expect(Number(width)).toBeGreaterThan(2 * height);
  });

  test.each([
    ["`neato:graph Pair { a -- b }`", /alt="Pair"/],
    [`\`dot: ${LINKED}\``, /<svg .*<a href="other.html"/],
    [`[\`dot: ${LINKED}\`](big.html)`, /^<p><a href="big.html"><span [^>]*><img /],
  ])("%j", async (note, expected) => {
    expect(await html(note, ON)).toMatch(expected);
  });

  test.each([
    ["`dot: graph { a }`", SITE],
    ["`dot: command not found`", ON],
    ["`dot: graph is too large for cairo`", ON],
    ["`js: graph { a }`", ON],
    ["# `dot: graph { a }`", ON],
  ])("%j stays code", async (note, options) => {
    const { html: page, messages } = await render(note, options);
    expect([page, messages]).toEqual([expect.stringMatching(/^<\w+><code>/), []]);
  });

  test("that is broken is an error at its place, and keeps its text", async () => {
    const note = "Text\n\nSee `dot: graph { -> }`";
    await expect(html(note, ON)).rejects.toMatchObject({ line: 3, column: 5 });
    expect(await html(note, { ...ON, onError: "warn" })).toMatch(
      /dotpair-error.*<code>dot: graph \{ -> \}<\/code>/,
    );
  });
});

describe("a stored picture", () => {
  async function stored() {
    const site = folder();
    const first = await html(fence(LINKED), SITE, site);
    const [path] = site.pictures();
    return { site, path, first, again: () => html(fence(LINKED), SITE, site) };
  }

  test.each([
    ["is no picture", () => "<html>"],
    ["is cut short", (svg) => svg.slice(0, 400)],
  ])("that %s is drawn again", async (_, damage) => {
    const { site, path, first, again } = await stored();
    site.write(path, damage(site.read(path)));
    expect(await again()).toBe(first);
  });

  test("brings only drawing into the page", async () => {
    const { site, path, again } = await stored();
    const foreign = `<script>evil()</script><style>body{color:evil}</style>
      <foreignObject><iframe src="evil"/></foreignObject><set attributeName="href" to="evil"/>
      <a xlink:href="javascript:evil()" href="evil"><text onclick="evil()">kept</text></a>
      <image xlink:href="https://evil.example/a.png"/><g style="evil" set:html="evil"/>
      <path fill="url(https://evil.example/a#b)"/>`;
    site.write(path, site.read(path).replace("</svg>", `${foreign}</svg>`));
    const page = await again();
    expect(page).toContain("<text>kept</text>");
    expect(page).not.toContain("evil");
  });

  test("gets ids of its own wherever it is inlined", async () => {
    const twice = fence(
      'digraph { a [URL=x, id="same"]; b [id="same"] }',
      "dot source=hide",
    ).repeat(2);
    const ids = ((await html(twice)) + (await html(`Other\n\n${twice}`))).match(/ id="[^"]*"/g);
    expect(ids.length).toBeGreaterThan(8);
    expect(new Set(ids).size).toBe(ids.length);
  });
});
