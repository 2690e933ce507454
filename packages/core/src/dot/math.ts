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

/** Replaces each formula in a label's text. DOT's escapes mean nothing inside a formula. */
export function replaceMath(text: string, replace: (source: MathSource) => string): string {
  return text.replace(FORMULA, (written, display?: string, inline?: string) => {
    const typed = display ?? inline;
    if (typed === undefined) return written;
    // Some people double every backslash, as they must for other tools.
    const isDoubled = !typed.replaceAll("\\\\", "").includes("\\");
    const tex = isDoubled ? typed.replaceAll("\\\\", "\\") : typed;
    return replace({ written, tex, display: display !== undefined });
  });
}

/** Noncharacters, which no text holds, mark the place of a formula while a label is taken apart. */
export const MATH_MARK = /\ufdd0(\d+)\ufdd1/g;

export function mathMark(index: number): string {
  return `\ufdd0${index}\ufdd1`;
}
