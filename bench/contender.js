// One of the processes that Dotpair is measured against. It runs where the peers are installed.
// Usage: node contender.js NAME FOLDER
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const [name, folder] = process.argv.slice(2);
const files = readdirSync(folder, { recursive: true })
  .filter((path) => path.endsWith(".md"))
  .map((path) => join(folder, path));

/** The least that can be done: a regular expression, and each SVG written as it comes. */
function loop(layOut) {
  for (const file of files) {
    for (const { 1: dot, index } of readFileSync(file, "utf8").matchAll(
      /^```dot\n([^]*?)^```$/gm,
    )) {
      writeFileSync(`${file}.${index}.svg`, layOut(dot));
    }
  }
}

/** Markdown to HTML, one note after the other, for the notes that have a diagram. */
async function pipeline(remarkPlugins, rehypePlugins) {
  const { unified } = await import("unified");
  const [parse, toHast, stringify] = await Promise.all([
    import("remark-parse"),
    import("remark-rehype"),
    import("rehype-stringify"),
  ]);
  const processor = unified()
    .use(parse.default)
    .use(remarkPlugins)
    .use(toHast.default)
    .use(rehypePlugins)
    .use(stringify.default);
  for (const path of files) {
    const value = readFileSync(path, "utf8");
    if (!value.includes("```dot")) continue;
    writeFileSync(`${path}.html`, String(await processor.process({ path, value, cwd: folder })));
  }
}

const loadEngine = async () => (await import("@hpcc-js/wasm-graphviz")).Graphviz.load();

const contenders = {
  async bare() {
    const graphviz = await loadEngine();
    loop((dot) => graphviz.layout(dot));
  },
  native: () => loop((input) => execFileSync("dot", ["-Tsvg"], { input })),
  plain: () => pipeline([], []),
  plugin: async () => pipeline([(await import("./plugin.js")).default], []),
  async rehype() {
    const { default: rehypeGraphviz } = await import("rehype-graphviz");
    await pipeline([], [[rehypeGraphviz, { graphviz: await loadEngine() }]]);
  },
  beoe: async () => pipeline([], [(await import("@beoe/rehype-graphviz")).rehypeGraphviz]),
};
await contenders[name]();
