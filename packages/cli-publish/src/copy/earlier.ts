// What a new copy of a note takes over from the earlier one.

import {
  altTextOf,
  findFences,
  insertEmbed,
  isOurAlt,
  type Note,
  type Pairing,
  type Store,
} from "@dotpair/core";
import { applyEdits, decode, type Edit } from "@dotpair/core/text";

/**
 * Gives each broken fence that has no embed the embed that it had in the previous copy. Fences are
 * matched by position, so this works only if their number has not changed.
 */
export async function lastGoodEdits(
  text: string,
  { results }: Pairing,
  copy: Note,
  store: Store,
): Promise<Edit[]> {
  const isBroken = results.map(({ status, fence }) => status === "failed" && !fence.embed);
  const bytes = isBroken.includes(true) ? await store.read(copy.path) : undefined;
  if (!bytes) return [];
  const earlier = decode(bytes).text;
  const { fences } = findFences(earlier, copy);
  if (fences.length !== results.length) return [];
  return results.flatMap(({ fence }, index) => {
    const embed = isBroken[index] && !fences[index]?.moved ? fences[index]?.embed : undefined;
    return embed ? [insertEmbed(text, fence, embed.text)] : [];
  });
}

/**
 * Gives a copy's new text with the alt text of the earlier copy, wherever we made that text and the
 * picture is the same. A version that words its alt text differently then rewrites no copy.
 */
export async function withEarlierAlts(
  text: string,
  { results }: Pairing,
  copy: Note,
  store: Store,
): Promise<string> {
  const bytes = results.length > 0 ? await store.read(copy.path).catch(() => undefined) : undefined;
  const earlierText = bytes && decode(bytes).text;
  if (earlierText === undefined || earlierText === text) return text;
  const { fences: earlier } = findFences(earlierText, copy);
  const { fences } = findFences(text, copy);
  const edits = results.flatMap(({ fence, picture, options }, index): Edit[] => {
    const [before, now] = [earlier[index]?.embed, fences[index]?.embed];
    const isOurChoice =
      !fence.embed && (options.alt ?? options.caption ?? options.title) === undefined;
    if (!isOurChoice || !before || before.path !== now?.path || before.syntax !== now.syntax)
      return [];
    return isOurAlt(altTextOf(before), before.path, picture?.bytes)
      ? [{ ...now.alt, text: before.alt.text }]
      : [];
  });
  return applyEdits(text, edits);
}
