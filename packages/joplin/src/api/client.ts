import { messageOf, Refusal } from "@dotpair/core";
import { codeOf } from "@dotpair/core/node";
import { unicodeEscape } from "@dotpair/core/text";
import { idOf } from "../ids.ts";

const PAGE_SIZE = 100;
const GREETING = "JoplinClipperServer";
export const WHERE_IS_THE_TOKEN =
  "the desktop app shows it under Options > Web Clipper, " +
  'and the terminal app with "joplin config api.token"';

/** No request can succeed, so this error ends the run. Other errors affect only one note. */
export class Unavailable extends Refusal {}

class NotFound extends Refusal {}

export interface ClientOptions {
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
