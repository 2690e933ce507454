import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import {
  describeProblem,
  fileProblem,
  findFences,
  isIgnored,
  isMdx,
  warning,
  type Config,
  type Picture,
  type Problem,
} from "@dotpair/core";
import { pathFrom } from "@dotpair/core/node";
import { pictureSize } from "../figure/markup.ts";
import { fingerprint } from "../package.ts";
import { dropOlderPictures } from "../site/picture-cache.ts";
import { ProblemHistory } from "../site/problem-history.ts";
import { Site, type PageRecord } from "../site/site.ts";
import type { Logger, ServerParameters, SetupParameters } from "./api.ts";
import { AstroCacheIndex } from "./cache-index.ts";
import { LostSaveGuard } from "./lost-save.ts";
import { Reloader } from "./reloader.ts";

/** The state of one build, or of one run of the dev server. */
export class AstroSession {
  readonly site: Site;
  readonly cacheIndex: AstroCacheIndex;
  readonly lostSaves: LostSaveGuard;
  private readonly folder: string;
  private readonly logger: Logger;
  private readonly history = new ProblemHistory();
  private readonly seenNotes = new Set<string>();
  /** In a build, errors are collected and thrown together. */
  private readonly errors: Problem[] = [];
  private reloader: Reloader | undefined;

  constructor(options: Config, parameters: SetupParameters, client: string) {
    const { command, config, logger } = parameters;
    const dev = command === "dev";
    const cache = join(fileURLToPath(config.cacheDir), "dotpair");
    this.folder = resolve(fileURLToPath(config.root));
    this.logger = logger;
    this.lostSaves = new LostSaveGuard(parameters);
    dropOlderPictures(cache);
    // Astro has one content cache for the dev server, and one for builds.
    const indexFile = join(cache, dev ? "dev.jsonl" : "build.jsonl");
    this.cacheIndex = new AstroCacheIndex(indexFile, fingerprint(options, client));
    this.site = new Site(options, {
      folder: this.folder,
      cache,
      client,
      image: (picture, path, alt) => {
        // Use a data URL where a path fails. Astro 5 escapes & and ' in alt text twice, and its dev
        // server cannot find an image that was added to a collection's note after it started.
        const garbled = !config.markdown.processor && /[&']/.test(alt);
        if (path !== undefined && !dev && !garbled) return { url: encodeURI(path) };
        return { url: dataUrl(picture), size: pictureSize(picture) };
      },
      onPage: (page) => {
        this.record(page, command === "build");
      },
    });
    for (const { note, warnings } of this.cacheIndex.standingWarnings()) {
      for (const problem of this.history.newAmong(note, warnings))
        logger.warn(describeProblem(problem));
    }
  }

  /** Fails the build if there were errors, and lists all of them in one message. */
  throwIfErrors(): void {
    const lost = this.lostSaves.takeProblem();
    const { onError } = lost ? this.site.open(join(this.folder, lost.path)).note.settings : {};
    if (lost && onError === "fail") this.errors.push(lost);
    else if (lost) this.logger.warn(describeProblem({ ...lost, severity: "warning" }));

    const [first] = this.errors;
    if (!first) return;
    const message = `Dotpair could not show every diagram:\n${this.errors.map(describeProblem).join("\n")}`;
    // Astro shows the lines at `loc`, and would otherwise guess a place from the message.
    const loc = { file: first.path, line: first.line, column: first.column };
    throw Object.assign(new Error(message), { stack: "", loc });
  }

  /** Warns if an MDX note was not drawn: `mdx()` silently drops our plugin when given its own. */
  async warnIfSkipped(id: string): Promise<void> {
    const file = resolve(id);
    if (!isMdx({ path: file }) || id.startsWith("\0") || this.seenNotes.has(file)) return;
    const { note } = this.site.open(file);
    if (isIgnored(note.path, note.settings)) return;
    const [fence] = (await findFences(readFileSync(file, "utf8"), note)).fences;
    if (!fence) return;
    this.seenNotes.add(file);
    const message =
      "not drawn, since mdx() does not inherit the site's Markdown plugins; " +
      'move its plugins to "markdown" in the Astro config';
    const problem = fileProblem(pathFrom(this.folder, file), warning("setup", message));
    this.logger.warn(describeProblem({ ...problem, line: fence.line }));
  }

  watch(parameters: ServerParameters): void {
    const reloader = (this.reloader = new Reloader(this.cacheIndex, parameters, this.logger));
    this.lostSaves.refresh = () => reloader.refresh();
  }

  private record(page: PageRecord, building: boolean): void {
    const { note, warnings, errors } = page;
    this.seenNotes.add(note);
    this.cacheIndex.record(page);
    this.reloader?.watchPage(page);
    this.lostSaves.record(page);
    for (const problem of this.history.newAmong(note, [...warnings, ...errors])) {
      if (!errors.includes(problem)) this.logger.warn(describeProblem(problem));
      else if (building) this.errors.push(problem);
      else this.logger.error(describeProblem(problem));
    }
  }
}

function dataUrl({ diagram, bytes }: Picture): string {
  const type = diagram.format === "svg" ? "image/svg+xml" : "image/png";
  return `data:${type};base64,${Buffer.from(bytes).toString("base64")}`;
}
