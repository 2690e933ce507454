import { pbkdf2 } from "node:crypto";
import { EventEmitter } from "node:events";
import { rmSync, unwatchFile } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { eventually } from "../../../test-support/command.ts";
import { folder } from "../../../test-support/folder.ts";
import { digestsOf } from "../src/sites/shared/page-files.ts";
import { Reloader } from "../src/sites/shared/vite.ts";

test("a note is reloaded when its file outside Vite's root comes, changes and goes", async () => {
  const project = folder({ "site/a.md": "", "site/b.md": "" });
  const [note, outside] = [project.at("site/a.md"), project.at("new/a.dot")];
  const seen = [];
  const watcher = new EventEmitter().on("change", (file) => seen.push(file));
  const reloader = new Reloader({ watcher, config: { root: project.at("site") } });
  onTestFinished(() => unwatchFile(outside));
  reloader.watch(project.at("site/b.md"), digestsOf([project.at("site/b.dot")]));
  // With Node's four threads busy, the first change comes before the poll's first look.
  for (let thread = 0; thread < 4; thread++) pbkdf2("", "", 20_000, 32, "sha256", () => {});

  for (const change of [
    () => project.write("new/a.dot", "graph { a }"),
    () => project.write("new/a.dot", "graph { other }"),
    () => rmSync(outside),
  ]) {
    seen.length = 0;
    reloader.watch(note, digestsOf([outside]));
    change();
    await eventually(() => expect(new Set(seen)).toEqual(new Set([note])));
  }
});
