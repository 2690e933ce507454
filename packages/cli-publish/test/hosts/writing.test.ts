import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { linkSync, readFileSync, statSync, watch } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { dotpair, startDotpair } from "../../../../test-support/command.ts";
import { fence, folder } from "../../../../test-support/folder.ts";
import { listFromLsof } from "../../src/write/open-files.ts";

test("a note keeps its extended attributes", () => {
  const root = folder({ "a.md": fence() });
  const python = (code) =>
    String(execFileSync("python3", ["-c", `import os; ${code}`], { cwd: root.root }));
  python('os.setxattr("a.md", "user.tags", b"red")');
  expect(dotpair(root.root, ["render", "--json"]).json.changed).toEqual(["a.md"]);
  expect(python('print(os.getxattr("a.md", "user.tags").decode())')).toBe("red\n");
});

test("lsof tells which of some files are open for writing, on systems without /proc", async () => {
  const root = folder({ written: "", read: "", unasked: "" });
  const writer = spawn("sh", ["-c", "exec 3>written 4<read 5>unasked; echo; exec cat"], {
    cwd: root.root,
  });
  onTestFinished(() => writer.kill());
  await once(writer.stdout, "data");
  const open = await listFromLsof(["written", "read"].map(root.at));
  expect([...open]).toEqual([`${statSync(root.at("written")).ino}`]);
});

test("200 kills at random moments leave every note whole, and the same file in the end", async () => {
  const prose = "Words that must survive.\n".repeat(400);
  const names = Array.from({ length: 40 }, (_, i) => `n${i}.md`);
  const before = `${prose}\n${fence()}\n${prose}`;
  const root = folder(Object.fromEntries(names.map((name) => [name, before])));
  const identities = () =>
    names.map((name) => statSync(root.at(name))).map(({ ino, birthtimeMs }) => [ino, birthtimeMs]);
  const original = identities();
  const links = folder();
  for (const name of names) linkSync(root.at(name), links.at(name));
  const paired = folder({ "a.md": before });
  dotpair(paired.root, ["render"]);
  const after = paired.read("a.md");
  root.write("keeps the picture.txt", after);

  let [kills, inTheMiddle, seed, command] = [0, 0, 5, "render"];
  while (kills < 200) {
    const { child, status } = startDotpair(root.root, [command]);
    let events = (seed = (seed * 48_271) % 2_147_483_647) % 240;
    const watcher = watch(root.root, () => events-- === 0 && child.kill("SIGKILL"));
    const code = await status;
    watcher.close();
    const texts = names.map((name) => readFileSync(root.at(name), "utf8"));
    expect(texts.filter((text) => text !== before && text !== after)).toEqual([]);
    if (texts.includes(after)) expect(root.pictures()).toHaveLength(1);
    if (code === null) {
      kills++;
      if (identities().join() !== original.join()) inTheMiddle++;
      continue;
    }
    expect([code, identities()]).toEqual([0, original]);
    expect(names.map(links.read)).toEqual(texts);
    expect(root.files().filter((path) => path.endsWith(".tmp"))).toEqual([]);
    command = command === "render" ? "unpair" : "render";
  }
  expect(inTheMiddle).toBeGreaterThan(20);
}, 600_000);
