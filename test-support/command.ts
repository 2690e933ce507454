import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { onTestFinished, vi } from "vitest";
import { folder } from "./folder.ts";

export const COMMAND = fileURLToPath(
  new URL("../packages/cli-publish/dist/dotpair.js", import.meta.url),
);

/** Node 20 parses extra certificates at each of these thousands of starts, and none needs them. */
export function environment(extra) {
  return { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NO_COLOR: "1", ...extra };
}

/** Runs the built command to its end. `json` is what it printed, parsed. */
export function dotpair(cwd, args, { env, ...options } = {}) {
  const result = spawnSync(process.execPath, [COMMAND, ...args], {
    cwd,
    encoding: "utf8",
    env: environment(env),
    ...options,
  });
  return { ...result, json: args.includes("--json") ? JSON.parse(result.stdout) : undefined };
}

/** Starts the built command. It is killed when the test ends, if it still runs. */
export function startDotpair(cwd, args, { env, node = [] } = {}) {
  const child = spawn(process.execPath, [...node, COMMAND, ...args], {
    cwd,
    env: environment(env),
  });
  const running = {
    child,
    stdout: "",
    stderr: "",
    status: once(child, "close").then(([code]) => code),
  };
  for (const name of ["stdout", "stderr"])
    child[name].on("data", (data) => (running[name] += data));
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await running.status;
  });
  return running;
}

/** Waits until an assertion holds. The limit is generous: it ends a failure, and measures nothing. */
export function eventually(assertion) {
  return vi.waitFor(assertion, { timeout: 30_000, interval: 10 });
}

/** Makes a function of `node:fs` misbehave in the command's process. */
export function faulty(name, body) {
  const script = folder({
    "fault.cjs": `const fs = require("node:fs"); const real = fs.${name}; let calls = 0;
      const fail = (code) => { throw Object.assign(new Error(code + ": it failed, write"), { code }); };
      fs.${name} = (...args) => { calls++; ${body}; return real(...args); };
      require("node:module").syncBuiltinESMExports();`,
  });
  return { env: { NODE_OPTIONS: `--require ${script.at("fault.cjs")}` } };
}
