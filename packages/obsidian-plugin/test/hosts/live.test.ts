import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { fence } from "../../../../test-support/folder.ts";
import { poll, RUNAWAY, startObsidian } from "./stage.ts";

const quoted = (text) => text.replace(/^(?=[^])/gm, "> ");
const icon = (color) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><rect width="20" height="20" fill="${color}"/></svg>`;

describe("drawing", () => {
  test("the engine starts at the first diagram, in a worker", async () => {
    const { page, open, shown } = await startObsidian({
      "Plain.md": fence("1", "js"),
      "A.md": fence(),
    });
    await open("Plain.md", "reading");
    await open("Plain.md", "live");
    expect(page.workers()).toHaveLength(0);
    await open("A.md", "reading");
    expect(await shown()).toEqual(["a b"]);
    await poll(() => page.workers().length).toBe(1);
  });

  test.each(["reading", "live"])(
    "%s: callouts, lists, embedded notes and info strings",
    async (mode) => {
      const twins = fence("", "dot file=x.dot") + "\n" + fence("", "dot file=y.dot");
      const { open, shown } = await startObsidian({
        "A.md": `${fence("", "dot file=z.dot")}\n> [!note]\n${quoted(twins)}\n- item\n  \`\`\`gv\n  graph { l }\n  \`\`\`\n\n![[B]]\n`,
        "sub/B.md": fence("", "dot file=x.dot"),
        "sub/x.dot": "graph { inner }",
        "x.dot": "graph { x }",
        "y.dot": "graph { y }",
        "z.dot": "graph { z }",
      });
      await open("A.md", mode);
      await poll(shown).toEqual(["z", "x", "y", "l", "inner"]);
    },
  );

  test("other spellings draw, and what is no diagram stays code", async () => {
    const { page, open, shown, problems } = await startObsidian({
      "A.md": [
        fence("graph { upper }", "DOT"),
        fence("graph { braces }", "{dot}"),
        fence("graph { own }", "flow"),
        fence("graph { off }", "dot render=false"),
        fence("a -> b"),
      ].join("\n"),
      "dotpair.config.json": { languages: ["dot", "flow"] },
    });
    await open("A.md", "reading");
    expect(await shown()).toEqual(["upper", "braces", "own"]);
    expect(await page.locator("pre").allTextContents()).toEqual(["graph { off }", "a -> b"]);
    expect(await problems()).toEqual([expect.stringMatching(/^Warning at line 1[78]: /)]);
  });

  test("size, caption and alt text; markup stays text; ids are each picture's own", async () => {
    const dot =
      'graph { a [label="<img src=x onerror=alert(1)>" style=filled fillcolor="red:blue"] }';
    const { page, open, shown } = await startObsidian({
      "A.md": `${fence(dot, 'dot width=120 caption="<b>Hi</b>" alt=Words')}\n${fence(dot, "dot height=20")}`,
    });
    await open("A.md", "reading");
    expect(await shown()).toEqual(Array(2).fill("<img src=x onerror=alert(1)>"));
    expect((await page.getByRole("img", { name: "Words" }).boundingBox()).width).toBe(120);
    expect((await page.locator("svg").last().boundingBox()).height).toBe(20);
    expect(await page.locator("figcaption").textContent()).toBe("<b>Hi</b>");
    const fills = await page.locator("ellipse").evaluateAll((nodes) =>
      nodes.map((node) => {
        const gradient = document.getElementById(node.getAttribute("fill").slice(5, -1));
        return gradient.ownerSVGElement === node.ownerSVGElement;
      }),
    );
    expect(fills).toEqual([true, true]);
  });

  test("a change to file=, image=, the info string or the config redraws", async () => {
    const { page, open, write, shown, problems } = await startObsidian({
      "A.md": fence("", "dot file=g.dot"),
      "h.dot": "graph { other }",
    });
    await open("A.md", "reading");
    expect(await problems()).toEqual([expect.stringContaining('"g.dot" is not found')]);
    await write("i.svg", icon("red"));
    await write("g.dot", 'graph { one [image="i.svg"] }');
    await poll(shown).toEqual(["one"]);
    await write("i.svg", icon("blue"));
    await poll(() => page.locator("image").getAttribute("href")).toContain(btoa(icon("blue")));
    await write("g.dot", "graph {\n one -- \n}");
    await poll(problems).toEqual([expect.stringMatching(/^Error in g.dot at line \d/)]);
    await write("A.md", fence("", "dot file=h.dot"));
    await poll(shown).toEqual(["other"]);
    await write("dotpair.config.json", "{ nope");
    await poll(problems).toEqual([
      expect.stringContaining("dotpair.config.json:1:3: not valid JSON"),
    ]);
    await write("dotpair.config.json", '{ "node": { "label": "set" } }');
    await poll(shown).toEqual(["set"]);
  });

  test("a language that another plugin holds is left to it, and we say so", async () => {
    const { page, open, shown, notices } = await startObsidian(
      {
        "A.md": `${fence()}\n![[dot-0123456789abcdef.svg]]\n\n${fence("graph { ours }", "graphviz")}`,
      },
      {
        before: () =>
          void stage.processors.byLanguage.set("dot", (_, block) => block.setText("theirs")),
      },
    );
    await open("A.md", "reading");
    expect(await shown()).toEqual(["saved", "ours"]);
    expect(await page.locator(".block-language-dot").textContent()).toBe("theirs");
    expect(await notices()).toEqual([
      expect.stringContaining('Another plugin draws "dot" code blocks'),
    ]);
  });
});

