// Times whole runs on folders of notes, beside the bare engine and the other tools.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import {
  COMMAND,
  peakOf,
  PRINT_PEAK,
  printTable,
  ratioOf,
  ROUNDS,
  scratch,
  secondsOf,
  timed,
} from "./measure.js";
import { RealisticWriter } from "./second-folder.js";
import { quoteFences, Writer, writeStandardFolder } from "./standard-folder.js";
import { writeVault } from "./vault-folder.js";

const PLUGIN = new URL("../packages/remark-graphviz/dist/index.js", import.meta.url).href;
const PEERS = [
  ...["@hpcc-js/wasm-graphviz@1.30.0", "rehype-graphviz@0.3.0", "@beoe/rehype-graphviz@0.4.2"],
  ...["unified@11", "remark-parse@11", "remark-rehype@11", "rehype-stringify@10"],
];

const peers = join(scratch, "peers");
mkdirSync(peers);
writeFileSync(join(peers, "package.json"), '{ "type": "module" }');
execFileSync("npm", ["install", "--silent", "--ignore-scripts", "--legacy-peer-deps", ...PEERS], {
  cwd: peers,
});
cpSync(new URL("contender.js", import.meta.url), join(peers, "contender.js"));
writeFileSync(join(peers, "plugin.js"), `export { default } from ${JSON.stringify(PLUGIN)};\n`);

/** The command of the last release, which is built here unless DOTPAIR_RELEASE names its checkout. */
const RELEASE = "69d8d43";
const release = process.env.DOTPAIR_RELEASE ?? join(scratch, "release");
if (!existsSync(release)) {
  execFileSync("git", ["clone", "--quiet", fileURLToPath(new URL("..", import.meta.url)), release]);
  execFileSync("git", ["checkout", "--quiet", RELEASE], { cwd: release });
  execFileSync("npm", ["run", "--silent", "setup"], { cwd: release });
}
const released = join(release, "packages/cli-publish/dist/dotpair.js");

const work = join(scratch, "work");
const setAside = () => renameSync(work, join(mkdtempSync(join(scratch, "done-")), "work"));
const oneNote =
  (fences, change = (text) => text) =>
  () => {
    const writer = new Writer();
    const text = writer.repeat(fences, "\n\n", (index) => writer.fence(`g${index}`));
    mkdirSync(work);
    writeFileSync(join(work, "note.md"), change(text));
  };
const standard = (notes, change) => () => writeStandardFolder(work, notes, change);
const second = () => writeStandardFolder(work, undefined, undefined, new RealisticWriter());
const configured = () => {
  writeStandardFolder(work);
  writeFileSync(join(work, "dotpair.config.json"), '{ "timeout": 60, "ignore": ["drafts/**"] }');
};
const contender = (name) => [join(peers, "contender.js"), name, work];
const render = [COMMAND, "render", "--quiet"];
const watched = [...PRINT_PEAK, ...render];
const hasDot = spawnSync("dot", ["-V"]).status === 0;

// A machine's speed drifts, so what is compared runs side by side, and short runs more often.
// A case without `write` runs on what the case before it left.
const GROUPS = [
  {
    repeat: 3,
    cases: {
      bare: { write: standard(), args: contender("bare") },
      first: { write: standard(), args: render },
      again: { args: render },
      check: { args: [COMMAND, "check", "--quiet"] },
      secondBare: { write: second, args: contender("bare") },
      secondFirst: { write: second, args: render },
    },
  },
  {
    repeat: 1,
    cases: {
      ...(hasDot && { native: { write: standard(), args: contender("native") } }),
      beoe: { write: standard(), args: contender("beoe") },
      rehype: { write: standard(), args: contender("rehype") },
      cold: { write: configured, args: contender("plugin") },
    },
  },
  {
    repeat: 3,
    cases: { plain: { args: contender("plain") }, warm: { args: contender("plugin") } },
  },
  { repeat: 1, cases: { vault: { write: () => writeVault(work), args: render } } },
  {
    repeat: 5,
    cases: {
      vaultThen: { args: [released, "check", "--strict", "--quiet"] },
      vaultNow: { args: [COMMAND, "check", "--strict", "--quiet"] },
    },
  },
  { repeat: 5, cases: { node: { args: ["-e", "0"] }, one: { write: oneNote(1), args: render } } },
  {
    repeat: 1,
    cases: {
      bigFolder: { write: standard(20_000), args: watched },
      bigAgain: { args: render },
      fences: { write: oneNote(500), args: render },
      manyFences: { write: oneNote(5000), args: watched },
      quoted: { write: oneNote(500, quoteFences), args: render },
      manyQuoted: { write: oneNote(5000, quoteFences), args: watched },
      quotedFolder: { write: standard(20_000, quoteFences), args: watched },
      quotedAgain: { args: render },
    },
  },
];

const runs = {};
for (let round = 1; round <= ROUNDS; round++) {
  console.error(`round ${round} of ${ROUNDS}`);
  for (const group of GROUPS) {
    for (let count = 0; count < group.repeat; count++) {
      for (const [name, { write, args }] of Object.entries(group.cases)) {
        // Not deleted: ext4 would then pass over each freed inode whenever it makes a file.
        if (write && existsSync(work)) setAside();
        write?.();
        (runs[name] ??= []).push(timed(args, work));
      }
    }
  }
}

const peak = (name) => peakOf(runs[name]);
const rows = [
  ["bare engine loop", "bare", "bare", "the bare loop"],
  ["first `render`", "first", "bare", "the bare loop"],
  ["`render`, nothing changed", "again", "bare", "the bare loop"],
  ["`check`, nothing changed", "check", "bare", "the bare loop"],
  ["first `render`, second folder", "secondFirst", "secondBare", "the bare loop there"],
  ["`check`, nothing changed, third folder", "vaultNow", "vaultThen", `the release ${RELEASE}`],
  ["rehype-graphviz 0.3.0", "rehype", "bare", "the bare loop"],
  ["@beoe/rehype-graphviz 0.4.2", "beoe", "bare", "the bare loop"],
  ...(hasDot ? [["native `dot`, a process a diagram", "native", "bare", "the bare loop"]] : []),
  ["remark plugin, cold", "cold", "rehype", "rehype-graphviz"],
  ["remark plugin, warm", "warm", "plain", "the pipeline with no plugin"],
  ["one note, one new diagram", "one", "node", "`node -e 0`"],
  [`20,000 notes (peak ${peak("bigFolder")})`, "bigFolder", "first", "2,000 notes"],
  [`5,000 fences in one note (peak ${peak("manyFences")})`, "manyFences", "fences", "500 fences"],
  [`the same in quotes (peak ${peak("manyQuoted")})`, "manyQuoted", "quoted", "500 in quotes"],
  [
    `20,000 notes, in quotes (peak ${peak("quotedFolder")})`,
    "quotedFolder",
    "bigFolder",
    "20,000 plain notes",
  ],
  ["the same, nothing changed", "quotedAgain", "bigAgain", "20,000 plain notes, unchanged"],
];
printTable("Whole runs", [
  ["process", "seconds", "ratio", "against"],
  ...rows.map(([title, name, base, against]) => [
    title,
    secondsOf(runs[name]),
    ratioOf(runs[name], runs[base]),
    against,
  ]),
]);
