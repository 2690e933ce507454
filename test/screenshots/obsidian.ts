// Makes the screenshots in the two Obsidian guides, in the tests' mock of the app.

import { test } from "vitest";
import { poll, startObsidian } from "../../packages/obsidian-plugin/test/hosts/stage.ts";
import { dotpair } from "../../test-support/command.ts";
import { folder } from "../../test-support/folder.ts";
import { ORDER, screenshotPath } from "./shared/order.ts";

test("the plugin", async () => {
  const { page, open, cursorAfter, shown } = await startObsidian({
    "dotpair.config.json": { theme: "clean" },
    "Checkout.md": ORDER,
  });
  await page.setViewportSize({ width: 640, height: 400 });
  await open("Checkout.md", "live");
  await cursorAfter("Billing}");
  await poll(shown).toHaveLength(1);
  await page.screenshot({ path: screenshotPath("obsidian-mock") });
});

test("a vault that the command has paired, with the plugin off", async () => {
  const vault = folder({ ".obsidian/app.json": {}, "Checkout.md": ORDER });
  dotpair(vault.root, ["render", "--theme", "clean"]);
  const files = Object.fromEntries(vault.files().map((path) => [path, vault.bytes(path)]));
  const { page, open, disable, shown } = await startObsidian(files);
  await page.setViewportSize({ width: 640, height: 360 });
  await disable();
  await open("Checkout.md", "reading");
  await poll(shown).toEqual(["saved"]);
  await page.screenshot({ path: screenshotPath("vault-mock") });
});
