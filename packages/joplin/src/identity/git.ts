// What git knows about a work tree. Without git, or without a commit, it knows nothing.

import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { isFolder } from "@dotpair/core/node";
import type { Repository } from "../api/stamp.ts";
import { idOf } from "../ids.ts";

function git(cwd: string, command: string): string {
  // A git hook sets variables that would make git answer for the hook's own repository.
  const unset = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };
  const options = { cwd, env: { ...process.env, ...unset }, maxBuffer: Infinity };
  const { status, stdout } = spawnSync("git", command.split(" "), options);
  return status === 0 ? stdout.toString() : "";
}

export function readRepository(top: string, path: string): Repository | undefined {
  const commit = git(top, "rev-list --max-parents=0 --first-parent HEAD --").trim();
  if (!commit) return undefined;
  const url = git(top, "config --get remote.origin.url").trim();
  const address = networkAddress(url);
  // In a linked work tree, `.git` is a file.
  const alone = (!url && isFolder(join(top, ".git"))) || undefined;
  return { commit, remote: address && idOf("remote", address), alone, path };
}

/**
 * Gives a function that tells where a file went when it last left a path, or "" if it was deleted.
 * Only a rename that changed no byte counts. Git guesses the others from likeness, and would take
 * two notes from one template for a rename.
 */
export function readRenames(top: string): (path: string) => string | undefined {
  const flags = "-M100% --diff-filter=DR --name-status -z";
  const history = git(top, `log --reverse --topo-order --format= ${flags}`);
  const changes = (history + git(top, `diff --cached ${flags}`)).normalize();
  const steps = [...changes.matchAll(/(?:D|R100)\0([^\0]+)\0(?:(?<=R100\0[^\0]+\0)([^\0]+)\0)?/g)];
  return (path) => {
    const last = steps.findLastIndex(([, from]) => from === path);
    if (last < 0) return undefined;
    return steps.slice(last).reduce((at, [, from, to = ""]) => (from === at ? to : at), path);
  };
}

/** Gives the same text for `git@host:a/b.git` and `https://user:secret@host/a/b`. */
function networkAddress(url: string): string | undefined {
  // The short form of SSH has no scheme. A single letter before its colon is a drive.
  const whole = url.includes("://") ? url : url.replace(/^([^/\\:]{2,}):\/?/, "ssh://$1/");
  const parsed = URL.canParse(whole) ? new URL(whole) : undefined;
  if (!parsed?.hostname) return undefined;
  return (parsed.hostname + parsed.pathname.replace(/(?:\.git)?\/*$/, "")).toLowerCase();
}
