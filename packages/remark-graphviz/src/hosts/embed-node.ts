import type { Image, Paragraph, Root, RootContent } from "mdast";
import type { Note } from "../note/dialect.ts";
import { isPicturePath, readEmbed, standsAlone } from "../note/embed.ts";
import { oneLine } from "../note/escape.ts";
import { findFenceNodes, type FenceNode } from "../note/locate.ts";
import { placeInNote } from "../note/place.ts";
import { ensurePicture, type Context, type Destination, type Outcome } from "../pair.ts";
import type { Problem } from "../problem.ts";
import { cssLength } from "../text/length.ts";
import { decodePath } from "../text/url.ts";

/** Gives each fence in a tree its picture, and an ordinary image of it. */
export async function addImages(
  tree: Root,
  text: string,
  context: Context,
  output: Destination,
  urlOf: (picture: string) => string,
): Promise<Problem[]> {
  const fences = findFenceNodes(tree, text, context);
  const outcomes = await Promise.all(fences.map((fence) => ensurePicture(fence, context, output)));
  for (const [index, fence] of fences.entries()) {
    const outcome = outcomes[index];
    if (outcome?.picture !== undefined) placeImage(fence, outcome, urlOf(outcome.picture), context);
  }
  const problems = outcomes.flatMap((outcome) => outcome.problems);
  return placeInNote(problems, text, context.path);
}

/**
 * Our image at the start of a paragraph. A wikilink there is only text to remark, which would
 * damage or print it, so it is turned into an image first.
 */
export function takeEmbed(node: RootContent | undefined, note: Note): Image | undefined {
  if (node?.type !== "paragraph") return undefined;
  const [first, second] = node.children;
  if (first?.type === "image") {
    const alone =
      !second ||
      second.type === "break" ||
      (second.type === "text" && standsAlone(second.value) && second.value.trim() !== "");
    return alone && isPicturePath(decodePath(first.url.replace(/[#?][^/]*$/, "")))
      ? first
      : undefined;
  }
  if (first?.type !== "text") return undefined;
  const { value } = first;
  const embed = readEmbed(value, { start: 0, end: value.length });
  if (embed?.syntax !== "wiki") return undefined;
  const size = note.settings.vault ? value.slice(embed.size.start, embed.size.end) : "";
  const alt = value.slice(embed.alt.start + 1, embed.alt.end) + size;
  const image: Image = { type: "image", url: embed.path, alt: alt === "" ? null : alt };
  const rest = value.slice(embed.end);
  node.children.splice(0, 1, image, ...(rest ? [{ ...first, value: rest }] : []));
  return image;
}

/** Updates a fence's image, or adds one. What a person edited stays, unless the fence sets it. */
function placeImage(fence: FenceNode, outcome: Outcome, url: string, note: Note): void {
  const { alt, caption, width, height } = outcome.options;
  let image = takeEmbed(fence.siblings[0], note);
  if (!image) {
    image = { type: "image", url, alt: null, title: null };
    const paragraph: Paragraph = { type: "paragraph", children: [image] };
    const children: RootContent[] = fence.parent.children;
    children.splice(children.indexOf(fence.anchor) + 1, 0, paragraph);
  }
  const wasCaption = caption !== undefined && image.alt === image.title;
  image.url = url;
  if (alt !== undefined || wasCaption || image.alt === null) image.alt = oneLine(outcome.alt);
  if (caption !== undefined) image.title = oneLine(caption);
  if (width ?? height) {
    const style = Object.entries({ width, height })
      .flatMap(([name, size]) => (size ? `${name}:${cssLength(size)}` : []))
      .join(";");
    const data = (image.data ??= {}) as { hProperties?: object };
    data.hProperties = { ...data.hProperties, style };
  }
}
