// Chooses colours. What is legible in the light keeps its look there, and what is hidden in the
// light stays hidden in the dark. docs/pictures.md gives the rest.

import { cached } from "../../model/collections.ts";
import {
  BLACK,
  contrast,
  DARK_PAGE,
  dim,
  distance,
  isDark,
  isLight,
  luminance,
  mirror,
  toHex,
  WHITE,
  withContrast,
  type Rgb,
} from "./color.ts";
import {
  shadesOf,
  UNSEEN,
  type Backdrop,
  type Fill,
  type Mark,
  type Stop,
  type Survey,
} from "./survey.ts";

/** How a label or line is drawn in the dark scheme. */
interface Ink {
  color: Rgb;
  hidden?: boolean;
  /** It stands out in no single colour, and needs a dark halo. */
  needsHalo?: boolean;
}

/** WCAG asks for 4.5 and 3. We add a margin for viewers that round or blend differently. */
export const CONTRAST = { label: 4.6, line: 3.01 };
/** Within this `distance`, a colour is hard to tell from the page. */
const NEAR = 40;

const MAX_CACHED = 4096;
/** Most marks have the same colours, and searching for a contrast is slow. */
const inks = new Map<string, Ink>();

export class Palette {
  /** The graph has a dark background of its own, so no fill changes. */
  private readonly hasDarkPage: boolean;
  private readonly isForDarkPage: boolean;
  private readonly keys = new Map<Backdrop, string>();

  constructor(private readonly survey: Survey) {
    const { page, marks } = survey;
    this.hasDarkPage = page.light.every(isDark);
    this.isForDarkPage = this.hasDarkPage || hasLightInk(marks, page.stops.length === 0);
  }

  /** Whether a mark was written for a dark page. In the very colour of its page, it is to be hidden. */
  private mustShow({ written, backdrops }: Mark): boolean {
    if (!this.isForDarkPage || !backdrops.some(({ isPage }) => isPage)) return false;
    const isChosen = this.hasDarkPage && distance(written, [BLACK]) > 0;
    return !isChosen || distance(written, this.survey.page.light) > 0;
  }

  /** Another colour for the light scheme, if the mark's own was not chosen for what is behind it. */
  lightInk(mark: Mark): Rgb | undefined {
    const { kind, written, backdrops, inside, isThemed } = mark;
    const mustShow = this.mustShow(mark);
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

  /**
   * Gives the page and each fill their dark colours. A translucent fill also gets an underlay in the
   * colour that it has behind it in the light, or else the palest tint would become the darkest.
   */
  darkFills(): { stops: Stop[]; underlays: Map<Fill, Rgb> } {
    const { page, fills, hasHollowNode } = this.survey;
    const underlays = new Map<Fill, Rgb>();
    if (this.hasDarkPage) return { stops: [], underlays };
    const stops = page.stops.map((stop) => ({ ...stop, color: mirror(stop.color) }));
    page.dark = stops.length > 0 ? shadesOf(stops, DARK_PAGE) : [DARK_PAGE];
    const looksHollow = ({ isInNode, light, backdrops }: Fill): boolean =>
      isInNode &&
      backdrops[0].isPage &&
      light.every((color) => distance(color, [DARK_PAGE]) <= NEAR);
    const liftsBlack = hasHollowNode && fills.some(looksHollow);

    for (const fill of fills) {
      const { backdrops, isNeutral } = fill;
      const [{ dark, isPage }] = backdrops;
      let [under = DARK_PAGE] = dark;
      let darken = (color: Rgb): Rgb => dim(color, liftsBlack);
      const flipped = backdrops.find((one) => one.dark.some(isDark) && !one.light.some(isDark));
      if (fill.isHidden && !(this.isForDarkPage && isPage)) darken = () => under;
      else if (isNeutral && flipped) darken = mirror;
      else if (flipped && fill.stops.some(({ opacity }) => opacity < 1)) {
        const underlay = darken(flipped.light[0] ?? WHITE);
        underlays.set(fill, underlay);
        if (flipped === backdrops[0]) under = underlay;
      }
      const darkened = fill.stops.map((stop) => ({ ...stop, color: darken(stop.color) }));
      fill.dark = shadesOf(darkened, under);
      stops.push(...darkened);
    }
    return { stops, underlays };
  }

  /** `darkFills` must have run. */
  darkInk(mark: Mark): Ink {
    const { kind, written, backdrops, inside } = mark;
    const mustShow = this.mustShow(mark);
    let key = `${kind} ${String(mustShow)} ${toHex(written)} ${inside ? this.keyOf(inside) : ""}`;
    for (const backdrop of backdrops) key += `|${this.keyOf(backdrop)}`;
    if (inks.size > MAX_CACHED) inks.clear();
    return cached(inks, key, () => chooseInk(mark, mustShow));
  }

  private keyOf(backdrop: Backdrop): string {
    return cached(this.keys, backdrop, () =>
      [...backdrop.light, ...backdrop.dark].map(toHex).join(),
    );
  }
}

/**
 * Whether the marks on the page were written for a dark one. On a white page, people also hide a
 * label by making it white, so there all the marks must be light.
 */
function hasLightInk(marks: Mark[], transparent: boolean): boolean {
  const onPage = marks.filter(
    ({ backdrops, isThemed }) => !isThemed && backdrops.some(({ isPage }) => isPage),
  );
  const bare = onPage.filter(({ inside }) => !inside);
  const labels = bare.filter(({ kind }) => kind === "label");
  const isPale = ({ written }: Mark): boolean => isLight(written);
  const isWhitish = ({ written }: Mark): boolean => distance(written, [WHITE]) <= NEAR;
  if (!transparent) return labels.length > 0 && bare.length > labels.length && onPage.every(isPale);
  const most = (all: Mark[], test: typeof isPale): boolean =>
    all.filter(test).length * 2 > all.length;
  return labels.some(isWhitish) || most(labels, isPale) || most(bare, isWhitish);
}

function chooseInk({ kind, written, backdrops, inside }: Mark, mustShow: boolean): Ink {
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
