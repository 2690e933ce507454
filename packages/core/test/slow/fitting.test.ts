// Label fitting may change widths, but never what a label consists of.

import { Graphviz } from "@hpcc-js/wasm-graphviz";
import fc from "fast-check";
import { expect, test } from "vitest";
import { picture } from "../support/core.ts";
import { SEED } from "../support/generate.ts";
import { elements } from "../support/svg.ts";

const WORDS = ["ab", "größe", "用户", "Шлюз", "שלום", "🚀", "run()", "&amp;", "\\N", " ", "  "];
const FONTS = ["Times-Roman", "Helvetica", "sans-serif", "No Such Font", "Arial Bold Italic"];
const PORTS = ["p", "q", "r"];

const joined = (parts, maxLength = 3) =>
  fc.array(parts, { minLength: 1, maxLength }).map((all) => all.join(""));
const word = fc.constantFrom(...WORDS);
const plain = (...more) =>
  joined(fc.oneof(word, fc.constantFrom("\\n", "\\l", "\\r", '\\"', ...more))).map(
    (text) => `x${text}`,
  );
const styled = fc
  .tuple(
    fc.constantFrom("b", "i", "sub", "sup", 'font face="monospace"', 'font point-size="9"'),
    joined(word),
  )
  .map(([tag, text]) => `<${tag}>x${text}</${tag.split(" ")[0]}>`);
const html = (...more) =>
  joined(
    fc.oneof(
      joined(word).map((text) => `y${text}`),
      styled,
      fc.constantFrom("z<br/>", 'z<br align="left"/>', ...more),
    ),
  );
const fields = (field) =>
  fc
    .tuple(field, field, field, fc.constantFrom("0|1|2", "{0|1|2}", "0|{1|2}", "{ 0 | { 1|2 } }"))
    .map((parts) => parts[3].replace(/\d/g, (index) => parts[index].replace("@", PORTS[index])));

const KINDS = {
  plain: plain().map((text) => `shape=box label="${text}"`),
  record: fields(plain("\\|", "\\{", "\\ ").map((text) => `<@> ${text}`)).map(
    (text) => `shape=record label="${text}"`,
  ),
  HTML: fc.tuple(html(), html(), html()).map((cells) => {
    const row = cells.map((cell, index) => `<td port="${PORTS[index]}">${cell}</td>`).join("");
    return `shape=plain label=<<table><tr>${row}</tr></table>>`;
  }),
  "record with HTML": fields(html("\\|", "\\}")).map((text) => `shape=record label=<${text}>`),
};

/**
 * The texts, the number of frames and dividers, and the order in which the ports stand. Spaces that
 * end a text do not count, because the engine keeps them in a record only after an earlier `\ `.
 */
function structureOf(svg) {
  const starts = elements(svg, "path").map(({ d }) => Math.round(parseFloat(d.slice(1))));
  return {
    texts: elements(svg, "text")
      .map(({ text }) => text.replaceAll("\u00a0", " ").trimEnd())
      .filter((text) => text !== "" && !PORTS.includes(text)),
    frames: [elements(svg, "polygon").length, elements(svg, "polyline").length],
    ports: starts.map((x) => starts.filter((other) => other < x - 4).length),
  };
}

test.each(Object.keys(KINDS))(
  "%s labels have the fields, ports and text of the bare engine",
  async (kind) => {
    const hasPorts = kind === "record" || kind === "HTML";
    await fc.assert(
      fc.asyncProperty(KINDS[kind], fc.constantFrom(...FONTS), async (attributes, font) => {
        const edges = hasPorts ? PORTS.map((port) => `a:${port}:s -> ${port}`).join(" ") : "";
        const dot = `digraph { a [fontname="${font}" ${attributes}] ${edges} }`;
        const { svg, problems } = await picture(dot, "dot colorScheme=light");
        expect(problems).toEqual([]);
        Graphviz.unload();
        const [ours, bare] = [svg, (await Graphviz.load()).layout(dot)].map(structureOf);
        // In a column of fields, the ports share one place, and the edges leave where there is room.
        if (attributes.includes("{")) ours.ports = bare.ports;
        expect(ours).toEqual(bare);
      }),
      { ...SEED, numRuns: Math.ceil(SEED.numRuns / 5) },
    );
  },
  120_000,
);
