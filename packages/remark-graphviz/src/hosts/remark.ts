import { resolve } from "node:path";
import type { Root } from "mdast";
import type { Transformer } from "unified";
import { openRoot } from "../node/root.ts";
import { FileStore } from "../node/store.ts";
import { isIgnored } from "../options/ignore.ts";
import { encodePath } from "../text/url.ts";
import { contextFor, noteFile } from "./context.ts";
import { refuseLateRun } from "./docusaurus/misplaced.ts";
import { addImages } from "./embed-node.ts";
import { planPage } from "./figure/page.ts";
import { replaceNodes } from "./figure/replace.ts";
import { mayHoldSubject } from "./figure/subjects.ts";
import { report } from "./messages.ts";
import { outputIn, pathFromNote } from "./output.ts";
import { checkOptions, type Options } from "./plugin-options.ts";
import { RecentRoots } from "./recent-roots.ts";

/**
 * Draws each `dot` fence to a picture named by its content, and adds an image after the fence.
 * It is asynchronous: use `process`, not `processSync`.
 */
export default function remarkGraphviz(options?: Readonly<Options> | null): Transformer<Root> {
  const { config, outDir, publicPath, figure } = checkOptions(options ?? {});
  const roots = new RecentRoots();

  return async (tree, file) => {
    if (!mayHoldSubject(tree)) return;
    if (publicPath === undefined) refuseLateRun(tree, file);
    const note = noteFile(file.history[0], file.cwd);
    const context = contextFor(note, openRoot(roots.of(note, file.cwd), config));
    if (isIgnored(context.path, context.settings)) return;

    const output = outDir ? outputIn(new FileStore(resolve(file.cwd, outDir)), context) : context;
    const urlOf = (picture: string): string =>
      publicPath === undefined
        ? encodePath(pathFromNote(note, output.store, picture))
        : publicPath.replace(/[^/]$/, "$&/") + picture;

    const text = String(file).replace(/^\ufeff/, "");
    let problems;
    if (figure) {
      const page = await planPage(tree, text, context, {
        output,
        image: ({ path, size }) => ({ url: urlOf(path), size }),
      });
      replaceNodes(tree, page.replacements);
      problems = page.problems;
    } else {
      problems = await addImages(tree, text, context, output, urlOf);
    }
    report(file, problems, context.path, context.settings.onError);
  };
}
