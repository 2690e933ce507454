import { lstatSync } from "node:fs";
import { basename, dirname, resolve, sep } from "node:path";
import {
  isIgnored,
  isNotePath,
  Roots,
  SETTINGS_NOTE,
  whyIgnored,
  type Config,
  type NotesRoot,
} from "@dotpair/core";
import {
  DISK,
  isFolder,
  isInside,
  isMisnamed,
  MISNAMED,
  pathFrom,
  realPath,
} from "@dotpair/core/node";
import { cached } from "@dotpair/core/text";
import picomatch from "picomatch";
import { UsageError } from "../usage.ts";
import { isHiddenFolder, isOutput } from "./folders.ts";
import { Gitignore } from "./gitignore.ts";
import { isJoplinRecord } from "./joplin-export.ts";

export interface NoteFile {
  /** The absolute path. */
  file: string;
  /** The path from its root. For a symbolic link, this is the path of the note that it leads to. */
  path: string;
  root: NotesRoot;
  /** The root of the PATH argument that led to it. It is `root`, or a root above that. */
  outer: NotesRoot;
  /** An MkDocs config is at or above it. */
  mkdocs: boolean;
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
  private readonly gitignore: Gitignore;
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
    this.gitignore = new Gitignore(this.base, this.root.folder);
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
    const path = pathFrom(this.root.folder, this.file ?? this.base);
    return path ? whyIgnored(this.file ? path : `${path}/`, this.root.settings) : undefined;
  }

  /** Whether a folder right below an entered one may hold notes. */
  enters(folder: string): boolean {
    const name = basename(folder);
    if (this.file !== undefined || isOutput(folder, this.output)) return false;
    if (this.globNames.includes(name)) return true;
    if (isHiddenFolder(name)) return false;
    return !this.gitignore.ignores(folder, true) && !this.roots.ignoresFolder(this.root, folder);
  }

  /** The note that a file in an entered folder is, if it is selected. */
  noteAt(file: string, mayBeLink = true): NoteFile | undefined {
    const selected =
      this.file === undefined
        ? isNotePath(file) &&
          // Editors keep locks and macOS keeps metadata under such names.
          !/^\.[#_]/.test(basename(file)) &&
          (this.glob?.(pathFrom(this.base, file)) ?? true) &&
          !this.gitignore.ignores(file, false)
        : file === this.file;
    if (!selected) return undefined;
    const placeOf = (named: string): Pick<NoteFile, "root" | "path"> | undefined => {
      const root = this.roots.within(this.root, dirname(named));
      const path = pathFrom(root.folder, named);
      return isIgnored(path, root.settings) ? undefined : { root, path };
    };
    const asNamed = placeOf(file);
    const place = asNamed && (mayBeLink || this.isLinked) ? placeOf(this.targetOf(file)) : asNamed;
    return place && { ...place, file, outer: this.root, mkdocs: this.isInMkDocs(dirname(file)) };
  }

  private isInMkDocs(folder: string): boolean {
    return cached(this.mkdocs, folder, () => {
      const parent = dirname(folder);
      const hasConfig = MKDOCS_FILES.some((name) => exists(resolve(folder, name)));
      return hasConfig || (parent !== folder && this.isInMkDocs(parent));
    });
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
  try {
    return lstatSync(file, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
}

export function select(paths: string[], overrides: Config, output?: string): Selection[] {
  const roots = new Roots(DISK, overrides);
  return (paths.length > 0 ? paths : ["."]).map((path) => selectOne(path, roots, output));
}

export function selectOne(path: string, roots: Roots, output?: string): Selection {
  const selection = new Selection(path, roots, output);
  if (selection.file === undefined || isNotePath(path) || NAMED_NOTE.test(path)) return selection;
  // A hook may pass every Markdown file.
  if (basename(path) === SETTINGS_NOTE) return selection;
  throw new UsageError(`${path}: not a Markdown note (.md, .markdown or .mdx)`);
}
