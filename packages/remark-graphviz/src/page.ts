import { dirname, join, resolve } from "node:path";
import type { Note, Picture, Ports } from "@dotpair/core";
import { DISK, FileStore, homeOf, pathFrom, readIfThere, sharedRenderer } from "@dotpair/core/node";
import { Roots, type Config } from "@dotpair/core/options";
import { decode } from "@dotpair/core/text";

/** A note that a host is rendering, with its settings and its ports. */
export interface Page {
  /** The absolute path of the note. */
  file: string;
  note: Note;
  /** The absolute path of the note's root. */
  root: string;
  /** The absolute path of the folder that picture paths are relative to. */
  pictureFolder: string;
  ports: Ports;
}

/** A note with no path is taken to be in `cwd`. */
export function noteFile(path: string | undefined, cwd: string): string {
  return resolve(cwd, path ?? "untitled.md");
}

/** A missing file has no text. */
export function readText(file: string): string {
  return decode(readIfThere(file) ?? new Uint8Array()).text;
}

/** Reads a note's current settings. With `outDir`, all pictures go directly into that folder. */
export function openPage(file: string, cwd: string, options: Config, outDir?: string): Page {
  const roots = new Roots(DISK, options);
  const { folder: root, settings } = roots.open(homeOf(file, roots, resolve(cwd)));
  const pictureFolder = outDir ?? root;
  const path = pathFrom(root, file);
  return {
    file,
    root,
    pictureFolder,
    note: { path, settings: outDir ? { ...settings, attachments: "" } : settings },
    ports: { store: new FileStore(root, pictureFolder), renderer: sharedRenderer(settings.jobs) },
  };
}

/** The path from a note to one of its pictures, with forward slashes. */
export function pathToPicture({ file, pictureFolder }: Page, picture: Picture): string {
  return pathFrom(dirname(file), join(pictureFolder, picture.path));
}
