import { messageOf, warning, type Finding } from "@dotpair/core";
import { frontMatterEnd } from "@dotpair/core/markdown";
import { lineEnd, lineStart, lineStarts, readWikilink } from "@dotpair/core/text";
import { parse as parseToml, TomlError } from "smol-toml";
import { parse as parseYaml, YAMLParseError } from "yaml";
import { titleOf } from "../ids.ts";
import { tagKey, type Fields, type NoteProperties } from "../publication.ts";
import { readDate } from "./dates.ts";

/** Keys used by Joplin, Obsidian, Jekyll, Hugo, Astro and Pandoc, after `fold`. The first wins. */
const KEYS = {
  title: ["title"],
  tags: ["tags", "tag", "keywords"],
  created: ["created", "createdat", "datecreated", "creationdate", "date", "pubdate"],
  updated: [
    ...["updated", "updatedat", "dateupdated", "updateddate", "lastupdated"],
    ...["modified", "datemodified", "lastmod", "lastmodified", "lastmodifiedat"],
  ],
  author: ["author", "authors"],
  source: ["source", "sourceurl"],
  latitude: ["latitude"],
  longitude: ["longitude"],
  altitude: ["altitude"],
  completed: ["completed?"],
  due: ["due"],
};

/** These steer Obsidian or an importer, and say nothing to a reader. */
const NOT_SHOWN = ["id", "alias", "aliases", "cssclass", "cssclasses", "publish", "permalink"];

interface FrontMatter {
  properties: NoteProperties;
  /** Where the body starts. Front matter that cannot be read stays in the body. */
  end: number;
  findings: Finding[];
  /** Where the keys stand that have a value and no field in Joplin. */
  unusedKeys: number[];
}

export function readFrontMatter(text: string): FrontMatter {
  const none = { properties: { tags: [] }, end: 0, findings: [], unusedKeys: [] };
  const end = frontMatterEnd(text);
  if (end === 0) return none;
  const start = lineEnd(text, 0);
  const source = text.slice(start, lineStart(text, end)).replace(/\r(?!\n)/g, "\n");

  let data;
  try {
    data = text.startsWith("+++") ? parseToml(source) : readYaml(source);
  } catch (error) {
    const { cause, at } = faultOf(error, source);
    const message = `the front matter cannot be read, so it stays in the note's text: ${cause}`;
    return { ...none, findings: [warning("front-matter", message, start + at)] };
  }
  // The `---` may also be a horizontal rule at the start of the note.
  if (typeof data !== "object" || Array.isArray(data)) return none;

  const findings: Finding[] = [];
  const placeOf = (key: string): number => start + Math.max(0, `\n${source}`.indexOf(`\n${key}`));
  const entries: [string, unknown][] = Object.entries(data ?? {});
  const properties = propertiesOf(entries, (key, message) => {
    findings.push(warning("front-matter", `${key}: ${message}`, placeOf(key)));
  });
  const used = [...Object.values(KEYS).flat(), ...NOT_SHOWN].filter(
    (key) => key !== "due" || properties.fields?.is_todo,
  );
  const unusedKeys = entries
    .filter(([key, value]) => !used.includes(fold(key)) && textsOf(value)?.length !== 0)
    .map(([key]) => placeOf(key));
  const blankLines = /^(?:[ \t]*(?:\r\n|\r|\n))*/.exec(text.slice(end))?.[0] ?? "";
  return { properties, end: end + blankLines.length, findings, unusedKeys };
}

const TAGS_ENTRY = /^tags?[ \t]*:.*(?:\r?\n(?:[ \t]+\S|-).*)*/gim;

