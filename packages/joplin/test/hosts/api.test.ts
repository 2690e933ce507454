import { readFileSync, rmSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { dotpair, eventually } from "../../../../test-support/command.ts";
import { fence, folder } from "../../../../test-support/folder.ts";
import { publishing, serve, startPublishing } from "../server.ts";
import { conflict, edit, graph, joplin, pictureOf, source } from "./source.ts";

describe("publishing again", () => {
  test("writes only what differs, and a dry run nothing", async () => {
    const notes = source({ "a.md": graph("one"), "b.md": "text\n" });
    const planned = await notes.publish("--dry-run");
    expect(planned).toMatchObject({ status: 0, changed: ["a.md", "b.md"], writes: [] });
    expect(await notes.publish()).toMatchObject({ uploaded: planned.uploaded, status: 0 });
    const old = await pictureOf((await notes.notes()).a);
    expect(planned.uploaded).toEqual([`${old.id}/${old.title}`]);

    notes.write("a.md", graph("two"));
    rmSync(notes.at("b.md"));
    const expected = { changed: ["a.md"], trashed: ["b.md"], removed: planned.uploaded };
    expect(await notes.publish("--dry-run", "--prune")).toMatchObject({ ...expected, writes: [] });
    const { stdout } = await publishing(notes.root, joplin, [".", ...notes.args, "--prune"]);
    expect(stdout).toBe(
      "1 diagram in 1 note: 1 attachment uploaded, 1 note published, 1 note trashed, 1 old attachment removed.\n",
    );
    expect(await notes.publish("--force")).toMatchObject({ status: 0, changed: [], writes: [] });
  });

  test("stores the documented ids and stamp, beside other plugins' data", async () => {
    const note = "---\ntags: [b, a]\ncreated: 2024-01-02T00:00Z\n---\nHello\n";
    const notes = source({ "dotpair.config.json": {}, "docs/sub/Hi.md": note }, "Golden");
    await notes.publish("docs");
    const first = (await notes.notes())["sub/Hi"];
    await edit(first, { user_data: JSON.stringify({ ...JSON.parse(first.user_data), other: 1 }) });
    notes.write("docs/sub/Hi.md", note.replace("Hello", "Bye"));
    await notes.publish("docs");

    const { id, parent_id, user_data } = (await notes.notes())["sub/Hi"];
    expect([id, parent_id]).toEqual([
      "032175924602055f8a40c88c687f441c",
      "287b7a22d7c925bd8fd07e61d112dd82",
    ]);
    const stamp = {
      version: 1,
      source: `${notes.root.split("/").at(-1)}/docs`,
      path: "sub/Hi.md",
      text: "4928fc9c6e0abde66dddda36a5cbf40fe727789b859dadd4f80ebe3a3074009d",
      tags: ["a", "b"],
      created: 1704153600000,
      id,
      file: "6386c13e22b1aebecf0e009f8bd64053",
      origin: {
        id: expect.stringMatching(/^\w{32}$/),
        notebook: ["Golden"],
        chosen: true,
        places: [
          { computer: expect.any(String), folder: notes.at("docs"), inode: expect.any(String) },
        ],
      },
    };
    expect(JSON.parse(user_data)).toEqual({
      other: 1,
      dotpair: { published: { v: stamp, t: expect.any(Number) } },
    });
  });

  test("follows the front matter, and keeps the tags that were added in Joplin", async () => {
    const notes = source({ "a.md": "---\ntags: [kept, dropped]\n---\ntext\n" });
    await notes.publish();
    const { a } = await notes.notes();
    for (const title of ["mine", "Existing"]) {
      const tag = await joplin.call("POST", "/tags", { title });
      if (title === "mine") await joplin.call("POST", `/tags/${tag.id}/notes`, { id: a.id });
    }
    expect(await notes.publish()).toMatchObject({ status: 0, writes: [] });

    notes.write(
      "a.md",
      "---\ntitle: New\ntags: kept existing\ndate: 2020-02-02T00:00Z\n---\ntext\n",
    );
    expect(await notes.publish()).toMatchObject({ status: 0, changed: ["a.md"] });
    expect(await notes.notes()).toEqual({
      New: expect.objectContaining({ id: a.id, user_created_time: Date.UTC(2020, 1, 2) }),
    });
    expect(await joplin.tagsOf(a)).toEqual(["Existing", "kept", "mine"]);
  });

  test("a to-do follows its front matter, and stays ticked if that happened in Joplin", async () => {
    const head = "---\ncompleted?: no\ndue: 2030-01-02T00:00Z\nauthor: Dotpair\n---\n";
    const notes = source({ "a.md": `${head}one\n` });
    await notes.publish();
    const { a } = await notes.notes();
    const fields = () =>
      joplin.call("GET", `/notes/${a.id}?fields=is_todo,todo_completed,todo_due,author`);
    await edit(a, { todo_completed: 5 });
    notes.write("a.md", `${head}two\n`);
    expect(await notes.publish()).toMatchObject({ changed: ["a.md"], problems: [] });
    expect(await fields()).toMatchObject({
      is_todo: 1,
      todo_completed: 5,
      todo_due: Date.UTC(2030, 0, 2),
    });

    notes.write("a.md", "two\n");
    expect((await notes.publish()).changed).toEqual(["a.md"]);
    expect(await fields()).toMatchObject({ is_todo: 0, todo_due: 0, author: "" });
  });

  test("a folder may have the name that Joplin reserves", async () => {
    const notes = source({ "Conflicts/a.md": "one\n" });
    expect(await notes.publish()).toMatchObject({ status: 0, problems: [] });
    expect(Object.keys(await notes.notes())).toEqual(["Conflicts (folder)/a"]);
    expect((await notes.publish()).writes).toEqual([]);
  });

  test("three runs at once write each item once", async () => {
    const files = [1, 2, 3, 4].map((n) => [`s${n}/a.md`, `---\ntags: race${n}\n---\n${graph(n)}`]);
    const notes = source(Object.fromEntries(files));
    const runs = await Promise.all([notes.publish(), notes.publish(), notes.publish()]);
    expect(runs).toMatchObject(Array(3).fill({ status: 0, problems: [] }));
    expect(runs.map(({ changed }) => changed.length).sort()).toEqual([0, 0, 4]);
    const tags = await joplin.list("/tags?fields=title");
    expect(tags.filter(({ title }) => title.startsWith("race"))).toHaveLength(4);
  });

  test.each([
    ["tags", "---\ntags: hidden\n---\n"],
    ["notes", "renamed\n"],
  ])("nothing is doubled while Joplin has %s to decrypt", async (table, text) => {
    const notes = source({ "a.md": text });
    await notes.publish();
    const { a } = await notes.notes();
    const [tag] = await joplin.list(`/notes/${a.id}/tags?fields=id`);
    const decrypt = await joplin.encrypt(table, (tag ?? a).id);
    notes.write("b.md", text);
    if (!tag) rmSync(notes.at("a.md"));
    const run = await notes.publish();
    await decrypt();
    expect(run.problems).toContainEqual(expect.objectContaining(conflict("b.md", "not decrypted")));
    expect(run.writes).not.toContain(tag ? "POST /tags" : "POST /notes");
    expect(await notes.publish()).toMatchObject({ status: 0, changed: ["b.md"] });
  });

  test("uses the user's notebook of that name, and leaves a moved note where it is", async () => {
    const work = await joplin.call("POST", "/folders", { title: "Work" });
    const notes = source({ "a.md": "one\n" }, "Work/Diagrams");
    await notes.publish();
    const titles = [...(await joplin.notebooks()).values()];
    expect(titles.filter((title) => title.startsWith("Work")).sort()).toEqual([
      "Work",
      "Work/Diagrams",
    ]);
    await edit((await notes.notes()).a, { parent_id: work.id });
    notes.write("a.md", "two\n");
    expect((await notes.publish()).status).toBe(0);
    expect((await joplin.notes("Work")).a.body).toBe("two\n");
  });

  test("fills a renamed notebook, and makes a note anew that was deleted for good", async () => {
    const notes = source({ "a.md": "one\n" });
    await notes.publish();
    const { a } = await notes.notes();
    await joplin.call("PUT", `/folders/${a.parent_id}`, { title: "Renamed" });
    await joplin.call("DELETE", `/notes/${a.id}?permanent=1`);
    expect((await notes.publish()).writes).toEqual(["POST /notes", `PUT /notes/${a.id}`]);
    expect((await joplin.notes("Renamed")).a.body).toBe("one\n");
  });

  test("keeps a replaced picture while any note shows it, even one in the trash", async () => {
    const notes = source({ "a.md": graph("one") });
    await notes.publish();
    const { a } = await notes.notes();
    const { id } = await pictureOf(a);
    const copy = await joplin.call("POST", "/notes", { title: "copy", parent_id: a.parent_id });
    await edit(copy, { body: `![](:/${id})` });
    await joplin.call("DELETE", `/notes/${copy.id}`);

    notes.write("a.md", graph("two"));
    expect(await notes.publish()).toMatchObject({ changed: ["a.md"], removed: [] });
    expect(await joplin.resourceIds()).toContain(id);
    await joplin.call("DELETE", `/notes/${copy.id}?permanent=1`);
    expect((await notes.publish()).writes).toEqual([`DELETE /resources/${id}`]);
  });

  test("replaces a changed attachment, but deletes none that was edited in Joplin", async () => {
    const notes = source({ "a.md": "[x](x.csv) [y](y.csv)\n", "x.csv": "1", "y.csv": "1" });
    await notes.publish();
    const before = await joplin.resourcesOf((await notes.notes()).a);
    const [x, y] = before.sort((a, b) => a.title.localeCompare(b.title));
    const form = new FormData();
    form.append("props", "{}");
    form.append("data", new Blob(["mine"]), "y.csv");
    await joplin.fetch("PUT", `/resources/${y.id}`, form);

    notes.write("x.csv", "2");
    notes.write("y.csv", "2");
    expect((await notes.publish()).removed).toEqual([`${x.id}/x.csv`]);
    expect(readFileSync(joplin.fileOf(y), "utf8")).toBe("mine");
  });

  test("puts back a picture that was deleted in Joplin", async () => {
    const notes = source({ "a.md": graph("one") });
    await notes.publish();
    await joplin.call("DELETE", `/resources/${(await pictureOf((await notes.notes()).a)).id}`);
    expect((await notes.publish()).writes).toEqual(["POST /resources"]);
  });

  test("keeps the last good picture of a broken fence", async () => {
    const notes = source({ "a.md": graph("one"), "b.md": "one\n" });
    await notes.publish();
    const { a } = await notes.notes();
    notes.write("a.md", fence("digraph { -> }"));
    notes.write("b.md", "two\n");
    const run = await notes.publish();
    expect(run).toMatchObject({ status: 1, changed: ["b.md"], removed: [] });
    expect(run.problems.map(({ rule }) => rule)).toEqual(["held", "syntax"]);
    expect((await notes.notes()).a).toEqual(a);
  });

  test("does not make Joplin download an image", async () => {
    const requests = [];
    const url = await serve((request, response) => response.end(String(requests.push(request))));
    const body = `![remote](${url}/a.png)\n`;
    const notes = source({ "a.md": body });
    await notes.publish();
    expect((await notes.notes()).a.body).toBe(body);
    expect(requests).toEqual([]);
  });

  test("--watch follows an edit", async () => {
    const notes = source({ "a.md": graph("one") });
    const running = startPublishing(notes.root, joplin, [".", ...notes.args, "--watch"]);
    await eventually(() => expect(running.stdout).toContain("Watching"));
    notes.write("a.md", graph("two"));
    await eventually(() => expect(running.stdout).toContain("published a.md\nremoved "));
    const picture = await pictureOf((await notes.notes()).a);
    expect(readFileSync(joplin.fileOf(picture), "utf8")).toContain(">two<");
    running.child.kill("SIGINT");
    expect(await running.status).toBe(0);
  });

  test("a wrong token is named, and not printed", async () => {
    const token = "not-the-token";
    const run = await publishing(folder({ "a.md": "" }).root, { url: joplin.url, token }, ["."]);
    expect(run.status).toBe(1);
    expect(run.stderr).toMatch(/does not accept JOPLIN_TOKEN.*Web Clipper/);
    expect(run.stdout + run.stderr).not.toContain(token);
  });
});

describe("conflicts", () => {
  test.each([{ body: "mine" }, { title: "mine" }])("an edit of %o is left", async (fields) => {
    const notes = source({ "a.md": graph("one"), "b.md": "one\n" });
    await notes.publish();
    const { a, b } = await notes.notes();
    await edit(a, fields);
    notes.write("a.md", graph("two"));
    notes.write("b.md", "two\n");

    const run = await notes.publish();
    expect(run).toMatchObject({ status: 1, problems: [conflict("a.md", "edited in Joplin")] });
    expect(run.writes.filter((write) => write.includes("/notes"))).toEqual([`PUT /notes/${b.id}`]);
    expect(await joplin.call("GET", `/notes/${a.id}?fields=title,body`)).toMatchObject(fields);

    expect(await notes.publish("--force")).toMatchObject({ status: 0, changed: ["a.md"] });
    expect((await notes.notes()).a.body).toContain('"two"');
  });

  test("an edit that is made while a picture uploads is left", async () => {
    const notes = source({ "a.md": graph("one") });
    await notes.publish();
    const { a } = await notes.notes();
    notes.write("a.md", graph("two"));
    const way = await joplin.watched(() => edit(a, { body: "typed just now" }));
    expect((await publishing(notes.root, way, [".", ...notes.args])).status).toBe(1);
    expect((await notes.notes()).a.body).toBe("typed just now");
  });

  test("a checkbox ticked in Joplin is a warning, until SOURCE changes too", async () => {
    const notes = source({ "a.md": `- [ ] milk\n\n${graph("one")}[b](b.md#x)\n`, "b.md": "" });
    await notes.publish();
    const { a } = await notes.notes();
    const body = a.body.replace("[ ]", "[x]");
    await edit(a, { body });
    const warned = { status: 0, problems: [{ path: "a.md", severity: "warning", rule: "edited" }] };
    expect(await notes.publish()).toMatchObject({ ...warned, writes: [] });

    // Neither pairing it nor a change in the note that it links to is an edit.
    dotpair(notes.root, ["render"]);
    notes.write("b.md", "# X $y$\n\n# X\n");
    expect(await notes.publish()).toMatchObject(warned);
    notes.write("a.md", `  ${notes.read("a.md")}`);
    expect((await notes.publish()).problems).toMatchObject([conflict("a.md", "changed too")]);
    expect((await notes.notes()).a.body).toBe(body);
  });

  test("an edit in Joplin and a changed attachment are a conflict", async () => {
    const notes = source({ "a.md": "[x](x.csv)\n", "x.csv": "1" });
    await notes.publish();
    const { a } = await notes.notes();
    await edit(a, { body: `${a.body}mine` });
    notes.write("x.csv", "2");
    expect(await notes.publish()).toMatchObject({ status: 1, writes: [] });
  });

  test("the same edit in SOURCE settles one", async () => {
    const notes = source({ "a.md": "one\n" });
    await notes.publish();
    await edit((await notes.notes()).a, { body: "two" });
    notes.write("a.md", "other\n");
    expect((await notes.publish()).problems).toMatchObject([conflict("a.md", "edited")]);
    notes.write("a.md", "two\n");
    expect((await notes.publish()).status).toBe(0);
    notes.write("a.md", "three\n");
    expect(await notes.publish()).toMatchObject({ status: 0, changed: ["a.md"] });
  });

  test("a trashed note, or notebook, stays in the trash until --force", async () => {
    const notes = source({ "a.md": "one\n", "sub/b.md": "one\n" });
    await notes.publish();
    const before = await notes.notes();
    await joplin.call("DELETE", `/notes/${before.a.id}`);
    await joplin.call("DELETE", `/folders/${before["sub/b"].parent_id}`);
    expect(await notes.publish()).toMatchObject({
      status: 1,
      problems: [conflict("a.md", "trash"), conflict("sub/b.md", "trash")],
      writes: [],
    });
    expect((await notes.publish("--force")).status).toBe(0);
    expect(await notes.notes()).toMatchObject({
      a: { id: before.a.id, deleted_time: 0 },
      "sub/b": { id: before["sub/b"].id, deleted_time: 0 },
    });
  });

  test("two sources in one notebook neither replace nor prune each other's notes", async () => {
    const first = source({ "README.md": "first\n", "only.md": "" });
    const second = source({ "README.md": "second\n" }, first.notebook);
    await first.publish();
    expect(await second.publish("--prune")).toMatchObject({
      problems: [conflict(".", '"README.md" from another SOURCE')],
      writes: [],
    });
    expect((await second.publish("--force")).changed).toEqual(["README.md"]);
    expect(await second.publish()).toMatchObject({ status: 0, writes: [] });
  });
});

describe("--prune", () => {
  test("trashes our notes that are gone, and brings back one that returns", async () => {
    const notes = source({ "a.md": "", "old/deep/b.md": graph("b"), "c.dot": "digraph { c }" });
    await notes.publish();
    await notes.publish("c.dot");
    const { a, "old/deep/b": b } = await notes.notes();
    // Joplin's "Duplicate" copies the stamp too.
    const mine = await joplin.call("POST", "/notes", { title: "mine", parent_id: a.parent_id });
    await edit(mine, { user_data: b.user_data });
    rmSync(notes.at("old"), { recursive: true });

    expect(await notes.publish()).toMatchObject({
      status: 0,
      problems: [{ path: "old/deep/b.md", severity: "warning", rule: "gone" }],
      writes: [`PUT /folders/${a.parent_id}`],
    });
    expect(await notes.publish("--prune")).toMatchObject({
      trashed: ["old/deep/b.md"],
      removed: [],
    });
    const trashed = await joplin.call("GET", `/notes/${b.id}?fields=deleted_time`);
    expect(trashed.deleted_time).toBeGreaterThan(0);
    const live = { deleted_time: 0 };
    expect(await notes.notes()).toMatchObject({ a: live, c: live, mine: live });
    expect([...(await joplin.notebooks()).values()]).not.toContain(`${notes.notebook}/old`);
    expect(await notes.publish("--prune")).toMatchObject({ problems: [], writes: [] });

    notes.write("old/deep/b.md", graph("b"));
    expect((await notes.publish()).status).toBe(0);
    expect((await notes.notes())["old/deep/b"]).toMatchObject({ id: b.id, ...live });
  });

  test("leaves a note that was edited in Joplin, and one that merely failed", async () => {
    const notes = source({ "sub/edited.md": "one\n", "failed.md": "one\n" });
    await notes.publish();
    await edit((await notes.notes())["sub/edited"], { body: "mine" });
    rmSync(notes.at("sub/edited.md"));
    notes.write("failed.md", Buffer.from("größe", "latin1"));
    expect(await notes.publish("--prune")).toMatchObject({
      problems: [{ path: "failed.md", rule: "encoding" }, conflict("sub/edited.md", "edited")],
      writes: [],
    });
    expect((await notes.publish("--prune", "--force")).trashed).toEqual(["sub/edited.md"]);
  });
});

describe("an interrupted run", () => {
  const noteWith = (word, tag) => `---\ntags: ${tag}\n---\n${graph(word)}`;

  /** Kills each run right after its first write, until one has nothing to write. */
  async function publishWriteByWrite(notes) {
    const writes = [];
    for (;;) {
      const way = await joplin.watched(() => {
        running.child.kill("SIGKILL");
        return running.status;
      });
      const running = startPublishing(notes.root, way, [".", ...notes.args, "--prune"]);
      const status = await running.status;
      writes.push(...way.writes.map((write) => write.replace(/\/\w{32}/g, "")));
      expect(running.stderr).toBe("");
      if (status === 0) return writes;
      expect([running.child.signalCode, way.writes.length]).toEqual(["SIGKILL", 1]);
      expect(writes.length, writes.join("\n")).toBeLessThan(20);
    }
  }

  test("is finished by the next, whichever write it got to", async () => {
    const others = await joplin.resourceIds();
    const notes = source({ "a.md": noteWith("one", "first"), "sub/b.md": "b\n" });
    expect(await publishWriteByWrite(notes)).toEqual([
      ...["POST /resources", "POST /folders", "POST /notes"],
      ...["POST /tags", "POST /tags/notes", "PUT /notes"],
      ...["POST /folders", "POST /notes", "PUT /notes"],
    ]);
    expect(await notes.notes()).toMatchObject({ "sub/b": { body: "b\n" } });

    notes.write("a.md", noteWith("two", "second"));
    rmSync(notes.at("sub/b.md"));
    expect(await publishWriteByWrite(notes)).toEqual([
      ...["POST /resources", "POST /tags", "POST /tags/notes", "DELETE /tags/notes", "PUT /notes"],
      ...["PUT /notes", "DELETE /notes", "DELETE /folders", "DELETE /resources"],
    ]);
    const { a, ...rest } = await notes.notes();
    expect(rest).toEqual({});
    expect(await joplin.tagsOf(a)).toEqual(["second"]);
    const picture = await pictureOf(a);
    expect(readFileSync(joplin.fileOf(picture), "utf8")).toContain(">two<");
    expect((await joplin.resourceIds()).filter((id) => !others.includes(id))).toEqual([picture.id]);
  });

  test("leaves no empty note behind if its file is deleted meanwhile", async () => {
    const notes = source({ "a.md": "a\n" });
    const way = await joplin.watched((writes, response) => writes.length > 1 && response.destroy());
    await publishing(notes.root, way, [".", ...notes.args]);
    expect(await notes.notes()).toMatchObject({ a: { body: "", deleted_time: 0 } });
    rmSync(notes.at("a.md"));
    expect((await notes.publish("--prune")).trashed).toEqual(["a"]);
    notes.write("a.md", "a\n");
    expect((await notes.publish()).status).toBe(0);
    expect(await notes.notes()).toMatchObject({ a: { body: "a\n", deleted_time: 0 } });
  });

  test("is not what a stall of Joplin causes", async () => {
    const names = Array.from({ length: 20 }, (_, n) => `${n}.md`);
    const notes = source(Object.fromEntries(names.map((name) => [name, name])));
    const running = startPublishing(notes.root, joplin, [".", ...notes.args]);
    await eventually(async () => expect(await notes.notes()).toHaveProperty("0"));
    // Joplin's own timer for idle connections must run out, so this wait is the input.
    joplin.server.kill("SIGSTOP");
    await sleep(7000).finally(() => joplin.server.kill("SIGCONT"));
    expect(running.child.exitCode, "the stall came in mid-run").toBe(null);
    expect([await running.status, running.stderr]).toEqual([0, ""]);
    expect(Object.keys(await notes.notes())).toHaveLength(20);
  });

  test("says so when the connection is lost", async () => {
    const notes = source({ "a.md": "a\n", "b.md": "b\n" });
    const way = await joplin.watched((writes, response) => writes.length > 3 && response.destroy());
    const { json } = await publishing(notes.root, way, [".", ...notes.args, "--json"]);
    expect(json).toMatchObject({ changed: ["a.md"], problems: [{ rule: "joplin-address" }] });
    expect(await notes.publish()).toMatchObject({ status: 0, changed: ["b.md"] });
  });
});

// Last, because every later test would have to page through these.
test("of 120 notes, none is written again, and then only the edited one", async () => {
  const files = Array.from({ length: 120 }, (_, n) => [`part ${n % 3}/${n}.md`, graph(n)]);
  const notes = source(Object.fromEntries(files));
  const first = await notes.publish();
  expect([first.status, first.changed.length, first.uploaded.length]).toEqual([0, 120, 120]);
  const before = await notes.notes();
  expect(Object.keys(before)).toHaveLength(120);
  expect(await notes.publish("--prune")).toMatchObject({ status: 0, problems: [], writes: [] });

  const { "part 0/111": note, ...rest } = before;
  const old = await pictureOf(note);
  notes.write("part 0/111.md", graph("edited"));
  expect((await notes.publish()).writes).toEqual([
    "POST /resources",
    `PUT /notes/${note.id}`,
    `DELETE /resources/${old.id}`,
  ]);
  expect(await notes.notes()).toMatchObject(rest);
  expect(readFileSync(joplin.fileOf(await pictureOf(note)), "utf8")).toContain(">edited<");
});
