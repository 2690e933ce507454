import { renameSync, utimesSync } from "node:fs";
import { basename } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { joplin } from "../../../packages/joplin/test/hosts/source.ts";
import { publishing } from "../../../packages/joplin/test/server.ts";
import { RELEASES, writtenBy } from "../releases.ts";

/** Gives the real Joplin the items which a release published, with their ids and stamps. */
async function restore(stored) {
  onTestFinished(async () => {
    for (const kind of ["notes", "resources", "folders"]) {
      const items = await joplin.list(
        `/${kind}?fields=id${kind === "folders" ? ",parent_id" : ""}`,
      );
      for (const { id } of items.filter(({ parent_id }) => !parent_id))
        await joplin.call("DELETE", `/${kind}/${id}?permanent=1`);
    }
  });
  const { folders, notes, resources } = JSON.parse(stored.read("joplin.json"));
  for (const { id, title } of folders) await joplin.call("POST", "/folders", { id, title });
  for (const { id, parent_id } of folders)
    await joplin.call("PUT", `/folders/${id}`, { parent_id });
  for (const { id, title } of resources) {
    const form = new FormData();
    const file = stored.files().find((path) => basename(path) === title);
    form.append("props", JSON.stringify({ id, title }));
    form.append("data", new Blob([stored.bytes(file)]), title);
    await joplin.fetch("POST", "/resources", form);
  }
  for (const { id, parent_id, ...content } of notes) {
    await joplin.call("POST", "/notes", { id, parent_id });
    await joplin.call("PUT", `/notes/${id}`, content);
  }
}

test.each(RELEASES)("the notes that release %s published are updated in place", async (release) => {
  const stored = writtenBy(release);
  await restore(stored);
  const publish = async () => (await publishing(stored.root, joplin, ["handbook", "--json"])).json;
  const before = await joplin.notes("handbook");
  expect(await publish()).toMatchObject({ ok: true, uploaded: [], removed: [], problems: [] });
  expect(await joplin.notes("handbook"), "no note is written").toEqual(before);

  stored.write("handbook/index.md", `${stored.read("handbook/index.md")}\nNew words.\n`);
  expect(await publish()).toMatchObject({ changed: ["handbook/index.md"], problems: [] });
  const after = await joplin.notes("handbook");
  expect(Object.keys(after).sort()).toEqual(["Start", "parts/More"]);
  expect(after.Start).toMatchObject({
    id: before.Start.id,
    body: expect.stringContaining("New words."),
  });
  expect(after["parts/More"].body).toBe(before["parts/More"].body);
});

test.each(RELEASES)("release %s's notes are known after edits on both sides", async (release) => {
  const stored = writtenBy(release);
  await restore(stored);
  const publish = async (source) =>
    (await publishing(stored.root, joplin, [source, "--prune", "--json"])).json;
  const before = await joplin.notes("handbook");
  const [start, more] = [before.Start, before["parts/More"]];
  await joplin.call("PUT", `/notes/${more.id}`, {
    body: `${more.body}\nMine.\n`,
    tags: "plans,mine",
  });
  utimesSync(stored.at("handbook/parts/more.md"), 1, 1);
  renameSync(stored.at("handbook/index.md"), stored.at("handbook/parts/start.md"));
  stored.write(
    "handbook/parts/start.md",
    stored.read("handbook/parts/start.md").replace("parts/", ""),
  );

  stored.write("other/handbook/index.md", "Another project.\n");
  expect(await publish("other/handbook")).toMatchObject({ ok: false, changed: [], trashed: [] });
  expect(await publish("handbook")).toMatchObject({
    ok: true,
    trashed: [],
    problems: [{ rule: "edited" }],
  });
  expect(await joplin.notes("handbook")).toEqual({
    "parts/Start": expect.objectContaining({ id: start.id }),
    "parts/More": expect.objectContaining({ id: more.id, body: expect.stringContaining("Mine.") }),
  });
  expect(await joplin.tagsOf(more)).toEqual(["mine", "plans"]);
});
