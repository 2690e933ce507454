// This is version 1 of the ids that we use in Joplin. See docs/joplin.md for the format.

import { isPictureName } from "@dotpair/core";
import { sha256 } from "@dotpair/core/text";

const ID_DIGITS = 32;
const SCOPE_DIGITS = 12;

/** Accents are composed, because macOS and Linux spell the same file name differently. */
export function idOf(...parts: string[]): string {
  return sha256(["dotpair", ...parts].join("\0").normalize()).slice(0, ID_DIGITS);
}

/** A notebook's id, from its title and those of the notebooks above it. */
export function notebookId(titles: string[]): string {
  return idOf("notebook", titles.join("/"));
}

/**
 * Makes the ids of the notes and resources under one --notebook. They share a suffix, so the id
 * alone shows that an item is ours, even after an interrupted run. A shared prefix would not work,
 * because the terminal app shortens ids to their first digits.
 */
export class NotebookScope {
  private readonly suffix: string;

  constructor(readonly notebook: string[]) {
    this.suffix = notebookId(notebook).slice(0, SCOPE_DIGITS);
  }

  /** `path` is relative to SOURCE. */
  noteId(path: string): string {
    return this.scoped(idOf("note", path));
  }

  /** A picture's id depends only on its name, so a newer Graphviz changes no note. */
  resourceId(name: string, bytes: Uint8Array): string {
    return this.scoped(idOf("resource", name, isPictureName(name) ? "" : sha256(bytes)));
  }

  owns(id: string): boolean {
    return id.endsWith(this.suffix);
  }

  /** The titles of the notebooks that lead to a note. */
  notebookOf(path: string): string[] {
    const folders = path.split("/").slice(0, -1);
    return [...this.notebook, ...folders.map((name) => titleOf(name) || "_")];
  }

  private scoped(id: string): string {
    return id.slice(0, -SCOPE_DIGITS) + this.suffix;
  }
}

/** A title in Joplin cannot hold line breaks or unpaired surrogates. */
export function titleOf(text: string): string {
  return text
    .replace(/[ \p{Cc}\p{Cs}\u2028\u2029]+/gu, " ")
    .trim()
    .normalize();
}
