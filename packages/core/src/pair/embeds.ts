// From fences to embeds: ensure the pictures, claim the embeds, and say what each should show.

import { charsetOf } from "../diagram/charset.ts";
import { readDiagram } from "../diagram/read.ts";
import type { Ports, Store } from "../model/ports.ts";
import type { Problem } from "../model/problem.ts";
import type { FoundFences, PlacedFence } from "../note/fence.ts";
import type { EmbedSpec } from "../note/splice.ts";
import type { Note } from "../options/note.ts";
import { basename } from "../text/path.ts";
import { claimEmbeds, type Claim, type Claimant } from "./claim.ts";
import { withConflicts } from "./conflicts.ts";
import { embedSpecOf } from "./embed-spec.ts";
import { likenessOf, readOldPicture, UNLIKE } from "./likeness.ts";
import { ensurePictures, type FenceResult, type PictureOptions } from "./pictures.ts";
import { findingPlacer } from "./problem-places.ts";

export interface EmbedOptions extends PictureOptions {
  /** Write existing embeds again in the syntax that the settings name. */
  restyle?: boolean | undefined;
  /** The embeds go into the person's own note, and not into a copy or a page. */
  inPlace?: boolean;
  /** Says which of the claimed embeds will not do. Their fences get new ones. */
  rejects?: (claim: Claim) => boolean;
}

/** A fence's result, with what its embed should say. */
export type EmbedResult<Subject extends PlacedFence> = FenceResult<Subject> & {
  readonly rule: Claim["rule"];
  readonly spec: EmbedSpec | undefined;
  /** A person's words stay on the embed, although its old picture is unlike the new one. */
  readonly isDoubtful?: boolean;
};

/** Ensures the pictures of a note's fences, whether they come from its text or from a tree. */
export async function pairFences<Subject extends PlacedFence>(
  found: FoundFences<Subject>,
  text: string,
  note: Note,
  ports: Ports,
  options: EmbedOptions = {},
): Promise<EmbedResult<Subject>[]> {
  const { restyle = false, inPlace = false, rejects } = options;
  const places = withConflicts(found, text, note);
  const results = await ensurePictures(places.fences, text, note, ports, options);
  const claimants = results.map(({ fence, picture, status, options: { alt } }) => ({
    fence,
    diagram: picture?.diagram,
    isBroken: status === "failed" || status === "cancelled",
    alt,
  }));
  const claims = await claimEmbeds(claimants, places, note, ports.store);

  const place = findingPlacer(text, note.path);
  const byName = new Map(results.map((result) => [result.picture?.diagram.name, result]));
  const paired: EmbedResult<Subject>[] = [];
  for (const [index, result] of results.entries()) {
    const claim = claims[index] ?? { findings: [] };
    const { embed, rule } = rejects?.(claim) ? ({} as Partial<Claim>) : claim;
    const { picture } = result;
    const problems = [...result.problems, ...claim.findings.map(place)];
    const claimed = { ...result, fence: withEmbed(result.fence, embed), rule, problems };
    if (!picture) {
      paired.push({ ...claimed, spec: undefined });
      continue;
    }
    const isReplaced = embed && basename(embed.path) !== picture.diagram.name;
    const old = isReplaced ? await readOldPicture(embed, note, ports.store) : undefined;
    const replaced = embed && old && { ...old, former: byName.get(basename(embed.path)) };
    const spec = embedSpecOf(result, picture, embed, replaced, note, { restyle, inPlace });
    const isDoubtful = old && !spec.replacesAlt && likenessOf(old, picture.diagram) === UNLIKE;
    paired.push({ ...claimed, spec, isDoubtful: isDoubtful ?? false });
  }
  return paired;
}

/** Finds each fence's embed without drawing. The fences get the problems of their places. */
export async function findEmbeds<Subject extends PlacedFence>(
  found: FoundFences<Subject>,
  text: string,
  note: Note,
  store: Store,
): Promise<(Subject & { rule: Claim["rule"]; picture: string | undefined })[]> {
  const places = withConflicts(found, text, note);
  const charset = charsetOf(text, note);
  const claimants: Claimant[] = [];
  for (const fence of places.images.length > 0 ? places.fences : []) {
    const { status, diagram, reading } = await readDiagram(fence, note, store, { charset });
    claimants.push({ fence, diagram, isBroken: status === "failed", alt: reading.options.alt });
  }
  const claims = await claimEmbeds(claimants, places, note, store);
  const place = findingPlacer(text, note.path);
  return places.fences.map((fence, index) => {
    const { embed, rule, findings = [] } = claims[index] ?? {};
    const problems: Problem[] = [...(fence.problems ?? []), ...findings.map(place)];
    return { ...withEmbed(fence, embed), problems, rule, picture: claimants[index]?.diagram?.name };
  });
}

function withEmbed<Subject extends PlacedFence>(fence: Subject, embed: Subject["embed"]): Subject {
  return embed === fence.embed ? fence : { ...fence, embed, moved: embed !== undefined };
}
