// Which image is a fence's embed. docs/format.md repeats these rules.

import { digitsOf } from "../diagram/name.ts";
import { MAX_FINDINGS } from "../diagram/read.ts";
import { cached, countWhile, groupBy } from "../model/collections.ts";
import type { Diagram } from "../model/diagram.ts";
import type { Store } from "../model/ports.ts";
import { warning, type Finding } from "../model/problem.ts";
import { saysAlt, type Embed } from "../note/embed.ts";
import type { NoteImages, PlacedFence } from "../note/fence.ts";
import type { Note } from "../options/note.ts";
import { likenessOf, readOldPicture, UNLIKE, type OldPicture } from "./likeness.ts";

/** Each rule is tried for every fence before the next rule is. A fence that is left gets a new embed. */
const RULES = {
  name: byName,
  position: byPosition,
  words: byWords,
  shown: byBeingShown,
  likeness: byLikeness,
};

/** A fence that has been read. */
export interface Claimant {
  fence: PlacedFence;
  /** Absent if the fence is broken, or stays plain code. */
  diagram: Diagram | undefined;
  isBroken: boolean;
  alt: string | undefined;
}

export interface Claim {
  embed?: Embed | undefined;
  rule?: keyof typeof RULES;
  /** Warnings about the old pictures that may be this fence's. */
  findings: Finding[];
}

type Entry = Claimant & Claim;

/** The fences and images from one heading to the next. */
interface Section {
  entries: Entry[];
  images: Embed[];
  /** Each fence has a picture right after it, as when we write the embeds. */
  isRegular: boolean;
}

/** What the rules know of the whole note. */
interface Context {
  entries: Entry[];
  images: Embed[];
  taken: Set<Embed>;
  /** The fence that an image stands right after. */
  fenceBefore: Map<Embed | undefined, Entry>;
  /** The fences that draw a picture, by its digits. */
  drawers: Map<string, Entry[]>;
  oldPictures: Map<Embed, OldPicture>;
}

export async function claimEmbeds(
  claimants: Claimant[],
  { images, headings }: NoteImages,
  note: Note,
  store: Store,
): Promise<Claim[]> {
  const entries = claimants.map((claimant): Entry => ({ ...claimant, findings: [] }));
  const context: Context = {
    entries,
    images,
    taken: new Set(),
    fenceBefore: new Map(entries.map((entry) => [entry.fence.embed, entry])),
    // We cannot tell what a broken fence draws, so we take the word of its embed.
    drawers: groupBy(entries, ({ diagram, fence }) =>
      digitsOf(diagram?.name ?? fence.embed?.path ?? ""),
    ),
    oldPictures: new Map(),
  };
  const sectionAt = ({ start }: { start: number }): number =>
    countWhile(headings, (end) => end <= start);
  const imagesBySection = groupBy(images, sectionAt);
  const sections = Array.from(
    groupBy(entries, ({ fence }) => sectionAt(fence)),
    ([index, own]): Section => ({
      entries: own,
      images: imagesBySection.get(index) ?? [],
      isRegular: own.every(({ fence, diagram, isBroken }) => fence.embed ?? !(diagram ?? isBroken)),
    }),
  );
  const byPath = new Map<string, Promise<OldPicture>>();
  for (const image of sections.flatMap((section) => (section.isRegular ? [] : section.images))) {
    if (image.standing !== "text" && isOld(image, context))
      context.oldPictures.set(
        image,
        await cached(byPath, image.path, () => readOldPicture(image, note, store)),
      );
  }

  for (const [rule, find] of Object.entries(RULES)) {
    for (const section of sections) {
      for (const entry of section.entries) {
        const embed = entry.embed ? undefined : find(entry, section, context);
        if (!embed) continue;
        Object.assign(entry, { embed, rule });
        context.taken.add(embed);
      }
    }
  }
  warnOfOldPictures(sections, context);
  return entries.map((entry) => ({ ...entry, findings: entry.findings.slice(0, MAX_FINDINGS) }));
}

/** It stands alone in the fence's section, and shows the fence's current picture. */
function byName(entry: Entry, section: Section, context: Context): Embed | undefined {
  const { start, embed: next } = entry.fence;
  if (next && shows(next, entry)) return next;
  const mayTake = (image: Embed): boolean => {
    const other = context.fenceBefore.get(image);
    if (!other || other.embed) return true;
    // Pictures may stand above their fences or after them all, but fences may also have changed places.
    const nextDrawer = next && context.drawers.get(digitsOf(next.path))?.[0];
    const isSwap = next && (image.start > start || (nextDrawer && nextDrawer.fence.start < start));
    return !section.isRegular && section.entries.includes(other) && !shows(image, other) && !isSwap;
  };
  const named = section.images.filter(
    (image) => shows(image, entry) && isFree(image, context) && mayTake(image),
  );
  return named.find((image) => image.start > start) ?? named.at(-1);
}

