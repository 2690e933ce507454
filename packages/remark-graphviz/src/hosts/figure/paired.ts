import type { Paragraph } from "mdast";
import type { Note } from "../../note/dialect.ts";
import type { FenceNode } from "../../note/locate.ts";
import type { FenceOptions } from "../../options/options.ts";
import { takeEmbed } from "../embed-node.ts";
import type { Replacements } from "./replace.ts";

/**
 * Takes out the embed of a fence that is paired already, so that its picture shows once.
 * Gives what a person wrote in that embed, as options.
 */
export function absorbEmbed(
  { siblings: [next] }: FenceNode,
  note: Note,
  replacements: Replacements,
): FenceOptions {
  if (next?.type !== "paragraph") return {};
  const [first, second] = next.children;
  const copy: Paragraph = { type: "paragraph", children: [...next.children] };
  const image = takeEmbed(copy, note);
  if (!image || !first) return {};

  if (copy.children.length === 1) replacements.set(next, []);
  else {
    // A wikilink may be only the start of its text node, whose rest is then a new node.
    const rest = copy.children.slice(1, 1 + copy.children.length - next.children.length);
    replacements.set(first, rest);
    if (second?.type === "break") replacements.set(second, []);
  }
  const [, alt, width] = /^(.*?)(?:\|\s*(\d+)(?:x\d+)?\s*)?$/s.exec(image.alt ?? "") ?? [];
  return {
    ...(alt && { alt }),
    ...(width && { width }),
    ...(image.title && { caption: image.title }),
  };
}
