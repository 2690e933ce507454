// What Joplin has no form for. A vault may have hundreds of each, so each kind gets one warning.

import type { Problem } from "@dotpair/core";
import { isWithin, spanOf } from "@dotpair/core/markdown";
import { counted, wikilinksIn } from "@dotpair/core/text";
import type { Reporter } from "../host.ts";
import type { ResolvedLink } from "./links.ts";
import { CONTAINER_MARKS, nodesOf, type ParsedNote } from "./parsed.ts";

export type Place = Pick<Problem, "path" | "line" | "column" | "excerpt">;

const KINDS = {
  embed: ["embedded note", "Joplin cannot show one note in another, so it gets a link"],
  block: ["block link", "Joplin has no ids for blocks, so the link leads to the top of the note"],
  plugin: ["plugin block", "Joplin cannot run it, and shows its source"],
  task: ["custom task mark", "Joplin knows only [ ] and [x], and shows any other as text"],
  property: ["front matter key", "Joplin has no field for it, so it is left out"],
} as const;

export interface Loss {
  kind: keyof typeof KINDS;
  at: number;
}

const PLUGIN_LANGUAGES =
  /^(?:dataview(?:js)?|datacore\w*|query|tasks|base|button|chart|tikz|tracker|leaflet|meta-bind.*)$/i;
const COLUMN_LIST = /[-+*] !!!col\b/g;
const CUSTOM_TASK = new RegExp(String.raw`^${CONTAINER_MARKS}(?<=[-+*] )\[[^ xX\]\d]\] `, "gm");

export function lossesIn(note: ParsedNote, links: ResolvedLink[]): Loss[] {
  const { text, tree, prose, comments, inVault } = note;
  const lost = (kind: Loss["kind"], places: { start: number }[]): Loss[] =>
    places.map(({ start }) => ({ kind, at: start }));
  const found = (pattern: RegExp): { start: number }[] =>
    inVault ? Array.from(prose.matchAll(pattern), ({ index }) => ({ start: index })) : [];
  const toNotes = links.filter(({ leadsTo }) => leadsTo && "note" in leadsTo);
  const embedded = toNotes.filter(({ embed }) => embed);
  const toBlocks = toNotes.filter(
    ({ embed, target, end }) => !embed && /^[^|]*#(?:\^|%5E)/i.test(text.slice(target.end, end)),
  );
  const wikilinks = inVault ? [...wikilinksIn(prose)] : [];
  const ownBlocks = wikilinks.filter(({ path, part }) => !path && part.startsWith("#^"));
  const pluginBlocks = nodesOf(tree, "code")
    .filter(({ lang }) => inVault && PLUGIN_LANGUAGES.test(lang ?? ""))
    .map(spanOf)
    .filter(({ start }) => !isWithin(comments, start));
  return [
    ...lost("embed", embedded),
    ...lost("block", [...toBlocks, ...ownBlocks]),
    ...lost("plugin", [...pluginBlocks, ...found(COLUMN_LIST)]),
    ...lost("task", found(CUSTOM_TASK)),
  ];
}

/** Reports the losses of a whole run. Each warning points to the first place of its kind. */
export function reportLosses(losses: (Loss & { place: Place })[], report: Reporter): void {
  const byPath = (a: Place, b: Place): number => Number(a.path > b.path) - Number(a.path < b.path);
  const sorted = losses.toSorted((a, b) => byPath(a.place, b.place) || a.at - b.at);
  for (const [kind, [noun, fate]] of Object.entries(KINDS)) {
    const places = sorted.filter((loss) => loss.kind === kind);
    if (!places[0]) continue;
    const notes = counted(new Set(places.map(({ place }) => place.path)).size, "note");
    const message = `${counted(places.length, noun)} in ${notes}, like this one: ${fate}`;
    report.problem({ ...places[0].place, severity: "warning", rule: "not-carried", message });
  }
}
