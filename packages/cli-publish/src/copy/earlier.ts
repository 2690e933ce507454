// What a new copy of a note takes over from the earlier one. Fences are matched by their order.

import { findFences, type Fence, type Note, type PairedFence, type Store } from "@dotpair/core";
import { altTextOf, insertEmbed, isOurAlt } from "@dotpair/core/markdown";
import { applyEdits, decode, type Edit } from "@dotpair/core/text";

/** Applies the edits that make a note's copy, and adds what the earlier copy has to give. */
export async function textOfCopy(
  original: string,
  results: PairedFence[],
  edits: Edit[],
  copy: Note,
  store: Store,
): Promise<string> {
  const bytes = results.length > 0 ? await store.read(copy.path).catch(() => undefined) : undefined;
  const [earlierText, text] = [bytes && decode(bytes).text, applyEdits(original, edits)];
  if (earlierText === undefined || earlierText === text) return text;
  const earlier = findFences(earlierText, copy).fences;
  const mended = applyEdits(original, [...edits, ...lastGoodEmbeds(original, results, earlier)]);
  return applyEdits(mended, earlierAlts(findFences(mended, copy).fences, results, earlier));
}

/** A broken fence that has no embed gets its earlier one, unless the number of fences has changed. */
function lastGoodEmbeds(text: string, results: PairedFence[], earlier: Fence[]): Edit[] {
  if (earlier.length !== results.length) return [];
  return results.flatMap(({ status, fence }, index) => {
    const { embed, moved } = earlier[index] ?? {};
    const isBroken = status === "failed" && !fence.embed;
    return isBroken && embed && !moved ? insertEmbed(text, fence, embed.text) : [];
  });
}

/**
 * The earlier alt text stays wherever we made that text and the picture is the same. A version that
 * words its alt text differently then rewrites no copy.
 */
function earlierAlts(fences: Fence[], results: PairedFence[], earlier: Fence[]): Edit[] {
  return results.flatMap(({ fence, picture, options }, index): Edit[] => {
    const [before, now] = [earlier[index]?.embed, fences[index]?.embed];
    if (fence.embed || (options.alt ?? options.caption ?? options.title) !== undefined) return [];
    if (!before || before.path !== now?.path || before.syntax !== now.syntax) return [];
    const isOurs = isOurAlt(altTextOf(before), before.path, picture?.bytes);
    return isOurs ? [{ ...now.alt, text: before.alt.text }] : [];
  });
}
