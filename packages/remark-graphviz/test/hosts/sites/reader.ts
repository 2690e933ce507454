import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { expect, onTestFinished } from "vitest";

const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".webp": "image/webp",
};

/** Serves a built site under its base path only, as a static host would, with any policy. */
export async function serve(folder, base, policy) {
  const server = createServer(async (request, response) => {
    const path = decodeURIComponent(new URL(request.url, "http://localhost").pathname);
    const file = join(folder, path.slice(base.length), extname(path) ? "" : "index.html");
    const body = path.startsWith(base) && (await readFile(file).catch(() => undefined));
    if (policy) response.setHeader("content-security-policy", policy);
    response.writeHead(body ? 200 : 404, { "content-type": TYPES[extname(file)] ?? "text/plain" });
    response.end(body || "");
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return { url: `http://127.0.0.1:${server.address().port}${base}`, close: () => server.close() };
}

/** A page, until the test ends. `errors` collects what its console and its requests complain of. */
export async function openPage(browser, url, options) {
  const page = await browser.newPage(options);
  onTestFinished(() => page.close());
  const errors = [];
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("response", (response) => response.status() >= 400 && errors.push(response.url()));
  if (url) await page.goto(url);
  return Object.assign(page, { errors });
}

/** A viewer holds copies. */
const OWN_PICTURES = ".dotpair-picture:not(.dotpair-viewer *) > *";

/** What a reader gets of each diagram on a page, by its alt text. Rejects if a picture fails. */
export async function figuresOn(page, own = page.locator(OWN_PICTURES)) {
  const figures = await own.evaluateAll((pictures) =>
    Promise.all(
      pictures.map(async (picture) => {
        const block = picture.closest(".dotpair");
        const source = block?.querySelector(".dotpair-source");
        const isImage = picture.localName === "img";
        if (isImage) await Object.assign(picture, { loading: "eager" }).decode();
        const { width, height } = picture.getBoundingClientRect();
        return {
          alt: picture.getAttribute(isImage ? "alt" : "aria-label"),
          tag: picture.localName,
          content: isImage ? await (await fetch(picture.src)).text() : picture.outerHTML,
          sized: ["width", "height"].every((name) => Number(picture.getAttribute(name)) > 0),
          width: Math.round(width),
          height: Math.round(height),
          caption: block?.querySelector("figcaption")?.textContent,
          sourceTag: source?.localName,
          source: source?.querySelector("pre").textContent,
        };
      }),
    ),
  );
  const byAlt = Object.fromEntries(figures.map((figure) => [figure.alt, figure]));
  expect(Object.keys(byAlt), "each picture shows once").toHaveLength(figures.length);
  return byAlt;
}

/** What the screen shows of an element, as rows of [red, green, blue]. */
async function pixelsOf(element) {
  await element.scrollIntoViewIfNeeded();
  const shot = (await element.screenshot()).toString("base64");
  const { width, data } = await element.page().evaluate(async (base64) => {
    const bytes = Uint8Array.from(atob(base64), (unit) => unit.charCodeAt(0));
    const bitmap = await createImageBitmap(new Blob([bytes]));
    const canvas = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d");
    canvas.drawImage(bitmap, 0, 0);
    const { data } = canvas.getImageData(0, 0, bitmap.width, bitmap.height);
    return { width: bitmap.width, data: data.join() };
  }, shot);
  const values = data.split(",").map(Number);
  return Array.from({ length: values.length / 4 / width }, (_, y) =>
    Array.from({ length: width }, (_, x) =>
      values.slice(4 * (y * width + x), 4 * (y * width + x) + 3),
    ),
  );
}

/** The colour on the screen at a point of an element. */
export async function colorAt(element, x, y) {
  return (await pixelsOf(element))[y][x];
}

/** Whether a picture has light ink on a dark ground. */
export async function looksDark(picture) {
  const inner = (await pixelsOf(picture)).slice(4, -4).flatMap((row) => row.slice(4, -4));
  const greens = Uint8Array.from(inner, ([, green]) => green).sort();
  expect(greens.at(-1) - greens[0], "the ink stands out").toBeGreaterThan(120);
  return greens[greens.length >> 1] < 128;
}