function readYaml(source: string): unknown {
  // YAML reads #tag as a comment. A space replaces the #, so error positions stay right.
  const unhashed = source.replace(TAGS_ENTRY, (entry) =>
    entry.replace(/(\S[ \t]+|[[,])#(?=[^\s#])/g, "$1 "),
  );
  // All values stay text: 1.10 is a title, and 2024 a tag.
  return parseYaml(unhashed, {
    schema: "failsafe",
    customTags: ["null"],
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: "error",
  });
}

function faultOf(error: unknown, source: string): { cause: string; at: number } {
  const [cause = ""] = messageOf(error).split("\n");
  if (error instanceof YAMLParseError) {
    const colon = error.code === "BLOCK_AS_IMPLICIT_KEY";
    return { cause: colon ? 'put quotes around a value with ": " in it' : cause, at: error.pos[0] };
  }
  if (!(error instanceof TomlError)) return { cause, at: 0 };
  return { cause, at: (lineStarts(source)[error.line - 1] ?? 0) + error.column - 1 };
}

function propertiesOf(
  entries: [string, unknown][],
  warn: (key: string, message: string) => void,
): NoteProperties {
  const find = (property: keyof typeof KEYS): { key: string; value: unknown; texts: string[] } => {
    const [key = "", value] =
      KEYS[property]
        .flatMap((name) => entries.filter(([key]) => fold(key) === name))
        .find(([, value]) => textsOf(value)?.length !== 0) ?? [];
    const texts = textsOf(property === "author" ? authorNames(value) : value);
    if (!texts) warn(key, "this is neither text nor a list, so it is not used");
    return { key, value, texts: texts ?? [] };
  };
  const date = (property: "created" | "updated" | "due"): number | undefined => {
    const { key, texts } = find(property);
    if (texts.length === 0) return undefined;
    const written = texts.join(", ");
    // Obsidian users link a date to its daily note.
    const time = readDate(readWikilink(written)?.path ?? written);
    if (typeof time === "number") return time;
    warn(key, `"${written}" ${time.fault}, so it is not used; write it like 2024-01-31`);
    return undefined;
  };
  const number = (property: "latitude" | "longitude" | "altitude"): number | undefined => {
    const { key, texts } = find(property);
    const value = Number(texts.join(","));
    if (!Number.isFinite(value)) warn(key, "this is not a number, so it is not used");
    return Number.isFinite(value) ? value : undefined;
  };
  const isTodo = entries.some(([key]) => KEYS.completed.includes(fold(key)));
  const fields = Object.entries({
    author: find("author").texts.join(", "),
    source_url: find("source").texts[0],
    latitude: number("latitude"),
    longitude: number("longitude"),
    altitude: number("altitude"),
    is_todo: Number(isTodo),
    todo_completed: Number(/^(?:yes|true)$/i.test(find("completed").texts.join())),
    todo_due: isTodo ? date("due") : undefined,
  } satisfies Record<keyof Fields, unknown>).filter(([, value]) => value);
  const tags = find("tags");
  return {
    title: find("title").texts.join(", ") || undefined,
    tags: tagsOf(Array.isArray(tags.value) ? tags.texts : splitTags(tags.texts.join(""))),
    created: date("created"),
    updated: date("updated"),
    fields: fields.length > 0 ? Object.fromEntries(fields) : undefined,
  };
}

/** Pandoc and Docusaurus give an author as a mapping with a `name`. */
function authorNames(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(authorNames);
  return typeof value === "object" && value && "name" in value ? value.name : value;
}

function fold(key: string): string {
  return key.toLowerCase().replace(/[\s_-]/g, "");
}

/** Returns a value's non-empty texts, each on one line, or undefined for a mapping. */
function textsOf(value: unknown): string[] | undefined {
  if (value === null || value === undefined) return [];
  if (value instanceof Date) return [value.toISOString()];
  if (Array.isArray(value)) {
    const items = value.map(textsOf);
    return items.every((item) => item !== undefined) ? items.flat() : undefined;
  }
  if (typeof value !== "string" && typeof value !== "number" && typeof value !== "boolean")
    return undefined;
  return [titleOf(String(value))].filter(Boolean);
}

function splitTags(text: string): string[] {
  const separator = /[,;，、]/;
  return text.split(separator.test(text) ? separator : /\s/);
}

function tagsOf(written: string[]): string[] {
  const tags = new Map<string, string>();
  for (const tag of written) {
    const title = tag.trim().replace(/^#/, "").trim();
    if (title && !tags.has(tagKey(title))) tags.set(tagKey(title), title);
  }
  return [...tags.values()];
}
