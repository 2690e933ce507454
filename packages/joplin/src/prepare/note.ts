import { statSync } from "node:fs";
import { parse } from "node:path";
import { Refusal, unicodeOf, warning, type Finding, type PairedFence } from "@dotpair/core";
import { findLinks, isWithin, type Link } from "@dotpair/core/markdown";
import { applyEdits, lineStarts, offsetBefore, placeAt, type Decoded } from "@dotpair/core/text";
import type { Host, JoplinFlags, Reporter, Source } from "../host.ts";
import { sourceDigest, titleOf } from "../ids.ts";
import type { NoteName, PreparedNote } from "../publication.ts";
import { boxEdits } from "./boxes.ts";
import { calloutRewrites } from "./callouts.ts";
import { embedsOf, foldRewrites, pairForJoplin, sizesOf, type PictureCache } from "./diagrams.ts";
import { readFrontMatter } from "./front-matter.ts";
import { customIdRewrites, headingsOf } from "./headings.ts";
import { linkRewrites, type ResolvedLink } from "./links.ts";
import { lossesIn, type Loss, type Place } from "./losses.ts";
import { mathRewrites } from "./math.ts";
import { obsidianRewrites } from "./obsidian.ts";
import { applyRewrites, type ParsedNote } from "./parsed.ts";
import { parseForJoplin, type LinkTargets } from "./targets.ts";

export interface PrepareJob {
  host: Host;
  flags: JoplinFlags;
  report: Reporter;
  pictures: PictureCache;
  targets: LinkTargets;
  losses: (Loss & Place)[];
}

/** Converts a note for Joplin. Returns undefined if Ctrl-C has cancelled the drawing. */
export async function prepareNote(
  source: Source,
  name: NoteName,
  run: PrepareJob,
): Promise<PreparedNote | undefined> {
  const original = storableText(source.read());
  const note = run.host.noteOf(source);
  const ports = run.host.portsOf(source);
  const store = run.pictures.over(ports.store);
  const paired = await pairForJoplin(original, note, { ...ports, store });
  const { text, results, problems } = paired;
  run.report.pairing(source.root.folder, { results, problems: problems.map(source.place) });
  if (results.some(({ status }) => status === "cancelled")) return undefined;

  const first = parseForJoplin(text, note);
  const boxes = boxEdits(first);
  const parsed = boxes.length > 0 ? parseForJoplin(applyEdits(text, boxes), note) : first;
  const { properties, end, findings, unusedKeys } = readFrontMatter(text);
  // ":/id" is a link into Joplin already.
  const written = findLinks(parsed.tree, parsed.text, note).filter(
    ({ path }) => !path.startsWith(":/"),
  );
  const embeds = embedsOf(paired, boxes, written);
  const links = resolveLinks(source, { ...parsed, links: written, embeds }, run, findings);
  const body = applyRewrites(parsed.text, [
    { start: 0, end, parts: [] },
    ...obsidianRewrites(parsed),
    ...customIdRewrites(parsed),
    ...linkRewrites({ ...parsed, links, headings: headingsOf(parsed) }),
    // These come after the links, so that a reference gets its destination before any other mark.
    ...mathRewrites(parsed.text, parsed.formulas),
    ...calloutRewrites(parsed),
    ...(run.flags.foldSource ? foldRewrites(paired, boxes, parsed) : []),
  ]);

  // A site's front matter holds its settings. A vault's holds properties that its readers see.
  const lostKeys = parsed.inVault
    ? unusedKeys.map((at) => ({ kind: "property" as const, at }))
    : [];
  const starts = lineStarts(original);
  const placeOf = (at: number): Place => {
    const offset = offsetBefore(paired.edits, offsetBefore(boxes, at) ?? 0) ?? 0;
    return { path: source.file, ...placeAt(original, starts, offset) };
  };
  for (const { at = 0, ...finding } of findings)
    run.report.problem(source.place({ ...finding, ...placeOf(at) }));
  for (const loss of [...lostKeys, ...lossesIn(parsed, links)])
    run.losses.push({ ...loss, ...placeOf(loss.at) });
  return {
    ...name,
    ...properties,
    file: source.file,
    title: properties.title ?? titleOf(parse(source.file).name),
    saved: Math.max(1, Math.floor(statSync(source.file).mtimeMs / 1000)) * 1000,
    digest: sourceDigest(original),
    body,
    addedPictures: results.flatMap(({ picture, fence }) =>
      picture && !fence.embed
        ? [run.targets.resource(picture.diagram.name, () => picture.bytes).id]
        : [],
    ),
    lacksPicture: results.some(({ fence, status }) => status === "failed" && !fence.embed),
  };
}

/** Joplin stores Unicode, so other bytes cannot be passed through as they are in a file copy. */
export function storableText(note: Decoded): string {
  try {
    return unicodeOf(note).replace(/[\0\p{Cs}]/gu, "\ufffd");
  } catch {
    const message =
      "the note is not UTF-8 (Windows-1252, GBK or the like), so its letters would be garbled " +
      "in Joplin; save it as UTF-8";
    throw new Refusal("encoding", message);
  }
}

function resolveLinks(
  source: Source,
  { text, formulas, links, embeds }: ParsedNote & { links: Link[]; embeds: Map<Link, PairedFence> },
  { targets }: PrepareJob,
  findings: Finding[],
): ResolvedLink[] {
  return links.map((link) => {
    const { picture, options = {} } = embeds.get(link) ?? {};
    if (picture) {
      const resource = targets.resource(picture.diagram.name, () => picture.bytes);
      return { ...link, leadsTo: { resource }, sizes: sizesOf(options, picture) };
    }
    const found = targets.find(link, source);
    if ("fault" in found) {
      const message = `"${link.path}" ${found.fault}, so this link will not work in Joplin`;
      // Brackets in a formula, as in `R[[x]]`, only look like a link.
      if (!isWithin(formulas, link.start)) findings.push(warning("link", message, link.start));
      return { ...link, leadsTo: undefined };
    }
    const hasAnchor = "note" in found && text.slice(link.target.end, link.end).includes("#");
    const headings = hasAnchor ? targets.headingsAt(found.file, source) : undefined;
    return { ...link, leadsTo: found, headings };
  });
}
