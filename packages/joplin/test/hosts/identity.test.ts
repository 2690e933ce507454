// Which note in Joplin a file is. Each test's folder has a name of its own, and so its own notebook.
import { cpSync, renameSync, rmSync, utimesSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { folder } from "../../../../test-support/folder.ts";
import { gitIn } from "../../../../test-support/git.ts";
import { conflict, edit, graph, joplin, publish } from "./source.ts";

const FINE = { status: 0, problems: [] };
const UNTOUCHED = { ...FINE, writes: [] };
const LONG = "A tree is a connected graph that has no cycle, and a forest is a set of trees.\n";

let count = 0;

/** A scratch folder with the same new name below each of several parents. */
function sources(parents) {
  const name = `docs${++count}`;
  const made = folder();
  for (const [parent, files] of Object.entries(parents)) {
    for (const [path, text] of Object.entries(files)) made.write(`${parent}/${name}/${path}`, text);
  }
  const at = (parent, path = "") => made.at(`${parent}/${name}/${path}`);
  return {
    name,
    made,
    at,
    write: (parent, path, text) => made.write(`${parent}/${name}/${path}`, text),
    publish: (parent, ...flags) => publish({ root: at(parent) }, ".", ...flags),
    publishPart: (parent, ...args) => publish({ root: at(parent) }, ...args),
    notes: () => joplin.notes(name),
    git(parent) {
      const git = gitIn({ root: made.at(parent) });
      return (git.commit(), git);
    },
  };
}

async function addTag({ id }, title) {
  const tag = await joplin.call("POST", "/tags", { title });
  await joplin.call("POST", `/tags/${tag.id}/notes`, { id });
}

describe("two folders of one name", () => {
  const SHARED = {
    "LICENSE.md": LONG,
    "CONTRIBUTING.md": "Send patches.\n",
    "CODE.md": "Be kind.\n",
  };

  test.each(["plain", "config", "git", "template", "template, unlinked"])(
    "never meet: %s",
    async (kind) => {
      const both = { ...SHARED, ...(kind === "config" && { "dotpair.config.json": {} }) };
      const docs = sources({
        A: { ...both, "README.md": `${LONG}A`, "a.md": graph("a") },
        B: { ...both, "README.md": `${LONG}B` },
      });
      if (kind === "git") ["A", "B"].forEach(docs.git);
      if (kind.startsWith("template")) {
        docs.git("A")("remote", "add", "origin", "git@site.example:team/a.git");
        cpSync(docs.made.at("A/.git"), docs.made.at("B/.git"), { recursive: true });
        const change =
          kind === "template"
            ? ["set-url", "origin", "https://site.example/team/b"]
            : ["remove", "origin"];
        docs.git("B")("remote", ...change);
      }
      await docs.publish("A");
      const refused = {
        status: 1,
        problems: [conflict("README.md", docs.at("A").slice(0, -1))],
        writes: [],
      };
      expect(await docs.publish("B", "--prune")).toMatchObject(refused);
      expect(await docs.publishPart("B", "README.md")).toMatchObject(refused);
      expect(await docs.publish("A", "--prune")).toMatchObject(UNTOUCHED);
    },
  );

  test.each(["beside it", "far away"])(
    "nor does a new one in the place of one that is now %s",
    async (where) => {
      const docs = sources({
        A: { "a.md": "Old words.\n", "b.md": "b\n", ...(where === "beside it" && SHARED) },
      });
      await docs.publish("A");
      const archive = { root: docs.made.at(`${where === "beside it" ? "A/" : ""}archive`) };
      renameSync(docs.at("A"), archive.root);
      for (const [path, text] of Object.entries({
        "a.md": "Unrelated.\n",
        ...(where === "beside it" && SHARED),
      }))
        docs.write("A", path, text);
      expect(await docs.publish("A", "--prune")).toMatchObject({ status: 1, writes: [] });
      expect(await publish(archive, ".")).toMatchObject({ ...FINE, changed: [] });
    },
  );

  test("do not share a note that one has renamed or pruned", async () => {
    const docs = sources({
      A: { "a.md": LONG, "b.md": "A's\n" },
      B: { "c.md": "B's\n", "b.md": "B's too\n" },
    });
    await docs.publish("A");
    renameSync(docs.at("A", "a.md"), docs.at("A", "c.md"));
    rmSync(docs.at("A", "b.md"));
    await docs.publish("A", "--prune");
    const run = await docs.publish("B");
    expect(run).toMatchObject({
      changed: ["b.md"],
      problems: [conflict("c.md", "another SOURCE")],
    });
    expect(run.writes[0]).toBe("POST /notes");
  });
});

describe("the same folder carries on", () => {
  const FILES = { "a.md": "one\n", "b.md": LONG, "c.md": "three\n" };

  test.each(["full", "shallow"])("in a %s clone", async (depth) => {
    const docs = sources({ A: FILES });
    const git = docs.git("A");
    git("remote", "add", "origin", "https://me:secret@Site.example/team/a.git");
    git.commit();
    await docs.publish("A");
    git(
      "clone",
      ...(depth === "shallow" ? ["--depth=1"] : []),
      `file://${docs.made.at("A")}`,
      "../B",
    );
    if (depth === "shallow")
      git("-C", "../B", "remote", "set-url", "origin", "git@site.example:team/a");
    expect(await docs.publish("B")).toMatchObject(UNTOUCHED);
    for (const path of Object.keys(FILES)) docs.write("B", path, "new\n");
    rmSync(docs.at("B", "c.md"));
    expect(await docs.publish("B", "--prune")).toMatchObject({
      ...FINE,
      changed: ["a.md", "b.md"],
      trashed: ["c.md"],
    });
    expect((await docs.publish("A")).changed).toEqual(Object.keys(FILES));
    expect((await docs.notes()).a.user_data).not.toMatch(/secret|example/);
  });

  test("in a copy without git, and then in both", async () => {
    const docs = sources({ A: FILES, B: { ...FILES, "a.md": "edited there\n" } });
    await docs.publish("A");
    // The first computer's folder cannot be seen from the second.
    renameSync(docs.made.at("A"), docs.made.at("away"));
    expect(await docs.publish("B")).toMatchObject({ ...FINE, changed: ["a.md"] });
    renameSync(docs.made.at("away"), docs.made.at("A"));
    for (const parent of ["A", "B"]) {
      for (const path of Object.keys(FILES)) docs.write(parent, path, `${parent}\n`);
      expect(await docs.publish(parent)).toMatchObject({ ...FINE, changed: Object.keys(FILES) });
    }
    expect(await docs.publish("B")).toMatchObject(UNTOUCHED);
  });

  test.each([
    ["no flag", () => []],
    ["--force", () => ["--force"]],
    ["--notebook", (name) => ["--notebook", name]],
  ])("after it is renamed, with %s", async (_, flags) => {
    const docs = sources({ A: FILES });
    await docs.publish("A");
    const before = await docs.notes();
    const renamed = { root: docs.made.at(`renamed-${docs.name}`) };
    docs.write("A", "a.md", "two\n");
    renameSync(docs.at("A"), renamed.root);
    expect(await publish(renamed, ".", ...flags(docs.name))).toMatchObject({
      ...FINE,
      changed: ["a.md"],
    });
    expect(await publish(renamed, ".")).toMatchObject(UNTOUCHED);
    expect(await docs.notes()).toMatchObject({
      a: { id: before.a.id, body: "two\n" },
      b: { user_updated_time: before.b.user_updated_time },
    });

    docs.write("A", "a.md", "a new folder in the old place\n");
    expect((await docs.publish("A")).problems).toMatchObject([conflict("a.md", "another SOURCE")]);
  });

  test("after a build has made it anew", async () => {
    const docs = sources({ A: FILES });
    await docs.publish("A");
    rmSync(docs.at("A"), { recursive: true });
    docs.write("A", "b.md", `${LONG}More.\n`);
    expect(await docs.publish("A", "--prune")).toMatchObject({
      ...FINE,
      changed: ["b.md"],
      trashed: ["a.md", "c.md"],
    });
  });

  test("in a clone, after it is renamed in git", async () => {
    const docs = sources({ A: FILES });
    const git = docs.git("A");
    await docs.publish("A");
    git("mv", docs.name, `new-${docs.name}`);
    git.commit();
    git("clone", ".", "../B");
    for (const parent of ["A", "B"])
      expect(await publish(docs.made, `${parent}/new-${docs.name}`)).toMatchObject({
        ...FINE,
        changed: [],
      });
  });

  test("but another --notebook gets a copy of its own", async () => {
    const docs = sources({ A: FILES });
    await docs.publish("A");
    expect((await docs.publish("A", "--notebook", `Other ${docs.name}`)).changed).toHaveLength(3);
    expect(await docs.publish("A")).toMatchObject(UNTOUCHED);
  });
});

describe("a part of a folder", () => {
  const FILES = {
    "a.md": "[b](sub/b.md#x)\n",
    "sub/b.md": `# X $y$\n[a](../a.md) ![](../i.svg)\n${graph("b")}`,
    "i.svg": "<svg/>",
  };

  test.each([
    ["a.md", "a.md"],
    ["sub/b.md", "sub/b.md"],
    ["sub", "sub/b.md"],
    ["sub/*.md", "sub/b.md"],
  ])("is updated in place: %s", async (part, file) => {
    for (const flags of [[], ["--notebook", `Chosen ${count}`]]) {
      const docs = sources({ A: FILES });
      await docs.publish("A", ...flags);
      expect(await docs.publishPart("A", part, ...flags)).toMatchObject(UNTOUCHED);
      docs.write("A", file, `${FILES[file]}More.\n`);
      const run = await docs.publishPart("A", part);
      expect(run).toMatchObject({
        ...FINE,
        changed: [file],
        writes: [expect.stringMatching(/^PUT/)],
      });
      expect(await docs.publish("A", ...flags)).toMatchObject(UNTOUCHED);
    }
  });

  test("--force overrules that note's conflict alone, and --prune stays in the part", async () => {
    const docs = sources({
      A: { "a.md": "a\n", "b.md": "b\n", "gone.md": "x\n", "sub/c.md": "c\n" },
    });
    await docs.publish("A");
    const { a, b } = await docs.notes();
    for (const note of [a, b]) await edit(note, { body: "mine" });
    for (const path of ["gone.md", "sub/c.md"]) rmSync(docs.at("A", path));
    expect((await docs.publishPart("A", "a.md", "--force")).writes).toEqual([`PUT /notes/${a.id}`]);
    expect(await docs.publishPart("A", "sub", "--prune")).toMatchObject({
      ...FINE,
      trashed: ["sub/c.md"],
    });
  });

  test("that came first moves into the folder's notebook", async () => {
    const docs = sources({ A: { "a.md": "[b](first/b.md)\n", "first/b.md": graph("b") } });
    await docs.publishPart("A", "first/b.md");
    const { b } = await joplin.notes("first");
    expect(await docs.publish("A")).toMatchObject(FINE);
    expect(await docs.notes()).toMatchObject({
      a: { body: `[b](:/${b.id})\n` },
      "first/b": { id: b.id },
    });
    expect([...(await joplin.notebooks()).values()]).not.toContain("first");
    expect(await docs.publishPart("A", "first/b.md")).toMatchObject(UNTOUCHED);
  });

  test("that the folder leaves out keeps a notebook of its own", async () => {
    const docs = sources({ A: { "a.md": "a\n", ".drafts/b.md": "b\n" } });
    await docs.publish("A");
    await docs.publishPart("A", ".drafts/b.md");
    expect(await docs.publish("A", "--prune")).toMatchObject(UNTOUCHED);
    expect(Object.keys(await joplin.notes(".drafts"))).toEqual(["b"]);
  });
});

describe("a renamed note", () => {
  test.each([
    ["as it is", ""],
    ["with an edit", "One more.\n"],
  ])("is the same note, moved: %s", async (label, more) => {
    const docs = sources({ A: { "old/a.md": LONG, "b.md": "[a](old/a.md)\n" } });
    await docs.publish("A");
    const { "old/a": a, b } = await docs.notes();
    await addTag(a, label);
    rmSync(docs.at("A", "old"), { recursive: true });
    docs.write("A", "new/c.md", LONG + more);
    docs.write("A", "b.md", "[a](new/c.md)\n");
    expect(await docs.publish("A", "--prune")).toMatchObject({
      ...FINE,
      changed: ["new/c.md"],
      trashed: [],
    });
    expect(await docs.notes()).toEqual({
      "new/c": expect.objectContaining({ id: a.id, body: LONG + more }),
      b,
    });
    expect(await joplin.tagsOf(a)).toEqual([label]);
    expect([...(await joplin.notebooks()).values()]).not.toContain(`${docs.name}/old`);

    docs.write("A", "old/a.md", "A new note with the old name.\n");
    expect(await docs.publish("A")).toMatchObject({ ...FINE, changed: ["old/a.md"] });
    expect(Object.keys(await docs.notes()).sort()).toEqual(["b", "new/c", "old/a"]);
  });

  test("keeps what was typed in Joplin, and the notebook that it was moved to", async () => {
    const docs = sources({ A: { "x/a.md": LONG } });
    await docs.publish("A");
    const { "x/a": a } = await docs.notes();
    const mine = await joplin.call("POST", "/folders", { title: "Mine" });
    await edit(a, { body: "typed", parent_id: mine.id });
    renameSync(docs.at("A", "x/a.md"), docs.at("A", "b.md"));
    expect(await docs.publishPart("A", "b.md")).toMatchObject({
      status: 0,
      problems: [{ rule: "edited" }],
    });
    expect(await joplin.notes("Mine")).toEqual({
      b: expect.objectContaining({ id: a.id, body: "typed" }),
    });
  });

  test("is followed when other notes take its name", async () => {
    const docs = sources({ A: { "today.md": LONG, "yesterday.md": "Rain all day.\n" } });
    await docs.publish("A");
    const { today, yesterday } = await docs.notes();
    renameSync(docs.at("A", "yesterday.md"), docs.at("A", "older.md"));
    renameSync(docs.at("A", "today.md"), docs.at("A", "yesterday.md"));
    docs.write("A", "today.md", "Nothing yet.\n");
    expect(await docs.publish("A")).toMatchObject(FINE);
    expect(await docs.notes()).toMatchObject({
      older: { id: yesterday.id },
      yesterday: { id: today.id },
      today: { body: "Nothing yet.\n" },
    });
  });

  test("is named in a warning, if it loses some of its words", async () => {
    const docs = sources({ A: { "monday.md": `${LONG}Rain.` } });
    await docs.publish("A");
    rmSync(docs.at("A", "monday.md"));
    docs.write("A", "tuesday.md", `${LONG}Sun.`);
    const warning = {
      path: "tuesday.md",
      rule: "renamed",
      message: expect.stringContaining("monday.md"),
    };
    expect((await docs.publish("A")).problems).toMatchObject([warning]);
  });

  test("is not guessed at", async () => {
    const docs = sources({
      A: { "a.md": `${LONG}a`, "b.md": `${LONG}b`, "c.md": "Other words.\n" },
    });
    await docs.publish("A");
    for (const name of ["a", "b", "c"]) rmSync(docs.at("A", `${name}.md`));
    docs.write("A", "d.md", `${LONG}d`);
    docs.write("A", "e.md", "Nothing like it.\n");
    expect((await docs.publish("A", "--prune")).trashed).toEqual(["a.md", "b.md", "c.md"]);
  });
});

// test/compatibility has the notes that the release itself wrote. These are the harder cases.
describe("notes whose stamps have no origin", () => {
  async function publishAsFirstRelease(docs, parent, ...flags) {
    await docs.publish(parent, ...flags);
    for (const note of Object.values(await docs.notes())) {
      const data = JSON.parse(note.user_data);
      for (const key of ["id", "file", "origin"]) delete data.dotpair.published.v[key];
      await edit(note, { user_data: JSON.stringify(data) });
    }
    return docs.notes();
  }

  test("go to the folder that they came from, whichever runs first", async () => {
    const docs = sources({
      A: { "README.md": LONG, "a.md": "a\n", "gone.md": "gone\n" },
      B: { "README.md": "Another project.\n", "b.md": "b\n" },
    });
    const before = await publishAsFirstRelease(docs, "A");
    rmSync(docs.at("A", "gone.md"));
    const refused = {
      problems: [{ rule: "gone" }, conflict("README.md", "another SOURCE")],
      trashed: [],
    };
    expect(await docs.publish("B", "--prune")).toMatchObject(refused);
    expect(await docs.notes()).toMatchObject(before);

    expect(await docs.publishPart("A", "a.md")).toMatchObject({ ...FINE, changed: [] });
    docs.write("A", "README.md", "Written anew.\n");
    expect(await docs.publish("A", "--prune")).toMatchObject({
      ...FINE,
      changed: ["README.md"],
      trashed: ["gone.md"],
    });
    expect(await docs.publish("B", "--prune")).toMatchObject({ status: 1, writes: [] });
  });

  test("do not go to a folder that has only a template's note in common", async () => {
    const docs = sources({
      A: { "index.md": LONG, "a.md": "a\n" },
      B: { "index.md": LONG, "b.md": "b\n" },
    });
    const before = await publishAsFirstRelease(docs, "A");
    expect(await docs.publish("B", "--prune")).toMatchObject({ changed: ["b.md"], trashed: [] });
    expect(await docs.notes()).toMatchObject(before);
  });

  test("are shared out if two folders had both published", async () => {
    const docs = sources({
      A: { "README.md": LONG, "a1.md": "a one\n", "a2.md": "a two\n" },
      B: { "README.md": "Another project.\n", "b.md": "b\n" },
    });
    utimesSync(docs.at("A", "README.md"), 1, 1);
    await docs.publish("A");
    await publishAsFirstRelease(docs, "B", "--force");
    expect(await docs.publish("A", "--prune")).toMatchObject({
      problems: [{ rule: "gone" }, conflict("README.md", "another SOURCE")],
      changed: [],
      trashed: [],
    });
    expect(await docs.publish("B", "--prune")).toMatchObject({ ...FINE, changed: [], trashed: [] });
  });
});
