import type { Finding, Note } from "@dotpair/core";
import { findLinks, parseFences, parseWithLinks, type Link } from "@dotpair/core/markdown";

/** The ways in which the command parses a note. Each gives plain data, so any thread can run it. */
export const TASKS = {
  fences: parseFences,
  links: (text: string, note: Note): Link[] =>
    MAY_HOLD_LINK.test(text) ? findLinks(parseWithLinks(text, note), text, note) : [],
  tree: parseWithLinks,
};

const MAY_HOLD_LINK = /\]\(|\]:|\[\[|<[a-z]/i;

export type TaskName = keyof typeof TASKS;
export type TaskResult<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;

export interface ParseRequest {
  name: TaskName;
  text: string;
  note: Note;
}

/** The thread says "ready" once, and then answers each request. */
export type ParseReply = "ready" | { result: unknown } | { finding: Finding };