describe("errors", () => {
  test("Live Preview: the last good picture stays while typing, with the error and its line", async () => {
    const { page, open, cursorAfter, shown, problems } = await startObsidian({
      "A.md": `# Title\n\n${fence("digraph {\n  a -> b\n}")}\nEnd`,
    });
    await open("A.md", "live");
    await poll(shown).toEqual(["a b"]);
    await cursorAfter("a -> b");
    await page.keyboard.type(" -> ;");
    await poll(problems).toEqual([expect.stringMatching(/^Error at line 5: .*a -> b -> ;$/)]);
    expect(await shown()).toEqual(["a b"]);

    await cursorAfter("End");
    await poll(() => page.locator(".cm-embed-block .dotpair-stale svg").count()).toBe(1);
    expect(await shown()).toEqual(["a b"]);

    await cursorAfter("b -> ");
    await page.keyboard.type("c");
    await poll(shown).toEqual(["a b c"]);
    expect(await problems()).toEqual([]);
  });

  test("Reading view: a broken fence keeps its own picture, and a new one borrows none", async () => {
    const [one, two] = ["digraph { first -> picture }", "digraph { second -> drawing }"];
    const { open, write, shown, problems } = await startObsidian({
      "A.md": `${fence(one)}\n${fence(two)}`,
    });
    await open("A.md", "reading");
    await write(
      "A.md",
      [fence("digraph { -> }"), fence(one), fence(two.replace("}", "-> }"))].join("\n"),
    );
    await poll(async () => (await problems()).length).toBe(2);
    expect(await shown()).toEqual(["first picture", "second drawing"]);
  });

  test.each(["reading", "live"])(
    "%s: a fence that is broken from the start shows its saved picture",
    async (mode) => {
      const { page, open, shown } = await startObsidian({
        "A.md": `${fence("digraph { a -> }")}\n![[dot-0123456789abcdef.svg]]\n`,
        "dot-0123456789abcdef.svg": icon("red"),
      });
      await open("A.md", mode);
      await page.locator(".dotpair img:visible").waitFor();
      await poll(shown).toEqual(["saved"]);
    },
  );

  test("a runaway layout times out, holds up nothing, and is not tried again", async () => {
    const { page, open, write, shown, problems } = await startObsidian({
      "Slow.md": fence(RUNAWAY),
      "dotpair.config.json": { timeout: 1 },
    });
    let started = 0;
    page.on("worker", () => started++);
    await open("Slow.md", "reading");
    expect(await problems()).toEqual([expect.stringContaining("the layout took more than 1 s")]);
    await poll(() => page.workers().length).toBe(0);
    await open("Slow.md", "reading");
    expect(started).toBe(1);
    await write("Slow.md", fence());
    await poll(shown).toEqual(["a b", "a b"]);
  });

  test("a layout whose fence has changed is stopped", async () => {
    const { page, open, write, shown } = await startObsidian({
      "A.md": fence("", "dot file=g.dot"),
      "g.dot": RUNAWAY,
      "dotpair.config.json": { timeout: 600 },
    });
    const starting = page.waitForEvent("worker");
    const opening = open("A.md", "reading");
    const slow = await starting;
    await write("g.dot", "graph { quick }");
    await poll(shown).toEqual(["quick"]);
    await poll(() => page.workers().includes(slow)).toBe(false);
    await opening;
  });

  test.each([
    ["a policy forbids it", { policy: "worker-src 'none'" }],
    ["there is no Worker", { before: () => void delete window.Worker }],
  ])(
    "where no worker can start (%s), small graphs draw and large ones are refused",
    async (_, options) => {
      const { open, shown, problems, notices } = await startObsidian(
        { "A.md": [fence(), fence(RUNAWAY), fence("graph { c }")].join("\n") },
        options,
      );
      await open("A.md", "reading");
      expect(await shown()).toEqual(["a b", "c"]);
      expect(await problems()).toEqual([expect.stringContaining("at most 200 nodes and edges")]);
      expect(await notices()).toEqual([expect.stringContaining("no worker can start here")]);
    },
  );
});

