// What the plugin does across a vault's files, and across its devices.

import { describe, expect, test } from "vitest";
import { dotpair } from "../../../../test-support/command.ts";
import { fence, folder } from "../../../../test-support/folder.ts";
import { RELEASES, writtenBy } from "../../../../test/compatibility/releases.ts";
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

  test.each([{ sync: false }, "{ damaged"])(
    "with the core plugins %j, neither makes a note",
    async (plugins) => {
      const files = { ...VAULT, ".obsidian/core-plugins.json": plugins };
      const { pairVault, snapshot } = await startObsidian(files);
      await pairVault();
      expect(Object.keys(await snapshot())).not.toContain("dotpair.config.md");
      expect(dotpair(folder(files).root, ["render", "--json"]).json.changed).not.toContain(
        "dotpair.config.md",
      );
    },
  );

  const COPY = '```json copy\n{ "theme": "ink" }\n```\n';
  const OLD_FILE = { "dotpair.config.json": { theme: "soft" }, "dotpair.config.md": COPY };

  test("an old config file leaves the copy alone, with a notice, until it is saved again", async () => {
    const { read, write, notices } = await startObsidian(OLD_FILE);
    await poll(notices).toEqual([expect.stringContaining("dotpair.config.json, which is older")]);
    expect(await read("dotpair.config.md")).toBe(COPY);
    await write("dotpair.config.json", await read("dotpair.config.json"));
    await poll(async () => (await notices())[1]).toContain("Updated the copy");
    expect(await read("dotpair.config.md")).toContain("soft");

    await write("dotpair.config.md", COPY);
    await poll(async () => (await notices())[2]).toContain("which is older");
    expect(await read("dotpair.config.md")).toBe(COPY);
  });

  test("an old config file that is deleted leaves the copy", async () => {
    const { page, read, remove } = await startObsidian(OLD_FILE);
    await remove("dotpair.config.json");
    // The settings note is written in turn, so this comes after any answer to the deletion.
    await page.evaluate(() => stage.plugin.settingTabs__[0].setControlValue("math", true));
    expect(await read("dotpair.config.md")).toContain(COPY);
  });

  const options = (...lines) =>
    `\`\`\`json options\n{\n${lines.map((line) => `  ${line}\n`).join("")}}\n\`\`\`\n`;

  test("a key that Sync's merge has doubled is there once after a write", async () => {
    const base = options('"math": true // Mine');
    const { page, sync, read } = await startObsidian({
      "dotpair.config.md": options('"theme": "ink",', '"math": true // Mine'),
    });
    await sync("dotpair.config.md", base, options('"theme": "soft",', '"math": true // Mine'));
    await page.evaluate(() => stage.plugin.settingTabs__[0].setControlValue("theme", "terminal"));
    expect(await read("dotpair.config.md")).toBe(
      options('"theme": "terminal",', '"math": true // Mine'),
    );
  });

  const LABEL = '"node": { "label": "set" }';
  test.each([
    ["a bad value", (theme) => options(`"theme": "${theme ?? "none"}",`, LABEL), "set set"],
    [
      "no comma",
      (theme) => options(...(theme ? [`${LABEL}, "theme": "${theme}"`] : [])),
      "set set",
    ],
    ["two blocks", (theme) => (theme ? options(`"theme": "${theme}"`) : ""), "a b"],
  ])(
    "after a merge that leaves %s, diagrams show with a warning and are not paired",
    async (_, note, labels) => {
      const { open, sync, shown, problems, finish, pictures } = await startObsidian({
        "A.md": fence(),
        "dotpair.config.md": note("ink"),
      });
      await sync("dotpair.config.md", note(), note("soft"));
      await open("A.md", "reading");
      expect(await shown()).toEqual([labels]);
      expect(await problems()).toEqual([expect.stringMatching(/^Warning in dotpair.config.md/)]);
      expect(await finish("pair-note")).toContain("dotpair.config.md");
      expect(await pictures()).toEqual([]);
    },
  );

  test.each([...RELEASES.map((release) => [release, "vault"]), ["69d8d43", "synced"]])(
    "what %s stored in its %s loads, and no byte of it changes",
    async (release, name) => {
      const stored = Object.entries(writtenBy(release).snapshot()).flatMap(([path, text]) =>
        path.startsWith(`${name}/`) ? [[path.slice(name.length + 1), text]] : [],
      );
      const files = Object.fromEntries(stored);
      const data = JSON.parse(files[".obsidian/plugins/dotpair/data.json"] ?? "{}");
      const { page, pairVault, snapshot, notices } = await startObsidian(asBytes(files), { data });
      expect(await pairVault()).toMatch(/0 notes of \d updated, 0 errors/);
      expect(await page.evaluate(() => stage.plugin.settings)).toMatchObject(data);
      expect([await snapshot(), await notices()]).toEqual([files, []]);
    },
  );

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
  const linked = (text) => text.replace("Text [[Old]]", "Text [[New name]]");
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
      linked(note("[[New name#Part|see]]", "my art/i.svg", '"my art/g.dot"')),
    );
    await poll(() => read("Unpaired.md")).toBe(linked(note("New%20name.md", "i.svg", "g.dot")));
    await poll(async () => (await typed()).match(/dot-\w+/)[0]).not.toBe(
      before.match(/dot-\w+/)[0],
    );
    await poll(async () => {
      await page.evaluate(() => stage.view.save());
      return dotpair(folder(asBytes(await snapshot())).root, ["check", "A.md"]).status;
    }).toBe(0);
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

  const linkTo = (name) => fence(`graph { a [URL="[[${name}]]"] }`);
  const small = (more, alwaysUpdateLinks = true) => ({
    ".obsidian/app.json": { alwaysUpdateLinks },
    "Old.md": "",
    "A.md": `${linkTo("Old")}\n[[Old]]\n`,
    ...more,
  });

  test.each([
    ["following it", () => {}, /^$/],
    ["a command", (obsidian) => obsidian.run("pair-note"), /!\[\[dot-.*\n\n/],
  ])("is finished by Obsidian before we write for %s", async (_, act, embed) => {
    const obsidian = await startObsidian(small());
    const { page, open, read } = obsidian;
    await open("A.md", "reading");
    const before = await read("A.md");
    const renamed = page.evaluate(() => {
      stage.renamer.pause = new Promise((resolve) => (window.goOn = resolve));
      return stage.rename("Old.md", "New name.md");
    });
    await poll(() => page.evaluate(() => stage.renamer.jobs)).toBeGreaterThan(0);
    await act(obsidian);
    // Each write of ours either waits in Obsidian's queue, or has been made.
    const waits = () => page.evaluate((jobs) => stage.renamer.jobs >= jobs, embed.test("") ? 2 : 3);
    await poll(async () => (await waits()) || (await read("A.md")) !== before).toBe(true);
    await page.evaluate(() => window.goOn());
    await renamed;
    expect(await read("A.md")).toMatch(/\n\n\[\[New name\]\]\n$/);
    await poll(async () => (await read("A.md")).replace(embed, "")).toBe(
      `${linkTo("New name")}\n[[New name]]\n`,
    );
  });

  test("that arrives by Sync is left to the device that made it", async () => {
    const { page, rename, sync, read } = await startObsidian(
      small({ "Plan.md": "", "B.md": linkTo("Plan") }),
    );
    await page.evaluate(() => stage.renamer.rename("Plan.md", "Plan 2026.md"));
    await rename("Old.md", "Own.md");
    await poll(() => read("A.md")).toContain(linkTo("Own"));
    await sync("B.md", linkTo("Plan"), linkTo("Plan 2026"));
    expect(await read("B.md")).toBe(linkTo("Plan 2026"));
  });

  test("is followed after a question if Obsidian asks too, and only if a diagram needs it", async () => {
    const { page, rename, read } = await startObsidian(
      small({ "Plan.md": "", "B.md": linkTo("Plan"), "Alone.md": "" }, false),
    );
    const listed = () => page.locator(".modal li").allTextContents();
    await rename("Alone.md", "Lonely.md");
    await rename("Plan.md", "Plan 2026.md");
    await poll(listed).toEqual(["B.md"]);
    await page.getByRole("button", { name: "Do not update" }).click();
    await rename("Old.md", "New.md");
    await poll(listed).toEqual(["A.md"]);
    await page.getByRole("button", { name: "Update", exact: true }).click();
    await poll(() => read("A.md")).toContain(linkTo("New"));
    expect([await read("B.md"), await listed()]).toEqual([linkTo("Plan"), []]);
  });

  test("is only reported if Obsidian's internals have changed", async () => {
    const { page, rename, read, notices } = await startObsidian(small());
    await page.evaluate(() => void (stage.app.fileManager.updateQueue = undefined));
    await rename("Old.md", "New.md");
    await poll(notices).toEqual([expect.stringContaining("did not follow the rename in A.md")]);
    expect(await read("A.md")).toContain(linkTo("Old"));
  });

  test("reads only the notes that can hold a fence", async () => {
    const prose = Array.from({ length: 500 }, (_, n) => [
      `${n}.md`,
      "# A\n\nb\nc\n\n- d\n- e\n\n> f",
    ]);
    const inside = (mark, rest) => mark + linkTo("Old").replace(/\n(?=.)/g, `\n${rest}`);
    const nested = {
      "x.md": inside("- ", "  "),
      "y.md": inside("> ", "> "),
      "z.markdown": linkTo("Old"),
    };
    const { page, rename, read } = await startObsidian(
      small({ ...Object.fromEntries(prose), ...nested }),
    );
    await page.evaluate(() => {
      const { vault } = stage.app;
      const cachedRead = vault.cachedRead.bind(vault);
      window.asked = [];
      vault.cachedRead = (file) => window.asked.push(file.path) && cachedRead(file);
    });
    await rename("Old.md", "New.md");
    for (const path of Object.keys(nested)) await poll(() => read(path)).toContain("[[New]]");
    expect(await page.evaluate(() => window.asked.sort())).toEqual([
      "A.md",
      ...Object.keys(nested),
    ]);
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
