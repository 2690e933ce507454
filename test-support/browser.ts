import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { json } from "node:stream/consumers";
import { chromium } from "playwright-core";
import { folder } from "./folder.ts";

/** The same engine, but the shell opens a page in a third of the time. */
const NAMES = ["chromium-headless-shell", "chromium"];

/** Starts the Chromium on PATH, with its own use of the network switched off. */
export function launchChromium() {
  const paths = process.env.PATH.split(delimiter);
  const candidates = NAMES.flatMap((name) => paths.map((path) => join(path, name)));
  const executablePath = candidates.find((file) => existsSync(file));
  if (!executablePath) throw new Error("These tests need `chromium` on PATH.");
  const args = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
  ];
  return chromium.launch({ executablePath, args });
}

/**
 * Gives what a function returns in Debian's Firefox, for each of some bodies of a page. Playwright
 * cannot drive that build, so the page posts its results.
 */
export async function inFirefox(bodies, measure) {
  const script = `fetch("/results", { method: "POST", body: JSON.stringify(
    ${JSON.stringify(bodies).replaceAll("<", "\\x3c")}.map((body) => {
      document.body.innerHTML = body;
      try { return (${measure})(); } catch (error) { return String(error); }
    })) })`;
  const server = createServer(async (request, response) => {
    if (request.url === "/results") server.emit("results", await json(request));
    response.setHeader("content-type", "text/html; charset=utf-8");
    response.end(request.url === "/" ? `<!doctype html><body><script>${script}</script>` : "");
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  // As Firefox's proxy, our server also swallows what it would send elsewhere.
  const proxy = {
    type: 1,
    http: "127.0.0.1",
    http_port: port,
    ssl: "127.0.0.1",
    ssl_port: port,
    failover_direct: false,
    allow_bypass: false,
  };
  const preferences = Object.entries(proxy).map(
    ([name, value]) => `user_pref("network.proxy.${name}", ${JSON.stringify(value)});`,
  );
  const { root } = folder({ "user.js": preferences.join("\n") });
  const args = ["--headless", "--no-remote", "--profile", root, `http://127.0.0.1:${port}/`];
  const firefox = spawn("firefox-esr", args, {
    stdio: "ignore",
    env: { ...process.env, HOME: root },
  });
  const exit = once(firefox, "exit");
  try {
    const early = exit.then(() => Promise.reject(new Error("Firefox ended with no results.")));
    return (await Promise.race([once(server, "results"), early]))[0];
  } finally {
    firefox.kill();
    server.close().closeAllConnections();
    await exit;
  }
}
