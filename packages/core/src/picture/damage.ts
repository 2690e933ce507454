import { digitsOf, formatOf } from "../diagram/name.ts";
import { fromUnits } from "../text/encoding.ts";
import { isWholePng } from "./png.ts";
import { checksumOf, readSeal, type Seal } from "./seal.ts";
import { naturalSize } from "./size.ts";
import { parseSvg, writeSvg } from "./svg.ts";

const CUT_SHORT = "is cut short or corrupt";
const ALTERED = "was changed after it was drawn";

/**
 * Says what is wrong with a stored picture, to complete "its picture ...". Gives nothing if it is
 * whole and the right one. Other line ends, or the work of an optimiser, are no damage.
 */
export function damageOf(bytes: Uint8Array, name: string): string | undefined {
  const format = formatOf(name);
  if (bytes.length === 0) return "is missing";
  if (fromUnits(bytes.subarray(0, 24)).startsWith("version https://git-lfs")) {
    return 'is only a Git LFS pointer; "git lfs pull" fetches it';
  }
  const seal = readSeal(bytes, format);
  const isIntact = seal ? checksumOf(seal.covered) === seal.checksum : false;
  let fault: string | undefined;
  if (format === "svg") fault = isIntact ? undefined : svgFault(bytes, seal);
  else if (!(format === "png" ? isWholePng(bytes, isIntact) : isWholePdf(bytes))) fault = CUT_SHORT;
  else if (format === "pdf" && seal && !isIntact) fault = ALTERED;
  return fault ?? (seal && seal.digits !== digitsOf(name) ? "shows another diagram" : undefined);
}

/** What is wrong with an SVG that has no seal, or whose checksum differs from its seal's. */
function svgFault(bytes: Uint8Array, seal: Seal | undefined): string | undefined {
  const text = new TextDecoder().decode(bytes);
  if (/^(?:<{7}|>{7})/m.test(text)) return "holds git's conflict markers";
  if (!isWellFormed(text) || !naturalSize(bytes)) return CUT_SHORT;
  if (!seal) return undefined;
  const body = `${new TextDecoder().decode(seal.covered).replaceAll("\r\n", "\n").trimEnd()}\n`;
  // An optimiser lays the text out in its own way. A merge or an edit leaves our layout.
  const hasOurLayout = body === `${writeSvg(parseSvg(body))}\n`;
  return hasOurLayout && checksumOf(body) !== seal.checksum ? ALTERED : undefined;
}

function isWholePdf(bytes: Uint8Array): boolean {
  const textAt = (start: number, end?: number): string => fromUnits(bytes.subarray(start, end));
  const index = Number(/startxref\s+(\d+)\s+%%EOF\s*$/.exec(textAt(-60))?.[1] ?? bytes.length);
  return textAt(0, 5) === "%PDF-" && /^\s*(?:xref|\d+ \d+ obj)/.test(textAt(index, index + 30));
}

const MARKUP =
  /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<[?!][^<>]*>|<(\/?)([\w:.-]+)((?:[^<>"']|"[^"<]*"|'[^'<]*')*)>|[<\0]/g;

/** Whether a text is one element whose tags all pair up, with only comments after it. */
function isWellFormed(xml: string): boolean {
  const open: string[] = [];
  let roots = 0;
  let end = 0;
  for (const { 0: found, 1: closing, 2: name, 3: rest = "", index } of xml.matchAll(MARKUP)) {
    if (found.length === 1 || (closing && open.pop() !== name)) return false;
    end = index + found.length;
    if (closing || name === undefined) continue;
    if (open.length === 0) roots++;
    if (!rest.endsWith("/")) open.push(name);
  }
  return roots === 1 && open.length === 0 && xml.slice(end).trim() === "";
}
