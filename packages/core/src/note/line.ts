import type { Nodes } from "mdast";

export type Position = NonNullable<Nodes["position"]>;

const TAB_STOP = 4;

/** One line of a note, from which the marks of its containers are taken, left to right. */
export class Line {
  /** The offset of what has not been taken yet. A tab may have been taken in part. */
  private at = 0;
  /** The offset of the next character that is no space or tab. */
  next: number;
  private column = 0;
  private nextColumn = 0;
  private isInTab = false;

  constructor(
    private readonly text: string,
    readonly start: number,
    readonly end: number,
    readonly number: number,
  ) {
    this.next = start;
    this.take(0, 0);
  }

  /** The columns of white space before `next`. */
  get indent(): number {
    return this.nextColumn - this.column;
  }

  get restStart(): number {
    return this.at + Number(this.isInTab);
  }

  get isBlank(): boolean {
    return this.next === this.end;
  }

  get character(): string {
    return this.text.charAt(this.next);
  }

  /** Matches a sticky pattern at `next`. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.next;
    return pattern.exec(this.text);
  }

  /** Takes at most this many columns of white space. */
  skip(columns: number): void {
    const target = Math.min(this.column + columns, this.nextColumn);
    while (this.column < target) {
      const stop = this.columnAfter(this.at, this.column);
      this.isInTab = stop > target;
      this.column = Math.min(stop, target);
      if (!this.isInTab) this.at++;
    }
  }

  /** Takes the white space, a mark of this length, and at most `gap` columns of white space after it. */
  take(length: number, gap: number): void {
    [this.at, this.column, this.isInTab] = [this.next + length, this.nextColumn + length, false];
    [this.next, this.nextColumn] = [this.at, this.column];
    while (this.character === " " || this.character === "\t")
      this.nextColumn = this.columnAfter(this.next++, this.nextColumn);
    this.skip(gap);
  }

  takeQuoteMark(): boolean {
    const isMark = this.character === ">";
    if (isMark) this.take(1, 1);
    return isMark;
  }

  /** What is left of the line. The rest of a tab becomes spaces. */
  rest(): string {
    const spaces = this.isInTab ? " ".repeat(TAB_STOP - (this.column % TAB_STOP)) : "";
    return spaces + this.text.slice(this.restStart, this.end);
  }

  position(offset = this.next): Position {
    return { start: this.point(offset), end: this.point() };
  }

  point(offset = this.end): Position["end"] {
    return { line: this.number, column: offset - this.start + 1, offset };
  }

  private columnAfter(offset: number, column: number): number {
    return column + (this.text[offset] === "\t" ? TAB_STOP - (column % TAB_STOP) : 1);
  }
}
