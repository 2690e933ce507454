// Reads a picture as named parts, each with its graphics.

import { groupName } from "../graph.ts";

const GROUPS = "g.node, g.edge, g.cluster";
const GRAPHICS = "path, polygon, polyline, ellipse, rect, text, image";

/** One shape, text or icon. */
export interface Graphic {
  element: SVGGraphicsElement;
  /** Converts the element's own coordinates to those of the canvas. */
  matrix: DOMMatrix;
  /** The bounding box, in the element's own coordinates. */
  box: DOMRect;
  /** Graphics in higher layers are drawn later. */
  layer: number;
}

export interface PicturePart {
  kind: string;
  name: string;
  /** The matching graphic in another step has the same key. */
  graphics: Map<string, Graphic>;
  /** The centre, in the coordinates of the canvas. */
  centre: DOMPoint;
}

/** `corner` is the picture's place on the canvas. The graph's own graphics form one extra part. */
export function pictureParts(picture: SVGSVGElement, corner: DOMRect): Map<string, PicturePart> {
  const groups = new Map<Element, Map<string, Graphic>>();
  for (const element of picture.querySelectorAll<SVGGraphicsElement>(GRAPHICS)) {
    // Halos are skipped: they repeat the lines of other parts, and have no name to match by.
    const own = element.closest("defs, .dp-halo") ? null : element.getCTM();
    if (!own) continue;
    const group = element.closest(GROUPS) ?? picture;
    const graphics = groups.get(group) ?? new Map<string, Graphic>();
    groups.set(group, graphics);
    addNumbered(graphics, `${element.localName} ${element.textContent}`, {
      element,
      matrix: new DOMMatrix().translate(corner.x, corner.y).multiply(own),
      box: element.getBBox(),
      layer: layerOf(element, group),
    });
  }

  const parts = new Map<string, PicturePart>();
  for (const [group, graphics] of groups) {
    const [kind = "graph"] = group === picture ? [] : group.classList;
    const name = groupName(group);
    addNumbered(parts, `${kind} ${name}`, { kind, name, graphics, centre: centreOf(graphics) });
  }
  return parts;
}

/** Numbers the keys, so that equal names (as of parallel edges) are matched by their order. */
function addNumbered<Value>(map: Map<string, Value>, name: string, value: Value): void {
  let number = 0;
  while (map.has(`${number} ${name}`)) number++;
  map.set(`${number} ${name}`, value);
}

function layerOf(element: Element, group: Element): number {
  if (element.matches("text, image")) return 3;
  if (group.matches("svg")) return 0;
  return group.classList[0] === "cluster" ? 1 : 2;
}

/** Uses the first graphic, which is a node's outline, an edge's line or the graph's background. */
function centreOf(graphics: Map<string, Graphic>): DOMPoint {
  const [first] = graphics.values();
  if (!first) return new DOMPoint();
  const { x, y, width, height } = first.box;
  return first.matrix.transformPoint({ x: x + width / 2, y: y + height / 2 });
}
