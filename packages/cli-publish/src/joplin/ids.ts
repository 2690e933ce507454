// Version 1 of the ids that we give in Joplin; docs/joplin.md spells them out.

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
 * The ids of the notes and resources under one --notebook. They all end alike, so an id alone
 * says that an item is ours, even one that a run was interrupted over. Not the start: the terminal
 * app shortens ids to that.
 */
export class NotebookScope {
  private readonly ending: string;

  constructor(readonly notebook: string[]) {
    this.ending = notebookId(notebook).slice(0, SCOPE_DIGITS);
  }

  /** `path` is from SOURCE. */
  noteId(path: string): string {
    return this.scoped(idOf("note", path));
  }

  /** A picture's name says what it shows, so a newer Graphviz rewrites no note. */
  resourceId(name: string, bytes: Uint8Array): string {
    return this.scoped(idOf("resource", name, isPictureName(name) ? "" : sha256(bytes)));
  }

  owns(id: string): boolean {
    return id.endsWith(this.ending);
  }

  /** The titles of the notebooks that lead to a note. */
  notebookOf(path: string): string[] {
    return [
      ...this.notebook,
      ...path
        .split("/")
        .slice(0, -1)
        .map((name) => titleOf(name) || "_"),
    ];
  }

  private scoped(id: string): string {
    return id.slice(0, -SCOPE_DIGITS) + this.ending;
  }
}

/** Text as a title in Joplin, which holds neither a line end nor half a character. */
export function titleOf(text: string): string {
  return text
    .replace(/[ \p{Cc}\p{Cs}\u2028\u2029]+/gu, " ")
    .trim()
    .normalize();
}
