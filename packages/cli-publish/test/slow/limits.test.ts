import { basename } from "node:path";
import { describe, expect, test } from "vitest";
import { dotpair } from "../../../../test-support/command.ts";
import { fence, folder } from "../../../../test-support/folder.ts";

const F = fence("digraph G { a -> b }");
const PICTURE = "dot-0123456789abcdef.svg";

describe("under a cap on memory and time", () => {
  const MB = 1024 * 1024;
  const capped = (files) => {
    const root = folder({ ...files, "fine.md": F });
    const { json } = dotpair(root.root, ["render", "--json"], {
      env: { NODE_OPTIONS: "--max-old-space-size=256" },
      timeout: 45_000,
      maxBuffer: 64 * MB,
    });
    expect(json.changed).toContain("fine.md");
    return json.problems.filter(({ severity }) => severity === "error");
  };

  test.each([
    ["a note", F + "x".repeat(20 * MB), /the note is over the limit of 20 MB/],
    ["DOT", fence(`graph { ${"a ".repeat(2.6 * MB)} }`), /the DOT is over the limit of 5 MB/],
    ["subgraphs", fence(`graph ${"{".repeat(100_000)}`), /subgraphs nest more than 200 deep/],
    [
      "a PNG",
      fence("graph { a [width=60, height=60] }", "dot format=png"),
      /over the limit of 64 megapixels/,
    ],
    ["quotes", `${">".repeat(100_000)} ${F}`, /nest more than 200 deep/],
    ["lists on one line", `${"- ".repeat(100_000)}${F}`, /nest more than 200 deep/],
    [
      "lists by indentation",
      `${Array.from({ length: 2000 }, (_, i) => `${"  ".repeat(i)}- a\n`).join("")} ${F}`,
      /nest more than 200 deep/,
    ],
    [
      "lists by tabs",
      `${Array.from({ length: 2000 }, (_, i) => `${"\t".repeat(i)}- a\n`).join("")} ${F}`,
      /nest more than 200 deep/,
    ],
  ])("the limit on %s is a refusal", (_, note, message) => {
    expect(capped({ "a.md": note })).toMatchObject([
      { path: "a.md", rule: "limit", message: expect.stringMatching(message) },
    ]);
  });

  const quoted = F.replace(/^(?=.)/gm, "> ");
  test.each([
    ["many blocks", `${"## Part\n\n- one\n- two\n\nSome words.\n\n".repeat(10_000)} ${F}`],
    ["a table", `${"| a |\n".repeat(600_000)}\n ${F}`],
    ["a quote of 1.6 MB", `${"> Some words of a long quote.\n>\n".repeat(50_000)}${quoted}`],
    ["a quote whose lines lack their mark", `> top\n${"a lazy line\n".repeat(20_000)}${quoted}`],
    ["a list in a quote", `${"> - a\n".repeat(100_000)}${quoted}`],
    [
      "a list 100 deep",
      Array.from({ length: 100 }, (_, i) => `${"  ".repeat(i)}- a\n`).join("") + F,
    ],
  ])("a note with %s is paired, also in a copy", (_, note) => {
    const root = folder({ "notes/a.md": `[a link](a.md)\n\n${note}` });
    for (const args of [["--out", "out"], []]) {
      const env = { NODE_OPTIONS: "--max-old-space-size=256" };
      const { json } = dotpair(root.root, ["render", "notes", "--json", ...args], { env });
      expect(json).toMatchObject({ diagrams: 1, changed: [expect.any(String)], problems: [] });
    }
  });

  test("a line of so many brackets that a search for links would run away is not copied", () => {
    const root = folder({ "notes/a.md": `[a](b) ${"a]".repeat(100_000)}`, "notes/b.md": F });
    expect(dotpair(root.root, ["render", "notes", "--json", "--out", "out"]).json).toMatchObject({
      changed: ["out/b.md"],
      problems: [{ rule: "limit", message: expect.stringContaining("20000 brackets") }],
    });
  });

  test("text that makes a careless parser quadratic is got through", () => {
    const many = (text) => text.repeat(300_000 / text.length);
    const notes = [
      ...["`", "``` ", "![", "[[", "%% ", "<a ", " "].map((text) => ` ${F}\n${many(text)}x\n`),
      ...["![`", "![a](", "![a](b ", "![[a|", "![a|  "].map(
        (text) => `${F}\n${text}${many(text.slice(-1))}x\n`,
      ),
      ...["[a]: b\n", "[a]: ", "[", "[^", "<a b", "#", "# ", "{", "{: a}\n", "a:: b\n"].map(
        (text) => `${F}${many(text)}x\n${PICTURE}\n`,
      ),
      ...[`${PICTURE} `, `![](${PICTURE})\n`, `![](${PICTURE})\n\n`].map(
        (text) => `${F}\nText.\n\n${many(text)}`,
      ),
      ...["a ", '"', "a= ", "{ "].map((text) => fence("graph {}", `dot ${many(text)}`)),
      fence("graph {}", `dot${many(" ")}x`),
      ...["<b>\n", "<!-- -->\n"].map((text) => `${many(text)}\n${F}`),
      ...["//| a\n", "\n", "/* ", "graph "].map((text) => fence(many(text))),
      ...["<", "<!--", "&", "\\", "{", " ", "1"].map((text) =>
        fence(`graph { a [shape=record, color="${many(text)}", label="é${many(text)}"] }`),
      ),
      ...["<b>", "<b a=' >", "&amp;", "<!-- >"].map((text) =>
        fence(`graph { a [label=<é${many(text)}>] }`),
      ),
      fence(`graph { a [label=<<b ${many(" ")}>x</b>>] }`),
      fence(
        `graph { ${Array.from({ length: 20_000 }, (_, i) => `node [k${i}=1] n${i}`).join(";")} ! }`,
      ),
    ];
    const problems = capped({
      ".obsidian/app.json": {},
      ...Object.fromEntries(notes.map((note, i) => [`n${i}.md`, note])),
    });
    expect(
      problems
        .filter(({ rule }) => /internal|worker|timeout|file/.test(rule))
        .map(({ path }) => basename(path)),
    ).toEqual([]);
  });
});
