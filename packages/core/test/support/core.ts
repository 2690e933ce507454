import { folder } from "../../../../test-support/folder.ts";
import { readDiagram } from "../../src/diagram/read.ts";
import { FileStore } from "../../src/node/store.ts";
import { resolveSettings } from "../../src/options/settings.ts";
import { readVault } from "../../src/options/vault.ts";
import { pairNote, unpairNote } from "../../src/pair/pair.ts";
import { draw } from "../../src/draw/draw.ts";
import { applyEdits } from "../../src/text/edit.ts";

/** The real engine, in this thread. PNG and PDF need the built worker, and are tested through it. */
export const renderer = {
  render: (diagram) => draw(diagram, () => Promise.reject(new Error("SVG only"))),
};

export function settingsOf({ config = {}, vault } = {}) {
  return resolveSettings([config], vault && readVault(vault, "app.json"));
}

/** A note and its ports, on a new folder. `vault` is the content of app.json. */
export function noteIn({ path = "note.md", files, ...rest } = {}) {
  const root = folder(files);
  return { root, path, settings: settingsOf(rest), store: new FileStore(root.root), renderer };
}

export async function pair(text, context = noteIn()) {
  const pairing = await pairNote(text, context, context);
  return { ...pairing, text: applyEdits(text, pairing.edits) };
}

export async function unpair(text, context = noteIn()) {
  return applyEdits(text, (await unpairNote(text, context, context.store)).edits);
}

/** Reads one fence, whose opening line is line 0, so that problems count the DOT's own lines. */
export async function read(body, info = "dot", context = noteIn()) {
  const outcome = await readDiagram({ info, body, line: 0, closed: true }, context, context.store);
  return { ...outcome.reading, ...outcome };
}

/** Reads and draws one fence. */
export async function picture(body, info, context) {
  const { diagram, problems, place } = await read(body, info, context);
  const { bytes, findings = [] } = diagram ? await renderer.render(diagram) : {};
  const svg = bytes && Buffer.from(bytes).toString();
  return {
    name: diagram?.name,
    svg,
    /** Without the seal, which differs with the name. */
    drawing: svg?.slice(svg.indexOf("<svg")),
    problems: [...problems, ...findings.map((finding) => place(finding))],
  };
}

/** Hashes make expected text hard to read, and the golden tests pin them. */
export function anonymous(text) {
  return text.replace(/dot-[0-9a-f]{16}/g, "dot-HASH");
}
