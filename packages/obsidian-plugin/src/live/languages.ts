import { languageOf } from "@dotpair/core";
import { warn } from "../notice.ts";

/** Obsidian builds a CSS selector from a language, and a bad one would stop all rendering. */
const REGISTRABLE = /^[\w-]+$/;

/** Tracks which fence languages are ours. Obsidian gives each to the first plugin that asks. */
export class Languages {
  private readonly ours = new Set<string>();
  private readonly takenByOthers = new Set<string>();

  /** `register` throws for a language that another plugin holds. */
  constructor(private readonly register: (language: string) => void) {}

  claim(languages: string[]): void {
    const conflictsBefore = this.takenByOthers.size;
    for (const language of languages) {
      if (this.ours.has(language) || this.takenByOthers.has(language)) continue;
      try {
        if (REGISTRABLE.test(language)) this.register(language);
        this.ours.add(language);
      } catch {
        this.takenByOthers.add(language);
      }
    }
    if (this.takenByOthers.size > conflictsBefore) warn(this.describeConflict());
  }

  /** Whether we draw the fences that have this info string. */
  holds(info: string): boolean {
    return this.ours.has(languageOf(info, [...this.ours]) ?? "");
  }

  /** Returns an empty string if no other plugin has taken one of our languages. */
  describeConflict(): string {
    if (this.takenByOthers.size === 0) return "";
    const names = Array.from(this.takenByOthers, (language) => `"${language}"`).join(", ");
    return `Another plugin draws ${names} code blocks, so they get no live diagram from Dotpair. Pairing still works. To change that, turn the other plugin off, then turn Dotpair off and on.`;
  }
}
