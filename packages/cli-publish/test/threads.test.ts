import { readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { dotpair } from "../../../test-support/command.ts";
import { fence, folder } from "../../../test-support/folder.ts";
import { noteIn } from "../../remark-graphviz/test/support/core.ts";
import { notes, SEED } from "../../remark-graphviz/test/support/generate.ts";
import { Crew } from "../src/threads/crew.ts";
import { runTask } from "../src/threads/tasks.ts";
import { NoteThread } from "../src/threads/thread.ts";

const SCRIPT = new URL("../dist/note-thread/index.js", import.meta.url);
const quoted = (text) => text.replace(/^(?=.)/gm, "> ");
const NESTED = quoted(fence("digraph G { a -> b }"));

/** The tests' usual context, without what cannot be sent to a thread. */
const contextIn = (files) => ({ ...noteIn({ files }), root: undefined });

async function crewOf(script) {
  const crew = new Crew(script);
  onTestFinished(() => crew.end());
  await crew.grow(2);
  return crew;
}

test.each(["pairNote", "unpairNote", "findLinks", "parseWithLinks"])(
  "%s gives in a thread what it gives here",
  async (name) => {
    const thread = new NoteThread(SCRIPT);
    onTestFinished(() => thread.end());
    await thread.started;
    const [here, there] = [1, 2].map(() => contextIn({ "in.gv": "graph { included }" }));
    const more = [
      fence("", "dot file=in.gv"),
      fence("", "dot file=../out.gv"),
      fence("graph { ! }"),
    ];
    await fc.assert(
      fc.asyncProperty(notes, fc.constantFrom(...more), async (note, first) => {
        const text = `${first}\n[a](a.md)\n\n${note}`;
        expect(await thread.run(name, text, [there])).toEqual(await runTask(name, text, [here]));
      }),
      { ...SEED, numRuns: SEED.numRuns / 10 },
    );
    const [left, right] = [here, there].map(({ store }) =>
      readdirSync(store.folder, { recursive: true }),
    );
    expect(right.sort()).toEqual(left.sort());
  },
);

test("a refusal in a thread is still a refusal", async () => {
  const crew = await crewOf(SCRIPT);
  await expect(crew.run("pairNote", ">".repeat(200) + NESTED, contextIn())).rejects.toMatchObject({
    finding: { rule: "limit" },
  });
});

test.each([
  ["dies at work", 'parentPort.on("message", ({ m }) => m === "run" && die())'],
  ["cannot start", "die()"],
])("a thread that %s costs no note", async (_, fault) => {
  const scripts = folder({
    "thread.mjs": `import { appendFileSync } from "node:fs";
      import { parentPort } from "node:worker_threads";
      const die = () => (appendFileSync(new URL("deaths", import.meta.url), "+"), process.exit(3));
      await import(${JSON.stringify(SCRIPT.href)});
      ${fault}`,
  });
  const crew = await crewOf(pathToFileURL(scripts.at("thread.mjs")));
  // The last is long, and so gets a thread of its own.
  const texts = [NESTED, NESTED, `${"Words.\n\n".repeat(15_000)}${NESTED}`];
  const pairings = await Promise.all(texts.map((text) => crew.run("pairNote", text, contextIn())));
  expect(pairings.map(({ edits }) => edits.length)).toEqual([1, 1, 1]);
  expect(scripts.read("deaths")).toBe("++");
});

test("a crew grows only while it is short of threads, and within its size", async () => {
  const crew = await crewOf(SCRIPT);
  const run = vi.spyOn(NoteThread.prototype, "run");
  onTestFinished(() => run.mockRestore());
  const threadsUsed = async () => {
    run.mockClear();
    const [text, note] = [`${"x".repeat(40_000)}\n\n${NESTED}`, contextIn()];
    await Promise.all(Array.from({ length: 12 }, () => crew.run("unpairNote", text, note)));
    return new Set(run.mock.contexts).size;
  };
  await crew.grow(3);
  expect(await threadsUsed()).toBe(1);
  await crew.grow(3);
  expect(await threadsUsed()).toBe(2);
  await crew.grow(3);
  expect(await threadsUsed()).toBe(2);
});

/** Makes reading notes slow until a thread has done some, and leaves word that it has. */
const SLOW_UNTIL_SHARED = `
  const fs = require("node:fs");
  const threads = require("node:worker_threads");
  let done = 0;
  threads.Worker = class extends threads.Worker {
    constructor(script, options) {
      super(script, options);
      if (script.href.includes("note-thread")) this.on("message", ({ r }) => r && done++);
    }
  };
  const { openSync } = fs;
  fs.openSync = (file, ...rest) => {
    if (done === 0 && String(file).endsWith(".md")) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
    return openSync(file, ...rest);
  };
  process.on("exit", () => threads.isMainThread && console.error("shared", done > 0));`;

test.each([
  ["render", ["render", "notes"]],
  ["render --out", ["render", "notes", "--out", "out"]],
  ["publish joplin", ["publish", "joplin", "notes", "--out", "out"]],
])("a long run of %s is shared between threads, and ends as one thread's does", (_, args) => {
  const files = Object.fromEntries(
    Array.from({ length: 150 }, (_, i) => [
      `notes/n${i}.md`,
      `---\ndate: 2020-01-01\nupdated: 2020-01-01\n---\n\n[next](n${i + 1}.md)\n\n${quoted(fence(`graph { a${i % 2} ${i % 40 ? "" : "!"} }`))}`,
    ]),
  );
  const [alone, shared] = [folder(files), folder(files)];
  const env = {
    NODE_OPTIONS: `--require ${folder({ "slow.cjs": SLOW_UNTIL_SHARED }).at("slow.cjs")}`,
  };
  const expected = dotpair(alone.root, [...args, "--json", "--jobs", "1"]);
  const { stdout, stderr } = dotpair(shared.root, [...args, "--json", "--jobs", "2"], { env });
  expect(stderr).toBe("shared true\n");
  expect(stdout.replaceAll(shared.root, alone.root)).toBe(expected.stdout);
  expect(shared.snapshot()).toEqual(alone.snapshot());
});
