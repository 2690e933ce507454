// The build of `draw` for browsers. It holds all that it needs, and its worker's scripts as text.
import { fileURLToPath } from "node:url";
import license from "rollup-plugin-license";
import { Rolldown } from "tsdown";
import { bundle } from "./bundle.js";

const at = (path) => fileURLToPath(new URL(`../packages/${path}`, import.meta.url));
const MATHJAX = at("core/src/draw/math/mathjax.ts");
const WORKER = at("remark-graphviz/src/draw/worker.ts");

/** The worker finds MathJax in this variable, if that script has run before its own. */
const MATH_GLOBAL = "dotpairMath";
const mathFromGlobal = {
  name: "math-from-global",
  load: (id) => (id === MATHJAX ? `export const { newTypesetter } = ${MATH_GLOBAL};` : null),
};

const SCRIPTS = {
  "script:worker": { input: WORKER, plugins: [mathFromGlobal] },
  "script:mathjax": { input: MATHJAX, plugins: [], name: MATH_GLOBAL },
};

/** Adds the licence text of each library in a script to `notices`. */
function scriptsAsText(notices) {
  const collect = (libraries) => notices.push(...libraries.map((library) => library.text()));
  return {
    name: "scripts-as-text",
    resolveId: (id) => (id in SCRIPTS ? id : null),
    async load(id) {
      if (!(id in SCRIPTS)) return null;
      const { input, plugins, name } = SCRIPTS[id];
      const { output } = await Rolldown.build({
        input,
        write: false,
        platform: "browser",
        // The engine's loader asks for its own address, though it holds its WebAssembly itself.
        transform: { target: "es2022", define: { "import.meta.url": '""' } },
        checks: { pluginTimings: false },
        plugins: [...plugins, license({ thirdParty: { output: collect } })],
        output: { format: "iife", name, minify: true, codeSplitting: false },
      });
      return `export default ${JSON.stringify(`${output[0].code}\n`)};`;
    },
  };
}

export function browserDrawBundle() {
  const notices = [];
  const entry = { draw: "src/draw/browser.ts" };
  return {
    ...bundle("dist/browser", entry, [scriptsAsText(notices)], notices),
    platform: "browser",
    target: "es2022",
    minify: true,
    deps: { onlyBundle: false, alwaysBundle: [/./] },
  };
}
