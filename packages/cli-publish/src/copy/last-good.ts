import { findFences, insertEmbed, type Note, type Pairing, type Store } from "@dotpair/core";
import { decode, type Edit } from "@dotpair/core/text";
import { parser } from "../parser/parser.ts";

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
  const fences = await findFences(earlier, copy, parser.fences);
  if (fences.length !== results.length) return [];
  return results.flatMap(({ fence }, index) => {
    const embed = isBroken[index] ? fences[index]?.embed : undefined;
    return embed ? [insertEmbed(text, fence, embed.text)] : [];
  });
}
