import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

export const COMMAND = fileURLToPath(
  new URL("../packages/cli-publish/dist/dotpair.js", import.meta.url),
);
export const ROUNDS = Number(process.argv[2] ?? 3);

/** With these flags, Node prints its peak memory as it ends. `peakOf` reads that. */
export const PRINT_PEAK = [
  "--import",
  `data:text/javascript,import { isMainThread } from "node:worker_threads";
  if (isMainThread) process.on("exit", () => console.log(process.resourceUsage().maxRSS))`,
];

export function peakOf(runs) {
  return `${Math.round(Math.max(...runs.map(({ stdout }) => Number(stdout))) / 1024)} MB`;
}

export const scratch = mkdtempSync(join(tmpdir(), "dotpair-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function secondsOf(runs) {
  return median(runs.map(({ seconds }) => seconds)).toFixed(2);
}

/** The median ratio of each run to the one that ran beside it. */
export function ratioOf(runs, bases) {
  const each = bases.length / runs.length;
  return median(runs.map((run, index) => run.seconds / bases[index * each].seconds)).toFixed(2);
}

/** Runs a whole Node process, and gives its seconds and what it printed. */
export function timed(args, cwd, { env } = {}) {
  // So that no run pays for writing out what came before it.
  spawnSync("sync");
  const start = performance.now();
  const options = { cwd, encoding: "utf8", env: { ...process.env, ...env } };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  if (status !== 0) throw new Error(`${args.join(" ")} gave ${status}:\n${stdout}${stderr}`);
  return { seconds: (performance.now() - start) / 1000, stdout };
}

/** Starts the command. `interrupt` sends Ctrl-C, and gives the seconds until it has ended. */
export function started(args, cwd) {
  const child = spawn(process.execPath, [COMMAND, ...args], {
    cwd,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const ended = once(child, "close");
  const running = {
    pid: child.pid,
    output: "",
    async interrupt() {
      const start = performance.now();
      child.kill("SIGINT");
      await ended;
      return (performance.now() - start) / 1000;
    },
  };
  child.stdout.on("data", (data) => (running.output += data));
  return running;
}

export async function until(holds) {
  for (const deadline = performance.now() + 120_000; !holds(); await sleep(1)) {
    if (performance.now() > deadline) throw new Error("the command did not answer");
  }
}

export function printTable(title, [head, ...rows]) {
  const machine = `${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}`;
  const lines = [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`\n${title} (${machine}; rounds: ${ROUNDS})\n\n${lines.join("\n")}`);
}
