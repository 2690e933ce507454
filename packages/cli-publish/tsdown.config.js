import {
  fontkitTable,
  LICENCES,
  scriptBundle,
  unpackedEngine,
  workerBundle,
} from "../../scripts/bundle.js";

/** Node starts CommonJS sooner than ES modules, in the command and in each of its threads. */
function asCommonJs(settings) {
  const marker = {
    name: "commonjs-marker",
    generateBundle() {
      this.emitFile({
        type: "asset",
        fileName: "package.json",
        source: '{ "type": "commonjs" }\n',
      });
    },
  };
  const plugins = [...settings.plugins, marker];
  return { ...settings, plugins, format: "cjs", outExtensions: () => ({ js: ".js" }) };
}

export default [
  {
    ...scriptBundle("dist", { dotpair: "src/dotpair.ts" }),
    copy: [...LICENCES, "../remark-graphviz/schema.json"],
  },
  workerBundle([unpackedEngine(), fontkitTable()]),
].map(asCommonJs);
