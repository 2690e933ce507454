// Chooses the dark scheme's colours. The first rule that fits a thing decides:
//
// 1. A page that is dark already stays as it is, and so do all fills.
// 2. What is hidden in the light stays hidden: it takes the dark colour of what is behind it.
//    Light ink that was written for a dark page does not count as hidden.
// 3. The page is mirrored: it keeps its hue, and its lightness is inverted. So is a fill whose
//    colour means nothing, such as a theme's, if what is behind it has turned dark.
// 4. Any other fill is only dimmed, because its colour may carry meaning. Beside unfilled nodes, a
//    black one turns grey. A translucent one gets an underlay of what was behind it, dimmed too.
// 5. A label or line keeps its colour if what is behind it keeps its lightness, and is mirrored if
//    not; a label then takes the bolder of the two. It is made light or dark enough to reach `CONTRAST`.
// 6. If no colour reaches that against all that is behind it, it gets a dark halo.
//
// `lightInk` mends the few inks that would be lost in the light scheme.

import { cached, remembering } from "../../model/collections.ts";
import {
  BLACK,
  contrast,
  DARK_PAGE,
  dim,
  distance,
  isDark,
  luminance,
  mirror,
  toHex,
  WHITE,
  withContrast,
  type Rgb,
} from "./color.ts";
import {
  NEAR,
  shadesOf,
  UNSEEN,
  type Backdrop,
  type Fill,
  type Ink,
  type Scene,
  type Stop,
} from "./scene.ts";

/** How a label or line is drawn in the dark scheme. */
interface DarkInk {
  color: Rgb;
  hidden?: boolean;
  /** It stands out in no single colour, and needs a dark halo. */
  needsHalo?: boolean;
}

/** WCAG asks for 4.5 and 3. We add a margin for viewers that round or blend differently. */
export const CONTRAST = { label: 4.6, line: 3.01 };

/** Rules 1 to 4. Sets the `dark` colours of the page and each fill, and gives the stops to change. */
export function darkenFills(scene: Scene): { stops: Stop[]; underlays: Map<Fill, Rgb> } {
  const { page, fills, hasHollowNode } = scene;
  const underlays = new Map<Fill, Rgb>();
  if (scene.hasDarkPage) return { stops: [], underlays };
  const stops = page.stops.map((stop) => ({ ...stop, color: mirror(stop.color) }));
  page.dark = stops.length > 0 ? shadesOf(stops, DARK_PAGE) : [DARK_PAGE];
  const looksHollow = ({ isInNode, light, backdrops }: Fill): boolean =>
    isInNode && backdrops[0].isPage && light.every((color) => distance(color, [DARK_PAGE]) <= NEAR);
  const liftsBlack = hasHollowNode && fills.some(looksHollow);

  for (const fill of fills) {
    const { backdrops, isNeutral } = fill;
    const [{ dark, isPage }] = backdrops;
    let [under = DARK_PAGE] = dark;
    let darken = (color: Rgb): Rgb => dim(color, liftsBlack);
    const turnedDark = backdrops.find((one) => one.dark.some(isDark) && !one.light.some(isDark));
    if (fill.isHidden && !(scene.isForDarkPage && isPage)) darken = () => under;
    else if (isNeutral && turnedDark) darken = mirror;
    else if (turnedDark && fill.stops.some(({ opacity }) => opacity < 1)) {
      // Without what it has behind it in the light, the palest tint would become the darkest.
      const underlay = darken(turnedDark.light[0] ?? WHITE);
      underlays.set(fill, underlay);
      if (turnedDark === backdrops[0]) under = underlay;
    }
    const darkened = fill.stops.map((stop) => ({ ...stop, color: darken(stop.color) }));
    fill.dark = shadesOf(darkened, under);
    stops.push(...darkened);
  }
  return { stops, underlays };
}

/** Most inks have the same colours, and searching for a contrast is slow. */
const remembered = remembering((_key: string, choose: () => DarkInk) => choose());
const keys = new WeakMap<Backdrop, string>();

