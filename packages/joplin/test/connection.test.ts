// Failures that a healthy Joplin cannot be made to show, from servers that stand in its place.
import { expect, test } from "vitest";
import { dotpair, eventually } from "../../../test-support/command.ts";
import { folder } from "../../../test-support/folder.ts";
import { addressesOf, connect } from "../src/api/connect.ts";
import { freePort, publishing, serve, startPublishing } from "./server.ts";

const token = "s3cret/token";

async function publish(url, args = ["."]) {
  const run = await publishing(folder({ "a.md": "a" }).root, { url, token }, args);
  expect(run.stdout + run.stderr).not.toContain("s3cret");
  return run;
}

/** It greets like Joplin, and leaves the rest to `handler`. */
const greeter = (handler) =>
  serve((request, response) =>
    request.url === "/ping" ? response.end("JoplinClipperServer") : handler(request, response),
  );

test("the address is Joplin's own on this computer, unless one is given", () => {
  const ports = Array.from({ length: 11 }, (_, index) => `http://127.0.0.1:${41184 + index}`);
  expect(addressesOf(undefined)).toEqual(ports);
  expect(addressesOf("localhost:27583/")).toEqual(["http://localhost:27583"]);
  expect(dotpair(".", ["publish", "joplin", "--help"]).stdout).toContain("127.0.0.1:41184");
});

test("among several ports, the Joplin that accepts the token is found", async () => {
  const seen = [];
  const profile = (own) =>
    greeter(({ url }, response) =>
      response.end(JSON.stringify({ valid: url.endsWith(`=${own}`) })),
    );
  const addresses = [
    `http://127.0.0.1:${await freePort()}`,
    await serve(({ url }, response) => response.end(String(seen.push(url)))),
    await serve(() => undefined),
    await profile("first"),
    await profile("second"),
  ];
  const found = async (given, count) =>
    (await connect(addresses.slice(0, count), given, { timeout: 1 })).address;
  expect(await found(" second\n", 5)).toBe(addresses[4]);
  expect(await found("neither", 5)).toBe(addresses[3]);
  await expect(found("first", 2)).rejects.toThrow(`cannot be reached at ${addresses[0]}`);
  expect(new Set(seen)).toEqual(new Set(["/ping"]));
});

test("without a token and without Joplin, the usage is wrong", async () => {
  const urls = [];
  const url = await serve((request, response) => response.end(String(urls.push(request.url))));
  const run = await publishing(folder({ "a.md": "" }).root, { url, token: "" }, ["."]);
  expect([run.status, urls]).toEqual([2, ["/ping"]]);
  expect(run.stderr).toMatch(/is not Joplin.*JOPLIN_TOKEN.*Web Clipper/);
});

test("wrong usage sends nothing", async () => {
  const requests = [];
  const url = await serve((request, response) => response.end(String(requests.push(request))));
  const runs = [await publish(`${url}/?token=${token}`), await publish(url, ["a.md", "--prune"])];
  expect(runs).toMatchObject(
    [/--url must be/, /--prune needs a folder/].map((words) => ({
      status: 2,
      stderr: expect.stringMatching(words),
    })),
  );
  expect(requests).toEqual([]);
});

test("Joplin not running", async () => {
  const url = `http://127.0.0.1:${await freePort()}`;
  const { status, json } = await publish(url, [".", "--json"]);
  expect(status).toBe(1);
  expect(Object.keys(json).join(" ")).toBe(
    "ok dryRun notes diagrams changed drawn removed uploaded trashed problems",
  );
  expect(json.problems).toMatchObject([
    { rule: "joplin-address", message: expect.stringContaining(`cannot be reached at ${url}`) },
  ]);
  expect(json.problems[0].message).toContain("joplin server start");
});

test.each([
  ["no answer", () => undefined],
  ["half an answer", (request, response) => response.write("{")],
])("a time-out: %s", async (_, handler) => {
  const { status, stderr } = await publish(await greeter(handler), [".", "--timeout", "0.5"]);
  expect(status).toBe(1);
  expect(stderr).toMatch(/did not answer within 0.5 s.*--timeout.*run this again/);
});

test("another program on the port is not given the token", async () => {
  const urls = [];
  const url = await serve((request, response) => response.end(String(urls.push(request.url))));
  expect((await publish(url)).stderr).toContain("is not Joplin");
  expect(urls).toEqual(["/ping"]);
});

test("a redirect is not followed", async () => {
  const urls = [];
  const other = await serve((request, response) => response.end(String(urls.push(request.url))));
  const url = await greeter((request, response) =>
    response.writeHead(307, { location: other + request.url }).end(),
  );
  expect((await publish(url)).stderr).toContain("with 307");
  expect(urls).toEqual([]);
});

test("an error that quotes the request is shown without the token or a stack", async () => {
  const url = await greeter((request, response) => {
    const error = `Internal Server Error: broke on ${request.url}: \n\nError: at stack`;
    response.writeHead(500).end(JSON.stringify({ error }));
  });
  expect((await publish(url)).stderr).toMatch(
    /GET \/folders with 500: broke on \/folders\?.*token=…\n$/,
  );
});

test("--watch outlives a failure, and tries again at the next change", async () => {
  const made = folder({ "a.md": "one" });
  const url = await serve((request) => request.destroy());
  const running = startPublishing(made.root, { url, token }, [".", "--watch"]);
  await eventually(() => expect(running.stdout).toContain("Watching"));
  made.write("a.md", "two");
  await eventually(() =>
    expect(running.stderr).toMatch(/cannot be reached.*\n.*cannot be reached/),
  );
});
