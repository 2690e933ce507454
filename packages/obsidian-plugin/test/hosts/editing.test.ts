import { describe, expect, test } from "vitest";
import { fence } from "../../../../test-support/folder.ts";
import { poll, startObsidian } from "./stage.ts";

const quoted = (text) => text.replace(/^(?=[^])/gm, "> ");
const coloured = (page, kind) => page.locator(`.dotpair-code-${kind}`).allTextContents();
const underlined = (page, severity) =>
  page.locator(`.dotpair-underline-${severity}`).allTextContents();
const offered = (page) => page.getByRole("option").allTextContents();

/** Waits until the app has asked for a list after the last key. */
const asked = (page) => page.waitForFunction(() => !stage.view.asking);

async function accept(page, first, key = "Tab") {
  await asked(page);
  await poll(async () => (await offered(page))[0]).toBe(first);
  await page.keyboard.press(key);
}

const TALLER_THAN_PANE = { width: 900, height: 1000 };

/** Whether the foot of a list can be seen, and so is not cut off. */
const isWhole = (list) =>
  list.evaluate((element) => {
    const { left, bottom } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(left + 10, bottom - 5));
  });

describe("in a note", () => {
  const DOT = '//| theme: soft\ndigraph {\n  a -> "b c" [color=red label=<<b>\n  x</b>>]\n}';

  test.each([
    ["at the top", fence(DOT)],
    ["in a callout", `> [!note]\n${quoted(fence(DOT))}`],
  ])("DOT %s is coloured, also as it is typed, and other code is not", async (_, note) => {
    const { page, open, cursorAfter } = await startObsidian({
      "A.md": `${note}\n${fence("graph { z }", "js")}`,
    });
    await open("A.md", "source");
    await poll(() => coloured(page, "keyword")).toEqual(["digraph"]);
    expect(await coloured(page, "node")).toEqual(["a", '"b c"']);
    expect(await coloured(page, "attribute")).toEqual(["color", "label"]);
    expect(await coloured(page, "comment")).toEqual(["//| theme: soft"]);
    await cursorAfter("digraph {");
    await page.keyboard.type(" node ");
    expect(await coloured(page, "keyword")).toEqual(["digraph", "node"]);
  });

  test("attributes, values, roles, nodes and options are completed", async () => {
    const { page, open, cursorAfter, typed } = await startObsidian({
      "A.md": `Text\n\n${fence('digraph {\n  "Big store"\n  a \n}', "dot theme=soft")}`,
    });
    await open("A.md", "live");
    await cursorAfter("  a ");
    await poll(() => coloured(page, "keyword")).toEqual(["digraph"]);
    await page.keyboard.type("[sha");
    await accept(page, "shape");
    await page.keyboard.type("cyl");
    await accept(page, "cylinder", "Enter");
    await page.keyboard.type(" class=sto");
    await accept(page, "storage");
    await page.keyboard.type("]; a -> Bi");
    await accept(page, "Big store");
    await page.keyboard.type(" [arrowh");
    await accept(page, "arrowhead");
    await page.keyboard.type("vee]");
    await cursorAfter("theme=soft");
    await page.keyboard.type(" eng");
    await accept(page, "engine");
    await poll(() => offered(page)).toContain("neato");
    expect(await typed()).toContain("dot theme=soft engine=\n");
    expect(await typed()).toContain(
      'a [shape=cylinder class=storage]; a -> "Big store" [arrowhead=vee]\n',
    );
  });

  test("Enter after a new name or a whole value starts a line, and prose is offered nothing", async () => {
    const { page, open, cursorAfter, typed } = await startObsidian({
      "A.md": `Text\n\n${fence("digraph {\n  beta\n  a\n}")}`,
    });
    await open("A.md", "source");
    await poll(() => coloured(page, "keyword")).toEqual(["digraph"]);
    await cursorAfter("  a");
    await page.keyboard.type(" -> b");
    await accept(page, "beta", "Enter");
    expect(await typed()).toMatch(/a -> b\n *\n\}/);
    await page.keyboard.type("rankdir=LR\n");
    expect(await typed()).toMatch(/rankdir=LR\n *\n\}/);
    await cursorAfter("Text");
    await page.keyboard.type(" sha");
    await asked(page);
    expect(await offered(page)).toEqual([]);
  });

  test("Enter takes a node once the user has moved to it, and never a word that no longer fits", async () => {
    const { page, open, cursorAfter, typed } = await startObsidian({
      "A.md": fence("digraph {\n  beta; bravo\n  a\n}"),
    });
    await open("A.md", "source");
    await poll(() => coloured(page, "keyword")).toEqual(["digraph"]);
    await cursorAfter("  a");
    await page.keyboard.type(" -> b");
    await accept(page, "beta", "ArrowDown");
    await page.keyboard.press("Enter");
    await page.keyboard.type(" [shape=bo");
    await asked(page);
    await poll(() => offered(page)).toContain("box");
    await page.evaluate(() => {
      const { cm } = stage.view;
      cm.dispatch(cm.state.replaceSelection("x3d]"));
      cm.contentDOM.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
    });
    expect(await typed()).toMatch(/a -> bravo \[shape=box3d\]\n *\n\}/);
  });

  test("the list is whole at the foot of a pane, and keys in prose are left to other plugins", async () => {
    const { page, open, cursorAfter } = await startObsidian({
      "A.md": `Text${"\n".repeat(60)}${fence("graph { a [ ] }").trimEnd()}`,
    });
    await page.setViewportSize(TALLER_THAN_PANE);
    await open("A.md", "source");
    await cursorAfter("a [");
    await poll(() => coloured(page, "keyword")).toEqual(["graph"]);
    await page.keyboard.type("shape=");
    await poll(() => offered(page)).toContain("box");
    expect(await isWhole(page.getByRole("option").first().locator(".."))).toBe(true);

    await cursorAfter("Text");
    await asked(page);
    await page.evaluate(() => {
      window.free = [];
      addEventListener("keydown", (event) => event.defaultPrevented || window.free.push(event.key));
    });
    for (const key of ["Control+Space", "Escape"]) await page.keyboard.press(key);
    expect(await page.evaluate(() => window.free)).toEqual(["Control", " ", "Escape"]);
  });

  test("our colours win over a theme's colour for code", async () => {
    const { page, open } = await startObsidian({ "A.md": fence() });
    await page.addStyleTag({ content: "body .cm-editor .cm-hmd-codeblock { color: gray }" });
    await open("A.md", "source");
    await poll(() => coloured(page, "keyword")).toEqual(["digraph"]);
    const innermost = page.getByText("digraph", { exact: true });
    expect(await innermost.evaluate((word) => getComputedStyle(word).color)).toBe(
      "rgb(213, 57, 132)",
    );
  });

  test("a problem's message shows for the cursor's line, with no pointer", async () => {
    const { page, open, cursorAfter } = await startObsidian({
      "A.md": fence("graph {\n  a [shape=bocks]\n  fine\n}"),
    });
    await open("A.md", "source");
    await cursorAfter("a [");
    await poll(() => page.locator(".cm-content").innerText()).toMatch(/bocks\]\s+unknown shape/);
    await cursorAfter("fine");
    expect(await page.locator(".cm-content").innerText()).not.toContain("unknown shape");
  });

  test("problems are underlined where they are, and no longer once they are mended", async () => {
    const note = [
      quoted(fence("graph { a [shape=bocks] }")),
      fence("digraph { a -> -> b }"),
      fence("graph { a }", "dot engine=fast"),
      fence("graph { a [label=<<b>bold</i>>] }"),
    ];
    const { page, open, cursorAfter } = await startObsidian({ "A.md": note.join("\n") });
    await open("A.md", "source");
    await poll(() => underlined(page, "warning")).toEqual(["bocks"]);
    expect(await page.locator(".dotpair-underline-warning").getAttribute("aria-label")).toContain(
      'unknown shape "bocks"',
    );
    expect(await underlined(page, "error")).toEqual(["->", "```dot engine=fast"]);
    // Only the engine finds this one.
    await cursorAfter("bold");
    await poll(() =>
      page.locator(".cm-line:has-text('bold') .dotpair-underline-error").count(),
    ).toBeGreaterThan(0);
    await cursorAfter("a -> ");
    await page.keyboard.type("x ");
    await poll(() => underlined(page, "error")).toEqual(["```dot engine=fast"]);
  });

  test("a new size on the opening line shows once the cursor has left the fence", async () => {
    const { page, open, cursorAfter } = await startObsidian({ "A.md": `${fence()}\nEnd` });
    await open("A.md", "live");
    await cursorAfter("```dot");
    await page.keyboard.type(" width=33");
    await cursorAfter("End");
    const picture = page.locator(".cm-embed-block svg:has(.node)");
    await poll(async () => (await picture.boundingBox()).width).toBe(33);
  });

  test("a hidden embed shows while the cursor is on it, where Backspace would delete it", async () => {
    const { page, open, cursorAfter, finish, shown, typed } = await startObsidian({
      "A.md": `${fence()}\nEnd`,
    });
    await open("A.md", "live");
    await finish("pair-note");
    await poll(shown).toEqual(["a b"]);
    await cursorAfter("]]");
    await poll(shown).toEqual(["a b", "saved"]);
    await cursorAfter("End");
    await poll(shown).toEqual(["a b"]);
    await cursorAfter("]]");
    await page.keyboard.press("Backspace");
    expect(await typed()).not.toContain("![[");
  });

  test("pairing waits until a canvas card has saved what was typed in it", async () => {
    const { page, openCard, cursorAfter, read, pictures, shown } = await startObsidian(
      { "A.md": `${fence()}\nEnd` },
      {
        data: { autoPair: true },
        // The plugin sleeps between its looks at the note.
        before: () => {
          const { sleep } = window;
          window.looks = 0;
          window.sleep = (milliseconds) => (window.looks++, sleep(milliseconds));
        },
      },
    );
    await openCard("A.md");
    await cursorAfter("a -> b");
    await page.keyboard.type(" -> new ");
    await poll(shown).toEqual(["a b new"]);
    await cursorAfter("End");
    await page.waitForFunction(() => window.looks > 1);
    expect([await read("A.md"), await pictures()]).toEqual([`${fence()}\nEnd`, []]);
    await page.evaluate(() => stage.view.save());
    await poll(() => read("A.md")).toMatch(/-> new .*!\[\[dot-/s);
    expect(await Promise.all((await pictures()).map(read))).toEqual([
      expect.stringContaining(">new<"),
    ]);
  });
});

