// What every host does to a page: find its diagrams, get their pictures, say what replaces what.

import type { Root } from "mdast";
import type { FenceText } from "../../diagram/read.ts";
import { findFenceNodes } from "../../note/locate.ts";
import type { HostContext } from "../context.ts";
import { compact, findCodeDiagrams } from "./inline-code.ts";
import { drawForPage, type Drawing } from "./picture.ts";
import { FigurePlanner, type Page, type PageHost } from "./planner.ts";
import { findDotImages } from "./subjects.ts";

/** Draws a tree's diagrams and plans their figures. The tree itself is not changed. */
export async function planPage(
  tree: Root,
  text: string,
  context: HostContext,
  host: PageHost,
): Promise<Page> {
  const draw = <Subject extends { fence: FenceText }>(
    subjects: Subject[],
    settings = context.settings,
  ): Promise<[Subject, Drawing][]> =>
    Promise.all(
      subjects.map(async (subject): Promise<[Subject, Drawing]> => {
        return [subject, await drawForPage(subject.fence, { ...context, settings }, host.output)];
      }),
    );
  const [fences, images, codes] = await Promise.all([
    draw(findFenceNodes(tree, text, context).map((fence) => ({ fence }))),
    draw(findDotImages(tree)),
    draw(findCodeDiagrams(tree, context.settings), compact(context.settings)),
  ]);
  const planner = new FigurePlanner(text, context, host);
  for (const [{ fence }, drawing] of fences) planner.addFence(fence, drawing);
  for (const [image, drawing] of images) planner.addImage(image, drawing);
  for (const [code, drawing] of codes) planner.addCode(code, drawing);
  return planner.finish();
}
