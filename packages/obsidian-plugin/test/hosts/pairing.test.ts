import { cpSync } from "node:fs";
import { naturalSize } from "@dotpair/core/svg";
import { describe, expect, test } from "vitest";
import { dotpair } from "../../../../test-support/command.ts";
import { fence, folder } from "../../../../test-support/folder.ts";
import { poll, RUNAWAY, startObsidian } from "./stage.ts";

const EMBED = /!\[\[dot-\w{16}\.svg\|[^\]]*\]\]/;
const OLD = "![[dot-0123456789abcdef.svg]]";

const filesOf = (made) => Object.fromEntries(made.files().map((path) => [path, made.bytes(path)]));

function folderOf(snapshot) {
  return folder(
    Object.fromEntries(
      Object.entries(snapshot).map(([path, text]) => [path, Buffer.from(text, "latin1")]),
    ),
  );
}

function exampleVault() {
  const vault = folder();
  cpSync(new URL("../../../../examples/vault", import.meta.url), vault.root, { recursive: true });
  return vault;
}

describe("one result", () => {
  test("examples/vault is paired by the plugin exactly as by the command", async () => {
    const vault = exampleVault();
    const committed = vault.snapshot();
    expect(dotpair(vault.root, ["unpair"]).status).toBe(0);
    expect(vault.pictures()).toEqual([]);
    const { pairVault, snapshot } = await startObsidian(filesOf(vault));

    expect(await pairVault()).toContain("3 notes of 4 updated, 0 errors, 0 warnings");
    expect(dotpair(vault.root, ["render"]).status).toBe(0);
    expect(await snapshot()).toEqual(vault.snapshot());
    expect(await snapshot()).toEqual(committed);
    expect(await pairVault()).toContain("0 notes of 4 updated");
  });

  test("so are encodings, line ends, nested roots, ignored notes and hidden inputs", async () => {
    const vault = folder({
      ".obsidian/app.json": {
        attachmentFolderPath: "./my files",
        useMarkdownLinks: true,
        newLinkFormat: "absolute",
      },
      ".obsidian/core-plugins.json": { sync: true },
      "dotpair.config.json": { ignore: ["drafts"] },
      "crlf.md": fence("graph { 日本語 -- é }").replaceAll("\n", "\r\n"),
      "mark.md": `\ufeff${fence(String.raw`digraph { "$\sqrt{\frac{\nu}{2}}$" -> "one two" [URL="a.md"] }`, "dot math wrapLabels=4 tred unflatten")}`,
      "wide.md": Buffer.from(`\ufeff${fence("graph { ü }")}`, "utf16le"),
      "legacy.markdown": Buffer.from(`caf\xe9\n\n${fence()}`, "latin1"),
      "a/twice.md": `${fence()}\n${fence()}\n${fence("", "sfdp file=/.hidden/g.dot")}`,
      "a/broken.md": `${fence("digraph { -> }")}\n${OLD}\n\n${fence()}`,
      ".hidden/g.dot": "graph { a -- b -- c -- a }",
      "site/dotpair.config.json": { theme: "soft", attachments: "img/dot" },
      "site/docs/page.md": fence(),
      "inner/.obsidian/app.json": { attachmentFolderPath: "Files" },
      "inner/note.md": fence(),
      "drafts/dotpair.config.json": {},
      "drafts/note.md": fence(),
      "node_modules/x/README.md": fence(),
    });
    const { pairVault, snapshot } = await startObsidian(filesOf(vault));
    expect(await pairVault()).toMatch(
      /8 notes of 9 updated, 1 error[^]*Error in a\/broken.md at line 2/,
    );
    expect(dotpair(vault.root, ["render"]).status).toBe(1);
    expect(await snapshot()).toEqual(vault.snapshot());
  });

  test("a PNG has the command's name, embed, size and mark", async () => {
    const vault = folder({
      ".obsidian/app.json": {},
      "A.md": fence(undefined, "dot format=png scale=3"),
    });
    const { pairVault, snapshot } = await startObsidian(filesOf(vault));
    await pairVault();
    dotpair(vault.root, ["render"]);
    const paired = folderOf(await snapshot());
    const [picture] = vault.pictures();
    expect(paired.read("A.md")).toBe(vault.read("A.md"));
    expect(naturalSize(paired.bytes(picture))).toEqual(naturalSize(vault.bytes(picture)));
    expect(dotpair(paired.root, ["check"]).status).toBe(0);
    dotpair(paired.root, ["unpair"]);
    expect(paired.pictures()).toEqual([]);
  });

  test("a PDF that the command drew is kept; a new one is refused, and its embed left", async () => {
    const vault = folder({ ".obsidian/app.json": {}, "A.md": fence(undefined, "dot format=pdf") });
    dotpair(vault.root, ["render"]);
    const { open, write, finish, snapshot } = await startObsidian(filesOf(vault));
    await open("A.md", "reading");
    expect(await finish("pair-note")).toBe("This note is up to date.");
    vault.write("A.md", vault.read("A.md").replace("a -> b", "a -> c"));
    await write("A.md", vault.read("A.md"));
    expect(await finish("pair-note")).toContain("a PDF picture cannot be drawn inside Obsidian");
    expect(await snapshot()).toEqual(vault.snapshot());
  });

  test("a broken config stops pairing, and is reported once", async () => {
    const vault = folder({
      ".obsidian/app.json": {},
      "dotpair.config.json": { engin: "dot" },
      "A.md": fence(),
      "B.md": fence(),
    });
    const { pairVault, snapshot } = await startObsidian(filesOf(vault));
    expect(await pairVault()).toMatch(/1 error[^]*dotpair.config.json:1:2: unknown option "engin"/);
    expect(await snapshot()).toEqual(vault.snapshot());
  });
});

