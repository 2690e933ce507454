import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { dotpair } from "../../../../test-support/command.ts";
import { fence, folder } from "../../../../test-support/folder.ts";
import { publishing } from "../server.ts";
import { Joplin } from "./app.ts";

/** Each test gets a copy of this empty profile, which saves a start of Joplin. */
let settled;
beforeAll(async () => {
  settled = await Joplin.create();
  await settled.settle();
});
afterAll(() => settled?.close());

const svg = (color) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><circle r="9" fill="${color}"/></svg>`;

// Every path in it is also a link in the prose, which Joplin's Markdown importer would rewrite.
const DOT = [
  "digraph Trap {  ",
  '\ta [label=<<TABLE><TR><TD><img src="icon.svg"/></TD></TR></TABLE>>]',
  '\tb [href="Plain.md", label="see [it](Plain.md) ![](icon.svg) [[Plain]] größe 図\\n"]',
  "}",
].join("\r\n");
const BINARY = Uint8Array.from({ length: 70_000 }, (_, index) => index % 251);
// Long enough to reach Joplin in several chunks, which then end inside a letter.
const LONG = `${"図é😀".repeat(30_000)}\n`;

const FILES = {
  ".obsidian/app.json": "{}",
  "Home.md": `---
title: "Start: here"
tags: solo
created: 2010-05-06T07:08:09+02:00
modified: March 4, 2024 5:06 pm UTC
---

