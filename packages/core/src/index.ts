// The flow, and what a host needs to run it. This entry has no Node or browser API in it.

export { ENGINES, LAYOUT_ENGINES, FORMATS, type Diagram, type Format } from "./model/diagram.ts";
export { checkSize, LIMITS } from "./model/limits.ts";
export type { Ports, Renderer, Rendering, Store } from "./model/ports.ts";
export {
  ConfigError,
  describeProblem,
  failure,
  fileProblem,
  findingOf,
  isError,
  messageOf,
  Refusal,
  thrownProblem,
  warning,
  type Finding,
  type Notice,
  type Problem,
} from "./model/problem.ts";
export { checkConfig, checkJson, parseJson, valueFault } from "./options/check.ts";
export { isIgnored, whyIgnored } from "./options/ignore.ts";
export { PICTURE_OPTIONS, type Config } from "./options/options.ts";
export {
  ConfigCopies,
  OLD_CONFIG,
  optionEdits,
  SETTINGS_NOTE,
  type ConfigFolder,
} from "./options/settings-note.ts";
export { CONFIG_FILES, Roots, type NotesRoot, type SettingsFile } from "./options/roots.ts";
export { configEntries, configSchema, type FenceOptions } from "./options/schema.ts";
export {
  CONFIG_FILE,
  DEFAULT_SETTINGS,
  resolveSettings,
  type Settings,
} from "./options/settings.ts";
export { VAULT_FOLDER } from "./options/vault.ts";
export { edgeCount } from "./dot/graph.ts";
export { graphOf } from "./dot/parse.ts";
export { unicodeOf } from "./diagram/charset.ts";
export { GENERIC_ALT, type ShownLabel } from "./diagram/describe.ts";
export { languageOf } from "./diagram/info.ts";
export { isPictureName } from "./diagram/name.ts";
export { isDiagramLanguage, type FenceText } from "./diagram/read.ts";
export { isDotPath, isMdx, isNotePath, pathsFor, picturePath, type Note } from "./note/note.ts";
export { frontMatterEnd } from "./note/tree.ts";
export {
  findFences,
  findOwnEmbed,
  headingRole,
  type BlockRole,
  type Fence,
} from "./embed/fences.ts";
export { altTextOf, endsLine, isPicturePath, type Embed } from "./embed/read.ts";
export { insertEmbed } from "./embed/splice.ts";
export type { EmbedSpec } from "./embed/write.ts";
export { drawDot, fenceOfDot } from "./pair/draw-dot.ts";
export { isOurAlt } from "./pair/embed-spec.ts";
export { findEmbeds, pairFences, type EmbedOptions, type EmbedResult } from "./pair/embeds.ts";
export {
  pairNote,
  unpairNote,
  type PairedFence,
  type Pairing,
  type Unpairing,
} from "./pair/pair.ts";
export { ensurePictures, readOnly, type FenceResult, type Picture } from "./pair/pictures.ts";
export {
  hasOurMark,
  isInToolFolder,
  isToolFolder,
  mayNamePictures,
  namesIn,
} from "./pair/removal.ts";
export { afterEdits, rewrite, type NoteSnapshot } from "./pair/rewrite.ts";
export { Pool, withSignal, type Reply, type Spawn, type WorkerHandle } from "./pool/pool.ts";
export { startWebWorker, WEB_WORKERS } from "./pool/web-worker.ts";
