import { execFile, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, vi } from "vitest";
import { isInstalled, JOPLIN_FOLDER } from "../../../../scripts/install-joplin.js";
import { environment } from "../../../../test-support/command.ts";
import { freePort, serve } from "../server.ts";

const MAIN = join(JOPLIN_FOLDER, "node_modules/joplin/main.js");
/** Loads a module of Joplin's. */
export const fromJoplin = createRequire(join(JOPLIN_FOLDER, "package.json"));
const NOTE_FIELDS =
  "id,parent_id,title,body,user_data,deleted_time,updated_time,user_created_time,user_updated_time";

/** The real terminal app, on a scratch profile and a loopback port of its own. */
export class Joplin {
  token = randomBytes(32).toString("hex");
  profile = mkdtempSync(join(tmpdir(), "dotpair-joplin-"));

  /** The profile is a copy of that of `model`, if one is given. */
  static async create(model) {
    if (!isInstalled()) throw new Error("These tests need `node scripts/install-joplin.js`.");
    const joplin = new Joplin();
    const port = await freePort();
    joplin.url = `http://127.0.0.1:${port}`;
    const settings = { "api.port": port, "api.token": joplin.token, trackLocation: false };
    if (model) cpSync(model.profile, joplin.profile, { recursive: true });
    joplin.configure(settings);
    return joplin;
  }

  /**
   * A profile's first command saves its settings half a second in. If it ends just then, Joplin
   * drops its last writes, so that must not be an import or a sync. A server needs no such start.
   */
  async settle() {
    await this.shell("joplin version");
  }

  configure(settings) {
    const file = join(this.profile, "settings.json");
    const before = existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
    writeFileSync(file, JSON.stringify({ ...before, ...settings }));
  }

  /** Runs a shell command in which `joplin` is this one. */
  shell(command) {
    const script = `joplin() { "$NODE" "$MAIN" --profile "$PROFILE" "$@"; }\n${command}`;
    const env = environment({ NODE: process.execPath, MAIN, PROFILE: this.profile });
    return promisify(execFile)("sh", ["-c", script], { env });
  }

  /** Syncs through a folder. */
  async sync(folder) {
    this.configure({ "sync.target": 2, "sync.2.path": folder });
    await this.shell("joplin sync");
  }

  async start() {
    const args = [MAIN, "--profile", this.profile, "server", "start", "--quiet"];
    this.server = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "pipe"] });
    this.ended = once(this.server, "close");
    let output = "";
    for (const stream of [this.server.stdout, this.server.stderr]) {
      stream.on("data", (data) => (output += data));
    }
    const answer = () => this.server.exitCode !== null || fetch(`${this.url}/ping`);
    await vi.waitFor(answer, { timeout: 120_000, interval: 100 });
    expect(this.server.exitCode, `Joplin ended:\n${output}`).toBe(null);
    return this;
  }

  async close() {
    this.server?.kill("SIGKILL");
    await this.ended;
    rmSync(this.profile, { recursive: true, force: true });
  }

  async fetch(method, path, body) {
    const url = `${this.url}${path}${path.includes("?") ? "&" : "?"}token=${this.token}`;
    const response = await fetch(url, { method, body, headers: { connection: "close" } });
    if (!response.ok) expect.fail(`${method} ${path}: ${await response.text()}`);
    return response;
  }

  async call(method, path, fields) {
    const text = await (await this.fetch(method, path, JSON.stringify(fields))).text();
    return text && JSON.parse(text);
  }

  async list(path) {
    const items = [];
    for (let page = 1, more = true; more; page++) {
      const answer = await this.call("GET", `${path}&page=${page}`);
      items.push(...answer.items);
      more = answer.has_more;
    }
    return items;
  }

  /** Each notebook's titles from the top, with slashes, by its id. Not those in the trash. */
  async notebooks() {
    const all = await this.list("/folders?fields=id,parent_id,title");
    const pathOf = ({ parent_id, title }) =>
      parent_id ? `${pathOf(all.find(({ id }) => id === parent_id))}/${title}` : title;
    return new Map(all.map((notebook) => [notebook.id, pathOf(notebook)]));
  }

  /** The notes under a notebook, by their notebooks and titles below it. */
  async notes(top) {
    const notebooks = await this.notebooks();
    const notes = await this.list(`/notes?include_deleted=1&fields=${NOTE_FIELDS}`);
    const entries = notes
      .map((note) => [`${notebooks.get(note.parent_id)}/${note.title}`, note])
      .filter(([path]) => path.startsWith(`${top}/`))
      .map(([path, note]) => [path.slice(top.length + 1), note]);
    expect(new Set(entries.map(([path]) => path)).size, "notes with one name").toBe(entries.length);
    return Object.fromEntries(entries);
  }

  async tagsOf({ id }) {
    return (await this.list(`/notes/${id}/tags?fields=title`)).map(({ title }) => title).sort();
  }

  /** The resources that Joplin itself finds in a note. */
  resourcesOf({ id }) {
    return this.list(`/notes/${id}/resources?fields=id,title,mime,file_extension`);
  }

  async resourceIds() {
    return (await this.list("/resources?fields=id")).map(({ id }) => id);
  }

  /** Leaves an item as a sync does before it is decrypted. Gives a function that restores it. */
  async encrypt(table, id) {
    const query = async (sql, ...values) => {
      const database = new (fromJoplin("sqlite3").Database)(join(this.profile, "database.sqlite"));
      const rows = await promisify(database.all).call(database, sql, [...values, id]);
      await promisify(database.close).call(database);
      return rows;
    };
    const [item] = await query(`SELECT title, user_data FROM ${table} WHERE id = ?`);
    const update = `UPDATE ${table} SET encryption_applied = ?, title = ?, user_data = ? WHERE id = ?`;
    await query(update, 1, "", "");
    return () => query(update, 0, item.title, item.user_data);
  }

  fileOf({ id, file_extension }) {
    return join(this.profile, "resources", `${id}.${file_extension}`);
  }

  /**
   * A way to this Joplin that lists the writes. `onWrite` is called once Joplin has carried one
   * out, and awaited before the client hears of it.
   */
  async watched(onWrite = () => undefined) {
    const writes = [];
    const url = await serve((incoming, outgoing) => {
      const { method, headers } = incoming;
      const onward = request(this.url + incoming.url, { method, headers, agent: false });
      onward.on("error", () => outgoing.destroy());
      onward.on("response", async (answer) => {
        if (method !== "GET") {
          writes.push(`${method} ${incoming.url.replace(/\?.*/, "")}`);
          await onWrite(writes, outgoing);
        }
        answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers));
      });
      incoming.pipe(onward);
    });
    return { url, token: this.token, writes };
  }
}
