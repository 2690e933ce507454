import * as v from "valibot";
import { ENGINES, FORMATS } from "../model/diagram.ts";
import { join, leavesRoot } from "../text/path.ts";
import { WORDS, type Config } from "./options.ts";

// Each message completes the sentence "<option> must be ...".

type Entries<Options> = { [Key in keyof Options]-?: v.GenericSchema<Options[Key]> };

function option<Value>(
  schema: v.GenericSchema<Value>,
  description: string,
): v.OptionalSchema<v.GenericSchema<Value>, undefined> {
  return v.optional(v.pipe(schema, v.description(description)));
}

function oneOf<const Value extends string>(values: readonly Value[]): v.GenericSchema<Value> {
  return v.picklist(values, `one of ${values.join(", ")}`);
}

function positive(max: number): v.GenericSchema<number> {
  const message = `a number above 0, up to ${max}`;
  return v.pipe(v.number(message), v.gtValue(0, message), v.maxValue(max, message));
}

function record<Value>(value: v.GenericSchema<Value>): v.GenericSchema<Record<string, Value>> {
  return v.record(v.string(), value, "an object");
}

const text = v.string("text");
const flag = v.boolean("true or false");
const list = v.array(text, "a list of text");
const attributes = record(v.union([text, v.number(), flag], "text, a number, true or false"));
const length = v.pipe(
  text,
  v.regex(/^\d+(?:\.\d+)?(?:px|%|em|rem)?$/, "a size such as 300, 300px, 50% or 20em"),
);
const TIME = "a time such as 500, 500ms or 1.5s, up to an hour";
const time = v.pipe(v.number(TIME), v.maxValue(3_600_000, TIME));
const COUNT = "a whole number such as 20, or 0 for never";
const count = v.pipe(v.number(COUNT), v.integer(COUNT), v.minValue(0, COUNT));
const folder = v.pipe(
  text,
  v.check(
    (path) => !/^[a-z]:|\\/i.test(path) && !leavesRoot(join(path)),
    'a folder inside the root, with forward slashes, such as "./attachments" or "assets/graphs"',
  ),
);

const defaults = {
  graph: option(attributes, "default graph attributes"),
  node: option(attributes, "default node attributes"),
  edge: option(attributes, "default edge attributes"),
};

export const themeEntries = {
  ...defaults,
  roles: option(record(attributes), "attributes for each role, applied through DOT's class"),
};

const diagramEntries = {
  engine: option(oneOf(ENGINES), "layout engine"),
  format: option(oneOf(FORMATS), "file format of the pictures"),
  scale: option(positive(16), "pixel density of a PNG"),
  colorScheme: option(oneOf(["auto", "light", "dark"]), "light, dark, or following the viewer"),
  theme: option(text, "name of a theme"),
  math: option(flag, "whether $…$ in a label is typeset as TeX"),
  wrapLabels: option(count, "number of characters at which labels break, or 0 for never"),
  tred: option(flag, "whether edges that a longer path implies are left out"),
  unflatten: option(flag, "whether leaves are staggered, to make a wide graph narrower"),
  source: option(oneOf(["show", "collapse", "hide"]), "how a site shows the DOT source"),
  inline: option(oneOf(["auto", "always", "never"]), "when a site puts the SVG into the page"),
  zoom: option(
    v.union([flag, v.literal("auto")], 'true, false or "auto"'),
    "whether a site's readers can pan and zoom the pictures, or with auto those that are shrunk",
  ),
};

export const configEntries = {
  ...diagramEntries,
  ...defaults,
  themes: option(record(v.strictObject(themeEntries, "an object")), "your own themes, by name"),
  attachments: option(folder, "folder for pictures: ./x beside the note, x from the root"),
  links: option(oneOf(["markdown", "wiki"]), "syntax of new embeds"),
  onError: option(oneOf(["fail", "warn"]), "whether a broken fence fails a site's build"),
  inlineCode: option(flag, "whether a site draws inline code that starts with dot:"),
  locale: option(
    v.pipe(text, v.regex(/^[a-zA-Z]{2,3}(?:[-_]\w+)*$/, "a language such as fr or pt-BR")),
    "language of the words that a site shows around its pictures",
  ),
  translations: option(
    record(v.strictObject(v.entriesFromList(WORDS, v.optional(text)), "an object")),
    "your own words for a site, by language",
  ),
  languages: option(list, "fence languages that are diagrams"),
  ignore: option(list, "globs, from the root, of notes to leave alone"),
  timeout: option(positive(86_400), "seconds that one diagram may take"),
  jobs: option(v.pipe(positive(256), v.integer("a whole number")), "threads to draw with"),
} satisfies Entries<Config>;

/** The options of a fence that is marked `step`. Times are in milliseconds. */
export const stepEntries = {
  play: v.optional(flag),
  repeat: v.optional(flag),
  delay: v.optional(time),
  duration: v.optional(time),
  ease: v.optional(oneOf(["linear", "ease-in", "ease-out", "ease-in-out"])),
};

export const fenceEntries = {
  ...diagramEntries,
  ...stepEntries,
  alt: v.optional(text),
  caption: v.optional(text),
  title: v.optional(text),
  /** A CSS length; a bare number is pixels. */
  width: v.optional(length),
  height: v.optional(length),
  file: v.optional(v.pipe(text, v.nonEmpty("a path"))),
  render: v.optional(flag),
  legend: v.optional(flag),
  class: v.optional(text),
  step: v.optional(flag),
};

export type FenceOptions = v.InferOutput<v.ObjectSchema<typeof fenceEntries, undefined>>;

export const configSchema = v.strictObject(
  { $schema: v.optional(text), ...configEntries },
  "an object",
);
