// A seal is one line in a picture that ties its content to its name. docs/format.md specifies it.

import { sha256 } from "#sha256";
import { visibleNodes } from "../diagram/describe.ts";
import { digitsOf, GENERATOR_MARK } from "../diagram/name.ts";
import { graphOf } from "../dot/parse.ts";
import type { Diagram, Format } from "../model/diagram.ts";
import { fromUnits, insertBytes } from "../text/encoding.ts";
import { decodeEntities } from "../text/entities.ts";
import { comparable } from "../text/format.ts";
import { pngChunk } from "./png.ts";

export interface Seal {
  /** The digits of the name that the picture was drawn for. */
  digits: string;
  /** The `titleDigest` of the alt text that we give this picture by default. */
  title: string;
  checksum: string;
  /** The bytes that the checksum is of. */
  covered: Uint8Array;
}

const SEAL = /Dotpair seal ([\da-f]{16}) ([\da-f]{8}) ([\da-f]{16})(?: -->\r?\n)?/;
/** A seal is this close to the start of an SVG, or to the end of a PNG or PDF. */
const REACH = 150;
const PNG_KEYWORD = "Comment\0";
const PNG_END_BYTES = 12;

export function checksumOf(content: Uint8Array | string): string {
  return sha256(content).slice(0, 16);
}

export function titleDigest(title: string): string {
  return sha256(comparable(title)).slice(0, 8);
}

/** Adds the origin and the seal to a finished picture. An SVG gets our generator mark here too. */
export function addSeal(bytes: Uint8Array, diagram: Diagram, title: string): Uint8Array {
  const { name, format } = diagram;
  const origin = originLine(diagram);
  const encode = (text: string): Uint8Array => new TextEncoder().encode(text);
  const sealOf = (covered: Uint8Array): string =>
    `Dotpair seal ${digitsOf(name)} ${titleDigest(title)} ${checksumOf(covered)}`;
  if (format === "svg") {
    const mark = `<!-- ${GENERATOR_MARK} -->${origin && `<!-- ${origin} -->`}`;
    return insertBytes(bytes, 0, encode(`${mark}\n<!-- ${sealOf(bytes)} -->\n`));
  }
  const asComment = (line: string): Uint8Array =>
    format === "png" ? pngChunk("tEXt", encode(PNG_KEYWORD + line)) : encode(`%${line}\n`);
  // In these places a comment moves nothing that the file refers to by its offset.
  const tail = fromUnits(bytes.subarray(-REACH));
  const fromEnd = format === "png" ? PNG_END_BYTES : tail.length - tail.lastIndexOf("startxref");
  const described = insertBytes(bytes, bytes.length - fromEnd, asComment(origin));
  const at = described.length - fromEnd;
  return insertBytes(described, at, asComment(sealOf(described.subarray(0, at))));
}

/** What a picture was drawn from. It tells whose picture it is after the fence has changed. */
export interface Origin {
  /** The `checksumOf` its DOT. With default options, the digits of its name are the same. */
  source: string | undefined;
  /** The `nodeDigest` of each node that it shows. */
  nodes: Set<string> | undefined;
}

export function nodeDigestsOf(dot: string): string[] {
  return visibleNodes(graphOf(dot)).map(({ name }) => nodeDigest(name.text));
}

function nodeDigest(name: string): string {
  return sha256(name.toLowerCase()).slice(0, 6);
}

/** An SVG has its nodes' names already, so it may need no line. */
function originLine({ name, source, format }: Diagram): string {
  const line = `Dotpair origin ${checksumOf(source)}`;
  if (format !== "svg") return `${line} nodes ${nodeDigestsOf(source).join("")}.`;
  return line.endsWith(digitsOf(name)) ? "" : line;
}

/** Older pictures have no line for their origin, and optimisers may remove it. */
export function readOrigin(bytes: Uint8Array, format: Format): Origin {
  const text = format === "svg" ? new TextDecoder().decode(bytes) : fromUnits(bytes);
  const [, source, listed] =
    /Dotpair origin ([\da-f]{16})(?: nodes ([\da-f]*)\.)?/.exec(text) ?? [];
  const titles =
    format === "svg" ? text.matchAll(/<g [^<>]*class="node[^<>]*>\s*<title>([^<]*)/g) : [];
  const nodes =
    listed?.match(/.{6}/g) ??
    Array.from(titles, ([, name = ""]) => nodeDigest(decodeEntities(name)));
  return { source, nodes: nodes.length > 0 ? new Set(nodes) : undefined };
}

/** Pictures from the first release have no seal, and optimisers may remove it. */
export function readSeal(bytes: Uint8Array, format: Format): Seal | undefined {
  const from = format === "svg" ? 0 : Math.max(0, bytes.length - REACH);
  const found = SEAL.exec(fromUnits(bytes.subarray(from, from + REACH)));
  if (!found) return undefined;
  const [whole, digits = "", title = "", checksum = ""] = found;
  const at = from + found.index;
  const opening = format === "png" ? 8 + PNG_KEYWORD.length : "%".length;
  const covered =
    format === "svg" ? bytes.subarray(at + whole.length) : bytes.subarray(0, at - opening);
  return { digits, title, checksum, covered };
}
