/** The colours and outline of each shape and text that an SVG paints in the light scheme. */
export function paintsOf(svg) {
  const tags = svg.matchAll(/<(polygon|polyline|ellipse|path|rect|text|stop)\s([^>]*)>/g);
  return Array.from(tags).flatMap(([, name, attributes]) => {
    // The engine gives a gradient's colours in `style`, and we rename its id.
    const valueOf = (key) =>
      new RegExp(`(?:^|[\\s";])${key}(?:="|:)(url|[^";]*)`).exec(attributes)?.[1];
    const [fill = "black", stroke = "none"] = ["fill", "stroke"].map((key) =>
      // A browser paints nothing for a list of colours.
      valueOf(key)?.replace(/.*:.*/, "none"),
    );
    if (fill === "none" && stroke === "none") return [];
    const line = stroke === "none" ? [] : ["stroke-width", "stroke-opacity", "stroke-dasharray"];
    return [name, fill, stroke, ...["fill-opacity", "stop-color", ...line].map(valueOf)].join(" ");
  });
}
