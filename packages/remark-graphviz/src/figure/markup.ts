// The markup of a diagram on a page. It is public: docs/figures.md shows it, under "Styling".

import type { Picture } from "@dotpair/core";
import type { FenceOptions } from "@dotpair/core/options";
import { oneLine } from "@dotpair/core/text";
import type { Words } from "@dotpair/viewer/words";
import type { Image, RootContent } from "mdast";
import { isBare, treeOf } from "./bare.ts";
import { blockElement, element, NOT_SEARCHED } from "./element.ts";
import { hasPaintIds, inlineSvg, isInteractive } from "./inline-svg.ts";
import { chosenWidth, fullWidthOf, sizeInPixels, type SizedPicture } from "./size.ts";

export const PICTURE_CLASS = "dotpair-picture";

/** No column is so narrow that it shrinks a picture of this many pixels. */
const ALWAYS_FITS = 240;

/** Returns the URL of a picture's file, and whether the host would resample it to a given size. */
export type ImageOf = (picture: Picture, alt: string) => { url: string; resamples?: boolean };

/** What all the figures of a page share. */
export interface FigureContext {
  image: ImageOf;
  /** The URL of the client script, if a figure that needs it must load it with its own tag. */
  client?: string | undefined;
  words: Words;
}

export interface PictureView
  extends SizedPicture, Pick<FenceOptions, "inline" | "caption" | "class"> {
  alt: string;
  /** The alt text is DOT, which a search should not read. */
  altIsSource?: boolean;
  /** An id that is unique in the page. */
  id: string;
}

export function blockNode(children: RootContent[], properties = {}): RootContent {
  return blockElement({ className: ["dotpair"], ...properties }, children);
}

export function figureBlock(
  view: PictureView,
  source: RootContent[],
  context: FigureContext,
): RootContent {
  const { caption } = view;
  const className = view.class?.match(/\S+/g);
  const [chosen, full] = [chosenWidth(view), fullWidthOf(view)];
  const mayShrink = chosen !== undefined || full > ALWAYS_FITS;
  const figure = element("figure", className ? { className } : {}, [
    ...pictureNodes(view, context),
    ...(mayShrink ? [enlargeNode(context.words)] : []),
    ...(caption ? [element("figcaption", {}, [{ type: "text", value: caption }])] : []),
  ]);
  const style = `--dotpair-full:${full}px${chosen ? `;--dotpair-width:${chosen}` : ""}`;
  // The attribute stands in for the style where a Content Security Policy blocks that.
  const sizes = mayShrink ? { style, "data-full": full } : {};
  return blockNode([figure, ...source, ...labelNodes(view, "p")], sizes);
}

/** Wraps a picture in a `span`, which carries the size because hosts rewrite image attributes. */
export function pictureNodes(view: PictureView, context: FigureContext): RootContent[] {
  const { picture, inline, id } = view;
  const [alt, size] = [oneLine(view.alt), sizeInPixels(view)];
  const style = `width:${chosenWidth(view) ?? `${size.width}px`}`;
  const unread = view.altIsSource && { "data-pagefind-ignore": "all" };
  const wrap = (content: RootContent, more = {}): RootContent =>
    element("span", { className: [PICTURE_CLASS], style, ...unread, ...more }, [content]);

  const svg = picture.diagram.format === "svg" && inline !== "never" && treeOf(picture);
  if (svg && (inline === "always" || isInteractive(svg))) {
    // If the page holds this note twice, the client gives the second picture ids of its own.
    const scripts = hasPaintIds(svg) ? clientNodes(context) : [];
    return [wrap(inlineSvg(svg, alt, size, `${id}-`)), ...scripts];
  }
  const { url, resamples } = context.image(picture, view.alt);
  const data = { hProperties: resamples ? {} : { ...size } } as Image["data"];
  const span = wrap({ type: "image", url, alt, data }, isBare(picture) ? { "data-bare": "" } : {});
  // Docusaurus replaces the image, and gets its size back from here.
  return [Object.assign(span, { data: { ...span.data, imageSize: size } })];
}

/** Most searches read neither an image nor an SVG, so the labels are repeated as hidden text. */
export function labelNodes({ labels }: PictureView, tag: "p" | "span"): RootContent[] {
  const text = [...new Set(labels.map(({ words }) => words))].join(", ");
  return text ? [element(tag, { hidden: true }, text)] : [];
}

export function clientNodes({ client }: FigureContext): RootContent[] {
  return client ? [element("script", { type: "module", src: client }, [])] : [];
}

export function errorNode(message: string): RootContent {
  return element("span", { className: ["dotpair-error"], ...NOT_SEARCHED }, message);
}

/** A checkbox needs neither a script nor an id. style.css shows it while the picture is shrunk. */
function enlargeNode({ fullSize }: Words): RootContent {
  const checkbox = element("input", { type: "checkbox", ariaLabel: fullSize }, []);
  // It works only with our stylesheet, so it is absent without that, as in a feed.
  return element("div", { className: ["dotpair-enlarge"], style: "display:none" }, [checkbox]);
}
