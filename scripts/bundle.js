// What the builds of the two Node packages share. tsdown bundles every library that a package does
// not list under "dependencies".
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import license from "rollup-plugin-license";

const { resolve } = createRequire(new URL("../packages/core/", import.meta.url));

const FONTS = ["Arimo", "Cousine", "Tinos"];
const STYLES = ["400Regular", "400Regular_Italic", "700Bold", "700Bold_Italic"];

function fontFolder(font) {
  return dirname(resolve(`@expo-google-fonts/${font.toLowerCase()}/package.json`));
}

/** The fonts are files, not code, so the licence plugin does not see them. */
function fontNotices() {
  return FONTS.map((font) => {
    const { name, version } = JSON.parse(
      readFileSync(join(fontFolder(font), "package.json"), "utf8"),
    );
    return `Name: ${name}\nVersion: ${version}\nLicense: OFL-1.1, in assets/${font}-LICENSE.txt`;
  });
}

/** Adds the rasteriser and the fallback fonts, which only PNG and PDF load. */
function assets() {
  return {
    name: "assets",
    generateBundle() {
      const emit = (name, source) =>
        this.emitFile({ type: "asset", fileName: `assets/${name}`, source });
      const pack = (name, file) => emit(`${name}.gz`, gzipSync(readFileSync(file)));
      pack("resvg.wasm", resolve("@resvg/resvg-wasm/index_bg.wasm"));
      for (const font of FONTS) {
        emit(`${font}-LICENSE.txt`, readFileSync(join(fontFolder(font), "LICENSE_FONT")));
        for (const style of STYLES) {
          pack(`${font}_${style}.ttf`, join(fontFolder(font), style, `${font}_${style}.ttf`));
        }
      }
    },
  };
}

/** fontkit reads this table from beside its code, so a bundle that holds fontkit needs it too. */
export function fontkitTable() {
  return {
    name: "fontkit-table",
    generateBundle() {
      const table = createRequire(resolve("fontkit")).resolve("unicode-properties/data.trie");
      this.emitFile({ type: "asset", fileName: "data.trie", source: readFileSync(table) });
    },
  };
}

/**
 * The engine's package holds its WebAssembly as compressed text, which each worker would unpack at
 * its start. This unpacks it once, in the build, and makes the bundle read the file.
 * bench/README.md gives the time that it saves.
 */
export function unpackedEngine() {
  const entry = resolve("@hpcc-js/wasm-graphviz");
  const packed =
    /var (\w+)='[^']{100000,}',(\w+);(function \w+\(\)\{return \2\?\?=)\w+\(\w+\(\1\)\)/;
  // In two parts, because tsdown would replace the whole name with the address of this file.
  const read = 'readFileSync(new URL("assets/graphviz.wasm", import.meta' + ".url))";
  return {
    name: "unpacked-engine",
    transform(code, id) {
      if (id !== entry) return undefined;
      if (!packed.test(code)) throw new Error("@hpcc-js/wasm-graphviz has changed its form");
      return `import { readFileSync } from "node:fs";${code.replace(packed, `var $2;$3${read}`)}`;
    },
    async generateBundle() {
      const { Graphviz } = await import(pathToFileURL(entry));
      const source = (await Graphviz.load())._module.wasmBinary;
      this.emitFile({ type: "asset", fileName: "assets/graphviz.wasm", source });
    },
  };
}

/** The tsdown settings that build some entries into a folder, with the licences of what they hold. */
export function bundle(outDir, entry, plugins = [], moreNotices = []) {
  const template = (libraries) =>
    [...new Set([...libraries.map((library) => library.text()), ...moreNotices])].join(
      "\n\n---\n\n",
    ) || "This folder holds no third-party code.";
  const output = { file: `${outDir}/THIRD-PARTY-NOTICES.txt`, template };
  const notices = license({ thirdParty: { output } });
  return {
    entry,
    outDir,
    platform: "node",
    target: "node20",
    fixedExtension: false,
    logLevel: "warn",
    dts: false,
    deps: { onlyBundle: false },
    // The "main" of jsonc-parser is UMD, which no bundler can follow. So that it cannot break a
    // user's bundler either, every package holds its ES module.
    inputOptions: { resolve: { mainFields: ["module", "main"] } },
    checks: { pluginTimings: false },
    plugins: [...plugins, notices],
  };
}

export const LICENCES = ["../../LICENSE", "../../NOTICE.md"];

/** A script that nothing imports. It is minified and has few files, so that it starts quickly. */
export function scriptBundle(outDir, entry, plugins, moreNotices) {
  const settings = bundle(outDir, entry, plugins, moreNotices);
  const inputOptions = { ...settings.inputOptions, preserveEntrySignatures: false };
  return { ...settings, minify: true, inputOptions };
}

export function workerBundle(plugins = []) {
  const index = resolve("@dotpair/core/node/worker");
  return scriptBundle("dist/worker", { index }, [assets(), ...plugins], fontNotices());
}
