// The data that `prepare` passes to the writers for --out, --jex and --api.

export interface NoteName {
  id: string;
  /** The path relative to SOURCE. */
  path: string;
  /** The titles of the notebooks that contain the note, outermost first. */
  notebook: string[];
}

/** The values from a note's front matter. Times are milliseconds since 1970. */
export interface NoteProperties {
  title?: string;
  tags: string[];
  created?: number;
  updated?: number;
  fields?: Fields;
}

export interface PreparedNote extends NoteName, NoteProperties {
  file: string;
  title: string;
  /** Its dates, with the file's time in the place of one that the front matter lacks. */
  dates: { created: number; updated: number };
  /** The `sourceDigest` of its text. */
  digest: string;
  body: BodyPart[];
  /** The ids of the pictures whose alt text is Dotpair's, because the file has no embed for them. */
  addedPictures: string[];
  /** A fence is broken, and the note has no earlier picture of it. */
  lacksPicture: boolean;
}

/** A picture or another attachment. */
export interface Resource {
  id: string;
  name: string;
  mime: string;
  /** Joplin needs an extension. It has only letters and digits. */
  extension: string;
  read: () => Uint8Array;
}

/** A link's destination. Each writer formats it in its own way. */
export type Destination =
  | { kind: "note"; note: NoteName; fragment: string; inHtml: boolean }
  | { kind: "resource"; resource: Resource; fragment: string }
  | { kind: "unresolved"; written: string; path: string };

export type BodyPart = string | Destination;

function internalLink(to: Destination): string {
  if (to.kind === "unresolved") return to.written;
  return `:/${to.kind === "note" ? to.note.id : to.resource.id}${to.fragment}`;
}

export function bodyOf({ body }: PreparedNote, format = internalLink): string {
  return body.map((part) => (typeof part === "string" ? part : format(part))).join("");
}

export function destinationsOf({ body }: PreparedNote): Destination[] {
  return body.filter((part) => typeof part !== "string");
}

/** Returns the resources that the notes link to, without duplicates. */
export function resourcesOf(notes: PreparedNote[]): Resource[] {
  const links = notes.flatMap(destinationsOf).filter((to) => to.kind === "resource");
  return [...new Map(links.map(({ resource }) => [resource.id, resource])).values()];
}

/** Joplin ignores letter case when it compares tags. */
export function tagKey(title: string): string {
  return title.normalize().toLowerCase();
}

/** What Joplin's own front matter sets beside the title, tags and dates, by Joplin's field names. */
export type Fields = Partial<typeof NO_FIELDS>;

/** The values of a note that sets none. */
export const NO_FIELDS = {
  author: "",
  source_url: "",
  latitude: 0,
  longitude: 0,
  altitude: 0,
  is_todo: 0,
  /** 1 or 0. The front matter does not say when a to-do was completed. */
  todo_completed: 0,
  todo_due: 0,
};

/** Joplin stores the time of completion. Like its own importer, we take the note's last update. */
export function joplinFields(fields: Fields = {}, updated: number): Fields {
  return fields.todo_completed ? { ...fields, todo_completed: updated } : fields;
}