describe("the open note", () => {
  test("pairing keeps unsaved text, cursor and scroll, and is one step of undo", async () => {
    const prose = Array.from({ length: 200 }, (_, i) => `Line ${i}.`).join("\n\n");
    const { page, open, cursorAfter, painted, finish, typed, pictures } = await startObsidian({
      "A.md": `${fence()}\n${prose}\n\n${fence("graph { c }")}`,
    });
    await open("A.md", "source");
    await cursorAfter("Line 150.");
    await page.keyboard.type(" New");
    const before = await typed();
    // The reader has scrolled away from the cursor.
    await page.evaluate(() => {
      const { cm } = stage.view;
      cm.dispatch({
        effects: cm.constructor.scrollIntoView(cm.state.doc.line(105).from, { y: "center" }),
      });
    });
    const top = async () => {
      await painted();
      return Math.round((await page.getByText("Line 50.").boundingBox()).y);
    };
    const scrolled = await top();

    expect(await finish("pair-note")).toBe("Paired this note.");
    const paired = await typed();
    expect(paired.split(EMBED)).toHaveLength(3);
    expect(await pictures()).toHaveLength(2);
    expect(Math.abs((await top()) - scrolled)).toBeLessThanOrEqual(1);
    await page.keyboard.type("!");
    expect(await typed()).toBe(paired.replace("150. New", "150. New!"));
    await page.keyboard.press("ControlOrMeta+z");
    expect(await typed()).toBe(paired);
    await page.keyboard.press("ControlOrMeta+z");
    expect(await typed()).toBe(before);
    await page.keyboard.press("ControlOrMeta+y");
    expect(await finish("unpair-note")).toContain("Took out 2 embeds.");
    expect(await typed()).toBe(before);
  });

  test.each(["source", "reading"])(
    "%s: what is written while the picture is drawn is kept",
    async (mode) => {
      const { page, open, finish, typed } = await startObsidian({ "A.md": fence() });
      await open("A.md", mode);
      await page.evaluate(() => {
        const { vault } = stage.app;
        const create = vault.createBinary;
        vault.createBinary = async (...args) => {
          stage.view.cm?.dispatch({ changes: { from: 0, insert: "Late\n\n" } });
          if (!stage.view.cm) await stage.write("A.md", `Late\n\n${stage.view.text}`);
          return create(...args);
        };
      });
      await finish("pair-note");
      await poll(async () => (await typed()).replace(EMBED, "EMBED")).toBe(
        `Late\n\n${fence()}\nEMBED\n`,
      );
    },
  );

  test("a notice says when pairing takes an image by its likeness", async () => {
    const { open, finish, read, write, run, notices } = await startObsidian({ "A.md": fence() });
    await open("A.md", "reading");
    await finish("pair-note");
    const [embed] = EMBED.exec(await read("A.md"));
    await write("A.md", `${fence("digraph { a -> b -> c }")}\nA remark.\n\n${embed}\n`);
    await run("pair-note");
    await poll(async () => (await notices()).slice(1)).toEqual([
      expect.stringMatching(/^A, line 7: this image now shows the new diagram, since /),
      "Paired this note.",
    ]);
  });

  test("it says why a note was not paired", async () => {
    const { page, open, finish, read } = await startObsidian({
      ".obsidian/app.json": { userIgnoreFilters: ["T/"] },
      "T/A.md": fence(),
      "B.md": "Text",
      "C.md": fence(),
    });
    await open("T/A.md", "reading");
    expect(await finish("pair-note")).toContain("left alone");
    await open("B.md", "reading");
    expect(await finish("pair-note")).toBe("This note has no diagram.");
    await open("C.md", "reading");
    await page.evaluate(
      () => void (stage.disk.writeBinary = () => Promise.reject(new Error("ENOSPC"))),
    );
    expect(await finish("pair-note")).toMatch(/error in C.md at line 1: cannot write dot-.*ENOSPC/);
    expect(await read("C.md")).toBe(fence());
  });
});

