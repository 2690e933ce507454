// What becomes of a note, as an archive holds it. The host tests show that Joplin reads the same.
import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { dotpair } from "../../../test-support/command.ts";
import { fence, folder } from "../../../test-support/folder.ts";
import { expectBodies, OTHERS, publish, VAULT } from "./archive.ts";

describe("links", () => {
  test("in Markdown", () => {
    expectBodies(
      [
        ["[*o*](Other.md#My-Id)", "[*o*](@Other#My-Id)"],
        ["[o](<./Other.md#Two Words> 'a \"b\"')", '[o](@Other#two-words "a \\"b\\"")'],
        ["[![a](img/a.png?raw=1)](/Other.md)", "[![a](@a.png)](@Other)"],
        ["![a](img/a.png#gh-dark-mode-only)", "![a](@a.png)"],
        ["![2024](img\\a.png)", "![2024](@a.png)"],
        ["![](doc.pdf#page=2)", "[doc.pdf](@doc.pdf#page=2)"],
        ["![](caf%C3%A9.png)", "![](@café.png)"],
        ["note[^1]\n\n[^1]: [o](Other.md)", "note[^1]\n\n[^1]: [o](@Other)"],
        ["[w](https://example.com/a.md) [m](mailto:a@example.com) [h](#here)"],
        ["`[o](Other.md)` \\[[Other]]\n\n```\n![[a.png]]\n```\n<!-- <img src=img/a.png> -->"],
        ["100%% sure %%"],
      ],
      { "cafe\u0301.png": "accent" },
    );
  });

  test("by reference", () => {
    expectBodies([
      [
        '![a][R] ![r][] [r] [![r]][o]\n\n[r]: img/a.png "T"\n[o]: Other.md',
        '![a](@a.png "T") ![r](@a.png "T") [r](@a.png "T") [![r](@a.png "T")](@Other)\n\n\n',
      ],
      ["[a][x\\]]\n\n[x\\]]: Other.md", "[a](@Other)\n\n"],
      ["[w]\n\n[w]: https://example.com\n[w]: Other.md", "[w]\n\n[w]: https://example.com\n"],
    ]);
  });

  test("in HTML", () => {
    expectBodies([
      ["<img\n  SRC = 'img/a.png?x' width=3>", '<img src="@a.png" width=3>'],
      ["<a href=Other.md#x>o</a>", '<a href="@Other">o</a>'],
      [
        '<video controls><source src="clip.mp4"></video>',
        '<a href="@clip.mp4">clip.mp4</a><video controls><source src="@clip.mp4"></video>',
      ],
    ]);
  });

  test("in a vault", () => {
    expectBodies(
      [
        ["[[other]] [[Other.md|*x*]]", "[other](@Other) [\\*x\\*](@Other)"],
        ["[[Other#A#B c]] [[Other#^block]]", "[Other \\> A \\> B c](@Other#b-c) [Other](@Other)"],
        ["[o](Other#Heading) [h](#My%20Part)", "[o](@Other#heading) [h](#my-part)"],
        ["[[#My Part]] [[#My Part|here]]", "[My Part](#my-part) [here](#my-part)"],
        ["![[a.png]] ![[a.png|alt]] [[a.png]]", "![a.png](@a.png) ![alt](@a.png) [a.png](@a.png)"],
        ["![[doc.pdf#page=3]] ![[Other]]", "[doc.pdf](@doc.pdf#page=3) [Other](@Other)"],
        ["| [[Other\\|o]] |", "| [o](@Other) |"],
        ["a %%secret ![[a.png]]%%b\n%%\n[[gone]]\n%%\n`%%`", "a b\n\n`%%`"],
        [
          "[[Other|o]](s) [[Other]](see it) [[#A]](s)",
          "[o](@Other)(s) [Other](@Other)(see it) [A](#a)(s)",
        ],
        [
          "[[1]](https://example.com) [[2]](Other.md) [[3]](#x)",
          "[[1]](https://example.com) [[2]](@Other) [[3]](#x)",
        ],
      ],
      VAULT,
      ["1 block link", "1 embedded note"].map((kind) => ({
        message: expect.stringContaining(kind),
      })),
    );
  });

  test("that cannot be resolved are warnings at their places, and stay as they are", () => {
    const text = `${fence()}\n[[Nowhere]]\n ![](gone.png) [o](../Other.md)\n`;
    const source = folder({ ...VAULT, ...OTHERS, "sub/a.md": text });
    const { status, problems, bodies } = publish(source, "sub");
    expect(status).toBe(0);
    expect(problems).toMatchObject([
      { path: "sub/a.md", line: 5, column: 1, severity: "warning", rule: "link" },
      { line: 6, column: 2, message: expect.stringContaining('"gone.png" is not found') },
      { line: 6, column: 16, message: expect.stringContaining("not among the notes") },
    ]);
    expect(bodies.a).toContain("\n[[Nowhere]]\n ![](gone.png) [o](../Other.md)\n");
    expect(publish(source, "sub", "--strict").status).toBe(1);
  });

  test("pick up nothing outside the root", () => {
    const source = folder({ "secret.png": "SECRET", "secret.md": "SECRET" });
    const links = `![](../secret.png) ![](link.png) ![[../secret.png]] ![](${source.at("secret.png")})`;
    source.write("root/a.md", links);
    symlinkSync(source.at("secret.png"), source.at("root/link.png"));
    symlinkSync(source.at("secret.md"), source.at("root/link.md"));
    const { problems, entries, bodies } = publish(source, "root");
    expect(problems.map(({ rule }) => rule)).toEqual(Array(5).fill("link"));
    expect(bodies).toEqual({ a: links });
    expect(entries.map(({ text }) => text).join()).not.toContain("SECRET");
  });
});

