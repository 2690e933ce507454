import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";

const hostTests = ["packages/*/test/hosts/**/*.test.ts", "test/*/hosts/*.test.ts"];
/** Models, kills and runaway inputs. They need no host, but would double the time of `npm test`. */
const slowTests = ["packages/*/test/slow/*.test.ts"];
const pin = { test: { name: "pin", include: ["test/compatibility/pin.ts"], testTimeout: 300_000 } };

/** These are no tests, but need what the tests set up. Each runs only by the npm script of its name. */
const tasks = Object.entries({
  screenshots: "test/screenshots/*.ts",
  "bench:typing": "packages/obsidian-plugin/test/typing.ts",
})
  .filter(([name]) => name === process.env.npm_lifecycle_event)
  .map(([name, files]) => ({
    test: { name, include: [files], testTimeout: 300_000, hookTimeout: 300_000 },
  }));

/** With no times on record Vitest goes by a file's size, and the slowest are short. */
class SlowestFirst extends BaseSequencer {
  async sort(files) {
    const isSlow = ({ moduleId }) => Number(/\/hosts\/(?:sites\/|install)/.test(moduleId));
    return (await super.sort(files)).sort((a, b) => isSlow(b) - isSlow(a));
  }
}

export default defineConfig({
  test: {
    // By default one core is left free, and most of these tests only wait for a process.
    maxWorkers: "100%",
    sequence: { sequencer: SlowestFirst },
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["packages/*/test/**/*.test.ts", "test/**/*.test.ts"],
          exclude: [...hostTests, ...slowTests, "**/node_modules/**"],
          testTimeout: 60_000,
          hookTimeout: 60_000,
        },
      },
      {
        extends: true,
        test: { name: "hosts", include: hostTests, testTimeout: 300_000, hookTimeout: 300_000 },
      },
      {
        extends: true,
        test: { name: "slow", include: slowTests, testTimeout: 300_000 },
      },
      ...(process.env.DOTPAIR_RELEASE ? [pin] : []),
      ...tasks,
    ],
  },
});
