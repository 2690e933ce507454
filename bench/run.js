// Prints the tables of README.md. Every part runs on Node 24, which this installs.
// Usage: npm run bench [-- [ROUNDS] [folders] [waits] [watch] [sites]]
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const PARTS = ["folders", "waits", "watch", "sites"];

const args = process.argv.slice(2);
const rounds = args.find((arg) => /^\d+$/.test(arg)) ?? "3";
const named = args.filter((arg) => arg !== rounds);
const unknown = named.find((name) => !PARTS.includes(name));
if (unknown) throw new Error(`There is no part "${unknown}". The parts are ${PARTS.join(", ")}.`);

const tools = mkdtempSync(join(tmpdir(), "dotpair-bench-"));
process.on("exit", () => rmSync(tools, { recursive: true }));
writeFileSync(join(tools, "package.json"), "{}");
execFileSync("npm", ["install", "--silent", "node@24"], { cwd: tools });
const bin = join(tools, "node_modules/node/bin");
const env = { ...process.env, PATH: bin + delimiter + process.env.PATH };

for (const part of named.length > 0 ? named : PARTS) {
  const script = fileURLToPath(new URL(`${part}.js`, import.meta.url));
  execFileSync(join(bin, "node"), [script, rounds], { env, stdio: "inherit" });
}
