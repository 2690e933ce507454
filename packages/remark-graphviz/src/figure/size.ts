import type { FenceOptions, Picture, ShownLabel } from "@dotpair/core";
import { naturalSize, type Size } from "@dotpair/core/svg";
import { cssLength } from "@dotpair/core/text";

// Sizes of text, in points. Prose is 12, and Graphviz's labels are 14.
const TYPICAL_LABEL = 11.25;
const SMALLEST_LABEL = 9;
/** An author who chose large labels still gets large ones. */
const SMALLEST_SCALE = 0.75;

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
export function fullWidthOf({ picture, scale }: { picture: Picture; scale: number }): number {
  return Math.round(pictureSize(picture).width * scale);
}

/**
 * The CSS width that the author asked for, if any. A height is turned into a width, so that a
 * narrow column shrinks the picture in proportion.
 */
export function chosenWidth(
  picture: Picture,
  { width, height }: Pick<FenceOptions, "width" | "height">,
): string | undefined {
  const size = pictureSize(picture);
  const limits = width ? [cssLength(width)] : [];
  // Ignore a percentage height, because a page has no fixed height for it to refer to.
  if (height && !height.endsWith("%")) {
    const scaledWidth = (parseFloat(height) * size.width) / Math.max(size.height, 1);
    limits.push(cssLength(height.replace(/[\d.]+/, String(Number(scaledWidth.toFixed(2))))));
  }
  return limits.length > 1 ? `min(${limits.join(",")})` : limits[0];
}
