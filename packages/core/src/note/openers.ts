import { decodeString } from "micromark-util-decode-string";
import { languageOf } from "../diagram/info.ts";
import { DEFAULT_SETTINGS, type Settings } from "../options/settings.ts";
import { FENCE_MARK } from "../text/fence-line.ts";

const OPENER = new RegExp(String.raw`(?:${FENCE_MARK.source}|:::(?=\{))(?=(.{0,300}))`, "g");
/** Languages that other tools use for Graphviz, such as `dot-svg`, `kroki-graphviz` and `digraph`. */
const RELATED_LANGUAGE = /(?:^|[-_])(?:dot|graphviz|viz|digraph)(?:$|[-_])|^graph$/;

/** Finds whatever looks like the start of a diagram's fence, without asking where it stands. */
export function diagramOpeners(text: string, settings: Settings): { at: number; info: string }[] {
  const openers = [];
  for (const { 1: info = "", index: at } of text.matchAll(OPENER)) {
    const language = languageOf(decodeString(info), settings.languages) ?? "";
    // One of our usual languages is missing from the settings only if a person has turned it off.
    const isRelated =
      RELATED_LANGUAGE.test(language) && !DEFAULT_SETTINGS.languages.includes(language);
    if (isRelated || settings.languages.includes(language)) openers.push({ at, info });
  }
  return openers;
}
