// Times awkward inputs: a huge ignored file, huge blocks, and Ctrl-C in the middle of long work.
import { appendFileSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import {
  COMMAND,
  peakOf,
  PRINT_PEAK,
  printTable,
  ROUNDS,
  scratch,
  secondsOf,
  started,
  timed,
} from "./measure.js";
import { writeStandardFolder } from "./standard-folder.js";

const FENCE = "```dot\ndigraph { a -> b }\n```\n";
const RENDER = [...PRINT_PEAK, COMMAND, "render", "--quiet"];
const READ = `const fs = require("node:fs"), file = fs.openSync("zeros"), chunk = Buffer.alloc(2 ** 20);
  while (fs.readSync(file, chunk));`;

const rounds = (run) => Array.from({ length: ROUNDS }, (_, round) => run(round));
const prefixed = (text, prefix) => text.replace(/^(?=.)/gm, prefix);
const repeatTo = (length, text) => text.repeat(length / text.length);

function folderWith(files) {
  const folder = mkdtempSync(join(scratch, "case-"));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** An edit replaces a picture, so every file is searched for the old one's name. */
async function editedBeside(zeros) {
  const folder = folderWith({ ".gitignore": "zeros\n", "note.md": FENCE, zeros: "" });
  // Written in pieces, because a process that we start would inherit our peak memory.
  for (let size = 0; size < zeros; size += 1e6)
    appendFileSync(join(folder, "zeros"), Buffer.alloc(1e6));
  const note = join(folder, "note.md");
  timed(RENDER, folder);
  // A file that has just changed is searched twice.
  await sleep(2500);
  const runs = rounds((round) => {
    writeFileSync(note, readFileSync(note, "utf8").replace("digraph {", `$& n${round}`));
    return timed(RENDER, folder);
  });
  return { folder, runs };
}

const quote = (length) =>
  `${repeatTo(length, "> Some words of a long quote.\n>\n")}${prefixed(FENCE, "> ")}`;
const items = (length) =>
  `- top\n${repeatTo(length, "  - an item of a list\n    - below\n")}\n${prefixed(FENCE, "  ")}`;
const lazy = `> top\n${"A line that lacks the mark.\n".repeat(20_000)}${prefixed(FENCE, "> ")}`;
const rendered = (text) => rounds(() => timed(RENDER, folderWith({ "note.md": text })));

const without = await editedBeside(0);
const beside = await editedBeside(300e6);
const cases = [
  ["one edited note", without.runs],
  ["the same beside an ignored 300 MB file of zeros", beside.runs],
  ["Node, only reading that file", rounds(() => timed([...PRINT_PEAK, "-e", READ], beside.folder))],
  ["a quote of 1.6 MB with a fence", rendered(quote(1.6e6))],
  ["a quote with 20,000 lines that lack their `>`", rendered(lazy)],
  ["300 kB of items under one bullet", rendered(items(300e3))],
  ["3 MB of them", rendered(items(3e6))],
];
printTable("Awkward inputs", [
  ["input", "seconds", "peak memory"],
  ...cases.map(([title, runs]) => [title, secondsOf(runs), peakOf(runs)]),
]);

const COMMANDS = [
  "render notes",
  "watch notes",
  "render notes --out out --watch",
  "publish joplin notes --jex a.jex --watch",
];
const interrupted = [];
for (const command of COMMANDS) {
  const folder = folderWith({});
  mkdirSync(join(folder, "notes"));
  writeFileSync(
    join(folder, "notes/a long note.md"),
    repeatTo(1e6, "- A line.\n") + prefixed(FENCE, "  "),
  );
  writeStandardFolder(join(folder, "notes"), 10_000);
  const seconds = [];
  for (const after of [500, 750, 1000, 1250, 1500, 3000]) {
    const running = started(command.split(" "), folder);
    await sleep(after);
    seconds.push(await running.interrupt());
  }
  interrupted.push([`\`${command}\``, Math.max(...seconds).toFixed(2)]);
}
printTable("Ctrl-C", [["command", "seconds until it has ended, at most"], ...interrupted]);
