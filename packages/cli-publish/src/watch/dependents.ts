import { cached } from "@dotpair/core/text";

/** Tracks which notes depend on which files: their pictures, or files that their fences read. */
export class Dependents {
  private readonly byFile = new Map<string, Set<string>>();
  private readonly byNote = new Map<string, string[]>();

  of(file: string): Iterable<string> {
    return this.byFile.get(file) ?? [];
  }

  filesOf(note: string): string[] {
    return this.byNote.get(note) ?? [];
  }

  set(note: string, files: string[]): void {
    for (const file of this.filesOf(note)) {
      const notes = this.byFile.get(file);
      if (notes?.delete(note) && notes.size === 0) this.byFile.delete(file);
    }
    for (const file of files) cached(this.byFile, file, () => new Set()).add(note);
    if (files.length > 0) this.byNote.set(note, files);
    else this.byNote.delete(note);
  }
}
