import { dirname, join } from "node:path";
import type { Root } from "mdast";
import type { Transformer } from "unified";
import { pathFrom } from "../../node/files.ts";
import { findUp, openRoot } from "../../node/root.ts";
import { FileStore } from "../../node/store.ts";
import { isIgnored } from "../../options/ignore.ts";
import type { Config } from "../../options/options.ts";
import { CONFIG_FILE } from "../../options/settings.ts";
import { describeProblem, isError, messageOf, type Problem } from "../../problem.ts";
import { contextFor, noteFile, rootOf, type HostContext } from "../context.ts";
import type { ImageOf } from "../figure/markup.ts";
import { planPage } from "../figure/page.ts";
import type { Picture } from "../figure/picture.ts";
import { replaceNodes, type Replacements } from "../figure/replace.ts";
import { mayHoldSubject } from "../figure/subjects.ts";
import { outputIn, pathFromNote } from "../output.ts";
import { DigestingStore, digestsOf, type Digests } from "./digests.ts";
import { lineInFile } from "./true-line.ts";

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
  warnings: string[];
  /** What fails a build. */
  errors: string[];
  /** The first of those that has a place. */
  firstError?: Problem | undefined;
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
  private readonly store: FileStore;

  constructor(
    private readonly options: Config,
    private readonly host: SiteHost,
  ) {
    this.store = new FileStore(host.cache);
  }

  readonly remarkPlugin = (): Transformer<Root> => async (tree, file) => {
    replaceNodes(tree, await this.plan(tree, String(file), file.history[0]));
  };

  /** A note's settings and ports. */
  contextOf(note: string, root = rootOf(note, this.host.folder)): HostContext {
    return contextFor(note, openRoot(root, this.options));
  }

  async plan(tree: Root, text: string, path: string | undefined): Promise<Replacements> {
    const note = noteFile(path, this.host.folder);
    const visit: PageRecord = {
      note,
      text,
      configs: [],
      files: [],
      digests: {},
      warnings: [],
      errors: [],
      incomplete: false,
    };
    let replacements: Replacements | undefined;
    try {
      if (mayHoldSubject(tree)) {
        const root = rootOf(note, this.host.folder);
        visit.configs = configFiles(note, root);
        visit.digests = digestsOf(visit.configs);
        replacements = await this.draw(tree, visit, this.contextOf(note, root), Boolean(path));
      }
    } catch (error) {
      visit.errors.push(messageOf(error));
      visit.incomplete = true;
    }
    this.host.onPage(visit);
    return replacements ?? new Map();
  }

  private async draw(
    tree: Root,
    visit: PageRecord,
    context: HostContext,
    hasFile: boolean,
  ): Promise<Replacements | undefined> {
    const { note } = visit;
    const text = visit.text.replace(/^\ufeff/, "");
    const { folder, image, client } = this.host;
    if (isIgnored(context.path, context.settings)) return undefined;
    context.store = new DigestingStore(context.store.folder, visit.digests);

    const { replacements, problems, files } = await planPage(tree, text, context, {
      output: outputIn(this.store, context),
      client,
      image: (picture, alt) =>
        image(picture, hasFile ? pathFromNote(note, this.store, picture.path) : undefined, alt),
      locate: (problem) => ({
        ...problem,
        path: pathFrom(folder, join(context.store.folder, problem.path)),
        line: problem.path === context.path ? lineInFile(problem.line, text, note) : problem.line,
      }),
    });
    const fails = (problem: Problem): boolean =>
      isError(problem) && context.settings.onError === "fail";
    visit.files = [...new Set(files)];
    visit.errors = problems.filter(fails).map(describeProblem);
    visit.firstError = problems.find(fails);
    visit.warnings = problems.filter((problem) => !fails(problem)).map(describeProblem);
    visit.incomplete = problems.some(isError);
    return replacements;
  }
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