${fence(DOT)}
[it](Plain.md) ![](icon.svg) [[Plain]] [[Deep note#Größe & more|deep]] ![[Plain]]
![[a&b, 100% (1).svg|40]] ![by reference][ref] [deep](<C%23 & co/50%25 (x)/Deep note.md> "it's (so)")
![[data.bin]] [log](files/log.txt) [[page.html]] [[LICENSE]] [[empty.dat]] <img SRC=icon.svg width=5>

[ref]: files/%E5%9B%B3%20%231.svg
`,
  "Plain.md": LONG,
  "Empty.md": "---\ntags: []\n---\n",
  "Conflicts/To do.md": `---
completed?: yes
due: 2030-05-06T07:08Z
updated: 2024-03-04T05:06Z
author: 'A "B" \\n: C'
source: https://site.example/?a=1#b
latitude: -33.5
longitude: 18.25
altitude: 7
---
![[paper.pdf#page=2]] ![[paper.pdf#page=3]] ![[paper.pdf]] ![[paper.pdf#page=2]] ![[slides.pdf#page=1]] ![[slides.pdf#page=2]]
`,
  "files/paper.pdf": "%PDF paper",
  "files/slides.pdf": "%PDF slides",
  "C# & co/50% (x)/Deep note.md": `---
tags: ["a, b", "#Ünï/nested", 2024]
id: 0123456789abcdef0123456789abcdef
---
## Größe & more

${fence("digraph { x -> y }", "dot format=png width=120")}
<a href="../../Plain.md#top">back</a>


`,
  "icon.svg": svg("red"),
  "files/a&b, 100% (1).svg": svg("green"),
  "files/図 #1.svg": svg("blue"),
  "files/data.bin": BINARY,
  "files/log.txt": "a log\n",
  "files/page.html": "<p>a page</p>\n",
  "files/LICENSE": "no ending\n",
  "files/empty.dat": "",
};

const DEEP = "C# & co/50% (x)/Deep note";
const BODIES = {
  "Start: here": `${fence(DOT)}
![Trap](<picture.svg>)

[it](<Plain>) ![](<icon.svg>) [Plain](<Plain>) [deep](<${DEEP}>#größe-more) [Plain](<Plain>)
<img src="<files/a&b, 100% (1).svg>" alt="a&amp;b, 100% (1).svg" width="40"> ![by reference](<files/図 #1.svg>) [deep](<${DEEP}> "it's (so&#41;")
[data.bin](<files/data.bin>) [log](<files/log.txt>) [page.html](<files/page.html>) [LICENSE](<files/LICENSE>) [empty.dat](<files/empty.dat>) <img src="<icon.svg>" width=5>


`,
  Empty: "",
  [DEEP]: `## Größe & more

${fence("digraph { x -> y }", "dot format=png width=120")}
<img src="<picture.png>" alt="Graphviz diagram of x and y" width="120">

<a href="<Plain>">back</a>


`,
};

async function importing(joplin, cwd, args) {
  const { json } = dotpair(cwd, ["publish", "joplin", ...args, "--json"]);
  await joplin.shell(json.import.command);
  await joplin.start();
  return json;
}

const WAYS = {
  // Not an empty profile, and a notebook of the same name, which must get nothing.
  async "--out"(joplin, cwd, args) {
    await joplin.shell(`joplin mkbook "Ann's notes"`);
    return importing(joplin, cwd, [...args, "--out", "the folder"]);
  },
  "--jex": (joplin, cwd, args) => importing(joplin, cwd, [...args, "--jex", "the file.jex"]),
  "--api": async (joplin, cwd, args) =>
    (await publishing(cwd, await joplin.start(), [...args, "--json"])).json,
};

/** The bodies, with each id replaced by the note that it is, or the file whose bytes it has. */
async function bodiesIn(joplin, notes, files) {
  const names = new Map(Object.entries(notes).map(([path, { id }]) => [id, path]));
  for (const note of Object.values(notes)) {
    for (const resource of await joplin.resourcesOf(note)) {
      const bytes = readFileSync(joplin.fileOf(resource)).toString("latin1");
      const path = Object.keys(files).find((path) => files[path] === bytes);
      names.set(resource.id, path?.replace(/.*dot-\w{16}/, "picture"));
      if (path?.endsWith(".svg")) expect(resource.mime).toBe("image/svg+xml");
      if (path?.endsWith(".png")) expect(resource.mime).toBe("image/png");
    }
  }
  const named = (body) =>
    body.replace(/:\/(\w{32})(?:#(?=[) ]))?/g, (_, id) => `<${names.get(id)}>`);
  return Object.fromEntries(Object.entries(notes).map(([path, { body }]) => [path, named(body)]));
}

test("the importer of a folder fetches no file from outside the root", async () => {
  // From the import folder, which is one level deeper, each of these reaches the file.
  const links = '![](../../secret.svg) [a](..\\\\..\\\\secret.svg) <img src="../../secret.svg">';
  const made = folder({ "secret.svg": svg("red"), "Notes/a.md": links });
  const joplin = await Joplin.create(settled);
  onTestFinished(() => joplin.close());
  const { problems } = await importing(joplin, made.root, ["Notes", "--out", "out"]);
  expect(problems.map(({ rule }) => rule)).toEqual(["link", "link", "link"]);
  expect(Object.keys(await joplin.notes("Notes"))).toEqual(["a"]);
  expect(await joplin.resourceIds()).toEqual([]);
});

test("Joplin's RAW export is refused, with the export to use instead", async () => {
  const made = folder({ "Notes/a.md": fence() });
  const joplin = await Joplin.create(settled);
  onTestFinished(() => joplin.close());
  const { json } = dotpair(made.root, ["publish", "joplin", "Notes", "--jex", "a.jex", "--json"]);
  await joplin.shell(`${json.import.command} && joplin export --format raw ${made.at("raw")}`);
  const before = made.snapshot();
  const record = made.files().find((path) => /^raw.\w{32}\.md$/.test(path));
  for (const args of [
    "publish joplin raw --out out",
    "render raw",
    "check raw",
    `render ${record}`,
  ]) {
    const { status, stderr } = dotpair(made.root, args.split(" "));
    expect([status, stderr], args).toEqual([
      1,
      expect.stringMatching(/^raw:.*RAW.*Front Matter.*\n$/),
    ]);
  }
  expect(made.snapshot()).toEqual(before);
});

describe("a vault arrives in Joplin", () => {
  test.each(Object.keys(WAYS))("by %s", async (way) => {
    const source = folder(FILES);
    const before = source.snapshot();
    const joplin = await Joplin.create(settled);
    onTestFinished(() => joplin.close());

    const json = await WAYS[way](joplin, folder().root, [source.root, "--notebook", "Ann's notes"]);
    expect(json).toMatchObject({ ok: true, notes: 5, diagrams: 2 });
    expect(json.problems).toMatchObject([
      { rule: "not-carried", path: expect.stringMatching(/Home.md$/) },
    ]);
    expect(source.snapshot()).toEqual(before);

    const conflicts = way === "--api" ? "Conflicts (folder)" : "Conflicts";
    const notebooks = await joplin.notebooks();
    expect([...notebooks.values()].sort()).toEqual([
      ...(way === "--out" ? ["Ann's notes"] : []),
      "Ann's notes",
      "Ann's notes/C# & co",
      "Ann's notes/C# & co/50% (x)",
      `Ann's notes/${conflicts}`,
    ]);
    const notes = await joplin.notes("Ann's notes");
    // The pictures must be the very ones that `render` draws.
    expect(dotpair(source.root, ["render"]).status).toBe(0);
    const {
      Plain,
      [`${conflicts}/To do`]: todo,
      ...bodies
    } = await bodiesIn(joplin, notes, source.snapshot());
    expect(Plain === LONG, "the long note is unchanged").toBe(true);
    expect(bodies).toEqual(BODIES);

    expect(await joplin.tagsOf(notes["Start: here"])).toEqual(["solo"]);
    expect(await joplin.tagsOf(notes[DEEP])).toEqual(["2024", "a, b", "Ünï/nested"]);
    expect(notes["Start: here"]).toMatchObject({
      user_created_time: Date.parse("2010-05-06T05:08:09Z"),
      user_updated_time: Date.parse("2024-03-04T17:06:00Z"),
    });
    expect(await joplin.resourceIds()).toHaveLength(12);

    expect(
      todo
        .match(/<files.*?>(?:#page=\d)?/g)
        .join(" ")
        .replaceAll("files/", ""),
    ).toBe(
      "<paper.pdf>#page=2 <paper.pdf>#page=3 <paper.pdf> <paper.pdf>#page=2 <slides.pdf>#page=1 <slides.pdf>#page=2",
    );
    const fields = {
      is_todo: 1,
      todo_completed: Date.parse("2024-03-04T05:06Z"),
      todo_due: Date.parse("2030-05-06T07:08Z"),
      author: String.raw`A "B" \n: C`,
      source_url: "https://site.example/?a=1#b",
      latitude: "-33.50000000",
      longitude: "18.25000000",
      altitude: "7.0000",
    };
    const { id } = notes[`${conflicts}/To do`];
    expect(await joplin.call("GET", `/notes/${id}?fields=${Object.keys(fields)}`)).toMatchObject(
      fields,
    );
  });
});
