import { Plugin } from "obsidian";
import { addDotFileView } from "./dot-file/view.ts";
import { addEditorSupport } from "./editor/extension.ts";
import { addInsertCommand } from "./insert/command.ts";
import { AppRenderer } from "./engine/renderer.ts";
import { spawnEngines } from "./engine/spawn.ts";
import type { Host } from "./host.ts";
import { Live } from "./live/live.ts";
import { drawCodeBlock, drawInRenderedNotes } from "./live/rendered.ts";
import { warn } from "./notice.ts";
import { addCommands } from "./pairing/commands.ts";
import { followRenames } from "./pairing/renames.ts";
import { readPreferences } from "./preferences.ts";
import { DotpairSettingTab } from "./settings-tab.ts";
import { keepConfigsCopied } from "./vault/settings-note.ts";
import { UnsavedEdits } from "./vault/unsaved.ts";

export default class DotpairPlugin extends Plugin implements Host {
  override settings = readPreferences(undefined);
  readonly renderer = new AppRenderer(
    spawnEngines(() => {
      warn("no worker can start here, so only small graphs are drawn, and without a time-out.");
    }),
  );
  readonly unsaved = new UnsavedEdits();
  private readonly unloading = new AbortController();
  readonly lifetime = this.unloading.signal;
  private readonly live: Live = new Live(
    this,
    (info) => (body, element, context) =>
      drawCodeBlock(this.live, { info, body }, element, context),
  );

  override async onload(): Promise<void> {
    this.settings = readPreferences(await this.loadData());
    const languages = await this.live.vaultLanguages();
    if (this.lifetime.aborted) return;

    this.live.start(languages);
    drawInRenderedNotes(this.live);
    addEditorSupport(this.live);
    addCommands(this);
    addInsertCommand(this.live);
    addDotFileView(this.live);
    this.addSettingTab(new DotpairSettingTab(this, this.live));
    // Until the layout is ready, Obsidian reports every existing file as created.
    this.app.workspace.onLayoutReady(() => {
      if (this.lifetime.aborted) return;
      this.live.watchVault();
      keepConfigsCopied(this);
      followRenames(this);
    });
  }

  override onunload(): void {
    this.renderer.close();
    this.unloading.abort();
  }

  override async onExternalSettingsChange(): Promise<void> {
    this.settings = readPreferences(await this.loadData());
    this.live.refresh();
  }
}
