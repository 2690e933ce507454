import { ensurePictures, type FenceResult, type FenceText } from "@dotpair/core";
import type { Root } from "mdast";
import { pairTree } from "../page/embed.ts";
import type { Page } from "../page/page.ts";
import type { PagePlan } from "../page/plan.ts";
import { findDotImages } from "./dot-images.ts";
import { compact, findCodeDiagrams } from "./inline-code.ts";
import { FigurePlanner, type FigureHost } from "./planner.ts";

/** No browser shows a PDF as an image. A figure needs the labels for its size and for searches. */
const FOR_FIGURES = { formats: ["svg", "png"], listsLabels: true } as const;

/** Draws a tree's diagrams and plans their figures. The tree itself is not changed. */
export async function planFigures(
  tree: Root,
  text: string,
  page: Page,
  host: FigureHost,
): Promise<PagePlan> {
  const { note, ports } = page;
  const draw = <Subject extends FenceText>(
    fences: Subject[],
    settings = note.settings,
  ): Promise<FenceResult<Subject>[]> =>
    ensurePictures(fences, text, { ...note, settings }, ports, FOR_FIGURES);
  const [{ results: fences, undrawn }, images, codes] = await Promise.all([
    pairTree(tree, text, page, FOR_FIGURES),
    draw(findDotImages(tree)),
    draw(findCodeDiagrams(tree, note.settings), compact(note.settings)),
  ]);
  const adapted = <Result extends FenceResult>(results: Result[]): Promise<Result[]> =>
    Promise.all(
      results.map(async (result) =>
        result.picture && host.adapt
          ? { ...result, picture: await host.adapt(result.picture) }
          : result,
      ),
    );
  const shown = await Promise.all([adapted(fences), adapted(images), adapted(codes)]);
  const planner = new FigurePlanner(text, note, host);
  for (const fence of shown[0]) planner.addFence(fence);
  for (const image of shown[1]) planner.addImage(image);
  for (const code of shown[2]) planner.addCode(code);
  planner.record(undrawn);
  return { ...planner.finish(), results: shown.flat() };
}
