import { afterAll, beforeAll, expect } from "vitest";
import { fence, folder } from "../../../../test-support/folder.ts";
import { publishing } from "../server.ts";
import { Joplin } from "./app.ts";

/** One Joplin for the tests of the file that imports this. */
export let joplin;
beforeAll(async () => {
  joplin = await Joplin.create();
  await joplin.start();
});
afterAll(() => joplin?.close());

let count = 0;

/** A SOURCE with a notebook of its own in the shared Joplin. */
export function source(files, notebook = `Book ${++count}`) {
  const made = folder(files);
  const args = ["--notebook", notebook];
  return {
    ...made,
    notebook,
    args,
    notes: () => joplin.notes(notebook),
    publish(...more) {
      const subject = more[0]?.startsWith("-") === false ? [] : ["."];
      return publish(made, ...subject, ...args, ...more);
    },
  };
}

/** Gives the JSON of a run, its exit status, and the writes that Joplin got. */
export async function publish({ root }, ...args) {
  const way = await joplin.watched();
  const run = await publishing(root, way, [...args, "--json"]);
  return { ...run.json, status: run.status, writes: way.writes };
}

export const graph = (name) => fence(`digraph { "${name}" }`);
export const edit = ({ id }, fields) => joplin.call("PUT", `/notes/${id}`, fields);
export const pictureOf = async (note) => (await joplin.resourcesOf(note))[0];
export const conflict = (path, words) => ({
  path,
  severity: "error",
  rule: "conflict",
  message: expect.stringContaining(words),
});
