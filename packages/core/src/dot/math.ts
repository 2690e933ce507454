/** A formula in a label. */
export interface MathSource {
  /** With its dollar signs, as it stands in the label. */
  written: string;
  tex: string;
  display: boolean;
}

// The rule starts from Pandoc's: no space just inside the signs, and no digit after them. It also
// leaves "($)", "5$|6$" and "$HOME/$USER" as text.
const FORMULA =
  /\\[^]|\d\$[|/]|\$\$((?:\\[^]|[^\\$])+)\$\$|\$(?![\s),;])((?:\\[^]|[^\\$])*?(?:\\[^]|[^\s\\$/]))\$(?!\d)/g;
const HAS_ROWS = /\\(?:begin|substack|[a-z]?matrix|cases|displaylines)/;

/** Replaces each formula in a label's text. DOT's escapes mean nothing inside a formula. */
export function replaceMath(text: string, replace: (source: MathSource) => string): string {
  return text.replace(FORMULA, (written, display?: string, inline?: string) => {
    const typed = display ?? inline;
    if (typed === undefined) return written;
    return replace({ written, tex: texOf(typed), display: display !== undefined });
  });
}

function texOf(typed: string): string {
  // Some people double their backslashes, as they must for other tools. But beside single ones, or
  // before a space, two backslashes end a row.
  const hasRows = HAS_ROWS.test(typed.replaceAll("\\\\", ""));
  const tex = hasRows
    ? typed
    : typed.replace(/(\\{4})|\\\\(?!\s)/g, (_, row?: string) => (row ? "\\\\" : "\\"));
  // Nobody means a percent sign in a label to start a comment.
  return tex.replace(/\\[^]|%/g, (found) => (found === "%" ? "\\%" : found));
}

/** Noncharacters, which no text holds, mark the place of a formula while a label is taken apart. */
export const MATH_MARK = /\ufdd0(\d+)\ufdd1/g;

export function mathMark(index: number): string {
  return `\ufdd0${index}\ufdd1`;
}
