import {
  afterEdits,
  ConfigError,
  fileProblem,
  findingOf,
  pairNote,
  unpairNote,
  type Problem,
  type Unpairing,
} from "@dotpair/core";
import { withSignal } from "@dotpair/core/pool";
import type { Decoded } from "@dotpair/core/text";
import { Notice, type TFile } from "obsidian";
import type { Host } from "../host.ts";
import { rewriteNote } from "../vault/rewrite.ts";
import { VaultRoots, type VaultNote } from "../vault/roots.ts";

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

interface EditOptions {
  signal?: AbortSignal;
  /** By default the settings are read anew, because Obsidian sends no event when its own change. */
  roots?: VaultRoots;
}

/**
 * Saves a note's pictures, then embeds them. Never rejects. Replaced pictures are not deleted,
 * because one undo brings their embeds back.
 */
export function pairFile(host: Host, file: TFile, options: EditOptions = {}): Promise<NoteResult> {
  const renderer = withSignal(host.renderer, options.signal);
  return editFile(host, file, options, async (text, note) => {
    const pairing = await pairNote(text, note, { store: note.store, renderer });
    const { edits, results } = pairing;
    const problems = afterEdits(pairing.problems, edits, text, note.path);
    return {
      ...pairing,
      fences: results.length,
      changed: edits.length > 0 || results.some(({ status }) => status === "drawn"),
      problems: problems.map((problem) => ({ ...problem, path: note.store.locate(problem.path) })),
    };
  });
}

/** Removes our embeds from a note. Never rejects. */
export function unpairFile(host: Host, file: TFile): Promise<NoteResult> {
  return editFile(host, file, {}, async (text, note) => {
    const plan = await unpairNote(text, note, note.store);
    return { ...plan, fences: plan.edits.length, changed: plan.edits.length > 0, problems: [] };
  });
}

/** Carries out a plan, unless the note is ignored. An error becomes a problem. */
async function editFile(
  host: Host,
  file: TFile,
  { signal, roots = new VaultRoots(host.app.vault) }: EditOptions,
  plan: (text: string, note: VaultNote) => Promise<NoteResult & Unpairing>,
): Promise<NoteResult> {
  try {
    const note = await roots.noteAt(file.path);
    if (note.ignored) return { ...UNCHANGED, ignored: note.ignored };
    const planFor = ({ text, encoding }: Decoded): ReturnType<typeof plan> =>
      plan(text, { ...note, encoding });
    const done = await rewriteNote(host, file, planFor, signal);
    for (const { line, message } of done?.notices ?? [])
      new Notice(`${file.basename}, line ${line}: ${message}.`);
    return done ?? UNCHANGED;
  } catch (error) {
    const [path, rule] = error instanceof ConfigError ? ["", "config"] : [file.path, "write"];
    return { ...UNCHANGED, problems: [{ ...fileProblem(path, findingOf(error, rule)), line: 0 }] };
  }
}
