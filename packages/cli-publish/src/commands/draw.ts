import { basename, dirname } from "node:path";
import { DISK, homeOf, realPath, shownPath } from "@dotpair/core/node";
import { CONFIG_FILES, Roots } from "@dotpair/core/options";
import { jobsOf, type Job } from "../draw/jobs.ts";
import { refuseTerminal, runJob } from "../draw/run.ts";
import { configOf, type ExitStatus, type Flags } from "../flags.ts";
import { runOverlapping } from "../pair/each.ts";
import { Report } from "../report/report.ts";
import { printLines } from "../report/terminal.ts";

export async function draw(paths: string[], flags: Flags): Promise<ExitStatus> {
  const roots = new Roots(DISK, configOf(flags));
  const jobs = jobsOf(paths, flags);
  if (flags.watch) return watchJobs(jobs, roots, flags);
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

/** Draws the jobs, and then each one again when its DOT, an icon or a config file changes. */
async function watchJobs(jobs: Job[], roots: Roots, flags: Flags): Promise<ExitStatus> {
  const files = jobs.flatMap(({ file }) => file ?? []);
  const tops = files.map((file) => roots.open(homeOf(file, roots)).folder);
  const redrawers = jobs.map((job) => redrawerOf(job, flags));
  const { follow } = await import("../watch/follow.ts");
  return follow([...tops, ...files.map((file) => dirname(realPath(file)))], flags, ({ again }) => {
    // The first layout may run away too, so it is handled as a change, which a save can stop.
    again(files);
    return { changed: (changed) => Promise.all(redrawers.map((redraw) => redraw(changed))) };
  });
}

/** Gives a function that draws a job again if some changed files bear on it. */
function redrawerOf(job: Job, flags: Flags): (changed: Set<string>) => Promise<void> {
  const withTarget = (file: string): string[] => [file, realPath(file)];
  /** The other files that the picture depends on. They are unknown while it is being drawn. */
  let inputs: string[] | undefined;
  const changedMeanwhile = new Set<string>();
  let drawing: AbortController | undefined;

  return async function redraw(changed): Promise<void> {
    if (!inputs) for (const file of changed) changedMeanwhile.add(file);
    const hasConfig = [...changed].some((file) => CONFIG_FILES.includes(basename(file)));
    const read = [...withTarget(job.file ?? ""), ...(inputs ?? [])];
    if (!hasConfig && !read.some((file) => changed.has(file))) return;

    // The layout of an older version is of no use, and may be a long one.
    drawing?.abort();
    const { signal } = (drawing = new AbortController());
    const report = new Report({ ...flags, quiet: true });
    inputs = undefined;
    changedMeanwhile.clear();
    const looked = await runJob(job, new Roots(DISK, configOf(flags)), report, signal);
    if (signal.aborted) return;
    inputs = looked.flatMap(withTarget);
    if (!report.isEmpty) report.print();
    for (const file of (flags.quiet ?? flags.json) ? [] : report.drawn)
      printLines([`drew ${shownPath(file)}`]);
    await redraw(new Set(changedMeanwhile));
  };
}
