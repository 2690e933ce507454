import { configSchema } from "@dotpair/core/options";
import { toJsonSchema } from "@valibot/to-json-schema";
import { expect, test } from "vitest";

// After a change to the options, `npx vitest run schema --update` writes the file anew.
test("schema.json is the schema that validates the config", async () => {
  const schema = toJsonSchema(configSchema, { ignoreActions: ["check"] });
  const text = `${JSON.stringify({ title: "dotpair.config.json", ...schema }, undefined, 2)}\n`;
  await expect(text).toMatchFileSnapshot("../schema.json");
});