test("pictures follow Obsidian's theme, not the system's, and print light", async () => {
  const { page, open } = await startObsidian({
    "A.md": ["dot", "dot format=png", "dot format=pdf", "dot colorScheme=light"]
      .map((info) => fence("graph { a }", info))
      .join("\n"),
  });
  await open("A.md", "reading");
  const inks = () =>
    page
      .locator("svg text")
      .evaluateAll((texts) =>
        texts.map((text) =>
          Number(/\d+/.exec(getComputedStyle(text).fill)) < 128 ? "black" : "white",
        ),
      );
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await inks()).toEqual(["black", "black", "black", "black"]);
  await page.emulateMedia({ colorScheme: "light" });
  await page.evaluate(() => document.body.classList.replace("theme-light", "theme-dark"));
  expect(await inks()).toEqual(["white", "white", "white", "black"]);
  await page.emulateMedia({ media: "print" });
  expect(await inks()).toEqual(["black", "black", "black", "black"]);
});

test("links open notes by click, modifier and keyboard; web links open outside", async () => {
  const { page, open } = await startObsidian(
    {
      "sub/A.md": fence(`graph {
        wiki [URL="[[Q&A: notes#Part|alias]]"]; path [URL="../My%20note.md"]
        web [URL="https://example.com/"]; code [URL="javascript:alert(1)"] }`),
    },
    {
      before: () => {
        window.open = (url) => stage.openedLinks.push(url);
        stage.app.workspace.on("hover-link", ({ linktext }) => (window.hovered = linktext));
      },
    },
  );
  await open("sub/A.md", "live");
  const link = (name) => page.locator("a:visible", { hasText: name });
  // Inside the outline, but not on the label.
  await link("wiki").click({ position: { x: 10, y: 24 } });
  expect(await page.evaluate(() => window.hovered)).toBe("Q&A: notes#Part");
  await link("path").click({ modifiers: ["ControlOrMeta"] });
  await link("wiki").press("Enter");
  await link("web").click();
  await link("code").click({ force: true });
  expect(await page.evaluate(() => stage.openedLinks)).toEqual([
    ["Q&A: notes#Part", "sub/A.md", false],
    ["../My note.md", "sub/A.md", "tab"],
    ["Q&A: notes#Part", "sub/A.md", false],
    "https://example.com/",
  ]);
});

test("unloading leaves no worker, timer, listener, address or dialog", async () => {
  const { page, open, run, cursorAfter, snapshot } = await startObsidian(
    { "A.md": fence(), "Slow.md": fence(RUNAWAY) },
    {
      data: { autoPair: true },
      before: () => {
        const held = (window.held = new Set());
        const { setTimeout, clearTimeout } = window;
        const { createObjectURL, revokeObjectURL } = URL;
        const hold = (thing) => held.add(thing) && thing;
        // Only the plugin's code runs from a string, and so has no file in a stack.
        const callers = () => new Error().stack.split("\n").slice(4);
        const isPlugin = () =>
          callers()
            .find((line) => !line.includes("debounce"))
            .includes("eval at enable");
        window.setTimeout = (callback, delay) => {
          const id = setTimeout(() => (held.delete(id), callback()), delay);
          return isPlugin() ? hold(id) : id;
        };
        window.clearTimeout = (id) => (held.delete(id), clearTimeout(id));
        URL.createObjectURL = (blob) => hold(createObjectURL(blob));
        URL.revokeObjectURL = (url) => (held.delete(url), revokeObjectURL(url));
        const { vault } = stage.app;
        const [on, offref] = [vault.on.bind(vault), vault.offref.bind(vault)];
        vault.on = (...args) => hold(on(...args));
        vault.offref = (ref) => (held.delete(ref), offref(ref));
      },
    },
  );
  const kinds = () =>
    page.evaluate(() => [...new Set(Array.from(window.held, (one) => typeof one))].sort());
  await open("Slow.md", "live");
  await open("A.md", "live");
  await cursorAfter("a -> b");
  await run("pair-vault");
  await page.getByText("Note 2 of 2").waitFor();
  await page.keyboard.type(" -> c");
  const files = await snapshot();

  const heldBefore = await page.evaluate(() => {
    // This starts the plugin's timers, and they are certain to be running when it unloads.
    stage.view.cm.dispatch({ selection: stage.view.cm.state.selection });
    const held = [...window.held];
    stage.disable();
    return held.map((one) => typeof one);
  });
  expect([...new Set(heldBefore)].sort()).toEqual(["number", "object", "string"]);
  expect(await kinds()).toEqual([]);
  await poll(() => page.workers().length).toBe(0);
  expect(await page.locator(".modal, .notice, .dotpair-preview, .dotpair-paired").count()).toBe(0);
  expect(
    await page.evaluate(() => stage.processors.byLanguage.size + stage.processors.general.size),
  ).toBe(0);
  expect(await snapshot()).toMatchObject(files);
  expect(await kinds()).toEqual([]);
});

