import { dirname, join, resolve } from "node:path";
import {
  CONFIG_FILES,
  ensurePictures,
  fileProblem,
  findFences,
  isError,
  isIgnored,
  Roots,
  thrownProblem,
  type Config,
  type FenceResult,
  type Finding,
  type Picture,
  type Problem,
} from "@dotpair/core";
import { DISK, findUp, homeOf, pathFrom } from "@dotpair/core/node";
import type { Root } from "mdast";
import { barePicture } from "../figure/bare.ts";
import { mayHoldDiagram } from "../figure/candidates.ts";
import { localeIn } from "../figure/locale.ts";
import type { ImageOf } from "../figure/markup.ts";
import { planFigures } from "../figure/plan.ts";
import { noteFile, openPage, pathToPicture, readText, type Page } from "../page/page.ts";
import { type PagePlan, type Replacements } from "../page/plan.ts";
import { digestsOf, type Digests } from "./digests.ts";
import { lineInFile, placeInFiles } from "./line-in-file.ts";
import { siteStore, type OtherFiles } from "./store.ts";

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

export interface SitePlan {
  record: PageRecord;
  replacements: Replacements;
}

interface SiteHost {
  folder: string;
  /** The folder for pictures, which keeps them out of the author's folders. */
  cache: string;
  /** `path` is the picture's path relative to the note, or `undefined` if the note has no file. */
  image: (picture: Picture, path: string | undefined, alt: string) => ReturnType<ImageOf>;
  /** The URL of the client script, if each figure should load it with its own script tag. */
  client?: string;
  otherFiles: OtherFiles;
  /** The locale of the page that a note becomes. */
  localeOf: (note: string) => string | undefined;
}

/**
 * The part that all site generators share. It never throws, because they would swallow the error or
 * stop their dev server. Errors go to the page and into its record, and the host fails its build.
 */
export class Site {
  constructor(
    private readonly options: Config,
    private readonly host: SiteHost,
  ) {}

  open(file: string): Page {
    return openPage(file, this.host.folder, this.options, this.host.cache);
  }

  /**
   * Draws a note's diagrams, and returns the changes to make to its tree. `included` lists the
   * files whose text the host has put into the note's.
   */
  async plan(
    tree: Root,
    text: string,
    path: string | undefined,
    included: string[] = [],
  ): Promise<SitePlan> {
    const { folder } = this.host;
    const note = noteFile(path, folder);
    const configs = mayHoldDiagram(tree)
      ? configFiles(note, homeOf(note, new Roots(DISK), resolve(folder)))
      : [];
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
    const replacements: Replacements = new Map();
    try {
      const page = configs.length > 0 ? this.open(note) : undefined;
      if (!page || isIgnored(page.note.path, page.note.settings)) return { record, replacements };
      const plan = await this.draw(tree, text, page, digests, {
        hasFile: path !== undefined,
        included,
      });
      const fails = (problem: Problem): boolean =>
        isError(problem) && page.note.settings.onError === "fail";
      const drawn = {
        ...record,
        files: filesOf(plan.results, page),
        warnings: plan.problems.filter((problem) => !fails(problem)),
        errors: plan.problems.filter(fails),
        incomplete: plan.problems.some(isError),
      };
      return { record: drawn, replacements: plan.replacements };
    } catch (error) {
      const errors = [thrownProblem(error, pathFrom(folder, note), "internal")];
      return { record: { ...record, errors, incomplete: true }, replacements };
    }
  }

  /** For a note that never came to `plan`: gives `finding` at its first diagram, if it has one. */
  async problemIfDiagram(file: string, finding: Finding): Promise<Problem | undefined> {
    const { note, ports } = this.open(file);
    const text = readText(file);
    if (isIgnored(note.path, note.settings)) return undefined;
    const results = await ensurePictures(findFences(text, note).fences, text, note, ports);
    const line = results.find(({ status }) => status !== "skipped")?.fence.line;
    const problem = fileProblem(pathFrom(this.host.folder, file), finding);
    if (line === undefined) return undefined;
    return { ...problem, line, ...(note.settings.onError === "warn" && { severity: "warning" }) };
  }

  private draw(
    tree: Root,
    rawText: string,
    page: Page,
    digests: Digests,
    { hasFile, included }: { hasFile: boolean; included: string[] },
  ): Promise<PagePlan> {
    const text = rawText.replace(/^\ufeff/, "");
    const { folder, image, client } = this.host;
    const ports = { ...page.ports, store: siteStore(page, this.host, digests, included) };
    const imageOf: ImageOf = (picture, alt) =>
      image(picture, hasFile ? pathToPicture(page, picture) : undefined, alt);
    const locate = (problem: Problem): Problem => {
      const path = pathFrom(folder, join(page.root, problem.path));
      if (problem.path !== page.note.path) return { ...problem, path };
      const inPart =
        included.length > 0 && placeInFiles(problem.line, text, [page.file, ...included]);
      if (inPart) return { ...problem, path: pathFrom(folder, inPart.file), line: inPart.line };
      return { ...problem, path, line: lineInFile(problem.line, text, page.file) };
    };
    // Hosts take the front matter off the text that they pass on.
    const locales = { note: localeIn(readText(page.file)), page: this.host.localeOf(page.file) };
    const adapt = (picture: Picture): Promise<Picture> => barePicture(picture, ports.store);
    return planFigures(
      tree,
      text,
      { ...page, ports },
      { client, image: imageOf, locate, locales, adapt },
    );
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

/** Lists the config paths for each folder up to the root, since a new file there moves the root. */
function configFiles(note: string, root: string): string[] {
  const files: string[] = [];
  findUp(dirname(note), (folder) => {
    files.push(...CONFIG_FILES.map((name) => join(folder, name)));
    return folder === root;
  });
  return files;
}
