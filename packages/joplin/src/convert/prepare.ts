// The flow that the three writers share:
// SOURCE -> notes -> paired in memory -> front matter read, links resolved -> publication

import { existsSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { Refusal, warning } from "@dotpair/core";
import { findLinks, isWithin } from "@dotpair/core/markdown";
import { findUp, isInside, pathFrom, realPath } from "@dotpair/core/node";
import {
  applyEdits,
  blanked,
  lineStarts,
  offsetBefore,
  placeAt,
  unicodeOf,
  type Decoded,
} from "@dotpair/core/text";
import type { Job, Selection, Source } from "../host.ts";
import { fileTitle, sourceDigest, type NotebookScope } from "../ids.ts";
import type { NoteName, PreparedNote } from "../publication.ts";
import { MARKER_FILE } from "../export/folder.ts";
import { boxEdits, calloutRewrites } from "./callouts.ts";
import { embedsOf, foldRewrites, pairForJoplin } from "./diagrams.ts";
import { readFrontMatter } from "./front-matter.ts";
import { customIdRewrites, headingsOf } from "./headings.ts";
import { linkRewrites, type ResolvedLink } from "./links.ts";
import { lossesIn, reportLosses, type Loss } from "./losses.ts";
import { formulaRewrites } from "./math.ts";
import { applyRewrites, parseForJoplin, type ParsedNote, type Rewrite } from "./parsed.ts";
import { LinkTargets } from "./targets.ts";

interface PrepareRequest extends Job {
  scope: NotebookScope;
  /** The notes' paths start here. It is SOURCE's folder, or a published folder above it. */
  base: string;
  /** The ids of that folder's notes in Joplin by their paths, and all ids that are taken there. */
  known?: { ids: Map<string, string>; taken: ReadonlyMap<string, unknown> };
}

interface Publication {
  notes: PreparedNote[];
  /** SOURCE is a folder, and all of it could be listed. */
  isComplete: boolean;
}

/** Prepares the notes of SOURCE and writes nothing. Returns undefined after Ctrl-C. */
export async function prepare(request: PrepareRequest): Promise<Publication | undefined> {
  const { selection, base, known, scope, host, report } = request;
  const found = host.sourcesOf(selection, false);
  // A folder that could not be read may hold notes that would seem to be gone.
  const isComplete = selection.isFolder && report.isEmpty;
  for (const { file } of found.filter((source) => leadsOut(source, selection)))
    report.warning(file, "link", "this is a link to a file outside the root, so it is left out");
  const sources = found.filter((source) => isPublished(source, selection));

  const nameOf = (file: string): NoteName => {
    const path = pathFrom(base, file);
    const id = known?.ids.get(path.normalize()) ?? scope.noteId(path, known?.taken);
    return { id, path, notebook: scope.notebookOf(path) };
  };
  const published = Array.from(known?.ids.keys() ?? [], (path) => join(base, path));
  const files = [...published, ...sources.map(({ file }) => file)];
  const names = new Map(files.map((file) => [realPath(file), nameOf(file)]));
  const run = { ...request, losses: [], targets: new LinkTargets(scope, names, host) };

  const prepared = new Map<Source, PreparedNote | undefined>();
  const owners = new Map(sources.map((source) => [nameOf(source.file).id, source]));
  await host.each(sources, async (source) => {
    const name = nameOf(source.file);
    if (owners.get(name.id) !== source)
      throw new Refusal("name", "another note has this name, with its accents encoded otherwise");
    prepared.set(source, await prepareNote(source, name, run));
  });
  if ([...prepared.values()].includes(undefined)) return undefined;
  reportLosses(run.losses, report);
  return { notes: sources.flatMap((source) => prepared.get(source) ?? []), isComplete };
}

function leadsOut({ file, real, outer }: Source, selection: Selection): boolean {
  return file !== selection.file && real !== file && !isInside(realPath(outer.folder), real);
}

export function isPublished(source: Source, selection: Selection): boolean {
  // The import folder of an earlier run may lie among the notes.
  const isTop = (folder: string): boolean =>
    folder === selection.base || existsSync(join(folder, MARKER_FILE));
  return !leadsOut(source, selection) && findUp(dirname(source.file), isTop) === selection.base;
}

/** Converts a note for Joplin. Returns undefined if Ctrl-C has cancelled the drawing. */
async function prepareNote(
  source: Source,
  name: NoteName,
  run: PrepareRequest & { targets: LinkTargets; losses: Loss[] },
): Promise<PreparedNote | undefined> {
  const { host, report, targets } = run;
  const original = storableText(source.read());
  const paired = await pairForJoplin(original, source, host.portsOf(source));
  const { results, problems } = paired;
  report.pairing(source.root.folder, { results, problems: problems.map(source.place) });
  if (results.some(({ status }) => status === "cancelled")) return undefined;

  const text = applyEdits(original, paired.edits);
  const first = parseForJoplin(text, source);
  const boxes = boxEdits(first);
  const parsed = boxes.length > 0 ? parseForJoplin(applyEdits(text, boxes), source) : first;
  const { properties, end, findings, unusedKeys } = readFrontMatter(text);
  // ":/id" is a link into Joplin already.
  const all = findLinks(parsed.tree, parsed.text, source);
  const written = all.filter(({ path }) => !path.startsWith(":/"));
  const embeds = embedsOf(paired, boxes, written);
  const links = written.map((link): ResolvedLink => {
    const embedOf = embeds.get(link);
    if (embedOf?.picture)
      return { ...link, embedOf, leadsTo: { resource: targets.picture(embedOf.picture) } };
    const found = targets.find(link, source);
    if ("fault" in found) {
      const message = `"${link.path}" ${found.fault}, so this link will not work in Joplin`;
      // Brackets in a formula, as in `R[[x]]`, only look like a link.
      if (!isWithin(parsed.formulas, link.start))
        findings.push(warning("link", message, link.start));
      return link;
    }
    const hasAnchor = "note" in found && parsed.text.slice(link.target.end, link.end).includes("#");
    const headings = hasAnchor ? targets.headingsAt(found.file, source) : undefined;
    return { ...link, leadsTo: found, headings };
  });
  const body = applyRewrites(parsed.text, [
    { start: 0, end, parts: [] },
    ...hiddenRewrites(parsed),
    ...customIdRewrites(parsed),
    ...linkRewrites({ ...parsed, links, headings: headingsOf(parsed) }),
    // These come after the links, so that a reference gets its destination before any other mark.
    ...parsed.formulas.flatMap((formula) => formulaRewrites(parsed.text, formula)),
    ...calloutRewrites(parsed),
    ...(run.flags.foldSource ? foldRewrites(paired, boxes, parsed) : []),
  ]);

  const starts = lineStarts(original);
  const placeOf = (at: number): Loss["place"] => {
    const offset = offsetBefore(paired.edits, offsetBefore(boxes, at) ?? 0) ?? 0;
    return { path: source.file, ...placeAt(original, starts, offset) };
  };
  for (const { at = 0, ...finding } of findings)
    report.problem(source.place({ ...finding, ...placeOf(at) }));
  for (const [kind, offsets] of Object.entries(lossesIn(parsed, links, unusedKeys)))
    for (const at of offsets) run.losses.push({ kind, at, place: placeOf(at) });
  const saved = Math.max(1, Math.floor(statSync(source.file).mtimeMs / 1000)) * 1000;
  const updated = properties.updated ?? Math.max(saved, properties.created ?? 0);
  return {
    ...name,
    ...properties,
    file: source.file,
    title: properties.title ?? fileTitle(source.file),
    dates: { created: properties.created ?? Math.min(saved, updated), updated },
    digest: sourceDigest(original),
    body,
    addedPictures: results.flatMap(({ picture, fence }) =>
      picture && !fence.embed ? targets.picture(picture).id : [],
    ),
    lacksPicture: results.some(({ fence, status }) => status === "failed" && !fence.embed),
  };
}

/** Joplin stores Unicode, so other bytes cannot be passed through as they are in a file copy. */
export function storableText(note: Decoded): string {
  try {
    return unicodeOf(note).replace(/[\0\p{Cs}]/gu, "\ufffd");
  } catch {
    const harm = "(Windows-1252, GBK or the like), so its letters would be garbled in Joplin";
    throw new Refusal("encoding", `the note is not UTF-8 ${harm}; save it as UTF-8`);
  }
}

/** Removes the comments and block ids that Obsidian hides, and Joplin would show. */
function hiddenRewrites(note: ParsedNote): Rewrite[] {
  const { text, prose, comments, formulas, inVault } = note;
  if (!inVault) return [];
  const found = blanked(prose, formulas).matchAll(/(?:^| )\^[a-z\d-]+(?=[ \t]*$)/gim);
  const ids = Array.from(found, ({ 0: id, index }) => ({ start: index, end: index + id.length }));
  // In `prose`, a code span or an escape next to an id looks like a space.
  const real = ids.filter(
    ({ start, end }) =>
      /[ ^]/.test(text.charAt(start)) && /^[ \t]*(?![^\r\n])/.test(text.slice(end, end + 80)),
  );
  return [...comments, ...real].map((span) => ({ ...span, parts: [] }));
}
