import { blend, WHITE, type Rgb } from "./color.ts";
import { boxAround, overlap, type Box, type Point } from "./geometry.ts";

/** The colours behind a point, in the light and the dark scheme. A gradient gives several. */
export interface Backdrop {
  light: Rgb[];
  dark: Rgb[];
}

/** A filled shape. */
export interface Layer extends Backdrop {
  opacity: number;
  box: Box;
  covers: (point: Point) => boolean;
}

/** The different backdrops behind some points. */
export function backdropsAt(points: Point[], layers: Layer[], page: Backdrop): Backdrop[] {
  const area = boxAround(points);
  const near = layers.filter(({ box }) => overlap(box, area));
  if (near.length === 0) return [page];
  return [...new Set(points.map((point) => backdropAt(point, near, page)))];
}

/** `layers` are in the order in which they are painted on the page. */
function backdropAt(
  point: Point,
  layers: Layer[],
  page: Backdrop,
  below = layers.length,
): Backdrop {
  for (let index = below - 1; index >= 0; index--) {
    const layer = layers[index];
    if (!layer?.covers(point)) continue;
    if (layer.opacity >= 1) return layer;
    const under = backdropAt(point, layers, page, index);
    const over = (top: Rgb[], [bottom = WHITE]: Rgb[]): Rgb[] =>
      top.map((color) => blend(color, layer.opacity, bottom));
    return { light: over(layer.light, under.light), dark: over(layer.dark, under.dark) };
  }
  return page;
}
