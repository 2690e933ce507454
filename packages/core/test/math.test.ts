import { describe, expect, test } from "vitest";
import { fence } from "../../../test-support/folder.ts";
import { noteIn, pair, picture } from "./support/core.ts";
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

test.each([raw`$ \nu $`, raw`$\frac{a}{b}`, raw`\(x\)`])(
  "%s is no formula, and gets a warning",
  async (label) => {
    const { problems } = await picture(`digraph {\n  a [label="${label}"]\n}`, "dot math");
    expect(problems).toMatchObject([{ severity: "warning", rule: "math", line: 2 }]);
  },
);

test("without the option, dollar signs are text", async () => {
  expect(textsIn((await picture('digraph { "$x$" }')).svg)).toEqual(["$x$"]);
});

test.each([
  [raw`$\foo$`, raw`Undefined control sequence \foo`],
  [raw`$\frac{a$`, "Missing close brace"],
  [raw`$\href{https://site.example}{x}$`, raw`\href`],
  [raw`$\style{color:red}{x}$`, raw`\style`],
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
