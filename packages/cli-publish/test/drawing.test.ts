import { cpSync, readdirSync, rmSync } from "node:fs";
import { spawnSync } from "node:child_process";
import { dirname } from "node:path";
import { expect, test } from "vitest";
import { COMMAND, dotpair } from "../../../test-support/command.ts";
import { fence, folder } from "../../../test-support/folder.ts";
import { ICONS } from "../../../test-support/icons.ts";

test("MathJax is loaded only for a diagram that has a formula", () => {
  const tool = folder();
  cpSync(dirname(COMMAND), tool.root, { recursive: true });
  const chunk = readdirSync(tool.at("worker")).find((name) => name.startsWith("mathjax"));
  rmSync(tool.at(`worker/${chunk}`));
  const statusFor = (label) => {
    const { root } = folder({ "a.md": fence(`graph { "${label}" }`) });
    return spawnSync(process.execPath, [tool.at("dotpair.js"), "render", "--math"], { cwd: root })
      .status;
  };
  expect([statusFor("$5 or $6"), statusFor("$x$")]).toEqual([0, 1]);
});

test("the flags give the picture that the fence's options give", () => {
  const dot = 'digraph { "$x$" -> "one two" -> c; "$x$" -> c }';
  const byFence = folder({ "a.md": fence(dot, "dot math wrapLabels=4 tred unflatten") });
  const byFlags = folder({ "a.md": fence(dot) });
  dotpair(byFence.root, ["render"]);
  dotpair(byFlags.root, ["render", "--math", "--wrap-labels", "4", "--tred", "--unflatten"]);
  expect(byFlags.pictures()).toEqual([expect.any(String)]);
  expect(byFlags.pictures().map(byFlags.read)).toEqual(byFence.pictures().map(byFence.read));
});

test("an icon's absolute path works in a note and in its copy", () => {
  const [root, out] = [folder(ICONS), folder()];
  root.write("a.md", fence(`graph { a [image="${root.at("icon.png")}"] }`));
  for (const more of [["--out", out.root], []]) {
    expect(dotpair(root.root, ["render", "--json", ...more]).json).toMatchObject({
      diagrams: 1,
      problems: [],
    });
  }
});
