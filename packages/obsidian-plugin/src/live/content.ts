import {
  ensurePictures,
  isDiagramLanguage,
  type Embed,
  type FenceOptions,
  type FenceText,
  type Ports,
  type Problem,
} from "@dotpair/core";
import type { VaultNote } from "../vault/roots.ts";
import { LastGood, type CodeBlock, type Drawn } from "./last-good.ts";

/** A fence on screen, as it stands in its note. */
export interface FenceInNote {
  fence: FenceText & { embed?: Embed | undefined };
  /** All the fences of the note, and its text. */
  fences: CodeBlock[];
  text: string;
}

/** What stands in a fence's place. */
export interface Content extends Pick<FenceOptions, "caption" | "class" | "width" | "height"> {
  drawn?: Drawn | undefined;
  /** The picture is of an earlier text. */
  stale?: boolean;
  /** The fence's embed, in Markdown. It is hidden where it stands, and shown for want of a picture. */
  saved?: string | undefined;
  /** The fence's text, when it is no diagram. */
  code?: string | undefined;
  /** The path is empty for those in the note itself, and from the top of the vault for others. */
  problems: Problem[];
}

/** Runs the shared flow on a fence that is on screen, and says what to show for it. */
export async function contentOf(
  { fence, fences, text }: FenceInNote,
  note: VaultNote,
  ports: Ports,
  lastGood: LastGood,
): Promise<Content | undefined> {
  const { embed } = fence;
  const plain = { code: fence.body, saved: embed?.text, problems: [] };
  // Obsidian shows an unclosed fence as far as it goes, and so do we.
  const shown = isDiagramLanguage(fence.info, note.settings) ? [{ ...fence, closed: true }] : [];
  // On screen every format is SVG, so that it can follow the theme.
  const [result] = await ensurePictures(shown, text, note, ports, { formats: ["svg"] });
  if (!result) return plain;

  const { status, picture, options, alt } = result;
  const problems = result.problems.map((problem) => ({
    ...problem,
    path: problem.path === note.path ? "" : note.store.locate(problem.path),
  }));
  if (status === "cancelled") return undefined;
  if (status === "skipped") return { ...plain, problems };

  const fresh = picture && { diagram: picture.diagram, svg: picture.bytes, alt };
  const drawn = lastGood.update({ path: note.store.locate(note.path), fence, fences }, fresh);
  const [width, height] = embed?.size.text.match(/\d+/g) ?? [];
  const sized = options.width ?? options.height;
  return {
    drawn,
    stale: !fresh,
    saved: drawn ? undefined : embed?.text,
    code: (drawn ?? embed) ? undefined : fence.body,
    caption: options.caption,
    class: options.class,
    ...(sized ? { width: options.width, height: options.height } : { width, height }),
    problems,
  };
}
