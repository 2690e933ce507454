// The picture that an image shows now, and what it has in common with a fence.

import { digitsOf, formatOf } from "../diagram/name.ts";
import { targetsOf, type Embed } from "../embed/read.ts";
import { cached } from "../model/collections.ts";
import type { Diagram } from "../model/diagram.ts";
import type { Store } from "../model/ports.ts";
import type { Note } from "../note/note.ts";
import { checksumOf, nodeDigestsOf, readOrigin, type Origin } from "../picture/seal.ts";

export interface OldPicture extends Origin {
  /** Absent if the file is not there. */
  bytes: Uint8Array | undefined;
}

export type ReadOldPicture = (image: Embed) => Promise<OldPicture>;

/** Gives a function that reads the pictures of a note's images, each only once. */
export function oldPictureReader(note: Note, store: Store): ReadOldPicture {
  const known = new Map<string, Promise<OldPicture>>();
  return (image) => {
    const paths = targetsOf(image, note);
    return cached(known, [image.path, ...paths].join("\0"), async () => {
      let bytes;
      // A host that keeps its pictures elsewhere finds the note's own among the root's files.
      for (const path of paths)
        bytes ??= await store.read(path).catch(() => store.get(path).catch(() => undefined));
      const origin = bytes && readOrigin(bytes, formatOf(image.path));
      return { bytes, nodes: origin?.nodes, source: origin?.source ?? digitsOf(image.path) };
    });
  };
}

export const UNLIKE = 0;
/** The picture shows at least half of the fence's nodes. */
const SIMILAR = 1;
/** The picture was drawn from the fence's very DOT, with other options. */
const SAME_DOT = 2;

const origins = new WeakMap<Diagram, { source: string; nodes: string[] }>();

/** Gives nothing if the picture is gone, or does not record its nodes. */
export function likenessOf(picture: Origin, diagram: Diagram): number | undefined {
  const { source, nodes } = cached(origins, diagram, () => ({
    source: checksumOf(diagram.source),
    nodes: nodeDigestsOf(diagram.source),
  }));
  if (picture.source === source) return SAME_DOT;
  if (!picture.nodes) return undefined;
  const shared = nodes.filter((node) => picture.nodes?.has(node)).length;
  return shared > 0 && shared * 2 >= nodes.length ? SIMILAR : UNLIKE;
}
