import { CONFIG_FILE } from "@dotpair/core";
import { PluginSettingTab, type SettingDefinitionItem } from "obsidian";
import type { Host } from "./host.ts";
import type { Live } from "./live/live.ts";
import { readPreferences, type Preferences } from "./preferences.ts";

export class DotpairSettingTab extends PluginSettingTab {
  constructor(
    private readonly host: Host,
    private readonly live: Live,
  ) {
    super(host.app, host);
  }

  override getSettingDefinitions(): SettingDefinitionItem<keyof Preferences>[] {
    const conflict = this.live.languages.describeConflict();
    return [
      {
        name: "Pair automatically",
        desc: "Save a diagram's picture and embed it once the cursor has left its code block.",
        control: { type: "toggle", key: "autoPair" },
      },
      {
        name: "Preview while typing",
        desc: "In Live Preview, draw the diagram beneath the code block that holds the cursor.",
        control: { type: "toggle", key: "previewWhileTyping" },
      },
      {
        name: "Show warnings",
        desc: "List likely mistakes, such as an unknown shape, beneath the diagram. Errors always show.",
        control: { type: "toggle", key: "showWarnings" },
      },
      {
        name: "Theme, format, layout engine and time-out",
        desc: `Set these in ${CONFIG_FILE} at the top of the vault. The dotpair command reads it too, so both give the same pictures.`,
      },
      ...(conflict ? [{ name: "Languages in use elsewhere", desc: conflict }] : []),
    ];
  }

  override getControlValue(key: keyof Preferences): boolean {
    return this.host.settings[key];
  }

  override async setControlValue(key: string, value: unknown): Promise<void> {
    this.host.settings = readPreferences({ ...this.host.settings, [key]: value });
    this.live.refresh();
    await this.host.saveData(this.host.settings);
  }
}
