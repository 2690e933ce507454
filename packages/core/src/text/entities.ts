import { characterEntitiesHtml4 } from "character-entities-html4";

const NAMED = new Map([...Object.entries(characterEntitiesHtml4), ["apos", "'"]]);

/** Decodes the character references that Graphviz knows, and leaves any other as text. */
export function decodeEntities(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(#x[\da-f]{1,6}|#\d{1,7}|\w{2,8});/gi, (whole, name: string) => {
    if (!name.startsWith("#")) return NAMED.get(name) ?? whole;
    const code = Number(`0${name.slice(1)}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
// eslint-disable-next-line no-control-regex -- these are the characters that XML forbids
const UNSAFE = /[&<>"\0-\x08\v\f\x0e-\x1f\ufffe\uffff\ud800-\udfff]/gu;

/** Escapes text for XML content and quoted attributes. Drops characters that XML forbids. */
export function escapeXml(text: string): string {
  return text.replace(UNSAFE, (character) => ESCAPES[character] ?? "");
}

/** Whether an `&` starts no character reference, which XML does not allow. */
export function hasBareAmpersand(text: string): boolean {
  return text.match(/&[#\w]*;?/g)?.some((found) => decodeEntities(found) === found) ?? false;
}

/** Takes out Markdown's backslash escapes. */
export function unescapeText(markdown: string): string {
  return markdown.replace(/\\([!-/:-@[-`{-~])/g, "$1");
}

/** Writes one UTF-16 unit as JSON and JavaScript escape it. */
export function unicodeEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
