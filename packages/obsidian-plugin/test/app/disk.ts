const parentOf = (path) => path.slice(0, Math.max(0, path.lastIndexOf("/")));

/** A vault's adapter, on bytes in memory. The mock's own keeps text and binary files apart. */
export class Disk {
  files = new Map();
  folders = new Set([""]);
  unreadable = new Set();
  savedAt = new Map();
  clock = 0;

  add(path, bytes) {
    this.addFolder(parentOf(path));
    this.files.set(path, bytes);
    this.savedAt.set(path, ++this.clock);
  }

  addFolder(path) {
    for (; path !== ""; path = parentOf(path)) this.folders.add(path);
  }

  async exists(path) {
    return this.files.has(path) || this.folders.has(path);
  }

  async stat(path) {
    if (this.files.has(path))
      return { type: "file", size: this.files.get(path).length, mtime: this.savedAt.get(path) };
    return this.folders.has(path) ? { type: "folder", size: 0 } : null;
  }

  async list(folder) {
    const inside = (paths) =>
      [...paths].filter((path) => path !== "" && (parentOf(path) || "/") === folder);
    return { files: inside(this.files.keys()), folders: inside(this.folders) };
  }

  async readBinary(path) {
    if (this.unreadable.has(path)) throw new Error("EACCES");
    if (!this.files.has(path)) throw new Error(`ENOENT: ${path}`);
    return this.files.get(path).slice().buffer;
  }

  /** As in the app, a byte-order mark is dropped and bytes that are not UTF-8 are lost. */
  async read(path) {
    return new TextDecoder().decode(await this.readBinary(path));
  }

  async writeBinary(path, buffer) {
    if (!this.folders.has(parentOf(path))) throw new Error(`ENOENT: ${parentOf(path)}`);
    this.add(path, new Uint8Array(buffer));
  }

  write(path, text) {
    return this.writeBinary(path, new TextEncoder().encode(text).buffer);
  }

  async mkdir(path) {
    this.addFolder(path);
  }

  async remove(path) {
    this.files.delete(path);
  }

  async rename(from, to) {
    for (const [path, bytes] of [...this.files]) {
      if (path !== from && !path.startsWith(`${from}/`)) continue;
      this.files.delete(path);
      this.add(to + path.slice(from.length), bytes);
    }
  }
}
