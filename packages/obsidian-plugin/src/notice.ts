import { messageOf } from "@dotpair/core";
import { Notice } from "obsidian";

const LONG_MS = 15_000;

/** A notice that takes longer to read, and to act on, than a confirmation. */
export function warn(message: string): void {
  new Notice(`Dotpair: ${message}`, LONG_MS);
}

/** Starts work that a person asked for, and tells them if it fails. */
export function warnOnFailure(work: Promise<unknown>): void {
  work.catch((error: unknown) => {
    warn(messageOf(error));
  });
}
