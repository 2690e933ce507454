// Tells whether a note in Joplin would lose anything if it got the text of a file.

import { frontMatterEnd } from "@dotpair/core/markdown";
import { pathFrom, statOf } from "@dotpair/core/node";
import { isPictureName } from "@dotpair/core/paths";
import { decodePath } from "@dotpair/core/text";
import type { Listing, RemoteNote } from "../api/listing.ts";
import type { Source } from "../host.ts";
import { fileTitle, sourceDigest } from "../ids.ts";
import { storableText } from "../convert/prepare.ts";

/** Chinese and Japanese have no spaces, so each of their letters counts as a word. */
const WORD = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]|[^\P{L}\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]+|\d+/gu;
/** Publishing writes local images and the targets of links in its own way, and adds some marks. */
const LOCAL_TARGET = /(?:!\[(?:\\.|[^\\\]\r\n])*)?\]\((?!\w+:\/\/)[^\r\n)]*\)|<[^<>]*":\/[^<>]*>/g;
const REMOTE_IMAGE = /<img src="([^"]*)"[^<>]*>/g;
const ADDED_HTML = /<summary>DOT source<\/summary>|<\/?(?:a|strong|details)>|&#?\w+;/g;
const ADDED_TEX = /\\(?:displaystyle|qquad\\text|(?:begin|end)\{\w+\})/g;

function wordsIn(text: string): string[] {
  return decodePath(text).normalize().toLowerCase().match(WORD) ?? [];
}

function linesIn(text: string): string[] {
  const plain = text.replace(LOCAL_TARGET, " ").replace(REMOTE_IMAGE, " $1 ");
  const lines = plain
    .replace(ADDED_HTML, " ")
    .replace(ADDED_TEX, " ")
    .split(/[\r\n]/);
  return lines.map((line) => wordsIn(line).join(" ")).filter(Boolean);
}

/** A file that may be a note's. Its words are worked out only when a rule needs them. */
export class LocalFile {
  readonly file: string;
  /** Its path in the folder, in Unicode NFC. */
  readonly path: string;
  readonly text: string = "";
  readonly digest: string = "";
  private known: { all: string[]; distinct: Set<string>; lines: string[] } | undefined;

  constructor(folder: string, { file, read }: Source) {
    this.file = file;
    this.path = pathFrom(folder, file).normalize();
    try {
      this.text = storableText(read());
      this.digest = sourceDigest(this.text);
    } catch {
      // The error is reported when the note is prepared.
    }
  }

  get words(): NonNullable<LocalFile["known"]> {
    if (this.known) return this.known;
    const [all, lines] = [wordsIn(this.text), linesIn(this.text.slice(frontMatterEnd(this.text)))];
    return (this.known = { all, distinct: new Set(all), lines });
  }

  isSavedSince(time: number): boolean {
    return (statOf(this.file)?.mtimeMs ?? 0) > time;
  }

  /** A rename keeps a file's times, and a new file from a template has new ones. */
  existedAt(time: number): boolean {
    const { birthtimeMs = 0, mtimeMs = time } = statOf(this.file) ?? {};
    return Math.min(birthtimeMs || time, mtimeMs) < time;
  }
}

/** The words of a note as it is in Joplin. */
export class RemoteWords {
  readonly edited: boolean;
  readonly lines: string[];
  private readonly body: string[];
  /** The words of its title, tags and attachments, which may stand anywhere in a file. */
  private readonly names: string[];

  constructor(remote: RemoteNote | undefined, { resources }: Listing) {
    const { title = "", body = "", edited = false, stamp } = remote ?? {};
    const files = (body.match(/:\/\w{32}/g) ?? []).map((to) => resources.get(to.slice(2))?.title);
    const names = [title === fileTitle(stamp?.path) ? "" : title, ...(stamp?.tags ?? []), ...files];
    this.edited = edited;
    this.names = names.flatMap((name = "") => (isPictureName(name) ? [] : wordsIn(name)));
    this.lines = linesIn(body);
    this.body = this.lines.flatMap((line) => line.split(" "));
  }

  occurIn({ words }: LocalFile): boolean {
    return this.body.every((word) => words.distinct.has(word));
  }

  /** Whether a file has all of the note's words, in their order. */
  areIn(file: LocalFile): boolean {
    const { words } = file;
    if (!this.occurIn(file) || !this.names.every((word) => words.distinct.has(word))) return false;
    let next = 0;
    for (const word of words.all) if (word === this.body[next]) next++;
    return next === this.body.length;
  }

  /** Whether a file has all of the note's words, and no others. */
  areAllOf(file: LocalFile): boolean {
    return this.areIn(file) && file.words.lines.join(" ") === this.lines.join(" ");
  }

  shareLineWith({ words }: LocalFile): boolean {
    return words.lines.some((line) => this.lines.includes(line));
  }
}
