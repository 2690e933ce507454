import { dirname, join, leavesRoot } from "../text/path.ts";
import type { Note } from "./note.ts";

/**
 * The paths from the root that a file's name in a note may mean, best first. A link leads from the
 * note, and in a vault or a wikilink also from the root. An `input` is a file that a diagram reads,
 * and may also be beside the config or in `more` folders. After these, Obsidian tries any file whose
 * path ends in the name, which `FileIndex` finds.
 */
export function pathsFor(
  name: string,
  { path, settings }: Pick<Note, "path" | "settings">,
  kind: "link" | "wikilink" | "input",
  more: string[] = [],
): string[] {
  const isFromTop = name.startsWith("/");
  const hasRoot = isFromTop || kind !== "link" || settings.vault !== undefined;
  const tops = [...(kind === "input" ? [settings.base ?? ""] : []), ...(hasRoot ? [""] : [])];
  const folders = isFromTop ? tops : [dirname(path), ...tops, ...more];
  return [...new Set(folders.map((folder) => join(folder, name)))].filter(
    (one) => !leavesRoot(one),
  );
}
