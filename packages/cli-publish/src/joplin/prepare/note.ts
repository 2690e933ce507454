import { statSync } from "node:fs";
import { parse } from "node:path";
import { decodeLegacy } from "@core/diagram/charset.ts";
import { findLinks } from "@core/note/links.ts";
import { isError, Refusal, warning, type Finding } from "@core/problem.ts";
import { offsetBefore } from "@core/text/edit.ts";
import type { Decoded } from "@core/text/encoding.ts";
import { lineEnd, lineStart, lineStarts, pointAt } from "@core/text/lines.ts";
import { basename } from "@core/text/path.ts";
import type { Source } from "../../copy/sources.ts";
import type { Flags } from "../../flags.ts";
import { contextOf } from "../../notes/pair.ts";
import type { Report } from "../../report/report.ts";
import type { Crew } from "../../threads/crew.ts";
import type { NoteName, PreparedNote } from "../publication.ts";
import { titleOf } from "../title.ts";
import { embedsOf, pairForJoplin, sizesOf, type Paired, type Pictures } from "./diagrams.ts";
import { readFrontMatter } from "./front-matter.ts";
import { linkRewrites, type ResolvedLink } from "./links.ts";
import type { Tree } from "./nodes.ts";
import { obsidianRewrites } from "./obsidian.ts";
import { applyRewrites } from "./rewrite.ts";
import type { LinkTargets } from "./targets.ts";

export interface PrepareJob {
  flags: Flags;
  report: Report;
  pictures: Pictures;
  targets: LinkTargets;
}

/** A note as Joplin needs it. Nothing, if Ctrl-C has ended the drawing. */
export async function prepareNote(
  source: Source,
  name: NoteName,
  run: PrepareJob,
  crew: Crew,
): Promise<PreparedNote | undefined> {
  const original = unicodeOf(source.read());
  const context = {
    ...contextOf(source, { text: original, encoding: "utf-8", mark: false }, run.flags),
    force: false,
  };
  const paired = await pairForJoplin(original, context, run.pictures, crew);
  const { text, outcomes, problems } = paired;
  run.report.pairing(source.root.folder, { outcomes, problems: problems.map(source.place) });
  const undrawn = outcomes.filter(({ picture }) => picture === undefined);
  if (undrawn.some(({ diagram, problems }) => diagram && !problems.some(isError))) return undefined;

  const tree = await crew.run("parseWithLinks", text, context);
  const { properties, end, findings } = readFrontMatter(text);
  const links = resolveLinks(source, paired, tree, run, findings);
  const body = applyRewrites(text, [
    { start: 0, end, parts: [] },
    ...obsidianRewrites(text, tree, context),
    ...linkRewrites({ text, tree, links, inVault: context.settings.vault !== undefined }),
  ]);

  const starts = findings.length > 0 ? lineStarts(original) : [];
  for (const { at = 0, ...finding } of findings) {
    const offset = offsetBefore(paired.edits, at) ?? 0;
    const excerpt = original.slice(lineStart(original, offset), lineEnd(original, offset));
    const problem = { ...finding, path: source.file, ...pointAt(starts, offset), excerpt };
    run.report.problem(source.place(problem));
  }
  return {
    ...name,
    ...properties,
    file: source.file,
    title: properties.title ?? titleOf(parse(source.file).name),
    saved: Math.max(1, Math.floor(statSync(source.file).mtimeMs / 1000)) * 1000,
    body,
    lacksPicture: undrawn.some(({ fence, problems }) => !fence.embed && problems.some(isError)),
  };
}

/** Joplin holds Unicode, so bytes that are not cannot be passed through as they are in a copy. */
function unicodeOf({ text, encoding }: Decoded): string {
  try {
    const decoded = encoding === "legacy" ? decodeLegacy(text, text) : text;
    return decoded.replace(/[\0\p{Cs}]/gu, "\ufffd");
  } catch {
    const message =
      "the note is not UTF-8 (Windows-1252, GBK or the like), so its letters would be garbled " +
      "in Joplin; save it as UTF-8";
    throw new Refusal("encoding", message);
  }
}

function resolveLinks(
  source: Source,
  paired: Paired,
  tree: Tree,
  { pictures, targets }: PrepareJob,
  findings: Finding[],
): ResolvedLink[] {
  const dialect = { path: source.path, settings: source.root.settings };
  // ":/id" is a link into Joplin already.
  const links = findLinks(paired.text, dialect, tree).filter(({ path }) => !path.startsWith(":/"));
  const embeds = embedsOf(paired, links);
  return links.map((link) => {
    const outcome = embeds.get(link);
    const bytes = outcome && pictures.get(link.path);
    if (bytes) {
      const resource = targets.resource(basename(link.path), () => bytes);
      return { ...link, leadsTo: { resource }, sizes: sizesOf(outcome, bytes) };
    }
    const found = targets.find(link, source);
    if (!("fault" in found)) return { ...link, leadsTo: found };
    const message = `"${link.path}" ${found.fault}, so this link will not work in Joplin`;
    findings.push(warning("link", message, link.start));
    return { ...link, leadsTo: undefined };
  });
}
