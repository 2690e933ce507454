import { Roots } from "@dotpair/core";
import { DISK, homeOf } from "@dotpair/core/node";
import { refuseTerminal } from "../draw/files.ts";
import { jobsOf, type DrawFlags } from "../draw/jobs.ts";
import { runJob } from "../draw/run.ts";
import { configOf } from "../flags.ts";
import { runOverlapping } from "../notes/overlap.ts";
import { Report } from "../report/report.ts";
import type { ExitStatus } from "../usage.ts";

export async function draw(paths: string[], flags: DrawFlags): Promise<ExitStatus> {
  const roots = new Roots(DISK, configOf(flags));
  const jobs = jobsOf(paths, flags);
  if (flags.watch) return (await import("../draw/watch.ts")).watchJobs(jobs, flags);
  for (const { file, format, outputFor } of jobs) {
    // Wrong usage or config must show before anything is written.
    if (file !== undefined) roots.open(homeOf(file, roots));
    if (!outputFor) refuseTerminal(process.stdout.fd, format);
  }
  // Standard output may carry the picture, so there is no summary.
  const report = new Report({ ...flags, quiet: true });
  const run = { roots, report, strict: flags.strict };
  await runOverlapping(jobs, async (job) => {
    await runJob(job, run);
  });
  return report.print();
}
