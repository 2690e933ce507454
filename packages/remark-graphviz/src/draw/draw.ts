// What `draw` does on every platform.

import {
  checkSize,
  ConfigError,
  drawDot,
  isError,
  LIMITS,
  messageOf,
  type Format,
  type Problem as Located,
  type Store,
} from "@dotpair/core";
import {
  checkConfig,
  checkJson,
  CONFIG_FILE,
  PICTURE_OPTIONS,
  resolveSettings,
  valueFault,
  type Config,
  type Settings,
} from "@dotpair/core/options";
import { withSignal, type Pool } from "@dotpair/core/pool";
import { naturalSize, pdfSize } from "@dotpair/core/svg";
import { didYouMean } from "@dotpair/core/text";
import * as v from "valibot";
import type { DotError, Options, Picture, Problem } from "./api.ts";

const ORIGIN = "draw()";
const NAMES: (keyof Options)[] = [...PICTURE_OPTIONS, "legend", "read", "signal"];
/** The path that the DOT has for the core. No file can have it. */
const NO_PATH = "";

interface Platform {
  render: Pool["render"];
  /** The format, if the platform can draw only one. */
  format?: Format;
}

export async function drawOn(platform: Platform, dot: string, options: Options): Promise<Picture> {
  const config = checkArguments(dot, options);
  const { legend, read, signal } = options;
  const renderer = withSignal(platform, signal);
  const drawing = await unlessAborted(signal, async () => {
    const settings = { ...(await settingsOf(config, read)), legend };
    const ports = { read: readerOf(read), renderer };
    return drawDot(dot, { path: NO_PATH, settings }, ports, platform.format ?? config.format);
  });

  const { picture, alt } = drawing;
  const problems = drawing.problems.map(publicProblem);
  if (!picture) throw dotError(problems);
  const { name, format } = picture.diagram;
  // The renderer keeps its own bytes for the next caller, so this one gets a copy.
  const bytes = new Uint8Array(picture.bytes);
  const svg = format === "svg" ? new TextDecoder().decode(bytes) : undefined;
  const { width = 0, height = 0 } = (format === "pdf" ? pdfSize : naturalSize)(bytes) ?? {};
  return { name, bytes, svg, width, height, alt, problems };
}

/** Rejects at once, although `read` or another caller's layout may go on. */
function unlessAborted<Result>(
  signal: AbortSignal | undefined,
  work: () => Promise<Result>,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = (): void => {
      reject(signal?.reason as Error);
    };
    signal?.addEventListener("abort", abort);
    void work()
      .then(resolve, reject)
      .finally(() => signal?.removeEventListener("abort", abort));
  });
}

function publicProblem({ severity, rule, message, line, column, path }: Located): Problem {
  return { severity, rule, message, line, column, ...(path !== NO_PATH && { path }) };
}

function dotError(problems: Problem[]): DotError | Error {
  const first = problems.find(isError);
  if (!first) return new Error("the drawing was stopped");
  const { rule, message, line, column, path } = first;
  const error = new Error(`${path ? `${path}:` : ""}${line}:${column}: ${message}`);
  return Object.assign(error, { name: "DotError", rule, line, column, problems });
}

/** Returns the options that a config file could hold too. Throws if any argument is wrong. */
function checkArguments(dot: string, options: Options): Config {
  const refuse = (fault: string | undefined): void => {
    if (fault) throw new ConfigError(fault, ORIGIN);
  };
  refuse(valueFault("the DOT", v.string("text"), dot));
  refuse(valueFault("the options", v.looseObject({}, "an object"), options));
  const unknown = Object.keys(options).find((name) => !NAMES.includes(name as keyof Options));
  refuse(unknown && `unknown option "${unknown}"${didYouMean(unknown, NAMES)}`);

  const { legend, read, signal, ...config } = options;
  refuse(valueFault("legend", v.optional(v.boolean("true or false")), legend));
  refuse(valueFault("read", v.optional(v.function("a function")), read));
  refuse(valueFault("signal", v.optional(v.instance(AbortSignal, "an AbortSignal")), signal));
  return checkConfig(config, ORIGIN);
}

/** Turns the caller's `read` into that of a store. */
function readerOf(read: Options["read"]): Store["read"] {
  return async (path) => {
    if (!read) throw new Error('draw() reads files only through its "read" option');
    try {
      const bytes: unknown = await read(path);
      if (bytes === undefined) return undefined;
      if (!ArrayBuffer.isView(bytes)) throw new Error('"read" must give a Uint8Array or undefined');
      checkSize("it", bytes.byteLength, LIMITS.inputBytes);
      return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    } catch (error) {
      // This lets Node's `readFile` serve as it is.
      if ((error as { code?: unknown } | undefined)?.code === "ENOENT") return undefined;
      throw error;
    }
  };
}

/** The options win over the config file, which is looked for only if there is a way to read. */
async function settingsOf(config: Config, read: Options["read"]): Promise<Settings> {
  const bytes =
    read &&
    (await readerOf(read)(CONFIG_FILE).catch((error: unknown) => {
      throw new ConfigError(`cannot be read: ${messageOf(error)}`, CONFIG_FILE);
    }));
  return resolveSettings([bytes ? checkJson(bytes, CONFIG_FILE, checkConfig) : {}, config]);
}