describe("sizes", () => {
  const tag = (rest) => `<img src="@a.png" ${rest}>`;

  test("of images", () => {
    expectBodies(
      [
        ["![[a.png|300]]", tag('alt="a.png" width="300"')],
        ["![[a.png|x|30x20]]", tag('alt="x" width="30" style="height: 20px"')],
        ["| ![[a.png\\|30]] |", `| ${tag('alt="a.png" width="30"')} |`],
        ['![<"$>|30](img/a.png "T")', tag('alt="&lt;&quot;&#36;&gt;" title="T" width="30"')],
        ["![a](img/a.png){ width=50% }", tag('alt="a" style="width: 50%"')],
        ["![a|30][r]\n\n[r]: img/a.png", `${tag('alt="a" width="30"')}\n\n`],
        ["![[a.png|30]]\n*text*", `${tag('alt="a.png" width="30"')}<!-- -->\n*text*`],
        [
          "![a|30](https://example.com/?a&b)",
          '<img src="https://example.com/?a&amp;b" alt="a" width="30">',
        ],
      ],
      VAULT,
    );
  });

  test("of pictures", () => {
    const sized = (info) => fence("digraph G { a }", `dot ${info}`);
    const row = (info, embed) => [sized(info), `${sized(info)}\n${embed}\n`];
    expectBodies([
      row("width=12em", '<img src="@dot.svg" alt="Graphviz diagram of a" style="width: 12em">'),
      row("height=40 caption=C", '<img src="@dot.svg" alt="C" title="C" style="height: 40px">'),
      row("format=pdf", "[Graphviz diagram of a](@dot.pdf)"),
    ]);
  });

  test("--format png shows a dense picture at its natural size", () => {
    const source = folder({ "a.md": fence("digraph G { a }") });
    const { bodies, entries } = publish(source, ".", "--format", "png");
    const png = Buffer.from(entries.find(({ name }) => name.endsWith(".png")).data);
    expect(png.toString("latin1", 1, 4)).toBe("PNG");
    const width = Math.round(png.readUInt32BE(16) / 2);
    expect(bodies.a).toContain(`<img src="@dot.png" alt="Graphviz diagram of a" width="${width}">`);
  });
});

