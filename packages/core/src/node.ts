// The ports on Node: files, roots and worker threads.

export {
  clearLeftovers,
  isLeftover,
  isTemporary,
  renameWithRetry,
  temporaryFile,
  writeAtomically,
  writeNewFile,
} from "./node/atomic.ts";
export { DISK, findWorkTree, homeOf, isVault, VAULT_SETTINGS } from "./node/disk.ts";
export {
  codeOf,
  findUp,
  isFolder,
  isInside,
  isMisnamed,
  isMissing,
  MISNAMED,
  pathFrom,
  readIfThere,
  realPath,
  shownPath,
  statOf,
} from "./node/files.ts";
export { closeRenderers, sharedRenderer } from "./node/renderer.ts";
export { FileStore } from "./node/store.ts";
