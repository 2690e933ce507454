// What the preparation hands to the three writers.

import type { NotebookScope } from "./ids.ts";

export interface Publication {
  scope: NotebookScope;
  /** The folder that the notes' paths are from. */
  base: string;
  /** Tells this SOURCE from another in the same notebook, on any computer. */
  sourceName: string;
  notes: PreparedNote[];
  /** The ids of all notes in SOURCE, failed ones too. Absent unless all of a folder was listed. */
  present: Set<string> | undefined;
}

export interface NoteName {
  id: string;
  /** From SOURCE. */
  path: string;
  /** The titles of the notebooks that lead to it. */
  notebook: string[];
}

/** What front matter says. Times are milliseconds since 1970. */
export interface NoteProperties {
  title?: string | undefined;
  tags: string[];
  created?: number | undefined;
  updated?: number | undefined;
}

export interface PreparedNote extends NoteName, NoteProperties {
  file: string;
  title: string;
  /** When the file was last saved. */
  saved: number;
  body: BodyPart[];
  /** A fence is broken, and the note has no earlier picture of it. */
  lacksPicture: boolean;
}

/** A picture or another attachment. */
export interface Resource {
  id: string;
  name: string;
  mime: string;
  /** Letters and digits. Joplin needs one. */
  extension: string;
  read: () => Uint8Array;
}

/** A link's destination, which each writer spells in its own way. */
export type Destination =
  | { kind: "note"; note: NoteName; fragment: string; inHtml: boolean }
  | { kind: "resource"; resource: Resource; fragment: string }
  | { kind: "unresolved"; written: string; path: string };

export type BodyPart = string | Destination;

/** A destination as Joplin stores it. */
function internalLink(to: Destination): string {
  if (to.kind === "unresolved") return to.written;
  return `:/${to.kind === "note" ? to.note.id : to.resource.id}${to.fragment}`;
}

export function bodyOf({ body }: PreparedNote, spell = internalLink): string {
  return body.map((part) => (typeof part === "string" ? part : spell(part))).join("");
}

/** The resources that some notes link to, each once. */
export function resourcesOf(notes: PreparedNote[]): Resource[] {
  const resources = new Map<string, Resource>();
  for (const part of notes.flatMap(({ body }) => body)) {
    if (typeof part !== "string" && part.kind === "resource")
      resources.set(part.resource.id, part.resource);
  }
  return [...resources.values()];
}

/** A note's dates, with its file's for those that the front matter leaves out. */
export function datesOf(note: PreparedNote): { created: number; updated: number } {
  const updated = note.updated ?? Math.max(note.saved, note.created ?? 0);
  return { created: note.created ?? Math.min(note.saved, updated), updated };
}

/** Joplin takes tags that differ in letter case for the same. */
export function tagKey(title: string): string {
  return title.normalize().toLowerCase();
}
