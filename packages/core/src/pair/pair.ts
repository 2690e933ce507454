// The edits that pair or unpair a note's text.

import { digitsOf } from "../diagram/name.ts";
import { findFences, type Fence, type FoundFences } from "../embed/fences.ts";
import { altTextOf, targetsOf, type Embed } from "../embed/read.ts";
import { embedEdits, insertEmbed, removalEdit } from "../embed/splice.ts";
import { writeEmbed } from "../embed/write.ts";
import type { Ports, Store } from "../model/ports.ts";
import type { Finding, Notice, Problem } from "../model/problem.ts";
import { picturePath, type Note } from "../note/note.ts";
import { isBesideNote } from "../options/settings.ts";
import { applyEdits, isWithin, type Edit } from "../text/edit.ts";
import { findingPlacer } from "../text/lines.ts";
import { basename } from "../text/path.ts";
import type { Claim } from "./claim.ts";
import { asSettled, findSettlements, type Settlement } from "./conflicts.ts";
import { isOurAlt } from "./embed-spec.ts";
import { findEmbeds, pairFences, type EmbedOptions, type EmbedResult } from "./embeds.ts";
import { oldPictureReader } from "./old-picture.ts";

interface PairOptions extends Pick<EmbedOptions, "force" | "restyle" | "copyPath"> {
  /** The copy is for an app that shows no site generator's markup. */
  forApp?: boolean | undefined;
}

/** A fence's result, with the edits that bring its embed up to date. */
export type PairedFence = EmbedResult<Fence> & { readonly edits: Edit[] };

export interface Unpairing {
  /** The edits to the note's text. There are none if the note is right as it is. */
  readonly edits: Edit[];
  /** Where the pictures are that the note stops naming. Other notes may still name them. */
  readonly replaced: string[];
  /** Those of them that must stay as a way back, because a person may have kept them on purpose. */
  readonly spared: string[];
  /** The edits that a person should know of. Their lines are those of the text before the edits. */
  readonly notices: Notice[];
}

export interface Pairing extends Unpairing {
  readonly results: PairedFence[];
  /** Their lines are those of the text before the edits. */
  readonly problems: Problem[];
}

/** Stores a note's pictures, and gives the edits that embed them. The caller writes the note. */
export async function pairNote(
  text: string,
  note: Note,
  ports: Ports,
  options: PairOptions = {},
): Promise<Pairing> {
  const { restyle = false, forApp = false, copyPath } = options;
  const inPlace = copyPath === undefined;
  const output = { ...note, path: copyPath ?? note.path };
  const { found, settled, settlements } = await findSettled(text, note, ports.store);
  // We cannot mend a path in markup that we do not know, and a copy may keep its pictures elsewhere.
  const losesMarkup = forApp || (!inPlace && !isBesideNote(note.settings.attachments));
  const rejects = ({ embed, rule }: Claim): boolean =>
    embed?.syntax === "other"
      ? losesMarkup
      : inPlace && rule === "shown" && !leadsToPicture(embed, note);
  const paired = await pairFences(found, settled, note, ports, { ...options, inPlace, rejects });

  const results = paired.map((result): PairedFence => {
    const { fence, spec, rule } = result;
    if (!spec || (inPlace && rule === "shown")) return { ...result, edits: [] };
    const settling = settlements.find((settlement) => keepsEmbedOf(settlement, fence))?.edits ?? [];
    const edits = embedEdits(text, fence, spec, output, { restyle, inPlace });
    return { ...result, edits: [...settling, ...edits] };
  });
  if (inPlace) moveEmbedsBack(results, found.fences, text, note);

  const changed = results.filter(({ edits, fence }) => fence.embed && edits.length > 0);
  const current = new Set(results.map(({ picture }) => picture?.path));
  const embedsOf = (some: PairedFence[]): Embed[] => some.flatMap(({ fence }) => fence.embed ?? []);
  const filesOf = (embeds: Embed[]): string[] =>
    embeds.flatMap((embed) => targetsOf(embed, output)).filter((path) => !current.has(path));
  const guessed = changed.filter(({ rule, isDoubtful }) => rule === "likeness" || isDoubtful);
  const place = findingPlacer(text, note.path);
  return {
    results,
    edits: results.flatMap(({ edits }) => edits),
    replaced: filesOf([...embedsOf(changed), ...settlements.flatMap(({ embeds }) => embeds)]),
    spared: filesOf(embedsOf(guessed)),
    notices: (inPlace ? changed : []).flatMap(noticesOf).map(place),
    problems: [...results.flatMap(({ problems }) => problems), ...found.undrawn],
  };
}

