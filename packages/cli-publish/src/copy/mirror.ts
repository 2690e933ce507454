import { join as joinFile, parse } from "node:path";
import type { Note, Pairing } from "@dotpair/core";
import type { Link } from "@dotpair/core/markdown";
import { findUp, isInside, pathFrom, realPath, shownPath } from "@dotpair/core/node";
import type { NotesRoot } from "@dotpair/core/options";
import { isNotePath } from "@dotpair/core/paths";
import { dirname, encodePath, join, leavesRoot, relative, type Edit } from "@dotpair/core/text";
import { UsageError } from "../flags.ts";
import type { LinkedFiles } from "../select/linked-files.ts";
import type { Selection } from "../select/selection.ts";
import type { Source } from "./sources.ts";

/** Linked files from outside the mirrored folder are copied into this folder. */
const OUTSIDE_FOLDER = "_linked";

interface Dependencies {
  /** Maps the path of each file in the target to the file to copy there. */
  files: Map<string, string>;
  edits: Edit[];
  unresolved: Link[];
  /** The files that fences name, and that would have to lie outside the target. */
  unplaced: { name: string; line: number }[];
}

/** Decides where each file's copy goes, and how a copied note links to it. */
export class Mirror {
  private readonly notes: Set<string>;
  /** The folder that holds all that is selected. It is mirrored into the target's `folder`. */
  private readonly base: string;

  constructor(
    sources: Source[],
    selections: Selection[],
    private readonly target: { root: string; folder: string },
    private readonly files: LinkedFiles,
  ) {
    this.notes = new Set(sources.map(({ real }) => real));
    this.base = selections.map(({ base }) => base).reduce(commonFolder);
    for (const { root, asNote } of sources) {
      const copy = joinFile(target.root, this.copyOf(asNote, root));
      if (!this.notes.has(realPath(copy))) continue;
      const shown = shownPath(copy);
      throw new UsageError(`a copy would replace the source ${shown}; choose another folder`);
    }
  }

  /** Returns the path of a file's copy, relative to the target's root. */
  copyOf(file: string, root: NotesRoot): string {
    const mirrored = isInside(this.base, file)
      ? pathFrom(this.base, file)
      : join(OUTSIDE_FOLDER, pathFrom(root.folder, file));
    return join(this.target.folder, mirrored);
  }

  dependenciesOf(links: Link[], pairing: Pairing, source: Source, copy: Note): Dependencies {
    const { results, edits } = pairing;
    const needs: Dependencies = { files: new Map(), edits: [], unresolved: [], unplaced: [] };
    const fileAt = (path: string): string => joinFile(source.root.folder, path);

    // The files that fences pull in go where the copied fence will look for them first.
    for (const { inputs, fence } of results) {
      for (const [name, path] of inputs.found) {
        const place = join(name.startsWith("/") ? "" : dirname(copy.path), name);
        if (leavesRoot(place)) needs.unplaced.push({ name, line: fence.line });
        else needs.files.set(place, fileAt(path));
      }
    }

    // Pairing has dealt with the embeds, and with the links in any text that it removes.
    const embeds = results.flatMap(({ picture, fence: { embed } }) =>
      picture && embed ? (embed.link?.target ? embed.link : embed) : [],
    );
    const done = [...embeds, ...edits];
    for (const link of links) {
      if (done.some(({ start, end }) => start <= link.start && link.start < end)) continue;
      const path = this.files.resolve(link, source);
      if (path === undefined) needs.unresolved.push(link);
      else if (!isNotePath(path) || this.notes.has(realPath(fileAt(path)))) {
        const place = this.copyOf(fileAt(path), source.root);
        if (!isNotePath(path)) needs.files.set(place, fileAt(path));
        needs.edits.push(...relink(link, copy.path, place, copy.encoding === "legacy"));
      }
    }
    return needs;
  }
}

/** Returns the edit that points a link at the file's copy, or no edit if the link is right. */
function relink(link: Link, notePath: string, filePath: string, asciiOnly: boolean): Edit[] {
  const short = isNotePath(link.path) ? filePath : filePath.replace(/\.md$/i, "");
  if (!link.path.startsWith("/") && join(dirname(notePath), link.path) === short) return [];
  const path = relative(dirname(notePath), filePath);
  if (link.syntax !== "wiki") return [{ ...link.target, text: encodePath(path, asciiOnly) }];
  // Obsidian finds a file by the end of its path.
  const found = `/${short}`.toLowerCase().endsWith(`/${link.path}`.toLowerCase());
  return found ? [] : [{ ...link.target, text: short }];
}

function commonFolder(a: string, b: string): string {
  return findUp(a, (folder) => isInside(folder, b)) ?? parse(a).root;
}
