import type { Code, Root } from "mdast";
import type { Extension } from "mdast-util-from-markdown";
import { gfmFootnoteFromMarkdown } from "mdast-util-gfm-footnote";
import { gfmFootnote } from "micromark-extension-gfm-footnote";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { visitParents } from "unist-util-visit-parents";
import { LIMITS } from "../limits.ts";
import { Refusal } from "../problem.ts";
import { lineEnd, lineStarts } from "../text/lines.ts";
import { frontMatterEnd, isContainerLanguage, isMdx, type Note } from "./dialect.ts";
import { parseInPieces } from "./pieces.ts";
import { pointsIn } from "./points.ts";

/** Half of the parser's time goes on these, and fences do not depend on them. */
const INLINE = [
  ...["attention", "autolink", "codeText", "hardBreakEscape", "htmlText"],
  ...["labelEnd", "labelStartImage", "labelStartLink"],
  ...["gfmFootnoteCall", "gfmPotentialFootnoteCall"],
];
/** With these off, JSX reads as paragraphs, and no mistake in it can stop us. */
const NOT_IN_MDX = ["codeIndented", "htmlFlow"];

const TOO_DEEP = new RegExp(
  String.raw`^(?:[ \t]*(?:>|[-+*][ \t]|\d{1,9}[.)][ \t]|\[\^[^\]\s]+\]:)){${LIMITS.containerDepth + 1}}|^[ \t]{${LIMITS.containerDepth * 4},}(?:[-+*]|\d+[.)])[ \t]`,
  "m",
);

/**
 * A note's tree, for reading only. Inline content is left as text unless `inline` is given:
 * an extension that sees it being parsed.
 */
export function parseNote(text: string, dialect: Note, inline?: Extension): Root {
  const disabled = [...(inline ? [] : INLINE), ...(isMdx(dialect) ? NOT_IN_MDX : [])];
  const processor = unified()
    .use(remarkParse)
    .data("micromarkExtensions", [gfmFootnote(), { disable: { null: disabled } }])
    .data("fromMarkdownExtensions", [gfmFootnoteFromMarkdown(), inline ?? {}]);

  const parse = (markdown: string, depth: number): Root => {
    if (depth > LIMITS.containerDepth || TOO_DEEP.test(markdown)) {
      throw new Refusal("limit", `lists or quotes nest more than ${LIMITS.containerDepth} deep`);
    }
    // A reference is one only if its definition is seen with it.
    const tree =
      inline && markdown.includes("]:")
        ? processor.parse(markdown)
        : parseInPieces(markdown, (piece) => processor.parse(piece));
    if (dialect.settings.vault) openContainers(tree, markdown, (inner) => parse(inner, depth + 1));
    return tree;
  };
  // The parser would drop a second byte-order mark, and its offsets would then be one short.
  const skipped = frontMatterEnd(text) || (text.startsWith("\ufeff") ? 1 : 0);
  return parse(text.slice(0, skipped).replace(/[^\r\n]/g, " ") + text.slice(skipped), 0);
}

/** Turns each container fence into a block quote of its parsed content. */
function openContainers(tree: Root, text: string, parse: (inner: string) => Root): void {
  let starts: number[] | undefined;
  visitParents(tree, "code", (code: Code) => {
    if (!isContainerLanguage(code.lang ?? "")) return undefined;
    const outer = (starts ??= lineStarts(text));
    const inner = lineStarts(code.value);
    const firstLine = code.position?.start.line ?? 0;
    const content = parse(code.value);

    // An inner line is the tail of its outer line, so both are measured from their ends.
    for (const point of pointsIn(content)) {
      const fromEnd = lineEnd(code.value, inner[point.line - 1] ?? 0) - (point.offset ?? 0);
      point.line += firstLine;
      point.offset = lineEnd(text, outer[point.line - 1] ?? text.length) - fromEnd;
    }
    Object.assign(code, { type: "blockquote", children: content.children });
    return "skip";
  });
}
