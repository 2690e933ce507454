import { dirname, join } from "node:path";
import {
  CONFIG_FILE,
  isError,
  isIgnored,
  thrownProblem,
  type Config,
  type FenceResult,
  type Picture,
  type Problem,
} from "@dotpair/core";
import { findUp, pathFrom } from "@dotpair/core/node";
import type { Root } from "mdast";
import type { Transformer } from "unified";
import { mayHoldDiagram } from "../figure/candidates.ts";
import type { ImageOf } from "../figure/markup.ts";
import { planFigures } from "../figure/plan.ts";
import { noteFile, openPage, pathToPicture, rootOf, type Page } from "../page/page.ts";
import { replaceNodes, type PagePlan, type Replacements } from "../page/plan.ts";
import { digestingStore, digestsOf, type Digests } from "./digests.ts";
import { lineInFile } from "./line-in-file.ts";

/** The outcome of rendering one note. */
export interface PageRecord {
  note: string;
  /** The text that the host parsed, which may differ from the file. */
  text: string;
  /** The config files that could affect its settings, including those that do not exist. */
  configs: string[];
  /** The files that its diagrams read, and their pictures. */
  files: string[];
  /** The digests of the config files and the diagrams' inputs, taken when they were read. */
  digests: Digests;
  /** Problems that are reported but do not fail a build. */
  warnings: Problem[];
  /** Problems that fail a build. */
  errors: Problem[];
  /** Whether a diagram failed. The cause may be temporary, so the page must not be cached. */
  incomplete: boolean;
}

interface SiteHost {
  folder: string;
  /** The folder for pictures, which keeps them out of the author's folders. */
  cache: string;
  /** `path` is the picture's path relative to the note, or `undefined` if the note has no file. */
  image: (picture: Picture, path: string | undefined, alt: string) => ReturnType<ImageOf>;
  /** The URL of the client script, if each figure should load it with its own script tag. */
  client?: string;
  onPage: (page: PageRecord) => void;
}

/**
 * The part that all site generators share. It never throws, because they would swallow the error or
 * stop their dev server. Errors go to the page and to `onPage`, and the host fails its build.
 */
export class Site {
  constructor(
    private readonly options: Config,
    private readonly host: SiteHost,
  ) {}

  readonly remarkPlugin = (): Transformer<Root> => async (tree, file) => {
    replaceNodes(tree, await this.plan(tree, String(file), file.history[0]));
  };

  open(file: string): Page {
    return openPage(file, this.host.folder, this.options, this.host.cache);
  }

  /** Draws a note's diagrams, reports the outcome to the host, and returns the tree's changes. */
  async plan(tree: Root, text: string, path: string | undefined): Promise<Replacements> {
    const { folder } = this.host;
    const note = noteFile(path, folder);
    const configs = mayHoldDiagram(tree) ? configFiles(note, rootOf(note, folder)) : [];
    const digests = digestsOf(configs);
    const record = {
      note,
      text,
      configs,
      digests,
      files: [],
      warnings: [],
      errors: [],
      incomplete: false,
    };
    try {
      const page = configs.length > 0 ? this.open(note) : undefined;
      if (!page || isIgnored(page.note.path, page.note.settings)) {
        this.host.onPage(record);
        return new Map();
      }
      const plan = await this.draw(tree, text, page, digests, path !== undefined);
      const fails = (problem: Problem): boolean =>
        isError(problem) && page.note.settings.onError === "fail";
      this.host.onPage({
        ...record,
        files: filesOf(plan.results, page),
        warnings: plan.problems.filter((problem) => !fails(problem)),
        errors: plan.problems.filter(fails),
        incomplete: plan.problems.some(isError),
      });
      return plan.replacements;
    } catch (error) {
      const errors = [thrownProblem(error, pathFrom(folder, note), "internal")];
      this.host.onPage({ ...record, errors, incomplete: true });
      return new Map();
    }
  }

  private draw(
    tree: Root,
    rawText: string,
    page: Page,
    digests: Digests,
    hasFile: boolean,
  ): Promise<PagePlan> {
    const text = rawText.replace(/^\ufeff/, "");
    const { folder, image, client } = this.host;
    const ports = { ...page.ports, store: digestingStore(page.ports.store, page.root, digests) };
    const imageOf: ImageOf = (picture, alt) =>
      image(picture, hasFile ? pathToPicture(page, picture) : undefined, alt);
    const locate = (problem: Problem): Problem => {
      const path = pathFrom(folder, join(page.root, problem.path));
      if (problem.path !== page.note.path) return { ...problem, path };
      return { ...problem, path, line: lineInFile(problem.line, text, page.file) };
    };
    return planFigures(tree, text, { ...page, ports }, { client, image: imageOf, locate });
  }
}

/** Lists the files that would change the page if they were edited, created or deleted. */
function filesOf(results: FenceResult[], { root, pictureFolder }: Page): string[] {
  const files = results.flatMap(({ inputs, picture }) => [
    ...Array.from(inputs.paths, (path) => join(root, path)),
    ...(picture ? [join(pictureFolder, picture.path)] : []),
  ]);
  return [...new Set(files)];
}

/** Lists a config path for each folder up to the root, since a new file there moves the root. */
function configFiles(note: string, root: string): string[] {
  const files: string[] = [];
  findUp(dirname(note), (folder) => {
    files.push(join(folder, CONFIG_FILE));
    return folder === root;
  });
  return files;
}
