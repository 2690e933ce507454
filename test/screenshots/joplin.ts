// Makes the screenshot in the Joplin guide. The note is published to the real terminal app, and is
// shown by Joplin's own renderer.

import { test } from "vitest";
import { pageOf, published } from "../../packages/joplin/test/hosts/renderer.ts";
import { ORDER, screenshotPath } from "./shared/order.ts";

test("joplin", async () => {
  const { Checkout } = await published({
    "dotpair.config.json": { theme: "clean" },
    "Checkout.md": `# Checkout\n\n${ORDER}`,
  });
  const page = await pageOf(Checkout);
  await page.addStyleTag({ content: "body { padding: 12px 20px }" });
  await page.setViewportSize({ width: 640, height: 470 });
  await page.screenshot({ path: screenshotPath("joplin-renderer") });
});
