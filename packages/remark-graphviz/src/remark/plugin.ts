import { resolve } from "node:path";
import { isError, type Note, type Picture, type Problem } from "@dotpair/core";
import { isIgnored } from "@dotpair/core/options";
import { encodePath } from "@dotpair/core/text";
import type { Root } from "mdast";
import type { Transformer } from "unified";
import type { VFile } from "vfile";
import { refuseLateRun } from "../sites/docusaurus/wrong-setup.ts";
import { mayHoldDiagram } from "../markdown-tree/may-hold-diagram.ts";
import { localeIn } from "../figure/locale.ts";
import type { ImageOf } from "../figure/markup.ts";
import { planFigures } from "../figure/plan.ts";
import { refuseBundling } from "../package.ts";
import { noteFile, openPage, pathToPicture } from "../page.ts";
import { replaceNodes } from "../markdown-tree/replacements.ts";
import { planImages } from "./images.ts";
import { checkOptions, type Options } from "./options.ts";

/**
 * Draws each `dot` fence to a picture named by its content, and adds an image after the fence.
 * It is asynchronous: use `process`, not `processSync`.
 */
export default function remarkGraphviz(options?: Readonly<Options> | null): Transformer<Root> {
  refuseBundling();
  const { config, outDir, publicPath, figure } = checkOptions(options ?? {});

  return async (tree, file) => {
    if (!mayHoldDiagram(tree)) return;
    if (publicPath === undefined) refuseLateRun(tree, file);
    const { cwd, history } = file;
    const page = openPage(noteFile(history[0], cwd), cwd, config, outDir && resolve(cwd, outDir));
    if (isIgnored(page.note.path, page.note.settings)) return;

    const urlOf = (picture: Picture): string =>
      publicPath === undefined
        ? encodePath(pathToPicture(page, picture))
        : publicPath.replace(/[^/]$/, "$&/") + picture.path;
    const imageOf: ImageOf = (picture) => ({ url: urlOf(picture) });

    const text = String(file).replace(/^\ufeff/, "");
    const { replacements, problems } = await (figure
      ? planFigures(tree, text, page, { image: imageOf, locales: { note: localeIn(text) } })
      : planImages(tree, text, page, urlOf));
    replaceNodes(tree, replacements);
    report(file, problems, page.note);
  };
}

/** Adds each problem as a vfile message, then throws the first error if `onError` is "fail". */
function report(file: VFile, problems: Problem[], note: Note): void {
  const messages = problems.map((problem) => {
    const { path, line, column, rule, excerpt } = problem;
    const message = file.message(problem.message, {
      place: { line, column },
      ruleId: rule,
      source: "dotpair",
    });
    // Reporters name only the note, so a problem in an included file must state its own path.
    if (path !== note.path)
      message.reason = message.message = `${path}:${line}:${column}: ${problem.message}`;
    message.fatal = isError(problem) && note.settings.onError === "fail";
    message.note = excerpt;
    return message;
  });
  const failure = messages.find(({ fatal }) => fatal);
  if (failure) throw failure;
}
