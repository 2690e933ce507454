import { readFileSync, writeFileSync } from "node:fs";
import { sha256 } from "@dotpair/core/text";
import { packageFile } from "../../package.ts";
import type { SetupParameters } from "./api.ts";

/**
 * Adds the client script to the site's assets and returns its URL. It is a route, because an
 * injected script would load on every page. Each figure that needs it has its own script tag.
 */
export function publishClient(parameters: SetupParameters): string {
  const { command, config, createCodegenDir, injectRoute } = parameters;
  const code = readFileSync(packageFile("client.js"), "utf8");
  const path = `/${config.build.assets}/dotpair.${sha256(code).slice(0, 8)}.js`;

  const entrypoint = new URL("client-route.mjs", createCodegenDir());
  const headers = { "content-type": "text/javascript; charset=utf-8" };
  const response = `new Response(${JSON.stringify(code)}, ${JSON.stringify({ headers })})`;
  writeFileSync(entrypoint, `export const GET = () => ${response};\n`);
  injectRoute({ pattern: path, entrypoint, prerender: true });

  const { assetsPrefix } = config.build;
  const assetsUrl =
    typeof assetsPrefix === "object" ? (assetsPrefix.js ?? assetsPrefix.fallback) : assetsPrefix;
  const prefix = command === "build" && assetsUrl ? assetsUrl : config.base.replace(/^\/?/, "/");
  return prefix.replace(/\/$/, "") + path;
}
