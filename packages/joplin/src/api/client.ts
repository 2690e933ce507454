// Calls Joplin's Data API. `fetch` would take longer to load than a run that has nothing to write.

import { request as http, type IncomingMessage } from "node:http";
import { request as https } from "node:https";
import { text as textOf } from "node:stream/consumers";
import { messageOf, Refusal } from "@dotpair/core";
import { codeOf } from "@dotpair/core/node";
import { unicodeEscape } from "@dotpair/core/text";
import type { Fields } from "../publication.ts";

const PAGE_SIZE = 100;
export const WHERE_IS_THE_TOKEN =
  "the desktop app shows it under Options > Web Clipper, " +
  'and the terminal app with "joplin config api.token"';

/** No request can succeed, so this error ends the run. Other errors affect only one note. */
export class Unavailable extends Refusal {}

class NotFound extends Refusal {}

export function notDecrypted(what: string): Refusal {
  return new Refusal("conflict", `Joplin has not decrypted ${what} yet; run this again then`);
}

export interface Options {
  /** The seconds that Joplin gets for each answer. */
  timeout: number;
  dryRun?: boolean;
}

type Query = Record<string, string>;

/** The columns that we read of notes, notebooks, tags and resources. */
interface Item extends Fields {
  id: string;
  parent_id: string;
  title: string;
  body: string;
  user_data: string;
  deleted_time: number;
  encryption_applied: number;
  user_updated_time: number;
  created_time: number;
  blob_updated_time: number;
}

export type Column = keyof Item;
export type Row<Key extends Column> = Pick<Item, Key>;

interface ApiRequest {
  method: string;
  query?: Query;
  headers?: Query;
  data?: string | Uint8Array;
}

/** Joplin's Data API. In a dry run it reads, and sends no write. */
export class Client {
  constructor(
    readonly address: string,
    readonly token: string,
    readonly options: Options,
  ) {}

  /** Checks that the server is Joplin before the token is sent to it. */
  async greet(): Promise<void> {
    const [, text] = await this.exchange("/ping", { method: "GET" });
    if (text === "JoplinClipperServer") return;
    const message = `what answers at ${this.address} is not Joplin; give its address with --url`;
    throw new Unavailable("joplin-address", message);
  }

  async call<Answer>(path: string, query?: Query, method = "GET"): Promise<Answer> {
    return JSON.parse(await this.request(path, { method, query })) as Answer;
  }

  /** Returns one item, or undefined if Joplin does not have it. */
  async find<Key extends Column>(path: string, keys: Key[]): Promise<Row<Key> | undefined> {
    return this.call<Row<Key>>(path, { fields: keys.join(",") }).catch((error: unknown) => {
      if (error instanceof NotFound) return undefined;
      throw error;
    });
  }

  /** Yields all items of a collection, and fetches them a page at a time. */
  async *each<Key extends Column>(path: string, keys: Key[], query = {}): AsyncGenerator<Row<Key>> {
    // The default order is by time, so an edit during the listing could make us miss an item.
    const fixed = { ...query, fields: keys.join(","), order_by: "id", limit: String(PAGE_SIZE) };
    for (let page = 1, more = true; more; page++) {
      const paged = { ...fixed, page: String(page) };
      const answer = await this.call<{ items: Row<Key>[]; has_more: boolean }>(path, paged);
      yield* answer.items;
      more = answer.has_more;
    }
  }

  async list<Key extends Column>(path: string, keys: Key[], query = {}): Promise<Row<Key>[]> {
    const items: Row<Key>[] = [];
    for await (const item of this.each(path, keys, query)) items.push(item);
    return items;
  }

  async write(method: "POST" | "PUT" | "DELETE", path: string, fields?: object): Promise<void> {
    if (!this.options.dryRun)
      await this.request(path, { method, data: fields && asciiJson(fields) });
  }

  async upload(fields: object, fileName: string, bytes: Uint8Array): Promise<void> {
    if (this.options.dryRun) return;
    const form = new FormData();
    form.append("props", asciiJson(fields));
    form.append("data", new Blob([bytes as Uint8Array<ArrayBuffer>]), fileName);
    const encoded = new Response(form);
    const headers = Object.fromEntries(encoded.headers);
    const data = new Uint8Array(await encoded.arrayBuffer());
    await this.request("/resources", { method: "POST", headers, data });
  }

  private async request(path: string, request: ApiRequest): Promise<string> {
    const { token } = this;
    const search = new URLSearchParams({ ...request.query, ...(token && { token }) }).toString();
    const [status, text] = await this.exchange(`${path}?${search}`, request);
    if (status === 200) return text;
    if (status === 403) {
      const message = `Joplin does not accept JOPLIN_TOKEN; copy the token again: ${WHERE_IS_THE_TOKEN}`;
      throw new Unavailable("joplin-token", message);
    }
    if (text.includes("UNIQUE constraint failed")) {
      const message = "another program has just created the same item in Joplin; run this again";
      throw new Refusal("joplin", message);
    }
    const message = `Joplin answered ${request.method} ${path} with ${status}: ${causeIn(text, token)}`;
    throw new (status === 404 ? NotFound : Refusal)("joplin", message);
  }

  /** No redirect is followed, because it would take the token elsewhere. */
  private async exchange(path: string, request: ApiRequest): Promise<[number, string]> {
    const { address, options } = this;
    const signal = AbortSignal.timeout(Math.min(Math.ceil(options.timeout * 1000), 2 ** 31 - 1));
    const send = address.startsWith("https:") ? https : http;
    // No agent keeps the connection: after a stall of 5 s, Joplin would close it under a request.
    const settings = { method: request.method, headers: request.headers, signal, agent: false };
    try {
      const response = await new Promise<IncomingMessage>((resolve, reject) => {
        send(address + path, settings, resolve)
          .on("error", reject)
          .end(request.data);
      });
      return [response.statusCode ?? 0, await textOf(response)];
    } catch (error) {
      if (signal.aborted) {
        const message = `Joplin at ${address} did not answer within ${options.timeout} s`;
        const cure = "wait until it is idle, or raise --timeout, and run this again to finish";
        throw new Unavailable("joplin-timeout", `${message}; ${cure}`);
      }
      const message =
        `Joplin cannot be reached at ${address} (${codeOf(error) ?? messageOf(error)}); ` +
        'start it and enable the service under Options > Web Clipper, or run "joplin server start"; ' +
        "for another address use --url";
      throw new Unavailable("joplin-address", message);
    }
  }
}

/** Joplin decodes a body chunk by chunk, and garbles a character that spans two chunks. */
function asciiJson(value: object): string {
  return JSON.stringify(value).replace(/[\u0080-\uffff]/g, unicodeEscape);
}

/** Takes the first line of Joplin's `{"error": …}`, without the token. The rest is a stack trace. */
function causeIn(text: string, token: string): string {
  const encoded = new URLSearchParams({ token }).toString().slice("token=".length);
  const [line = ""] = (token ? text.replaceAll(encoded, "…").replaceAll(token, "…") : text)
    .replace(/^\{"error":"(?:Internal Server Error: )?/, "")
    .split(/(?:: )?(?:\\n|\n)/);
  return line.slice(0, 200);
}
