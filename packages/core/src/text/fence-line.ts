// What the lines that open and close a fence look like.

/** The backticks or tildes of a fence, wherever they stand. */
export const FENCE_MARK = /`{3,}|~{3,}/;

const FENCE_LINE = new RegExp(String.raw`(${FENCE_MARK.source})[ \t]*([^\r\n]*)`, "y");

/** Reads the fence line whose mark starts at `at`. One that closes a fence has no `info`. */
export function fenceLineAt(text: string, at = 0): { mark: string; info: string } | undefined {
  FENCE_LINE.lastIndex = at;
  const [, mark, info = ""] = FENCE_LINE.exec(text) ?? [];
  // With a further backtick, it is inline code.
  return mark && !(mark.startsWith("`") && info.includes("`")) ? { mark, info } : undefined;
}

export function closesFence(mark: string, text: string, at = 0): boolean {
  const line = fenceLineAt(text, at);
  return line?.info === "" && line.mark.startsWith(mark);
}
