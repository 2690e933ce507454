// In two layouts, the block right after a fence is the embed of another fence.

import { digitsOf } from "../diagram/name.ts";
import type { Embed } from "../note/embed.ts";
import type { Claimant } from "./claimant.ts";

/** Some fences in a row, and the embed that a layout would give to each. */
interface Layout {
  fences: Claimant[];
  embeds: Embed[];
}

const FIT = { alike: 1, unknown: 0, unrelated: -1 };
const FIT_OF_CURRENT = 3;
/** Without a limit, a note of thousands of new fences would be searched once for each. */
const MAX_GROUP = 12;

/** Sets `moved` on the fences of each layout that fits the pictures at least as well as the first rule. */
export async function matchLayouts(claimants: Claimant[], text: string): Promise<void> {
  for (let index = 0; index < claimants.length; index++) {
    const layout =
      picturesAbove(claimants, index, text) ?? picturesAfterAll(claimants, index, text);
    if (!layout) continue;
    const { fences, embeds } = layout;
    const usual = fences.map(
      ({ fence, candidates }) =>
        fence.embed ?? candidates.find(({ below, sameSection }) => below && sameSection)?.embed,
    );
    const [fit, usualFit] = [await fitOf(fences, embeds), await fitOf(fences, usual)];
    // If each fence has an embed either way, the layout has to be better.
    if (usual.includes(undefined) ? fit < usualFit : fit <= usualFit) continue;
    for (const [at, claimant] of fences.entries()) claimant.moved = embeds[at];
    index += fences.length - 1;
  }
}

async function fitOf(fences: Claimant[], embeds: (Embed | undefined)[]): Promise<number> {
  let sum = 0;
  for (const [index, { digits, likenessTo }] of fences.entries()) {
    const embed = embeds[index];
    if (embed)
      sum += digitsOf(embed.path) === digits ? FIT_OF_CURRENT : FIT[await likenessTo(embed)];
  }
  return sum;
}

/** Picture, fence, picture, fence. */
function picturesAbove(claimants: Claimant[], from: number, text: string): Layout | undefined {
  const above = claimants[from]?.candidates.findLast(
    ({ below, sameSection }) => !below && sameSection,
  );
  if (!above || claimants[from - 1]?.moved === above.embed) return undefined;
  const layout: Layout = { fences: [], embeds: [above.embed] };
  for (let index = from; ; index++) {
    const [claimant, next] = [claimants[index], claimants[index + 1]];
    if (!claimant) return undefined;
    layout.fences.push(claimant);
    const { embed } = claimant.fence;
    if (!embed) return index > from ? layout : undefined;
    const showsOwn = digitsOf(embed.path) === claimant.digits && next?.digits !== claimant.digits;
    if (showsOwn || !next || hasHeading(text, embed.end, next.fence.start)) return undefined;
    layout.embeds.push(embed);
  }
}

/** Fence, fence, picture, picture. */
function picturesAfterAll(claimants: Claimant[], from: number, text: string): Layout | undefined {
  const fences: Claimant[] = [];
  for (let index = from; ; index++) {
    const [claimant, next] = [claimants[index], claimants[index + 1]];
    if (!claimant) return undefined;
    fences.push(claimant);
    const { embed, nearby, end } = claimant.fence;
    const below = nearby
      .filter((other) => other.below && other.sameSection)
      .map((other) => other.embed);
    const embeds = embed ? [embed, ...below] : below;
    if (embeds.length > 0)
      return index > from && embeds.length === fences.length ? { fences, embeds } : undefined;
    if (!next || fences.length === MAX_GROUP || hasHeading(text, end, next.fence.start))
      return undefined;
  }
}

function hasHeading(text: string, from: number, to: number): boolean {
  return /^#{1,6}[ \t]/m.test(text.slice(from, to));
}
