// Reads a note's blocks, line by line, into the tree that remark gives, without inline content.
//
// remark's own parser takes over ten times as long, and is quadratic on long quotes. The fast libraries
// find other fences than it does in one generated note of ten, and lack its footnotes or its MDX.
// So this file follows remark, also where that departs from CommonMark, and a test compares the two.

import type { Code, List, Nodes, Root, RootContent } from "mdast";
import { decodeString } from "micromark-util-decode-string";
import { htmlBlockNames, htmlRawNames } from "micromark-util-html-tag-name";
import { LIMITS } from "../model/limits.ts";
import { Refusal } from "../model/problem.ts";
import { closesFence, fenceLineAt } from "../text/fence-line.ts";
import { lineEndAt } from "../text/lines.ts";
import { Line, type Point } from "./line.ts";

export interface Dialect {
  /** MDX has no indented code. Its tags are read as paragraphs, so a mistake in one cannot stop us. */
  mdx: boolean;
  /** MkDocs indents the content of admonitions and tabs. They are read as quotes. */
  mkdocs: boolean;
}

/** The first line of an admonition or a tab of MkDocs: `!!! note`, `???+ tip` or `=== "Title"`. */
export const MKDOCS_OPENER = /(?:!!! |\?\?\?[+ ]|===[+! ])[ \t]*\S/y;