/** Rules 2, 5 and 6, for a label or line. `darkenFills` must have run. */
export function darkInk(ink: Ink, scene: Scene): DarkInk {
  const { kind, written, backdrops, inside } = ink;
  const mustShow = isForDarkPage(ink, scene);
  const keyOf = (backdrop: Backdrop): string =>
    cached(keys, backdrop, () => JSON.stringify([backdrop.light, backdrop.dark, backdrop.isTint]));
  const behind = `${inside ? keyOf(inside) : ""} ${backdrops.map(keyOf).join()}`;
  const key = `${kind} ${String(mustShow)} ${toHex(written)} ${behind}`;
  return remembered(key, () => chooseInk(ink, mustShow));
}

function chooseInk({ kind, written, backdrops, inside }: Ink, mustShow: boolean): DarkInk {
  const minimum = CONTRAST[kind];
  const light = backdrops.flatMap((backdrop) => backdrop.light);
  const dark = backdrops.flatMap((backdrop) => backdrop.dark);
  // An outline in its fill's colour is part of the fill, and changes only if it would vanish.
  const [asFill] = inside && distance(written, inside.light) <= UNSEEN.ink ? inside.dark : [];
  if (!mustShow && distance(written, light) <= UNSEEN.ink) {
    return { color: asFill ?? dark[0] ?? DARK_PAGE, hidden: true };
  }

  // On a backdrop that keeps its lightness, the ink keeps its own.
  const isKept = light.every(
    (color, index) => luminance(dark[index] ?? color) >= luminance(color) / 2,
  );
  // A faint line stays fainter than a strong one, but a label is simply as legible as it can be.
  const prefersBold = mustShow || (kind === "label" && !isKept);
  const start =
    asFill ?? (prefersBold ? bolder(written, dark) : isKept ? written : mirror(written));
  // An outline should stand out from its fill too. If it cannot, the fill stands out by itself.
  const aims = inside && !asFill ? [[...dark, ...inside.dark], dark] : [dark];
  // A theme's tint is too faint to be worth a halo around a line.
  if (kind === "line") aims.push(backdrops.flatMap((one) => (one.isTint ? [DARK_PAGE] : one.dark)));
  for (const behind of aims) {
    const color = withContrast(start, behind, minimum);
    if (contrast(color, behind) >= minimum) return { color };
  }
  // A line stays as dark as it can, because a light arrowhead with a dark halo looks hollow.
  const inHalo = kind === "line" ? written : bolder(written, [DARK_PAGE]);
  return { color: withContrast(inHalo, [DARK_PAGE], minimum), needsHalo: true };
}

/** A colour or its mirror image, whichever stands out more. */
function bolder(color: Rgb, backdrops: Rgb[]): Rgb {
  return contrast(color, backdrops) >= contrast(mirror(color), backdrops) ? color : mirror(color);
}

/** Whether an ink was written for a dark page. In the very colour of its page, it is to be hidden. */
function isForDarkPage({ written, backdrops }: Ink, scene: Scene): boolean {
  if (!scene.isForDarkPage || !backdrops.some(({ isPage }) => isPage)) return false;
  const isChosen = scene.hasDarkPage && distance(written, [BLACK]) > 0;
  return !isChosen || distance(written, scene.page.light) > 0;
}

/** Another colour for the light scheme, if the ink's own was not chosen for what is behind it. */
export function lightInk(ink: Ink, scene: Scene): Rgb | undefined {
  const { kind, written, backdrops, inside, isThemed } = ink;
  const mustShow = isForDarkPage(ink, scene);
  // A theme's ink that is faint even on white is faint on purpose.
  const mayChange = mustShow
    ? !inside || inside.isHidden || inside.isPage
    : isThemed && contrast(written, [WHITE]) >= CONTRAST[kind];
  if (!mayChange) return undefined;
  const behind = backdrops.flatMap(({ light }) => light);
  if (contrast(written, behind) >= CONTRAST[kind]) return undefined;
  // A black fill hides Graphviz's own lines, so it hides a theme's too.
  if (!mustShow && kind === "line" && distance(BLACK, behind) <= UNSEEN.ink) return behind[0];
  return withContrast(bolder(written, behind), behind, CONTRAST[kind]);
}
