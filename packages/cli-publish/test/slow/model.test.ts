// Random days in the life of a note: a person, Prettier, git, damage and kills, with `render` between.
// The person also keeps, shows and wraps pictures.

import { existsSync, rmSync } from "node:fs";
import { format } from "prettier";
import { expect, test } from "vitest";
import { dotpair, faulty } from "../../../../test-support/command.ts";
import { fence, folder } from "../../../../test-support/folder.ts";
import { gitIn } from "../../../../test-support/git.ts";
import { picture } from "../../../core/test/support/core.ts";
import { SEED } from "../../../core/test/support/generate.ts";

const STEPS = 12;
const FENCE = /^```dot.*\n([^]*?)\n```$/m;
const IMAGE = /!\[([^\]]*)\]\((attachments\/[\w.-]+)(?: "[^"]*")?\)/;
/** An image that the person placed has this alt text. */
const PLACED = /!\[(Placed\s+word\d+x)\]\((attachments\/[\w.-]+)/;
const all = (pattern, text) => [...text.matchAll(new RegExp(pattern, "gm"))];

/** One note of sections. Each has a heading, some words, and at most one fence. */
class Day {
  root = folder({ "b.md": "" });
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

  newFence() {
    const edges = Array.from({ length: 5 }, () => `  ${this.word()} -> end`).join("\n");
    const info = this.pick(["dot", 'dot caption="std::vector"']);
    return fence(`digraph {\n${edges}\n}`, info).trimEnd();
  }

  newSection = () => `## ${this.word()}\n\nAbout ${this.word()}.\n\n${this.newFence()}`;

  /** Shows a section's picture once more, and may then edit its fence, so that this one is old. */
  place(write) {
    this.change((section) => {
      const path = IMAGE.exec(section)?.[2];
      if (!path) return section;
      const edited = section.replace(/^ {2}word\d+x/m, this.pick(["$&", `  ${this.word()}`]));
      return write(edited, `![Placed ${this.word()}](${path})`);
    });
  }

  /** Each image that the person placed, with its picture and whether that file is there. */
  placed() {
    const text = ["a.md", "b.md"].map((path) => this.root.read(path)).join("\n");
    return all(PLACED, text).map(([, alt, path]) => ({
      id: alt.split(/\s+/)[1],
      path,
      exists: existsSync(this.root.at(path)),
    }));
  }

  /** Runs a command that writes. It may touch a placed image only if it says so, and never its file. */
  write(command) {
    const [before, placed] = [this.root.read("a.md"), this.placed()];
    const result = this.run(command);
    const now = this.placed();
    for (const { id, path, exists } of placed) {
      const isReported = result.notices?.some(({ excerpt }) => excerpt.includes(id));
      if (!isReported)
        expect(now, `image ${id}`).toContainEqual(expect.objectContaining({ id, path }));
      const isCurrent = isReported && command === "unpair";
      if (exists && !isCurrent) expect(this.root.pictures(), `file of ${id}`).toContain(path);
      // It is now a fence's embed, and follows that fence.
      if (isReported)
        this.root.write("a.md", this.root.read("a.md").replace(`![Placed ${id}`, `![Mine ${id}`));
    }
    if (command === "render") expectNothingLost(before, this.root.read("a.md"));
    return result;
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

  render() {
    this.write("render");
    expect(this.run("render").changed, "a second render").toEqual([]);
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
  "write alt text": (day) =>
    day.change((s) => s.replace(/!\[(?!Placed)[^\]]*\]/, `![Mine ${day.word()}]`)),
  "link an embed": (day) =>
    day.change((s) => (s.includes("[![") ? s : s.replace(IMAGE, `[$&](${day.word()}.md)`))),
  "fold a fence": (day) => day.change((s) => s.replace(FENCE, "<details>\n\n$&\n\n</details>")),
  "move an embed up": (day) =>
    day.change((s) => {
      const [embed] = new RegExp(`^${IMAGE.source}$`, "m").exec(s) ?? [];
      return embed && !PLACED.test(embed)
        ? s.replace(embed, "").replace("\n\n", `\n\n${embed}\n\n`)
        : s;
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

const PICTURES = {
  "keep a picture under a heading": (day) =>
    day.place((s, image) =>
      day.pick([`## Before\n\n${image}\n\n${s}`, `${s}\n\n## Then\n\n${image}`]),
    ),
  "show a picture in a sentence": (day) => day.place((s, image) => `${s}\n\nAs ${image} shows.`),
  "show a picture in a table": (day) =>
    day.place((s, image) => `${s}\n\n| a |\n| - |\n| ${image} |`),
  "show a picture in another note": (day) =>
    day.place((s, image) => {
      day.root.write("b.md", `${day.root.read("b.md")}\n${image}\n`);
      return s;
    }),
  "wrap an embed in a figure": (day) =>
    day.change((s) =>
      s.replace(
        new RegExp(`(?<=\\n\\n)(?!!\\[Placed)${IMAGE.source}(?=\\n\\n|$)`),
        '<figure markdown="span">\n  $&\n  <figcaption>Wrapped</figcaption>\n</figure>',
      ),
    ),
  "write a new fence beside a picture": (day) => {
    const blocks = day.root.read("a.md").trimEnd().split("\n\n");
    const at = day.pick([...blocks.keys()].filter((index) => /Placed|<figure/.test(blocks[index])));
    const like = FENCE.exec(day.root.read("a.md"))?.[0].replace(
      "\n}",
      `\n  ${day.word()} -> end\n}`,
    );
    const side = day.below(2);
    // A fence right above a picture like it is, in the text, the same as a fence that was edited.
    const added = side === 1 && like ? like : day.newFence();
    day.save(blocks.toSpliced((at ?? blocks.length) + side, 0, added));
  },
  "unpair twice": (day) => {
    day.write("unpair");
    day.write("unpair");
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
  "kill a run": (day) => {
    day.editFence();
    const before = day.root.read("a.md");
    // The new picture takes one rename, and the note two.
    const kill = `if (calls === ${1 + day.below(3)}) process.kill(process.pid, "SIGKILL")`;
    expect(dotpair(day.root.root, ["render"], faulty("renameSync", kill)).signal).toBe("SIGKILL");
    expectNothingLost(before, day.root.read("a.md"));
  },
  "merge two branches": async (day) => {
    const index = day.below(day.sections().length);
    day.git.commit();
    for (const branch of [["--force-create", "other"], ["main"]]) {
      day.git("switch", ...branch);
      if (day.below(3) > 0) day.editFence(index);
      else await day.pick(Object.values(EDITS))(day);
      day.render();
      day.git.commit();
    }
    day.git("merge", "other");
    await expectGreenIsRight(day);
    day.render();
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

/**
 * If `check` passes, each fence's whole picture is in or next to its section. Each picture in
 * those sections that no fence draws has a warning.
 */
async function expectGreenIsRight(day) {
  const { ok, problems } = day.run("check");
  if (!ok) return false;
  const sections = day.sections();
  const pathsIn = (texts) => all(IMAGE, texts.join("\n")).map(([, , path]) => path);
  const drawn = [];
  for (const [index, section] of sections.entries()) {
    const from = sections.findLastIndex((other, at) => at < index && FENCE.test(other));
    const to = sections.findIndex((other, at) => at > index && FENCE.test(other));
    for (const [, dot] of all(FENCE, section)) {
      const { name, svg } = await picture(dot);
      const near = sections.slice(Math.max(0, from), to < 0 ? undefined : to + 1);
      expect(pathsIn(near)).toContain(`attachments/${name}`);
      expect(day.root.read(`attachments/${name}`)).toBe(svg);
      drawn.push(`attachments/${name}`);
    }
  }
  const old = pathsIn(sections.filter((text) => FENCE.test(text))).filter(
    (path) => !drawn.includes(path),
  );
  expect(problems.map(({ rule }) => rule)).toEqual(old.map(() => "old-picture"));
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
    day.render();
    for (let step = 0; step < STEPS; step++) {
      const [name, act] = day.pick(
        Object.entries(day.pick([ACCIDENTS, EDITS, EDITS, PICTURES, PICTURES])),
      );
      day.log.push(name);
      try {
        await act(day);
        await expectGreenIsRight(day);
        day.render();
        expect(await expectGreenIsRight(day), "green after render").toBe(true);
      } catch (cause) {
        throw new Error(`after: ${day.log.join(", ")}\n\n${day.root.read("a.md")}`, { cause });
      }
    }
  },
);
