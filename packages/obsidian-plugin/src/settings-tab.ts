import {
  CONFIG_FILE,
  DEFAULT_SETTINGS,
  LAYOUT_ENGINES,
  messageOf,
  SETTINGS_NOTE,
  type Settings,
} from "@dotpair/core";
import { PluginSettingTab, type Setting, type SettingDefinitionItem } from "obsidian";
import type { Host } from "./host.ts";
import { LiveDiagram, standingAlone } from "./live/diagram.ts";
import type { Live, LiveView } from "./live/live.ts";
import { warn } from "./notice.ts";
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

function choices(values: readonly string[]): Record<string, string> {
  return Object.fromEntries(values.map((value) => [value, value]));
}

export class DotpairSettingTab extends PluginSettingTab implements LiveView {
  readonly path = "";
  readonly inputs = [];
  readonly isInEditor = false;
  private options: Settings = DEFAULT_SETTINGS;

  constructor(
    private readonly host: Host,
    private readonly live: Live,
  ) {
    super(host.app, host);
    live.views.add(this);
    void this.refresh();
  }

  /** Shows the options that are in force, which another device may have changed. */
  async refresh(): Promise<void> {
    const shown = (): string =>
      JSON.stringify([OPTIONS.map((key) => this.options[key]), this.options.themes]);
    // The preview says what is wrong with a broken config.
    const note = await this.live.noteAt("").catch(() => undefined);
    const before = shown();
    this.options = note?.settings ?? this.options;
    if (shown() !== before) this.update();
  }

  unload(): void {
    this.live.views.delete(this);
  }

  override getSettingDefinitions(): SettingDefinitionItem<keyof Preferences | OptionKey>[] {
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
            control: {
              type: "dropdown",
              key: "theme",
              options: choices(Object.keys(this.options.themes)),
            },
          },
          {
            name: "Layout engine",
            desc: "How nodes are placed: dot makes layers, and neato spreads them out.",
            control: { type: "dropdown", key: "engine", options: choices(LAYOUT_ENGINES) },
          },
          {
            name: "Colour scheme",
            desc: "With auto, a picture is light or dark as its page is.",
            control: {
              type: "dropdown",
              key: "colorScheme",
              options: choices(["auto", "light", "dark"]),
            },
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
    return isOption(key) ? this.options[key] : this.host.settings[key];
  }

  override async setControlValue(key: string, value: unknown): Promise<void> {
    if (isOption(key)) {
      // The tab is then not built again, which would take the focus from a field.
      this.options = { ...this.options, [key]: value };
      await setOption(this.host, key, value).catch((error: unknown) => {
        warn(`the setting was not saved: ${messageOf(error)}`);
        return this.refresh();
      });
      return;
    }
    this.host.settings = readPreferences({ ...this.host.settings, [key]: value });
    this.live.refresh();
    await this.host.saveData(this.host.settings);
  }

  private showSample({ infoEl }: Setting): () => void {
    const diagram = new LiveDiagram(
      this.live,
      infoEl.createDiv(),
      standingAlone("", () => SAMPLE),
    );
    diagram.load();
    void diagram.refresh();
    return () => {
      diagram.unload();
    };
  }
}
