// Reading and changing finished pictures.

export { clearBackground } from "./picture/background.ts";
export { ALLOWED_MARKUP, linkFromNote, PLAIN_COLOR, PAINTS } from "./picture/sanitise.ts";
export { damageOf } from "./picture/damage.ts";
export { readDarkRules, type DarkRules } from "./picture/dark-rules.ts";
export { markPng, pixelSize } from "./picture/png.ts";
export { addSeal } from "./picture/seal.ts";
export { naturalSize, pdfSize, type Size } from "./picture/size.ts";
export { elementsIn, parseSvg, textOf, walkSvg, writeSvg, type SvgElement } from "./picture/svg.ts";
