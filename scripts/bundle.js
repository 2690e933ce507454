// What the builds of the two Node packages share.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import license from "rollup-plugin-license";

const core = new URL("../packages/remark-graphviz/", import.meta.url);
const { resolve } = createRequire(core);

const FONTS = ["Arimo", "Cousine", "Tinos"];
const STYLES = ["400Regular", "400Regular_Italic", "700Bold", "700Bold_Italic"];

function fontFolder(font) {
  return dirname(resolve(`@expo-google-fonts/${font.toLowerCase()}/package.json`));
}

/** The rasteriser and fallback fonts, which only PNG and PDF load. */
function assets() {
  return {
    name: "assets",
    generateBundle() {
      const emit = (name, source) =>
        this.emitFile({ type: "asset", fileName: `assets/${name}`, source });
      const pack = (name, file) => emit(`${name}.gz`, gzipSync(readFileSync(file)));
      pack("resvg.wasm", resolve("@resvg/resvg-wasm/index_bg.wasm"));
      // fontkit reads this table from beside its code, and so from beside ours.
      const table = createRequire(resolve("fontkit")).resolve("unicode-properties/data.trie");
      this.emitFile({ type: "asset", fileName: "data.trie", source: readFileSync(table) });
      for (const font of FONTS) {
        emit(`${font}-LICENSE.txt`, readFileSync(join(fontFolder(font), "LICENSE_FONT")));
        for (const style of STYLES) {
          pack(`${font}_${style}.ttf`, join(fontFolder(font), style, `${font}_${style}.ttf`));
        }
      }
    },
  };
}

/**
 * The engine's package holds its WebAssembly as compressed text, and unpacking that takes longer
 * than all the rest of a small run. So the build unpacks it, and the bundle reads the file.
 */
function unpackedEngine() {
  const entry = resolve("@hpcc-js/wasm-graphviz");
  const packed =
    /var (\w+)='[^']{100000,}',(\w+);(function \w+\(\)\{return \2\?\?=)\w+\(\w+\(\1\)\)/;
  return {
    name: "unpacked-engine",
    transform(code, id) {
      if (id !== entry) return undefined;
      if (!packed.test(code)) throw new Error("@hpcc-js/wasm-graphviz has changed its form");
      const reader = JSON.stringify(fileURLToPath(new URL("src/node/assets.ts", core)));
      const patched = code.replace(packed, 'var $2;$3readAsset("graphviz.wasm")');
      return `import { readAsset } from ${reader};${patched}`;
    },
    async generateBundle() {
      const { Graphviz } = await import(pathToFileURL(entry));
      const source = (await Graphviz.load())._module.wasmBinary;
      this.emitFile({ type: "asset", fileName: "assets/graphviz.wasm", source });
    },
  };
}

/** Node has a faster SHA-256 than the portable one. */
function nativeHash() {
  const native = fileURLToPath(new URL("src/node/sha256.ts", core));
  const resolveId = (id) => (id.endsWith("/text/sha256.ts") ? native : undefined);
  return { name: "native-hash", resolveId: { order: "pre", handler: resolveId } };
}

/** To import one of Node's modules is to load all that it would load on demand, streams and all. */
export function requiredBuiltins() {
  const prefix = "\0required:";
  return {
    name: "required-builtins",
    resolveId: {
      order: "pre",
      handler: (id, importer, { kind }) =>
        kind === "import-statement" && id.startsWith("node:") && id !== "node:module"
          ? prefix + id
          : undefined,
    },
    load: (id) =>
      id.startsWith(prefix) ? `module.exports = require("${id.slice(prefix.length)}");` : undefined,
  };
}

function bundle(outDir, entry, plugins) {
  const notices = license({ thirdParty: { output: `${outDir}/THIRD-PARTY-NOTICES.txt` } });
  return {
    entry,
    outDir,
    platform: "node",
    target: "node20",
    fixedExtension: false,
    logLevel: "warn",
    dts: false,
    deps: { onlyBundle: false },
    checks: { pluginTimings: false },
    plugins: [...plugins, nativeHash(), notices],
  };
}

/** The tsdown settings of a package's own code, given its entries. */
export function mainBundle(entry, copy = [], plugins = []) {
  return { ...bundle("dist", entry, plugins), copy: ["../../LICENSE", "../../NOTICE.md", ...copy] };
}

/** Built alone, a thread starts from few files: each further one costs it a few milliseconds. */
export function threadBundle(outDir, index, plugins = []) {
  const settings = bundle(outDir, { index }, plugins);
  return { ...settings, minify: true, inputOptions: { preserveEntrySignatures: false } };
}

/** CommonJS, since loading Node's loader of ES modules would be a tenth of the worker's start. */
export function workerBundle(index) {
  return { ...threadBundle("dist/worker", index, [assets(), unpackedEngine()]), format: "cjs" };
}
