// Reads one DOT and writes its picture. Either may be a file, a pipe or a device.

import { closeSync, createReadStream, mkdirSync, openSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { isatty } from "node:tty";
import { checkSize, drawDot, LIMITS, type Format, type Picture } from "@dotpair/core";
import {
  FileStore,
  homeOf,
  pathFrom,
  realPath,
  sharedRenderer,
  statOf,
  writeAtomically,
} from "@dotpair/core/node";
import type { Roots } from "@dotpair/core/options";
import { withSignal } from "@dotpair/core/pool";
import { decode, unicodeOf } from "@dotpair/core/text";
import { UsageError } from "../flags.ts";
import type { Report } from "../report/report.ts";
import type { Job } from "./jobs.ts";

/** What standard input is called in problems. It counts as a file in the current folder. */
const STDIN = "<stdin>";

/**
 * Gives the paths at which it looked for other files. `signal` stops the layout, and keeps its
 * picture from being written.
 */
export async function runJob(
  job: Job,
  roots: Roots,
  report: Report,
  signal?: AbortSignal,
): Promise<string[]> {
  const file = job.file ?? resolve(STDIN);
  const { folder, settings } = roots.open(homeOf(file, roots));
  const dot = await readDot(job.file).catch((error: unknown) => {
    report.failure(file, error, "read");
  });
  if (dot === undefined) return [];

  const store = new FileStore(folder);
  const renderer = withSignal(sharedRenderer(settings.jobs), signal);
  const ports = { read: (path: string) => store.read(path), renderer };
  const note = { path: pathFrom(folder, file), settings };
  const { picture, problems, inputs } = await drawDot(dot, note, ports, job.format);
  const looked = Array.from(inputs.paths, (path) => join(folder, path));
  if (signal?.aborted) return looked;
  for (const problem of problems) report.problem({ ...problem, path: join(folder, problem.path) });
  // A run that fails writes nothing, or else `make` would pass the next time.
  if (!picture || (report.flags.strict && problems.length > 0)) return looked;

  const output = job.outputFor?.(picture.diagram.format);
  try {
    await writePicture(output, picture);
    report.diagrams++;
    if (output !== undefined) report.drawn.add(output);
  } catch (error) {
    if (error instanceof UsageError) throw error;
    report.failure(output ?? file, error, "write");
  }
  return looked;
}

/** Reads a file, or standard input. An endless stream ends at the limit. */
async function readDot(file: string | undefined): Promise<string> {
  const chunks: Buffer[] = [];
  let length = 0;
  const stream: AsyncIterable<Buffer> = file === undefined ? process.stdin : createReadStream(file);
  for await (const chunk of stream) {
    checkSize("the DOT", (length += chunk.length), LIMITS.dotBytes);
    chunks.push(chunk);
  }
  return unicodeOf(decode(Buffer.concat(chunks)));
}

export function refuseTerminal(descriptor: number, format: Format = "svg"): void {
  if (format === "svg" || !isatty(descriptor)) return;
  throw new UsageError(
    `a ${format.toUpperCase()} is not written to a terminal; add -o FILE, or redirect the output`,
  );
}

/** Writes to a file, whole or not at all, or to standard output. */
async function writePicture(file: string | undefined, picture: Picture): Promise<void> {
  const { bytes, diagram } = picture;
  if (file === undefined) {
    refuseTerminal(process.stdout.fd, diagram.format);
    process.stdout.write(bytes);
    return;
  }
  const like = statOf(file);
  if (!like || like.isFile()) {
    mkdirSync(dirname(file), { recursive: true });
    await writeAtomically(realPath(file), bytes, { like });
    return;
  }
  // A pipe or a device, such as /dev/null, must not be replaced by a file.
  const descriptor = openSync(file, "w");
  try {
    refuseTerminal(descriptor, diagram.format);
    writeFileSync(descriptor, bytes);
  } finally {
    closeSync(descriptor);
  }
}