describe("diagrams", () => {
  test.each([{}, VAULT])("a paired note has one embed, with a fresh picture", (files) => {
    const source = folder({ ...files, "a.md": fence("digraph G { a }") });
    dotpair(source.root, ["render"]);
    source.write("a.md", source.read("a.md").replace("{ a }", "{ fresh }"));
    const { bodies, entries, problems } = publish(source);
    expect(bodies.a).toBe(
      `${fence("digraph G { fresh }")}\n![Graphviz diagram of fresh](@dot.svg)\n`,
    );
    const pictures = entries.filter(({ name }) => name.endsWith(".svg"));
    expect(pictures).toMatchObject([{ text: expect.stringContaining(">fresh<") }]);
    expect(problems).toEqual([]);
  });

  test("an embed below a remark is published there, with a fresh picture", () => {
    const source = folder({ "a.md": fence("digraph G { a }") });
    dotpair(source.root, ["render"]);
    source.write(
      "a.md",
      source.read("a.md").replace("{ a }", "{ a -> b }").replace("![", "Text.\n\n!["),
    );
    const { bodies, entries, problems } = publish(source);
    expect([bodies.a, problems]).toEqual([
      `${fence("digraph G { a -> b }")}\nText.\n\n![Graphviz diagram of a and b](@dot.svg)\n`,
      [],
    ]);
    expect(entries.filter(({ name }) => name.endsWith(".svg"))).toHaveLength(1);
  });

  test("a broken fence keeps the picture that it has", () => {
    const source = folder({ "a.md": fence("digraph G { a }") });
    dotpair(source.root, ["render"]);
    source.write("a.md", source.read("a.md").replace("{ a }", "{ -> }"));
    const { bodies, status, problems } = publish(source);
    expect(bodies.a).toContain("![Graphviz diagram of a](@dot.svg)");
    expect([status, problems[0].line]).toEqual([1, 2]);
  });

  test("the DOT of file= comes along, inside the fence's container", () => {
    expectBodies(
      [
        [
          "> ```dot file=g.dot\n> ```\n",
          "> ``````dot file=g.dot\n> digraph G { /*\r\n> ```\r\n> */ a }\n> ``````\n>\n> ![Graphviz diagram of a](@dot.svg)\n",
        ],
      ],
      { "g.dot": "digraph G { /*\r\n```\r\n*/ a }" },
    );
  });

  test("a DOT file becomes a note", () => {
    const dot = "digraph G {\r\n\ta -> b  \r\n}\r\n";
    const { bodies } = publish(folder({ "v1.2.gv": dot }), "v1.2.gv");
    expect(bodies).toEqual({
      "v1.2": `# v1.2\n\n## Source\n\n\`\`\`dot\n${dot}\`\`\`\n\n## Rendered\n\n![Graphviz diagram of a and b](@dot.svg)\n`,
    });
  });
});

test("every encoding arrives as Unicode, or is refused", () => {
  const declared = fence('digraph G { charset=latin1; "größe" }');
  const { bodies, problems } = publish(
    folder({
      "mark.md": "\ufeff---\ntitle: Märk\n---\ngröße",
      "wide.md": Buffer.from("\ufeffgröße", "utf16le"),
      "declared.md": Buffer.from(declared, "latin1"),
      "unknown.md": Buffer.from("größe", "latin1"),
    }),
  );
  expect(bodies).toEqual({
    Märk: "größe",
    wide: "größe",
    declared: `${declared}\n![Graphviz diagram of größe](@dot.svg)\n`,
  });
  expect(problems).toMatchObject([{ path: "unknown.md", severity: "error", rule: "encoding" }]);
});

test("an id that the JEX importer would replace is a warning", () => {
  const source = folder({ "a.md": `[in Joplin](:/${"ab".repeat(16)})` });
  expect(publish(source).problems).toMatchObject([{ severity: "warning", rule: "import" }]);
});
