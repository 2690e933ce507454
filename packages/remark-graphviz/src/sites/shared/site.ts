import { dirname, join, resolve } from "node:path";
import {
  ensurePictures,
  fileProblem,
  findFences,
  isError,
  thrownProblem,
  warning,
  type FenceResult,
  type Finding,
  type Picture,
  type Problem,
} from "@dotpair/core";
import { DISK, findUp, homeOf, pathFrom } from "@dotpair/core/node";
import { CONFIG_FILES, isIgnored, Roots, type Config } from "@dotpair/core/options";
import type { Root } from "mdast";
import { barePicture } from "../../figure/bare.ts";
import { mayHoldDiagram } from "../../markdown-tree/may-hold-diagram.ts";
import { localeIn } from "../../figure/locale.ts";
import type { ImageOf } from "../../figure/markup.ts";
import { planFigures } from "../../figure/plan.ts";
import { noteFile, openPage, pathToPicture, readText, type Page } from "../../page.ts";
import { type PagePlan, type Replacements } from "../../markdown-tree/replacements.ts";
import { digestOf, digestsOf, siteStore, type Digests, type OtherFiles } from "./page-files.ts";
import { placeInFiles } from "./place-in-files.ts";

export interface PageProblems {
  note: string;
  /** Problems that are reported but do not fail a build. */
  warnings: Problem[];
  /** Problems that fail a build. */
  errors: Problem[];
}

/** The outcome of rendering one note. */
export interface PageRecord extends PageProblems {
  /** The text that the host parsed, which may differ from the file. */
  text: string;
  /** The config files that could affect its settings, including those that do not exist. */
  configs: string[];
  /** The files that its diagrams read, and their pictures. */
  files: string[];
  /** The digests of the config files and the diagrams' inputs, taken when they were read. */
  digests: Digests;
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
  otherFiles: OtherFiles;
  /** The locale of the page that a note becomes. */
  localeOf: (note: string) => string | undefined;
}

/**
 * The part that all site generators share. It never throws, because they would swallow the error or
 * stop their dev server. Errors go to the page and into its record, and the host fails its build.
 */
export class Site {
  /** The notes that have come to `plan`. */
  readonly planned = new Set<string>();

  constructor(
    private readonly options: Config,
    private readonly host: SiteHost,
  ) {}

  /**
   * Draws a note's diagrams, and returns the changes to make to its tree. `included` lists the
   * files whose text the host has put into the note's.
   */
  async plan(
    tree: Root,
    text: string,
    path: string | undefined,
    included: string[] = [],
  ): Promise<{ record: PageRecord; replacements: Replacements }> {
    const { folder } = this.host;
    const note = noteFile(path, folder);
    this.planned.add(note);
    const configs = mayHoldDiagram(tree)
      ? configFiles(note, homeOf(note, new Roots(DISK), resolve(folder)))
      : [];
    const digests = digestsOf(configs);
    const read = { note, text, configs, digests, files: [] };
    const record = { ...read, warnings: [], errors: [], incomplete: false };
    const replacements: Replacements = new Map();
    try {
      const page = configs.length > 0 ? this.open(note) : undefined;
      if (!page || isIgnored(page.note.path, page.note.settings)) return { record, replacements };
      const ports = { ...page.ports, store: siteStore(page, this.host, digests, included) };
      const plan = await this.draw(tree, text, { ...page, ports }, path !== undefined, included);
      const files = filesOf(plan.results, page);
      const incomplete = plan.problems.some(isError);
      const drawn = { ...read, ...sorted(plan.problems, page), files, incomplete };
      return { record: drawn, replacements: plan.replacements };
    } catch (error) {
      const errors = [thrownProblem(error, pathFrom(folder, note), "internal")];
      return { record: { ...record, errors, incomplete: true }, replacements };
    }
  }

  /** For a note that the host rendered without us: gives `finding` at its first diagram, if any. */
  async problemIfDiagram(file: string, finding: Finding): Promise<PageProblems> {
    const { note, ports } = this.open(file);
    const text = isIgnored(note.path, note.settings) ? "" : readText(file);
    const results = await ensurePictures(findFences(text, note).fences, text, note, ports);
    const line = results.find(({ status }) => status !== "skipped")?.fence.line;
    return line ? this.problemAt(file, finding, line) : { note: file, warnings: [], errors: [] };
  }

  /** Gives a fault of the host as a problem of a note, whose `onError` says whether it fails. */
  problemAt(file: string, finding: Finding, line = 1): PageProblems {
    const page = this.open(file);
    const problem = { ...fileProblem(pathFrom(this.host.folder, file), finding), line };
    if (page.note.settings.onError === "warn") problem.severity = "warning";
    return sorted([problem], page);
  }

  private open(file: string): Page {
    return openPage(file, this.host.folder, this.options, this.host.cache);
  }

  private async draw(
    tree: Root,
    rawText: string,
    page: Page,
    hasFile: boolean,
    included: string[],
  ): Promise<PagePlan> {
    const text = rawText.replace(/^\ufeff/, "");
    const { folder, image, client, localeOf } = this.host;
    const notes = [page.file, ...included];
    const locate = (problem: Problem): Problem => {
      const inNote = problem.path === page.note.path;
      const place = inNote ? placeInFiles(problem.line, text, notes) : undefined;
      const path = pathFrom(folder, place?.file ?? join(page.root, problem.path));
      return { ...problem, path, line: place?.line ?? problem.line };
    };
    const plan = await planFigures(tree, text, page, {
      client,
      image: (picture, alt) =>
        image(picture, hasFile ? pathToPicture(page, picture) : undefined, alt),
      // Hosts take the front matter off the text that they pass on.
      locales: { note: localeIn(readText(page.file)), page: localeOf(page.file) },
      adapt: (picture) => barePicture(picture, page.ports.store),
      locate,
    });
    const doubts = plan.results.flatMap((result) => unclearFiles(result, page, notes));
    return { ...plan, problems: [...plan.problems, ...doubts.map(locate)] };
  }
}

/** A host does not say which of a page's notes a fence came from, so a name may fit several files. */
function unclearFiles({ inputs, fence }: FenceResult, page: Page, notes: string[]): Problem[] {
  if (notes.length === 1) return [];
  return [...inputs.found].flatMap(([name, path]) => {
    const digests = notes.map((note) => digestOf(join(dirname(note), name))).filter(Boolean);
    if (name.startsWith("/") || new Set(digests).size < 2) return [];
    const message = `"${name}" is beside several of this page's notes, and ${path} is used; name the one that you mean by a path that starts with "/"`;
    return { ...fileProblem(page.note.path, warning("input", message)), line: fence.line };
  });
}

function sorted(problems: Problem[], { file, note }: Page): PageProblems {
  const errors = note.settings.onError === "fail" ? problems.filter(isError) : [];
  return { note: file, errors, warnings: problems.filter((each) => !errors.includes(each)) };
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
