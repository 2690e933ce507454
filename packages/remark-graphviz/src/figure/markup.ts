// The markup of a diagram on a page. Its classes are public, and style.css styles them.
//
//   div.dotpair
//     figure
//       span.dotpair-picture > img | svg
//       div.dotpair-enlarge, if the picture may be shrunk
//       figcaption
//     (div | details).dotpair-source > pre
//     p[hidden], with the labels

import type { FenceOptions, Picture, ShownLabel } from "@dotpair/core";
import { parseSvg, type Size } from "@dotpair/core/svg";
import { oneLine } from "@dotpair/core/text";
import type { Words } from "@dotpair/viewer/words";
import type { Image, RootContent } from "mdast";
import { isBare } from "./bare.ts";
import { blockElement, element, NOT_SEARCHED } from "./element.ts";
import { hasPaintIds, inlineSvg, isInteractive } from "./inline-svg.ts";
import { chosenWidth, fullWidthOf, pictureSize } from "./size.ts";

export const PICTURE_CLASS = "dotpair-picture";

/** No column is so narrow that it shrinks a picture of this many pixels. */
const ALWAYS_FITS = 240;

/** Returns the URL of a picture's file. `size` is absent if the host measures images itself. */
export type ImageOf = (picture: Picture, alt: string) => { url: string; size?: Size };

/** What all the figures of a page share. */
export interface FigureContext {
  image: ImageOf;
  /** The URL of the client script, if a figure that needs it must load it with its own tag. */
  client?: string | undefined;
  words: Words;
}

export interface PictureView extends Pick<
  FenceOptions,
  "width" | "height" | "inline" | "caption" | "class"
> {
  picture: Picture;
  labels: ShownLabel[];
  /** The share of its natural size at which the picture is shown, if nothing limits it. */
  scale: number;
  alt: string;
  /** The alt text is DOT, which a search should not read. */
  altIsSource?: boolean;
  /** An id that is unique in the page. */
  id: string;
}

export function blockNode(children: RootContent[]): RootContent {
  return blockElement({ className: ["dotpair"] }, children);
}

export function figureNode(view: PictureView, context: FigureContext): RootContent {
  const { caption } = view;
  const captions = caption ? [element("figcaption", {}, [{ type: "text", value: caption }])] : [];
  const className = view.class?.match(/\S+/g);
  const [chosen, full] = [chosenWidth(view.picture, view), fullWidthOf(view)];
  const mayShrink = chosen !== undefined || full > ALWAYS_FITS;
  const style = `--dotpair-full:${full}px;--dotpair-width:${chosen ?? `${full}px`}`;
  return element("figure", { ...(className && { className }), ...(mayShrink && { style }) }, [
    ...pictureNodes(view, context),
    ...(mayShrink ? [enlargeNode(context.words)] : []),
    ...captions,
  ]);
}

/** Wraps a picture in a `span`, which carries the size because hosts rewrite image attributes. */
export function pictureNodes(view: PictureView, context: FigureContext): RootContent[] {
  const { picture, inline, alt, id } = view;
  const style = `width:${chosenWidth(picture, view) ?? `${fullWidthOf(view)}px`}`;
  const unread = view.altIsSource && { "data-pagefind-ignore": "all" };
  const wrap = (content: RootContent, more = {}): RootContent =>
    element("span", { className: [PICTURE_CLASS], style, ...unread, ...more }, [content]);

  const mayInline = picture.diagram.format === "svg" && inline !== "never";
  const svg = mayInline ? parseSvg(new TextDecoder().decode(picture.bytes)) : undefined;
  if (!svg || (inline !== "always" && !isInteractive(svg))) {
    return [wrap(imageNode(view, context.image), isBare(picture) ? { "data-bare": "" } : {})];
  }
  // If the page holds this note twice, the client gives the second picture ids of its own.
  const scripts = hasPaintIds(svg) ? clientNodes(context) : [];
  return [wrap(inlineSvg(svg, oneLine(alt), pictureSize(picture), `${id}-`)), ...scripts];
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
  const parts = [element("input", { type: "checkbox" }, []), element("span", {}, fullSize)];
  // It works only with our stylesheet, so it is absent without that, as in a feed.
  const style = "display:var(--dotpair-switch,none)";
  const properties = { className: ["dotpair-enlarge"], style, ...NOT_SEARCHED };
  return element("div", properties, [element("label", {}, parts)]);
}

function imageNode({ picture, alt }: PictureView, imageOf: ImageOf): Image {
  const { url, size } = imageOf(picture, alt);
  const image: Image = { type: "image", url, alt: oneLine(alt) };
  return size ? Object.assign(image, { data: { hProperties: { ...size } } }) : image;
}
