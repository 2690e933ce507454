// Finds a running Joplin, gets a token for it, and calls its Data API.

import { setTimeout as sleep } from "node:timers/promises";
import { ConfigError, messageOf, Refusal } from "@dotpair/core";
import { codeOf } from "@dotpair/core/node";
import { unicodeEscape } from "@dotpair/core/text";
import { idOf } from "../ids.ts";

const PAGE_SIZE = 100;
const GREETING = "JoplinClipperServer";
const WHERE_IS_THE_TOKEN =
  "the desktop app shows it under Options > Web Clipper, " +
  'and the terminal app with "joplin config api.token"';

/** No request can succeed, so this error ends the run. Other errors affect only one note. */
export class Unavailable extends Refusal {}

class NotFound extends Refusal {}

interface ClientOptions {
  /** The seconds that Joplin gets for each answer. */
  timeout: number;
  dryRun: boolean;
}

type Query = Record<string, string>;

/** Joplin's Data API. In a dry run it reads, and sends no write. */
export class Client {
  constructor(
    readonly address: string,
    private readonly token: string,
    readonly options: ClientOptions,
  ) {}

  /** Tells this Joplin profile from others, whatever its address, and does not reveal the token. */
  get profileKey(): string {
    return idOf("profile", this.token).slice(0, 16);
  }

  /** Checks that the server is Joplin before the token is sent to it. */
  async greet(): Promise<void> {
    const { text } = await this.exchange("/ping", { method: "GET" });
    if (text === GREETING) return;
    const message = `what answers at ${this.address} is not Joplin; give its address with --url`;
    throw new Unavailable("joplin-address", message);
  }

  async call<Answer>(method: "GET" | "POST", path: string, query: Query = {}): Promise<Answer> {
    return JSON.parse(await this.request(method, path, query)) as Answer;
  }

  /** Returns one item, or undefined if Joplin does not have it. */
  async find<Item>(path: string, fields: (keyof Item & string)[]): Promise<Item | undefined> {
    try {
      return await this.call<Item>("GET", path, { fields: fields.join(",") });
    } catch (error) {
      if (error instanceof NotFound) return undefined;
      throw error;
    }
  }

  /** Yields all items of a collection, and fetches them a page at a time. */
  async *each<Item>(
    path: string,
    fields: (keyof Item & string)[],
    query: Query = {},
  ): AsyncGenerator<Item> {
    // The default order is by time, so an edit during the listing could make us miss an item.
    const fixed = { ...query, fields: fields.join(","), order_by: "id", limit: String(PAGE_SIZE) };
    for (let page = 1, more = true; more; page++) {
      const { items, has_more } = await this.call<{ items: Item[]; has_more: boolean }>(
        "GET",
        path,
        { ...fixed, page: String(page) },
      );
      yield* items;
      more = has_more;
    }
  }

  async list<Item>(path: string, fields: (keyof Item & string)[], query?: Query): Promise<Item[]> {
    const items: Item[] = [];
    for await (const item of this.each<Item>(path, fields, query)) items.push(item);
    return items;
  }

  async write(method: "POST" | "PUT" | "DELETE", path: string, fields?: object): Promise<void> {
    if (!this.options.dryRun) await this.request(method, path, {}, fields && asciiJson(fields));
  }

  async upload(fields: object, fileName: string, bytes: Uint8Array): Promise<void> {
    if (this.options.dryRun) return;
    const form = new FormData();
    form.append("props", asciiJson(fields));
    form.append("data", new Blob([bytes as Uint8Array<ArrayBuffer>]), fileName);
    await this.request("POST", "/resources", {}, form);
  }

  private async request(
    method: string,
    path: string,
    query: Query,
    body?: string | FormData,
  ): Promise<string> {
    const { token } = this;
    const search = new URLSearchParams({ ...query, ...(token && { token }) }).toString();
    const { status, text } = await this.exchange(`${path}?${search}`, { method, body });
    if (status === 200) return text;
    if (status === 403) {
      const message = `Joplin does not accept JOPLIN_TOKEN; copy the token again: ${WHERE_IS_THE_TOKEN}`;
      throw new Unavailable("joplin-token", message);
    }
    if (text.includes("UNIQUE constraint failed")) {
      const message = "another program has just created the same item in Joplin; run this again";
      throw new Refusal("joplin", message);
    }
    const cause = causeIn(this.withoutToken(text));
    const message = `Joplin answered ${method} ${path} with ${status}: ${cause}`;
    throw new (status === 404 ? NotFound : Refusal)("joplin", message);
  }

  private async exchange(
    path: string,
    init: RequestInit,
  ): Promise<{ status: number; text: string }> {
    const { address, options } = this;
    const signal = AbortSignal.timeout(Math.min(Math.ceil(options.timeout * 1000), 2 ** 31 - 1));
    try {
      // After a stall of 5 s, Joplin closes a kept connection even if a request is waiting on it.
      const headers = { connection: "close" };
      // A redirect would take the token elsewhere.
      const response = await fetch(address + path, {
        ...init,
        headers,
        signal,
        redirect: "manual",
      });
      return { status: response.status, text: await response.text() };
    } catch (error) {
      if (signal.aborted) {
        throw new Unavailable(
          "joplin-timeout",
          `Joplin at ${address} did not answer within ${options.timeout} s; ` +
            "wait until it is idle, or raise --timeout, and run this again to finish",
        );
      }
      const cause = error instanceof Error ? (error.cause ?? error) : error;
      throw new Unavailable(
        "joplin-address",
        `Joplin cannot be reached at ${address} (${codeOf(cause) ?? this.withoutToken(messageOf(cause))}); ` +
          'start it and enable the service under Options > Web Clipper, or run "joplin server start"; ' +
          "for another address use --url",
      );
    }
  }

  private withoutToken(text: string): string {
    const { token } = this;
    if (!token) return text;
    const encoded = new URLSearchParams({ token }).toString().slice("token=".length);
    return text.replaceAll(encoded, "…").replaceAll(token, "…");
  }
}

/** Joplin decodes a body chunk by chunk, and garbles a character that spans two chunks. */
function asciiJson(value: object): string {
  return JSON.stringify(value).replace(/[\u0080-\uffff]/g, unicodeEscape);
}

/** Takes the first line of Joplin's `{"error": …}`. The rest is a stack trace. */
function causeIn(text: string): string {
  const [line = ""] = text
    .replace(/^\{"error":"(?:Internal Server Error: )?/, "")
    .split(/(?:: )?(?:\\n|\n)/);
  return line.slice(0, 200);
}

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
    const example = `127.0.0.1:${PORTS.first}`;
    throw new ConfigError(`--url must be an address like ${example}, without a token`);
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
