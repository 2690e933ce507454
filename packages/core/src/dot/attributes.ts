import { countWhile } from "../model/collections.ts";
import type { Span } from "../text/edit.ts";

/** A name or an attribute's value, and where the DOT text spells it. */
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

/** The attributes written on one part; the last of a name wins. Few have enough for a Map to pay. */
export class OwnAttributes implements ValueMap {
  constructor(private readonly assignments: Assignment[] = []) {}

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
 * The defaults of one kind in one subgraph. It keeps each value that was ever set, so that
 * a node can look up those in force where it stands, and nothing is copied for it.
 */
export class DefaultAttributes {
  private readonly history = new Map<string, Value[]>();

  constructor(private readonly outer?: DefaultAttributes) {}

  set(name: string, value: Value): void {
    const values = this.history.get(name);
    if (values) values.push(value);
    else this.history.set(name, [value]);
  }

  /** The defaults in force at an offset in the text. */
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
