import { countWhile } from "../model/collections.ts";
import type { Span } from "../text/edit.ts";

/** A name or an attribute's value, with its position in the DOT text. */
export interface Value extends Span {
  text: string;
  html: boolean;
}

export type ValueMap = Pick<Map<string, Value>, "get">;
export type Kind = "graph" | "node" | "edge";

export interface Assignment {
  kind: Kind;
  name: string;
  value: Value;
}

/** Whether an attribute holds a link, as `URL`, `href` and `headURL` do. */
export function isLinkAttribute(name: string): boolean {
  return name.endsWith("URL") || name.endsWith("href");
}

export function isIconAttribute(name: string): boolean {
  return name === "image" || name === "shapefile";
}

/** The attributes written on one part, in a list because there are few. The last value wins. */
export class OwnAttributes implements ValueMap {
  constructor(readonly assignments: Assignment[] = []) {}

  add(more: Assignment[]): void {
    for (const assignment of more) this.assignments.push(assignment);
  }

  get(name: string): Value | undefined {
    for (let index = this.assignments.length - 1; index >= 0; index--) {
      const assignment = this.assignments[index];
      if (assignment?.name === name) return assignment.value;
    }
    return undefined;
  }
}

/**
 * The graph, node or edge defaults of one subgraph. It keeps every value that was ever set, so a
 * node can look up the defaults at its own position and does not need a copy of them.
 */
export class DefaultAttributes {
  private readonly history = new Map<string, Value[]>();

  constructor(private readonly outer?: DefaultAttributes) {}

  set(name: string, value: Value): void {
    const values = this.history.get(name);
    if (values) values.push(value);
    else this.history.set(name, [value]);
  }

  /** The defaults that apply at an offset in the text. */
  at(offset: number): ValueMap {
    return new DefaultsSnapshot(this, offset);
  }

  find(name: string, offset: number): Value | undefined {
    const values = this.history.get(name);
    const last = values?.[countWhile(values, ({ start }) => start < offset) - 1];
    return last ?? this.outer?.find(name, offset);
  }
}

class DefaultsSnapshot implements ValueMap {
  constructor(
    private readonly defaults: DefaultAttributes,
    private readonly offset: number,
  ) {}

  get(name: string): Value | undefined {
    return this.defaults.find(name, this.offset);
  }
}
