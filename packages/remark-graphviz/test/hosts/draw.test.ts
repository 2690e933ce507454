// `draw` from the packed tarball: in Node, and in Chromium through Vite and esbuild.

import * as esbuild from "esbuild";
import * as vite from "vite";
import { expect, onTestFinished, test } from "vitest";
import { launchChromium, launchFirefox } from "../../../../test-support/browser.ts";
import { dotpair } from "../../../../test-support/command.ts";
import { RUNAWAY } from "../../../../test-support/graphs.ts";
import { CHECKOUT, pack, projectWith, run } from "../../../../test-support/install.ts";
import { icon } from "./sites/cases.ts";
import { openPage, serve } from "./sites/reader.ts";

const IMPORT = 'import { draw } from "@dotpair/remark-graphviz/draw";';

/** Each has its DOT, its options, and the same options as flags. Only the last has math. */
const CASES = [
  ["digraph { a -> b }", {}, []],
  [
    'digraph { "日本語 😀" -> "naïve שלום"; a [class=service URL="b.html" image="icon.svg"] }',
    { theme: "soft", graph: { rankdir: "LR" } },
    ["--theme", "soft", "-Grankdir=LR"],
  ],
  ["graph { a -- b -- c -- a; c -- d }", { engine: "fdp" }, ["-Kfdp"]],
  [String.raw`digraph { a [label="$\frac{x^2}{2}$"] }`, { math: true }, ["--math"]],
];

const DRAW_ALL = `${IMPORT}
  const icon = new TextEncoder().encode(${JSON.stringify(icon("red"))});
  /** @type {import("@dotpair/remark-graphviz/draw").Options["read"]} */
  const read = (path) => (path === "icon.svg" ? icon : undefined);
  /** @param {[string, object][]} cases */
  const drawAll = (cases) =>
    Promise.all(cases.map(async ([dot, options]) => [...(await draw(dot, { ...options, read })).bytes]));`;

/** Gives each way to the browser as a function that serves the project. */
const BUNDLERS = {
  async "vite build"({ root, at }) {
    await vite.build({ root, logLevel: "error" });
    return serve(at("dist"), "/");
  },
  async "vite dev"({ root }) {
    const server = await vite.createServer({
      root,
      logLevel: "error",
      server: { host: "127.0.0.1" },
    });
    await server.listen();
    return { url: server.resolvedUrls.local[0], close: () => server.close() };
  },
  async esbuild({ at, read, write }) {
    const options = { entryPoints: [at("page.js")], bundle: true, outdir: at("out") };
    expect((await esbuild.build(options)).warnings).toEqual([]);
    // This page also has the strictest policy that the manual promises to work with.
    const policy =
      "default-src 'self' data:; script-src 'self' 'wasm-unsafe-eval'; worker-src blob:";
    const meta = `<meta http-equiv="Content-Security-Policy" content="${policy}">`;
    write("out/index.html", meta + read("index.html").replace(' type="module"', ""));
    return serve(at("out"), "/");
  },
};

async function expectBrowserDraws(page, expected, bundler) {
  const scripts = [];
  page.on("request", (request) => scripts.push(request.url()));
  const drawAll = (cases) => page.evaluate((given) => window.drawAll(given), cases);
  expect(await drawAll(CASES.slice(0, -1)), bundler).toEqual(expected.slice(0, -1));
  expect(scripts.join(), "MathJax is not fetched before it is needed").not.toContain("mathjax");
  expect(await drawAll(CASES), bundler).toEqual(expected);
  expect(page.workers().length).toBeGreaterThan(0);

  // The page's own timer can abort only because the layout is in a worker.
  const failures = await page.evaluate(async (runaway) => {
    const failure = (...given) => window.draw(...given).catch((error) => `${error}`);
    const aborted = (more) =>
      failure(runaway + more, { timeout: 3600, signal: AbortSignal.timeout(300) });
    return [
      await failure("digraph {\n  a -> -> b\n}"),
      await failure("graph { a }", { format: "png" }),
      await failure(runaway, { timeout: 0.2 }),
      ...(await Promise.all(["// one", "// two"].map(aborted))),
      (await window.draw("//| format: png\ngraph { after }")).svg,
    ];
  }, RUNAWAY);
  expect(failures, bundler).toEqual(
    [
      /^DotError: 2:8: /,
      /"png" needs Node/,
      /took more than 0.2 s/,
      /^TimeoutError/,
      /^TimeoutError/,
      />after</,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
  expect(page.errors).toEqual([]);
}

test("draw gives the command's bytes in Node, and in Chromium through Vite and esbuild", async () => {
  const project = await projectWith(await pack("remark-graphviz"));
  project.write("icon.svg", icon("red"));
  const expected = CASES.map(([input, , flags]) => {
    const { status, stdout } = dotpair(project.root, ["draw", ...flags], { input });
    expect(status).toBe(0);
    return [...Buffer.from(stdout)];
  });

  project.write(
    "main.js",
    `${DRAW_ALL}
    const [png, pdf] = [await draw("graph { a }", { format: "png" }), await draw("graph { a }", { format: "pdf" })];
    // @ts-expect-error: no such format
    await draw("graph { a }", { format: "jpg" }).catch(() => {});
    const starts = [png, pdf].map(({ bytes }) => String.fromCharCode(...bytes.slice(1, 4)));
    console.log(JSON.stringify([await drawAll(${JSON.stringify(CASES.map((one) => one.slice(0, 2)))}), starts]));`,
  );
  expect(JSON.parse(await run(project.root, "node", "main.js"))).toEqual([
    expected,
    ["PNG", "PDF"],
  ]);
  const strictly = ["--noEmit", "--allowJs", "--checkJs", "--strict", "--module", "nodenext"];
  expect(await run(project.root, `${CHECKOUT}node_modules/.bin/tsc`, ...strictly, "main.js")).toBe(
    "",
  );

  project.write("page.js", `${DRAW_ALL}\nObject.assign(window, { draw, drawAll });`);
  project.write(
    "index.html",
    '<link rel="icon" href="data:,"><script type="module" src="./page.js"></script>',
  );
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  for (const [bundler, start] of Object.entries(BUNDLERS)) {
    const server = await start(project);
    onTestFinished(() => server.close());
    await expectBrowserDraws(await openPage(browser, server.url), expected, bundler);
  }

  const firefox = await launchFirefox();
  onTestFinished(() => firefox.close());
  project.write("out/strict.html", '<script src="page.js"></script>');
  for (const policy of ["default-src 'self'", "default-src 'self'; worker-src blob:"]) {
    const server = await serve(project.at("out"), "/", policy);
    onTestFinished(() => server.close());
    for (const one of [browser, firefox]) {
      const page = await openPage(one, `${server.url}strict.html`);
      expect(await page.evaluate(() => window.draw("graph { a }").catch(String)), policy).toMatch(
        /^Error: .*Content Security Policy.*worker-src blob:.*'wasm-unsafe-eval'/,
      );
    }
  }
});
