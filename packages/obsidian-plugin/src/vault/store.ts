import { checkSize, LIMITS, type Store } from "@dotpair/core";
import { dirname, FileIndex, join, leavesRoot, oneAtATime, relative } from "@dotpair/core/text";
import { normalizePath, type Plugin, type TAbstractFile, type Vault } from "obsidian";

/** Calls `listener` when a file or folder is created, changed, deleted or renamed. */
export function onFileChange(
  plugin: Plugin,
  listener: (file: TAbstractFile, oldPath?: string) => void,
): void {
  const { vault } = plugin.app;
  plugin.registerEvent(vault.on("create", listener));
  plugin.registerEvent(vault.on("modify", listener));
  plugin.registerEvent(vault.on("delete", listener));
  plugin.registerEvent(vault.on("rename", listener));
}

/** Copies the bytes to their own buffer, because they may be a view into a larger one. */
export function bufferOf(bytes: Uint8Array): ArrayBuffer {
  return bytes.slice().buffer;
}

/**
 * A store on a folder of the vault. It reads through the adapter, because the Vault API does not
 * see the dot-folders that the CLI sees.
 */
export class VaultStore implements Store {
  /** Creating a file or folder that exists throws, so writes take turns. */
  private readonly inTurn = oneAtATime();

  constructor(
    private readonly vault: Vault,
    private readonly folder: string,
  ) {}

  /** Converts a path in this store to a path in the vault. */
  locate(path: string): string {
    return normalizePath(join(this.folder, path));
  }

  readonly get = this.read.bind(this);

  put(path: string, bytes: Uint8Array): Promise<void> {
    return this.inTurn(async () => {
      const { vault } = this;
      const file = this.locate(path);
      const folder = dirname(file);
      if (folder && !(await vault.adapter.exists(folder))) await vault.createFolder(folder);
      if ((await this.sizeOf(path)) === undefined) await vault.createBinary(file, bufferOf(bytes));
      else await vault.adapter.writeBinary(file, bufferOf(bytes));
    });
  }

  async read(path: string): Promise<Uint8Array | undefined> {
    const size = await this.sizeOf(path);
    if (size === undefined) return undefined;
    checkSize("it", size, LIMITS.inputBytes);
    return new Uint8Array(await this.vault.adapter.readBinary(this.locate(path)));
  }

  readonly otherPaths = (name: string, notePath: string): string[] => {
    const paths = this.vault.getFiles().map(({ path }) => relative(this.folder, path));
    return new FileIndex(paths.filter((path) => !leavesRoot(path))).matches(name, notePath);
  };

  private async sizeOf(path: string): Promise<number | undefined> {
    const stat = await this.vault.adapter.stat(this.locate(path));
    return stat?.type === "file" ? stat.size : undefined;
  }
}
