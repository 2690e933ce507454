// Turns the arguments of `dotpair draw` into what is to be read and written.

import { extname, join, parse, resolve } from "node:path";
import type { Format } from "@dotpair/core";
import { isFolder, realPath, shownPath, statOf } from "@dotpair/core/node";
import { FORMATS } from "@dotpair/core/options";
import { isNotePath } from "@dotpair/core/paths";
import { UsageError, type Flags } from "../flags.ts";

const ENDS_IN_SLASH = /[\\/]$/;

export interface Job {
  /** The absolute path of the DOT file. It is absent for standard input. */
  file: string | undefined;
  /** The format, if a flag or the extension of OUT chooses it. */
  format: Format | undefined;
  /** The absolute path of the picture. It is absent for standard output. */
  outputFor: ((format: Format) => string) | undefined;
}

/** Throws a `UsageError` before anything is read or written. */
export function jobsOf(paths: string[], flags: Flags): Job[] {
  const files = [...new Set((paths.length > 0 ? paths : ["-"]).map(inputOf))];
  const out = flags.out === "-" ? undefined : flags.out;
  const [file] = files;
  if (files.includes(undefined)) {
    if (files.length > 1) throw new UsageError("standard input cannot be drawn along with files");
    if (flags.watch) throw new UsageError("--watch needs a file to watch");
    if (paths.length === 0 && process.stdin.isTTY)
      throw new UsageError("name a DOT file, or send DOT to standard input");
  }
  if (out === undefined) {
    if (files.length > 1) throw new UsageError("several files need a folder: add -o FOLDER");
    if (flags.watch ?? flags.json)
      throw new UsageError(`${flags.watch ? "--watch" : "--json"} needs -o OUT`);
    return [{ file, format: flags.format, outputFor: undefined }];
  }
  if (out === "") throw new UsageError("-o needs a path");
  if (files.length > 1 || ENDS_IN_SLASH.test(out) || isFolder(out))
    return intoFolder(files, out, flags.format);
  if (file !== undefined && realPath(file) === realPath(resolve(out)))
    throw new UsageError(`${out}: the picture would replace its own DOT`);
  return [{ file, format: formatOf(out, flags.format), outputFor: () => resolve(out) }];
}

function inputOf(path: string): string | undefined {
  if (path === "-") return undefined;
  const stats = statOf(path);
  if (!stats) throw new UsageError(`${path}: no such file`);
  if (stats.isDirectory()) throw new UsageError(`${path}: a folder; name the DOT files in it`);
  if (isNotePath(path))
    throw new UsageError(`${path}: a Markdown note; "dotpair render" draws its fences`);
  return resolve(path);
}

function formatNamedBy(path: string): Format | undefined {
  return FORMATS.find((format) => extname(path).toLowerCase() === `.${format}`);
}

function formatOf(out: string, flag: Format | undefined): Format | undefined {
  const named = formatNamedBy(out);
  if (named && flag && named !== flag)
    throw new UsageError(`${out}: its extension does not fit -T ${flag}`);
  if (!named && !flag && extname(out) !== "")
    throw new UsageError(`${out}: end it in .svg, .png or .pdf, or choose one of them with -T`);
  return named ?? flag;
}

function intoFolder(files: (string | undefined)[], out: string, format: Format | undefined): Job[] {
  if (!(statOf(resolve(out))?.isDirectory() ?? (ENDS_IN_SLASH.test(out) || !formatNamedBy(out))))
    throw new UsageError(`${out}: not a folder, so the pictures cannot go into it`);
  const taken = new Map<string, string>();
  return files.map((file) => {
    if (file === undefined)
      throw new UsageError(`${out}: standard input has no name, so -o must name a file`);
    if (formatNamedBy(file)) throw new UsageError(`${shownPath(file)}: a picture, not a DOT file`);
    const { name } = parse(file);
    // Many file systems do not tell letter cases apart.
    const other = taken.get(name.toLowerCase());
    if (other)
      throw new UsageError(`${other} and ${shownPath(file)} would be drawn to the same file`);
    taken.set(name.toLowerCase(), shownPath(file));
    return { file, format, outputFor: (drawn) => join(resolve(out), `${name}.${drawn}`) };
  });
}
