#!/usr/bin/env node
import { ConfigError } from "@dotpair/core";
import { statOf } from "@dotpair/core/node";
import { PICTURE_OPTIONS, type Config } from "@dotpair/core/options";
import { isDotPath } from "@dotpair/core/paths";
import { Command, CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { draw } from "./commands/draw.ts";
import { prune, unpair } from "./commands/remove.ts";
import { check, render, watch } from "./commands/render.ts";
import { EXIT, UsageError, withFlags, type ExitStatus, type Switch } from "./flags.ts";
import { printable, printError } from "./report/terminal.ts";

/** A command takes its argument and its flags, whose types commander does not know. */
type Action = (subject: never, flags: never) => ExitStatus | Promise<ExitStatus>;

const EXAMPLES = `
Examples:
  dotpair render docs              pair every dot fence under docs/
  dotpair render --out build/docs  the same in a copy, leaving the notes as they are
  dotpair check                    fail if a picture is stale; for CI
  dotpair watch ~/Vault            keep a vault's pictures fresh while you write
  dotpair draw a.dot -o a.png      draw a DOT file, with no Graphviz installed

Exit status: 0 fine, 1 a note or diagram failed or is stale, 2 wrong usage or config.`;

const WRITING: Switch[] = ["dryRun", "watch", "poll", "strict"];
const UNPAIR_OPTIONS: (keyof Config)[] = ["attachments", "languages", "ignore", "timeout", "jobs"];

const program = new Command("dotpair")
  .description("Pairs each Graphviz dot fence in your Markdown notes with its picture.")
  .version(manifest.version)
  .addHelpText("after", EXAMPLES)
  .showHelpAfterError("(add --help for usage)")
  .configureOutput({
    outputError: (text) => process.stderr.write(text.replace(/[^\n]+/g, printable)),
  })
  .exitOverride();

const rendering = noteCommand("render")
  .description("draw each dot fence and embed its picture, in place or in a copy")
  .option("-o, --out <folder>", "write paired copies, with the files they link to, there")
  .option("-f, --force", "draw pictures again; with --out, also replace edited copies");
act(withFlags(rendering, WRITING), render);

const checking = noteCommand("check").description(
  "write nothing; fail if render would change or reject anything",
);
act(withFlags(checking, ["strict"]), check);

const watching = noteCommand("watch").description("render, then follow changes until Ctrl-C");
act(withFlags(watching, ["dryRun", "poll", "strict"]), watch);

const drawing = program
  .command("draw")
  .description("draw DOT files, or standard input, with no note")
  .argument("[file...]", "DOT files (default: standard input)")
  .option("-o, --out <path>", "the picture, or a folder for several (default: standard output)");
act(withFlags(drawing, ["watch", "poll", "strict"], [...PICTURE_OPTIONS, "jobs"]), draw);

const pruning = program
  .command("prune")
  .description("delete Dotpair's pictures that no file under the root names")
  .argument("[path]", "folder to look for them in", ".");
act(withFlags(pruning, ["dryRun"], []), prune);

const unpairing = noteCommand("unpair").description(
  "take Dotpair's embeds and their pictures out again",
);
act(withFlags(unpairing, ["dryRun"], UNPAIR_OPTIONS), unpair);

// The commands that need a large library are loaded only when they run.
const publish = program.command("publish").description("copy paired notes into a note-taking app");
const obsidian = publish
  .command("obsidian")
  .description("copy notes into a vault, paired in its style, with the files they link to")
  .argument("<source>", "a folder, a note, or a .dot or .gv file")
  .requiredOption("--vault <folder>", "the vault")
  .option("--folder <name>", "folder in the vault (default: its top)")
  .option("-f, --force", "replace notes that were edited in the vault, or that others put there");
act(withFlags(obsidian, WRITING), async (source, flags) =>
  (await import("./commands/copy.ts")).publishObsidian(source, flags),
);

const joplin = publish
  .command("joplin")
  .description("bring paired notes into Joplin, with their links, tags and attachments")
  .argument("<source>", "a folder, a vault, a note, or a .dot or .gv file")
  .option("-o, --out <folder>", "write a folder for Joplin to import")
  .option("--jex <file>", "write a JEX archive for Joplin to import")
  .option("--api", "publish into a running Joplin; without JOPLIN_TOKEN, ask it for access")
  .option("--notebook <name>", "notebook to put it all in (default: the folder's name)")
  .option("--url <address>", "with --api: where Joplin listens (default: 127.0.0.1:41184 to 41194)")
  .option("--fold-source", "fold each fence into <details>, so that its picture leads")
  .option("--prune", "with --api: move notes that are gone from the source to the trash")
  .option("-f, --force", "overrule a conflict in Joplin, or replace somebody else's archive");
act(withFlags(joplin, WRITING), async (source, flags) =>
  (await import("./commands/joplin.ts")).publishJoplin(source, flags),
);

function noteCommand(name: string): Command {
  return program
    .command(name)
    .argument("[path...]", "notes, folders or globs (default: the current folder)")
    .hook("preAction", refuseDotFiles);
}

function act(command: Command, action: Action): void {
  command.action(async (subject, flags) => {
    process.exitCode = await action(subject as never, flags as never);
  });
}

/** Points to `dotpair draw` if a command that takes notes is given a DOT file. */
function refuseDotFiles({ args }: Command): void {
  const path = args.find((one) => isDotPath(one) && statOf(one)?.isFile());
  if (path === undefined) return;
  // Shells differ in their quotes, so a name that needs them is left out of the example.
  const file = /^[\w.][\w./-]*$/.test(path) ? path : "FILE.dot";
  throw new UsageError(
    `${path}: not a Markdown note (.md, .markdown or .mdx); ` +
      `to draw a DOT file, run: dotpair draw ${file} -o ${file.replace(/\w+$/, "svg")}`,
  );
}

function reportUsage(error: unknown): void {
  if (error instanceof CommanderError && error.exitCode === 0) return;
  // Commander has printed its own errors.
  if (error instanceof ConfigError) printError(error.message);
  else if (!(error instanceof CommanderError)) throw error;
  if (process.argv.includes("--json")) printError(error.message.replace(/^error: /, ""), true);
  process.exitCode = EXIT.usage;
}

// `dotpair check | head` closes the pipe; the notes must still be finished.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
}
// Do not await this: lazily loaded chunks import this file, so a top-level await would deadlock.
void program.parseAsync().catch(reportUsage);
