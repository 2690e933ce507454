import { expect, test } from "vitest";
import { isNotePath } from "../src/paths.ts";

test.each([
  ["dotpair.config.md", false],
  ["vault/dotpair.config.md", false],
  ["C:\\vault\\dotpair.config.md", false],
  ["my-dotpair.config.md", true],
  ["notes/About dotpair.config.md", true],
  ["dotpair.config.md/a.md", true],
])("only the settings note's whole name leaves a note out: %s", (path, isNote) => {
  expect(isNotePath(path)).toBe(isNote);
});
