import { SaxesParser } from "saxes";
import { expect } from "vitest";

/** All elements of a document, by a strict XML parser that throws on anything ill-formed. */
export function elementsOf(xml) {
  const parser = new SaxesParser({ xmlns: true });
  const elements = [];
  const open = [];
  parser.on("opentag", ({ name, attributes }) => {
    const values = Object.fromEntries(
      Object.values(attributes).map((one) => [one.name, one.value]),
    );
    elements.push({ name, attributes: values, text: "", parent: open.at(-1) });
    open.push(elements.at(-1));
  });
  parser.on("text", (text) => open.forEach((element) => (element.text += text)));
  parser.on("closetag", () => open.pop());
  parser.on("processinginstruction", ({ target }) => expect.fail(`<?${target}`));
  parser.on("doctype", () => expect.fail("a doctype"));
  parser.write(xml).close();
  return elements;
}

export function labelsOf(svg) {
  return elementsOf(svg)
    .filter(({ name }) => name === "text")
    .map(({ text }) => text);
}

export function expectSafe(svg) {
  for (const { name, attributes, text } of elementsOf(svg)) {
    expect(name).not.toMatch(/script|foreign|use|set|animate|iframe|filter/i);
    if (name === "style")
      expect(text).toMatch(/^@media \(prefers-color-scheme:dark\)\{(\.dp-\w+\{[\w-]+:#\w+\})+\}$/);
    for (const [key, value] of Object.entries(attributes)) {
      expect(key).not.toMatch(/^on|^style$/i);
      if (/^(fill|stroke|stop-color)$/.test(key)) expect(value).toMatch(/^(#?\w+|url\(#[\w-]+\))$/);
      if (!key.endsWith("href")) continue;
      if (name === "image") expect(value).toMatch(/^data:image\//);
      else if (name !== "a") expect(value).toMatch(/^#/);
      else
        expect(URL.parse(value, "https://site.example/")?.protocol ?? "https:").toMatch(
          /^(https?|mailto|tel):$/,
        );
    }
  }
}
