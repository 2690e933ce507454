import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { isInside, pathFrom } from "../../node/files.ts";
import { isMdx } from "../../note/dialect.ts";
import { findFences } from "../../note/find.ts";
import { isIgnored } from "../../options/ignore.ts";
import type { Config } from "../../options/options.ts";
import { describeProblem, fileProblem, type Problem } from "../../problem.ts";
import type { Picture } from "../figure/picture.ts";
import { ProblemHistory } from "../site/news.ts";
import { fingerprint } from "../site/package.ts";
import { Site, type PageRecord } from "../site/site.ts";
import type { Logger, ServerParameters, SetupParameters } from "./api.ts";
import { AstroCacheIndex } from "./ledger.ts";
import { isLost } from "./lost.ts";
import { Reloader } from "./reloader.ts";

/** One build, or one life of the dev server. */
export class AstroSession {
  readonly site: Site;
  readonly cacheIndex: AstroCacheIndex;
  private readonly folder: string;
  private readonly logger: Logger;
  private readonly news = new ProblemHistory();
  private readonly visited = new Set<string>();
  private readonly errors = new Set<string>();
  private readonly contentStore: string;
  private readonly pages: string;
  private firstError: Problem | undefined;
  private reloader: Reloader | undefined;
  private lastDrawn: PageRecord | undefined;
  /** The last note with a picture that Astro rendered while it loaded its collections. */
  private lastLoaded: PageRecord | undefined;

  constructor(options: Config, { command, config, logger }: SetupParameters, client: string) {
    const dev = command === "dev";
    const cache = join(fileURLToPath(config.cacheDir), "dotpair");
    this.folder = resolve(fileURLToPath(config.root));
    this.logger = logger;
    const storeFolder = dev ? new URL(".astro/", config.root) : config.cacheDir;
    this.contentStore = join(fileURLToPath(storeFolder), "data-store.json");
    this.pages = join(fileURLToPath(config.srcDir), "pages");
    // Astro has one content cache for the dev server, and one for builds.
    const cacheIndex = join(cache, dev ? "dev.jsonl" : "build.jsonl");
    this.cacheIndex = new AstroCacheIndex(cacheIndex, fingerprint(options, client));
    this.site = new Site(options, {
      folder: this.folder,
      cache,
      client,
      image: (picture, path, alt) => {
        // Astro 5's pipeline escapes these in alt text twice, and its dev server finds no image
        // that a collection's note has gained since it started.
        const garbled = !config.markdown.processor && /[&']/.test(alt);
        if (path !== undefined && !dev && !garbled) return { url: encodeURI(path) };
        return { url: dataUrl(picture), size: picture.size };
      },
      onPage: (visit) => {
        this.record(visit, command === "build");
      },
    });
    for (const { note, warnings } of this.cacheIndex.standingWarnings()) {
      for (const warning of this.news.among(note, warnings)) logger.warn(warning);
    }
  }

  collectionsLoaded(): void {
    this.lastLoaded = this.lastDrawn;
  }

  /** Fails a build with all its errors at once. */
  check(): void {
    if (this.lastLoaded && this.isLost(this.lastLoaded)) this.reportLost(this.lastLoaded);
    this.lastLoaded = undefined;
    if (this.errors.size === 0) return;
    const message = `Dotpair could not show every diagram:\n${[...this.errors].join("\n")}`;
    // Astro shows the lines at `loc`, and would otherwise guess a place from the message.
    const first = this.firstError;
    const loc = first && { file: first.path, line: first.line, column: first.column };
    throw Object.assign(new Error(message), { stack: "", loc });
  }

  /** `mdx()` with plugins of its own drops ours without a word. */
  async checkVisited(id: string): Promise<void> {
    const note = resolve(id);
    if (!isMdx({ path: note }) || id.startsWith("\0") || this.visited.has(note)) return;
    const context = this.site.contextOf(note);
    if (isIgnored(context.path, context.settings)) return;
    const [fence] = await findFences(readFileSync(note, "utf8"), context);
    if (!fence) return;
    this.visited.add(note);
    this.logger.warn(
      `${pathFrom(this.folder, note)}:${fence.line}:1: warning: not drawn, since mdx() does not ` +
        `inherit the site's Markdown plugins; move its plugins to "markdown" in the Astro config`,
    );
  }

  watch(parameters: ServerParameters): void {
    this.reloader = new Reloader(this.cacheIndex, parameters, this.logger);
  }

  private isLost({ note, text }: PageRecord): boolean {
    return existsSync(note) && isLost(this.contentStore, pathFrom(this.folder, note), text);
  }

  private reportLost({ note }: PageRecord): void {
    const path = pathFrom(this.folder, note);
    const { onError } = this.site.contextOf(note).settings;
    const message =
      "Astro 5 did not save this note in its content cache, so its page is missing or old; build again";
    const severity = onError === "fail" ? "error" : "warning";
    const problem = fileProblem(path, { severity, rule: "lost", message });
    if (severity === "warning") this.logger.warn(describeProblem(problem));
    else {
      this.errors.add(describeProblem(problem));
      this.firstError ??= problem;
    }
  }

  private record(visit: PageRecord, building: boolean): void {
    const { note, warnings, errors, files } = visit;
    this.visited.add(note);
    this.firstError ??= visit.firstError;
    this.cacheIndex.record(visit);
    this.reloader?.follow(visit);
    // The store holds neither pages nor rendered MDX.
    if (files.length > 0 && !isInside(this.pages, note) && !isMdx({ path: note })) {
      this.lastDrawn = visit;
      this.reloader?.ensureSaved(() => this.isLost(visit));
    }
    for (const message of this.news.among(note, [...warnings, ...errors])) {
      if (!errors.includes(message)) this.logger.warn(message);
      else if (building) this.errors.add(message);
      else this.logger.error(message);
    }
  }
}

function dataUrl({ format, bytes }: Picture): string {
  const type = format === "svg" ? "image/svg+xml" : "image/png";
  return `data:${type};base64,${Buffer.from(bytes).toString("base64")}`;
}
