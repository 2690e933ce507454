import type { Nodes, Paragraph, RootContent } from "mdast";

export type ElementProperties = Record<string, string | number | boolean | string[]>;

/** Keeps an element out of the index of Pagefind, which is Starlight's search. */
export const NOT_SEARCHED = { "data-pagefind-ignore": "" };

/**
 * Makes an HTML or SVG element for a Markdown tree. Raw HTML fails in MDX and JSX is dropped in
 * Markdown, but every host supports `hName`. String content is hidden from text plugins, which
 * would otherwise curl its quotes or replace parts of it with emoji.
 */
export function element(
  name: string,
  properties: ElementProperties,
  content: RootContent[] | string,
): Paragraph {
  const data = { hName: name, hProperties: properties };
  if (typeof content !== "string") {
    return { type: "paragraph", data, children: content as Paragraph["children"] };
  }
  const withText = { ...data, hChildren: [{ type: "text" as const, value: content }] };
  return { type: "paragraph", data: withText, children: [] };
}

/** Makes a `div`. It is not a paragraph node, because Sätteri unwraps those in a tight list. */
export function blockElement(properties: ElementProperties, children: RootContent[]): RootContent {
  return { ...element("div", properties, children), type: "blockquote" } as RootContent;
}

export function isLink({ type }: Nodes): boolean {
  return type === "link" || type === "linkReference";
}
