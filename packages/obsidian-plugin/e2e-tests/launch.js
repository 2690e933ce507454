// Downloads the real Obsidian, and runs the smoke steps in it. It needs a display.
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startWdioSession } from "wdio-obsidian-service";
import { APP_SETTINGS, smoke } from "./steps.js";

const vault = mkdtempSync(join(tmpdir(), "dotpair-smoke-"));
mkdirSync(join(vault, ".obsidian"));
writeFileSync(join(vault, ".obsidian/app.json"), JSON.stringify(APP_SETTINGS));

const browser = await startWdioSession({
  logLevel: "warn",
  capabilities: {
    browserName: "obsidian",
    // The earlier builds of 1.13 need an account.
    browserVersion: "1.13.4",
    "wdio:obsidianOptions": {
      installerVersion: "latest",
      plugins: [join(import.meta.dirname, "../dist")],
      vault,
    },
  },
});
try {
  await browser.setTimeout({ script: 100_000 });
  for (const name of await smoke({})) {
    const failure = await browser.executeObsidian(smoke, name).catch((error) => error);
    console.log(failure ? `FAILED ${name}: ${failure.message}` : `ok ${name}`);
    if (failure) process.exitCode = 1;
  }
} finally {
  await browser.deleteSession();
}
