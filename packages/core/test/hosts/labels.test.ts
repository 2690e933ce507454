import { Graphviz } from "@hpcc-js/wasm-graphviz";
import { afterAll, describe, expect, test } from "vitest";
import { inFirefox, launchChromium } from "../../../../test-support/browser.ts";
import { picture } from "../support/core.ts";

const SCRIPTS = {
  Latin: "Payment gateway service",
  Chinese: "用户身份验证服务网关",
  Japanese: "ユーザー認証のサービス",
  Korean: "사용자 인증 서비스 관문",
  Cyrillic: "Шлюз обработки платежей",
  Greek: "Υπηρεσία πύλης πληρωμών",
  emoji: "🚀🔥 👩‍💻 🇯🇵 ❤️✅🎉",
};
const FONTS = [
  "Times-Roman",
  "Helvetica",
  "Courier",
  "sans-serif",
  "monospace",
  "Helvetica,Arial,sans-serif",
  "No Such Font",
  "DejaVu Serif",
  "Helvetica-Bold",
];
const CASES = Object.values(SCRIPTS).flatMap((text) => FONTS.map((font) => [text, font]));

const KINDS = {
  plain: (text, font, i) => `n${i} [shape=box, fontname="${font}", label="${text}"]`,
  record: (text, font, i) =>
    `n${i} [shape=record, fontname="${font}", label="{<口> ${text}|${text}}"]`,
  HTML: (text, font, i) =>
    `n${i} [shape=plain, label=<<table border="0" cellborder="1"><tr><td><font face="${font}"><b>${text}</b></font></td></tr></table>>]`,
  cluster: (text, font, i) =>
    `subgraph cluster${i} { fontname="${font}"; label="${text}"; n${i} [shape=point] }`,
};

const browser = await launchChromium();
afterAll(() => browser.close());

/** For each label: how far it sticks out of its group's shape, and how much of its width it fills. */
function labelsInPage() {
  return Array.from(document.querySelectorAll("text"), (text) => {
    const [label, shape] = [text, text.parentNode.querySelector("polygon") ?? text].map((one) =>
      one.getBBox(),
    );
    return {
      name: `${text.textContent} in ${text.getAttribute("font-family")}`,
      left: label.x,
      right: label.x + label.width,
      outside: Math.max(shape.x - label.x, label.x + label.width - shape.x - shape.width),
      fill: label.width / shape.width,
    };
  });
}

async function measure(svg) {
  const page = await browser.newPage();
  await page.setContent(svg);
  const labels = await page.evaluate(labelsInPage);
  await page.close();
  return labels;
}

const graphOf = (kind) =>
  `digraph { rankdir=LR; ${CASES.map((pair, i) => KINDS[kind](...pair, i)).join("\n")} }`.replace(
    "rankdir=LR;",
    kind === "record" ? "" : "$&",
  );

describe(`${Object.keys(SCRIPTS).length} scripts by ${FONTS.length} fonts`, () => {
  test.each(Object.keys(KINDS))("%s labels fit, in shapes that are not bloated", async (kind) => {
    const labels = await measure((await picture(graphOf(kind))).svg);
    expect(labels.length).toBeGreaterThanOrEqual(CASES.length);
    expect(labels.filter(({ outside, fill }) => outside > 0 || fill < 0.6)).toEqual([]);
  });

  test("they fit in Firefox too, as do long ones in the fonts that the engine knows", async () => {
    const fonts = [
      "Times-Roman",
      "Helvetica",
      "Arial",
      "Courier",
      "Calibri",
      "Consolas",
      "Georgia",
    ];
    const label = "Availability distribution subsystem and its approval voting";
    const long = `graph { ${fonts.map((font, i) => KINDS.plain(label, font, i)).join(" ")} }`;
    const svgs = [];
    for (const dot of [long, ...Object.keys(KINDS).map(graphOf)])
      svgs.push((await picture(dot)).svg);
    const labels = (await inFirefox(svgs, labelsInPage)).flat();
    expect(labels.length).toBeGreaterThan(CASES.length * 4);
    expect(labels.filter(({ outside, fill }) => !(outside <= 0 && fill >= 0.6))).toEqual([]);
  });

  test("edge labels stay between their nodes", async () => {
    for (const [text, font] of CASES.filter((_, i) => i % 4 === 0)) {
      const { svg } = await picture(
        `digraph { rankdir=LR; node [width=0.01, margin=0, shape=plain]; a -> b [fontname="${font}", label="${text}"] }`,
      );
      const [a, b, label] = await measure(svg);
      expect(
        [
          label.left > a.right,
          label.right < b.left,
          (label.right - label.left) / (b.left - a.right) > 0.6,
        ],
        label.name,
      ).toEqual([true, true, true]);
    }
  });

  test("the bare engine fails this measure", async () => {
    const labels = await measure((await Graphviz.load()).layout(graphOf("plain")));
    expect(labels.filter(({ outside }) => outside > 0).length).toBeGreaterThan(CASES.length / 3);
  });
});
