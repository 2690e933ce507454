import { DEFAULT_SETTINGS } from "@dotpair/core/options";
import { Plugin } from "obsidian";
import { addDotFileView } from "./editor/dot-file.ts";
import { addInsertCommand } from "./editor/insert.ts";
import { addEditorSupport } from "./editor/note-editor.ts";
import { AppRenderer } from "./engine/renderer.ts";
import type { Host } from "./host.ts";
import { Live } from "./live/live.ts";
import { codeBlockHandler, drawInRenderedNotes } from "./live/rendered.ts";
import { addCommands } from "./pairing/commands.ts";
import { followRenames } from "./pairing/renames.ts";
import { readPreferences } from "./preferences.ts";
import { DotpairSettingTab } from "./settings-tab.ts";
import { UnsavedEdits } from "./vault/open-notes.ts";
import { keepConfigsCopied } from "./vault/settings-note.ts";
import { onFileChange } from "./vault/store.ts";

export default class DotpairPlugin extends Plugin implements Host {
  override settings = readPreferences(undefined);
  readonly renderer = new AppRenderer();
  readonly unsaved = new UnsavedEdits();
  private readonly unloading = new AbortController();
  readonly lifetime = this.unloading.signal;
  private readonly live = new Live(this, codeBlockHandler);

  override async onload(): Promise<void> {
    this.settings = readPreferences(await this.loadData());
    const { settings = DEFAULT_SETTINGS } = (await this.live.tryNoteAt("")) ?? {};
    this.live.claim(settings.languages);
    if (this.lifetime.aborted) return;

    drawInRenderedNotes(this.live);
    addEditorSupport(this.live);
    addCommands(this);
    addInsertCommand(this.live);
    addDotFileView(this.live);
    this.addSettingTab(new DotpairSettingTab(this.live));
    // Until the layout is ready, Obsidian reports every existing file as created.
    this.app.workspace.onLayoutReady(() => {
      if (this.lifetime.aborted) return;
      onFileChange(this, this.live.onChange);
      keepConfigsCopied(this);
      followRenames(this);
    });
  }

  override onunload(): void {
    this.renderer.close();
    this.unloading.abort();
    this.live.stop();
  }

  override async onExternalSettingsChange(): Promise<void> {
    this.settings = readPreferences(await this.loadData());
    this.live.refresh();
  }
}
