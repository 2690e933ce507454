// Random sequences against the real Joplin. Two folders of one name share a notebook, and nothing
// is forced. Each note's text names its source and its serial number, so a copy can be traced.
import { mkdirSync, renameSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { folder } from "../../../../test-support/folder.ts";
import { startPublishing } from "../server.ts";
import { edit, graph, joplin } from "./source.ts";

const SEEDS = Number(process.env.DOTPAIR_SEEDS ?? 3);
const STEPS = 40;
const PATHS = ["README.md", "a.md", "b.md", "sub/README.md", "sub/c.md", "sub/deep/d.md"];
const ACTIONS = [
  ...["create", "create", "edit", "edit", "rename", "rename", "remove", "type"],
  ...["publish", "publish", "publishOne", "publishOne", "prune", "interrupt", "interrupt"],
];
const MARK = /^([AB]) note (\d+)/;

class World {
  made = folder();
  /** The serial number of each file, by source and path. */
  files = { A: new Map(), B: new Map() };
  serial = 0;
  /** What was typed into each note in Joplin. */
  typed = new Map();
  /** The paths whose files were removed. A file that is renamed to one continues that path's note. */
  removed = new Set();

  constructor(name) {
    this.name = name;
  }

  path(side, path = "") {
    return `${side}/${this.name}/${path}`;
  }

  /** The notes of this world, even in the trash, and in any notebook. */
  async notes() {
    const all = await joplin.list(
      "/notes?include_deleted=1&fields=id,title,body,parent_id,deleted_time,updated_time",
    );
    return all.filter(({ body }) => body.includes(`${this.name}\n`));
  }

  create(side, path) {
    if (this.files[side].has(path)) return;
    const serial = ++this.serial;
    const words = Array.from({ length: 30 }, (_, index) => 1000 * serial + index).join(" ");
    const text = `${side} note ${serial} of ${this.name}\n\n${words} [up](/README.md)\n\n${graph(serial)}`;
    this.files[side].set(path, serial);
    this.made.write(this.path(side, path), text);
  }

  edit(side, path) {
    if (!this.files[side].has(path)) return;
    const file = this.path(side, path);
    this.made.write(file, `${this.made.read(file)}edit\n`);
  }

  rename(side, path, to) {
    const serial = this.files[side].get(path);
    if (!serial || this.files[side].has(to) || this.removed.has(side + to)) return;
    mkdirSync(dirname(this.made.at(this.path(side, to))), { recursive: true });
    renameSync(this.made.at(this.path(side, path)), this.made.at(this.path(side, to)));
    this.files[side].delete(path);
    this.files[side].set(to, serial);
  }

  remove(side, path) {
    if (!this.files[side].delete(path)) return;
    rmSync(this.made.at(this.path(side, path)));
    this.removed.add(side + path);
  }

  async type(side, path, to, number) {
    const notes = (await this.notes()).filter((note) => !note.deleted_time);
    const note = notes.sort((a, b) => a.body.localeCompare(b.body))[number % notes.length];
    if (!note) return;
    const body = `${note.body}typed ${number}\n`;
    await edit(note, { body });
    this.typed.set(note.id, body);
  }

  publish(side) {
    return this.run(side, ["."]);
  }

  publishOne(side, path) {
    return this.files[side].has(path) && this.run(side, [path]);
  }

  prune(side) {
    return this.run(side, [".", "--prune"]);
  }

  interrupt(side, path, to, number) {
    return this.run(side, [".", "--prune"], 1 + (number % 5));
  }

  async run(side, args, lastWrite = Infinity) {
    const before = await this.notes();
    const way = await joplin.watched((writes) => {
      if (writes.length === lastWrite) return (running.child.kill("SIGKILL"), running.status);
    });
    const running = startPublishing(this.made.at(this.path(side)), way, [...args, "--json"]);
    const isWhole = (await running.status) !== null;
    const after = await this.notes();

    const others = (notes) => notes.filter(({ body }) => !body.startsWith(side));
    expect(others(after), "the other source's notes").toEqual(
      expect.arrayContaining(others(before)),
    );
    for (const [id, body] of this.typed)
      expect(
        after.find((note) => note.id === id),
        "typed text",
      ).toMatchObject({ body, deleted_time: 0 });
    const marks = after.filter((note) => !note.deleted_time).map(({ body }) => MARK.exec(body)[0]);
    expect(marks, "doubled notes").toEqual([...new Set(marks)]);
    if (isWhole) await this.checkArrival(side, args[0], JSON.parse(running.stdout), after);
    return way.writes;
  }

  /** A file that no problem names is in Joplin, with its edits and its picture. */
  async checkArrival(side, subject, { problems }, notes) {
    expect(
      problems.filter(({ rule }) => !["conflict", "edited", "gone", "link"].includes(rule)),
    ).toEqual([]);
    for (const [path, serial] of this.files[side]) {
      const isNamed = problems.some((problem) => problem.path === path && problem.rule !== "link");
      if (isNamed || (subject !== "." && subject !== path)) continue;
      const note = notes.find(
        (one) => !one.deleted_time && one.body.startsWith(`${side} note ${serial} `),
      );
      const edits = (text) => text?.split("edit\n").length;
      expect(edits(note?.body), path).toBe(edits(this.made.read(this.path(side, path))));
      expect(note.title).toBe(/(\w+)\.md/.exec(path)[1]);
      expect(await joplin.resourcesOf(note)).toHaveLength(1);
    }
  }
}

const step = fc.tuple(
  fc.constantFrom(...ACTIONS),
  fc.constantFrom("A", "B"),
  fc.constantFrom(...PATHS),
  fc.constantFrom(...PATHS),
  fc.nat(99),
);

test.each(Array.from({ length: SEEDS }, (_, index) => index + 1))("seed %i", async (seed) => {
  const world = new World(`model${seed}`);
  for (const path of ["README.md", "a.md", "sub/c.md"]) world.create("A", path);
  for (const path of ["README.md", "b.md", "sub/deep/d.md"]) world.create("B", path);
  const done = [];
  try {
    for (const [action, ...args] of fc.sample(fc.noBias(step), { seed, numRuns: STEPS })) {
      done.push([action, ...args].join(" "));
      await world[action](...args);
    }
    for (const side of ["A", "B"]) {
      await world.prune(side);
      await world.prune(side);
      expect(await world.prune(side), "a run after a whole one").toEqual([]);
    }
  } catch (error) {
    error.message += `\nafter:\n${done.join("\n")}`;
    throw error;
  }
});
