/** The offset at which a note's YAML or TOML front matter ends, or 0 if it has none. */
export function frontMatterEnd(text: string): number {
  const mark = /^(---|\+\+\+)[ \t]*(?=[\r\n])/.exec(text)?.[1];
  if (!mark) return 0;
  const closing = mark === "---" ? /[\r\n]---[ \t]*(?![^\r\n])/ : /[\r\n]\+\+\+[ \t]*(?![^\r\n])/;
  const close = closing.exec(text);
  return close ? close.index + close[0].length : 0;
}