describe("Insert diagram", () => {
  test("each template draws without a problem, and is one step of undo", async () => {
    const { page, open, run, cursorAfter, typed, problems } = await startObsidian({
      "A.md": "Text",
    });
    await open("A.md", "live");
    for (let index = 0; index < 6; index++) {
      await cursorAfter("Text");
      await run("insert-diagram");
      expect(await page.locator(".modal button").count()).toBe(6);
      await page.locator(".modal button").nth(index).click();
      await page.locator(".dotpair-preview svg .node").first().waitFor();
      expect(await problems()).toEqual([]);
      expect(await typed()).toMatch(/^Text\n\n```dot\n.*\n```$/s);
      expect((await typed()).includes("theme: clean")).toBe(index === 4);
      await page.keyboard.press("ControlOrMeta+z");
      await page.locator(".dotpair-preview").waitFor({ state: "detached" });
      expect(await typed()).toBe("Text");
    }
  });

  test.each([
    ["> [!note]\n> Here", /^> \[!note\]\n> Here\n>\n> ```dot\n(> .*\n)+> ```$/],
    ["1. Here", /^1\. Here\n\n {3}```dot\n( {3}.*\n)+ {3}```$/],
    [fence("graph { Here }"), /^```dot\ngraph \{ Here \}\n```\n\n```dot\n/],
  ])("it stays inside the container of %j, and outside a fence", async (note, expected) => {
    const { page, open, run, cursorAfter, typed } = await startObsidian({ "A.md": note });
    await open("A.md", "source");
    await cursorAfter("Here");
    await run("insert-diagram");
    await page.getByRole("button", { name: "Tree" }).click();
    await poll(typed).toMatch(expected);
  });
});

describe("a DOT file", () => {
  test("shows its source and a live picture, helps with typing, and keeps its line ends", async () => {
    const { page, openFile, write, read, shown } = await startObsidian({
      "g.gv": "digraph {\r\n  a -> b\r\n}\r\n",
    });
    await openFile("g.gv");
    await poll(shown).toEqual(["a b"]);
    expect(await coloured(page, "keyword")).toEqual(["digraph"]);
    await page.locator(".cm-line", { hasText: "a -> b" }).click();
    await page.keyboard.type(" -> c [styl");
    // CodeMirror takes no key for a list that has only just opened.
    await page.getByRole("option", { name: "style", exact: true }).click();
    await page.keyboard.type("wavy]");
    await poll(shown).toEqual(["a b c"]);
    await poll(() => underlined(page, "warning")).toEqual(["wavy"]);
    expect(await read("g.gv")).toBe("digraph {\r\n  a -> b -> c [style=wavy]\r\n}\r\n");
    await write("g.gv", "graph { outside }");
    await poll(shown).toEqual(["outside"]);
    await page.evaluate(() => stage.fileView.close());
    expect(await read("g.gv")).toBe("graph { outside }");
  });

  test("in a pop-out window saves what is typed", async () => {
    const { page, openFile, read } = await startObsidian({ "g.dot": "digraph {\n  a -> b\n}" });
    await openFile("g.dot");
    const opening = page.waitForEvent("popup");
    await page.evaluate(() => void stage.app.workspace.moveLeafToPopout({ view: stage.fileView }));
    const popup = await opening;
    await popup.locator(".cm-line", { hasText: "a -> b" }).click();
    await popup.keyboard.type(" [color=red]");
    await poll(() => read("g.dot")).toBe("digraph {\n  a -> b [color=red]\n}");
    await popup.locator("svg path[stroke=red]").waitFor({ state: "attached" });
  });

  test("has the focus, Tab, search and wrapping, and keeps undo over an outside change", async () => {
    const text = `graph {\r\n${"long ".repeat(80)}\r\n}`;
    const { page, openFile, read, write } = await startObsidian({ "g.dot": text });
    await openFile("g.dot");
    await page.keyboard.press("Tab");
    await poll(() => read("g.dot")).toBe(`  ${text}`);
    await write("g.dot", `  ${text} // outside`);
    await page.getByText("// outside").waitFor();
    await page.keyboard.press("ControlOrMeta+z");
    await poll(() => read("g.dot")).toBe(`  ${text}`);
    await page.keyboard.press("ControlOrMeta+z");
    await poll(() => read("g.dot")).toBe(text);

    const scroller = page.locator(".cm-scroller");
    expect(await scroller.evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
    const source = page.getByRole("textbox", { name: "DOT source" });
    expect(await source.getAttribute("aria-label")).toBeNull();
    await page.keyboard.press("ControlOrMeta+f");
    await page.keyboard.type("graph");
    await page.locator(".cm-searchMatch").waitFor();
  });

  test("has a list that is whole at the foot of its pane", async () => {
    const { page, openFile } = await startObsidian({
      "g.dot": `graph {${"\n".repeat(60)}a [shape`,
    });
    await page.setViewportSize(TALLER_THAN_PANE);
    await openFile("g.dot");
    await page.locator(".cm-line").first().click();
    await page.keyboard.press("ControlOrMeta+End");
    await page.keyboard.type("=");
    await poll(() => isWhole(page.getByRole("listbox"))).toBe(true);
  });

  test("that is not UTF-8 cannot be edited, and is not saved", async () => {
    const bytes = Buffer.from("graph { caf\xe9 }", "latin1");
    const obsidian = await startObsidian({ "g.dot": bytes });
    await obsidian.openFile("g.dot");
    await obsidian.page.locator(".cm-line").click();
    await obsidian.page.keyboard.type("x");
    await obsidian.page.getByText("not UTF-8").waitFor();
    await obsidian.page.evaluate(() => stage.fileView.close());
    expect(await obsidian.bytes("g.dot")).toEqual(bytes);
  });

  test("is left to another plugin that has its extension", async () => {
    const { page } = await startObsidian(
      {},
      { before: () => void stage.obsidian.viewTypes.set("dot", "theirs") },
    );
    expect(await page.evaluate(() => Object.fromEntries(stage.obsidian.viewTypes))).toEqual({
      dot: "theirs",
      gv: "dotpair-file",
    });
  });
});
