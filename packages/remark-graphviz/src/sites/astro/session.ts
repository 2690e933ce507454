import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { messageOf, type Picture } from "@dotpair/core";
import type { Config } from "@dotpair/core/options";
import { isNotePath } from "@dotpair/core/paths";
import { fingerprint } from "../../package.ts";
import type { PlanNote } from "../../markdown-tree/replacements.ts";
import { dropOlderPictures } from "../shared/picture-cache.ts";
import { ProblemLog, type Logger } from "../shared/problem-log.ts";
import { Site } from "../shared/site.ts";
import { Reloader } from "../shared/vite.ts";
import type { AstroConfig, ServerParameters, SetupParameters } from "./api.ts";
import { AstroCacheIndex } from "./cache-index.ts";
import { readStore } from "./content-store.ts";
import { localeOf, otherFiles } from "./files.ts";
import { LOST_SAVE, LostSaveGuard } from "./lost-save.ts";
import { CANNOT_CHECK, hasCollections, notesWithoutFigures, whySkipped } from "./skipped.ts";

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
  private reloader: Reloader | undefined;

  constructor(options: Config, parameters: SetupParameters, client: string) {
    const { command, config, logger } = parameters;
    const dev = command === "dev";
    const cache = join(fileURLToPath(config.cacheDir), "dotpair");
    this.folder = resolve(fileURLToPath(config.root));
    this.config = config;
    this.log = new ProblemLog(logger, command === "build");
    this.logger = logger;
    this.lostSaves = new LostSaveGuard(config);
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
    for (const page of this.cacheIndex.standingWarnings()) this.log.add({ ...page, errors: [] });
  }

  readonly plan: PlanNote = async (tree, text, path) => {
    const { record, replacements } = await this.site.plan(tree, text, path);
    this.cacheIndex.record(record);
    this.reloader?.watch(record.note, record.digests);
    this.lostSaves.record(record);
    this.log.add(record);
    return replacements;
  };

  /** Fails the build if there were errors, and lists all of them in one message. */
  throwIfErrors(): void {
    const lost = this.lostSaves.lostNote();
    if (lost) this.log.add(this.site.problemAt(lost, LOST_SAVE));
    this.log.throwIfErrors();
  }

  /** Reports a rendered note whose diagrams did not come to us. Says whether the build must fail. */
  async checkRendered(id: string): Promise<boolean> {
    const file = resolve(this.folder, id);
    if (!isNotePath(id) || id.startsWith("\0") || this.site.planned.has(file)) return false;
    const problems = await this.site.problemIfDiagram(file, whySkipped(file));
    this.log.add(problems);
    return problems.errors.length > 0;
  }

  async collectionsLoaded(): Promise<void> {
    this.lostSaves.collectionsLoaded();
    const store = readStore(this.config, false);
    // A note that came to us proves that our plugin is in its place.
    if (!store && this.site.planned.size === 0 && hasCollections(this.config))
      this.logger.warn(CANNOT_CHECK);
    let fails = false;
    for (const path of notesWithoutFigures(store)) if (await this.checkRendered(path)) fails = true;
    // The bundler would go on to fail on an image that names a DOT file, and hide the cause.
    if (fails) this.log.throwIfErrors();
  }

  watch({ server, refreshContent }: ServerParameters): void {
    const refresh = async (): Promise<void> =>
      refreshContent?.({}).catch((error: unknown) => {
        this.logger.error(messageOf(error));
      });
    this.lostSaves.refresh = refresh;
    this.reloader = new Reloader(server, () => {
      this.cacheIndex.renew();
      return refresh();
    });
    for (const { note, files } of this.cacheIndex.pages.values()) this.reloader.watch(note, files);
  }
}

function dataUrl({ diagram, bytes }: Picture): string {
  const type = diagram.format === "svg" ? "image/svg+xml" : "image/png";
  return `data:${type};base64,${Buffer.from(bytes).toString("base64")}`;
}
