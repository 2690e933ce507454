import { graphOf, type Picture, type ShownLabel } from "@dotpair/core";
import type { FenceOptions } from "@dotpair/core/options";
import { naturalSize, type Size } from "@dotpair/core/svg";
import { cssLength } from "@dotpair/core/text";
import type { Plan } from "@dotpair/viewer/plan";

// Sizes of text, in points. Prose is 12, and Graphviz's labels are 14.
const TYPICAL_LABEL = 11.25;
const SMALLEST_LABEL = 9;
/** An author who chose large labels still gets large ones. */
const SMALLEST_SCALE = 0.75;
const PIXELS_PER_EM = 16;
/** A long, low picture is at least this many times as wide as high, and at most this high. */
const LONG_AND_LOW = { ratio: 3, height: 320 };

export interface SizedPicture extends Pick<FenceOptions, "width" | "height"> {
  picture: Picture;
  labels: ShownLabel[];
  /** The share of its natural size at which the picture is shown, if nothing limits it. */
  scale: number;
}

/** The core has already checked that the picture is complete, so it always has a size. */
export function pictureSize({ bytes }: Picture): Size {
  return naturalSize(bytes) ?? { width: 0, height: 0 };
}

/** The scale at which a picture's labels are a little smaller than prose, and all are legible. */
export function scaleFor(labels: ShownLabel[]): number {
  const sizes = labels.flatMap(({ fontSize }) => fontSize ?? []).sort((a, b) => a - b);
  const [smallest, typical] = [sizes[0], sizes[sizes.length >> 1]];
  if (!smallest || !typical) return 1;
  return Math.min(1, Math.max(TYPICAL_LABEL / typical, SMALLEST_LABEL / smallest, SMALLEST_SCALE));
}

/** The width in pixels at which a picture is shown when nothing limits it. */
export function fullWidthOf({ picture, scale }: SizedPicture): number {
  return Math.round(pictureSize(picture).width * scale);
}

/** The CSS width that the author asked for, if any. */
export function chosenWidth(view: SizedPicture): string | undefined {
  const limits = widthLimits(view);
  return limits.length > 1 ? `min(${limits.join(",")})` : limits[0];
}

/** The size for a picture's own attributes, which count where styles are blocked or left out. */
export function sizeInPixels(view: SizedPicture): Size {
  const limits = widthLimits(view)
    .filter((limit) => !limit.endsWith("%"))
    .map((limit) => parseFloat(limit) * (limit.endsWith("em") ? PIXELS_PER_EM : 1));
  return sizeAt(view.picture, limits.length > 0 ? Math.min(...limits) : fullWidthOf(view));
}

/** A long, low picture is read from its start, at the least size at which its labels are clear. */
export function firstViewOf(view: SizedPicture): Plan["firstView"] {
  const { picture, labels, scale } = view;
  const smallest = labels.reduce((least, { fontSize = 0 }) => Math.min(least, fontSize), Infinity);
  const legible = Math.min(scale, SMALLEST_LABEL / smallest) || scale;
  const size = sizeAt(picture, pictureSize(picture).width * legible);
  const isLow = size.height <= Math.min(size.width / LONG_AND_LOW.ratio, LONG_AND_LOW.height);
  if (!isLow || chosenWidth(view)) return undefined;
  const direction = graphOf(picture.diagram.dot).root.own.get("rankdir")?.text;
  if (direction === "LR") return { ...size, shareFromLeft: 0 };
  return direction === "RL" ? { ...size, shareFromLeft: 1 } : size;
}

function sizeAt(picture: Picture, exactWidth: number): Size {
  const natural = pictureSize(picture);
  const width = Math.round(exactWidth) || 1;
  return { width, height: Math.round((width * natural.height) / (natural.width || 1)) || 1 };
}

/** A height is turned into a width, so that a narrow column shrinks the picture in proportion. */
function widthLimits({ picture, width, height }: SizedPicture): string[] {
  const limits = width ? [cssLength(width)] : [];
  // Ignore a percentage height, because a page has no fixed height for it to refer to.
  if (height && !height.endsWith("%")) {
    const size = pictureSize(picture);
    const scaledWidth = (parseFloat(height) * size.width) / Math.max(size.height, 1);
    limits.push(cssLength(height.replace(/[\d.]+/, String(Number(scaledWidth.toFixed(2))))));
  }
  return limits;
}
