import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

test.each([
  ["eslint-plugin-obsidianmd has nothing to say", "lint"],
  ["the plugin directory's scanner finds no error in the whole repository", "scan"],
])("%s", (_, script) => {
  const { status, stdout, stderr } = spawnSync(`npm run -s ${script}`, {
    shell: true,
    cwd: new URL("../..", import.meta.url),
    encoding: "utf8",
  });
  expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: "", stderr: "" });
});
