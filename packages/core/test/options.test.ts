import { describe, expect, test } from "vitest";
import { checkConfig, parseJson } from "../src/options/check.ts";
import { noteIn, read, settingsOf } from "./support/core.ts";

const DOT = "digraph { a }";

describe("fence options", () => {
  test.each([
    ['dot engine=neato alt="Log in, then out"', "", { engine: "neato", alt: "Log in, then out" }],
    ["dot {engine=neato, width=50%}", "", { engine: "neato", width: "50%" }],
    ['{.dot engine="fdp" .numberLines}', "", { engine: "fdp" }],
    ['dot {"engine": "circo", scale: 1.5}', "", { engine: "circo", scale: 1.5 }],
    ["dot engine = twopi format=PNG", "", { engine: "twopi", format: "png" }],
    ["dot alt='It is \"so\"' caption=“Curly one”", "", { alt: 'It is "so"', caption: "Curly one" }],
    ['dot alt="say "hi"!" render', "", { alt: 'say "hi"!', render: true }],
    ["osage", "", { engine: "osage" }],
    ["osage engine=dot", "", { engine: "dot" }],
    ["dot", "//| engine: neato\n// a remark\n//| alt: a: b\n", { engine: "neato", alt: "a: b" }],
    [
      "dot",
      "---\nengine: sfdp\ncaption: 'It''s'\nother:\n  alt: nested\n---\n",
      { engine: "sfdp", caption: "It's" },
    ],
    ["dot engine=fdp", '//| engine: "neato"\n', { engine: "neato" }],
    [
      'dot showLineNumbers {1,3-4} frame="none" mark=/a/ "file=x" wrap lines=3 style=x',
      "//| fig-align: x\n",
      {},
    ],
  ])("%s %j", async (info, preamble, options) => {
    const reading = await read(preamble + DOT, info);
    expect([reading.options, reading.problems]).toEqual([options, []]);
    expect(reading.diagram.dot).toBe(preamble.includes("remark") ? `// a remark\n\n${DOT}` : DOT);
  });

  test.each([
    ["engnie=neato", "engine"],
    ["colorscheme=dark", "colorScheme"],
    ["color-scheme=dark", "colorScheme"],
    ["widht=1", "width"],
    ["layout=neato", "engine"],
  ])("%s is a near miss", async (option, meant) => {
    const { diagram, problems } = await read(DOT, `dot ${option}`);
    expect(problems).toMatchObject([
      { severity: "warning", message: expect.stringContaining(`did you mean "${meant}"`) },
    ]);
    expect(diagram).toBeDefined();
  });

  test.each([
    [
      "dot engine=neat",
      "",
      0,
      'engine must be one of dot, neato, fdp, sfdp, circo, twopi, osage, patchwork, nop, nop2, not "neat"',
    ],
    ["dot", "//| alt: x\n//| format: gif\n", 2, 'format must be one of svg, png, pdf, not "gif"'],
    ["dot scale=0", "", 0, "scale must be a number above 0, up to 16, not 0"],
    ["dot width=wide", "", 0, 'width must be a size such as 300, 300px, 50% or 20em, not "wide"'],
    ["dot render=maybe", "", 0, 'render must be true or false, not "maybe"'],
    [
      "dot theme=sotf",
      "",
      0,
      'theme must be one of none, soft, ink, terminal, clean, not "sotf"; did you mean "soft"?',
    ],
    [
      "dot theme=constructor",
      "",
      0,
      'theme must be one of none, soft, ink, terminal, clean, not "constructor"',
    ],
    ["dot", "---\nalt: x\n", 0, 'the "---" block of options is never closed'],
  ])("%s %j is an error", async (info, preamble, line, message) => {
    const { diagram, problems } = await read(preamble + DOT, info);
    expect(problems).toMatchObject([{ severity: "error", rule: "option", line, message }]);
    expect(diagram).toBeUndefined();
  });

  test("the fence wins over the config", async () => {
    const context = noteIn({ config: { engine: "fdp", colorScheme: "dark" } });
    expect((await read(DOT, "dot engine=circo", context)).diagram).toMatchObject({
      engine: "circo",
      colorScheme: "dark",
    });
  });
});

describe("config", () => {
  test.each([
    [
      { engin: "dot" },
      /^c: unknown option "engin" \(did you mean "engine"\?\); allowed: engine, format/,
    ],
    [
      { themes: { t: { nodes: {} } } },
      /"themes.t.nodes" \(did you mean "node"\?\); allowed: graph, node, edge, roles$/,
    ],
    [{ links: "html" }, /links must be one of markdown, wiki, not "html"/],
    [{ timeout: "30" }, /timeout must be a number/],
    [{ jobs: 1.5 }, /jobs must be a whole number/],
    [{ node: { shape: null } }, /node.shape must be text, a number, true or false/],
    [{ attachments: "../out" }, /attachments must be a folder inside the root/],
    [{ ignore: "drafts" }, /ignore must be a list/],
    [[], /expected an object/],
    [null, /must be an object/],
  ])("%j is refused", (config, message) => {
    expect(() => checkConfig(config, "c")).toThrow(message);
  });

  test("an unknown theme is refused", () => {
    expect(() => settingsOf({ config: { theme: "x" } })).toThrow(/theme must be one of none, soft/);
  });

  test("broken JSON has its place", () => {
    expect(() => parseJson(Buffer.from('{\n  "a": 1\n"b" }'), "c.json")).toThrow(
      /^c\.json:3:1: not valid JSON/,
    );
  });

  test.each(["utf8", "utf16le"])("JSON in %s with a byte-order mark is read", (encoding) => {
    expect(parseJson(Buffer.from('\ufeff{"a":"é"}', encoding), "c")).toEqual({ a: "é" });
  });
});
