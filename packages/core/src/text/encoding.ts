import { orUndefined } from "../model/calls.ts";
import { Refusal } from "../model/problem.ts";

export interface Decoded {
  /** Without the byte-order mark. */
  text: string;
  /** `legacy` means any code page. Each byte is read as one character, so no byte is lost. */
  encoding: "utf-8" | "utf-16le" | "utf-16be" | "legacy";
  mark: boolean;
}

const BYTE_ORDER_MARK = "\ufeff";
const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** Reads a text file so that `encode` gives back exactly the same bytes. */
export function decode(bytes: Uint8Array): Decoded {
  const [text, encoding] = decodeWithMark(bytes);
  const mark = text.startsWith(encoding === "legacy" ? "\xef\xbb\xbf" : BYTE_ORDER_MARK);
  return { text: mark ? text.slice(encoding === "legacy" ? 3 : 1) : text, encoding, mark };
}

export function encode({ text, encoding, mark }: Decoded): Uint8Array {
  if (encoding === "legacy") return legacyBytes(mark ? `\xef\xbb\xbf${text}` : text);
  const whole = mark ? BYTE_ORDER_MARK + text : text;
  if (encoding === "utf-8") return new TextEncoder().encode(whole);
  const view = new DataView(new ArrayBuffer(whole.length * 2));
  for (let i = 0; i < whole.length; i++) {
    view.setUint16(i * 2, whole.charCodeAt(i), encoding === "utf-16le");
  }
  return new Uint8Array(view.buffer);
}

/** Turns `legacy` text back into its bytes. */
export function legacyBytes(text: string): Uint8Array {
  if (/[\u0100-\uffff]/.test(text)) {
    throw new Refusal("encoding", "the file is not UTF-8 and cannot hold this text");
  }
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

export function utf8Length(text: string): number {
  return isAscii(text) ? text.length : new TextEncoder().encode(text).length;
}

export function isAscii(text: string): boolean {
  return !/[\u0080-\uffff]/.test(text);
}

function decodeWithMark(bytes: Uint8Array): [string, Decoded["encoding"]] {
  const utf16 = utf16Encoding(bytes);
  if (utf16) {
    // TextDecoder would replace a lone surrogate, and the original bytes would be lost.
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const units = Uint16Array.from({ length: bytes.length / 2 }, (_, i) =>
      view.getUint16(i * 2, utf16 === "utf-16le"),
    );
    return [fromUnits(units), utf16];
  }
  const text = orUndefined(() => utf8.decode(bytes));
  return text === undefined ? [fromUnits(bytes), "legacy"] : [text, "utf-8"];
}

function utf16Encoding(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe && c === 0 && d === 0) || (a === 0 && b === 0 && c === 0xfe)) {
    throw new Refusal("encoding", "the file is UTF-32; save it as UTF-8");
  }
  const marked = (a === 0xff && b === 0xfe) || (a === 0xfe && b === 0xff);
  if (bytes.length % 2 === 1) {
    if (marked) throw new Refusal("encoding", "the file is UTF-16 but ends in half a character");
    return undefined;
  }
  if (marked) return a === 0xff ? "utf-16le" : "utf-16be";
  // Without a byte-order mark, we recognise UTF-16 by two leading ASCII characters.
  if (a && b === 0 && c && d === 0) return "utf-16le";
  return a === 0 && b && c === 0 && d ? "utf-16be" : undefined;
}

export function fromUnits(units: Uint8Array | Uint16Array): string {
  let text = "";
  for (let i = 0; i < units.length; i += 8192) {
    // Spreading the array would be many times slower.
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(i, i + 8192)) as string;
  }
  return text;
}

export function insertBytes(bytes: Uint8Array, at: number, added: Uint8Array): Uint8Array {
  const result = new Uint8Array(bytes.length + added.length);
  result.set(bytes.subarray(0, at));
  result.set(added, at);
  result.set(bytes.subarray(at), at + added.length);
  return result;
}
