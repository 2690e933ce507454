import type { Graph } from "../../dot/graph.ts";
import {
  MATH_MARK,
  mathMark,
  replaceLabelMath,
  writtenLabels,
  type MathSource,
} from "../../dot/label.ts";
import { cached } from "../../model/collections.ts";
import { findingOf, messageOf, Refusal } from "../../model/problem.ts";
import type { Formula } from "./mathjax.ts";

/** A piece of a line of text. */
export type Segment = string | Formula;

/** The formulas of one diagram. A label holds a mark in the place of each. */
export class Formulas {
  private readonly sources: MathSource[] = [];
  private readonly typeset = new Map<number, Formula>();

  private constructor(
    private readonly typesetter: (source: MathSource) => Formula,
    private readonly dot: string,
  ) {}

  /** Loads MathJax, or gives nothing if no label or name holds a formula. */
  static async of(graph: Graph): Promise<Formulas | undefined> {
    const { dot, nodes, root, subgraphs } = graph;
    const texts = [
      ...writtenLabels(graph),
      ...[...nodes.values(), root, ...subgraphs].flatMap(({ name }) => name ?? []),
    ];
    if (texts.every((value) => replaceLabelMath(value, () => "") === value.text)) return undefined;
    return new Formulas((await import("./mathjax.ts")).newTypesetter(), dot);
  }

  readonly mark = (source: MathSource): string => {
    const known = this.sources.findIndex(({ written }) => written === source.written);
    return mathMark(known < 0 ? this.sources.push(source) - 1 : known);
  };

  /** Splits a marked text into its text and its formulas. Throws a `Refusal` on a TeX error. */
  split(text: string): Segment[] {
    const parts = text.split(MATH_MARK);
    return parts.flatMap((part, index) => (index % 2 ? this.formulaAt(Number(part)) : part || []));
  }

  /** A marked text with its formulas as TeX. */
  asTex(text: string): string {
    return text.replace(
      MATH_MARK,
      (_, index: string) => `$${this.sources[Number(index)]?.tex ?? ""}$`,
    );
  }

  /** The TeX of each formula that the picture shows. */
  shown(): string[] {
    return Array.from(this.typeset.keys(), (index) =>
      this.asTex(mathMark(index)).replace(/\s+/g, " "),
    );
  }

  private formulaAt(index: number): Formula | [] {
    const source = this.sources[index];
    if (!source) return [];
    try {
      return cached(this.typeset, index, () => this.typesetter(source));
    } catch (error) {
      const message = `bad TeX in ${source.written}: ${messageOf(error)}`;
      throw new Refusal(findingOf(error, "math").rule, message, this.dot.indexOf(source.written));
    }
  }
}
