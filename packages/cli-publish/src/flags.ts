// What the commands have in common: their flags and their exit statuses.

import { ConfigError } from "@dotpair/core";
import { configEntries, ENGINES, FORMATS, valueFault, type Config } from "@dotpair/core/options";
import { InvalidArgumentError, Option, type Command } from "commander";

export const EXIT = { fine: 0, failed: 1, usage: 2 } as const;
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

/** The command was called wrongly. Nothing has been written. */
export class UsageError extends ConfigError {}

const SWITCHES = {
  dryRun: ["-n, --dry-run", "say what would be written, and write nothing"],
  watch: ["-w, --watch", "go on, and follow changes"],
  poll: ["--poll", "look for changes twice a second, as network drives need"],
  strict: ["--strict", "let warnings fail the run, too"],
  json: ["--json", "print the result as JSON"],
  quiet: ["-q, --quiet", "print problems only"],
} satisfies Record<string, [flags: string, help: string]>;

export type Switch = keyof typeof SWITCHES;

/** Each command has those of these flags that make sense for it. */
export type Flags = Config & Partial<Record<Switch | "force", boolean>> & { out?: string };

type Parse = (text: string, previous?: never) => unknown;

const number: Parse = (text) => (/^[\d.]+$/.test(text) ? Number(text) : text);
/** Windows completes a folder as `.\pics`. */
const slashed: Parse = (text) => text.replaceAll("\\", "/");
const repeated: Parse = (text, previous: string[] = []) => [...previous, text];
const commaList: Parse = (text, previous: string[] = []) => [...previous, ...text.split(",")];
const attribute: Parse = (text, previous: object = {}) => {
  const [, name, value = "true"] = /^(\w+)(?:=(.*))?$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError("Write it as name=value.");
  return { ...previous, [name]: value };
};

const OPTIONS: [flags: string, help: string, parse?: Parse][] = [
  ["-K, --engine <name>", `layout engine: ${ENGINES.join(", ")}`],
  ["-T, --format <type>", `picture format: ${FORMATS.join(", ")}`],
  ["--scale <number>", "pixel density of a PNG (default: 2)", number],
  ["--color-scheme <scheme>", "auto, light or dark"],
  ["--theme <name>", "clean, soft, ink, terminal, none, or one from the config"],
  ["--math", "typeset $…$ in labels as TeX"],
  ["--wrap-labels <number>", "break labels at about this many characters", number],
  ["--tred", "leave out edges that a longer path implies"],
  ["--unflatten", "stagger leaves, to make a wide graph narrower"],
  ["-G, --graph <name=value>", "default graph attribute; may be repeated", attribute],
  ["-N, --node <name=value>", "default node attribute; may be repeated", attribute],
  ["-E, --edge <name=value>", "default edge attribute; may be repeated", attribute],
  [
    "--attachments <folder>",
    "./x is beside the note, x is from the root (default: ./attachments)",
    slashed,
  ],
  ["--links <syntax>", "markdown or wiki"],
  ["--languages <list>", "fence languages that are diagrams, with commas", commaList],
  ["--ignore <glob>", "notes to leave alone, from the root; may be repeated", repeated],
  ["--timeout <seconds>", "time that one diagram may take (default: 30)", number],
  ["-j, --jobs <number>", "threads to draw with (default: the number of cores)", number],
];

/** Adds some switches, and a flag for each option of the config file, or for those in `only`. */
export function withFlags(command: Command, switches: Switch[], only?: (keyof Config)[]): Command {
  for (const name of [...switches, "json", "quiet"] as const) command.option(...SWITCHES[name]);
  for (const [flags, help, parse] of OPTIONS) {
    const option = new Option(flags, help).helpGroup("Options that win over dotpair.config.json:");
    if (only && !only.includes(option.attributeName() as keyof Config)) continue;
    command.addOption(parse ? option.argParser(parse as (text: string) => never) : option);
  }
  return command;
}

/** Returns the flags that are config options. Throws if a value is invalid. */
export function configOf(flags: Flags): Config {
  const given = Object.entries(configEntries).flatMap(([key, schema]) => {
    const value = flags[key as keyof Config];
    const name = `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    const fault = valueFault(name, schema, value);
    if (fault) throw new UsageError(fault);
    return value === undefined ? [] : [[key, value]];
  });
  return Object.fromEntries(given) as Config;
}
