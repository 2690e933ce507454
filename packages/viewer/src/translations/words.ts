import { ENGLISH, LANGUAGES, type Words } from "./languages.ts";

export type { Words };

/** A site's own words, by language. */
export type Translations = Record<string, Partial<Record<keyof Words, string | undefined>>>;

/** The words for the first of some locales that has any, or else English ones. */
export function wordsFor(locales: (string | undefined)[], own: Translations = {}): Words {
  const tables = [...Object.entries(LANGUAGES), ...Object.entries(own)];
  for (const locale of [...locales, "en"]) {
    const found = tagsOf(locale).flatMap((tag) =>
      tables.flatMap(([name, words]) => (plainTag(name) === tag ? [words] : [])),
    );
    const given = found.flatMap((words) => Object.entries(words)).filter(([, word]) => word);
    if (given.length > 0) return { ...ENGLISH, ...Object.fromEntries(given) };
  }
  return ENGLISH;
}

/** The tags that apply to a locale, from the widest to the narrowest: `zh`, `zh-hant`, `zh-tw`. */
function tagsOf(locale = ""): string[] {
  const tag = plainTag(locale);
  const script = /^zh-(?:hant|tw|hk|mo)/.test(tag) ? ["zh-hant"] : [];
  return [tag.replace(/-.*/, ""), ...script, tag];
}

function plainTag(tag: string): string {
  return tag.toLowerCase().replaceAll("_", "-");
}
