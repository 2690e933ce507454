import { isDiagramLanguage, readFence, type FenceText } from "@core/diagram/read.ts";
import type { Embed } from "@core/note/embed.ts";
import type { FenceOptions } from "@core/options/options.ts";
import { isError, type Problem } from "@core/problem.ts";
import { variant } from "../engine/renderer.ts";
import type { VaultNote } from "../vault/roots.ts";
import type { Drawn, CodeBlock } from "./last-good.ts";
import type { Live } from "./live.ts";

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

/** One look at a fence: the files that it names, and a way to draw it. */
export interface Look {
  inputs: string[];
  draw(signal: AbortSignal): Promise<Content>;
}

export async function lookAt(live: Live, note: VaultNote, located: FenceInNote): Promise<Look> {
  const { fence, fences, text } = located;
  const { embed } = fence;
  const saved = embed && text.slice(embed.start, embed.end);
  if (!isDiagramLanguage(fence.info, note.settings)) {
    return { inputs: [], draw: () => Promise.resolve({ code: fence.body, saved, problems: [] }) };
  }
  // Obsidian shows an open fence as far as it goes, and so do we.
  const { diagram, options, alt, problems, place, inputs } = await readFence(
    { ...fence, closed: true },
    note,
  );
  const inVault = (problem: Problem): Problem => ({
    ...problem,
    path: problem.path === note.path ? "" : note.store.locate(problem.path),
  });

  const draw = async (signal: AbortSignal): Promise<Content> => {
    if (!diagram && !problems.some(isError)) {
      return { code: fence.body, saved, problems: problems.map(inVault) };
    }
    let fresh: Drawn | undefined;
    if (diagram) {
      // On screen every format is SVG, and so can follow the theme.
      const asSvg = variant(diagram, "svg", options.colorScheme ?? note.settings.colorScheme);
      const { bytes, findings } = await live.host.renderer.render(
        asSvg,
        note.settings.timeout,
        signal,
      );
      signal.throwIfAborted();
      problems.push(...findings.map(place));
      fresh = bytes && { diagram: asSvg, svg: bytes, alt };
    }
    const drawn = live.lastGood.update(
      { path: note.store.locate(note.path), fence, fences },
      fresh,
    );
    const size = embed && text.slice(embed.size.start, embed.size.end);
    const [width, height] = size?.match(/\d+/g) ?? [];
    const sized = options.width ?? options.height;
    return {
      drawn,
      stale: !fresh,
      saved: drawn ? undefined : saved,
      code: (drawn ?? saved) ? undefined : fence.body,
      caption: options.caption,
      class: options.class,
      ...(sized ? { width: options.width, height: options.height } : { width, height }),
      problems: problems.map(inVault),
    };
  };
  return { inputs: Array.from(inputs.paths, (path) => note.store.locate(path)), draw };
}
