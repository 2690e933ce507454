import { messageOf } from "@dotpair/core";
import { Notice } from "obsidian";

const LONG_MS = 15_000;

/** Shows a notice for longer than usual, so that the user has time to read it and act. */
export function warn(message: string): void {
  new Notice(`Dotpair: ${message}`, LONG_MS);
}

/** Shows a warning if work that the user asked for fails. */
export function warnOnFailure(work: Promise<unknown>): void {
  work.catch((error: unknown) => {
    warn(messageOf(error));
  });
}
