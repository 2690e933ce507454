import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { folder } from "../../test-support/folder.ts";

const FIXTURES = join(import.meta.dirname, "fixtures");

/** The commits of the releases. Each wrote its own fixtures, and they are never edited. */
export const RELEASES = readdirSync(FIXTURES);

/** It has no fixtures for what came later, such as moved embeds and the settings note. */
export const FIRST_RELEASE = "3ed7280";

/** A scratch copy of what a release wrote. */
export function writtenBy(release) {
  const copy = folder();
  cpSync(join(FIXTURES, release), copy.root, { recursive: true });
  return copy;
}
