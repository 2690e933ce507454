// The script of the thread that parses long notes.

import { parentPort } from "node:worker_threads";
import { findingOf } from "@dotpair/core";
import { TASKS, type ParseReply, type ParseRequest } from "./tasks.ts";

function reply(message: ParseReply): void {
  parentPort?.postMessage(message);
}

parentPort?.on("message", ({ name, text, note }: ParseRequest) => {
  try {
    reply({ result: TASKS[name](text, note) });
  } catch (error) {
    reply({ finding: findingOf(error, "file") });
  }
});
reply("ready");
