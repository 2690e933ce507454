import { messageOf, warning, type Finding } from "@dotpair/core";
import { frontMatterEnd } from "@dotpair/core/markdown";
import { lineEnd, lineStart, lineStarts, readWikilink } from "@dotpair/core/text";
import { parse as parseToml, TomlError } from "smol-toml";
import { parse as parseYaml, YAMLParseError } from "yaml";
import { titleOf } from "../ids.ts";
import { tagKey, type Fields, type NoteProperties } from "../publication.ts";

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
    tags: tagsOf(tags),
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

/** Of tags that differ only in their letter case, the first counts. */
function tagsOf({ value, texts }: { value: unknown; texts: string[] }): string[] {
  const separator = /[,;，、]/;
  const text = texts.join("");
  const written = Array.isArray(value)
    ? texts
    : text.split(separator.test(text) ? separator : /\s/);
  const titles = written.map((tag) => tag.trim().replace(/^#/, "").trim()).filter(Boolean);
  const keys = titles.map(tagKey);
  return titles.filter((title, index) => keys.indexOf(tagKey(title)) === index);
}

const MONTHS = [
  ...["january", "february", "march", "april", "may", "june", "july"],
  ...["august", "september", "october", "november", "december"],
];

const DAY = String.raw`(?<day>\d{1,2})(?:st|nd|rd|th|\.)?`;
const MONTH_NAME = String.raw`(?<month>[a-z]{3,9})\.?`;
const DATES = [
  String.raw`(?<year>\d{4})[-/.年] ?(?<month>\d{1,2})[-/.月] ?(?<day>\d{1,2})日?`,
  String.raw`(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)`,
  String.raw`(?<day>\d{1,2})\. ?(?<month>\d{1,2})\. ?(?<year>\d{4})`,
  String.raw`(?<first>\d{1,2})[-/](?<second>\d{1,2})[-/](?<year>\d{4})`,
  String.raw`${DAY}[ -]${MONTH_NAME},?[ -](?<year>\d{4})`,
  String.raw`${MONTH_NAME} ${DAY},? (?<year>\d{4})`,
];
const WEEKDAY = String.raw`(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? )?`;
const CLOCK = String.raw`(?<hour>\d{1,2})(?::?(?<minute>\d\d)(?::?(?<seconds>\d\d)(?:[.,]\d+)?)?)?`;
const ZONE = String.raw`(?<utc>z|utc|gmt)?(?:(?<sign>[+-])(?<hours>\d\d?)(?::?(?<minutes>\d\d))?)?`;
const TIME = String.raw`(?:(?:t|,? (?:at )?)${CLOCK} ?(?<half>[ap]m)? ?${ZONE})?`;
const FORMS = DATES.map((date) => new RegExp(`^${WEEKDAY}${date}${TIME}$`));

/**
 * Reads a date in a common format, to the second. Returns milliseconds since 1970, or a fault.
 * `Date.parse` is not used: it reads 01/02/2024 as January, and accepts "Sprint 12" as a date.
 */
export function readDate(written: string): number | { fault: string } {
  const text = written.normalize("NFKC").replace(/\s+/g, " ").trim().toLowerCase();
  // A number of 10 or 13 digits is seconds or milliseconds since 1970.
  if (/^\d{10}(?:\d{3})?$/.test(text)) return Number(text.slice(0, 10)) * 1000;

  const fields = FORMS.map((form) => form.exec(text)?.groups).find(Boolean);
  if (!fields) return { fault: "is not a date that Dotpair can read" };
  if (fields.first !== undefined) {
    const [first, second] = [Number(fields.first), Number(fields.second)];
    if (first !== second && first <= 12 && second <= 12)
      return { fault: "can be read with the day first or the month first" };
    fields.day = String(Math.max(first, second));
    fields.month = String(Math.min(first, second));
  }
  const time = timeOf(fields);
  if (time === undefined) return { fault: "is not in the calendar" };
  return time > 0 ? time : { fault: "is too early for Joplin, whose dates start in 1970" };
}

function timeOf(fields: Partial<Record<string, string>>): number | undefined {
  const number = (name: string): number => Number(fields[name] ?? 0);
  const named = MONTHS.findIndex((name) => name.startsWith(fields.month ?? ""));
  const month = named < 0 ? number("month") - 1 : named;
  const afternoon = fields.half === "pm" ? 12 : 0;
  const hour = fields.half ? (number("hour") % 12) + afternoon : number("hour");
  const [year, day, minute] = [number("year"), number("day"), number("minute")];
  const parts = [year, month, day, hour, minute, number("seconds")] as const;

  // `Date` silently turns 31 April into 1 May, so check that no field has rolled over.
  const utc = new Date(Date.UTC(...parts));
  const read = [utc.getUTCFullYear(), utc.getUTCMonth(), utc.getUTCDate(), utc.getUTCHours()];
  if ([...read, utc.getUTCMinutes()].some((value, index) => value !== parts[index]))
    return undefined;

  // A date without a zone is local time, so that Joplin shows the day that was written.
  if (!fields.utc && !fields.sign) return new Date(...parts).getTime();
  const offset = (number("hours") * 60 + number("minutes")) * 60_000;
  return utc.getTime() + (fields.sign === "-" ? offset : -offset);
}
