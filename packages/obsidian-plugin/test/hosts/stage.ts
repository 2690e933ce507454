import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { Rolldown } from "tsdown";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchChromium } from "../../../../test-support/browser.ts";

const at = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const built = (name) => readFileSync(at(`dist/${name}`), "utf8");

/** A graph that Graphviz needs many minutes for. */
export const RUNAWAY = `digraph { ${Array.from({ length: 3000 }, (_, i) => `n${(i * 7) % 401} -> n${(i * i + 13 * i) % 397}`).join("; ")} }`;

export const poll = (read) => expect.poll(read, { timeout: 30_000, interval: 20 });

let browser, served, origin;

/** Loopback is a secure origin, for the clipboard. Playwright would be slow to hand over 5 MB. */
const server = createServer((request, response) => {
  const { pathname, searchParams } = new URL(request.url, origin);
  response.writeHead(200, {
    "content-type": `text/${pathname === "/" ? "html" : "javascript"}; charset=utf-8`,
    "content-security-policy": searchParams.get("policy") ?? "",
  });
  response.end(served[pathname]);
});

beforeAll(async () => {
  const [chromium, { output }] = await Promise.all([
    launchChromium(),
    Rolldown.build({
      input: at("test/app/main.ts"),
      write: false,
      platform: "browser",
      output: { format: "iife" },
    }),
    once(server.listen(0, "127.0.0.1"), "listening"),
  ]);
  browser = chromium;
  origin = `http://127.0.0.1:${server.address().port}`;
  const styles = readFileSync(at("test/app/theme.css"), "utf8") + built("styles.css");
  served = {
    "/": `<!doctype html><meta charset="utf-8"><style id="styles">${styles}</style><body class="theme-light">
      <div class="workspace"></div><div class="notices"></div><script src="/app.js"></script>`,
    "/app.js": output[0].code,
    "/main.js": built("main.js"),
  };
});
afterAll(async () => {
  await browser?.close();
  server.close();
});

function bytesOf(content) {
  const raw = typeof content === "string" || ArrayBuffer.isView(content);
  return Buffer.from(raw ? content : JSON.stringify(content));
}

/**
 * Opens a vault of these files in Chromium, and turns the built plugin on. `before` runs in the
 * page first. The test fails if the page throws, or asks the network for anything.
 */
export async function startObsidian(files, { data = null, before, policy = "" } = {}) {
  const context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"] });
  const page = await context.newPage();
  const faults = [];
  context.on("weberror", (thrown) => faults.push(thrown.error().stack));
  page.on("console", (line) => !policy && line.type() === "error" && faults.push(line.text()));
  const isForeign = (url) => url.origin !== origin || !served[url.pathname];
  await context.route(
    (url) => /^https?:/.test(url.protocol) && isForeign(url),
    (route) => {
      faults.push(`asked for ${route.request().url()}`);
      return route.abort();
    },
  );
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });

  await page.goto(`${origin}/?${new URLSearchParams({ policy })}`);
  const contents = Object.entries({ ".obsidian/app.json": {}, ...files });
  await page.evaluate(
    (entries) => {
      const bytes = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
      window.stage = new window.Stage(
        Object.fromEntries(entries.map(([path, text]) => [path, bytes(text)])),
      );
    },
    contents.map(([path, content]) => [path, bytesOf(content).toString("latin1")]),
  );
  if (before) await page.evaluate(before);
  await page.evaluate(
    async ([manifest, stored]) =>
      stage.enable(await (await fetch("/main.js")).text(), manifest, stored),
    [JSON.parse(built("manifest.json")), data],
  );

  const call =
    (method) =>
    (...args) =>
      page.evaluate(([name, values]) => stage[name](...values), [method, args]);
  const obsidian = {
    page,
    open: call("open"),
    openCard: call("openCard"),
    openFile: call("openFile"),
    rename: call("rename"),
    sync: call("sync"),
    remove: call("remove"),
    run: call("run"),
    write: call("write"),
    disable: call("disable"),
    /** Every file's bytes, in the form of a real folder's `snapshot`. */
    snapshot: () =>
      page.evaluate(() => {
        const text = (bytes) => Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
        return Object.fromEntries(
          Array.from(stage.disk.files, ([path, bytes]) => [path, text(bytes)]),
        );
      }),
    bytes: async (path) => Buffer.from((await obsidian.snapshot())[path], "latin1"),
    read: (path) => page.evaluate((one) => stage.disk.read(one), path),
    pictures: async () =>
      Object.keys(await obsidian.snapshot())
        .filter((path) => /dot-\w{16}\./.test(path))
        .sort(),
    notices: () => page.locator(".notice").allTextContents(),
    problems: () => page.locator(".dotpair-problem:visible").allTextContents(),
    /** What a reader sees, in order: each live diagram's labels, or "saved" for an embedded file. */
    shown: () =>
      page
        .locator(".dotpair svg:visible, .image-embed img:visible")
        .evaluateAll((pictures) =>
          pictures.map((picture) =>
            picture.localName === "img"
              ? "saved"
              : Array.from(picture.querySelectorAll("text"), (text) => text.textContent).join(" "),
          ),
        ),
    /** The text in the active editor. */
    typed: () => page.evaluate(() => stage.view.getViewData()),
    /** Waits until the page has been laid out and painted. */
    painted: () =>
      page.evaluate(
        () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
      ),
    /**
     * Puts the cursor right after some text in the active editor, and on screen. CodeMirror can
     * mix up quick keys while it scrolls to the cursor.
     */
    async cursorAfter(text) {
      await page.evaluate((part) => {
        const { cm } = stage.view;
        cm.focus();
        const anchor = cm.state.doc.toString().indexOf(part) + part.length;
        cm.dispatch({ selection: { anchor }, scrollIntoView: true });
      }, text);
      await page.locator(".cm-focused").waitFor();
      await obsidian.painted();
    },
    /** Runs a command on the active note, and gives the notice that ends it. */
    async finish(command) {
      await page.evaluate(() => document.querySelector(".notices").empty());
      await obsidian.run(command);
      return page.locator(".notice").textContent();
    },
    /** Pairs the vault, and gives the text of its report. */
    async pairVault() {
      await obsidian.run("pair-vault");
      const close = page.getByRole("button", { name: "Close" });
      await close.waitFor();
      const report = await page.locator(".modal").innerText();
      await close.click();
      return report;
    },
  };
  return obsidian;
}
