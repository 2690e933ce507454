// From fences to embeds: ensure the pictures, claim the embeds, and say what each should show.

import { charsetOf } from "../diagram/charset.ts";
import { readDiagram } from "../diagram/read.ts";
import type { FoundFences, PlacedFence } from "../embed/fences.ts";
import type { EmbedSpec } from "../embed/write.ts";
import type { Ports, Store } from "../model/ports.ts";
import type { Note } from "../note/note.ts";
import { findingPlacer } from "../text/lines.ts";
import { basename } from "../text/path.ts";
import { claimEmbeds, type Claim } from "./claim.ts";
import { withConflicts } from "./conflicts.ts";
import { embedSpecOf } from "./embed-spec.ts";
import { likenessOf, oldPictureReader, UNLIKE } from "./old-picture.ts";
import { ensurePictures, type FenceResult, type PictureOptions } from "./pictures.ts";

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
  const fences = results.map((result) => {
    const { fence, picture, status, options } = result;
    const isBroken = status === "failed" || status === "cancelled";
    return { result, fence, diagram: picture?.diagram, isBroken, alt: options.alt };
  });
  const read = oldPictureReader(note, ports.store);
  const place = findingPlacer(text, note.path);
  const byName = new Map(results.map((result) => [result.picture?.diagram.name, result]));
  const paired: EmbedResult<Subject>[] = [];
  for (const { result, ...claim } of await claimEmbeds(fences, places, read)) {
    const { embed, rule }: Partial<Claim> = rejects?.(claim) ? {} : claim;
    const { picture } = result;
    const problems = [...result.problems, ...claim.findings.map(place)];
    const claimed = { ...result, fence: withEmbed(result.fence, embed), rule, problems };
    if (!picture) {
      paired.push({ ...claimed, spec: undefined });
      continue;
    }
    const isReplaced = embed && basename(embed.path) !== picture.diagram.name;
    const old = isReplaced
      ? { ...(await read(embed)), former: byName.get(basename(embed.path)) }
      : undefined;
    const spec = embedSpecOf(result, picture, embed, old, note, { restyle, inPlace });
    const isDoubtful = !!old && !spec.replacesAlt && likenessOf(old, picture.diagram) === UNLIKE;
    paired.push({ ...claimed, spec, isDoubtful });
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
  const fences = [];
  for (const fence of places.fences) {
    // With no image to claim, there is no need to read the diagram.
    const read = places.images[0] && (await readDiagram(fence, note, store, { charset }));
    const alt = read?.reading.options.alt;
    fences.push({ fence, diagram: read?.diagram, isBroken: read?.status === "failed", alt });
  }
  const claims = await claimEmbeds(fences, places, oldPictureReader(note, store));
  const place = findingPlacer(text, note.path);
  return claims.map(({ fence, embed, rule, diagram, findings }) => {
    const problems = [...(fence.problems ?? []), ...findings.map(place)];
    return { ...withEmbed(fence, embed), problems, rule, picture: diagram?.name };
  });
}

function withEmbed<Subject extends PlacedFence>(fence: Subject, embed: Subject["embed"]): Subject {
  return embed === fence.embed ? fence : { ...fence, embed, moved: embed !== undefined };
}
