import { expect, test } from "vitest";
import { APP_SETTINGS, smoke } from "../../e2e-tests/steps.js";
import { startObsidian } from "./stage.ts";

test("the smoke steps for the real app pass in the mock, in one session as they run there", async () => {
  const { page, notices } = await startObsidian({ ".obsidian/app.json": APP_SETTINGS });
  for (const name of await smoke({}))
    await expect(page.evaluate(`(${smoke})(stage, "${name}")`), name).resolves.toBeUndefined();
  expect(await notices()).toEqual(["Paired this note."]);
});
