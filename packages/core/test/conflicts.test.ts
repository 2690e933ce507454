import { describe, expect, test } from "vitest";
import { fence } from "../../../test-support/folder.ts";
import { pair } from "./support/core.ts";
import { stage } from "./support/stage.ts";

describe("merge conflicts", () => {
  const conflict = (ours, theirs, base) =>
    `<<<<<<< HEAD\n${ours}\n${base ? `||||||| base\n${base}\n` : ""}=======\n${theirs}\n>>>>>>> other\n`;

  test.each([
    ["plain", `F3\n\n${conflict("E1", "E2")}\nText.\n`, "F3\n\nE3\n\nText.\n"],
    ["with the base", `F3\n\n${conflict("E1", "E2", "E4")}`, "F3\n\nE3\n"],
    ["in a quote", `> F3\n>\n${conflict("> E1", "> E2")}`, "> F3\n>\n> E3\n"],
    [
      "below a remark",
      `F7\n\nText.\n\n${conflict("E1", "E2")}`,
      "F7\n\nText.\n\nE7\n",
      ["embed-taken"],
    ],
    ["where one side has none", `F3\n\n${conflict("", "E2")}`, "F3\n\nE3\n"],
    [
      "where a person wrote one alt text",
      `F2\n\n${conflict("E2", "![Mine](P1)")}`,
      "F2\n\n![Mine](P2)\n",
    ],
  ])("one between embeds is settled by the fence: %s", async (_, before, after, said = []) => {
    await (await stage()).becomes(before, after, said);
  });

  test.each([
    ["in the DOT", fence(`digraph {\n${conflict("a", "b")}}`)],
    ["around whole fences", conflict("F1\n\nE3", "F2\n\nE3")],
    ["between two people's alt texts", `F1\n\n${conflict("![Ours](P2)", "![Theirs](P3)")}`],
    [
      "between alt text and a title",
      `F1\n\n${conflict("![Ours](P2)", '![Graphviz diagram](P3 "Theirs")')}`,
    ],
    ["in the text right below", `F1\n\n${conflict("Ours.", "Theirs.")}`],
    ["in the text right above", `${conflict("Ours.", "Theirs.")}\nF1\n`],
    ["of an embed with text", `F1\n\n${conflict("E2\nOurs.", "E3")}`],
    ["that holds its moved embed", `F1\n\nText.\n\n${conflict("Ours.\n\nE2", "E3")}`],
    ["between embeds, below a third", `F1\n\nE1\n\n${conflict("E2", "E3")}`],
  ])("one %s is an error, and only that fence is left alone", async (_, note) => {
    const { context, spell } = await stage();
    const rest = "\n# Next\n\nText.\n\nF4\n";
    const { text, problems } = await pair(spell(note + rest), context);
    expect(text).toBe(spell(`${note}${rest}\nE4\n`));
    expect(
      new Set(problems.map(({ rule, severity, excerpt }) => [rule, severity, excerpt].join())),
    ).toEqual(new Set(["conflict,error,<<<<<<< HEAD"]));
  });

  test("one that is shown as an example is left alone", async () => {
    const note = `F1\n\nE1\n\n\`\`\`md\n${conflict("E2", "E3")}\`\`\`\n`;
    await (await stage()).becomes(note, note);
  });
});
