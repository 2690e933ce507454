// The third folder is shaped like a real vault: 120 notes of about 20 kB, with math, tables and
// wikilinks. One in four has fences, which stand in a callout, a list and a `col` block.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Writer } from "./standard-folder.js";

const prefixed = (text, prefix) => text.replace(/^/gm, prefix);

class VaultWriter extends Writer {
  sentence() {
    const link = `[[${this.words()} ${this.number(120)}|${this.words(2)}]]`;
    return `${super.sentence()} See ${link}, where $x_{${this.number(9)}} \\leq \\frac{a}{b}$.`;
  }

  section() {
    const formula = `$$\n\\sum_{i=1}^{${this.number(99)}} \\alpha_i = \\text{${this.words()}}\n$$`;
    const callout = `> [!tip] ${this.words(2)}\n> ${this.sentence()}`;
    return `${super.section()}\n\n${this.number(2) ? formula : callout}`;
  }

  note(index) {
    const sections = Array.from({ length: 17 }, () => this.section());
    if (index % 4 === 0) {
      const [a, b, c] = ["a", "b", "c"].map((name) => this.fence(name + index));
      sections[3] += `\n\n> [!example]- ${this.words(2)}\n${prefixed(a, "> ")}`;
      sections[8] += `\n\n1. ${this.sentence()}\n${prefixed(b, "\t")}\n2. ${this.sentence()}`;
      sections[13] += `\n\n\`\`\`\`\`col\n\`\`\`\`col-md\n${c}\n\`\`\`\`\n\`\`\`\`\``;
    }
    return `---\ntags: [${this.words(2, ", ")}]\n---\n\n${sections.join("\n\n")}\n`;
  }
}

export function writeVault(folder) {
  mkdirSync(join(folder, ".obsidian"), { recursive: true });
  writeFileSync(join(folder, ".obsidian/app.json"), '{ "attachmentFolderPath": "Files" }');
  const writer = new VaultWriter();
  for (let index = 0; index < 120; index++)
    writeFileSync(join(folder, `note ${index}.md`), writer.note(index));
}
