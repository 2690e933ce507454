import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { stripVTControlCharacters } from "node:util";
import { onTestFinished } from "vitest";
import { copyPackages } from "./packages.ts";

const EXAMPLES = fileURLToPath(new URL("../../../../../examples/", import.meta.url));
const GENERATED = [
  "node_modules",
  "dist",
  "build",
  ".astro",
  ".docusaurus",
  ".vitepress/dist",
  ".vitepress/cache",
];
export const LOST_SAVE = "Astro 5 did not save this note in its content cache";

/** A copy of an example site, with the example's packages and no cache. */
export class Scratch {
  constructor(host) {
    this.host = host;
    this.root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "dotpair-site-")));
    const example = join(EXAMPLES, host.example);
    const packages = join(example, host.packages ?? "", "node_modules");
    if (!fs.existsSync(packages)) throw new Error("First run `node scripts/install-sites.js`.");

    const filter = (path) => !GENERATED.includes(relative(example, path));
    fs.cpSync(example, this.root, { recursive: true, filter });
    copyPackages(packages, this.at("node_modules"));
    // Options change while the config's file does not, which is the harder case for a cache.
    this.edit(host.config, /\{ theme: "\w+"/, "$&, ...JSON.parse(process.env.SITE_OPTIONS)");
    this.options = {};
  }

  at(path) {
    return join(this.root, path);
  }

  read(path) {
    return fs.readFileSync(this.at(path), "utf8");
  }

  write(path, content) {
    fs.mkdirSync(dirname(this.at(path)), { recursive: true });
    // Not truncated first: a dev server may read the empty file, and miss the event of the rest.
    const draft = this.at("node_modules/.draft");
    fs.writeFileSync(draft, content);
    fs.renameSync(draft, this.at(path));
  }

  edit(path, from, to) {
    const edited = this.read(path).replace(from, to);
    if (edited === this.read(path)) throw new Error(`${path} does not hold ${from}`);
    this.write(path, edited);
  }

  remove(path = "") {
    fs.rmSync(this.at(path), { recursive: true, force: true, maxRetries: 5 });
  }

  /** The author's files, with their content. */
  sources() {
    const files = filesAt(
      this.root,
      GENERATED.map((path) => this.at(path)),
    );
    return Object.fromEntries(
      files.map((file) => [relative(this.root, file), fs.readFileSync(file, "latin1")]),
    );
  }

  /** The cached pictures, with the time at which each was written. */
  pictures() {
    const files = filesAt(this.at(this.host.cache)).filter((file) => /\.(svg|png)$/.test(file));
    return Object.fromEntries(
      files.map((file) => [relative(this.root, file), fs.statSync(file).mtimeMs]),
    );
  }

  /** Starts the host's command, which does not outlive the test. */
  start(...args) {
    const child = spawn(this.at(`node_modules/.bin/${this.host.command}`), args, {
      cwd: this.root,
      // In a group of its own, since the command may be a script that starts the real process.
      detached: true,
      env: {
        PATH: process.env.PATH,
        HOME: this.at("node_modules/.home"),
        // Bundlers make much short-lived garbage, and are faster with room for it.
        NODE_OPTIONS: "--max-semi-space-size=64",
        SITE_OPTIONS: JSON.stringify(this.options),
        ASTRO_TELEMETRY_DISABLED: "1",
        ASTRO_DISABLE_UPDATE_CHECK: "true",
        NO_UPDATE_NOTIFIER: "1",
      },
    });
    const run = { child, output: "", status: once(child, "close").then(([code]) => code) };
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (data) => (run.output += stripVTControlCharacters(String(data))));
    }
    run.stop = async () => {
      if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, "SIGKILL");
      await run.status;
    };
    onTestFinished(run.stop);
    return run;
  }

  async buildOnce(...flags) {
    const run = this.start("build", ...flags);
    const status = await run.status;
    return { status, output: run.output };
  }

  /** Astro 5 loses a save of its cache now and then. Dotpair's advice is then followed, once. */
  async build() {
    const result = await this.buildOnce();
    return result.output.includes(LOST_SAVE) ? this.buildOnce() : result;
  }

  /** Starts the dev server on a free port. */
  async dev() {
    const port = await freePort();
    const run = this.start(...this.host.dev, "--host", "127.0.0.1", "--port", String(port));
    return Object.assign(run, { url: `http://127.0.0.1:${port}${this.host.base}` });
  }
}

function filesAt(path, except = []) {
  if (except.includes(path)) return [];
  if (!fs.statSync(path).isDirectory()) return [path];
  return fs.readdirSync(path).flatMap((name) => filesAt(join(path, name), except));
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}
