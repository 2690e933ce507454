// This is version 1 of the ids that we use in Joplin. docs/format.md specifies them.

import { randomUUID } from "node:crypto";
import { basename, parse } from "node:path";
import { isPictureName } from "@dotpair/core/paths";
import { sha256 } from "@dotpair/core/text";

const ID_DIGITS = 32;
const SCOPE_DIGITS = 12;

/** Accents are composed, because macOS and Linux spell the same file name differently. */
export function idOf(...parts: string[]): string {
  return sha256(["dotpair", ...parts].join("\0").normalize()).slice(0, ID_DIGITS);
}

export function randomId(): string {
  return randomUUID().replaceAll("-", "");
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

  /** `path` is relative to SOURCE. A renamed note keeps its id, so the first choice may be `taken`. */
  noteId(path: string, taken?: ReadonlyMap<string, unknown>): string {
    let id = this.idOf("note", path);
    for (let attempt = 1; taken?.has(id); attempt++) id = this.idOf("note", path, String(attempt));
    return id;
  }

  /** A picture's id depends only on its name, so a newer Graphviz changes no note. */
  resourceId(name: string, bytes: Uint8Array): string {
    return this.idOf("resource", name, isPictureName(name) ? "" : sha256(bytes));
  }

  owns(id: string): boolean {
    return id.endsWith(this.suffix);
  }

  /** The titles of the notebooks that lead to a note. */
  notebookOf(path: string): string[] {
    const folders = path.split("/").slice(0, -1);
    return [...this.notebook, ...folders.map((name) => titleOf(name) || "_")];
  }

  private idOf(...parts: string[]): string {
    return withoutScope(idOf(...parts)) + this.suffix;
  }
}

export function withoutScope(id: string): string {
  return id.slice(0, -SCOPE_DIGITS);
}

/** Our embeds and blank lines are left out, so pairing a note or changing its line ends keeps it. */
export function sourceDigest(text: string): string {
  const lines = text.split(/[\r\n]/).filter((line) => !/^[\s>]*$|dot-[\da-f]{16}\./.test(line));
  return sha256(lines.join("\n")).slice(0, ID_DIGITS);
}

/** The notebook for a folder, unless --notebook names one. */
export function defaultNotebook(folder: string): string[] {
  return [titleOf(basename(folder)) || "Notes"];
}

/** The title for a notebook whose own title Joplin reserves. */
export function unreserved(title: string): string {
  return `${title} (folder)`;
}

/** A title in Joplin cannot hold line breaks or unpaired surrogates. */
export function titleOf(text: string): string {
  return text
    .replace(/[ \p{Cc}\p{Cs}\u2028\u2029]+/gu, " ")
    .trim()
    .normalize();
}

/** The title of a note whose front matter gives none. */
export function fileTitle(file = ""): string {
  return titleOf(parse(file).name);
}
