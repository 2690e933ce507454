// The ports on Node: files, roots and worker threads.

export * from "./node/atomic.ts";
export { DISK, findWorkTree, homeOf, isVault, VAULT_SETTINGS } from "./node/disk.ts";
export * from "./node/files.ts";
export { closeRenderers, sharedRenderer } from "./node/renderer.ts";
export { FileStore } from "./node/store.ts";
