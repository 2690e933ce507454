// Installs the example sites, which the host tests build. They are outside the default install.
import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";

const { scripts } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

const examples = ["astro", "starlight", "docusaurus", "vitepress"].map(
  (name) => `examples/${name}`,
);

for (const site of [...examples, "test-support/vitepress-2"]) {
  console.log(`Installing ${site}`);
  execSync(`${scripts.pnpm} install --frozen-lockfile --reporter=append-only --loglevel=error`, {
    cwd: new URL(`../${site}/`, import.meta.url),
    stdio: "inherit",
  });
}
