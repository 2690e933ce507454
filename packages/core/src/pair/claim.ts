// Which image is a fence's embed. docs/embeds.md repeats these rules, under the same numbers.

import { digitsOf } from "../diagram/name.ts";
import { MAX_FINDINGS } from "../diagram/read.ts";
import type { PlacedFence } from "../embed/fences.ts";
import type { NoteImages } from "../embed/images.ts";
import type { Embed } from "../embed/read.ts";
import { saysAlt } from "../embed/write.ts";
import { countWhile, groupBy } from "../model/collections.ts";
import type { Diagram } from "../model/diagram.ts";
import { warning, type Finding } from "../model/problem.ts";
import type { Span } from "../text/edit.ts";
import { likenessOf, UNLIKE, type OldPicture, type ReadOldPicture } from "./old-picture.ts";

/**
 * Each rule is tried for every fence before the next rule is, and no image is given out twice. A
 * fence that is left gets a new embed. A section runs from one heading to the next.
 */
const RULES = {
  /** 1. The image stands alone in the fence's section, and shows the fence's current picture. */
  name: byName,
  /** 2. It is the block right after the fence, unless a picture and a fence fit each other better. */
  position: byPosition,
  /** 3. It stands alone anywhere, no other fence draws it, and only it and this fence have that alt text. */
  altText: byAltText,
  /** 4. A sentence, a table or a neighbouring section shows the current picture. It is never edited. */
  shown: byBeingShown,
  /**
   * 5. It stands alone in the section, no fence draws it, and it has at least half of the fence's
   * nodes. It is the one best fit, and keeps the embeds in the order of their fences.
   */
  likeness: byLikeness,
};

/** What the rules need to know of a fence, once it has been read. */
interface ReadFence {
  /** Its `embed` is so far only the image right after it. */
  fence: PlacedFence;
  /** Absent if the fence is broken, or stays plain code. */
  diagram: Diagram | undefined;
  isBroken: boolean;
  alt: string | undefined;
}

/** A fence, and the image that a rule has given it, if one has. */
export interface Claim extends ReadFence {
  embed?: Embed | undefined;
  rule?: keyof typeof RULES | undefined;
  /** Warnings about the old pictures that may be this fence's. */
  findings: Finding[];
}

interface Section {
  claims: Claim[];
  images: Embed[];
  /** Each fence has a picture right after it, as when we write the embeds. */
  allHaveEmbedAfter: boolean;
}

/** What the rules know of the whole note. */
interface Context {
  claims: Claim[];
  images: Embed[];
  taken: Set<Embed>;
  /** The fence that an image stands right after. */
  fenceBefore: Map<Embed | undefined, Claim>;
  /** The fences that draw a picture, by its digits. */
  drawnBy: Map<string, Claim[]>;
  /** The pictures that no fence draws. They are not read where all fences have embeds. */
  oldPictures: Map<Embed, OldPicture>;
}

export async function claimEmbeds<Read extends ReadFence>(
  fences: Read[],
  { images, headings }: NoteImages,
  read: ReadOldPicture,
): Promise<(Read & Claim)[]> {
  const claims = fences.map((fence): Read & Claim => ({ ...fence, findings: [] }));
  const sections = sectionsOf(claims, { images, headings });
  const context: Context = {
    claims,
    images,
    taken: new Set(),
    fenceBefore: new Map(claims.map((claim) => [claim.fence.embed, claim])),
    // We cannot tell what a broken fence draws, so we take the word of its embed.
    drawnBy: groupBy(claims, (one) => digitsOf(one.diagram?.name ?? one.fence.embed?.path ?? "")),
    oldPictures: new Map(),
  };
  for (const image of sections.flatMap((section) =>
    section.allHaveEmbedAfter ? [] : section.images,
  )) {
    if (isFree(image, context) && isOld(image, context))
      context.oldPictures.set(image, await read(image));
  }

  for (const [rule, findImage] of Object.entries(RULES)) {
    for (const section of sections) {
      for (const claim of section.claims) {
        const embed = claim.embed ? undefined : findImage(claim, section, context);
        if (!embed) continue;
        Object.assign(claim, { embed, rule });
        context.taken.add(embed);
      }
    }
  }
  warnOfOldPictures(sections, context);
  return claims.map((claim) => ({ ...claim, findings: claim.findings.slice(0, MAX_FINDINGS) }));
}

/** The sections that have a fence. */
function sectionsOf(all: Claim[], { images, headings }: NoteImages): Section[] {
  const sectionAt = ({ start }: Span): number => countWhile(headings, (end) => end <= start);
  const imagesBySection = groupBy(images, sectionAt);
  return [...groupBy(all, ({ fence }) => sectionAt(fence))].map(([index, claims]) => ({
    claims,
    images: imagesBySection.get(index) ?? [],
    allHaveEmbedAfter: claims.every((one) => one.fence.embed ?? !(one.diagram ?? one.isBroken)),
  }));
}