/** It stands right after the fence, and its picture does not speak for another pairing. */
function byPosition(entry: Entry, section: Section, context: Context): Embed | undefined {
  const { start, embed: next } = entry.fence;
  if (!next || context.taken.has(next)) return undefined;
  const own = likeness(next, entry, context);
  if (own === undefined) return next;
  const isBetter = (image: Embed, rival: Entry): boolean =>
    !rival.embed && isFree(image, context) && (likeness(image, rival, context) ?? UNLIKE) > own;
  const followsLaterFence = (image: Embed): boolean =>
    (context.fenceBefore.get(image)?.fence.start ?? start) > start;
  const isDisputed =
    section.entries.some((rival) => isBetter(next, rival)) ||
    section.images.some((image) => isBetter(image, entry) && !followsLaterFence(image));
  return isDisputed ? undefined : next;
}

/** It stands alone anywhere, and is the only image whose alt text is the `alt` of just this fence. */
function byWords(entry: Entry, _: Section, context: Context): Embed | undefined {
  const { alt } = entry;
  if (!alt || !only(context.entries.filter((other) => other.alt === alt))) return undefined;
  const image = only(context.images.filter((other) => saysAlt(other, alt)));
  const fits = image && isFree(image, context) && (shows(image, entry) || isOld(image, context));
  return fits ? image : undefined;
}

/**
 * A sentence, a table or the next section shows the current picture, so the fence needs no other.
 * That image is the person's own, and is never changed.
 */
function byBeingShown(entry: Entry, section: Section, context: Context): Embed | undefined {
  const { entries, images, taken, fenceBefore } = context;
  const name = entry.diagram?.name;
  const showing = images.filter(
    (image) =>
      name !== undefined &&
      image.path.endsWith(name) &&
      (image.syntax !== "other" || image.standing === "markup") &&
      !taken.has(image) &&
      !fenceBefore.has(image),
  );
  const index = showing.length > 0 ? entries.indexOf(entry) : 0;
  const [from = 0, to = Infinity] = [
    entries[index - 1]?.fence.end,
    entries[index + 1]?.fence.start,
  ];
  return showing.find(
    (image) => section.images.includes(image) || (from <= image.start && image.start < to),
  );
}

/** It stands alone in the fence's section, no fence draws it, and no other pairing is as alike. */
function byLikeness(entry: Entry, section: Section, context: Context): Embed | undefined {
  if (section.isRegular || hasLostFence(section)) return undefined;
  // Embeds stand in the order of their fences.
  const isInOrder = (image: Embed): boolean =>
    section.entries.every(
      ({ fence, embed, rule }) =>
        !embed ||
        rule === "shown" ||
        rule === "words" ||
        fence.start < entry.fence.start === embed.start < image.start,
    );
  const degree = (image: Embed, claimant = entry): number =>
    likeness(image, claimant, context) ?? UNLIKE;
  const alike = section.images.filter(
    (image) => isFree(image, context) && degree(image) > UNLIKE && isInOrder(image),
  );
  const best = alike.reduce((most, image) => Math.max(most, degree(image)), UNLIKE);
  const image = only(alike.filter((other) => degree(other) === best));
  const rivals = section.entries.filter(
    (rival) => image && !rival.embed && degree(image, rival) >= best,
  );
  return only(rivals) && image;
}

const IN_SECTION =
  "no fence of this note draws this picture, so it is never updated; delete it, or keep it under a heading of its own";
const ELSEWHERE =
  "no fence of this note draws this picture now, so it is not updated; delete it, unless you keep it on purpose";

/** Warns always in a fence's section, and elsewhere in the run that may have left the picture behind. */
function warnOfOldPictures(sections: Section[], context: Context): void {
  const { entries, images, taken } = context;
  const old = new Set(images.filter((image) => !taken.has(image) && isOld(image, context)));
  for (const section of sections) {
    const entry = section.entries.find(({ diagram }) => diagram);
    const isUnknown = hasLostFence(section);
    for (const image of entry || isUnknown ? section.images : []) {
      if (old.delete(image) && !isUnknown)
        entry?.findings.push(warning("old-picture", IN_SECTION, image.start));
    }
  }
  const drawn = entries.filter(({ diagram }) => diagram);
  const replacers = groupBy(drawn, ({ embed }) => embed && digitsOf(embed.path));
  for (const image of old) {
    const [entry] = replacers.get(digitsOf(image.path)) ?? replacers.get(undefined) ?? [];
    entry?.findings.push(warning("old-picture", ELSEWHERE, image.start));
  }
}

/** Any old picture of a section may be the embed of a broken fence that has none right after it. */
function hasLostFence({ entries }: Section): boolean {
  return entries.some(({ isBroken, embed }) => isBroken && !embed);
}

function shows({ path }: Embed, { diagram }: Claimant): boolean {
  return diagram !== undefined && digitsOf(path) === digitsOf(diagram.name);
}

function isOld({ path }: Embed, { drawers }: Context): boolean {
  return !drawers.has(digitsOf(path));
}

function isFree(image: Embed, { taken }: Context): boolean {
  return image.standing !== "text" && !taken.has(image);
}

function likeness(image: Embed, { diagram }: Entry, { oldPictures }: Context): number | undefined {
  const picture = oldPictures.get(image);
  return picture && diagram && likenessOf(picture, diagram);
}

function only<Item>(items: Item[]): Item | undefined {
  return items.length === 1 ? items[0] : undefined;
}
