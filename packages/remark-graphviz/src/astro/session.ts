import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { isError, type Config, type Picture } from "@dotpair/core";
import { fingerprint } from "../package.ts";
import type { PlanNote } from "../page/plan.ts";
import { dropOlderPictures } from "../site/picture-cache.ts";
import { ProblemLog, type Logger } from "../site/problem-log.ts";
import { Site, type PageRecord } from "../site/site.ts";
import type { AstroConfig, ServerParameters, SetupParameters } from "./api.ts";
import { AstroCacheIndex } from "./cache-index.ts";
import { storeFile } from "./content-store.ts";
import { localeOf, otherFiles } from "./files.ts";
import { LostSaveGuard } from "./lost-save.ts";
import { Reloader } from "./reloader.ts";
import { SkippedNotes } from "./skipped.ts";

/** The state of one build, or of one run of the dev server. */
export class AstroSession {
  /** Later integrations, such as Starlight, add locales to it. */
  config: AstroConfig;
  readonly cacheIndex: AstroCacheIndex;
  private readonly lostSaves: LostSaveGuard;
  private readonly site: Site;
  private readonly folder: string;
  private readonly logger: Logger;
  private readonly log: ProblemLog;
  private readonly skipped: SkippedNotes;
  private reloader: Reloader | undefined;

  constructor(options: Config, parameters: SetupParameters, client: string) {
    const { command, config, logger } = parameters;
    const dev = command === "dev";
    const cache = join(fileURLToPath(config.cacheDir), "dotpair");
    this.folder = resolve(fileURLToPath(config.root));
    this.config = config;
    this.log = new ProblemLog(logger, command === "build");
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
        if (path === undefined || dev || garbled) return { url: dataUrl(picture) };
        return { url: encodeURI(path), resamples: picture.diagram.format === "png" };
      },
      otherFiles: (name, note) => otherFiles(name, note, this.config),
      localeOf: (note) => localeOf(note, this.config),
    });
    this.skipped = new SkippedNotes(this.site, this.folder, storeFile(parameters));
    for (const { note, warnings } of this.cacheIndex.standingWarnings()) {
      this.log.addPage({ note, warnings, errors: [] });
    }
  }

  readonly plan: PlanNote = async (tree, text, path) => {
    const { record, replacements } = await this.site.plan(tree, text, path);
    this.record(record);
    return replacements;
  };

  /** Fails the build if there were errors, and lists all of them in one message. */
  throwIfErrors(): void {
    const lost = this.lostSaves.takeProblem();
    const { onError } = lost ? this.site.open(join(this.folder, lost.path)).note.settings : {};
    if (lost && onError === "fail") this.log.add(lost, true);
    else if (lost) this.log.add({ ...lost, severity: "warning" }, false);
    this.log.throwIfErrors();
  }

  async checkModule(id: string): Promise<void> {
    for (const problem of await this.skipped.inModule(id)) this.log.add(problem, isError(problem));
  }

  async collectionsLoaded(): Promise<void> {
    this.lostSaves.collectionsLoaded();
    const problems = await this.skipped.inCollections();
    for (const problem of problems) this.log.add(problem, isError(problem));
    // The bundler would go on to fail on an image that names a DOT file, and hide the cause.
    if (problems.some(isError)) this.throwIfErrors();
  }

  watch(parameters: ServerParameters): void {
    const reloader = (this.reloader = new Reloader(this.cacheIndex, parameters, this.logger));
    this.lostSaves.refresh = () => reloader.refresh();
  }

  private record(page: PageRecord): void {
    this.skipped.markSeen(page.note);
    this.cacheIndex.record(page);
    this.reloader?.watchPage(page);
    this.lostSaves.record(page);
    this.log.addPage(page);
  }
}

function dataUrl({ diagram, bytes }: Picture): string {
  const type = diagram.format === "svg" ? "image/svg+xml" : "image/png";
  return `data:${type};base64,${Buffer.from(bytes).toString("base64")}`;
}
