import { basename, dirname } from "node:path";
import { CONFIG_FILES, Roots } from "@dotpair/core";
import { DISK, homeOf, realPath, shownPath } from "@dotpair/core/node";
import { jobsOf, type Job } from "../draw/jobs.ts";
import { refuseTerminal, runJob } from "../draw/run.ts";
import { configOf, type ExitStatus, type Flags } from "../flags.ts";
import { runOverlapping } from "../pair/each.ts";
import { Report } from "../report/report.ts";
import { printLines } from "../report/terminal.ts";

export async function draw(paths: string[], flags: Flags): Promise<ExitStatus> {
  const roots = new Roots(DISK, configOf(flags));
  const jobs = jobsOf(paths, flags);
  if (flags.watch) return watchJobs(jobs, flags);
  for (const { file, format, outputFor } of jobs) {
    // Wrong usage or config must show before anything is written.
    if (file !== undefined) roots.open(homeOf(file, roots));
    if (!outputFor) refuseTerminal(process.stdout.fd, format);
  }
  // Standard output may carry the picture, so there is no summary.
  const report = new Report({ ...flags, quiet: true });
  await runOverlapping(jobs, (job) => runJob(job, roots, report));
  return report.print();
}

interface Watched {
  job: Job;
  file: string;
  /** The other files that its picture depends on. They are unknown while it is being drawn. */
  inputs?: string[] | undefined;
  /** The files that changed while it was being drawn. */
  missed: Set<string>;
  controller?: AbortController;
}

/** Draws the jobs, and then each one again when its DOT, an icon or a config file changes. */
async function watchJobs(jobs: Job[], flags: Flags): Promise<ExitStatus> {
  const all = jobs.map((job): Watched => ({ job, file: job.file ?? "", missed: new Set() }));
  const newRoots = (): Roots => new Roots(DISK, configOf(flags));
  const withTarget = (file: string): string[] => [file, realPath(file)];

  async function drawAgain(one: Watched): Promise<void> {
    // The layout of an older version is of no use, and may be a long one.
    one.controller?.abort();
    const { signal } = (one.controller = new AbortController());
    const report = new Report({ ...flags, quiet: true });
    one.inputs = undefined;
    one.missed.clear();
    const inputs = await runJob(one.job, newRoots(), report, signal);
    if (signal.aborted) return;
    one.inputs = inputs.flatMap(withTarget);
    if (!report.isEmpty) report.print();
    for (const file of (flags.quiet ?? flags.json) ? [] : report.drawn)
      printLines([`drew ${shownPath(file)}`]);
    if (one.inputs.some((file) => one.missed.has(file))) await drawAgain(one);
  }

  async function changed(files: Set<string>): Promise<void> {
    const hasConfig = [...files].some((file) => CONFIG_FILES.includes(basename(file)));
    const stale = all.filter(({ file, inputs, missed }) => {
      if (!inputs) for (const other of files) missed.add(other);
      return hasConfig || [...withTarget(file), ...(inputs ?? [])].some((path) => files.has(path));
    });
    await Promise.all(stale.map(drawAgain));
  }

  const roots = newRoots();
  const folders = all.flatMap(({ file }) => [
    roots.open(homeOf(file, roots)).folder,
    dirname(realPath(file)),
  ]);
  const { follow } = await import("../watch/follow.ts");
  return follow(folders, flags, ({ again }) => {
    // The first layout may run away too, so it is handled as a change, which a save can stop.
    again(all.map(({ file }) => file));
    return { changed };
  });
}
