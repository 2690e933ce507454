// Follows docs/getting-started.md from top to bottom, with real packing and real installs.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readdirSync, readFileSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { read } from "../../../test-support/checkout.ts";
import { eventually } from "../../../test-support/command.ts";
import { fence, folder } from "../../../test-support/folder.ts";
import { CHECKOUT, run } from "../../../test-support/install.ts";
import { brokenLinks, nodesOf, textOf } from "../pages.ts";

/** The reader's folder: a clone that is built already, and a vault that Obsidian has opened. */
function readersFolder() {
  const manifest = JSON.parse(read("package.json"));
  // CI has just run the set-up. A second build would take longer than all the rest of this test.
  manifest.scripts.setup = "node --version";
  const home = folder({ "dotpair/package.json": manifest, "MyVault/.obsidian/app.json": {} });
  const filter = (path) =>
    !/^packages\/[^/]+\/(node_modules|src|test)$/.test(path.slice(CHECKOUT.length));
  for (const path of ["docs", "scripts", "packages", "CHANGELOG.md", "SECURITY.md"])
    cpSync(join(CHECKOUT, path), home.at(`dotpair/${path}`), { recursive: true, filter });
  return home;
}

/** Each fence of the tutorial, with the sentence before it. */
function steps() {
  const blocks = nodesOf(read("docs/getting-started.md"))[0].children;
  return blocks.flatMap((block, index) =>
    block.type === "code" ? { ...block, lead: textOf(blocks[index - 1]) } : [],
  );
}

/** Runs a command that goes on until Ctrl-C, for as long as `use` takes. */
async function whileRunning(cwd, [program, ...args], use) {
  const child = spawn(program, args, { cwd, detached: true });
  const closed = once(child, "close");
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (output += data));
  try {
    await use(() => output);
  } finally {
    if (child.exitCode === null) process.kill(-child.pid, "SIGINT");
    await closed;
  }
}

/** An installed package has a manual that works with no repository around it, and no leftovers. */
function expectPackedForUsers(top) {
  const files = readdirSync(top, { recursive: true }).filter(
    (file) => !file.startsWith("node_modules") && statSync(join(top, file)).isFile(),
  );
  const textIn = (file) => readFileSync(join(top, file), "utf8");
  const pages = files.filter((file) => file.endsWith(".md"));
  expect(pages).toEqual(
    expect.arrayContaining(["README.md", "CHANGELOG.md", "docs/getting-started.md"]),
  );
  expect(pages.flatMap((page) => brokenLinks(join(top, page), top))).toEqual([]);

  const manual = pages.map(textIn).join("");
  const isLeftOver = (file) =>
    /screenshots|architecture|\.(map|tgz)$|(^|\/)(src|test)\//.test(file) ||
    (/^docs\/.*\//.test(file) && !manual.includes(file.slice("docs/".length))) ||
    /workspace:[*^~]/.test(textIn(file)) ||
    textIn(file).includes(CHECKOUT);
  expect(files.filter(isLeftOver)).toEqual([]);
  const manifest = JSON.parse(textIn("package.json"));
  for (const key of ["scripts", "devDependencies"]) expect(manifest).not.toHaveProperty(key);
}

test("the tutorial works as it is written", async () => {
  const home = readersFolder();
  const shell = (line) => [
    "env",
    `PATH=${home.at("global/bin")}${delimiter}${process.env.PATH}`,
    `npm_config_prefix=${home.at("global")}`,
    ...["npm_config_audit=false", "npm_config_prefer_offline=true"],
    ...["sh", "-c", line],
  ];
  const untilStopped = {
    async "dotpair watch notes"(output) {
      await eventually(() => expect(output()).not.toBe(""));
      home.write("notes/new.md", fence());
      await eventually(() => expect(home.read("notes/new.md")).toContain("](attachments/dot-"));
    },
    async "npx vitepress preview"(output) {
      const address = await eventually(
        () => /served at (http:\/\/localhost:\d+\/)/.exec(output())[1],
      );
      const page = await (await fetch(address)).text();
      expect(page).toMatch(/class="dotpair-picture"[^]*<figcaption[^>]*>A request</);
    },
  };

  let [cwd, printed] = ["dotpair", ""];
  const ran = [];
  for (const { lang, value, lead } of steps()) {
    const saved = /Save this as (\S+?)[:,]/i.exec(lead)?.[1];
    const changed = /added this line to (\S+):/.exec(lead)?.[1];
    if (saved) home.write(join(cwd, saved), `${value}\n`);
    else if (changed) expect(home.read(join(cwd, changed))).toContain(`\n${value}\n`);
    else if (lead === "It prints:") expect(printed).toBe(`${value}\n`);
    else {
      expect(lang, `the fence after "${lead}"`).toBe("sh");
      for (const line of value.split("\n")) {
        ran.push(line);
        if (line.startsWith("cd ")) cwd = join(cwd, line.slice("cd ".length));
        else if (untilStopped[line])
          await whileRunning(home.at(cwd), shell(line), untilStopped[line]);
        else printed = await run(home.at(cwd), ...shell(line));
      }
    }
  }
  expect(ran).toEqual(expect.arrayContaining(Object.keys(untilStopped)));
  expect(ran).toContain(/^npm install .*/m.exec(read("README.md"))[0]);
  // The theme has replaced the first picture.
  const shown = /attachments\/dot-\w+\.svg/.exec(read("docs/getting-started.md"))[0];
  expect(
    readdirSync(home.at("notes/attachments")).map((name) => `attachments/${name}`),
  ).not.toContain(shown);

  for (const path of ["dotpair/release/obsidian", "MyVault/.obsidian/plugins/dotpair"])
    expect(readdirSync(home.at(path)).sort()).toEqual(["main.js", "manifest.json", "styles.css"]);

  expectPackedForUsers(home.at("global/lib/node_modules/dotpair"));
  expectPackedForUsers(home.at("site/node_modules/@dotpair/remark-graphviz"));
});
