// The flow that every host shares:
// fence -> diagram -> whole in the store? -> else render and store -> result

import { charsetOf } from "../diagram/charset.ts";
import { readDiagram, type FenceText, type Reading, type ReadOptions } from "../diagram/read.ts";
import type { Diagram } from "../model/diagram.ts";
import type { Ports, Store } from "../model/ports.ts";
import { failure, isError, messageOf, type Finding, type Problem } from "../model/problem.ts";
import { pathBackToNote, picturePath, type Note } from "../note/note.ts";
import { damageOf } from "../picture/damage.ts";
import { FENCE_MARK } from "../text/fence-line.ts";
import { LINE_END } from "../text/lines.ts";

export interface Picture {
  /** Its path in the store. */
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly diagram: Diagram;
}

/**
 * - `skipped`: it is to stay plain code.
 * - `failed`: one of its problems is an error.
 * - `cancelled`: the host stopped the renderer first.
 * - `cached`: its picture was in the store.
 * - `drawn`: its picture was drawn just now. `damage` says what was wrong with the stored one.
 */
type Status =
  | { readonly status: "skipped" | "failed" | "cancelled"; readonly picture?: undefined }
  | {
      readonly status: "cached" | "drawn";
      readonly picture: Picture;
      readonly damage?: string | undefined;
    };

/** What became of one fence. */
export type FenceResult<Subject extends FenceText = FenceText> = Reading &
  Status & { readonly fence: Subject };

export interface PictureOptions extends Pick<ReadOptions, "formats" | "listsLabels"> {
  /** Draw a picture even if the store has it. */
  force?: boolean | undefined;
  /** The path of a copy of the note. Pictures and embeds are then made for that place. */
  copyPath?: string | undefined;
}

/** Makes sure that the store has a picture for each of a note's fences. Never rejects. */
export async function ensurePictures<Subject extends FenceText>(
  fences: readonly Subject[],
  text: string,
  note: Note,
  ports: Ports,
  { formats, listsLabels, force = false, copyPath = note.path }: PictureOptions = {},
): Promise<FenceResult<Subject>[]> {
  const charset = charsetOf(text, note);
  const placeInNote = problemPlacer(text, note.path);
  const output = { ...note, path: copyPath };
  const results: Promise<FenceResult<Subject>>[] = [];

  // Fences are read in turn, so that only one parsed graph is in memory. They are drawn at once.
  for (const fence of fences) {
    const read = await readDiagram(fence, note, ports.store, { formats, listsLabels, charset });
    const { reading } = read;
    const finish = (status: Status, more: Problem[] = []): FenceResult<Subject> => {
      const problems = [...reading.problems, ...more].map((problem) => placeInNote(problem, fence));
      return { ...reading, ...status, fence, problems };
    };
    if (read.status !== "ready") {
      results.push(Promise.resolve(finish({ status: read.status })));
      continue;
    }
    const { diagram, place } = read;
    const path = picturePath(diagram.name, output);
    const bytes = force ? undefined : await ports.store.get(path).catch(() => undefined);
    const damage = bytes && damageOf(bytes, diagram.name);
    if (bytes && !damage) {
      const picture = { path, bytes, diagram };
      results.push(Promise.resolve(finish({ status: "cached", picture })));
      continue;
    }
    const linked = { ...diagram, linkBase: pathBackToNote(output) };
    const drawing = drawAndStore(linked, path, note.settings.timeout, ports);
    results.push(
      drawing.then(([status, findings]) =>
        finish(status.picture ? { ...status, damage } : status, findings.map(place)),
      ),
    );
  }
  return Promise.all(results);
}

async function drawAndStore(
  diagram: Diagram,
  path: string,
  timeout: number,
  { store, renderer }: Ports,
): Promise<[Status, Finding[]]> {
  const { bytes, findings } = await renderer.render(diagram, timeout);
  if (!bytes) return [{ status: findings.some(isError) ? "failed" : "cancelled" }, findings];
  try {
    await store.put(path, bytes);
    return [{ status: "drawn", picture: { path, bytes, diagram } }, findings];
  } catch (error) {
    const unwritten = failure("write", `cannot write ${path}: ${messageOf(error)}`);
    return [{ status: "failed" }, [...findings, unwritten]];
  }
}

/** Gives a function that moves a problem from its column in a fence to its column in the note. */
function problemPlacer(
  text: string,
  path: string,
): (problem: Problem, fence: FenceText) => Problem {
  let lines: string[] | undefined;
  return (problem, fence) => {
    if (problem.path !== path) return problem;
    lines ??= text.split(LINE_END);
    if (fence.column !== undefined) {
      return { ...problem, line: fence.line, column: fence.column, excerpt: lines[fence.line - 1] };
    }
    const { excerpt = "", column } = problem;
    const line = lines[problem.line - 1];
    if (!line) return problem;
    // In a list or a quote the line has a prefix. A tab in it may have become spaces in the fence.
    const inFence =
      line.endsWith(excerpt.trimStart()) &&
      !FENCE_MARK.test(line.slice(0, line.search(/[`~]|$/) + 3));
    const moved = inFence ? column + line.length - excerpt.length : line.search(FENCE_MARK) + 1;
    return { ...problem, excerpt: line, column: moved > line.length + 1 || moved < 1 ? 1 : moved };
  };
}

/** A store that keeps no picture. With no `get`, each picture is drawn anew. */
export function readOnly(store: Pick<Store, "read"> & Partial<Store>): Store {
  return {
    get: async (path) => store.get?.(path),
    put: () => Promise.resolve(),
    read: (path) => store.read(path),
    otherPaths: store.otherPaths,
  };
}
