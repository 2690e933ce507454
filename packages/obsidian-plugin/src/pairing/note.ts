import {
  afterEdits,
  ConfigError,
  fileProblem,
  findingOf,
  pairNote,
  unpairNote,
  withSignal,
  type Pairing,
  type Problem,
  type Unpairing,
} from "@dotpair/core";
import type { Decoded } from "@dotpair/core/text";
import { Notice, type TFile } from "obsidian";
import type { Host } from "../host.ts";
import { rewriteNote } from "../vault/notes.ts";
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

/**
 * Saves a note's pictures, then embeds them. Never rejects. Replaced pictures are not deleted,
 * because one undo brings their embeds back. The settings are read anew unless `roots` is given,
 * because Obsidian sends no event when its own change.
 */
export function pairFile(
  host: Host,
  file: TFile,
  signal = host.lifetime,
  roots = new VaultRoots(host.app.vault),
): Promise<NoteResult> {
  return withNote(roots, file, async (note) => {
    const ports = { store: note.store, renderer: withSignal(host.renderer, signal) };
    const makePlan = async ({ text, encoding }: Decoded): Promise<Pairing> => {
      const paired = await pairNote(text, { ...note, encoding }, ports);
      return { ...paired, problems: afterEdits(paired.problems, paired.edits, text, note.path) };
    };
    const pairing = await rewriteNote(host, file, makePlan, signal);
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
export function unpairFile(host: Host, file: TFile): Promise<NoteResult> {
  return withNote(new VaultRoots(host.app.vault), file, async (note) => {
    const plan = await rewriteNote(host, file, ({ text }) => unpairNote(text, note, note.store));
    if (plan) announce(plan, file);
    const fences = plan?.edits.length ?? 0;
    return { fences, changed: fences > 0, problems: [] };
  });
}

function announce({ notices }: Unpairing, { basename }: TFile): void {
  for (const { line, message } of notices) new Notice(`${basename}, line ${line}: ${message}.`);
}

/** Does the work unless the note is ignored. An error becomes a problem. */
async function withNote(
  roots: VaultRoots,
  file: TFile,
  work: (note: VaultNote) => Promise<NoteResult>,
): Promise<NoteResult> {
  try {
    const note = await roots.noteAt(file.path);
    return note.ignored ? { ...UNCHANGED, ignored: note.ignored } : await work(note);
  } catch (error) {
    const [path, rule] = error instanceof ConfigError ? ["", "config"] : [file.path, "write"];
    const problem = { ...fileProblem(path, findingOf(error, rule)), line: 0 };
    return { ...UNCHANGED, problems: [problem] };
  }
}
