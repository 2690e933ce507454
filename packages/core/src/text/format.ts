/** Writes a count with its noun, as in "1 note" or "2 notes". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** A fence's `width` or `height` for CSS: a bare number is pixels. */
export function cssLength(size: string): string {
  return /\d$/.test(size) ? `${size}px` : size;
}
