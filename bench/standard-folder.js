// The standard folder: notes of five sections each, with two diagrams in every fourth note.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const VOCABULARY = [
  ...["queue", "cache", "router", "token", "index", "shard", "replica", "schema"],
  ...["worker", "client", "gateway", "ledger", "parser", "stream", "batch", "policy"],
];

/** Seeded prose and diagrams. The order of the draws decides the bytes, so it must not change. */
export class Writer {
  #seed = 1;

  /** From `least`, one of `choices` whole numbers; by the MINSTD generator. */
  number(choices, least = 0) {
    this.#seed = (this.#seed * 48_271) % (2 ** 31 - 1);
    return least + (this.#seed % choices);
  }

  repeat(count, separator, write) {
    const parts = [];
    while (parts.length < count) parts.push(write(parts.length));
    return parts.join(separator);
  }

  words(count = 1, separator = " ") {
    return this.repeat(count, separator, () => VOCABULARY[this.number(VOCABULARY.length)]);
  }

  sentence() {
    const subject = this.words(this.number(10, 6));
    return `The ${subject} uses \`${this.words()}\` and [${this.words(2, "](#")}).`;
  }

  section() {
    const heading = `## ${this.words(2)}`;
    const prose = this.repeat(this.number(3, 3), " ", () => this.sentence());
    return [heading, prose, this.listCodeOrTable()].join("\n\n");
  }

  listCodeOrTable() {
    switch (this.number(3)) {
      case 0:
        return this.repeat(4, "\n", () => `- **${this.words()}**: ${this.sentence()}`);
      case 1:
        return ["```ts", `const ${this.words(2, " = await ")}(${this.number(99)});`, "```"].join(
          "\n",
        );
      default: {
        const rows = this.repeat(4, "\n", () => `| ${this.words(2, " | ")} |`);
        return ["| name | role |", "| --- | --- |", rows].join("\n");
      }
    }
  }

  /** A fence with a tree of 5 to 30 nodes, a cluster, and some edges across. */
  fence(name) {
    const nodes = this.number(26, 5);
    const body = [`rankdir=${["TB", "LR"][this.number(2)]};`, "node [shape=box, style=rounded];"];
    body.push(`subgraph cluster_0 { label="${this.words()}"; n0; n1; n2 }`);
    for (let node = 0; node < nodes; node++) body.push(`n${node} [label="${this.words(2)}"];`);
    for (let child = 1; child < nodes; child++) {
      const edge = `n${this.number(child)} -> n${child}`;
      body.push(this.number(4) === 0 ? `${edge} [label="${this.words()}"];` : `${edge};`);
    }
    for (let across = 4; across <= nodes; across += 4) {
      body.push(`n${this.number(nodes)} -> n${this.number(nodes)} [style=dashed];`);
    }
    return ["```dot", `digraph ${name} {`, ...body.map((line) => `  ${line}`), "}", "```"].join(
      "\n",
    );
  }

  note(index) {
    const [first, second, third, ...rest] = Array.from({ length: 5 }, () => this.section());
    const [lower, upper] =
      index % 4 === 0 ? [this.fence(`b${index}`), this.fence(`a${index}`)] : [];
    const blocks = [`---\ntitle: Note ${index}\n---`, first, upper, second, third, lower, ...rest];
    return `${blocks.filter(Boolean).join("\n\n")}\n`;
  }
}

/** The same text with its diagrams in block quotes. */
export function quoteFences(text) {
  return text.replace(/^```dot\n[^]*?^```$/gm, (fence) => fence.replace(/^/gm, "> "));
}

export function writeStandardFolder(
  folder,
  notes = 2000,
  change = (text) => text,
  writer = new Writer(),
) {
  for (let index = 0; index < notes; index++) {
    const area = join(folder, `area-${Math.trunc(index / 100)}`);
    if (index % 100 === 0) mkdirSync(area, { recursive: true });
    writeFileSync(join(area, `note-${index}.md`), change(writer.note(index)));
  }
}
