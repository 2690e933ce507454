import { readdirSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { create, type Font } from "fontkit";

function fontFolders(): string[] {
  const { DOTPAIR_FONT_PATH, WINDIR = "C:\\Windows", LOCALAPPDATA = "" } = process.env;
  if (DOTPAIR_FONT_PATH !== undefined) return DOTPAIR_FONT_PATH.split(delimiter).filter(Boolean);
  if (process.platform === "win32") {
    return [join(WINDIR, "Fonts"), join(LOCALAPPDATA, "Microsoft/Windows/Fonts")];
  }
  if (process.platform === "darwin") {
    return ["/System/Library/Fonts", "/Library/Fonts", join(homedir(), "Library/Fonts")];
  }
  const own = [".local/share/fonts", ".fonts"].map((folder) => join(homedir(), folder));
  return ["/usr/share/fonts", "/usr/local/share/fonts", ...own];
}

let files: string[] | undefined;

/** The system's font files. Only their names are read here: opening them all takes seconds. */
export function systemFontFiles(): string[] {
  files ??= fontFolders()
    .flatMap((folder) => {
      try {
        const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
        return names.map((name) => join(folder, name));
      } catch {
        return [];
      }
    })
    // The LastResort font of macOS has only a placeholder for every character.
    .filter((file) => /\.(?:ttf|otf|ttc)$/i.test(file) && !/lastresort/i.test(file))
    .sort();
  return files;
}

/** Opens a font file, if possible. A collection gives its first font; the rest are variants. */
export function openFont(file: string): Font | undefined {
  try {
    const opened = create(readFileSync(file));
    const font = "fonts" in opened ? opened.fonts[0] : opened;
    return font?.characterSet.length ? font : undefined;
  } catch {
    return undefined;
  }
}
