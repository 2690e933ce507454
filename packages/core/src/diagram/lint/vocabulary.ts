import cssColors from "color-name";
import { didYouMean } from "../../text/suggest.ts";

function words(list: string): string[] {
  return list.trim().split(/\s+/);
}

const ON_ANY =
  "label color fontname fontsize fontcolor style penwidth class id URL tooltip target colorscheme";

/** The attributes that people write, by what they are written on. Those of clusters are a graph's. */
export const ATTRIBUTES = {
  graph: words(`${ON_ANY} rankdir rank ranksep nodesep splines bgcolor fillcolor pencolor layout
    compound concentrate newrank ordering overlap sep pad margin size ratio labelloc labeljust
    peripheries gradientangle root mindist pack packmode outputorder forcelabels imagepath cluster`),
  node: words(`${ON_ANY} shape fillcolor width height fixedsize margin xlabel image imagescale
    imagepos labelloc peripheries group ordering pos pin sides skew distortion orientation regular
    gradientangle`),
  edge: words(`${ON_ANY} arrowhead arrowtail arrowsize dir constraint weight minlen len xlabel
    headlabel taillabel headport tailport lhead ltail samehead sametail decorate fillcolor
    labelangle labeldistance labelfloat labelfontcolor labelfontsize headclip tailclip`),
};

/** The values of the attributes that have few. */
export const CHOICES = new Map(
  Object.entries({
    rankdir: "TB LR BT RL",
    rank: "same min max source sink",
    splines: "spline line polyline ortho curved none",
    overlap: "false true scale prism compress",
    ordering: "out in",
    outputorder: "breadthfirst nodesfirst edgesfirst",
    labelloc: "t c b",
    labeljust: "l c r",
    dir: "forward back both none",
    fixedsize: "true false shape",
    imagescale: "true false width height both",
    fontname: "Helvetica Times Courier",
    "compound concentrate newrank forcelabels cluster pack pin regular constraint decorate labelfloat headclip tailclip":
      "true false",
  }).flatMap(([names, values]) => words(names).map((name) => [name, words(values)] as const)),
);

export const SHAPES = words(`
  box polygon ellipse oval circle point egg triangle none plaintext plain diamond trapezium
  parallelogram house pentagon hexagon septagon octagon note tab folder box3d component cylinder
  rect rectangle square doublecircle doubleoctagon tripleoctagon invtriangle invtrapezium invhouse
  underline Mdiamond Msquare Mcircle promoter cds terminator utr insulator ribosite rnastab
  proteasesite proteinstab primersite restrictionsite fivepoverhang threepoverhang noverhang
  assembly signature rpromoter larrow rarrow lpromoter record Mrecord epsf star custom`);

export const ARROWS = words(`
  normal crow tee box diamond dot none inv vee curve icurve open empty invempty halfopen
  odot obox odiamond onormal oinv ediamond invdot invodot`);

/** A sequence of arrows, each with its modifiers. "open" is o + pen, and "empty" is e + mpty. */
export const ARROW_GRAMMAR =
  /^(?:invempty|(?:[oerl]|half)*(?:normal|crow|tee|box|diamond|dot|none|inv|vee|pen|mpty|i?curve))+$/;

const LINE_STYLES = words("solid dashed dotted invis invisible bold setlinewidth filled unfilled");

export const STYLES = {
  graph: [...LINE_STYLES, "rounded", "striped", "radial", "tapered"],
  node: [...LINE_STYLES, "rounded", "diagonals", "striped", "wedged", "radial", "tapered"],
  edge: [...LINE_STYLES, "tapered"],
};

/** Each row is a name of Graphviz, and then the everyday names that people try for it. */
function byEverydayName(rows: string): Map<string, string> {
  return new Map(
    rows.split(";").flatMap((row) => {
      const [meant = "", ...everyday] = words(row);
      return everyday.map((name) => [name, meant] as const);
    }),
  );
}

