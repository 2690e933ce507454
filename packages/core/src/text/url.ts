import { orUndefined } from "../model/calls.ts";

/** Whether a link has a scheme or a host, and so names no local file. */
export function isRemote(link: string): boolean {
  return /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(link);
}

const SPECIAL_ASCII = /[^\w./~\u0080-\u{10ffff}-]/gu;
const NOT_PLAIN = /[^\w./~-]/gu;

/** Percent-encodes a path for a link. Non-ASCII letters stay readable unless `asciiOnly` is set. */
export function encodePath(path: string, asciiOnly = false): string {
  return path.replace(asciiOnly ? NOT_PLAIN : SPECIAL_ASCII, (character) =>
    character < "\x80"
      ? `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`
      : encodeURIComponent(character),
  );
}

/** Decodes the percent escapes in a link. A stray `%` stays as it is, as it does in viewers. */
export function decodePath(link: string): string {
  const decoded = (escapes: string): string =>
    orUndefined(() => decodeURIComponent(escapes)) ?? escapes;
  return link.replace(/(?:%[\da-f]{2})+/gi, decoded);
}

const SAFE_SCHEMES = ["http", "https", "mailto", "tel"];

/** These run code, or open what is on the reader's device. */
const UNSAFE_SCHEMES =
  /^(?:javascript|vbscript|data|blob|file|filesystem|about|view-source|jar|app|capacitor|[a-z])$/;

/** Whether a link may stay in a picture. With `appLinks` it may open another app, such as Zotero. */
export function isSafeLink(link: string, appLinks = false): boolean {
  // Browsers skip white space and control characters in a scheme.
  const visible = link.replace(/[\s\p{Cc}\p{Cs}\ufffe\uffff]/gu, "");
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(visible)?.[1]?.toLowerCase();
  if (scheme === undefined) return true;
  return appLinks ? !UNSAFE_SCHEMES.test(scheme) : SAFE_SCHEMES.includes(scheme);
}
