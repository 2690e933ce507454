import { ConfigError, PICTURE_OPTIONS } from "@dotpair/core";
import { Command, CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { check, render } from "./commands/render.ts";
import { refuseDotFiles } from "./draw/hint.ts";
import {
  withDryRun,
  withOptions,
  withOutput,
  withPolling,
  withStrict,
  withWatch,
} from "./flags.ts";
import { printable, printError } from "./report/problem.ts";
import { EXIT, UsageError, type ExitStatus } from "./usage.ts";

/** A command takes its argument and its flags, whose types commander does not know. */
type Action = (subject: never, flags: never) => Promise<ExitStatus>;

const PATHS = "notes, folders or globs (default: the current folder)";

const EXAMPLES = `
Examples:
  dotpair render docs              pair every dot fence under docs/
  dotpair render --out build/docs  the same in a copy, leaving the notes as they are
  dotpair check                    fail if a picture is stale; for CI
  dotpair watch ~/Vault            keep a vault's pictures fresh while you write
  dotpair draw a.dot -o a.png      draw a DOT file, with no Graphviz installed

Exit status: 0 fine, 1 a note or diagram failed or is stale, 2 wrong usage or config.`;

/** Runs the command line. The code of the rarer commands is loaded only when they run. */
export async function main(args: string[]): Promise<ExitStatus> {
  let status: ExitStatus = EXIT.fine;
  const json = args.includes("--json");
  const program = new Command("dotpair")
    .description("Pairs each Graphviz dot fence in your Markdown notes with its picture.")
    .version(manifest.version)
    .addHelpText("after", EXAMPLES)
    .showHelpAfterError("(add --help for usage)")
    .configureOutput({
      outputError: (text, write) => {
        write(text.split("\n").map(printable).join("\n"));
      },
    })
    .exitOverride();

  const act = (command: Command, load: () => Action | Promise<Action>): void => {
    withOutput(command).action(async (subject, flags) => {
      status = await (await load())(subject as never, flags as never);
    });
  };

  const commandWithPaths = (name: string, description: string): Command =>
    program
      .command(name)
      .description(description)
      .argument("[path...]", PATHS)
      .hook("preAction", ({ args }) => {
        refuseDotFiles(args);
      });

  const rendering = commandWithPaths(
    "render",
    "draw each dot fence and embed its picture, in place or in a copy",
  )
    .option("-o, --out <folder>", "write paired copies, with the files they link to, there")
    .option("-f, --force", "draw pictures again; with --out, also replace edited copies");
  act(withOptions(withWatch(withDryRun(rendering))), () => render);

  const checking = commandWithPaths(
    "check",
    "write nothing; fail if render would change or reject anything",
  );
  act(withOptions(checking), () => check);

  const watch = commandWithPaths("watch", "render, then follow changes until Ctrl-C");
  act(
    withOptions(withPolling(withDryRun(watch))),
    async () => (await import("./watch/session.ts")).watch,
  );

  const draw = program
    .command("draw")
    .description("draw DOT files, or standard input, with no note")
    .argument("[file...]", "DOT files (default: standard input)")
    .option("-o, --out <path>", "the picture, or a folder for several (default: standard output)");
  act(
    withStrict(withOptions(withWatch(draw), [...PICTURE_OPTIONS, "jobs"])),
    async () => (await import("./commands/draw.ts")).draw,
  );

  const prune = program
    .command("prune")
    .description("delete Dotpair's pictures that no file under the root names")
    .argument("[path]", "folder to look for them in", ".");
  act(withDryRun(prune), async () => (await import("./commands/prune.ts")).prune);

  const unpair = commandWithPaths("unpair", "take Dotpair's embeds and their pictures out again");
  act(
    withOptions(withDryRun(unpair), ["attachments", "languages", "ignore", "timeout", "jobs"]),
    async () => (await import("./commands/unpair.ts")).unpair,
  );

  const publish = program
    .command("publish")
    .description("copy paired notes into a note-taking app");
  const obsidian = publish
    .command("obsidian")
    .description("copy notes into a vault, paired in its style, with the files they link to")
    .argument("<source>", "a folder, a note, or a .dot or .gv file")
    .requiredOption("--vault <folder>", "the vault")
    .option("--folder <name>", "folder in the vault (default: its top)")
    .option("-f, --force", "replace notes that were edited in the vault, or that others put there");
  act(
    withOptions(withWatch(withDryRun(obsidian))),
    async () => (await import("./commands/publish-obsidian.ts")).publishObsidian,
  );

  const joplin = publish
    .command("joplin")
    .description("bring paired notes into Joplin, with their links, tags and attachments")
    .argument("<source>", "a folder, a vault, a note, or a .dot or .gv file")
    .option("-o, --out <folder>", "write a folder for Joplin to import")
    .option("--jex <file>", "write a JEX archive for Joplin to import")
    .option("--api", "publish into a running Joplin; without JOPLIN_TOKEN, ask it for access")
    .option("--notebook <name>", "notebook to put it all in (default: the folder's name)")
    .option(
      "--url <address>",
      "with --api: where Joplin listens (default: 127.0.0.1:41184 to 41194)",
    )
    .option("--fold-source", "fold each fence into <details>, so that its picture leads")
    .option("--prune", "with --api: move notes that are gone from the source to the trash")
    .option("-f, --force", "overrule a conflict in Joplin, or replace somebody else's archive");
  act(
    withOptions(withWatch(withDryRun(joplin))),
    async () => (await import("./commands/publish-joplin.ts")).publishJoplin,
  );

  try {
    await program.parseAsync(args, { from: "user" });
    return status;
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return EXIT.fine;
    if (error instanceof UsageError || error instanceof ConfigError) {
      printError(error.message);
    } else if (!(error instanceof CommanderError)) throw error;
    if (json) printError(error.message.replace(/^error: /, ""), true);
    return EXIT.usage;
  }
}
