import type { Plugin } from "obsidian";
import type { AppRenderer } from "./engine/renderer.ts";
import type { Preferences } from "./preferences.ts";

/** The plugin, as its modules see it. */
export interface Host extends Plugin {
  settings: Preferences;
  readonly renderer: AppRenderer;
  /** Aborted when the plugin unloads. */
  readonly lifetime: AbortSignal;
}
