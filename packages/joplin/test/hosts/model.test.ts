// Random sequences against the real Joplin, with nothing forced. Two projects of one name begin as
// one template, and all their notes come from another. A line in each names its project and its
// serial number, so a note can be traced.
import { mkdirSync, renameSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { folder } from "../../../../test-support/folder.ts";
import { gitIn } from "../../../../test-support/git.ts";
import { startPublishing } from "../server.ts";
import { edit, graph, joplin } from "./source.ts";

const SEEDS = Number(process.env.DOTPAIR_SEEDS ?? 2);
const STEPS = 50;
const PATHS = ["a.md", "b.md", "sub/a.md", "sub/c.md", "sub/deep/d.md"];
const ACTIONS = [
  ...["create", "edit", "edit", "reword", "remove", "replace", "type"],
  ...["rename", "swap", "reuse", "pull"],
  ...["publish", "publish", "publishOne", "prune", "interrupt", "intrude"],
];
const TEMPLATE = `${Array.from({ length: 60 }, (_, index) => 1000 + index).join(" ")}\n\n[up](/README.md)\n\n${graph("x")}`;
const markOf = (text) => /^[AB] note \d+/m.exec(text)?.[0];

class World {
  made = folder();
  /** Each file's mark, and what has happened to it since it last arrived, by its project and path. */
  files = { A: new Map(), B: new Map() };
  serial = 0;
  /** What was typed into each note in Joplin. */
  typed = new Map();
  /** The marks of removed files, by their paths. A new file there looks like an edit of the old one. */
  removed = new Map();
  replaceable = new Set();
  git = {};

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
    return all.filter(({ body }) => markOf(body) && body.includes(`${this.name}\n`));
  }

  /** Both projects are published while they are still the bare template. */
  async start() {
    for (const side of ["A", "B"]) {
      this.made.write(this.path(side, "README.md"), TEMPLATE);
      this.git[side] = gitIn({ root: this.made.at(side) });
      this.git[side]("remote", "add", "origin", `https://site.example/${this.name}/${side}`);
      this.git[side]("commit", "--allow-empty", `--message=${side}`);
      await this.intrude(side);
    }
    for (const side of ["A", "B"])
      for (const path of ["README.md", "a.md", "b.md", "sub/c.md"]) this.create(side, path);
    expect(await this.prune("A", 2), "a kill in mid-run").toHaveLength(2);
    await this.publish("A");
  }

  create(side, path) {
    if (this.files[side].has(path)) return;
    const mark = `${side} note ${++this.serial}`;
    for (const old of this.removed.get(side + path) ?? []) this.replaceable.add(old);
    this.files[side].set(path, { mark, since: new Set() });
    this.made.write(this.path(side, path), `${TEMPLATE}\n${mark} of ${this.name}\n\nword0\n`);
  }

  /** Nothing ties a moved file to its note once either has lost words, so the steps avoid that. */
  allows(file, ...steps) {
    if (!file) return false;
    const has = (step) => file.since.has(step) || steps.includes(step);
    return !(has("move") && (has("reword") || (has("edit") && (file.isTyped || has("type")))));
  }

  change(side, path, step, change) {
    const file = this.files[side].get(path);
    if (!this.allows(file, step)) return;
    file.since.add(step);
    this.made.write(this.path(side, path), change(this.made.read(this.path(side, path))));
  }

  edit(side, path) {
    this.change(side, path, "edit", (text) => `${text}edit\n`);
  }

  reword(side, path) {
    this.change(side, path, "reword", (text) => text.replace(/word\d+/, `word${++this.serial}`));
  }

  move(side, path, to) {
    const file = this.files[side].get(path);
    mkdirSync(dirname(this.made.at(this.path(side, to))), { recursive: true });
    renameSync(this.made.at(this.path(side, path)), this.made.at(this.path(side, to)));
    this.files[side].delete(path);
    this.files[side].set(to, file);
    file.since.add("move");
  }

  mayMove(side, path, to) {
    return this.allows(this.files[side].get(path), "move") && !this.removed.has(side + to);
  }

  rename(side, path, to) {
    if (this.mayMove(side, path, to) && !this.files[side].has(to)) this.move(side, path, to);
  }

  swap(side, path, to) {
    if (path === to || !this.mayMove(side, path, to) || !this.mayMove(side, to, path)) return;
    this.move(side, path, "spare.md");
    this.move(side, to, path);
    this.move(side, "spare.md", to);
  }

  reuse(side, path) {
    this.rename(side, path, `old${++this.serial}.md`);
    this.create(side, path);
  }

  /** Somebody else renames a file in one commit, and rewords it in the next. */
  pull(side, path) {
    const [file, git] = [this.files[side].get(path), this.git[side]];
    if (!file || file.since.has("move")) return;
    const [to, other] = [`pulled${++this.serial}.md`, folder()];
    git.commit();
    git("clone", ".", other.root);
    const theirs = gitIn(other);
    theirs("mv", `${this.name}/${path}`, `${this.name}/${to}`);
    theirs.commit();
    other.write(`${this.name}/${to}`, other.read(`${this.name}/${to}`).replace(/word\d+/, "word1"));
    theirs.commit();
    expect(git("pull", "--ff-only", other.root, "main").status).toBe(0);
    this.files[side].delete(path);
    this.files[side].set(to, file);
  }

  remove(side, path) {
    const file = this.files[side].get(path);
    if (!file || file.since.has("move")) return;
    rmSync(this.made.at(this.path(side, path)));
    this.files[side].delete(path);
    this.removed.set(side + path, [...(this.removed.get(side + path) ?? []), file.mark]);
  }

  /** One note goes, and another comes from the template. */
  replace(side, path) {
    this.remove(side, path);
    this.create(side, `new${++this.serial}.md`);
  }

  async type(side, path, to, number) {
    const file = this.files[side].get(path);
    const note = (await this.notes()).find(({ body }) => markOf(body) === file?.mark);
    if (!note || !this.allows(file, "type")) return;
    const body = `${note.body}typed ${number}\n`;
    await edit(note, { body });
    this.typed.set(note.id, body);
    file.isTyped = true;
  }

  ownNotebook(side) {
    return side === "A" ? [] : ["--notebook", `${this.name} B`];
  }

  publish(side) {
    return this.run(side, [".", ...this.ownNotebook(side)]);
  }

  publishOne(side, path) {
    return this.files[side].has(path) && this.run(side, [path, ...this.ownNotebook(side)]);
  }

  prune(side, lastWrite) {
    const writes = typeof lastWrite === "number" ? lastWrite : Infinity;
    return this.run(side, [".", "--prune", ...this.ownNotebook(side)], writes);
  }

  interrupt(side, path, to, number) {
    return this.prune(side, 1 + (number % 5));
  }

  /** Publishes to the notebook that both projects get by default, and that is A's. */
  intrude(side) {
    return this.run(side, [".", "--prune"]);
  }

  async run(side, args, lastWrite = Infinity) {
    const before = await this.notes();
    const way = await joplin.watched((writes) => {
      if (writes.length === lastWrite) return (running.child.kill("SIGKILL"), running.status);
    });
    const running = startPublishing(this.made.at(this.path(side)), way, [...args, "--json"]);
    const isWhole = (await running.status) !== null;
    expect(isWhole, "only a kill ends a run early").toBe(way.writes.length !== lastWrite);
    const after = await this.notes();

    for (const note of before) {
      const [mark, now] = [markOf(note.body), after.find(({ id }) => id === note.id)];
      if (!mark.startsWith(side)) expect(now, "the other project's note").toEqual(note);
      else if (!this.replaceable.has(mark)) expect(markOf(now.body), "a note's words").toBe(mark);
    }
    for (const [id, body] of this.typed) {
      const now = after.find((note) => note.id === id);
      expect(now, "typed text").toMatchObject({ body, deleted_time: 0 });
    }
    const marks = after.map(({ body }) => markOf(body));
    expect(marks, "doubled notes").toEqual([...new Set(marks)]);
    const isIntruder = side === "B" && !args.includes("--notebook");
    if (isWhole && !isIntruder)
      await this.checkArrival(side, args[0], JSON.parse(running.stdout), after);
    return way.writes;
  }

  /** A file that has no conflict is in Joplin, with its edits and its picture. */
  async checkArrival(side, subject, { problems }, notes) {
    const expected = ["conflict", "edited", "gone", "link"];
    expect(problems.filter(({ rule }) => !expected.includes(rule))).toEqual([]);
    for (const [path, { mark, since }] of this.files[side]) {
      const rules = problems.filter((problem) => problem.path === path).map(({ rule }) => rule);
      if (rules.includes("conflict") || (subject !== "." && subject !== path)) continue;
      const note = notes.find(({ body, deleted_time }) => !deleted_time && markOf(body) === mark);
      const edits = (text) => text?.match(/^(?:edit|word\d+)$/gm);
      expect(edits(note?.body), path).toEqual(edits(this.made.read(this.path(side, path))));
      expect(note.title).toBe(/(\w+)\.md/.exec(path)[1]);
      expect(await joplin.resourcesOf(note)).toHaveLength(1);
      since.clear();
    }
  }
}

const step = fc.tuple(
  fc.constantFrom(...ACTIONS),
  fc.constantFrom("A", "A", "B"),
  fc.constantFrom(...PATHS),
  fc.constantFrom(...PATHS),
  fc.nat(99),
);

test.each(Array.from({ length: SEEDS }, (_, index) => index + 1))("seed %i", async (seed) => {
  const world = new World(`model${seed}`);
  const done = [];
  try {
    await world.start();
    for (const [action, ...args] of fc.sample(fc.noBias(step), { seed, numRuns: STEPS })) {
      done.push([action, ...args].join(" "));
      await world[action](...args);
    }
    for (const side of ["A", "B"]) {
      await world.prune(side);
      expect(await world.prune(side), "a run after a whole one").toEqual([]);
    }
  } catch (error) {
    error.message += `\nafter:\n${done.join("\n")}`;
    throw error;
  }
});
