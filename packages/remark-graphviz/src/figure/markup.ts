// The markup of a diagram on a page. Its classes are public, and style.css styles them.
//
//   div.dotpair
//     figure
//       span.dotpair-picture > img | svg
//       figcaption
//     (div | details).dotpair-source > pre

import type { FenceOptions, Picture } from "@dotpair/core";
import { naturalSize, parseSvg, type Size } from "@dotpair/core/svg";
import { cssLength, oneLine } from "@dotpair/core/text";
import type { Code, Image, RootContent } from "mdast";
import { blockElement, element } from "./element.ts";
import { hasLinks, inlineSvg } from "./inline-svg.ts";

export const PICTURE_CLASS = "dotpair-picture";
export const SOURCE_CLASS = "dotpair-source";

/** Returns the URL of a picture's file. `size` is absent if the host measures images itself. */
export type ImageOf = (picture: Picture, alt: string) => { url: string; size?: Size };

export interface PictureView extends Pick<
  FenceOptions,
  "width" | "height" | "inline" | "caption" | "class"
> {
  picture: Picture;
  alt: string;
  /** An id that is unique in the page. */
  id: string;
}

/** The core has already checked that the picture is complete, so it always has a size. */
export function pictureSize({ bytes }: Picture): Size {
  return naturalSize(bytes) ?? { width: 0, height: 0 };
}

export function blockNode(children: RootContent[]): RootContent {
  return blockElement({ className: ["dotpair"] }, children);
}

export function figureNode(view: PictureView, imageOf: ImageOf): RootContent {
  const { caption } = view;
  const captions = caption ? [element("figcaption", {}, [{ type: "text", value: caption }])] : [];
  const className = view.class?.match(/\S+/g);
  const children = [pictureNode(view, imageOf), ...captions];
  return element("figure", className ? { className } : {}, children);
}

/** Wraps a picture in a `span`, which carries the size because hosts rewrite image attributes. */
export function pictureNode(view: PictureView, imageOf: ImageOf): RootContent {
  const properties = { className: [PICTURE_CLASS], style: `width:${widthOf(view)}` };
  return element("span", properties, [svgNode(view) ?? imageNode(view, imageOf)]);
}

export function sourceNodes(code: Code, mode: FenceOptions["source"]): RootContent[] {
  const properties = { className: [SOURCE_CLASS] };
  if (mode === "hide") return [];
  if (mode === "show") return [element("div", properties, [code])];
  return [element("details", properties, [element("summary", {}, "DOT source"), code])];
}

export function errorNode(message: string): RootContent {
  return element("span", { className: ["dotpair-error"] }, message);
}

function svgNode({ picture, inline, alt, id }: PictureView): RootContent | undefined {
  if (picture.diagram.format !== "svg" || inline === "never") return undefined;
  const svg = parseSvg(new TextDecoder().decode(picture.bytes));
  if (inline !== "always" && !hasLinks(svg)) return undefined;
  return inlineSvg(svg, oneLine(alt), pictureSize(picture), `${id}-`);
}

function imageNode({ picture, alt }: PictureView, imageOf: ImageOf): Image {
  const { url, size } = imageOf(picture, alt);
  const image: Image = { type: "image", url, alt: oneLine(alt) };
  return size ? Object.assign(image, { data: { hProperties: { ...size } } }) : image;
}

/** A height is turned into a width, so that a narrow column shrinks the picture in proportion. */
function widthOf({ width, height, picture }: PictureView): string {
  const size = pictureSize(picture);
  const limits = width ? [cssLength(width)] : [];
  // Ignore a percentage height, because a page has no fixed height for it to refer to.
  if (height && !height.endsWith("%")) {
    const scaledWidth = (parseFloat(height) * size.width) / Math.max(size.height, 1);
    limits.push(cssLength(height.replace(/[\d.]+/, String(Number(scaledWidth.toFixed(2))))));
  }
  return limits.length > 1 ? `min(${limits.join(",")})` : (limits[0] ?? `${size.width}px`);
}
