// The two promises: programs written against a release keep working, and what it stored opens.

import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readPreferences } from "../../packages/obsidian-plugin/src/preferences.ts";
import { dotpair } from "../../test-support/command.ts";
import { fence, folder } from "../../test-support/folder.ts";
import { interfaceOf } from "./interface.ts";
import { FIRST_RELEASE, RELEASES, writtenBy } from "./releases.ts";

const NOTHING_TO_DO = { ok: true, changed: [], drawn: [], removed: [], problems: [] };
const run = ({ root }, command) => dotpair(root, [...command.split(" "), "--json"]).json;

describe.each(RELEASES)("release %s", (release) => {
  test("its flags, exports, options, JSON fields and CSS classes are all there", async () => {
    const today = await interfaceOf(join(import.meta.dirname, "../.."));
    const promised = writtenBy(release).read("interface.txt").trimEnd().split("\n");
    expect(promised.filter((fact) => !today.includes(fact))).toEqual([]);
  });

  const paired = [
    ["folder", 24],
    ["configured", 1],
    ["vault", 4],
    ...(release === FIRST_RELEASE
      ? []
      : [
          ["extras", 12],
          ["synced", 2],
          ["moved", 28],
        ]),
  ];
  test.each(paired)("its paired %s is up to date, and no byte of it changes", (name, diagrams) => {
    const stored = writtenBy(release);
    const before = stored.snapshot();
    // The release ignored the option line in this file in silence.
    const problems = name === "extras" ? [{ rule: "option", path: "extras/with-options.dot" }] : [];
    expect(run(stored, `check ${name}`)).toMatchObject({ ...NOTHING_TO_DO, diagrams, problems });
    expect(run(stored, `render ${name}`)).toMatchObject({ ...NOTHING_TO_DO, problems });
    expect(run(stored, `prune ${name}`)).toMatchObject(NOTHING_TO_DO);
    expect(stored.snapshot()).toEqual(before);
  });

  test.each(["folder", "configured", "vault"])("unpair knows all that is ours in %s", (name) => {
    const stored = writtenBy(release);
    expect(run(stored, `unpair ${name}`).ok).toBe(true);
    const left = Object.entries(stored.snapshot())
      .filter(([path]) => path.startsWith(`${name}/`))
      .filter((entry) => /dot-[0-9a-f]{16}/.test(entry.join().replaceAll("\0", "")));
    expect(left).toEqual([]);
  });

  test("its copies are ours to update, but for one that was edited", () => {
    const stored = writtenBy(release);
    expect(run(stored, "render handbook --out copies")).toMatchObject(NOTHING_TO_DO);
    for (const path of ["handbook/index.md", "handbook/parts/more.md", "copies/parts/more.md"]) {
      stored.write(path, `${stored.read(path)}\nAdded to ${path}.\n`);
    }
    expect(run(stored, "render handbook --out copies")).toMatchObject({
      changed: ["copies/index.md"],
      problems: [{ rule: "conflict", path: "copies/parts/more.md" }],
    });
  });

  test("its Joplin import folder is ours to update, under the same file names", () => {
    const stored = writtenBy(release);
    const files = stored.files();
    const result = run(stored, "publish joplin handbook --out joplin-import");
    expect(result).toMatchObject({ ok: true, removed: [], problems: [] });
    expect(stored.files()).toEqual(files);
  });

  test("its Obsidian plugin's settings are read", () => {
    const data = JSON.parse(writtenBy(release).read("vault/.obsidian/plugins/dotpair/data.json"));
    expect(readPreferences(data)).toMatchObject(data);
  });
});

test("the options that only a fence or the remark plugin has are still taken", async () => {
  const options = [
    "alt=A caption=C title=T width=50% height=20em class=wide legend=false render=true",
    "source=hide inline=always zoom step play=false repeat delay=1s duration=200ms ease=linear",
  ];
  const notes = folder({ "a.md": fence("digraph { a }", `dot ${options.join(" ")}`) });
  expect(run(notes, "render --strict")).toMatchObject({ ok: true, diagrams: 1 });
  const { default: plugin } = await import("../../packages/remark-graphviz/dist/index.js");
  expect(plugin({ outDir: "out", publicPath: "/out/", figure: true })).toBeTypeOf("function");
});
