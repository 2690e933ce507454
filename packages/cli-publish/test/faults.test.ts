import { describe, expect, test } from "vitest";
import { dotpair, faulty } from "../../../test-support/command.ts";
import { fence, folder } from "../../../test-support/folder.ts";

const F = fence("digraph G { a -> b }");

function finished(notes) {
  const root = folder(notes);
  dotpair(root.root, ["render"]);
  return root;
}

describe("a failed write loses nothing and leaves nothing", () => {
  test("a full disk: no picture, so no embed", () => {
    const root = folder({ "a.md": F });
    const { json } = dotpair(
      root.root,
      ["render", "--json"],
      faulty("writeFileSync", 'real(args[0], "half"); fail("ENOSPC")'),
    );
    expect(json.problems).toMatchObject([
      { rule: "write", message: expect.stringMatching(/^cannot write attachments.*ENOSPC/) },
    ]);
    expect(root.snapshot()).toEqual({ "a.md": F });
  });

  test("a rename that fails for a moment, as on Windows, is tried again", () => {
    const root = folder({ "a.md": F });
    expect(
      dotpair(
        root.root,
        ["render"],
        faulty("renameSync", 'if (calls % 4) fail(calls % 2 ? "EBUSY" : "EPERM")'),
      ).status,
    ).toBe(0);
    expect(root.snapshot()).toEqual(finished({ "a.md": F }).snapshot());
  });

  test("one that keeps failing is an error", () => {
    const root = folder({ "a.md": F });
    expect(
      dotpair(
        root.root,
        ["render"],
        faulty("renameSync", 'if (args[1].endsWith(".md")) fail("EPERM")'),
      ).status,
    ).toBe(1);
    expect(root.snapshot()).toEqual({ "a.md": F });
  });

  test("a save that lands between our last look and our rename is put back", () => {
    const root = folder({ "a.md": F });
    const save = `if (args[1].endsWith(".md") && !globalThis.saved) { globalThis.saved = true; fs.writeFileSync(args[1], "saved just now") }`;
    expect(dotpair(root.root, ["render"], faulty("renameSync", save)).status).toBe(0);
    expect(root.snapshot()).toEqual({ "a.md": "saved just now" });
  });
});
