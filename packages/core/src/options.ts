// Options, the files that hold them, and the roots that they belong to.

export { ENGINES, LAYOUT_ENGINES, FORMATS } from "./model/diagram.ts";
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