describe("automatic pairing", () => {
  /** Types in the fence, and waits until the plugin has read that. */
  async function extend({ page, cursorAfter, shown }, label) {
    await cursorAfter("a -> b");
    await page.keyboard.type(` ${label}`);
    await poll(async () => (await shown()).join()).toContain(label);
  }

  test("it waits for the cursor to leave, does not fight undo, and covers closing the note", async () => {
    const obsidian = await startObsidian(
      { "A.md": `${fence()}\nEnd` },
      { data: { autoPair: true } },
    );
    const { page, open, cursorAfter, typed, read, pictures, shown } = obsidian;
    await open("A.md", "live");
    await extend(obsidian, "x1");
    await extend(obsidian, "x2");
    await cursorAfter("End");
    await poll(typed).toMatch(EMBED);
    expect(await pictures()).toHaveLength(1);
    await poll(shown).toEqual(["a b x2 x1"]);

    await page.keyboard.press("ControlOrMeta+z");
    await extend(obsidian, "x3");
    expect(await typed()).not.toMatch(EMBED);
    await page.evaluate(() => stage.views.pop().close());
    await poll(() => read("A.md")).toMatch(EMBED);
    expect(await pictures()).toHaveLength(2);
  });

  test("it is off by default", async () => {
    const obsidian = await startObsidian({ "A.md": `${fence()}\n${fence("graph { z }")}\nEnd` });
    const { page, open, read, pictures } = obsidian;
    await open("A.md", "live");
    await extend(obsidian, "x1");
    await page.evaluate(() => stage.views.pop().close());
    await open("A.md", "reading");
    expect(await read("A.md")).not.toMatch(EMBED);
    expect(await pictures()).toEqual([]);
  });
});

describe("a paired diagram shows once", () => {
  const note = [
    `${fence("graph { top }")}\n${OLD}`,
    `${fence("graph { headed }")}\n## Rendered\n\n${OLD}`,
    `> [!tip]\n> \`\`\`dot\n> graph { callout }\n> \`\`\`\n>\n> ${OLD}`,
    `- item\n  \`\`\`dot\n  graph { list }\n  \`\`\`\n  ${OLD}`,
    `The same file, but no fence's embed:\n\n${OLD}\n`,
  ].join("\n\n");
  const files = {
    "A.md": note,
    "dot-0123456789abcdef.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"/>',
  };
  const once = ["top", "headed", "callout", "list", "saved"];

  test("in Reading view, and again when its fence is deleted", async () => {
    const { open, write, shown } = await startObsidian(files);
    await open("A.md", "reading");
    expect(await shown()).toEqual(once);
    await write("A.md", note.replace(fence("graph { top }"), ""));
    await poll(shown).toEqual(["saved", ...once.slice(1)]);
    await write("A.md", note);
    await poll(shown).toEqual(once);
  });

  test.each(["reading", "live"])("%s: also if its embed was moved", async (mode) => {
    const moved = [
      `${fence("graph { remark }", "dot alt=One")}\nA remark.\n\n${OLD.replace("]]", "|One]]")}`,
      "# Folded",
      `> [!tip]\n> \`\`\`dot alt=Two\n> graph { callout }\n> \`\`\`\n\n${OLD.replace("]]", "|Two]]")}`,
      "# End\n",
    ];
    const { open, shown } = await startObsidian({ ...files, "A.md": moved.join("\n\n") });
    await open("A.md", mode);
    // A callout can be folded, so the embed outside it must stay.
    await poll(shown).toEqual(["remark", "callout", "saved"]);
  });

  test("in Live Preview, wherever the cursor and the focus are, but on the embed itself", async () => {
    const { page, open, cursorAfter, shown } = await startObsidian(files);
    await open("A.md", "live");
    await poll(shown).toEqual(once);
    for (const place of [OLD, "{ headed", "{ callout", "{ list", "{ top"]) {
      await cursorAfter(place);
      await poll(() => page.locator(".dotpair-preview svg").count()).toBe(place === OLD ? 0 : 1);
      // The embed that the cursor is on must be seen, because Backspace would delete it.
      await poll(shown).toEqual(place === OLD ? once.toSpliced(1, 0, "saved") : once);
    }
    await page.evaluate(() => stage.view.cm.contentDOM.blur());
    await page.locator(".dotpair-preview").waitFor({ state: "hidden" });
    await poll(shown).toEqual(once);
  });

  test("in an export to PDF, by the time that the export goes on", async () => {
    const { page, shown } = await startObsidian(files);
    const drawn = await page.evaluate(
      async () => (await stage.exportPdf("A.md")).querySelectorAll("svg").length,
    );
    expect(drawn).toBe(4);
    expect(await shown()).toEqual(once);
  });
});

