/** Tells which messages are new. Hosts compile a note twice, and notes may share a broken file. */
export class ProblemHistory {
  private readonly byNote = new Map<string, string[]>();

  /** Those of a note's messages that do not stand already. One that went and came back is new. */
  among(note: string, messages: string[]): string[] {
    if (messages.length === 0) {
      this.byNote.delete(note);
      return [];
    }
    const standing = new Set([...this.byNote.values()].flat());
    this.byNote.set(note, messages);
    return [...new Set(messages)].filter((message) => !standing.has(message));
  }
}
