import { symlinkSync } from "node:fs";
import { Graphviz } from "@hpcc-js/wasm-graphviz";
import { describe, expect, test } from "vitest";
import { fence, folder } from "../../../test-support/folder.ts";
import { ICONS } from "../../../test-support/icons.ts";
import { noteIn, pair, picture } from "./support/core.ts";
import { elementsOf, expectSafe, labelsOf } from "./support/xml.ts";

const named = (svg, name) => elementsOf(svg).filter((element) => element.name === name);
const inGroup = (svg, title) =>
  elementsOf(svg).filter((element, _, all) =>
    all.some(
      (other) => other.name === "title" && other.text === title && other.parent === element.parent,
    ),
  );

describe("labels", () => {
  test.each(["Times-Roman", "Helvetica", "Courier New", "Verdana"])(
    "ASCII in %s is drawn as by the bare engine, with more fonts to fall back on",
    async (font) => {
      const dot = `digraph { graph [fontname="${font}"]; node [fontname="${font}"]; edge [fontname="${font}"]
      subgraph cluster_a { label="A frame"; a [label="Two\\llines &amp; more\\r"] } b [shape=record, label="{x|<p> y}"]
      c [label=<<table><tr><td><b>Bold</b> text</td></tr></table>>]; a -> b:p [label="edge"]; b -> c }`;
      const drawing = (svg) =>
        elementsOf(svg.slice(svg.indexOf("<svg")))
          .filter(({ name }) => /^(text|path|poly\w+|ellipse)$/.test(name))
          .map(({ name, attributes, text }) => [
            name,
            {
              ...attributes,
              "font-family": attributes["font-family"]
                ?.split(",")
                .some((one) => font.startsWith(one)),
            },
            text,
          ]);
      const ours = (await picture(dot, "dot colorScheme=light")).svg;
      Graphviz.unload();
      expect(drawing(ours)).toEqual(drawing((await Graphviz.load()).layout(dot)));
    },
  );

  test.each([
    ['図 -> "Ж ā"', ["図", "Ж ā"]],
    ['a [label="一\\l二二\\r\\N \\\\ \\"x\\" &alpha;&#x4e09;"]', ["一", "二二", 'a \\ "x" α三']],
    [
      'é -> ü [label="\\T→\\H", headlabel="頭", taillabel=tail, xlabel="\\E"]',
      ["é", "ü", "é→ü", "é->ü", "頭", "tail"],
    ],
    ['a -> {b c} [label="\\H é"]', ["a", "b", "b é", "c", "c é"]],
    [
      'a [shape=record, label="<порт>  поле  |{中\\|文|\\ x}"]; a:порт -> b',
      ["поле", "中|文", " x", "b"],
    ],
    [
      'a [label=<<b>太字</b> &amp; <font face="monospace">mono</font><br/>\\N>]',
      ["太字", " & ", "mono", "a"],
    ],
    [
      'label="題 \\G"; subgraph cluster_é { a } subgraph cluster_b { label=plain; b }',
      ["題 G", "題 cluster_é", "plain", "a", "b"],
    ],
    ['node [fontname="No Such Font"]; "Ā0" -> "ā."', ["Ā0", "ā."]],
  ])("%s comes out as typed", async (statements, labels) => {
    const { svg, problems } = await picture(`digraph G { ${statements} }`);
    expect([labelsOf(svg).toSorted(), problems]).toEqual([labels.toSorted(), []]);
    expect(svg).not.toMatch(/font-family="dotpair|_dp\d/);
  });

  test("names, ports and tooltips come out as typed", async () => {
    const { svg } = await picture(
      'digraph { 甲 [shape=record, label="<左>一|<右>二"]; 乙 [URL="#x"]; 甲:右 -> 乙 }',
    );
    expect(named(svg, "title").map(({ text }) => text)).toEqual([
      "Graphviz diagram of 一 二 and 乙",
      "甲",
      "乙",
      "甲:右->乙",
    ]);
    expect(named(svg, "a")[0].attributes["xlink:title"]).toBe("乙");
  });

  test("thousands of different labels each keep their text", async () => {
    const labels = Array.from({ length: 2500 }, (_, i) => `節${i}`);
    expect(labelsOf((await picture(`graph { ${labels.join(" ")} }`, "osage")).svg)).toEqual(labels);
  });

  test.each([
    ["sans-serif", { "font-family": "Helvetica,Arial,Liberation Sans,sans-serif" }],
    [
      "Courier-BoldOblique",
      {
        "font-family": expect.stringMatching(/monospace$/),
        "font-weight": "bold",
        "font-style": "italic",
      },
    ],
    [
      "Fira Code, monospace",
      { "font-family": expect.stringMatching(/^Fira Code,.*monospace$/), textLength: "33.60" },
    ],
  ])("the font %s", async (font, attributes) => {
    expect(named((await picture(`graph { text [fontname="${font}"] }`)).svg, "text")).toMatchObject(
      [{ attributes }],
    );
  });
});

describe("colour schemes", () => {
  const DOT = "digraph { a [style=filled, fillcolor=lightblue]; a -> b }";

  test("light and dark are fixed, and auto is light with rules for the dark", async () => {
    const [auto, light, dark] = await Promise.all(
      ["auto", "light", "dark"].map(
        async (name) => (await picture(DOT, `dot colorScheme=${name}`)).svg,
      ),
    );
    expect([auto, light, dark].map((svg) => named(svg, "style").length)).toEqual([1, 0, 0]);
    expect([auto, light, dark].map((svg) => named(svg, "polygon")[0].attributes.fill)).toEqual([
      "white",
      "white",
      "#1f1f1f",
    ]);
  });

  test("a graph that is dark already stays as it is", async () => {
    const { svg } = await picture(
      'digraph { bgcolor="#101828"; a [color="#ffffff", fontcolor="#eeeeee"] }',
      "dot colorScheme=dark",
    );
    expect(svg.match(/#\w{6}/g)).toEqual(["#101828", "#ffffff", "#eeeeee"]);
  });
});

describe("icons", () => {
  test.each(Object.keys(ICONS))("%s travels inside the picture, at its size", async (name) => {
    const context = noteIn({ files: { [name]: ICONS[name] } });
    const dot = `graph { a [image="${name}"]; b [label=<<table><tr><td><IMG SRC='${name}'/></td></tr></table>>] }`;
    const { svg, problems } = await picture(dot, "dot", context);
    expect(problems).toEqual([]);
    expectSafe(svg);
    const href = expect.stringContaining(Buffer.from(ICONS[name]).toString("base64"));
    // As in native Graphviz, a pixel is a point in a node and 3/4 of one in a table.
    expect(named(svg, "image")).toMatchObject([
      { attributes: { width: "30px", height: "20px", "xlink:href": href } },
      { attributes: { width: "22px", height: "15px", "xlink:href": href } },
    ]);
  });

  test("are looked for beside the note, then from the root; also for a role", async () => {
    const files = {
      "a/i & j.png": ICONS["icon.png"],
      "i & j.png": ICONS["icon.gif"],
      "k.gif": ICONS["icon.gif"],
    };
    const config = { theme: "t", themes: { t: { roles: { db: { image: "k.gif" } } } } };
    const context = noteIn({ path: "a/note.md", files, config });
    const { svg } = await picture(
      'graph { a [image="i & j.png"]; b [class=db] }',
      "dot legend",
      context,
    );
    expect(svg.match(/data:image\/\w+/g)).toEqual([
      "data:image/png",
      "data:image/gif",
      "data:image/gif",
    ]);
  });

  test("are looked for in imagepath too", async () => {
    const context = noteIn({ files: { "b/i.png": ICONS["icon.png"] } });
    expect(
      (await picture('graph { imagepath="a:b"; x [image="i.png"] }', "dot", context)).svg,
    ).toContain("data:image/png");
  });

  test("one diagram's icon does not linger for the next", async () => {
    const sized = async (size) => {
      const files = {
        "i.svg": `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${size} ${size}"/>`,
      };
      return named(
        (await picture('graph { a [image="i.svg"] }', "dot", noteIn({ files }))).svg,
        "image",
      )[0].attributes.width;
    };
    expect([await sized(500), await sized(9)]).toEqual(["500px", "9px"]);
  });
});

describe.each([
  ["image=", (name) => [`graph { a [image="${name}"] }`, "dot"]],
  ["file=", (name) => ["", `dot file=${name}`]],
])("%s refuses", (_, fenceFor) => {
  test.each([
    ["gone", /"gone" is not found; looked, from the root, for a\/gone and gone/],
    ["https://site.example/x", /is a URL/],
    ["../../x", /is outside the root/],
    ["C:/x", /is outside the root/],
    ["link", /cannot be read: it is outside the root/],
  ])("%s", async (name, message) => {
    const context = noteIn({ path: "a/note.md" });
    symlinkSync(folder({ x: "graph { secret }" }).at("x"), context.root.at("link"));
    const { svg, problems } = await picture(...fenceFor(name), context);
    expect([svg, problems]).toMatchObject([
      undefined,
      [{ severity: "error", rule: "input", message: expect.stringMatching(message) }],
    ]);
  });
});

describe("file=", () => {
  const DOT = "graph { café }";
  const include = (bytes, body = "") =>
    picture(body, "dot file=g.dot", noteIn({ files: { "g.dot": bytes } }));

  test.each([
    ["UTF-8 with a mark", Buffer.from(`\ufeff${DOT}\r\n`)],
    ["UTF-16 LE", Buffer.from(`\ufeff${DOT}`, "utf16le")],
    ["UTF-16 BE", Buffer.from(`\ufeff${DOT}`, "utf16le").swap16()],
    ["Latin-1 that says so", Buffer.from(DOT.replace("{", '{ charset="latin-1"'), "latin1")],
  ])("reads %s", async (_, bytes) => {
    expect(labelsOf((await include(bytes)).svg)).toEqual(["café"]);
  });

  test("does not guess a code page", async () => {
    expect((await include(Buffer.from(DOT, "latin1"))).problems).toMatchObject([
      { rule: "encoding" },
    ]);
  });

  test("puts errors at the file's own lines", async () => {
    expect((await include("\r\n\r\ngraph {\r\n  a -> b }")).problems).toMatchObject([
      { path: "g.dot", line: 4, column: 5, excerpt: "  a -> b }" },
    ]);
  });

  test("does not drop DOT that the fence has too", async () => {
    expect((await include(DOT, "graph { x }")).problems).toMatchObject([
      { message: expect.stringContaining("keep one") },
    ]);
  });
});

describe("themes", () => {
  const config = {
    theme: "mine",
    node: { penwidth: 3 },
    themes: {
      mine: {
        node: { color: "blue", penwidth: 2 },
        roles: { hot: { color: "red" }, slow: { style: "dashed" }, idle: {} },
      },
    },
  };
  const drawn = async (dot, info = "dot") =>
    (await picture(dot, `${info} colorScheme=light`, noteIn({ config }))).svg;

  test("the text wins over a role, and a role over the defaults", async () => {
    const svg = await drawn(
      'digraph { a; b [class="x hot"]; c [class=hot, color=green]; node [color=gold]; d [class=hot] }',
    );
    expect(
      named(svg, "ellipse").map(
        ({ attributes }) => `${attributes.stroke} ${attributes["stroke-width"]}`,
      ),
    ).toEqual(["blue 3", "red 3", "green 3", "gold 3"]);
  });

  test.each([
    ["a [style=filled, color=red]", "a", { fill: "red" }],
    ["a [color=red]", "a", { fill: "#f1f5f9", stroke: "red" }],
    ["a [shape=point]", "a", { fill: "#64748b" }],
    ["a [shape=plaintext]", "a", { "font-size": "12.00" }],
    ["subgraph cluster_a { color=blue; a }", "cluster_a", { stroke: "blue" }],
    ["subgraph cluster_a { a }", "cluster_a", { stroke: "#94a3b8" }],
  ])("no theme overrules %s", async (statements, title, attributes) => {
    const { svg } = await picture(`digraph { ${statements} }`, "dot theme=soft");
    expect(inGroup(svg, title)[1].attributes).toMatchObject(attributes);
  });

  test.each([
    "a->é[class=async]}",
    "subgraph cluster{class=danger;label=é;a->é[label=é]}}",
    "a->{é}}",
  ])("what we add to the DOT fits where there is no space: %s", async (rest) => {
    const tight = await picture(`digraph{node[class=service]${rest}`, "dot theme=soft");
    const spaced = await picture(
      `digraph{node[class=service]${rest.replaceAll("}", " }")}`,
      "dot theme=soft",
    );
    expect([tight.problems, tight.drawing]).toEqual([[], spaced.drawing]);
  });

  test("roles reach edges and clusters", async () => {
    const svg = await drawn(
      "digraph { subgraph cluster_a { class=hot; a } a -> b [class=slow] // end\n}",
    );
    expect(inGroup(svg, "cluster_a")[1].attributes.stroke).toBe("red");
    expect(inGroup(svg, "a->b")[1].attributes).toHaveProperty("stroke-dasharray");
  });

  test("a legend names the roles that are used, and moves nothing", async () => {
    const dot = "digraph { a [class=hot]; a -> b [class=slow] }";
    const svg = await drawn(dot, "dot legend");
    expect(labelsOf(svg).toSorted()).toEqual(["Legend", "a", "b", "hot", "slow"]);
    expect(inGroup(svg, "a")[1].attributes).toEqual(inGroup(await drawn(dot), "a")[1].attributes);
    const ids = elementsOf(svg).flatMap(({ attributes }) => attributes.id ?? []);
    expect(new Set(ids).size).toBe(ids.length);
  });

  test("a legend with nothing to show is a warning", async () => {
    expect((await picture("graph { a }", "dot legend")).problems).toMatchObject([
      { severity: "warning", rule: "legend" },
    ]);
  });

  test("a default's text stays text", async () => {
    const label = 'x"]; evil [label="y\\';
    expect(
      labelsOf((await picture("graph { a }", "dot", noteIn({ config: { node: { label } } }))).svg),
    ).toEqual([label]);
  });
});

test("a layer does not paint over the one before", async () => {
  const { svg } = await picture('digraph { layers="a:b"; x [layer=a]; y [layer=b] }');
  expect(named(svg, "polygon").map(({ attributes }) => attributes.fill)).toEqual(["white", "none"]);
  expect(named(svg, "polygon")[0].attributes.class).toBe("dp-f1f1f1f");
});

test("a picture is the same whether the reader or the renderer describes it", async () => {
  const dot = 'digraph G { a [class=storage]; hidden [style=invis]; a -> b [label="asks"] }';
  const { results } = await pair(fence(dot, "dot theme=soft"));
  const { svg } = await picture(dot, "dot theme=soft");
  expect(svg).toContain("2 nodes: a; b. 1 edge: a to b (asks).");
  expect(Buffer.from(results[0].picture.bytes).toString()).toBe(svg);
});

test("the picture has a title and a description", async () => {
  const { svg } = await picture(
    'digraph Login { u [label="A user"]; u -> gate [label=asks]; x [style=invis] }',
  );
  expect(
    elementsOf(svg)
      .slice(1, 3)
      .map(({ name, text }) => [name, text]),
  ).toEqual([
    ["title", "Login"],
    ["desc", "Directed graph. 2 nodes: A user; gate. 1 edge: A user to gate (asks)."],
  ]);
});
