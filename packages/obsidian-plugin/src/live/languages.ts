import { languageOf } from "@dotpair/core";
import { warn } from "../notice.ts";

/** Obsidian builds a CSS selector from a language, and a bad one would stop all rendering. */
const REGISTRABLE = /^[\w-]+$/;

/** Which fence languages we hold. Obsidian gives each to the first plugin that asks. */
export class Languages {
  private readonly held = new Set<string>();
  private readonly taken = new Set<string>();

  /** `register` throws for a language that another plugin holds. */
  constructor(private readonly register: (language: string) => void) {}

  claim(languages: string[]): void {
    const takenBefore = this.taken.size;
    for (const language of languages) {
      if (this.held.has(language) || this.taken.has(language)) continue;
      try {
        if (REGISTRABLE.test(language)) this.register(language);
        this.held.add(language);
      } catch {
        this.taken.add(language);
      }
    }
    if (this.taken.size > takenBefore) warn(this.describeConflict());
  }

  /** Whether fences with this info string are ours to draw. */
  holds(info: string): boolean {
    return this.held.has(languageOf(info) ?? "");
  }

  /** Empty if there is none. */
  describeConflict(): string {
    if (this.taken.size === 0) return "";
    const names = Array.from(this.taken, (language) => `"${language}"`).join(", ");
    return `Another plugin draws ${names} code blocks, so they get no live diagram from Dotpair. Pairing still works. To change that, turn the other plugin off, then turn Dotpair off and on.`;
  }
}