export const EVERYDAY_SHAPES = byEverydayName(`
  diamond rhomb rhombus lozenge decision condition choice;
  cylinder database db storage disk drum can; box process block card;
  Mrecord roundbox roundedbox roundrect roundedrect roundedrectangle rounded pill stadium;
  circle round ring disc; point dot bullet; ellipse cloud bubble; trapezium trapezoid;
  invtrapezium invtrapezoid; septagon heptagon; hexagon hex; note document doc file page comment;
  folder directory dir package; box3d cube server; plaintext text label;
  parallelogram input output io; rarrow arrow; record table class`);

export const EVERYDAY_ARROWS = byEverydayName(`
  normal arrow triangle filled; dot circle; box square; diamond rhomb rhombus; tee bar line;
  empty hollow; crow crowsfoot fork many`);

export const EVERYDAY_STYLES = byEverydayName(`
  invis hidden hide transparent; dashed dash broken; dotted dot dots; bold thick; filled fill;
  rounded round`);

/** Returns a suggestion to append to a message, for an everyday name or a typo. */
export function suggestName(name: string, known: string[], everyday: Map<string, string>): string {
  return didYouMean(everyday.get(name.toLowerCase().replace(/[\s_-]/g, "")) ?? name, known);
}

export const COMPASS_POINTS = words("n ne e se s sw w nw c _");

/** The X11 colours that come in four shades, such as `red1` to `red4`. */
const SHADED = words(`
  antiquewhite aquamarine azure bisque blue brown burlywood cadetblue chartreuse chocolate coral
  cornsilk cyan darkgoldenrod darkolivegreen darkorange darkorchid darkseagreen darkslategray
  deeppink deepskyblue dodgerblue firebrick gold goldenrod green honeydew hotpink indianred ivory
  khaki lavenderblush lemonchiffon lightblue lightcyan lightgoldenrod lightpink lightsalmon
  lightskyblue lightsteelblue lightyellow magenta maroon mediumorchid mediumpurple mistyrose
  navajowhite olivedrab orange orangered orchid palegreen paleturquoise palevioletred peachpuff
  pink plum purple red rosybrown royalblue salmon seagreen seashell sienna skyblue slateblue
  slategray snow springgreen steelblue tan thistle tomato turquoise violetred wheat yellow`);

/** These names work with every colorscheme. The other names work only with X11's. */
export const SVG_COLORS = new Set(Object.keys(cssColors));

export const COLORS = new Set([
  ...SVG_COLORS,
  ...words("transparent invis none navyblue lightslateblue lightgoldenrod violetred"),
  ...words("gray grey green maroon purple").flatMap((name) => [`web${name}`, `x11${name}`]),
  ...SHADED.flatMap((name) => [1, 2, 3, 4].map((shade) => `${name}${shade}`)),
  ...Array.from({ length: 101 }, (_, level) => [`gray${level}`, `grey${level}`]).flat(),
]);

/** Brewer palettes, grouped by their largest size. The smallest size is always three colours. */
const PALETTES = Object.entries({
  8: "accent dark2 pastel2 set2",
  9: `blues bugn bupu gnbu greens greys oranges orrd pastel1 pubu pubugn purd purples rdpu reds
    set1 ylgn ylgnbu ylorbr ylorrd`,
  11: "brbg piyg prgn puor rdbu rdgy rdylbu rdylgn spectral",
  12: "paired set3",
});

/** The number of colours in each scheme, such as 3 for `blues3`. */
export const SCHEMES = new Map<string, number>(
  PALETTES.flatMap(([largest, names]) =>
    words(names).flatMap((name) =>
      Array.from({ length: Number(largest) - 2 }, (_, i) => [`${name}${i + 3}`, i + 3] as const),
    ),
  ),
);

export const HTML_TAGS = words("table tr th td font br img i b u o sub sup s hr vr html");
