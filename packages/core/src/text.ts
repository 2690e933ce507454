// Helpers for text, paths, maps and calls.

export { oneAtATime, orUndefined } from "./model/calls.ts";
export { cached } from "./model/collections.ts";
export { applyEdits, blanked, offsetBefore, type Edit, type Span } from "./text/edit.ts";
export { decode, encode, fromUnits, type Decoded } from "./text/encoding.ts";
export { decodeEntities, escapeXml, unescapeText, unicodeEscape } from "./text/entities.ts";
export { FENCE_MARK, fenceLineAt } from "./text/fence-line.ts";
export { counted, cssLength, expandTabs, oneLine } from "./text/format.ts";
export {
  isBlank,
  LINE_END,
  lineEnd,
  lineEndAt,
  lineEndBefore,
  lineStart,
  lineStarts,
  newlineAt,
  placeAt,
  pointAt,
  prefixBefore,
} from "./text/lines.ts";
export { basename, dirname, join, leavesRoot, relative } from "./text/path.ts";
export { FileIndex, readWikilink, wikilinksIn } from "./text/wikilink.ts";
export { sha256 } from "#sha256";
export { decodePath, encodePath, isRemote, isSafeLink } from "./text/url.ts";
export { didYouMean } from "./text/suggest.ts";
export { unicodeOf } from "./diagram/charset.ts";
