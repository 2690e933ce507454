/** A formula in a label. */
export interface MathSource {
  /** With its dollar signs, as it stands in the label. */
  written: string;
  tex: string;
  display: boolean;
}

// The rule is Pandoc's, so that prices stay text: no space just inside the signs, no digit after them.
const FORMULA =
  /\\[^]|\$\$((?:\\[^]|[^\\$])+)\$\$|\$(?!\s)((?:\\[^]|[^\\$])*?(?:\\[^]|[^\s\\$]))\$(?!\d)/g;

const HAS_ROWS = /\\(?:begin|substack|[a-z]?matrix|cases|displaylines)/;

/** Replaces each formula in a label's text. DOT's escapes mean nothing inside a formula. */
export function replaceMath(text: string, replace: (source: MathSource) => string): string {
  return text.replace(FORMULA, (written, display?: string, inline?: string) => {
    const typed = display ?? inline;
    if (typed === undefined) return written;
    // Some people double their backslashes, as they must for other tools. But beside single ones,
    // two backslashes end a row of a matrix.
    const hasRows = HAS_ROWS.test(typed.replaceAll("\\\\", ""));
    const tex = hasRows ? typed : typed.replaceAll("\\\\", "\\");
    return replace({ written, tex, display: display !== undefined });
  });
}

/** Noncharacters, which no text holds, mark the place of a formula while a label is taken apart. */
export const MATH_MARK = /\ufdd0(\d+)\ufdd1/g;

export function mathMark(index: number): string {
  return `\ufdd0${index}\ufdd1`;
}
