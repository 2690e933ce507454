import { browserDrawBundle } from "../../scripts/browser-draw.js";
import { bundle, LICENCES, workerBundle } from "../../scripts/bundle.js";

// The chunks stay flat in dist/: the code finds the worker and the loader beside itself.
const entries = {
  index: "src/index.ts",
  astro: "src/sites/astro/integration.ts",
  docusaurus: "src/sites/docusaurus/plugin.ts",
  "docusaurus-loader": "src/sites/docusaurus/loader.ts",
  vitepress: "src/sites/vitepress/config.ts",
  draw: "src/draw/node.ts",
};

// Each is built alone, so that they share no chunk and the client is one file.
const browser = {
  platform: "browser",
  target: "es2022",
  logLevel: "warn",
  checks: { pluginTimings: false },
};

export default [
  // Without `eager`, the types that the core's entry points pass on are not found.
  { ...bundle("dist", entries), copy: LICENCES, dts: { eager: true } },
  workerBundle(),
  browserDrawBundle(),
  { ...browser, entry: { client: "src/client.ts" }, minify: true, dts: { eager: true } },
  ...["docusaurus", "vitepress"].map((host) => ({
    ...browser,
    entry: { [`${host}-browser`]: `src/sites/${host}/browser.ts` },
    dts: false,
    plugins: [builtClient()],
  })),
];

/** Leaves the client and the stylesheet to the site's bundler, which makes a chunk of each. */
function builtClient() {
  const built = { "@dotpair/viewer": "./client.js", "../../../style.css": "../style.css" };
  const resolveId = (id) => (id in built ? { id: built[id], external: true } : undefined);
  return { name: "built-client", resolveId };
}
