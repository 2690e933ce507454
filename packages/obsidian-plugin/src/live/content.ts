import {
  ensurePictures,
  isDiagramLanguage,
  thrownProblem,
  type Embed,
  type FenceOptions,
  type FenceText,
  type Ports,
  type Problem,
} from "@dotpair/core";
import type { VaultNote } from "../vault/roots.ts";
import { LastGood, type CodeBlock, type Drawn } from "./last-good.ts";

/** A fence on screen, together with the note that contains it. */
export interface FenceInNote {
  fence: FenceText & { embed?: Embed | undefined };
  /** All the fences of the note, and its text. */
  fences: CodeBlock[];
  text: string;
  /** The DOT is not in a fence, so it is a diagram whatever the option `languages` says. */
  alone?: boolean;
}

/** What is shown in place of a fence. */
export interface Content extends Pick<FenceOptions, "caption" | "class" | "width" | "height"> {
  drawn?: Drawn | undefined;
  /** Whether the picture was drawn from an earlier version of the fence. */
  stale?: boolean;
  /** The Markdown of the fence's embed, which is shown here when there is no live picture. */
  saved?: string | undefined;
  /** The fence's text, to show if the fence is skipped or has neither picture nor embed. */
  code?: string | undefined;
  /** A problem's path is empty for the note itself, and relative to the vault for other files. */
  problems: Problem[];
}

/** Draws a fence and returns what to show for it, or `undefined` if the drawing was cancelled. */
export async function contentOf(
  { fence, fences, text, alone }: FenceInNote,
  note: VaultNote,
  ports: Ports,
  lastGood: LastGood,
): Promise<Content | undefined> {
  const { embed } = fence;
  const plain = { code: fence.body, saved: embed?.text, problems: [] };
  // Obsidian renders an unclosed fence too, so treat every fence as closed.
  const shown =
    (alone ?? isDiagramLanguage(fence.info, note.settings)) ? [{ ...fence, closed: true }] : [];
  // On screen every format is SVG, so that it can follow the theme.
  const [result] = await ensurePictures(shown, text, note, ports, { formats: ["svg"] });
  if (!result) return plain;

  const { status, picture, options, alt } = result;
  const problems = result.problems.map((problem) => ({
    ...problem,
    path: problem.path === note.path ? "" : note.store.locate(problem.path),
  }));
  if (note.fault) {
    const fault = thrownProblem(note.fault, "", "config");
    const message = `${fault.message}. Until this is mended, it is left out and nothing is paired`;
    problems.push({ ...fault, severity: "warning", message });
  }
  if (status === "cancelled") return undefined;
  if (status === "skipped") return { ...plain, problems };

  const fresh = picture && { diagram: picture.diagram, svg: picture.bytes, alt };
  const drawn = lastGood.update(note.store.locate(note.path), fence, fences, fresh);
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
