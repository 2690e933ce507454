#!/usr/bin/env node
import { main } from "./program.ts";

// `dotpair check | head` closes the pipe; the notes must still be finished.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
}
// Not awaited: the code that is loaded later imports this file, and would wait for it.
void main(process.argv.slice(2)).then((status) => (process.exitCode = status));
