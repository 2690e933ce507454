// Builds a release: main.js, manifest.json and styles.css.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import license from "rollup-plugin-license";
import { Rolldown } from "tsdown";

const at = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const ENGINE = at("src/engine/engine.ts");

/** The licence text of each package that is built in. */
const licences = new Map();

async function bundle(input, plugins = []) {
  const collect = (packages) => {
    for (const one of packages) licences.set(one.name, one.text());
  };
  const { output } = await Rolldown.build({
    input,
    write: false,
    platform: "browser",
    // Obsidian provides these, and a second CodeMirror would not work with its own.
    external: ["obsidian", /^@codemirror\//],
    // The engine's loader asks for its own address, though it holds its WebAssembly itself.
    transform: { target: "es2022", define: { "import.meta.url": '""' } },
    checks: { pluginTimings: false },
    plugins: [...plugins, license({ thirdParty: { output: collect } })],
    output: { format: "cjs", exports: "named", minify: true, codeSplitting: false },
  });
  return output[0].code;
}

/** Puts the engine in as one function that needs nothing around it: see its source. */
function sealed(engine) {
  const code = `export function startEngine(reply) {
    const exports = {};
    ${engine}
    return exports.startEngine(reply);
  }`;
  return {
    name: "sealed-engine",
    load: (id) => (id === ENGINE ? { code, moduleType: "js" } : null),
  };
}

/** MathJax's font repeats many outlines. Writing each once makes main.js quicker to load. */
function withSharedGlyphs(code) {
  const outlines = new Map();
  const shared = code.replace(/\bp:`([\w .-]{100,})`/g, (_, outline) => {
    if (!outlines.has(outline)) outlines.set(outline, outlines.size);
    return `p:GLYPHS[${outlines.get(outline)}]`;
  });
  return `const GLYPHS = ${JSON.stringify([...outlines.keys()])};${shared}`;
}

const code = await bundle(at("src/main.ts"), [sealed(withSharedGlyphs(await bundle(ENGINE)))]);

// People are given main.js alone, so the notices go inside it.
const notices = [
  readFileSync(at("../../LICENSE"), "utf8"),
  "This file holds Graphviz (Eclipse Public License; source at https://gitlab.com/graphviz/graphviz)\nand Expat (MIT), unmodified and without warranty, as WebAssembly. It also holds these packages:",
  ...[...licences.values()].sort(),
].join("\n\n---\n\n");

// Obsidian's plugin directory builds the repository, and looks for main.js in dist/ at its top.
for (const folder of ["dist", "../../dist"]) {
  mkdirSync(at(folder), { recursive: true });
  writeFileSync(at(`${folder}/main.js`), `${code}\n/*!\n${notices.replaceAll("*/", "* /")}\n*/\n`);
  copyFileSync(at("../../manifest.json"), at(`${folder}/manifest.json`));
  copyFileSync(at("styles.css"), at(`${folder}/styles.css`));
}
