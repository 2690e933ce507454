// A rule of markdown-it cannot wait. So a render that meets a new text is stopped, and is done again
// once that text's diagrams are drawn.

import { AsyncLocalStorage } from "node:async_hooks";
import { addMarks, parseText, type Marked } from "./marks.ts";
import type { PageRecord, Site } from "../shared/site.ts";

/** Plugins may render parts of a page by themselves, and each part is a text. */
const MOST_TEXTS = 1000;

export type Render = (this: unknown, ...parameters: unknown[]) => Promise<unknown>;

/** The page that is being rendered. `withMarks` throws until the text's diagrams are drawn. */
export const currentPage = new AsyncLocalStorage<{
  marks: Marked[];
  withMarks: (text: string, note: string, included: string[]) => string;
}>();

/** Wraps a function that renders a page, so that `currentPage` is there while it runs. */
export function drawingFirst(
  render: Render,
  site: Site,
  onPage: (record: PageRecord) => void,
): Render {
  return async function (...parameters) {
    const marks: Marked[] = [];
    const texts = new Map<string, string>();
    const drawings: Promise<void>[] = [];
    const draw = async (text: string, note: string, included: string[]): Promise<void> => {
      const { record, replacements } = await site.plan(parseText(text), text, note, included);
      texts.set(text, addMarks(text, replacements, marks));
      onPage(record);
    };
    const withMarks = (text: string, note: string, included: string[]): string => {
      const known = texts.get(text);
      if (known !== undefined) return known;
      // A plugin that puts the time or a counter into the text would keep us here for ever.
      if (texts.size >= MOST_TEXTS) throw new Error(`the text of ${note} changes with each render`);
      drawings.push(draw(text, note, included));
      throw new Error("the diagrams of this page are not drawn yet");
    };
    for (;;) {
      const rendering = currentPage.run({ marks, withMarks }, () => render.apply(this, parameters));
      await rendering.catch(() => undefined);
      if (drawings.length === 0) return rendering;
      await Promise.all(drawings.splice(0));
    }
  };
}
