import {
  ConfigError,
  fileProblem,
  findingOf,
  pairNote,
  problemsAfterEdits,
  unpairNote,
  type Problem,
  type Renderer,
} from "@dotpair/core";
import type { TFile } from "obsidian";
import type { Host } from "../host.ts";
import { rewriteNote } from "../vault/rewrite.ts";
import type { VaultNote, VaultRoots } from "../vault/roots.ts";

/** What became of one note. */
export interface Result {
  /** Its config, or the vault's excluded files, say to leave it alone. */
  ignored?: boolean;
  fences: number;
  /** The note was edited, or a picture was saved. */
  changed: boolean;
  /** Paths are from the top of the vault. */
  problems: Problem[];
}

const NOTHING: Result = { fences: 0, changed: false, problems: [] };

/**
 * Saves a note's pictures, then embeds them. Never rejects.
 * The pictures that it replaces stay, since one undo brings their embeds back.
 */
export function pairFile(
  host: Host,
  roots: VaultRoots,
  file: TFile,
  cancel: AbortSignal,
): Promise<Result> {
  return withNote(host, roots, file, cancel, async (note, signal) => {
    const renderer: Renderer = {
      render: (diagram, timeout) => host.renderer.render(diagram, timeout, signal),
    };
    const pairing = await rewriteNote(host.app, file, signal, async ({ text, encoding }) => {
      const paired = await pairNote(text, { ...note, encoding }, { store: note.store, renderer });
      return { ...paired, problems: problemsAfterEdits(paired, text, note.path) };
    });
    if (!pairing) return NOTHING;
    const { edits, results, problems } = pairing;
    return {
      fences: results.length,
      changed: edits.length > 0 || results.some(({ status }) => status === "drawn"),
      problems: problems.map((problem) => ({ ...problem, path: note.store.locate(problem.path) })),
    };
  });
}

/** Takes our embeds out. Never rejects. */
export function unpairFile(host: Host, roots: VaultRoots, file: TFile): Promise<Result> {
  return withNote(host, roots, file, host.lifetime, async (note, signal) => {
    const plan = await rewriteNote(host.app, file, signal, ({ text }) => unpairNote(text, note));
    const fences = plan?.edits.length ?? 0;
    return { fences, changed: fences > 0, problems: [] };
  });
}

/** Runs work on a note, until it is cancelled or the plugin unloads. A failure becomes a problem. */
async function withNote(
  { lifetime }: Host,
  roots: VaultRoots,
  file: TFile,
  cancel: AbortSignal,
  work: (note: VaultNote, signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  // AbortSignal.any would need iOS 17.4.
  const either = new AbortController();
  const causes = [lifetime, cancel];
  const abort = (): void => {
    either.abort();
  };
  if (causes.some(({ aborted }) => aborted)) return NOTHING;
  for (const cause of causes) cause.addEventListener("abort", abort);
  try {
    const note = await roots.noteAt(file.path);
    return note.ignored ? { ...NOTHING, ignored: true } : await work(note, either.signal);
  } catch (error) {
    const problem =
      error instanceof ConfigError
        ? { ...fileProblem("", findingOf(error, "config")), line: 0 }
        : { ...fileProblem(file.path, findingOf(error, "write")), line: 0 };
    return { ...NOTHING, problems: [problem] };
  } finally {
    for (const cause of causes) cause.removeEventListener("abort", abort);
  }
}
