// Random days in the life of a note: a person, Prettier, git, damage and kills, with `render` between.

import { rmSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { format } from "prettier";
import { expect, test } from "vitest";
import { dotpair, startDotpair } from "../../../test-support/command.ts";
import { fence, folder } from "../../../test-support/folder.ts";
import { gitIn } from "../../../test-support/git.ts";
import { picture } from "../../core/test/support/core.ts";
import { SEED } from "../../core/test/support/generate.ts";

const STEPS = 10;
const FENCE = /^```dot.*\n([^]*?)\n```$/m;
const IMAGE = /!\[([^\]]*)\]\((attachments\/[\w.-]+)(?: "[^"]*")?\)/;
const all = (pattern, text) => [...text.matchAll(new RegExp(pattern, "gm"))];

/** One note of sections. Each has a heading, some words, and at most one fence. */
class Day {
  root = folder();
  git = gitIn(this.root);
  log = [];
  words = 0;

  constructor(seed) {
    this.seed = seed;
    this.save([1, 2, 3].map(() => this.newSection()));
  }

  below = (limit) => (this.seed = (this.seed * 48_271) % 2_147_483_647) % limit;
  pick = (items) => items[this.below(items.length)];
  word = () => `word${++this.words}x`;
  run = (...args) => dotpair(this.root.root, [...args, "--json"]).json;
  sections = () =>
    this.root
      .read("a.md")
      .split(/^(?=## )/m)
      .map((section) => section.trimEnd());
  save = (sections) => this.root.write("a.md", `${sections.join("\n\n")}\n`);

  newSection() {
    const edges = Array.from({ length: 5 }, () => `  ${this.word()} -> end`).join("\n");
    const info = this.pick(["dot", 'dot caption="std::vector"']);
    return `## ${this.word()}\n\nAbout ${this.word()}.\n\n${fence(`digraph {\n${edges}\n}`, info).trimEnd()}`;
  }

  /** Changes one section that has a fence. */
  change(edit, index) {
    const sections = this.sections();
    index ??= this.pick([...sections.keys()].filter((at) => FENCE.test(sections[at])));
    if (index === undefined) return this.save([...sections, this.newSection()]);
    sections[index] = edit(sections[index], sections);
    this.save(sections);
  }

  editFence(index) {
    this.change(
      (section) =>
        section.replace(this.pick(all(/^ {2}word\d+x/, section))?.[0], `  ${this.word()}`),
      index,
    );
  }

  async render() {
    const before = this.root.read("a.md");
    this.run("render");
    expectNothingLost(before, this.root.read("a.md"));
  }
}

const EDITS = {
  "edit a fence": (day) => day.editFence(),
  "type below a fence": (day) =>
    day.change((s) => s.replace(FENCE, `$&${day.pick(["\n", "\n\n"])}Then ${day.word()}.`)),
  "type by an embed": (day) => {
    const [above, below] = [`See ${day.word()}:\n$&`, `$&\nAs ${day.word()} says.`];
    day.change((s) => s.replace(new RegExp(`^${IMAGE.source}$`, "m"), day.pick([above, below])));
  },
  "write alt text": (day) => day.change((s) => s.replace(/!\[[^\]]*\]/, `![Mine ${day.word()}]`)),
  "link an embed": (day) =>
    day.change((s) => (s.includes("[![") ? s : s.replace(IMAGE, `[$&](${day.word()}.md)`))),
  "fold a fence": (day) => day.change((s) => s.replace(FENCE, "<details>\n\n$&\n\n</details>")),
  "move an embed up": (day) =>
    day.change((s) => {
      const [embed] = new RegExp(`^${IMAGE.source}$`, "m").exec(s) ?? [];
      return embed ? s.replace(embed, "").replace("\n\n", `\n\n${embed}\n\n`) : s;
    }),
  "move a section": (day) => {
    const sections = day.sections();
    day.save([...sections.splice(day.below(sections.length), 1), ...sections]);
  },
  "swap two fences": (day) => {
    const sections = day.sections();
    const [a, b] = [0, 1].map(() => day.below(sections.length));
    const [first, second] = [a, b].map((at) => FENCE.exec(sections[at])?.[0]);
    if (!first || !second) return;
    [sections[a], sections[b]] = [
      sections[a].replace(first, second),
      sections[b].replace(second, first),
    ];
    day.save(sections);
  },
  "copy a section": (day) => day.change((s) => `${s}\n\n${s}`),
  "copy a fence": (day) =>
    day.change((s) => `${s}\n\n## ${day.word()}\n\nA copy.\n\n${FENCE.exec(s)[0]}`),
  "delete a fence": (day) =>
    day.change((s) => s.replace(FENCE, "").replace(day.pick([IMAGE, "\0"]), "")),
  "run Prettier": async (day) => {
    const options = { parser: "markdown", proseWrap: day.pick(["always", "never", "preserve"]) };
    day.root.write("a.md", await format(day.root.read("a.md"), options));
  },
};

const ACCIDENTS = {
  "damage a picture": (day) => {
    const [path, other] = [0, 1].map(() => day.pick(day.root.pictures()));
    if (!path) return;
    const svg = day.root.read(path);
    day.root.write(
      path,
      day.pick([
        svg.slice(0, 400),
        svg.replace(">end</text>", ">and</text>"),
        day.root.read(other),
      ]),
    );
  },
  "lose a picture": (day) =>
    rmSync(day.root.at(day.pick(day.root.pictures()) ?? "none"), { force: true }),
  "kill a run": async (day) => {
    day.editFence();
    const before = day.root.read("a.md");
    const { child, status } = startDotpair(day.root.root, ["render"]);
    await sleep(150 + day.below(400));
    child.kill("SIGKILL");
    await status;
    expectNothingLost(before, day.root.read("a.md"));
  },
  "merge two branches": async (day) => {
    const index = day.below(day.sections().length);
    day.git.commit();
    for (const branch of [["--force-create", "other"], ["main"]]) {
      day.git("switch", ...branch);
      if (day.below(3) > 0) day.editFence(index);
      else await day.pick(Object.values(EDITS))(day);
      await day.render();
      day.git.commit();
    }
    day.git("merge", "other");
    await expectGreenIsRight(day);
    await day.render();
    // The person settles what Dotpair has left to them.
    if (day.root.read("a.md").includes("<<<<<<<"))
      day.git("checkout", day.pick(["--ours", "--theirs"]), "a.md");
    day.git.commit();
  },
};

/** All but our embeds and the markers of a settled conflict must be as it was, and so must a person's alt text. */
function expectNothingLost(before, after) {
  const prose = (text) =>
    text
      .replace(new RegExp(IMAGE, "g"), "")
      .replace(/^[<=>]{7}.*/gm, "")
      .split(/\s+/)
      .filter(Boolean);
  const unique = (words) => (before.includes("<<<<<<<") ? [...new Set(words)].sort() : words);
  expect(unique(prose(after))).toEqual(unique(prose(before)));
  for (const [alt] of all(/Mine \w+/, before)) expect(after).toContain(alt);
}

/** If `check --strict` passes, each fence has one embed in its section, of its whole picture. */
async function expectGreenIsRight(day) {
  if (!day.run("check", "--strict").ok) return false;
  for (const section of day.sections().filter((text) => FENCE.test(text))) {
    const { name, svg } = await picture(FENCE.exec(section)[1]);
    expect(all(IMAGE, section).map(([, , path]) => path)).toEqual([`attachments/${name}`]);
    expect(day.root.read(`attachments/${name}`)).toBe(svg);
  }
  return true;
}

const DAYS = Array.from(
  { length: Math.ceil(SEED.numRuns / 50) },
  (_, day) => SEED.seed + day * 7919,
);

test.each(DAYS)(
  "nothing is lost, and green means right: seed %i",
  { timeout: 300_000 },
  async (seed) => {
    const day = new Day(seed);
    await day.render();
    for (let step = 0; step < STEPS; step++) {
      const [name, act] = day.pick(Object.entries(day.below(3) === 0 ? ACCIDENTS : EDITS));
      day.log.push(name);
      try {
        await act(day);
        await expectGreenIsRight(day);
        await day.render();
        expect(await expectGreenIsRight(day), "green after render").toBe(true);
      } catch (cause) {
        throw new Error(`after: ${day.log.join(", ")}\n\n${day.root.read("a.md")}`, { cause });
      }
    }
  },
);
