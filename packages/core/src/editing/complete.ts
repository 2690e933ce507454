import { choicesOf, OPTION_KEYS, readFenceOptions } from "../diagram/fence-options.ts";
import {
  ARROWS,
  ATTRIBUTES,
  CHOICES,
  COMPASS_POINTS,
  SCHEMES,
  SHAPES,
  STYLES,
  SVG_COLORS,
} from "../diagram/lint/vocabulary.ts";
import type { Kind } from "../dot/graph.ts";
import { KEYWORDS, lex, type Token } from "../dot/lex.ts";
import { LAYOUT_ENGINES } from "../model/diagram.ts";
import type { Settings } from "../options/settings.ts";
import { lineStart } from "../text/lines.ts";
import type { FenceParts } from "./fence-parts.ts";
import { highlights, OPTION_BLOCK, withoutOptionBlock } from "./highlight.ts";

/** What may be written at a place. The caller picks those that fit what is typed so far. */
export interface Completions {
  /** Where the word that is being typed starts. */
  start: number;
  /** After a `statement`, any new name is right too. */
  kind: "option" | "attribute" | "value" | "statement";
  /** Each is the text to insert. One that ends in `=` or `: ` needs a value next. */
  words: string[];
}

const WORD_AT_END = /[\w\u0080-\uffff]*$/;

/** `at` is an offset into the fence that `parts` was taken from. */
export function completionsAt(
  parts: FenceParts,
  at: number,
  settings: Settings,
): Completions | undefined {
  const { info, infoStart, padded, bodyStart } = parts;
  const inInfo = at < bodyStart;
  if (at < infoStart || at > bodyStart + padded.length) return undefined;
  const before = inInfo ? info.slice(0, at - infoStart) : padded.slice(0, at - bodyStart);
  const line = before.slice(lineStart(before, before.length)).slice(-200);
  const typed = WORD_AT_END.exec(line)?.[0] ?? "";
  const lead = line.slice(0, line.length - typed.length);

  const inBlock = (OPTION_BLOCK.exec(padded)?.[0].length ?? -1) >= before.length;
  const comment = /^\s*\/\/ ?\|/.exec(lead)?.[0];
  let found;
  if (inInfo) found = /\s/.test(lead) ? inOptions(lead, "=", settings) : undefined;
  else if (inBlock || comment) {
    const option = lead.slice(comment?.length);
    found = /^\s*(?:\w+\s*[:=]\s*)?$/.test(option) ? inOptions(option, ": ", settings) : undefined;
  } else found = inDot(before.slice(0, before.length - typed.length), parts, settings);
  return found && { ...found, start: at - typed.length };
}

type Offer = Omit<Completions, "start">;

function inOptions(lead: string, sign: string, settings: Settings): Offer | undefined {
  const key = /(\w+)\s*[:=]\s*["']?$/.exec(lead)?.[1];
  if (key) return { kind: "value", words: choicesOf(key, settings) };
  const inQuotes = lead.split('"').length % 2 === 0;
  return inQuotes ? undefined : { kind: "option", words: OPTION_KEYS.map((name) => name + sign) };
}

function inDot(before: string, parts: FenceParts, settings: Settings): Offer | undefined {
  const dot = withoutOptionBlock(before);
  const tokens = lex(dot).slice(0, -1);
  if (/(?:\/\/|#)[^\n]*$/.test(dot.slice(tokens.at(-1)?.end))) return undefined;
  // What is never closed is a string, a comment or an HTML label that the cursor is in.
  const open = tokens.at(-1)?.kind === "bad" ? tokens.pop() : undefined;
  if (open && dot[open.start] !== '"') return undefined;

  const [name, last] = [tokens.at(-2), tokens.at(-1)];
  const bracket = tokens.findLastIndex(({ kind }) => kind === "[" || kind === "]");
  const inList = tokens[bracket]?.kind === "[";
  const kind = inList ? ownerOf(tokens.slice(0, bracket)) : "graph";
  if (last?.kind === "=") {
    const attribute = name?.text ?? "";
    const words = attribute === "class" ? rolesIn(parts, settings) : valuesOf(attribute, kind);
    return { kind: "value", words };
  }
  if (open) return undefined;
  const attributes = ATTRIBUTES[kind].map((attribute) => `${attribute}=`);
  if (inList) return { kind: "attribute", words: attributes };
  if (last?.kind === ":") return { kind: "value", words: COMPASS_POINTS };
  if (!tokens.some((token) => token.kind === "{")) {
    return last && last.kind !== "strict"
      ? undefined
      : { kind: "statement", words: ["digraph", "graph", "strict"] };
  }
  const nodes = highlights(parts.padded).flatMap(({ kind: role, start, end }) =>
    role === "node" && start !== before.length ? parts.padded.slice(start, end) : [],
  );
  const isEdgeEnd = last?.kind === "->" || last?.kind === "--";
  const others = isEdgeEnd ? [] : [...KEYWORDS.slice(KEYWORDS.indexOf("subgraph")), ...attributes];
  return { kind: "statement", words: [...new Set([...nodes, ...others])] };
}

/** What an attribute list belongs to, from the tokens before its bracket. */
function ownerOf(tokens: Token[]): Kind {
  let index = tokens.length - 1;
  const kindAt = (at: number): Token["kind"] | undefined => tokens[at]?.kind;
  const last = kindAt(index);
  if (last === "graph" || last === "node" || last === "edge") return last;
  if (last === "]") {
    const opening = tokens.findLastIndex(({ kind }) => kind === "[");
    return ownerOf(tokens.slice(0, Math.max(0, opening)));
  }
  if (last === "}") return "edge";
  while (kindAt(index - 1) === ":" || kindAt(index - 1) === ",") index -= 2;
  return kindAt(index - 1) === "->" || kindAt(index - 1) === "--" ? "edge" : "node";
}

function valuesOf(attribute: string, kind: Kind): string[] {
  if (attribute === "shape") return SHAPES;
  if (attribute === "style") return STYLES[kind];
  if (attribute === "layout") return [...LAYOUT_ENGINES];
  if (attribute === "colorscheme") return [...SCHEMES.keys()];
  if (attribute.endsWith("color")) return [...SVG_COLORS];
  if (attribute.endsWith("port")) return COMPASS_POINTS;
  return /^arrow(?:head|tail)$/.test(attribute) ? ARROWS : (CHOICES.get(attribute) ?? []);
}

function rolesIn({ info, body }: FenceParts, settings: Settings): string[] {
  // By now the cursor is past any "---" block, so it is closed and reading it cannot fail.
  const { theme = settings.theme } = readFenceOptions(info, body.split("\n"), settings).options;
  return Object.keys(settings.themes[theme]?.roles ?? {});
}
