// The smoke steps, for the real app and for the mock. They use the documented API and our own
// classes, except to run a command.

export const APP_SETTINGS = { alwaysUpdateLinks: true };

/** Runs one step, or with no name lists them. It is sent to the app as text, so it imports nothing. */
export async function smoke({ app }, name) {
  const fence = (dot, info = "dot") => `Text\n\n\`\`\`${info}\n${dot}\n\`\`\`\n\nEnd\n`;
  let leaf;

  async function until(what, read) {
    for (const end = Date.now() + 30_000; Date.now() < end;) {
      if (await read()) return;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
    throw new Error(`waited in vain for ${what}`);
  }
  async function open(path, text, mode = "source") {
    const file = await app.vault.create(path, text);
    leaf = app.workspace.getLeaf("tab");
    await leaf.openFile(file, { active: true, state: { mode, source: false } });
    return file;
  }
  const visible = (selector, within = leaf.view.contentEl) =>
    [...within.querySelectorAll(selector)].filter((one) => one.getClientRects().length > 0);
  const words = (selector) =>
    visible(selector)
      .map(({ textContent }) => textContent)
      .join(" ");
  const shows = (labels) =>
    until(`the labels ${labels}`, () => words(".dotpair svg text") === labels);
  async function type(text) {
    const page = leaf.view.contentEl.ownerDocument;
    for (const letter of text) {
      const before = leaf.view.getViewData();
      page.execCommand("insertText", false, letter);
      await until(`the letter ${letter}`, () => leaf.view.getViewData() !== before);
    }
  }
  async function typeInFence(ch, text) {
    leaf.view.editor.focus();
    leaf.view.editor.setCursor({ line: 3, ch });
    await until("the preview", () => visible(".dotpair-preview svg").length > 0);
    await type(text);
  }

  const steps = {
    async "a diagram shows in Reading view"() {
      await open("Reading.md", fence("digraph { a -> b }"), "preview");
      await shows("a b");
    },
    async "a diagram shows in Live Preview, and follows what is typed"() {
      await open("Live.md", fence("digraph { a }"));
      await shows("a");
      await typeInFence(11, " -> ;");
      await until("an error", () => words(".dotpair-problem").includes("Error at line 4"));
    },
    async "pairing saves a picture, and the diagram still shows once"() {
      const file = await open("Paired.md", fence("digraph { c -> d }"), "preview");
      await shows("c d");
      app.commands.executeCommandById("dotpair:pair-note");
      await until("a hidden embed", () => leaf.view.contentEl.querySelector(".dotpair-paired"));
      const [picture] = /dot-\w{16}\.svg/.exec(await app.vault.read(file));
      await until("the picture", () => app.vault.getFileByPath(picture));
      await until("no second picture", () => visible("img").length === 0);
    },
    async "a diagram follows the file that it includes"() {
      const included = await app.vault.create("included.dot", "graph { before }");
      await open("Including.md", fence("", "dot file=included.dot"), "preview");
      await shows("before");
      await app.vault.modify(included, "graph { after }");
      await shows("after");
    },
    async "an attribute is completed"() {
      await open("Completed.md", fence("digraph { a [] }"));
      await typeInFence(13, "sha");
      const first = () => visible(".dotpair-choice", document)[0];
      await until("the list", () => first()?.textContent === "shape");
      first().click();
      await until("the attribute", () => leaf.view.getViewData().includes("a [shape=]"));
      await until("its values", () => first()?.textContent === "assembly");
    },
    async "a DOT file is edited in a pop-out window"() {
      const file = await open("popped.dot", "graph { e }");
      await shows("e");
      app.workspace.moveLeafToPopout(leaf);
      await until("the window", () => leaf.view.contentEl.ownerDocument !== document);
      app.workspace.setActiveLeaf(leaf, { focus: true });
      await type("strict ");
      await leaf.view.save();
      await until("the text", async () => (await app.vault.read(file)) === "strict graph { e }");
    },
    async "a rename with many backlinks damages none"() {
      const text = (link) => `${fence(`graph { a [URL="[[${link}]]"] }`)}See [[${link}]].\n`;
      const target = await app.vault.create("Old.md", "");
      const notes = [];
      for (let n = 0; n < 100; n++) notes.push(await app.vault.create(`Link ${n}.md`, text("Old")));
      await app.fileManager.renameFile(target, "New name.md");
      for (const note of notes)
        await until(note.path, async () => (await app.vault.read(note)) === text("New name"));
    },
    async "a diagram follows the settings note"() {
      await open("Set.md", fence("graph { f }"), "preview");
      await shows("f");
      const options = fence('{ "node": { "label": "set" } }', "json options");
      await app.vault.create("dotpair.config.md", options);
      await shows("set");
    },
  };

  if (!name) return Object.keys(steps);
  try {
    await steps[name]();
  } finally {
    leaf?.detach();
  }
}
