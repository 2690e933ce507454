// Measures typing in a long note, in Chromium. Usage: npm run bench:typing

import { test } from "vitest";
import { median } from "../../../bench/measure.js";
import { fence } from "../../../test-support/folder.ts";
import { poll, startObsidian } from "./hosts/stage.ts";

const [FENCES, LINES, ROUNDS] = [50, 5000, 12];
/** With a gap of 120 ms, the preview is drawn again after every key. With 25 ms, only at the end. */
const CASES = [
  ["in prose", "of section 25,", 120],
  ["in a fence", "  at24", 25],
  ["in a fence, with a new preview each time", "  at25", 120],
];

/** Thirty nodes in each fence. The callout makes the note one that needs the whole parser. */
function longNote() {
  const sections = Array.from({ length: FENCES }, (_, index) => {
    const edges = Array.from(
      { length: 29 },
      (_, n) => `  s${index}n${n >> 1} -> s${index}n${n + 1}`,
    );
    const head = `## Section ${index}\n\n${fence(`digraph {\n${edges.join("\n")}\n  at${index}\n}`)}\n`;
    const count = (LINES / FENCES - head.split("\n").length + 1) / 2;
    return (
      head + `Some *prose* of section ${index}, with a [[link]] in it.\n\n`.repeat(Math.ceil(count))
    );
  });
  return `> [!note]\n> \`\`\`js\n> code\n> \`\`\`\n\n${sections.join("")}`;
}

/** Gives the UI thread's time for each key. The note is saved every two seconds, as in the app. */
async function costOfKey({ page, cursorAfter }, place, delay) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const busy = async () =>
    (await session.send("Performance.getMetrics")).metrics.find(
      ({ name }) => name === "TaskDuration",
    ).value;
  await cursorAfter(place);
  await page.evaluate(() => stage.view.cm.dispatch({ scrollIntoView: true }));
  await page.waitForTimeout(2000);
  const [text, before] = ["quickbrown".repeat(ROUNDS), await busy()];
  const saving = await page.evaluate(() => setInterval(() => stage.view.save(), 2000));
  await page.keyboard.type(text, { delay });
  await page.evaluate((timer) => clearInterval(timer), saving);
  await page.waitForTimeout(600);
  return (1000 * ((await busy()) - before)) / text.length;
}

/** The time from a key until the preview shows it. */
async function previewDelay({ page }) {
  await page.evaluate(() => {
    window.delay = new Promise((resolve) => {
      document.addEventListener(
        "keydown",
        ({ timeStamp }) => {
          const preview = document.querySelector(".dotpair-preview");
          new MutationObserver(() =>
            requestAnimationFrame(() => resolve(performance.now() - timeStamp)),
          ).observe(preview, { childList: true });
        },
        { once: true },
      );
    });
  });
  await page.keyboard.press("z");
  const delay = await page.evaluate(() => window.delay);
  await page.waitForTimeout(500);
  return delay;
}

test("typing", async () => {
  const obsidian = await startObsidian({ "A.md": longNote() });
  await obsidian.open("A.md", "live");
  await poll(obsidian.shown).not.toEqual([]);
  const [ours, delays] = [{}, []];
  for (const [name, ...how] of CASES) ours[name] = await costOfKey(obsidian, ...how);
  for (let round = 0; round < ROUNDS; round++) delays.push(await previewDelay(obsidian));

  await obsidian.disable();
  const lines = [];
  for (const [name, ...how] of CASES) {
    const bare = await costOfKey(obsidian, ...how);
    const [added, ratio] = [ours[name] - bare, ours[name] / bare];
    lines.push(
      `a key ${name}: ${added.toFixed(1)} ms more than the editor's own ${bare.toFixed(1)} ms (${ratio.toFixed(2)} times)`,
    );
  }
  lines.push(
    `key to preview: median ${median(delays).toFixed(0)} ms, slowest ${Math.max(...delays).toFixed(0)} ms`,
  );
  process.stdout.write(`${lines.join("\n")}\n`);
});