test("pairing the vault shows its progress, and Cancel stops it at once", async () => {
  const { page, run, read, notices } = await startObsidian({
    "1.md": fence(),
    "2.md": `${fence("graph { x }")}\n${fence(RUNAWAY)}`,
    "3.md": fence(),
    "dotpair.config.json": { timeout: 600 },
  });
  await run("pair-vault");
  await page.getByText("Note 2 of 3: 2.md").waitFor();
  expect(await page.locator("progress").evaluate((bar) => [bar.value, bar.max])).toEqual([1, 3]);
  await page.getByRole("button", { name: "Cancel" }).click();
  await poll(notices).toEqual(["Pairing was cancelled, with 1 note of 3 updated."]);
  expect(await read("1.md")).toMatch(EMBED);
  expect(await read("2.md")).not.toMatch(EMBED);
  expect(await read("3.md")).toBe(fence());
});

describe("removing unused pictures", () => {
  const name = (digit) => `dot-${String(digit).repeat(16)}.svg`;
  const files = {
    ...Object.fromEntries(
      [1, 2, 3, 4, 5, 6, 7].map((digit) => [`p/${name(digit)}`, "<!-- Generated by Dotpair -->"]),
    ),
    [`p/${name(8)}`]: "<svg>a person's own</svg>",
    "A.md": "Unsaved: ",
    "Board.canvas": name(1),
    ".trash/Old.md": name(2),
    "Wide.md": Buffer.from(`\ufeff${name(3)}`, "utf16le"),
    ".obsidian/workspace.json": { lastOpenFiles: [name(5)] },
  };

  test("it lists them first, and trashes only what is ours and still unnamed", async () => {
    const { page, open, run, write, cursorAfter, pictures, notices } = await startObsidian(files);
    const before = await pictures();
    await open("A.md", "source");
    await cursorAfter("Unsaved: ");
    await page.keyboard.insertText(name(4));
    const listed = () => page.locator(".modal li").allTextContents();

    await run("remove-unused");
    await poll(listed).toEqual([5, 6, 7].map((digit) => `p/${name(digit)}`));
    await page.getByRole("button", { name: "Cancel" }).click();
    expect(await pictures()).toEqual(before);

    await run("remove-unused");
    await poll(listed).toHaveLength(3);
    await write("Synced.md", name(7));
    await page.getByRole("button", { name: "Remove" }).click();
    await poll(notices).toEqual(["Removed 2 pictures."]);
    const trashed = before.map((path) => path.replace(/^p(?=\/dot-[56])/, ".trash"));
    expect(await pictures()).toEqual(trashed.sort());
  });

  test("it removes nothing while a file cannot be read", async () => {
    const { page, run } = await startObsidian(files, {
      before: () => void stage.disk.unreadable.add("Board.canvas"),
    });
    await run("remove-unused");
    await poll(() => page.locator(".modal").innerText()).toContain("Board.canvas cannot be read");
    expect(await page.locator(".modal button").allTextContents()).toEqual(["Close"]);
  });
});
