#!/usr/bin/env node
import { main } from "./program.ts";

// `dotpair check | head` closes the pipe; the notes must still be finished.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
}
// Do not await this: lazily loaded chunks import this file, so a top-level await would deadlock.
void main(process.argv.slice(2)).then((status) => (process.exitCode = status));
