import { describe, expect, test } from "vitest";
import { fence } from "../../../test-support/folder.ts";
import { noteIn, pair, picture, read } from "./support/core.ts";
import { elements, formulasIn, textsIn } from "./support/svg.ts";

const { raw } = String;
const drawn = async (statements) => {
  const { svg, problems } = await picture(`digraph { ${statements} }`, "dot math");
  expect(problems).toEqual([]);
  return svg;
};
const outlineOf = async (label) =>
  formulasIn(await drawn(`a [label="${label}"]`)).map(({ d }) => d);

describe("a formula is typeset", () => {
  test.each([
    ["in a node", raw`a [label="$\nu + \lambda$"]`, 1, []],
    ["in a node's name", raw`"$\Gamma$"`, 1, []],
    [
      "in each label of an edge",
      raw`a -> b [label="$\rho$" xlabel="$x$" headlabel="$h$" taillabel="$t$"]`,
      4,
      ["a", "b"],
    ],
    [
      "in a cluster and the graph",
      raw`subgraph cluster { label="$\Theta$"; a } label="$\Lambda$"`,
      2,
      ["a"],
    ],
    [
      "in record fields",
      raw`a [shape=record label="{<p> $|x|_{1}$|n $a<b$}"]; a:p -> b`,
      2,
      ["n ", "b"],
    ],
    [
      "in an HTML cell",
      raw`a [label=<<table><tr><td>if $a &lt; \nu$</td></tr></table>>]`,
      1,
      ["if "],
    ],
    ["in a record with HTML", raw`a [shape=record label=<{<b>$\frac{a}{b}$</b>|c}>]`, 1, ["c"]],
    [
      "between lines of text",
      raw`a [label="up\n$\left(x\right)$ of\ldown\l"]`,
      1,
      ["up", " of", "down"],
    ],
    ["with letters that its font lacks", raw`a [label="$x_\text{速度}$"]`, 1, ["速度"]],
  ])("%s", async (_, statements, count, texts) => {
    const svg = await drawn(statements);
    expect([formulasIn(svg).length, textsIn(svg).sort()]).toEqual([count, texts.sort()]);
  });

  test("the same with doubled backslashes", async () => {
    const single = await outlineOf(raw`$\nu + \lambda$`);
    expect(await outlineOf(raw`$\\nu + \\lambda$`)).toEqual(single);
    expect(await outlineOf(raw`$\nu + \\lambda$`)).toEqual(single);
    expect(await outlineOf(raw`$\\begin{matrix}a\\\\b\\end{matrix}$`)).toEqual(
      await outlineOf(raw`$\begin{matrix}a\\b\end{matrix}$`),
    );
  });

  test("with its percent sign", async () => {
    expect(await outlineOf("$5% x$")).toEqual(await outlineOf(raw`$5\% x$`));
  });

  test("in its label's colour", async () => {
    expect(formulasIn(await drawn('a [label="$x$" fontcolor=red]'))).toMatchObject([
      { fill: "red" },
    ]);
  });

  test("whatever was typeset before", async () => {
    const before = await outlineOf(raw`$\sin x$`);
    await outlineOf(raw`$\DeclareMathOperator{\sin}{other} \sin x$`);
    expect(await outlineOf(raw`$\sin x$`)).toEqual(before);
  });
});

test.each([
  ['"$5 or $6"', ["$5 or $6"]],
  ['"$5-$6"', ["$5-$6"]],
  ['"Price ($) and tax ($)"', ["Price ($) and tax ($)"]],
  ['"{5$|10$}" shape=record', ["5$", "10$"]],
  ['"$HOME/$USER"', ["$HOME/$USER"]],
  ['"a $ b $ c"', ["a $ b $ c"]],
  [raw`"$5\n$6"`, ["$5", "$6"]],
  [raw`"\$x\$"`, ["$x$"]],
  [raw`<\$x\$>`, ["$x$"]],
])("%s stays text", async (label, texts) => {
  for (const beside of ["", 'b [label="$y$"]']) {
    expect(textsIn(await drawn(`a [label=${label}] ${beside}`))).toEqual(texts);
  }
});

test.each([raw`$ \nu $`, raw`$\frac{a}{b}`, raw`\(x\)`, "$ x^2 $", "$a_{1} $"])(
  "%s is no formula, and gets a warning",
  async (label) => {
    const { problems } = await picture(`digraph {\n  a [label="${label}"]\n}`, "dot math");
    expect(problems).toMatchObject([{ severity: "warning", rule: "math", line: 2 }]);
  },
);

