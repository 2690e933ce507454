import { mainBundle, workerBundle } from "../../scripts/bundle.js";

// The chunks stay flat in dist/: the code finds the worker and the loader beside itself.
const entries = {
  index: "src/index.ts",
  astro: "src/hosts/astro/integration.ts",
  docusaurus: "src/hosts/docusaurus/plugin.ts",
  "docusaurus-loader": "src/hosts/docusaurus/loader.ts",
};

// Each is built alone, so that they share no chunk and the client is one file.
const browser = {
  platform: "browser",
  target: "es2022",
  logLevel: "warn",
  checks: { pluginTimings: false },
};

export default [
  { ...mainBundle(entries), dts: true },
  workerBundle("src/node/worker.ts"),
  { ...browser, entry: { client: "src/client/index.ts" }, minify: true, dts: true },
  {
    ...browser,
    entry: { "docusaurus-browser": "src/hosts/docusaurus/browser.ts" },
    dts: false,
    plugins: [builtClient()],
  },
];

/** Leaves the import of the client to the site's bundler, which makes a chunk of it. */
function builtClient() {
  const resolveId = (id) =>
    id.endsWith("/client/index.ts") ? { id: "./client.js", external: true } : undefined;
  return { name: "built-client", resolveId };
}
