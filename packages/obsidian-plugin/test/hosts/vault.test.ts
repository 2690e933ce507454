// What the plugin does across a vault's files, and across its devices.

import { describe, expect, test } from "vitest";
import { dotpair } from "../../../../test-support/command.ts";
import { fence, folder } from "../../../../test-support/folder.ts";
import { poll, startObsidian } from "./stage.ts";

const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><rect width="20" height="20"/></svg>';
const asBytes = (snapshot) =>
  Object.fromEntries(
    Object.entries(snapshot).map(([path, text]) => [path, Buffer.from(text, "latin1")]),
  );

/** By default Obsidian Sync carries notes, media and the app's main settings. */
const synced = (snapshot) =>
  Object.fromEntries(
    Object.entries(snapshot).filter(([path]) =>
      /^[^.].*\.(?:md|svg|png|pdf)$|^\.obsidian\/app\.json$/.test(path),
    ),
  );

describe("two devices and the command", () => {
  const VAULT = {
    ".obsidian/app.json": { attachmentFolderPath: "Media" },
    ".obsidian/core-plugins.json": { sync: true },
    "dotpair.config.json": '{ "theme": "soft", /* Mine */ "edge": { "color": "red" } }',
    "A.md": `${fence('digraph { "$x^2$" -> "a label with many words" }')}\n${fence("", "dot file=g.dot")}`,
    "g.dot": "graph { included }",
    "work/dotpair.config.json": { engine: "neato", attachments: "pics" },
    "work/B.md": fence('graph { a [image="[[icon.svg]]" URL="zotero://select/1"] }'),
    "art/icon.svg": ICON,
  };

  /** The phone pairs everything, and so does the command. Neither may change a byte. */
  async function expectAgreement(snapshot) {
    const phone = await startObsidian(asBytes(synced(snapshot)));
    const report = await phone.pairVault();
    expect(report).toContain("0 notes of 2 updated, 1 error");
    expect(report).toContain('"Sync all other types"');
    expect(await phone.snapshot()).toEqual(synced(snapshot));
    const computer = folder(asBytes(snapshot));
    expect(dotpair(computer.root, ["render", "--json"]).json).toMatchObject({
      changed: [],
      drawn: [],
      problems: [],
    });
    return phone;
  }

  test("agree on a config file, and on what either device sets in the app", async () => {
    const desktop = await startObsidian(VAULT);
    await poll(async () => Object.keys(await desktop.snapshot())).toContain(
      "work/dotpair.config.md",
    );
    await desktop.pairVault();
    await desktop.write("dotpair.config.json", '{ "theme": "ink" }');
    await poll(() => desktop.read("dotpair.config.md")).toContain("ink");
    await desktop.pairVault();
    const phone = await expectAgreement(await desktop.snapshot());

    await phone.page.evaluate(() => stage.plugin.settingTabs__[0].show());
    await phone.page.getByLabel("Math").check();
    await phone.page.getByLabel("Wrap labels").fill("8");
    await poll(() => phone.read("dotpair.config.md")).toContain('"wrapLabels": 8');
    await desktop.write("dotpair.config.md", await phone.read("dotpair.config.md"));
    expect(await desktop.pairVault()).toContain("1 note of 2 updated");
    await expectAgreement(await desktop.snapshot());
  });

  test("agree when the computer has only the command", async () => {
    const computer = folder(VAULT);
    expect(dotpair(computer.root, ["render"]).status).toBe(0);
    computer.write("dotpair.config.json", '{ "theme": "ink" }');
    expect(dotpair(computer.root, ["render"]).status).toBe(0);
    await expectAgreement(computer.snapshot());
  });

  test("a vault that has Sync off gets no extra note", async () => {
    const { pairVault, snapshot } = await startObsidian({
      ...VAULT,
      ".obsidian/core-plugins.json": { sync: false },
    });
    await pairVault();
    expect(Object.keys(await snapshot())).not.toContain("dotpair.config.md");
  });

  test("a config file that is deleted takes its copy with it", async () => {
    const { read, remove, snapshot } = await startObsidian(VAULT);
    await poll(async () => Object.keys(await snapshot())).toContain("dotpair.config.md");
    await remove("dotpair.config.json");
    await poll(() => read("dotpair.config.md")).not.toContain("soft");
  });
});