function byName(claim: Claim, section: Section, context: Context): Embed | undefined {
  const { start, embed: next } = claim.fence;
  if (next && shows(next, claim)) return next;
  const mayTake = (image: Embed): boolean => {
    const other = context.fenceBefore.get(image);
    if (!other || other.embed) return true;
    // Pictures may stand above their fences or after them all, but fences may also have changed places.
    const nextOwner = next && context.drawnBy.get(digitsOf(next.path))?.[0];
    const isSwap = next && (image.start > start || (nextOwner && nextOwner.fence.start < start));
    return (
      !section.allHaveEmbedAfter &&
      section.claims.includes(other) &&
      !shows(image, other) &&
      !isSwap
    );
  };
  const named = section.images.filter(
    (image) => shows(image, claim) && isFree(image, context) && mayTake(image),
  );
  return named.find((image) => image.start > start) ?? named.at(-1);
}

function byPosition(claim: Claim, section: Section, context: Context): Embed | undefined {
  const { start, embed: next } = claim.fence;
  if (!next || context.taken.has(next)) return undefined;
  const own = likeness(next, claim, context);
  if (own === undefined) return next;
  const isBetter = (image: Embed, rival: Claim): boolean =>
    !rival.embed && isFree(image, context) && (likeness(image, rival, context) ?? UNLIKE) > own;
  const followsLaterFence = (image: Embed): boolean =>
    (context.fenceBefore.get(image)?.fence.start ?? start) > start;
  const isDisputed =
    section.claims.some((rival) => isBetter(next, rival)) ||
    section.images.some((image) => isBetter(image, claim) && !followsLaterFence(image));
  return isDisputed ? undefined : next;
}

function byAltText(claim: Claim, _: Section, context: Context): Embed | undefined {
  const { alt } = claim;
  if (!alt || !only(context.claims.filter((other) => other.alt === alt))) return undefined;
  const image = only(context.images.filter((other) => saysAlt(other, alt)));
  const fits = image && isFree(image, context) && (shows(image, claim) || isOld(image, context));
  return fits ? image : undefined;
}

function byBeingShown(claim: Claim, section: Section, context: Context): Embed | undefined {
  const { claims, images, taken, fenceBefore } = context;
  const name = claim.diagram?.name;
  const showing = images.filter(
    (image) =>
      name !== undefined &&
      image.path.endsWith(name) &&
      (image.syntax !== "other" || image.standing === "markup") &&
      !taken.has(image) &&
      !fenceBefore.has(image),
  );
  const index = showing.length > 0 ? claims.indexOf(claim) : 0;
  const from = claims[index - 1]?.fence.end ?? 0;
  const to = claims[index + 1]?.fence.start ?? Infinity;
  return showing.find(
    (image) => section.images.includes(image) || (from <= image.start && image.start < to),
  );
}

function byLikeness(claim: Claim, section: Section, context: Context): Embed | undefined {
  if (section.allHaveEmbedAfter || hasLostFence(section)) return undefined;
  // Embeds stand in the order of their fences.
  const isInOrder = (image: Embed): boolean =>
    section.claims.every(
      ({ fence, embed, rule }) =>
        !embed ||
        rule === "shown" ||
        rule === "altText" ||
        fence.start < claim.fence.start === embed.start < image.start,
    );
  const degree = (image: Embed, rival = claim): number => likeness(image, rival, context) ?? UNLIKE;
  const alike = section.images.filter(
    (image) => isFree(image, context) && degree(image) > UNLIKE && isInOrder(image),
  );
  const best = alike.reduce((most, image) => Math.max(most, degree(image)), UNLIKE);
  const image = only(alike.filter((other) => degree(other) === best));
  const rivals = section.claims.filter(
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
  const { claims, images, taken } = context;
  const old = new Set(images.filter((image) => !taken.has(image) && isOld(image, context)));
  for (const section of sections) {
    const claim = section.claims.find(({ diagram }) => diagram);
    const isUnknown = hasLostFence(section);
    for (const image of claim || isUnknown ? section.images : []) {
      if (old.delete(image) && !isUnknown)
        claim?.findings.push(warning("old-picture", IN_SECTION, image.start));
    }
  }
  const drawn = claims.filter(({ diagram }) => diagram);
  const replacers = groupBy(drawn, ({ embed }) => embed && digitsOf(embed.path));
  for (const image of old) {
    const [claim] = replacers.get(digitsOf(image.path)) ?? replacers.get(undefined) ?? [];
    claim?.findings.push(warning("old-picture", ELSEWHERE, image.start));
  }
}

/** Any old picture of a section may be the embed of a broken fence that has none right after it. */
function hasLostFence({ claims }: Section): boolean {
  return claims.some(({ isBroken, embed }) => isBroken && !embed);
}

function shows({ path }: Embed, { diagram }: Claim): boolean {
  return diagram !== undefined && digitsOf(path) === digitsOf(diagram.name);
}

function isOld({ path }: Embed, { drawnBy }: Context): boolean {
  return !drawnBy.has(digitsOf(path));
}

function isFree(image: Embed, { taken }: Context): boolean {
  return image.standing !== "text" && !taken.has(image);
}

function likeness(image: Embed, { diagram }: Claim, { oldPictures }: Context): number | undefined {
  const picture = oldPictures.get(image);
  return picture && diagram && likenessOf(picture, diagram);
}

function only<Item>(items: Item[]): Item | undefined {
  return items.length === 1 ? items[0] : undefined;
}
