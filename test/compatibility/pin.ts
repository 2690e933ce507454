// Writes a release's fixtures. CONTRIBUTING.md says how to run it.

import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { Joplin } from "../../packages/joplin/test/hosts/app.ts";
import { fence, folder } from "../../test-support/folder.ts";
import { commandOf, interfaceOf } from "./interface.ts";
import { CONFIGURED, EXTRAS, FOLDER, HANDBOOK, MOVED, SYNCED, VAULT } from "./sources.ts";

/** Notes with the release's own embeds, in the places to which people move them. */
function movedNotes(checkout) {
  const notes = { "dotpair.config.json": {} };
  for (const format of ["svg", "png"]) {
    const fences = [1, 2, 3].map((n) =>
      fence(`digraph { a${n} -> b${n} }`, `dot format=${format}`),
    );
    const paired = folder({ "a.md": fences.join("\n") });
    commandOf(checkout)(paired.root, ["render"]);
    const embeds = [...paired.read("a.md").matchAll(/^!\[.*\((.*)\)$/gm)];
    const spell = (_, kind, n) =>
      kind === "F" ? fences[n - 1].trimEnd() : embeds[n - 1][kind === "E" ? 0 : 1];
    for (const [name, template] of Object.entries(MOVED))
      notes[`${format}-${name}`] = template.replace(/\b([FEP])(\d)\b/g, spell);
  }
  return notes;
}

test("pin a release", async () => {
  const checkout = process.env.DOTPAIR_RELEASE;
  const commit = execFileSync("git", ["rev-parse", "--short=7", "HEAD"], { cwd: checkout });
  const fixtures = join(import.meta.dirname, "fixtures", String(commit).trim());
  mkdirSync(fixtures, { recursive: true });

  const work = folder();
  const sources = {
    folder: FOLDER,
    configured: CONFIGURED,
    vault: VAULT,
    handbook: HANDBOOK,
    extras: EXTRAS,
    synced: SYNCED,
    moved: movedNotes(checkout),
  };
  for (const [name, files] of Object.entries(sources)) {
    for (const [path, content] of Object.entries(files)) work.write(`${name}/${path}`, content);
  }
  const joplin = await (await Joplin.create()).start();
  onTestFinished(() => joplin.close());
  for (const run of [
    "render folder configured vault --strict",
    "render extras synced moved --strict",
    "render handbook --out copies",
    "publish joplin handbook --out joplin-import",
    `publish joplin handbook --api --url ${joplin.url}`,
  ]) {
    const env = { JOPLIN_TOKEN: joplin.token };
    expect(commandOf(checkout)(work.root, run.split(" "), env)).toMatchObject({ status: 0 });
  }
  cpSync(work.root, fixtures, { recursive: true });

  const items = {
    folders: await joplin.list("/folders?fields=id,parent_id,title"),
    notes: await joplin.list("/notes?fields=id,parent_id,title,body,user_data"),
    resources: await joplin.list("/resources?fields=id,title"),
  };
  // Stamps name the published folder, which is a scratch folder here.
  const json = JSON.stringify(items, undefined, 2).replaceAll(work.root, "/notes");
  writeFileSync(join(fixtures, "joplin.json"), `${json}\n`);
  writeFileSync(join(fixtures, "interface.txt"), `${(await interfaceOf(checkout)).join("\n")}\n`);
});
