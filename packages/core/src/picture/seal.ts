// A seal is one line in a picture that ties its content to its name. docs/format.md specifies it.

import { sha256 } from "#sha256";
import { digitsOf, GENERATOR_MARK } from "../diagram/name.ts";
import type { Diagram, Format } from "../model/diagram.ts";
import { fromUnits, insertBytes } from "../text/encoding.ts";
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

/** Adds the seal to a finished picture. An SVG gets our generator mark here too. */
export function addSeal(bytes: Uint8Array, { name, format }: Diagram, title: string): Uint8Array {
  const encode = (text: string): Uint8Array => new TextEncoder().encode(text);
  const sealOf = (covered: Uint8Array): string =>
    `Dotpair seal ${digitsOf(name)} ${titleDigest(title)} ${checksumOf(covered)}`;
  if (format === "svg") {
    return insertBytes(bytes, 0, encode(`<!-- ${GENERATOR_MARK} -->\n<!-- ${sealOf(bytes)} -->\n`));
  }
  // In these places the seal moves nothing that the file refers to by its offset.
  const tail = fromUnits(bytes.subarray(-REACH));
  const at =
    bytes.length - (format === "png" ? PNG_END_BYTES : tail.length - tail.lastIndexOf("startxref"));
  const seal = sealOf(bytes.subarray(0, at));
  return insertBytes(
    bytes,
    at,
    format === "png" ? pngChunk("tEXt", encode(PNG_KEYWORD + seal)) : encode(`%${seal}\n`),
  );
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
