// The DOT source below a picture.

import type { FenceResult } from "@dotpair/core";
import type { FenceOptions } from "@dotpair/core/options";
import type { Words } from "@dotpair/viewer/words";
import type { Code, RootContent } from "mdast";
import { element, NOT_SEARCHED } from "./element.ts";

export const SOURCE_CLASS = "dotpair-source";

/** A source with more lines than this scrolls. */
const LONG_LINES = 14;
/** Highlighters take lines as `{1,4-6}`, or with labels as `{"A": 4}`. Quoted text is passed over. */
const LINE_MARKS =
  /"[^"]*"|'[^']*'|=\/.*?\/(?=\s|$)|(?:\b\w+=)?\{(?:\s*(?:(?:"[^"]*"|'[^']*')\s*:\s*)?\d+(?:\s*-\s*\d+)?\s*,?)+\}/g;
const LINE_RANGE = /((?:"[^"]*"|'[^']*')\s*:\s*)?(\d+)(?:\s*-\s*(\d+))?/g;

/** Makes a code block whose language is `dot`, the only name that highlighters know for it. */
export function dotCode({ meta, data, position, value }: Code): Code {
  return { type: "code", lang: "dot", meta, value, data, position };
}

export function sourceNodes(
  fence: Code,
  { source, skippedLines }: FenceResult,
  mode: FenceOptions["source"],
  words: Words,
): RootContent[] {
  if (mode === "hide") return [];
  const meta = fence.meta && moveMarksUp(fence.meta, skippedLines);
  const code = dotCode({ ...fence, meta, value: source.trimEnd() });
  // Not every host lets the keyboard scroll its code blocks, so we add our own scrolling box.
  const box = {
    className: ["dotpair-scroll"],
    tabIndex: 0,
    role: "group",
    ariaLabel: words.source,
  };
  const content = code.value.split("\n").length > LONG_LINES ? element("div", box, [code]) : code;
  const properties = { className: [SOURCE_CLASS], ...NOT_SEARCHED };
  if (mode === "show") return [element("div", properties, [content])];
  return [element("details", properties, [element("summary", {}, words.source), content])];
}

/** Option lines are not shown, so the marks of a highlighter must move up with their lines. */
export function moveMarksUp(meta: string, lines: number): string {
  if (lines === 0) return meta;
  return meta.replace(LINE_MARKS, (marks) => {
    const [, key] = /^(\w+=|)\{/.exec(marks) ?? [];
    if (key === undefined) return marks;
    const ranges = Array.from(marks.slice(key.length).matchAll(LINE_RANGE)).flatMap(
      ([, label = "", from, to = from]) => {
        const [first, last] = [Math.max(1, Number(from) - lines), Number(to) - lines];
        return last < first ? [] : `${label}${first}${last > first ? `-${last}` : ""}`;
      },
    );
    return ranges.length > 0 ? `${key}{${ranges.join(",")}}` : "";
  });
}
