// Joplin's API has no transactions. Two runs at once would create the same tag twice, and one could
// delete a picture that the other has just uploaded. So runs for one Joplin take turns.

import { existsSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { clearLeftovers, isLeftover, temporaryFile } from "@dotpair/core/node";
import { Unavailable, type Client } from "./client.ts";

/** Does the work once no other run on this computer is publishing to the same Joplin. */
export async function inTurn(client: Client, work: () => Promise<void>): Promise<void> {
  const label = `joplin${client.profileKey}`;
  const own = temporaryFile(tmpdir(), label);
  const { timeout } = client.options;
  const end = Date.now() + timeout * 1000;
  try {
    // Each run shows its lock before it looks for others, so two can never both see none.
    while (showLock(own) && hasOtherLock(own, label)) {
      rmSync(own);
      if (Date.now() > end) {
        const message = `another Dotpair is still publishing to this Joplin after ${timeout} s`;
        throw new Unavailable("joplin-timeout", `${message}; run this again when it is done`);
      }
      await sleep(20 + Math.random() * 100);
    }
    await work();
  } finally {
    if (existsSync(own)) rmSync(own);
  }
}

/** Returns false if there is no folder for temporary files. The run then goes on without a lock. */
function showLock(file: string): boolean {
  try {
    rmSync(file, { force: true });
    writeFileSync(file, "", { flag: "wx" });
    return true;
  } catch {
    return false;
  }
}

function hasOtherLock(own: string, label: string): boolean {
  const others = readdirSync(tmpdir()).filter(
    (name) => name.includes(label) && name !== basename(own),
  );
  clearLeftovers(tmpdir(), others);
  return others.some((name) => !isLeftover(join(tmpdir(), name)));
}
