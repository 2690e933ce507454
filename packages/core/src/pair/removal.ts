// The rules by which every host decides that a picture is ours, and that nothing names it.

import { GENERATOR_MARK, isPictureName, NAME_PATTERN } from "../diagram/name.ts";
import { VAULT_FOLDER } from "../options/vault.ts";
import { basename, dirname } from "../text/path.ts";

/** Any other file is searched, since we cannot know every kind of text. */
const BINARY =
  /\.(?:png|jpe?g|gif|webp|avif|heic|tiff?|bmp|ico|pdf|mp[34]|m4[av]|mov|mkv|webm|wav|ogg|flac|zip|gz|xz|7z|woff2?|[ot]tf|wasm|exe|dll|so|iso|dmg)$/i;
const NAME = new RegExp(NAME_PATTERN, "g");

/** Folders that hold nobody's writing, and that no search of a root goes into. */
export function isToolFolder(name: string): boolean {
  return name === ".git" || name === "node_modules";
}

/** Whether a file, by its path with forward slashes, is searched for the names of pictures. */
export function mayNamePictures(path: string, vaultFolder = VAULT_FOLDER): boolean {
  const name = basename(path);
  // Obsidian notes new attachments among its recent files, and that is no use of them.
  const listsRecent =
    basename(dirname(path)) === vaultFolder && /^workspace(?:-mobile)?\.json$/.test(name);
  return !BINARY.test(name) && !isPictureName(name) && !listsRecent;
}

export function namesIn(text: string): string[] {
  // Without its zero bytes, ASCII in UTF-16 is ASCII.
  return text.replaceAll("\0", "").match(NAME) ?? [];
}

export function hasOurMark(bytes: Uint8Array): boolean {
  return new TextDecoder().decode(bytes).includes(GENERATOR_MARK);
}