test("the settings show the options in force, and a preview that follows them", async () => {
  const { page, open, write, shown, snapshot } = await startObsidian({ "A.md": fence() });
  await open("A.md", "reading");
  await page.evaluate(() => stage.plugin.settingTabs__[0].show());
  await poll(async () => (await shown()).join()).toContain("$e^{i");
  expect(Object.keys(await snapshot())).not.toContain("dotpair.config.md");
  await page.getByLabel("Math").check();
  await page.getByLabel("Theme").selectOption("terminal");
  await poll(async () => (await shown()).join()).not.toContain("$e^{i");
  await poll(() => page.locator(".reading text").first().getAttribute("font-family")).toContain(
    "Courier",
  );

  await write("dotpair.config.md", '```json options\n{ "engine": "circo" }\n```\n');
  await poll(() => page.getByLabel("Layout engine").inputValue()).toBe("circo");
  expect(await page.getByLabel("Math").isChecked()).toBe(false);

  const broken = '```json options\n{ "theme": \n```\n';
  await write("dotpair.config.md", broken);
  await page.getByLabel("Math").click();
  await page.getByText("the setting was not saved").waitFor();
  expect((await snapshot())["dotpair.config.md"]).toBe(broken);
});

describe("a rename", () => {
  const note = (link, icon, file) =>
    `Text [[Old]]\n\n${fence(`graph { a [URL="${link}" image="${icon}"] }`)}\n> ${fence("", `dot file=${file}`).replace(/\n(?=.)/g, "\n> ")}`;
  const files = (alwaysUpdateLinks) => ({
    ".obsidian/app.json": { alwaysUpdateLinks },
    "A.md": note("[[Old#Part|see]]", "art/i.svg", "art/g.dot"),
    "Unpaired.md": note("Old.md", "i.svg", "g.dot"),
    "Old.md": "",
    "art/i.svg": ICON,
    "art/g.dot": "graph { g }",
  });
  const withoutEmbeds = (text) => text.replace(/\n>?\n(?:> )?!\[\[dot-.*/g, "");

  test("is followed by links, icons and included files, and a paired note is paired again", async () => {
    const { open, finish, rename, typed, read, snapshot, page, notices } = await startObsidian(
      files(true),
    );
    await open("A.md", "live");
    await finish("pair-note");
    const before = await typed();
    await rename("Old.md", "New name.md");
    await rename("art", "my art");
    await poll(async () => withoutEmbeds(await typed())).toBe(
      note("[[New name#Part|see]]", "my art/i.svg", '"my art/g.dot"'),
    );
    await poll(() => read("Unpaired.md")).toBe(note("New%20name.md", "i.svg", "g.dot"));
    await poll(async () => (await typed()).match(/dot-\w+/)[0]).not.toBe(
      before.match(/dot-\w+/)[0],
    );
    await page.evaluate(() => stage.view.save());
    expect(dotpair(folder(asBytes(await snapshot())).root, ["check", "A.md"]).status).toBe(0);
    expect(await notices()).toEqual(["Paired this note."]);
  });

  test("into a folder with other settings pairs the note again", async () => {
    const { pairVault, rename, read } = await startObsidian({
      ...files(true),
      "B.md": fence(),
      "sub/dotpair.config.json": { theme: "ink" },
    });
    await pairVault();
    const before = await read("B.md");
    await rename("B.md", "sub/B.md");
    await poll(() => read("sub/B.md")).not.toBe(before);
  });

  test("changes nothing if Obsidian does not update links", async () => {
    const { page, rename, read } = await startObsidian(files(false));
    await rename("Old.md", "New.md");
    await page.waitForTimeout(1200);
    expect(await read("A.md")).toBe(files()["A.md"]);
  });
});

test("a config in a sub-folder keeps the vault's rules, and its own", async () => {
  const { pairVault, open, finish, read, pictures } = await startObsidian({
    ".obsidian/app.json": { attachmentFolderPath: "Media", userIgnoreFilters: ["sub/Private/"] },
    "sub/dotpair.config.json": { theme: "soft", ignore: ["drafts/old"] },
    "sub/A.md": `%%\n${fence("graph { hidden }")}%%\n\n\`\`\`\`ad-note\n${fence()}\`\`\`\`\n`,
    "sub/drafts/old/B.md": fence("graph { draft }"),
    "sub/Private/C.md": fence("graph { secret }"),
  });
  await pairVault();
  expect(await pictures()).toEqual([expect.stringMatching(/^Media\//)]);
  expect(await read("sub/A.md")).toMatch(/a -> b \}\n```\n\n!\[\[dot-.*\n````\n$/);
  await open("sub/Private/C.md", "live");
  expect(await finish("pair-note")).toContain(`"sub/Private/" is among Obsidian's excluded files`);
});
