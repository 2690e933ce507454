import { statSync } from "node:fs";
import { parse } from "node:path";
import { decodeLegacy, Refusal, warning, type Finding } from "@dotpair/core";
import { findLinks } from "@dotpair/core/markdown";
import {
  lineEnd,
  lineStart,
  lineStarts,
  offsetBefore,
  pointAt,
  type Decoded,
} from "@dotpair/core/text";
import type { Root } from "mdast";
import type { Source } from "../../copy/sources.ts";
import type { FileIndexes } from "../../notes/file-index.ts";
import { noteOf, portsOf } from "../../notes/pair.ts";
import { parser } from "../../parser/parser.ts";
import type { Report } from "../../report/report.ts";
import { titleOf } from "../ids.ts";
import type { NoteName, PreparedNote } from "../publication.ts";
import { embedsOf, pairForJoplin, sizesOf, type PairedText } from "./diagrams.ts";
import { readFrontMatter } from "./front-matter.ts";
import { linkRewrites, type ResolvedLink } from "./links.ts";
import { obsidianRewrites } from "./obsidian.ts";
import type { PictureCache } from "./pictures.ts";
import { applyRewrites } from "./rewrite.ts";
import type { LinkTargets } from "./targets.ts";

export interface PrepareJob {
  report: Report;
  pictures: PictureCache;
  targets: LinkTargets;
  files: FileIndexes;
}

/** Converts a note for Joplin. Returns undefined if Ctrl-C has cancelled the drawing. */
export async function prepareNote(
  source: Source,
  name: NoteName,
  run: PrepareJob,
): Promise<PreparedNote | undefined> {
  const original = unicodeOf(source.read());
  const note = noteOf(source);
  const store = run.pictures.over(run.files.storeFor(source.root));
  const paired = await pairForJoplin(original, note, portsOf(source, store));
  const { text, results, problems } = paired;
  run.report.pairing(source.root.folder, { results, problems: problems.map(source.place) });
  if (results.some(({ status }) => status === "cancelled")) return undefined;

  const tree = await parser.parse("tree", text, note);
  const { properties, end, findings } = readFrontMatter(text);
  const links = resolveLinks(source, paired, tree, run, findings);
  const body = applyRewrites(text, [
    { start: 0, end, parts: [] },
    ...obsidianRewrites(text, tree, note),
    ...linkRewrites({ text, tree, links, inVault: note.settings.vault !== undefined }),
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
    lacksPicture: results.some(({ fence, status }) => status === "failed" && !fence.embed),
  };
}

/** Joplin stores Unicode, so other bytes cannot be passed through as they are in a file copy. */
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
  paired: PairedText,
  tree: Root,
  { targets }: PrepareJob,
  findings: Finding[],
): ResolvedLink[] {
  // ":/id" is a link into Joplin already.
  const links = findLinks(tree, paired.text, noteOf(source)).filter(
    ({ path }) => !path.startsWith(":/"),
  );
  const embeds = embedsOf(paired, links);
  return links.map((link) => {
    const { picture, options = {} } = embeds.get(link) ?? {};
    if (picture) {
      const resource = targets.resource(picture.diagram.name, () => picture.bytes);
      return { ...link, leadsTo: { resource }, sizes: sizesOf(options, picture) };
    }
    const found = targets.find(link, source);
    if (!("fault" in found)) return { ...link, leadsTo: found };
    const message = `"${link.path}" ${found.fault}, so this link will not work in Joplin`;
    findings.push(warning("link", message, link.start));
    return { ...link, leadsTo: undefined };
  });
}
