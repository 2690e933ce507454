import { messageOf } from "@dotpair/core";
import {
  CONFIG_FILE,
  DEFAULT_SETTINGS,
  LAYOUT_ENGINES,
  SETTINGS_NOTE,
  type Settings,
} from "@dotpair/core/options";
import {
  PluginSettingTab,
  type Setting,
  type SettingDefinitionItem,
  type SettingDropdownControl,
} from "obsidian";
import { warn } from "./feedback.ts";
import { bareDot, LiveDiagram } from "./live/diagram.ts";
import type { Live } from "./live/live.ts";
import { readPreferences, type Preferences } from "./preferences.ts";
import { setOption } from "./vault/settings-note.ts";

/** These decide pictures, so they are kept in the settings note and not with the plugin. */
const OPTIONS = ["theme", "engine", "colorScheme", "math", "wrapLabels"] as const;
type OptionKey = (typeof OPTIONS)[number];

const SAMPLE = String.raw`digraph {
  rankdir=LR
  You [class=actor]
  note [label="A note with a long title" class=service]
  formula [label="$e^{i\pi} = -1$" class=storage]
  You -> note -> formula
}`;

function isOption(key: string): key is OptionKey {
  return OPTIONS.some((option) => option === key);
}

function dropdown(key: OptionKey, values: readonly string[]): SettingDropdownControl<OptionKey> {
  return { type: "dropdown", key, options: Object.fromEntries(values.map((one) => [one, one])) };
}

export class DotpairSettingTab extends PluginSettingTab {
  private options: Settings = DEFAULT_SETTINGS;

  constructor(private readonly live: Live) {
    super(live.host.app, live.host);
    live.views.add({ refresh: () => this.refresh() });
    void this.refresh();
  }

  /** Shows the options that are in force, which another device may have changed. */
  private async refresh(): Promise<void> {
    const shown = (): string =>
      JSON.stringify([OPTIONS.map((key) => this.options[key]), this.options.themes]);
    const note = await this.live.tryNoteAt("");
    const before = shown();
    this.options = note?.settings ?? this.options;
    if (shown() !== before) this.update();
  }

  override getSettingDefinitions(): SettingDefinitionItem<keyof Preferences | OptionKey>[] {
    const conflict = this.live.languageConflict;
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
        desc: "Underline and list likely mistakes, such as an unknown shape. Errors always show.",
        control: { type: "toggle", key: "showWarnings" },
      },
      ...(conflict ? [{ name: "Languages in use elsewhere", desc: conflict }] : []),
      {
        type: "group",
        heading: "Pictures",
        items: [
          {
            name: "Theme",
            desc: "The shapes, fonts and colours that a diagram starts with.",
            control: dropdown("theme", Object.keys(this.options.themes)),
          },
          {
            name: "Layout engine",
            desc: "How nodes are placed: dot makes layers, and neato spreads them out.",
            control: dropdown("engine", LAYOUT_ENGINES),
          },
          {
            name: "Colour scheme",
            desc: "With auto, a picture is light or dark as its page is.",
            control: dropdown("colorScheme", ["auto", "light", "dark"]),
          },
          {
            name: "Math",
            desc: "Typeset what stands between dollar signs in a label.",
            control: { type: "toggle", key: "math" },
          },
          {
            name: "Wrap labels",
            desc: "Break labels at about this many characters. With 0 they are never broken.",
            control: {
              type: "number",
              key: "wrapLabels",
              min: 0,
              step: 1,
              validate: (value) =>
                Number.isInteger(value) && value >= 0 ? undefined : "Enter a whole number.",
            },
          },
          {
            name: "Preview",
            desc: `These options are kept in the note ${SETTINGS_NOTE}, for your other devices and the dotpair command. They win over ${CONFIG_FILE}. To update saved pictures, run "Pair all notes in the vault".`,
            render: (setting) => this.showSample(setting),
          },
        ],
      },
    ];
  }

  override getControlValue(key: keyof Preferences | OptionKey): unknown {
    return isOption(key) ? this.options[key] : this.live.host.settings[key];
  }

  override async setControlValue(key: string, value: unknown): Promise<void> {
    if (isOption(key)) {
      // The tab is then not built again, which would take the focus from a field.
      this.options = { ...this.options, [key]: value };
      await setOption(this.live.host, key, value).catch((error: unknown) => {
        warn(`the setting was not saved: ${messageOf(error)}`);
        return this.refresh();
      });
      return;
    }
    this.live.host.settings = readPreferences({ ...this.live.host.settings, [key]: value });
    this.live.refresh();
    await this.live.host.saveData(this.live.host.settings);
  }

  private showSample({ infoEl }: Setting): () => void {
    const locator = { path: "", locate: () => bareDot(SAMPLE) };
    const diagram = new LiveDiagram(this.live, infoEl.createDiv(), locator);
    diagram.load();
    void diagram.refresh();
    return () => {
      diagram.unload();
    };
  }
}
