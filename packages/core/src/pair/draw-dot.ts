// The flow for DOT that stands in no note. The DOT is read as the content of one fence.

import type { FenceText } from "../diagram/read.ts";
import type { Format } from "../model/diagram.ts";
import type { Renderer, Store } from "../model/ports.ts";
import { failure, fileProblem, isError } from "../model/problem.ts";
import type { Note } from "../note/note.ts";
import { ensurePictures, readOnly, type FenceResult } from "./pictures.ts";

const NO_GRAPH = 'there is no graph here; write "digraph { … }"';

/** Its opening line is line 0, so that problems have the DOT's own lines. */
export function fenceOfDot(dot: string): FenceText {
  return { info: "dot", body: dot, line: 0, closed: true };
}

/**
 * Draws DOT and stores nothing. `path` is where the DOT is, for problems and for the files that it
 * names. If `format` is given, it wins over an option line in the DOT. Never rejects: the result
 * has a picture or an error, unless the renderer was stopped.
 */
export async function drawDot(
  dot: string,
  { path, settings }: Note,
  { read, renderer }: { read: Store["read"]; renderer: Renderer },
  format?: Format,
): Promise<FenceResult> {
  // With no folder for pictures, links stay as they are written.
  const note = { path, settings: { ...settings, attachments: "" } };
  const ports = { store: readOnly({ read }), renderer };
  const options = { formats: format && [format] };
  const results = await ensurePictures([fenceOfDot(dot)], "", note, ports, options);
  const [result] = results as [FenceResult];
  const problems = result.problems.map((one) => (one.line > 0 ? one : fileProblem(path, one)));
  if (result.status !== "skipped" || problems.some(isError)) return { ...result, problems };

  // A note would show this as code. Here the picture is all that was asked for.
  const snippet = problems.find(({ rule }) => rule === "no-graph");
  const error = snippet
    ? { ...snippet, severity: "error" as const, message: NO_GRAPH }
    : fileProblem(path, failure("option", "render=false leaves nothing to draw"));
  return { ...result, problems: [...problems.filter((other) => other !== snippet), error] };
}
