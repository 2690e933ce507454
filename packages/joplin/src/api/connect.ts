// Finds a running Joplin, gets a token for it, and waits until no other run is writing to it.

import { existsSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { ConfigError, messageOf } from "@dotpair/core";
import { clearLeftovers, isLeftover, temporaryFile } from "@dotpair/core/node";
import { idOf } from "../ids.ts";
import { Client, Unavailable, WHERE_IS_THE_TOKEN, type Options } from "./client.ts";

/** Joplin takes the first of these ports that is free. */
const DEFAULT_ADDRESSES = Array.from({ length: 11 }, (_, n) => `http://127.0.0.1:${41184 + n}`);
/** Another program on one of those ports may never answer, and must not hold up the search. */
const SEARCH_SECONDS = 2;
const ASK_EVERY_MS = 250;

/** The addresses to try for --url. An error does not quote it, since it may hold the token. */
export function addressesOf(url: string | undefined): string[] {
  if (url === undefined) return DEFAULT_ADDRESSES;
  const whole = url.includes("://") ? url : `http://${url}`;
  const parsed = URL.canParse(whole) ? new URL(whole) : undefined;
  if (!parsed || !/^https?:$/.test(parsed.protocol) || parsed.username || parsed.search)
    throw new ConfigError("--url must be an address like 127.0.0.1:41184, without a token");
  return [parsed.origin + parsed.pathname.replace(/\/+$/, "")];
}

export async function connect(
  addresses: string[],
  given: string,
  options: Options,
): Promise<Client> {
  // "joplin config api.token" prints the name before the value.
  const token = given.replace(/^\s*api\.token =/, "").trim();
  try {
    // Without a find, the first address gets the full time, and its failure is the one to report.
    const [address = ""] = [...(await search(addresses, token, options)), ...addresses];
    const joplin = new Client(address, token, options);
    await joplin.greet();
    return token ? joplin : new Client(address, await askForAccess(joplin), options);
  } catch (error) {
    if (token) throw error;
    const advice = `You can also put Joplin's token in JOPLIN_TOKEN: ${WHERE_IS_THE_TOKEN}`;
    throw new ConfigError(`${messageOf(error)}. ${advice}`);
  }
}

/** Each open profile has a port and a token of its own, so the token chooses among several. */
async function search(addresses: string[], token: string, options: Options): Promise<string[]> {
  if (addresses.length === 1) return addresses;
  const quick = { ...options, timeout: Math.min(options.timeout, SEARCH_SECONDS) };
  const clients = addresses.map((address) => new Client(address, token, quick));
  const greetings = await Promise.allSettled(clients.map((client) => client.greet()));
  const joplins = clients.filter((_, index) => greetings[index]?.status === "fulfilled");
  for (const joplin of token && joplins.length > 1 ? joplins : []) {
    const check = await joplin.call<{ valid?: boolean }>("/auth/check").catch(() => null);
    if (check?.valid) return [joplin.address];
  }
  return joplins.map(({ address }) => address);
}

/** The desktop app asks its user. The terminal app takes the request too, but never answers it. */
async function askForAccess(client: Client): Promise<string> {
  type Answer = Partial<Record<"auth_token" | "status" | "token", string>>;
  const { timeout } = client.options;
  const { auth_token = "" } = await client.call<Answer>("/auth", {}, "POST");
  process.stderr.write(
    "Joplin is asking you to grant access. Please answer in its window.\n" +
      "Set JOPLIN_TOKEN if you do not want to be asked each time. The terminal app always needs it.\n",
  );
  const end = Date.now() + timeout * 1000;
  while (Date.now() < end) {
    await sleep(ASK_EVERY_MS);
    const { status, token } = await client.call<Answer>("/auth/check", { auth_token });
    if (status === "accepted" && token) return token;
    if (status === "rejected") throw new Error("access was refused in Joplin");
  }
  const message = `access was not granted within ${timeout} s, and Joplin's terminal app cannot grant it`;
  throw new Error(message);
}

/**
 * Does the work once no other run on this computer is publishing to the same Joplin. Its API has no
 * transactions, so two runs could create one tag twice, or delete each other's new pictures.
 */
export async function inTurn(client: Client, work: () => Promise<void>): Promise<void> {
  // The token tells one profile from another, whatever its address.
  const label = `joplin${idOf("profile", client.token).slice(0, 16)}`;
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
