import {
  afterEdits,
  ConfigError,
  fileProblem,
  findingOf,
  pairNote,
  unpairNote,
  withSignal,
  type Problem,
  type Unpairing,
} from "@dotpair/core";
import { Notice, type TFile } from "obsidian";
import type { Host } from "../host.ts";
import { rewriteNote } from "../vault/rewrite.ts";
import type { VaultNote, VaultRoots } from "../vault/roots.ts";

/** The outcome of pairing or unpairing one note. */
export interface NoteResult {
  /** Names the setting that leaves the note alone, if one does. */
  ignored?: string;
  fences: number;
  /** Whether the note was edited or a picture was saved. */
  changed: boolean;
  /** Their paths are relative to the vault. */
  problems: Problem[];
}

const UNCHANGED: NoteResult = { fences: 0, changed: false, problems: [] };

/**
 * Saves a note's pictures, then embeds them. Never rejects. Replaced pictures are not deleted,
 * because one undo brings their embeds back.
 */
export function pairFile(
  host: Host,
  roots: VaultRoots,
  file: TFile,
  cancel: AbortSignal,
): Promise<NoteResult> {
  return withNote(host, roots, file, cancel, async (note, signal) => {
    const renderer = withSignal(host.renderer, signal);
    const pairing = await rewriteNote(host, file, signal, async ({ text, encoding }) => {
      const paired = await pairNote(text, { ...note, encoding }, { store: note.store, renderer });
      return { ...paired, problems: afterEdits(paired.problems, paired.edits, text, note.path) };
    });
    if (!pairing) return UNCHANGED;
    const { edits, results, problems } = pairing;
    announce(pairing, file);
    return {
      fences: results.length,
      changed: edits.length > 0 || results.some(({ status }) => status === "drawn"),
      problems: problems.map((problem) => ({ ...problem, path: note.store.locate(problem.path) })),
    };
  });
}

/** Removes our embeds from a note. Never rejects. */
export function unpairFile(host: Host, roots: VaultRoots, file: TFile): Promise<NoteResult> {
  return withNote(host, roots, file, host.lifetime, async (note, signal) => {
    const plan = await rewriteNote(host, file, signal, ({ text }) =>
      unpairNote(text, note, note.store),
    );
    if (plan) announce(plan, file);
    const fences = plan?.edits.length ?? 0;
    return { fences, changed: fences > 0, problems: [] };
  });
}

function announce({ notices }: Unpairing, { basename }: TFile): void {
  for (const { line, message } of notices) new Notice(`${basename}, line ${line}: ${message}.`);
}

/** Runs `work` until it is cancelled or the plugin unloads. An error becomes a problem. */
async function withNote(
  { lifetime }: Host,
  roots: VaultRoots,
  file: TFile,
  cancel: AbortSignal,
  work: (note: VaultNote, signal: AbortSignal) => Promise<NoteResult>,
): Promise<NoteResult> {
  // AbortSignal.any would need iOS 17.4.
  const combined = new AbortController();
  const causes = [lifetime, cancel];
  const abort = (): void => {
    combined.abort();
  };
  if (causes.some(({ aborted }) => aborted)) return UNCHANGED;
  for (const cause of causes) cause.addEventListener("abort", abort);
  try {
    const note = await roots.noteAt(file.path);
    return note.ignored
      ? { ...UNCHANGED, ignored: note.ignored }
      : await work(note, combined.signal);
  } catch (error) {
    const [path, rule] = error instanceof ConfigError ? ["", "config"] : [file.path, "write"];
    const problem = { ...fileProblem(path, findingOf(error, rule)), line: 0 };
    return { ...UNCHANGED, problems: [problem] };
  } finally {
    for (const cause of causes) cause.removeEventListener("abort", abort);
  }
}
