import { existsSync } from "node:fs";
import { parseTar } from "nanotar";
import { expect } from "vitest";
import { dotpair } from "../../../test-support/command.ts";
import { folder } from "../../../test-support/folder.ts";

export const VAULT = { ".obsidian/app.json": "{}" };
export const OTHERS = { "Other.md": "", "img/a.png": "png", "doc.pdf": "pdf", "clip.mp4": "mp4" };

/** The notes' bodies by their titles. A link is written with its target's title for its id. */
export function publish(source, subject = ".", ...flags) {
  const out = folder();
  const args = ["publish", "joplin", subject, "--jex", out.at("a.jex"), "--json", ...flags];
  const { json, status } = dotpair(source.root, args);
  const entries = existsSync(out.at("a.jex")) ? parseTar(out.bytes("a.jex")) : [];
  const items = entries
    .filter(({ name }) => !name.startsWith("resources/"))
    .map(({ name, text }) => ({ id: name.slice(0, 32), title: text.split("\n")[0], text }));
  const titleOf = (id) => items.find((item) => item.id === id)?.title.replace(/-\w{16}/, "") ?? id;
  const bodies = items
    .filter(({ text }) => text.endsWith("type_: 1"))
    .map(({ title, text }) => [
      title,
      text
        .slice(title.length + 2, text.lastIndexOf("\n\n"))
        .replace(/:\/(\w{32})/g, (_, id) => `@${titleOf(id)}`),
    ]);
  return { ...json, status, entries, bodies: Object.fromEntries(bodies) };
}

/** One run serves a whole table: each row is a note. */
export function expectBodies(rows, files = {}, expectedProblems = []) {
  const notes = Object.fromEntries(rows.map(([text], index) => [`${index}.md`, text]));
  const { bodies, problems } = publish(folder({ ...OTHERS, ...files, ...notes }), ".");
  expect(rows.map(([text], index) => [text, bodies[index]])).toEqual(
    rows.map(([text, body = text]) => [text, body]),
  );
  expect(problems).toMatchObject(expectedProblems);
}
