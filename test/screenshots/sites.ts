// Makes the screenshots in the sites' guides, with `npm run screenshots`. Each shows an example site
// with the recommended options, light and dark, and the same graph drawn by Mermaid.

import { execFileSync } from "node:child_process";
import { expect, onTestFinished, test } from "vitest";
import {
  DOCUSAURUS,
  STARLIGHT,
  VITEPRESS,
} from "../../packages/remark-graphviz/test/hosts/sites/hosts.ts";
import { serve } from "../../packages/remark-graphviz/test/hosts/sites/reader.ts";
import { Scratch } from "../../packages/remark-graphviz/test/hosts/sites/scratch.ts";
import { launchChromium } from "../../test-support/browser.ts";
import { fence, folder } from "../../test-support/folder.ts";
import { screenshotPath } from "./shared/order.ts";

const DOT = `digraph {
  rankdir=LR
  Customer [class=actor]
  Shop, Billing [class=service]
  Orders [class=storage]
  Customer -> Shop -> Orders
  Shop -> Billing [label=card]
  Billing [URL="https://example.com"]
}`;
const MERMAID = `flowchart LR
  Customer([Customer]) --> Shop(Shop) --> Orders[(Orders)]
  Shop -- card --> Billing(Billing)`;
const NOTE = `---
title: Checkout
---

A \`dot\` fence, drawn by Dotpair:

${fence(DOT, 'dot caption="The way of an order"')}
The same graph, drawn by Mermaid:

${fence(MERMAID, "txt")}`;

test.each([
  ["astro", STARLIGHT, ".sl-markdown-content"],
  ["docusaurus", DOCUSAURUS, ".markdown"],
  ["vitepress", VITEPRESS, ".vp-doc"],
])("%s", async (name, host, content) => {
  const mermaid = folder();
  execFileSync("npm", ["install", "--silent", "--prefix", mermaid.root, "mermaid@11"]);
  const site = new Scratch(host);
  onTestFinished(() => site.remove());
  site.options = { theme: "clean", source: "collapse", zoom: "auto" };
  site.write(`${host.notes}/checkout.md`, NOTE);
  expect(await site.build()).toMatchObject({ status: 0 });
  const [server, browser] = [await serve(site.at(host.output), host.base), await launchChromium()];
  onTestFinished(() => Promise.all([server.close(), browser.close()]));

  const images = [];
  for (const colorScheme of ["light", "dark"]) {
    const page = await browser.newPage({
      viewport: { width: 600, height: 900 },
      deviceScaleFactor: 1.5,
    });
    await page.goto(server.url + (host.vue ? "checkout.html" : "checkout/"), {
      waitUntil: "networkidle",
    });
    await page.addScriptTag({ path: mermaid.at("node_modules/mermaid/dist/mermaid.min.js") });
    await page.locator("pre", { hasText: "flowchart" }).evaluate(
      async (pre, [scheme, text]) => {
        document.documentElement.dataset.theme = scheme;
        document.documentElement.classList.toggle("dark", scheme === "dark");
        window.mermaid.initialize({ theme: scheme === "dark" ? "dark" : "default" });
        const { svg } = await window.mermaid.render("mermaid", text);
        pre.closest(".expressive-code, .theme-code-block, div.language-txt").outerHTML =
          `<p class="not-content" align="center">${svg}</p>`;
      },
      [colorScheme, MERMAID],
    );
    const { y, height } = await page.locator(content).boundingBox();
    const shot = await page.screenshot({
      clip: { x: 0, y: y - 12, width: 600, height: height + 24 },
    });
    images.push(`<img width="600" src="data:image/png;base64,${shot.toString("base64")}">`);
  }
  const sheet = await browser.newPage({ deviceScaleFactor: 1.5 });
  await sheet.setContent(`<div style="display: flex; width: 1200px">${images.join("")}</div>`);
  await sheet.locator("div").screenshot({ path: screenshotPath(name) });
});
