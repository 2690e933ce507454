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

/** What became of one note. */
export interface PageRecord {
  note: string;
  /** As the host parsed it. */
  text: string;
  /** The config files that decide its settings, whether they are there or not. */
  configs: string[];
  /** The files that its diagrams pull in, and their pictures. */
  files: string[];
  /** Of the configs, and of the files that were pulled in, as they were read. */
  digests: Digests;
  /** What to tell the author, while the build goes on. */
  warnings: Problem[];
  /** What fails a build. */
  errors: Problem[];
  /** Whether a diagram lacks its picture, which may be for a passing reason. */
  incomplete: boolean;
}

export interface SiteHost {
  folder: string;
  /** For the pictures, which stay out of the author's folders. */
  cache: string;
  /** `path` leads to the picture from the note. A note with no file has none. */
  image: (picture: Picture, path: string | undefined, alt: string) => ReturnType<ImageOf>;
  /** The URL of the client, if figures are to load it themselves. */
  client?: string;
  onPage: (visit: PageRecord) => void;
}

/**
 * What site generators share. It never throws, since they swallow a plugin's errors or end their
 * dev server: an error shows in the page, and the host hears of it and fails its build.
 */
export class Site {
  constructor(
    private readonly options: Config,
    private readonly host: SiteHost,
  ) {}

  readonly remarkPlugin = (): Transformer<Root> => async (tree, file) => {
    replaceNodes(tree, await this.plan(tree, String(file), file.history[0]));
  };

  /** A note's settings and ports. */
  open(file: string): Page {
    return openPage(file, this.host.folder, this.options, this.host.cache);
  }

  /** Draws a note's diagrams, tells the host what became of them, and gives the tree's changes. */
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
    marked: string,
    page: Page,
    digests: Digests,
    hasFile: boolean,
  ): Promise<PagePlan> {
    const text = marked.replace(/^\ufeff/, "");
    const { folder, image, client } = this.host;
    const ports = { ...page.ports, store: digestingStore(page.ports.store, page.root, digests) };
    return planFigures(
      tree,
      text,
      { ...page, ports },
      {
        client,
        image: (picture, alt) =>
          image(picture, hasFile ? pathToPicture(page, picture) : undefined, alt),
        locate: (problem) => ({
          ...problem,
          path: pathFrom(folder, join(page.root, problem.path)),
          line:
            problem.path === page.note.path
              ? lineInFile(problem.line, text, page.file)
              : problem.line,
        }),
      },
    );
  }
}

/** Every file whose change, arrival or loss would change a page. */
function filesOf(results: FenceResult[], { root, pictureFolder }: Page): string[] {
  const files = results.flatMap(({ inputs, picture }) => [
    ...Array.from(inputs.paths, (path) => join(root, path)),
    ...(picture ? [join(pictureFolder, picture.path)] : []),
  ]);
  return [...new Set(files)];
}

/** A config file that arrives between a note and its root makes a new root. */
function configFiles(note: string, root: string): string[] {
  const files: string[] = [];
  findUp(dirname(note), (folder) => {
    files.push(join(folder, CONFIG_FILE));
    return folder === root;
  });
  return files;
}