function leadsToPicture(embed: Embed | undefined, note: Note): boolean {
  return !!embed && targetsOf(embed, note).includes(picturePath(basename(embed.path), note));
}

/** Tells a person of an image that gets a new diagram on less than proof. */
function noticesOf({ fence, picture, rule, isDoubtful }: PairedFence): Omit<Finding, "severity">[] {
  const { embed } = fence;
  if (!embed || digitsOf(embed.path) === digitsOf(picture?.path ?? "")) return [];
  const kept = `the old picture ${basename(embed.path)} stays until you prune`;
  let why;
  if (rule === "altText") why = "it has that fence's alt text";
  else if (rule === "likeness") why = `it showed at least half of its nodes; ${kept}`;
  else if (isDoubtful)
    why = `it stands right after its fence, although the two are unlike; ${kept}`;
  else return [];
  const message = `this image now shows the new diagram, since ${why}`;
  return [{ rule: "embed-taken", message, at: embed.start }];
}

/** A new fence is often typed between a fence and its embed. That embed then goes back to its fence. */
function moveEmbedsBack(results: PairedFence[], fences: Fence[], text: string, note: Note): void {
  for (const [index, added] of results.entries()) {
    const [owner, { embed, removableTo } = added.fence] = [results[index - 1], fences[index]];
    if (!added.spec || added.fence.embed || !embed || owner?.fence.embed !== embed) continue;
    if (removableTo === undefined || owner.edits.some(({ start }) => start < embed.start)) continue;
    const updated = applyEdits(text.slice(0, embed.end), owner.edits).slice(embed.start);
    const { start, end } = embed;
    results[index - 1] = { ...owner, edits: [insertEmbed(text, owner.fence, updated)] };
    results[index] = { ...added, edits: [{ start, end, text: writeEmbed(added.spec, note) }] };
  }
}

/** Finds a note's fences and images, as they are once conflicts between embeds are settled. */
async function findSettled(
  text: string,
  note: Note,
  store: Store,
): Promise<{ found: FoundFences; settled: string; settlements: Settlement[] }> {
  let settlements = await findSettlements(text, oldPictureReader(note, store));
  for (;;) {
    const settled = asSettled(text, settlements);
    const found = findFences(settled, note);
    // A conflict is ours to settle only if a fence owns the embed that stays.
    const fences = settlements.length > 0 ? await findEmbeds(found, settled, note, store) : [];
    const owned = settlements.filter((settlement) =>
      fences.some((fence) => fence.rule !== "shown" && keepsEmbedOf(settlement, fence)),
    );
    if (owned.length === settlements.length) return { found, settled, settlements };
    settlements = owned;
  }
}

function keepsEmbedOf({ kept }: Settlement, { embed }: Fence): boolean {
  return embed !== undefined && isWithin([kept], embed.start);
}

/** Gives the edits that take our embeds out of a note. */
export async function unpairNote(text: string, note: Note, store: Store): Promise<Unpairing> {
  const unpairing: Unpairing = { edits: [], replaced: [], spared: [], notices: [] };
  const read = oldPictureReader(note, store);
  const place = findingPlacer(text, note.path);
  for (const fence of await findEmbeds(findFences(text, note), text, note, store)) {
    const { embed, moved, rule, picture } = fence;
    if (embed?.standing !== "alone" || rule === "shown") continue;
    const isCurrent = digitsOf(embed.path) === digitsOf(picture ?? "");
    // Only an embed that is where and how we write one may go although it shows another picture.
    if (moved && !isCurrent) continue;
    const old = isCurrent ? undefined : await read(embed);
    const isDoubtful = old && !isOurAlt(altTextOf(embed), embed.path, old.bytes);
    unpairing.edits.push(removalEdit(fence, embed, text));
    unpairing.replaced.push(...targetsOf(embed, note));
    if (isDoubtful) unpairing.spared.push(...targetsOf(embed, note));
    const why = isDoubtful
      ? `stands right after a fence; its picture ${basename(embed.path)} stays until you prune`
      : "shows the diagram near it";
    const message = `this image is taken out, since it ${why}`;
    if (isDoubtful ?? moved)
      unpairing.notices.push(place({ rule: "embed-removed", message, at: embed.start }));
  }
  return unpairing;
}
