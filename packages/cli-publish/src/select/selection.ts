import { lstatSync } from "node:fs";
import { basename, dirname, resolve, sep } from "node:path";
import type { Note } from "@dotpair/core";
import {
  DISK,
  findUp,
  isFolder,
  isInside,
  isMisnamed,
  MISNAMED,
  pathFrom,
  readIfThere,
  realPath,
} from "@dotpair/core/node";
import {
  isIgnored,
  Roots,
  SETTINGS_NOTE,
  whyIgnored,
  type Config,
  type NotesRoot,
} from "@dotpair/core/options";
import { isNotePath } from "@dotpair/core/paths";
import { cached, orUndefined } from "@dotpair/core/text";
import picomatch from "picomatch";
import { UsageError } from "../flags.ts";
import { isHiddenFolder, isOutput } from "./folders.ts";
import { gitignoreOf } from "./gitignore.ts";

/** For a symbolic link, `path` is that of the note that it leads to. */
export interface NoteFile extends Note {
  /** The absolute path. */
  file: string;
  root: NotesRoot;
  /** The root of the PATH argument that led to it. It is `root`, or a root above that. */
  outer: NotesRoot;
}

/** Markdown files with these endings are notes only when PATH names the file itself. */
const NAMED_NOTE = /\.(?:mdown|mkdn?|qmd|rmd|txt)$/i;

export const MKDOCS_FILES = ["mkdocs.yml", "mkdocs.yaml"];

/** The notes that one PATH means. */
export class Selection {
  /** The folder that holds them all. */
  readonly base: string;
  readonly root: NotesRoot;
  /** Present when PATH is one file. */
  readonly file: string | undefined;
  private readonly glob: ((path: string) => boolean) | undefined;
  private readonly globNames: string[] = [];
  private readonly isGitignored: ReturnType<typeof gitignoreOf>;
  private readonly mkdocs = new Map<string, boolean>();
  /** PATH leads through a symbolic link. */
  private readonly isLinked: boolean;

  constructor(
    readonly path: string,
    private readonly roots: Roots,
    /** A folder that is written to, and so holds no sources. */
    private readonly output?: string,
    /** The root of a selection around this one. */
    outer?: NotesRoot,
  ) {
    const full = resolve(path);
    const pattern = picomatch.scan(path.replaceAll(sep, "/"));
    if (isFolder(full)) this.base = full;
    else if (exists(full)) [this.base, this.file] = [dirname(full), full];
    else if (pattern.isGlob) {
      this.base = resolve(pattern.base);
      this.glob = picomatch([pattern.glob, `${pattern.glob}/**`], { dot: true });
      this.globNames = pattern.glob.split("/");
    } else
      throw new UsageError(`${path}: ${isMisnamed(full) ? MISNAMED : "no such file or folder"}`);
    this.root = outer ? roots.within(outer, this.base) : roots.open(roots.find(this.base));
    this.isLinked = this.targetOf(this.base) !== this.base;
    this.isGitignored = gitignoreOf(this.base, this.root.folder);
  }

  /** Selects all of a folder at or above this selection. */
  widenedTo(folder: string): Selection {
    return new Selection(folder, this.roots, this.output);
  }

  /** Selects the same notes, with the roots that they have in a selection around this one. */
  asPartOf(whole: Selection): Selection {
    return new Selection(this.path, this.roots, this.output, whole.root);
  }

  /** Whether PATH is a folder, and not a file or a glob. */
  get isFolder(): boolean {
    return this.file === undefined && this.glob === undefined;
  }

  /** Names the setting that leaves out the very file or folder that PATH names, if one does. */
  whyIgnored(): string | undefined {
    const named = this.file ? [this.file, this.targetOf(this.file)] : [this.base];
    const paths = named.map((one) => pathFrom(this.root.folder, one)).filter(Boolean);
    return paths
      .map((one) => whyIgnored(this.file ? one : `${one}/`, this.root.settings))
      .find(Boolean);
  }

  /** Whether a file's name makes it one of these notes, whatever the settings ignore. */
  matches(file: string): boolean {
    if (this.file !== undefined) return file === this.file;
    // Editors keep locks and macOS keeps metadata under such names.
    if (!isNotePath(file) || /^\.[#_]/.test(basename(file))) return false;
    return this.glob?.(pathFrom(this.base, file)) ?? true;
  }

  /** Whether a folder right below an entered one may hold notes. */
  enters(folder: string): boolean {
    if (this.file !== undefined || isOutput(folder, this.output)) return false;
    if (this.globNames.includes(basename(folder))) return true;
    if (isHiddenFolder(folder)) return false;
    return !this.isGitignored(folder, true) && !this.roots.ignoresFolder(this.root, folder);
  }

  /** The note that a file in an entered folder is, if it is selected. */
  noteAt(file: string, mayBeLink = true): NoteFile | undefined {
    if (!this.matches(file) || (!this.file && this.isGitignored(file, false))) return undefined;
    const placeOf = (named: string): Pick<NoteFile, "root" | "path" | "settings"> | undefined => {
      const root = this.roots.within(this.root, dirname(named));
      const path = pathFrom(root.folder, named);
      return isIgnored(path, root.settings) ? undefined : { root, path, settings: root.settings };
    };
    const asNamed = placeOf(file);
    const place = asNamed && (mayBeLink || this.isLinked) ? placeOf(this.targetOf(file)) : asNamed;
    return place && { ...place, file, outer: this.root, mkdocs: this.isInMkDocs(dirname(file)) };
  }

  private isInMkDocs(folder: string): boolean {
    const hasConfig = (one: string): boolean =>
      MKDOCS_FILES.some((name) => exists(resolve(one, name)));
    return cached(this.mkdocs, folder, () => findUp(folder, hasConfig) !== undefined);
  }

  /** Where a file really is, if that is inside the root. A note has one place, whatever its name. */
  private targetOf(file: string): string {
    const [top, real] = [realPath(this.root.folder), realPath(file)];
    return isInside(top, real) ? resolve(this.root.folder, pathFrom(top, real)) : file;
  }

  /** Like `noteAt`, but also checks the folders that lead to the file. */
  find(file: string): NoteFile | undefined {
    if (file === this.base || !isInside(this.base, file)) return undefined;
    for (let folder = dirname(file); folder !== this.base; folder = dirname(folder)) {
      if (!this.enters(folder)) return undefined;
    }
    return isJoplinRecord(file) ? undefined : this.noteAt(file);
  }
}

function exists(file: string): boolean {
  return orUndefined(() => lstatSync(file, { throwIfNoEntry: false })) !== undefined;
}

/** Joplin names each record by its id, and ends it with the fields that make it one. */
export function isJoplinRecord(file: string): boolean {
  if (!/^[\da-f]{32}\.md$/.test(basename(file))) return false;
  const end = orUndefined(() => readIfThere(file))?.subarray(-40);
  return /(?:^|\n)type_: \d+\s*$/.test(end?.toString() ?? "");
}

export function select(paths: string[], overrides: Config, output?: string): Selection[] {
  const roots = new Roots(DISK, overrides);
  return (paths.length > 0 ? paths : ["."]).map((path) => {
    const selection = new Selection(path, roots, output);
    // A hook may pass every Markdown file, and so the settings note too.
    const isMarkdown =
      isNotePath(path) || NAMED_NOTE.test(path) || basename(path) === SETTINGS_NOTE;
    if (selection.file === undefined || isMarkdown) return selection;
    throw new UsageError(`${path}: not a Markdown note (.md, .markdown or .mdx)`);
  });
}