test.each([raw`$\alpha \leq \nu$`, raw`if $a \oplus b$`, raw`$\\beta$`])(
  "without the option, %s gets a warning",
  async (label) => {
    const { problems } = await picture(`digraph {\n  a [label="${label}"]\n}`);
    expect(problems).toMatchObject([
      { rule: "math", line: 2, message: expect.stringContaining("set the option math") },
    ]);
  },
);

test.each([
  raw`$5\nor $6`,
  raw`$first\lsecond $third\l`,
  raw`$a_b = $c_d`,
  raw`$env\\bin\\$name`,
  raw`a $ b $ c`,
  raw`^a$|^b$`,
  raw`\$x^2\$`,
  "$x^2$",
])("%s is no TeX, with the option or without", async (label) => {
  for (const info of ["dot", "dot math"])
    expect((await read(`digraph { a [label="${label}"] }`, info)).problems).toEqual([]);
});

test.each([
  [raw`\bm{x}`, raw`\boldsymbol{x}`],
  [raw`\R \N \Z`, raw`\mathbb{R} \mathbb{N} \mathbb{Z}`],
  [raw`a \coloneqq b`, "a := b"],
  [raw`\llbracket a \rrbracket`, raw`\mathopen{[\![} a \mathclose{]\!]}`],
  [raw`\DeclareMathOperator{\R}{R} \R`, raw`\operatorname{R}`],
])("%s is typeset as %s", async (short, long) => {
  const outlines = await outlineOf(`$${short}$`);
  expect([outlines.length, outlines]).toEqual([1, await outlineOf(`$${long}$`)]);
});

test.each([
  raw`\rule{99999999em}{99999999em}`,
  raw`a\hspace{99999999em}b`,
  raw`\raise99999999em{a}`,
  raw`\begin{alignedat}{99999999}a\end{alignedat}`,
  raw`\begin{array}{*{99999999}{c}}a\end{array}`,
])("%s is over a limit", async (tex) => {
  const { problems } = await picture(`digraph { a [label="$${tex}$"] }`, "dot math");
  expect(problems).toMatchObject([{ rule: "limit", message: expect.stringContaining("1000") }]);
});

test("without the option, dollar signs are text", async () => {
  expect(textsIn((await picture('digraph { "$x$" }')).svg)).toEqual(["$x$"]);
});

test.each([
  [raw`$\foo$`, raw`Undefined control sequence \foo`],
  [raw`$\frac{a$`, "Missing close brace"],
  [raw`$\href{https://site.example}{x}$`, raw`\href`],
  [raw`$\style{color:red}{x}$`, raw`\style`],
  [raw`$\color{red}{x}$`, "<font color"],
  [raw`$a \\ b$`, "gathered"],
  [raw`$\require{html}$`, raw`\require`],
])("%s is an error at its line", async (tex, cause) => {
  const { svg, problems } = await picture(
    `digraph {\n  a\n  b [label="see ${tex}"]\n}`,
    "dot math theme=soft",
  );
  expect([svg, problems]).toMatchObject([
    undefined,
    [{ rule: "math", line: 3, column: 17, message: expect.stringContaining(cause) }],
  ]);
});

test("only a formula's outline gets into the picture", async () => {
  const token = raw`\mmlToken{mi}[href='https://site.example' style='color:red' id='mine']{x}`;
  const svg = await drawn(`a [label="$${token}$"]`);
  expect(formulasIn(svg)).toHaveLength(1);
  expect(svg.slice(svg.indexOf("<g"))).not.toMatch(/site\.example|style|mine|<use/);
});

test("the description and the alt text hold the TeX", async () => {
  const statements = raw`a [label="$\nu + \lambda$"]; a -> b [headlabel="$\\rho$"]`;
  expect(elements(await drawn(statements), "desc")[0].text).toMatch(
    /\$\\nu \+ \\lambda\$.*\$\\rho\$/,
  );
  const { results } = await pair(
    fence(`digraph { ${statements} }`),
    noteIn({ config: { math: true } }),
  );
  expect(results[0].alt).toBe(raw`Graphviz diagram of $\nu + \lambda$ and b`);
});
