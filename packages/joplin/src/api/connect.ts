// Finds a running Joplin, and gets a token for it.

import { setTimeout as sleep } from "node:timers/promises";
import { ConfigError, messageOf } from "@dotpair/core";
import { Client, Unavailable, WHERE_IS_THE_TOKEN, type ClientOptions } from "./client.ts";

/** Joplin takes the first of these ports that is free. */
const PORTS = { first: 41184, count: 11 };
const DEFAULT_ADDRESSES = Array.from(
  { length: PORTS.count },
  (_, index) => `http://127.0.0.1:${PORTS.first + index}`,
);
/** Another program on one of those ports may never answer, and must not hold up the search. */
const SEARCH_SECONDS = 2;
const ASK_EVERY_MS = 250;

/** The addresses to try for --url. An error does not quote it, since it may hold the token. */
export function addressesOf(url: string | undefined): string[] {
  if (url === undefined) return DEFAULT_ADDRESSES;
  const whole = url.includes("://") ? url : `http://${url}`;
  const parsed = URL.canParse(whole) ? new URL(whole) : undefined;
  if (!parsed || !/^https?:$/.test(parsed.protocol) || parsed.username || parsed.search) {
    throw new ConfigError(
      `--url must be an address like 127.0.0.1:${PORTS.first}, without a token`,
    );
  }
  return [parsed.origin + parsed.pathname.replace(/\/+$/, "")];
}

/** Connects for each pass of a run. It remembers a granted token, so a person is asked only once. */
export class Connector {
  private token: string;

  constructor(
    private readonly addresses: string[],
    token = "",
  ) {
    // "joplin config api.token" prints the name before the value.
    this.token = token.replace(/^\s*api\.token =/, "").trim();
  }

  async connect(options: ClientOptions): Promise<Client> {
    if (this.token) return new Client(await this.find(options), this.token, options);
    try {
      const address = await this.find(options);
      this.token = await askForAccess(new Client(address, "", options));
      return new Client(address, this.token, options);
    } catch (error) {
      throw new ConfigError(
        `${messageOf(error)}. You can also put Joplin's token in JOPLIN_TOKEN: ${WHERE_IS_THE_TOKEN}`,
      );
    }
  }

  private async find(options: ClientOptions): Promise<string> {
    const { addresses, token } = this;
    const quick = { ...options, timeout: Math.min(options.timeout, SEARCH_SECONDS) };
    const found = addresses.length > 1 ? await search(addresses, token, quick) : undefined;
    // Without a find, the first address gets the full time, and its failure is the one to report.
    const address = found ?? addresses[0] ?? "";
    await new Client(address, token, options).greet();
    return address;
  }
}

/** Each open profile has a port and a token of its own, so the token chooses among several. */
async function search(
  addresses: string[],
  token: string,
  options: ClientOptions,
): Promise<string | undefined> {
  const clients = addresses.map((address) => new Client(address, token, options));
  const greetings = await Promise.allSettled(clients.map((client) => client.greet()));
  const joplins = clients.filter((_, index) => greetings[index]?.status === "fulfilled");
  if (token && joplins.length > 1) {
    for (const joplin of joplins) {
      const check = await joplin.call<{ valid?: boolean }>("GET", "/auth/check").catch(() => null);
      if (check?.valid) return joplin.address;
    }
  }
  return joplins[0]?.address;
}

/** The desktop app asks its user. The terminal app takes the request too, but never answers it. */
async function askForAccess(client: Client): Promise<string> {
  const { timeout } = client.options;
  const { auth_token } = await client.call<{ auth_token: string }>("POST", "/auth");
  process.stderr.write(
    "Joplin is asking you to grant access. Please answer in its window.\n" +
      "Set JOPLIN_TOKEN if you do not want to be asked each time. The terminal app always needs it.\n",
  );
  const end = Date.now() + timeout * 1000;
  while (Date.now() < end) {
    await sleep(ASK_EVERY_MS);
    const { status, token } = await client.call<{ status: string; token?: string }>(
      "GET",
      "/auth/check",
      { auth_token },
    );
    if (status === "accepted" && token) return token;
    if (status === "rejected")
      throw new Unavailable("joplin-token", "access was refused in Joplin");
  }
  throw new Unavailable(
    "joplin-token",
    `access was not granted within ${timeout} s, and Joplin's terminal app cannot grant it`,
  );
}
