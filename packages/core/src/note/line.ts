import type { Nodes } from "mdast";

export type Point = Required<NonNullable<Nodes["position"]>["start"]> & { offset: number };

const TAB_STOP = 4;

/** One line of a note, from which the marks of its containers are taken, left to right. */
export class Line {
  /** The offset of what has not been taken yet. A tab may have been taken in part. */
  private at: number;
  /** The offset of the next character that is no space or tab. */
  next = 0;
  private column = 0;
  private nextColumn = 0;
  private isInTab = false;

  constructor(
    private readonly text: string,
    readonly start: number,
    readonly end: number,
    readonly number: number,
  ) {
    this.at = start;
    this.findNext();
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

  /** Takes the white space, and a mark of this length. */
  take(length: number): void {
    [this.at, this.column, this.isInTab] = [this.next + length, this.nextColumn + length, false];
    this.findNext();
  }

  /** What is left of the line. The rest of a tab becomes spaces. */
  rest(): string {
    const spaces = this.isInTab ? " ".repeat(TAB_STOP - (this.column % TAB_STOP)) : "";
    return spaces + this.text.slice(this.restStart, this.end);
  }

  point(offset = this.next): Point {
    return { line: this.number, column: offset - this.start + 1, offset };
  }

  private findNext(): void {
    [this.next, this.nextColumn] = [this.at, this.column];
    while (this.character === " " || this.character === "\t")
      this.nextColumn = this.columnAfter(this.next++, this.nextColumn);
  }

  private columnAfter(offset: number, column: number): number {
    return column + (this.text[offset] === "\t" ? TAB_STOP - (column % TAB_STOP) : 1);
  }
}
