import { once } from "node:events";
import { createServer } from "node:http";
import { onTestFinished } from "vitest";
import { startDotpair } from "../../../test-support/command.ts";

/** An HTTP server on a loopback port of its own, until the test ends. Gives its address. */
export async function serve(handler) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

/** A loopback port that was ours a moment ago, and on which nothing listens now. */
export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Starts `publish joplin --api`. The address is always given, so no test reaches a person's Joplin. */
export function startPublishing(cwd, { url, token }, args) {
  return startDotpair(cwd, ["publish", "joplin", "--api", "--url", url, ...args], {
    env: { JOPLIN_TOKEN: token },
  });
}

/** Runs it to its end, while this process goes on serving. */
export async function publishing(cwd, to, args) {
  const running = startPublishing(cwd, to, args);
  const status = await running.status;
  const json = args.includes("--json") ? JSON.parse(running.stdout) : undefined;
  return { ...running, status, json };
}
