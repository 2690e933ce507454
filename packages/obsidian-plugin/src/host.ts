import type { Plugin } from "obsidian";
import type { AppRenderer } from "./engine/renderer.ts";
import type { Preferences } from "./preferences.ts";
import type { UnsavedEdits } from "./vault/open-notes.ts";

/** The plugin, as its modules see it. */
export interface Host extends Plugin {
  settings: Preferences;
  readonly renderer: AppRenderer;
  readonly unsaved: UnsavedEdits;
  /** Aborted when the plugin unloads. */
  readonly lifetime: AbortSignal;
}
