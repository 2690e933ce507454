import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect } from "vitest";
import { launchChromium } from "../../../../test-support/browser.ts";
import { folder } from "../../../../test-support/folder.ts";
import { fromJoplin } from "./app.ts";
import { joplin, source } from "./source.ts";

let browser;
afterAll(() => browser?.close());

/** The page that Joplin's own renderer makes of a note in a Joplin. */
export async function pageOf(note) {
  const { MarkupToHtml } = fromJoplin("@joplin/renderer");
  const model = fromJoplin("@joplin/lib/models/utils/resourceUtils");
  const ResourceModel = {
    ...model,
    urlToId: model.resourceUrlToId,
    filename: model.resourceFilename,
  };
  const downloaded = { fetch_status: 2 };
  const resources = Object.fromEntries(
    (await joplin.resourcesOf(note)).map((item) => [item.id, { item, localState: downloaded }]),
  );
  const resourceBaseUrl = `${pathToFileURL(join(joplin.profile, "resources"))}/`;
  const { html, pluginAssets } = await new MarkupToHtml({ ResourceModel, resourceBaseUrl }).render(
    MarkupToHtml.MARKUP_LANGUAGE_MARKDOWN,
    note.body,
    fromJoplin("@joplin/lib/theme").themeStyle(1),
    { resources },
  );
  const katex = pluginAssets.find(({ name }) => name.endsWith("katex.css"));
  const sheet = katex && pathToFileURL(fromJoplin.resolve(`@joplin/renderer/assets/${katex.name}`));
  const head = `<meta charset="utf-8">${katex ? `<link rel="stylesheet" href="${sheet}">` : ""}`;
  const site = folder({ "note.html": `<!doctype html>${head}${html}` });
  browser ??= await launchChromium();
  const page = await browser.newPage({ viewport: { width: 800, height: 600 } });
  await page.goto(pathToFileURL(site.at("note.html")).href);
  return page;
}

export async function published(files, ...flags) {
  const vault = source({ ".obsidian/app.json": "{}", ...files });
  expect(await vault.publish(...flags)).toMatchObject({ status: 0, problems: [] });
  return vault.notes();
}
