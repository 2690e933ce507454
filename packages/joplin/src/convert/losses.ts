// What Joplin has no form for. A vault may have hundreds of each, so each kind gets one warning.

import type { Problem } from "@dotpair/core";
import { isWithin, spanOf } from "@dotpair/core/markdown";
import { counted, wikilinksIn, type Span } from "@dotpair/core/text";
import type { Reporter } from "../host.ts";
import type { ResolvedLink } from "./links.ts";
import { CONTAINER_MARKS, nodesOf, type ParsedNote } from "./parsed.ts";

const KINDS = {
  embed: ["embedded note", "Joplin cannot show one note in another, so it gets a link"],
  block: ["block link", "Joplin has no ids for blocks, so the link leads to the top of the note"],
  plugin: ["plugin block", "Joplin cannot run it, and shows its source"],
  task: ["custom task mark", "Joplin knows only [ ] and [x], and shows any other as text"],
  property: ["front matter key", "Joplin has no field for it, so it is left out"],
} as const;

type Offsets = Partial<Record<keyof typeof KINDS, number[]>>;

export interface Loss {
  kind: string;
  at: number;
  place: Pick<Problem, "path" | "line" | "column" | "excerpt">;
}

const PLUGIN_LANGUAGES =
  /^(?:dataview(?:js)?|datacore\w*|query|tasks|base|button|chart|tikz|tracker|leaflet|meta-bind.*)$/i;
const COLUMN_LIST = /[-+*] !!!col\b/g;
const CUSTOM_TASK = new RegExp(String.raw`^${CONTAINER_MARKS}[-+*] \[[^ xX\]\d]\] `, "gm");

/** Gives the offsets of each kind. `keys` are those of the front matter keys that have no field. */
export function lossesIn(note: ParsedNote, links: ResolvedLink[], keys: number[]): Offsets {
  const { text, tree, prose, comments } = note;
  const starts = (spans: Span[]): number[] => spans.map(({ start }) => start);
  const found = (mark: RegExp): number[] => Array.from(prose.matchAll(mark), ({ index }) => index);
  const toNotes = links.filter(({ leadsTo }) => leadsTo && "note" in leadsTo);
  const embed = starts(toNotes.filter((link) => link.embed));
  const toBlocks = toNotes.filter(
    ({ embed, target, end }) => !embed && /^[^|]*#(?:\^|%5E)/i.test(text.slice(target.end, end)),
  );
  // Only a vault has the other kinds. A site's front matter holds settings, which no reader sees.
  if (!note.inVault) return { embed, block: starts(toBlocks) };
  const own = [...wikilinksIn(prose)].filter(({ path, part }) => !path && part.startsWith("#^"));
  const code = nodesOf(tree, "code").filter(({ lang }) => PLUGIN_LANGUAGES.test(lang ?? ""));
  const shown = starts(code.map(spanOf)).filter((start) => !isWithin(comments, start));
  const block = starts([...toBlocks, ...own]);
  const plugin = [...shown, ...found(COLUMN_LIST)];
  return { embed, block, plugin, task: found(CUSTOM_TASK), property: keys };
}

/** Reports the losses of a whole run. Each warning points to the first place of its kind. */
export function reportLosses(losses: Loss[], report: Reporter): void {
  const order = (a: string, b: string): number => Number(a > b) - Number(a < b);
  const sorted = losses.toSorted((a, b) => order(a.place.path, b.place.path) || a.at - b.at);
  for (const [kind, [noun, fate]] of Object.entries(KINDS)) {
    const places = sorted.filter((loss) => loss.kind === kind);
    if (!places[0]) continue;
    const notes = counted(new Set(places.map(({ place }) => place.path)).size, "note");
    const message = `${counted(places.length, noun)} in ${notes}, like this one: ${fate}`;
    report.problem({ ...places[0].place, severity: "warning", rule: "not-carried", message });
  }
}
