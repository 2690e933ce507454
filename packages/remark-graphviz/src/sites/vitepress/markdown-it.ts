// The parts of markdown-it that we use, declared here so that it is no dependency.

export interface Token {
  type: string;
  info: string;
  content: string;
  attrs: [string, string][] | null;
  map: [number, number] | null;
  meta: { dotpair?: number } | null;
  attrGet(name: string): string | null;
}

interface BlockState {
  line: number;
  src: string;
  /** For each line: where it starts, how far in its content starts, and where it ends. */
  bMarks: number[];
  tShift: number[];
  eMarks: number[];
  push(type: string, tag: string, nesting: number): Token;
}

export interface CoreState {
  src: string;
  env: object;
  inlineMode: boolean;
  Token: new (type: string, tag: string, nesting: number) => Token;
}

type RenderRule = (
  tokens: Token[],
  index: number,
  options: object,
  env: object,
  self: object,
) => string;
type BlockRule = (state: BlockState, line: number, end: number, silent: boolean) => boolean;

export interface MarkdownIt {
  options: object;
  core: { ruler: { after(other: string, name: string, rule: (state: CoreState) => void): void } };
  block: { ruler: { before(other: string, name: string, rule: BlockRule, options: object): void } };
  renderer: {
    rules: Record<"fence" | "image" | "html_block" | "link_open" | "dotpair", RenderRule>;
  };
}
