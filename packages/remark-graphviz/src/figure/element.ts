import type { Nodes, Paragraph, RootContent } from "mdast";

export type ElementProperties = Record<string, string | number | string[]>;

/**
 * An HTML or SVG element in a Markdown tree. Raw HTML fails in MDX and JSX vanishes in Markdown,
 * but every host honours `hName`. Text given as a string is out of reach of plugins for prose,
 * which would curl its quotes or find emoji in it.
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

/** A `div` that is not a paragraph, which Sätteri would unwrap in a tight list. */
export function blockElement(properties: ElementProperties, children: RootContent[]): RootContent {
  return { ...element("div", properties, children), type: "blockquote" } as RootContent;
}

export function isLink({ type }: Nodes): boolean {
  return type === "link" || type === "linkReference";
}