test("each link is its own target for a page preview, and links to other apps open", async () => {
  const { page, open } = await startObsidian(
    {
      "A.md": fence(
        'graph { one [URL="[[One]]"]; two [URL="[[Two]]"]; app [URL="obsidian://open?vault=V"]; page [URL="data:text/html,x"] }',
      ),
    },
    {
      before: () => {
        window.open = (url) => stage.openedLinks.push(url);
        window.targets = new Map();
        stage.app.workspace.on("hover-link", ({ linktext, targetEl }) =>
          window.targets.set(targetEl, linktext),
        );
      },
    },
  );
  await open("A.md", "reading");
  const link = (name) => page.locator("a", { hasText: name });
  for (const name of ["one", "two", "one"]) await link(name).hover();
  await page.mouse.down();
  await page.mouse.up();
  const targets = await page.evaluate(() =>
    Array.from(window.targets, ([target, text]) => [
      text,
      target instanceof HTMLElement,
      target.matches(":hover"),
    ]),
  );
  expect(targets).toEqual([
    ["One", true, true],
    ["Two", true, false],
  ]);
  await link("app").click();
  await link("page").click({ force: true });
  expect(await page.evaluate(() => stage.openedLinks)).toEqual([
    ["One", "A.md", false],
    "obsidian://open?vault=V",
  ]);
});

test("a wide diagram scrolls before its labels get too small, and is whole in print", async () => {
  const wide = `digraph { rankdir=LR; ${Array.from({ length: 40 }, (_, n) => `n${n}`).join(" -> ")} }`;
  const { page, open } = await startObsidian({
    "A.md": `${fence(wide)}\n${fence(wide, "dot width=300")}`,
  });
  await open("A.md", "live");
  const widths = () =>
    page
      .locator(".dotpair svg:has(.node):visible")
      .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().width));
  await poll(widths).toEqual([expect.toSatisfy((width) => width > 3000), 300]);
  expect((await page.locator("svg text").first().boundingBox()).height).toBeGreaterThan(12);
  expect(await page.locator(".cm-scroller").evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(
    0,
  );
  expect((await page.locator(".dotpair-menu").first().boundingBox()).x).toBeLessThan(1280);
  await open("A.md", "reading");
  await page.emulateMedia({ media: "print" });
  await poll(async () => (await widths())[2]).toBeLessThan(1280);
});

test("a tall diagram is printed on one page, with its heading", async () => {
  const chain = Array.from({ length: 14 }, (_, n) => `n${n}`).join(" -> ");
  const { page } = await startObsidian({ "A.md": `# Title\n\n${fence(`digraph { ${chain} }`)}` });
  await page.evaluate(() => stage.exportPdf("A.md"));
  const input = await page.pdf({ margin: { top: "1cm", bottom: "1cm" } });
  const pages = execFileSync("pdftotext", ["-", "-"], { input, encoding: "utf8" }).split("\f");
  expect(pages).toEqual([expect.stringMatching(/Title[^]*n0[^]*n13/), ""]);
});

test.each(["reading", "live"])("%s: a diagram in a floated callout has its width", async (mode) => {
  const { page, open } = await startObsidian({ "A.md": `> [!x]\n${quoted(fence())}` });
  await page.addStyleTag({ content: "blockquote { float: right } blockquote p { display: none }" });
  await open("A.md", mode);
  await poll(() =>
    page.locator(".dotpair-picture").evaluate((it) => it.clientWidth),
  ).toBeGreaterThan(80);
});

test("an icon is found by its name in any folder, also when it arrives later", async () => {
  const { page, open, write, problems } = await startObsidian({
    "notes/A.md": fence('graph { a [image="[[Pic.svg|20]]"]; b [image="late.svg"] }'),
    "art/pic.svg": icon("red"),
  });
  await open("notes/A.md", "reading");
  expect(await problems()).toEqual([expect.stringContaining('"late.svg" is not found')]);
  await write("art/late.svg", icon("blue"));
  await poll(() => page.locator("image").count()).toBe(2);
});

test("a device without SIMD is told so, and shows the saved picture", async () => {
  const { page, open, shown, problems } = await startObsidian(
    {
      "A.md": `${fence()}\n![[dot-0123456789abcdef.svg]]\n`,
      "dot-0123456789abcdef.svg": icon("red"),
    },
    { before: () => void (WebAssembly.validate = () => false) },
  );
  await open("A.md", "reading");
  await poll(shown).toEqual(["saved"]);
  expect(await problems()).toEqual([expect.stringContaining("iOS 16.4 or later")]);
  expect(page.workers()).toEqual([]);
});
