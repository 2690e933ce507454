import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { fence } from "../../../../test-support/folder.ts";
import { CHECKOUT, pack, projectWith, run } from "../../../../test-support/install.ts";

const NOTE = fence("digraph G { a -> b }");

async function expectCommandWorks(project) {
  project.write("a.md", NOTE);
  project.write(
    "b.md",
    fence("graph { x }", "dot format=png") + fence("graph { x }", "dot format=pdf"),
  );
  expect(await run(project.root, "npx", "--no-install", "dotpair", "render")).toBe(
    "3 diagrams in 2 notes: 3 pictures drawn, 2 files written.\n",
  );
  expect(await run(project.root, "npx", "--no-install", "dotpair", "check", "--strict")).toContain(
    "up to date",
  );
}

test("the command runs from its tarball, and brings no other package", async () => {
  const project = await projectWith(await pack("cli-publish"));
  await expectCommandWorks(project);
  expect(project.files().filter((path) => /^node_modules\/(?!dotpair\/|\.)/.test(path))).toEqual(
    [],
  );
  expect(project.files()).toEqual(
    expect.arrayContaining(
      ["README.md", "dist/LICENSE", "dist/NOTICE.md", "dist/schema.json"].map(
        (path) => `node_modules/dotpair/${path}`,
      ),
    ),
  );
});

test("the command runs from a git URL of the last commit", async () => {
  await expectCommandWorks(
    await projectWith(`git+${pathToFileURL(CHECKOUT).href.replace(/\/$/, "")}`),
  );
});

test("the remark plugin runs from its tarball, with its types, and with no native module", async () => {
  const project = await projectWith(await pack("remark-graphviz"), "remark@15");
  project.write(
    "main.js",
    `import { remark } from "remark"; import graphviz from "@dotpair/remark-graphviz";
    /** @type {import("@dotpair/remark-graphviz").Options} */
    const options = { engine: "neato" };
    console.log(String(await remark().use(graphviz, options).process(${JSON.stringify(NOTE)})));
    // @ts-expect-error: no such engine
    options.engine = "spring";`,
  );
  expect(await run(project.root, "node", "main.js")).toContain(
    `![Graphviz diagram of a and b](${project.pictures().join()})`,
  );
  const strictly = ["--noEmit", "--allowJs", "--checkJs", "--strict", "--module", "nodenext"];
  expect(await run(project.root, `${CHECKOUT}node_modules/.bin/tsc`, ...strictly, "main.js")).toBe(
    "",
  );
  expect(project.files().filter((path) => /\.node$|binding\.gyp$/.test(path))).toEqual([]);
});

test("npm installs the remark plugin beside a pre-release of VitePress 2", async () => {
  const packages = [await pack("remark-graphviz"), "vitepress@2.0.0-alpha.21"];
  const project = await projectWith(...packages, "--package-lock-only");
  const locked = JSON.parse(project.read("package-lock.json")).packages;
  expect(locked["node_modules/vitepress"].version).toBe("2.0.0-alpha.21");
  expect(locked).toHaveProperty(["node_modules/@dotpair/remark-graphviz"]);
});

test.each(["cli-publish", "remark-graphviz"])("publint finds nothing in %s", async (name) => {
  expect(
    await run(
      CHECKOUT,
      "node_modules/.bin/publint",
      "run",
      await pack(name),
      "--strict",
      "--level",
      "warning",
    ),
  ).toContain("All good");
});

test("the plugin's types resolve for every entry", async () => {
  const args = ["--profile", "esm-only", "--exclude-entrypoints", "style.css"];
  expect(
    await run(CHECKOUT, "node_modules/.bin/attw", await pack("remark-graphviz"), ...args),
  ).toMatch(/node16 \(from ESM\).*🟢/);
});
