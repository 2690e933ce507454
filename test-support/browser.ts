import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

/** The same engine, but the shell opens a page in a third of the time. */
const NAMES = ["chromium-headless-shell", "chromium"];

function findOnPath(...names) {
  const paths = process.env.PATH.split(delimiter);
  const candidates = names.flatMap((name) => paths.map((path) => join(path, name)));
  const found = candidates.find((file) => existsSync(file));
  if (!found) throw new Error(`These tests need \`${names.at(-1)}\` on PATH.`);
  return found;
}

/** Starts the Chromium on PATH, with its own use of the network switched off. */
export function launchChromium() {
  const executablePath = findOnPath(...NAMES);
  const args = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
  ];
  return chromium.launch({ executablePath, args });
}

/** Starts Debian's Firefox. It cannot emulate touch, double-clicks or media features. */
export async function launchFirefox() {
  // Later versions of Playwright send a command that this Firefox does not know.
  const { firefox } = await import("playwright-for-firefox");
  // As Firefox's proxy, this server swallows what it would send elsewhere.
  const proxy = createServer((_, response) => response.end()).listen(0, "127.0.0.1");
  await once(proxy.unref(), "listening");
  const { port } = proxy.address();
  const browser = await firefox.launch({
    channel: "moz-firefox",
    executablePath: findOnPath("firefox-esr"),
    firefoxUserPrefs: {
      "network.proxy.type": 1,
      "network.proxy.http": "127.0.0.1",
      "network.proxy.http_port": port,
      "network.proxy.ssl": "127.0.0.1",
      "network.proxy.ssl_port": port,
      "network.proxy.failover_direct": false,
      "network.proxy.allow_bypass": false,
    },
  });
  return browser.on("disconnected", () => proxy.close().closeAllConnections());
}

export const BROWSERS = { Chromium: launchChromium, Firefox: launchFirefox };

/** Gives what a function returns in Firefox, for each of some bodies of a page. */
export async function inFirefox(bodies, measure) {
  const browser = await launchFirefox();
  try {
    const page = await browser.newPage();
    await page.setContent("<!doctype html><body>");
    return await page.evaluate(`${JSON.stringify(bodies)}.map((body) => {
      document.body.innerHTML = body;
      return (${measure})();
    })`);
  } finally {
    await browser.close();
  }
}
