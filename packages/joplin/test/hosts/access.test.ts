import { expect, test } from "vitest";
import { eventually } from "../../../../test-support/command.ts";
import { publishing, serve, startPublishing } from "../server.ts";
import { fromJoplin } from "./app.ts";
import { joplin, source } from "./source.ts";

/**
 * The terminal app has no dialog. So Joplin's own code answers `/auth` here, as it does in the
 * desktop app, and every other request goes on to the terminal app.
 */
async function withDialog(grants) {
  const dialogs = [];
  const api = new (fromJoplin("@joplin/lib/services/rest/Api").default)(joplin.token, (action) => {
    if (action.value) dialogs.push(action);
  });
  const url = await serve(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, joplin.url);
    const { method } = request;
    if (pathname.startsWith("/auth")) {
      const answer = await api.route(method, pathname, Object.fromEntries(searchParams));
      // The person answers once the command has been told to wait.
      if (answer.status === "waiting") api.acceptAuthToken(grants);
      return response.end(JSON.stringify(answer));
    }
    const body = method === "GET" ? undefined : Buffer.concat(await request.toArray());
    const answer = await fetch(joplin.url + request.url, { method, body });
    response.writeHead(answer.status).end(await answer.text());
  });
  return { url, token: "", dialogs };
}

test("without a token, Joplin is asked for access, once for all passes", async () => {
  const [notes, desktop] = [source({ "a.md": "one\n" }), await withDialog(true)];
  const running = startPublishing(notes.root, desktop, [".", ...notes.args, "--watch"]);
  await eventually(() => expect(running.stdout).toContain("Watching"));
  notes.write("a.md", "two\n");
  await eventually(async () => expect((await notes.notes()).a.body).toBe("two\n"));
  expect(desktop.dialogs).toHaveLength(1);
  expect(running.stderr).toContain("answer in its window");
  expect(running.stdout + running.stderr).not.toContain(joplin.token);
});

test("access that is refused, or never granted, ends the run and names the token", async () => {
  const notes = source({ "a.md": "one\n" });
  const refused = await publishing(notes.root, await withDialog(false), [".", ...notes.args]);
  const args = [".", ...notes.args, "--timeout", "2"];
  const unanswered = await publishing(notes.root, { url: joplin.url, token: "" }, args);
  expect([refused, unanswered]).toMatchObject(
    [/refused.*JOPLIN_TOKEN/, /within 2 s.*joplin config api.token/].map((words) => ({
      status: 2,
      stderr: expect.stringMatching(words),
    })),
  );
  expect(await notes.notes()).toEqual({});
});

test("the token may be the whole line that the terminal app prints", async () => {
  const notes = source({ "a.md": "one\n" });
  const printed = { url: joplin.url, token: `api.token = ${joplin.token}\n` };
  expect((await publishing(notes.root, printed, [".", ...notes.args])).status).toBe(0);
  expect((await notes.notes()).a.body).toBe("one\n");
});