const CODE_INDENT = 4;
/** Each block but a paragraph starts with one of these. */
const BLOCK_SIGNS = "#*+-<=>[_`~!?0123456789";
const LIST_MARK = /(?:[-+*]|(\d{1,9})[.)])(?=([ \t]*(?![^\r\n]))|[ \t])/y;
const FOOTNOTE = /\[\^(?:\\[[\]\\]|[^ \t\r\n[\]\\]|\\(?![[\]\\])){1,999}\]:/y;
const HEADING = /#{1,6}(?![^ \t\r\n])/y;
const UNDERLINE = /(?:=+|-+)[ \t]*(?![^\r\n])/y;
const RULE = /([-*_])(?:[ \t]*\1){2,}[ \t]*(?![^\r\n])/y;
const DEFINITION =
  /\[(?!\s*\])(?:\\[^]|[^[\]\\]){1,999}\]:[ \t]*\n?(?:<(?:\\.|[^<>\\\n])*>|(?!<)(?:\\[()\\]|[^()\0- ]|\((?:\\.|[^()\\\0- ]|\([^()\0- ]*\))*\))+)(?:[ \t\n]+(?:"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|\((?:\\[^]|[^)\\])*\)))?[ \t]*(?:\n|$)/y;

const RAW_TAG = htmlRawNames.join("|");
/** How each kind of HTML block starts, and what ends it. A blank line ends the others. */
const HTML: [RegExp, RegExp?][] = [
  [new RegExp(`<(?:${RAW_TAG})(?![^ \\t\\r\\n>])`, "iy"), new RegExp(`</(?:${RAW_TAG})>`, "i")],
  [/<!--/y, /-->/],
  [/<\?/y, /\?>/],
  [/<![a-z]/iy, />/],
  [/<!\[CDATA\[/y, /\]\]>/],
  [new RegExp(`</?(?:${htmlBlockNames.join("|")})(?:/>|(?![^ \\t\\r\\n>]))`, "iy")],
];
/** Any other tag starts a block only if it has its line to itself, and interrupts no paragraph. */
const LONE_TAG =
  /<(?:\/[a-z][a-z\d-]*[ \t]*|[a-z][a-z\d-]*(?:[ \t]+[a-z_:][\w.:-]*(?:[ \t]*=[ \t]*(?:"[^"\r\n]*"|'[^'\r\n]*'|[^ \t\r\n"'=<>`/]+))?)*[ \t]*\/?)>[ \t]*(?![^\r\n])/iy;

type Placed<Node> = Node & { position: { start: Point; end: Point } };
type Parent = Placed<{ children: RootContent[]; type: Nodes["type"]; spread?: boolean }>;

interface Container {
  node: Parent;
  /** The columns by which its content is indented. A quote has marks instead. */
  width?: number;
  /** The list of an item, and the sign that the list's next item must have. */
  list?: { node: Placed<List>; sign: string };
}

/** The block that further lines may join. */
type Leaf =
  | { kind: "fence"; node: Placed<Code>; mark: string; indent: number; lineEnd: string }
  | { kind: "html"; node: Placed<RootContent & { value: string }>; closer: RegExp | undefined }
  | { kind: "indented"; node: Placed<Code> }
  | { kind: "paragraph"; lines: Line[] };

export function readBlocks(text: string, dialect: Dialect): Root {
  const reader = new BlockReader(text, dialect);
  const lineEnds = /\r\n?|\n|$/g;
  for (let [start, number] = [0, 1]; start < text.length; start = lineEnds.lastIndex)
    reader.read(new Line(text, start, lineEnds.exec(text)?.index ?? text.length, number++));
  reader.closeLeaf();
  return reader.root;
}

class BlockReader {
  readonly root: Root = { type: "root", children: [] };
  private readonly open: Container[] = [];
  private leaf: Leaf | undefined;

  constructor(
    private readonly text: string,
    private readonly dialect: Dialect,
  ) {}

  read(line: Line): void {
    const { open } = this;
    const end = line.point(line.end);
    let depth = 0;
    for (const container of open) {
      const { isBlank } = line;
      if (!this.continues(container, open[depth - 1], line)) break;
      if (!isBlank) extend(container, end);
      depth++;
    }
    const { leaf } = this;
    let isLazy = depth < open.length;
    if (!isLazy && (leaf?.kind === "fence" || leaf?.kind === "html")) {
      this.addVerbatim(leaf, line);
      return;
    }
    const interrupts = !isLazy && leaf !== undefined;
    while (this.openContainer(line, depth, interrupts)) [depth, isLazy] = [open.length, false];
    this.readLeaf(line, depth, isLazy);
  }

  private continues({ node, width }: Container, outer: Container | undefined, line: Line): boolean {
    if (width === undefined) {
      if (this.isIndented(line) || line.character !== ">") return false;
      line.take(1);
      line.skip(1);
      return true;
    }
    // In remark, one indentation serves a footnote and the footnotes right inside it.
    const isShared = outer?.node.type === node.type && line.indent === 0;
    if (node.type === "footnoteDefinition" && (line.isBlank || isShared)) return true;
    const isLeftEmpty =
      node.type === "listItem" &&
      node.children.length === 0 &&
      this.leaf?.kind !== "paragraph" &&
      line.number > node.position.start.line + 1;
    if (!line.isBlank && (line.indent < width || isLeftEmpty)) return false;
    line.skip(width);
    return true;
  }

  /** `interrupts` is true right below a paragraph or indented code, where not every list may start. */
  private openContainer(line: Line, depth: number, interrupts: boolean): boolean {
    if (!this.mayStartBlock(line)) return false;
    const { character, indent } = line;
    const position = { start: line.point(), end: line.point(line.end) };
    const push = (type: Nodes["type"], width?: number, sign?: string): true => {
      const sibling = this.open[depth]?.list;
      this.closeTo(depth);
      if (depth === LIMITS.containerDepth)
        throw new Refusal(
          "limit",
          `lists or quotes nest more than ${depth} deep, at line ${line.number}`,
        );
      const node: Parent = { type, children: [], position };
      const list =
        sign === undefined || sibling?.sign === sign
          ? sibling
          : {
              sign,
              node: this.add<Placed<List>>({
                type: "list",
                children: [],
                position: { ...position },
              }),
            };
      if (sign && list) list.node.children.push(node as List["children"][number]);
      else this.add(node as Placed<RootContent>);
      const container = { node, width, list: sign ? list : undefined };
      this.open.push(container);
      extend(container, position.end);
      return true;
    };

    if (character === ">") {
      line.take(1);
      line.skip(1);
      return push("blockquote");
    }
    const footnote = character === "[" && line.match(FOOTNOTE);
    if (footnote) {
      line.take(footnote[0].length);
      line.skip(Infinity);
      return push("footnoteDefinition", CODE_INDENT);
    }
    const isOpened = this.open.at(-1)?.node.position.start.offset === line.next;
    if (this.dialect.mkdocs && !isOpened && line.match(MKDOCS_OPENER))
      return push("blockquote", indent + CODE_INDENT);

    const [mark, number, nothing] = line.match(LIST_MARK) ?? [];
    if (!mark || line.match(RULE)) return false;
    if (interrupts && (nothing !== undefined || (number ?? "1") !== "1")) return false;
    line.take(mark.length);
    const gap = line.isBlank || (line.indent > CODE_INDENT && !this.dialect.mdx) ? 1 : line.indent;
    line.skip(gap);
    return push("listItem", indent + mark.length + gap, mark.slice(-1));
  }

  /** A lazy line lacks the marks of some open containers. Only a paragraph goes on in such a line. */
  private readLeaf(line: Line, depth: number, isLazy: boolean): void {
    const { leaf, text } = this;
    const paragraph = leaf?.kind === "paragraph" ? leaf : undefined;
    if (line.isBlank) {
      if (isLazy || paragraph) this.closeTo(depth);
      return;
    }
    const position = { start: line.point(), end: line.point(line.end) };
    if (this.isIndented(line) && !paragraph) {
      if (leaf?.kind === "indented" && !isLazy) {
        leaf.node.position.end = position.end;
        return;
      }
      this.closeTo(depth);
      position.start = line.point(line.restStart);
      const node = this.add({ type: "code", lang: null, meta: null, value: "", position });
      if (!isLazy) this.leaf = { kind: "indented", node };
      return;
    }
    if (this.mayStartBlock(line)) {
      if (
        paragraph &&
        !isLazy &&
        line.match(UNDERLINE) &&
        this.closeParagraph(paragraph.lines, line)
      ) {
        this.leaf = undefined;
        return;
      }
      const fence = fenceLineAt(text, line.next);
      if (fence) {
        this.closeTo(depth);
        const [, lang, meta] =
          /^([^ \t]*)[ \t]*(.*)/s.exec(fence.info.replaceAll("\0", "\ufffd")) ?? [];
        const info = {
          lang: lang ? decodeString(lang) : null,
          meta: meta ? decodeString(meta) : null,
        };
        const node = this.add({ type: "code", ...info, value: "", position });
        this.leaf = { kind: "fence", node, mark: fence.mark, indent: line.indent, lineEnd: "" };
        return;
      }
      if (this.openHtml(line, depth, isLazy)) return;
      const marks = line.match(HEADING)?.[0].length;
      if (marks ?? line.match(RULE)) {
        this.closeTo(depth);
        const title = text
          .slice(line.next + (marks ?? 0), line.end)
          .trim()
          .replace(/(?:^|[ \t])#+$/, "");
        this.add(marks ? heading(marks, title, position) : { type: "thematicBreak", position });
        return;
      }
    }
    if (paragraph) {
      paragraph.lines.push(line);
      if (isLazy) for (const container of this.open) extend(container, position.end);
      return;
    }
    this.closeTo(depth);
    this.leaf = { kind: "paragraph", lines: [line] };
  }

  private openHtml(line: Line, depth: number, isLazy: boolean): boolean {
    if (line.character !== "<" || this.dialect.mdx) return false;
    const kind = HTML.find(([opener]) => line.match(opener));
    const interrupts = this.leaf?.kind === "paragraph";
    if (!kind && ((interrupts && !isLazy) || !line.match(LONE_TAG))) return false;
    // remark keeps such a tag in the containers of the paragraph above it.
    this.closeTo(!kind && interrupts && line.end < this.text.length ? this.open.length : depth);
    const position = { start: line.point(line.restStart), end: line.point(line.end) };
    this.leaf = {
      kind: "html",
      node: this.add({ type: "html", value: "", position }),
      closer: kind?.[1],
    };
    this.addVerbatim(this.leaf, line);
    return true;
  }

  private addVerbatim(leaf: Leaf & { kind: "fence" | "html" }, line: Line): void {
    const { node } = leaf;
    if (leaf.kind === "html" && !leaf.closer && line.isBlank) {
      this.closeLeaf();
      return;
    }
    node.position.end = line.point(line.end);
    if (leaf.kind === "html") {
      if (leaf.closer?.test(line.rest())) this.closeLeaf();
    } else if (!this.isIndented(line) && closesFence(leaf.mark, this.text, line.next)) {
      this.closeLeaf();
    } else {
      line.skip(leaf.indent);
      node.value += leaf.lineEnd + line.rest().replaceAll("\0", "\ufffd");
      leaf.lineEnd = lineEndAt(this.text, line.end);
    }
  }

  private closeTo(depth: number): void {
    this.closeLeaf();
    this.open.length = depth;
  }

  closeLeaf(): void {
    const { leaf } = this;
    if (leaf?.kind === "paragraph") this.closeParagraph(leaf.lines);
    else if (leaf && leaf.kind !== "fence")
      leaf.node.value = this.text.slice(
        leaf.node.position.start.offset,
        leaf.node.position.end.offset,
      );
    this.leaf = undefined;
  }

  /** Link definitions may come first. Gives false if they leave no text for the `underline`. */
  private closeParagraph(lines: Line[], underline?: Line): boolean {
    const span = (first: Line, last = first): Parent["position"] => ({
      start: first.point(),
      end: last.point(last.end),
    });
    const textOf = (some: Line[]): string =>
      some.map(({ next, end }) => this.text.slice(next, end)).join("\n");
    let from = 0;
    const content = lines[0]?.character === "[" ? textOf(lines) : "";
    DEFINITION.lastIndex = 0;
    for (let found, first; (first = lines[from]) && (found = DEFINITION.exec(content));) {
      from += found[0].trimEnd().split("\n").length;
      this.add({
        type: "definition",
        identifier: "",
        url: "",
        position: span(first, lines[from - 1]),
      });
    }
    lines.splice(0, from);
    const [first] = lines;
    if (!first) return false;
    const position = span(first, underline ?? lines.at(-1));
    if (!underline) this.add({ type: "paragraph", children: [], position });
    else this.add(heading(underline.character === "=" ? 1 : 2, textOf(lines), position));
    return true;
  }

  private add<Node extends Placed<RootContent>>(node: Node): Node {
    const parent = this.open.at(-1)?.node;
    const siblings = (parent ?? this.root).children;
    const above = siblings.at(-1);
    if (
      parent?.type === "listItem" &&
      node.position.start.line > (above?.position?.end.line ?? Infinity) + 1
    ) {
      // In a quote, remark counts an empty line as part of the list or footnote above it.
      const isQuoted = this.open.some(({ width }) => width === undefined);
      if (!isQuoted || (above?.type !== "list" && above?.type !== "footnoteDefinition"))
        parent.spread = true;
    }
    siblings.push(node);
    return node;
  }

  private mayStartBlock(line: Line): boolean {
    return !line.isBlank && !this.isIndented(line) && BLOCK_SIGNS.includes(line.character);
  }

  private isIndented({ indent }: Line): boolean {
    return indent >= CODE_INDENT && !this.dialect.mdx;
  }
}

function extend({ node, list }: Container, end: Point): void {
  node.position.end = end;
  if (list) list.node.position.end = end;
}

function heading(depth: number, title: string, position: Parent["position"]): Placed<RootContent> {
  return {
    type: "heading",
    depth: depth as 1,
    children: [{ type: "text", value: title.trim() }],
    position,
  };
}
