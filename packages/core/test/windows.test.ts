import { expect, test, vi } from "vitest";
import { ICONS } from "../../../test-support/icons.ts";
import { isInside, pathFrom } from "../src/node/files.ts";
import { noteIn, picture } from "./support/core.ts";

// Node's own rules for Windows paths, which it has on every system.
vi.mock("node:path", async (original) => {
  const path = await original();
  return { ...path, relative: path.win32.relative, isAbsolute: path.win32.isAbsolute, sep: "\\" };
});

test.each([
  ["C:\\notes", "C:\\notes\\a b\\c.md", "a b/c.md", true],
  ["C:\\", "C:\\a\\c.md", "a/c.md", true],
  ["c:\\Notes", "C:\\notes\\c.md", "c.md", true],
  ["\\\\server\\share", "\\\\server\\share\\a\\c.md", "a/c.md", true],
  ["C:\\notes", "C:\\notes-old\\c.md", "../notes-old/c.md", false],
  ["C:\\notes", "D:\\notes\\c.md", "D:/notes/c.md", false],
])("from %s, %s is %s", (folder, file, path, inside) => {
  expect([pathFrom(folder, file), isInside(folder, file)]).toEqual([path, inside]);
});

test("a path with backslashes in the DOT is found", async () => {
  const context = noteIn({ files: { "icons/db.png": ICONS["icon.png"] } });
  expect((await picture('graph { a [image="icons\\db.png"] }', "dot", context)).svg).toContain(
    "data:image/png",
  );
});
