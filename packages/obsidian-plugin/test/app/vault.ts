import { App, TFile } from "obsidian-test-mocks/obsidian";
import { Disk } from "./disk.ts";
import { parse } from "./markdown.ts";

const isHidden = (path) => /(^|\/)\./.test(path);

/** An app whose vault holds these files, and refuses what the real one refuses. */
export function openVault(files) {
  const disk = new Disk();
  const app = App.create__(disk, "test");
  const { vault, fileManager } = app;
  // They are saved in this order, so a config file is older than its settings note.
  for (const path of Object.keys(files).sort()) {
    disk.add(path, files[path]);
    if (!isHidden(path)) vault.setVaultAbstractFile__(path, TFile.create__(vault, path));
  }

  for (const name of ["create", "createBinary", "createFolder"]) {
    const create = vault[name].bind(vault);
    vault[name] = async (path, data) => {
      if (await disk.exists(path)) throw new Error("File already exists.");
      return create(path, data);
    };
  }
  fileManager.trashFile = async (file) => {
    disk.add(`.trash/${file.name}`, disk.files.get(file.path));
    await vault.delete(file);
  };
  fileManager.getAvailablePathForAttachment = async (name) => {
    const [, stem, extension] = /(.*)\.(.*)/.exec(name);
    return vault.getAvailablePath__(stem, extension);
  };
  app.metadataCache.getFileCache = ({ path, extension }) =>
    extension === "md" ? indexOf(new TextDecoder().decode(disk.files.get(path))) : null;
  return { app, disk };
}

const SECTIONS = { fence: "code", bullet_list: "list", ordered_list: "list" };

/** The app's index of a note: its top-level blocks and its list items. An empty list is left out. */
function indexOf(text) {
  const index = {};
  const lines = text.split("\n");
  for (const { type, level, map } of parse(text).filter((token) => token.map)) {
    const end = lines.slice(0, map[1]).findLastIndex((line) => line.trim());
    const position = { start: { line: map[0] }, end: { line: end } };
    const name = type.replace("_open", "");
    if (level === 0) (index.sections ??= []).push({ type: SECTIONS[name] ?? name, position });
    if (name === "list_item") (index.listItems ??= []).push({ position });
  }
  return index;
}

/** Sync applies both devices' changes to a note, character by character, and reports no conflict. */
export function merge(base, ours, theirs) {
  const [first, second] = [ours, theirs]
    .map((text) => {
      let [start, end] = [0, 0];
      const most = Math.min(base.length, text.length);
      while (start < most && base[start] === text[start]) start++;
      while (start + end < most && base.at(-1 - end) === text.at(-1 - end)) end++;
      return { start, end: base.length - end, text: text.slice(start, text.length - end) };
    })
    .sort((a, b) => a.start - b.start);
  const between = base.slice(first.end, second.start);
  const rest = base.slice(Math.max(first.end, second.end));
  return base.slice(0, first.start) + first.text + between + second.text + rest;
}
