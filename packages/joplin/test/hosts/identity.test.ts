// Which note in Joplin a file is. Each test's folder has a name of its own, and so its own notebook.
import { cpSync, mkdirSync, renameSync, rmSync, utimesSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { fence, folder } from "../../../../test-support/folder.ts";
import { gitIn } from "../../../../test-support/git.ts";
import { publishing } from "../server.ts";
import { Joplin } from "./app.ts";
import { conflict, edit, graph, joplin, publish } from "./source.ts";

const FINE = { status: 0, problems: [] };
const UNTOUCHED = { ...FINE, writes: [] };
/** Only the notebook is written, for its record of the folder. */
const RECORDED = { ...FINE, changed: [], writes: [expect.stringMatching(/^PUT \/folders/)] };
const refused = (words) => ({ status: 1, problems: [conflict(".", words)], writes: [] });
const LONG = "A tree is a connected graph that has no cycle, and a forest is a set of trees.\n";

/** Joplin gets other words for these than the file has. */
const CONVERTED = String.raw`![a|300](https://site.example/a.png) so $$\begin{align}x\end{align}\tag{1}$$ holds
`;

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

async function publishAsFirstRelease(docs, parent, ...flags) {
  await docs.publish(parent, ...flags);
  for (const note of Object.values(await docs.notes())) {
    const data = JSON.parse(note.user_data);
    for (const key of ["id", "file", "origin"]) delete data.dotpair.published.v[key];
    await edit(note, { user_data: JSON.stringify(data) });
  }
  return docs.notes();
}

async function addTag({ id }, title) {
  const tag = await joplin.call("POST", "/tags", { title });
  await joplin.call("POST", `/tags/${tag.id}/notes`, { id });
}

// First, because a sync would have to carry the notes of all earlier tests.
test("another device's unsynced edit outlives an upgrade, a move and a deletion", async () => {
  const docs = sources({ A: { "a.md": LONG, "b.md": graph("b"), "c.md": "Gone soon.\n" } });
  const { a, b } = await publishAsFirstRelease(docs, "A");
  const [other, target] = [await Joplin.create(), folder().root];
  onTestFinished(() => other.close());
  await other.settle();
  await joplin.sync(target);
  await other.sync(target);
  await other.start();
  for (const { id, body } of [a, b])
    await other.call("PUT", `/notes/${id}`, { body: `${body}typed` });

  expect(await docs.publish("A")).toMatchObject(RECORDED);
  const moved = docs.made.at(`moved-${docs.name}`);
  renameSync(docs.at("A"), moved);
  expect(await publish({ root: moved }, ".")).toMatchObject(RECORDED);
  rmSync(`${moved}/c.md`);
  expect(await publish({ root: moved }, ".")).toMatchObject({
    ...RECORDED,
    problems: [{ rule: "gone" }],
  });
  await joplin.sync(target);
  await other.sync(target);

  const there = await other.list("/notes?include_conflicts=1&fields=id,body,is_conflict");
  expect(there.map(({ is_conflict }) => is_conflict)).toEqual([0, 0, 0]);
  expect(there).toContainEqual({ id: a.id, body: `${LONG}typed`, is_conflict: 0 });
  // The record has come along, so the other device knows the moved folder.
  expect((await publishing(moved, other, [".", "--json"])).json).toMatchObject({
    changed: [],
    problems: [{ rule: "edited" }, { rule: "edited" }, { rule: "gone" }],
  });
});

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
        B: { ...both, "README.md": `${LONG}B`, "0.md": "It would be written first.\n" },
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
      expect(await docs.publish("B", "--prune")).toMatchObject(refused(docs.at("A").slice(0, -1)));
      expect(await docs.publishPart("B", "README.md")).toMatchObject({ status: 1, writes: [] });
    },
  );

  test("are two sources even while both are the bare template", async () => {
    const docs = sources({ A: SHARED, B: SHARED });
    for (const side of ["A", "B"]) {
      docs.made.write(`${side}/LICENSE`, side);
      docs.git(side)("remote", "add", "origin", `https://site.example/team/${side}`);
    }
    await docs.publish("A");
    expect(await docs.publish("B", "--prune")).toMatchObject(refused("remotes differ"));
    expect((await docs.publish("B", "--notebook", `B ${docs.name}`)).changed).toHaveLength(3);
    expect(await docs.publish("A", "--prune")).toMatchObject(UNTOUCHED);
  });

  test("nor do two clones of one starter", async () => {
    const made = folder({ "starter/LICENSE": "" });
    const git = gitIn({ root: made.at("starter") });
    git.commit();
    const publishClone = (name, files) => {
      git("clone", ".", `../${name}`);
      for (const path of files) made.write(`${name}/${path}`, `${name}\n`);
      return publish(made, name, "--prune");
    };
    await publishClone("thesis", ["README.md", "proof.md"]);
    renameSync(made.at("thesis"), made.at("away"));
    expect(await publishClone("novel", ["plot.md"])).toMatchObject({ ...FINE, trashed: [] });
    expect(Object.keys(await joplin.notes("novel"))).toEqual(["plot"]);
    expect(await publishClone("poems", ["README.md"])).toMatchObject({
      problems: [conflict("poems", 'never seen "proof.md"')],
      writes: [],
    });
  });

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
    expect(await docs.publish("B")).toMatchObject(refused('"c.md" from another SOURCE'));
    rmSync(docs.at("B", "c.md"));
    const run = await docs.publish("B");
    expect([run.changed, run.writes[0]]).toEqual([["b.md"], "POST /notes"]);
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
    const docs = sources({ A: FILES, B: { ...FILES, "a.md": "one, and more there\n" } });
    await docs.publish("A");
    // The first computer's folder cannot be seen from the second.
    renameSync(docs.made.at("A"), docs.made.at("away"));
    expect(await docs.publish("B")).toMatchObject({
      ...FINE,
      changed: ["a.md"],
      notices: [{ rule: "takeover", message: expect.stringContaining(docs.at("A").slice(0, -1)) }],
    });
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
    expect(await docs.publish("A")).toMatchObject(refused("both folders exist"));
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

  test("with a note that git renamed before it, and that was reworded since", async () => {
    const docs = sources({ A: { ...FILES, "old.md": "First words.\n" } });
    const git = docs.git("A");
    await docs.publish("A");
    const { id } = (await docs.notes()).old;
    git("mv", `${docs.name}/old.md`, `${docs.name}/new.md`);
    git.commit();
    docs.write("A", "new.md", "Reworded.\n");
    git.commit();
    git("mv", docs.name, "moved");
    git.commit();
    expect(await publish(docs.made, "A/moved", "--prune")).toMatchObject({ ...FINE, trashed: [] });
    expect((await docs.notes()).new.id).toBe(id);
  });

  test("after git has moved it, in a pull and in a shallow clone", async () => {
    const docs = sources({ A: FILES });
    const git = docs.git("A");
    git("remote", "add", "origin", "https://site.example/team/moved");
    await docs.publish("A");
    const before = await docs.notes();
    git("clone", ".", "../B");
    const theirs = gitIn({ root: docs.made.at("B") });
    const move = (from, to) => {
      mkdirSync(docs.made.at("B/site"), { recursive: true });
      theirs("mv", from, to);
      theirs.commit();
    };
    move(docs.name, "guide");
    docs.made.write("B/guide/a.md", "reworded\n");
    // The old folder stays, with a file that git does not track.
    docs.write("A", ".DS_Store", "");
    theirs.commit();
    git("pull", "../B", "main");
    expect(await publish(docs.made, "A/guide")).toMatchObject({
      ...FINE,
      changed: ["A/guide/a.md"],
    });

    move("guide", `site/${docs.name}`);
    git("clone", "--depth=1", `file://${docs.made.at("B")}`, "../C");
    git("-C", "../C", "remote", "set-url", "origin", "https://site.example/team/moved");
    expect(await publish(docs.made, `C/site/${docs.name}`)).toMatchObject(RECORDED);
    expect(await docs.notes()).toMatchObject({ ...before, a: { id: before.a.id } });
  });

  test.each([
    ["a clone with another remote", "their git remotes differ"],
    ["a copy that has lost words", 'lacks text of 2 notes, such as "'],
  ])("in %s, after one refusal and its cure", async (kind, why) => {
    const docs = sources({ A: FILES });
    if (kind.includes("clone")) docs.git("A")("remote", "add", "origin", "git@site.example:team/x");
    await docs.publish("A");
    const before = await docs.notes();
    await edit(before.a, { body: "typed" });
    cpSync(docs.made.at("A"), docs.made.at("B"), { recursive: true });
    renameSync(docs.made.at("A"), docs.made.at("away"));
    if (kind.includes("clone")) docs.git("B")("remote", "set-url", "origin", "git@alias:team/x");
    docs.write("B", "a.md", "reworded\n");
    rmSync(docs.at("B", "c.md"));
    expect(await docs.publish("B")).toMatchObject(refused(why));
    // A takeover neither overrules an edit nor prunes.
    expect(await docs.publish("B", "--force", "--prune")).toMatchObject({
      ...RECORDED,
      status: 1,
      problems: [conflict("a.md", "edited in Joplin"), { path: "c.md", rule: "gone" }],
    });
    expect(await docs.publish("B", "--force", "--prune")).toMatchObject({
      ...FINE,
      changed: ["a.md"],
      trashed: ["c.md"],
    });
    expect((await publish(docs.made, `away/${docs.name}`, "--dry-run")).problems).toEqual([]);
  });

  test("when a clone that is behind has missed a note", async () => {
    const docs = sources({ A: FILES });
    docs.git("A")("clone", ".", "../B");
    docs.write("A", "late.md", "First words\n");
    await docs.publish("A");
    expect((await docs.publish("B")).problems).toMatchObject([{ rule: "gone" }]);
    docs.write("A", "late.md", "Reworded\n");
    expect(await docs.publish("A")).toMatchObject({ ...FINE, changed: ["late.md"] });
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

  test.each([[[]], [["--notebook", "Chosen"]]])("is updated in place, after %j", async (flags) => {
    const docs = sources({ A: FILES });
    await docs.publish("A", ...flags);
    for (const part of ["a.md", "sub/b.md", "sub", "sub/*.md"]) {
      const file = part === "a.md" ? part : "sub/b.md";
      expect(await docs.publishPart("A", part, ...flags), part).toMatchObject(UNTOUCHED);
      docs.write("A", file, `${FILES[file]}More for ${part}.\n`);
      expect(await docs.publishPart("A", part), part).toMatchObject({
        ...FINE,
        changed: [file],
        writes: [expect.stringMatching(/^PUT/)],
      });
    }
    expect(await docs.publish("A", ...flags)).toMatchObject(UNTOUCHED);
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
      ...(more && { notices: [{ rule: "renamed", message: expect.stringContaining("old/a.md") }] }),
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
    const [day, blank] = [(words) => `${LONG}${words}\n`, LONG];
    const docs = sources({
      A: {
        "today.md": day("Sun"),
        "yesterday.md": day("Rain"),
        "x.md": "Ex\n",
        "y.md": CONVERTED,
        "empty.md": "",
        "full.md": "Full\n",
      },
    });
    await docs.publish("A");
    const before = await docs.notes();
    const moves = [
      "yesterday older",
      "today yesterday",
      "x _",
      "y x",
      "_ y",
      "empty _",
      "full empty",
      "_ full",
    ];
    for (const move of moves)
      renameSync(...move.split(" ").map((name) => docs.at("A", `${name}.md`)));
    docs.write("A", "today.md", blank);
    docs.write("A", "yesterday.md", day("Sun, and then wind"));
    docs.write("A", "x.md", `${CONVERTED}More\n`);
    const { trashed, notices } = await docs.publish("A", "--prune");
    expect([trashed, notices.map(({ path }) => path)]).toEqual([
      [],
      ["empty.md", "full.md", "older.md", "x.md", "y.md", "yesterday.md"],
    ]);
    expect(await docs.notes()).toMatchObject({
      older: { id: before.yesterday.id },
      yesterday: { id: before.today.id },
      today: { body: blank },
      ...{ x: { id: before.y.id }, y: { id: before.x.id } },
      ...{ empty: { id: before.full.id }, full: { id: before.empty.id } },
    });
  });

  test.each(["without git", "in one commit"])(
    "is not a new one from its template: %s",
    async (kind) => {
      const template = (name, words = "") => `# ${name}\n\n${LONG}${words}\n`;
      const pairs = {
        "monday.md tuesday.md": [template("Day", "Rain."), template("Day")],
        "acme/notes.md globex/notes.md": [template("Client", "Acme"), template("Client", "Globex")],
        "photo.md plain.md": [template("Trip", "![](x1.png)"), template("Trip")],
        "link.md other.md": [
          template("Read", "[it](https://a.example)"),
          template("Read", "[it](https://b.example)"),
        ],
        "titled.md untitled.md": [`---\ntitle: Acme\n---\n${template("Call")}`, template("Call")],
        "trashed.md after.md": [template("Bin"), template("Bin")],
        // Git records this one as a rename.
        ...(kind === "without git" && { "typed.md next.md": [template("Log"), template("Log")] }),
      };
      const files = (side) =>
        Object.entries(pairs).map(([names, texts]) => [names.split(" ")[side], texts[side]]);
      const docs = sources({ A: { ...Object.fromEntries(files(0)), "x1.png": "png" } });
      const git = kind === "in one commit" ? docs.git("A") : undefined;
      await docs.publish("A");
      const { typed, trashed } = await docs.notes();
      if (typed) await edit(typed, { body: `${typed.body}My entry.` });
      await joplin.call("DELETE", `/notes/${trashed.id}`);
      const before = await docs.notes();
      for (const [path] of files(0)) rmSync(docs.at("A", path));
      for (const [path, text] of files(1)) docs.write("A", path, text);
      git?.commit();
      const { status, changed, problems } = await docs.publish("A");
      expect([status, changed]).toEqual([
        0,
        files(1)
          .map(([path]) => path)
          .sort(),
      ]);
      expect(new Set(problems.map(({ rule }) => rule))).toEqual(new Set(["gone"]));
      expect(await docs.notes()).toMatchObject(before);
    },
  );

  test("is not one that was gone before, or one that merely fits into an edited note", async () => {
    const docs = sources({
      A: { "gone.md": "Plan\n", "name.md": "Old\n", "blank.md": LONG, "kept.md": `${LONG}Mine\n` },
    });
    await docs.publish("A");
    const before = await docs.notes();
    for (const path of ["gone.md", "name.md"]) rmSync(docs.at("A", path));
    await docs.publish("A");
    rmSync(docs.at("A", "blank.md"));
    docs.write("A", "kept.md", `${LONG}Reworded\n`);
    docs.write("A", "new.md", "Plan\n");
    docs.write("A", "name.md", "---\ntitle: Reused\n---\nNew\n");
    expect((await docs.publish("A")).changed).toEqual(["kept.md", "name.md", "new.md"]);
    expect(await docs.notes()).toMatchObject({ ...before, kept: { id: before.kept.id } });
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
  test("go to the folder that they came from, whichever runs first", async () => {
    const docs = sources({
      A: { "README.md": LONG, "a.md": "a\n", "gone.md": "gone\n" },
      B: { "README.md": "Another project.\n", "b.md": "b\n" },
    });
    const before = await publishAsFirstRelease(docs, "A");
    rmSync(docs.at("A", "gone.md"));
    expect(await docs.publish("B", "--prune")).toMatchObject(refused("another SOURCE"));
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
    expect(await docs.publish("B", "--prune")).toMatchObject(refused("lacks text of 1 note"));
    expect(await docs.notes()).toMatchObject(before);
  });

  test("carry on after edits, with a true word on each conflict", async () => {
    const docs = sources({
      A: {
        "same.md": LONG,
        "converted.md": CONVERTED,
        "g.dot": "digraph { included }",
        "drawn.md": fence("", "dot file=g.dot").replace("\n\n", "\n"),
        "edit.md": "Old\n",
        "gone.md": "Gone\n",
        "typed.md": graph("t"),
        "both.md": "Both\n",
      },
    });
    const before = await publishAsFirstRelease(docs, "A");
    for (const note of [before.typed, before.both]) await edit(note, { body: `${note.body}typed` });
    utimesSync(docs.at("A", "typed.md"), new Date(), new Date());
    rmSync(docs.at("A", "gone.md"));
    for (const name of ["edit", "both", "new"]) docs.write("A", `${name}.md`, `Another ${name}\n`);
    expect(await docs.publish("A", "--prune")).toMatchObject({
      changed: ["edit.md", "new.md"],
      trashed: [],
      problems: [
        conflict("both.md", "may have changed"),
        { rule: "gone" },
        { path: "typed.md", rule: "edited" },
      ],
    });
    expect(await docs.notes()).toMatchObject({ same: before.same, edit: { id: before.edit.id } });
  });

  test("are not given to either, if two folders had both published", async () => {
    const docs = sources({
      A: { "README.md": LONG, "a1.md": "a one\n", "a2.md": "a two\n" },
      B: { "README.md": "Another project.\n", "b.md": "b\n" },
    });
    await docs.publish("A");
    await publishAsFirstRelease(docs, "B", "--force");
    expect(await docs.publish("A", "--prune")).toMatchObject(refused("lacks text of 2 notes"));
  });
});
