import { digitsOf } from "../diagram/name.ts";
import { readDiagram, type FenceText } from "../diagram/read.ts";
import type { Store } from "../model/ports.ts";
import { isError } from "../model/problem.ts";
import type { Embed } from "../note/embed.ts";
import type { EmbedPlaces, NearbyEmbed } from "../note/fence.ts";
import type { Note } from "../options/note.ts";
import { likenessOf, readOldPicture, TELLING_SIZE, type Likeness } from "./old-picture.ts";

export type Placed = FenceText & EmbedPlaces;

/** A nearby embed that may be a fence's own. */
export interface Candidate extends NearbyEmbed {
  likeness: Likeness;
  /** It is too unlike the fence to be taken, but may still be its old picture. */
  isDoubtful: boolean;
}

/** One of a note's fences while the embeds are shared out. */
export interface Claimant {
  fence: Placed;
  /** The digits of its picture's name. A broken fence has none. */
  digits: string | undefined;
  candidates: Candidate[];
  /** Compares the picture that an embed shows with this fence. */
  likenessTo: (embed: Embed) => Promise<Likeness>;
  moved?: Embed | undefined;
}

export async function readClaimant(
  fence: Placed,
  note: Note,
  store: Store,
  charset: string | undefined,
): Promise<Claimant> {
  const { diagram, graph, problems } = await readDiagram(fence, note, store, { charset });
  const digits = diagram && digitsOf(diagram.name);
  const nodes = new Set(graph?.nodes.keys());
  const likenessTo = async (embed: Embed): Promise<Likeness> =>
    digitsOf(embed.path) === digits
      ? "alike"
      : likenessOf(await readOldPicture(embed, note, store), nodes);
  const claimant: Claimant = { fence, digits, candidates: [], likenessTo };
  // A fence that stays plain code has no use for an embed. A broken one must keep its own.
  if (!diagram && !problems.some(isError)) return claimant;

  for (const nearby of fence.nearby) {
    const { embed, sameSection, inSentence, adjacent } = nearby;
    const likeness = await likenessTo(embed);
    const fits = sameSection
      ? !inSentence ||
        (likeness !== "unrelated" && (await readOldPicture(embed, note, store)) !== undefined)
      : likeness === "alike" && nodes.size >= TELLING_SIZE;
    if (digitsOf(embed.path) !== digits && !fits) continue;
    claimant.candidates.push({
      ...nearby,
      likeness,
      isDoubtful: likeness === "unrelated" && !adjacent,
    });
  }
  return claimant;
}
