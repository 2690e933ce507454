import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { messageOf, type Picture } from "@dotpair/core";
import type { Link } from "@dotpair/core/markdown";
import { realPath } from "@dotpair/core/node";
import { isNotePath } from "@dotpair/core/paths";
import { basename, cached, decode, orUndefined } from "@dotpair/core/text";
import mime from "mime";
import type { Host, Source } from "../host.ts";
import { titleOf, type NotebookScope } from "../ids.ts";
import type { NoteName, Resource } from "../publication.ts";
import { headingsOf, type Heading } from "./headings.ts";
import type { LinkTarget } from "./links.ts";
import { parseForJoplin } from "./parsed.ts";

/** Finds the notes and resources that links lead to. */
export class LinkTargets {
  private readonly attachments = new Map<string, Resource>();
  private readonly headings = new Map<string, Heading[]>();

  constructor(
    private readonly scope: NotebookScope,
    /** The notes that are published, by their real paths. */
    private readonly notes: Map<string, NoteName>,
    private readonly host: Host,
  ) {}

  find(link: Link, from: Source): LinkTarget | { fault: string } {
    // A link may have Windows backslashes, or lead to a file whose accents macOS has decomposed.
    const slashed = link.path.replaceAll("\\", "/");
    const path = [...new Set([link.path, slashed.normalize("NFC"), slashed.normalize("NFD")])]
      .map((spelling) => this.host.resolve({ ...link, path: spelling }, from))
      .find(Boolean);
    if (path === undefined) return { fault: "is not found inside the root" };

    const file = join(from.root.folder, path);
    const note = this.notes.get(realPath(file));
    if (note) return { note, file };
    if (isNotePath(path)) return { fault: "is not among the notes that are published" };
    try {
      const read = (): Resource => this.resource(basename(path), () => readFileSync(file));
      return { resource: cached(this.attachments, file, read) };
    } catch (error) {
      return { fault: `cannot be read (${messageOf(error)})` };
    }
  }

  /** The headings of a note that a link leads to. If it cannot be read, it gets its own error. */
  headingsAt(file: string, from: Source): Heading[] {
    const note = { ...from, path: basename(file) };
    const read = (): Heading[] =>
      headingsOf(parseForJoplin(decode(this.host.readNote(file)).text, note));
    return cached(this.headings, file, () => orUndefined(read) ?? []);
  }

  picture({ diagram, bytes }: Picture): Resource {
    return this.resource(diagram.name, () => bytes);
  }

  private resource(fileName: string, read: () => Uint8Array): Resource {
    const name = titleOf(fileName);
    const extension = /^\.([a-z\d]{1,20})$/i.exec(posix.extname(name))?.[1]?.toLowerCase() ?? "bin";
    return {
      id: this.scope.resourceId(name, read()),
      name,
      extension,
      mime: mime.getType(extension) ?? "application/octet-stream",
      read,
    };
  }
}
