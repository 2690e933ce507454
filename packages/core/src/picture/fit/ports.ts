import type { Value } from "../../dot/attributes.ts";
import { attribute, type Graph } from "../../dot/graph.ts";
import { isRecord } from "../../dot/label.ts";
import { quote } from "../../dot/write.ts";
import type { Edit } from "../../text/edit.ts";
import { isAscii } from "../../text/encoding.ts";
import { textOf, walkSvg, type SvgElement } from "../svg.ts";

// In a record, the engine leaks half of each non-ASCII letter of a port name into the field's text.
// So we encode such port names in ASCII for it.

function encodePort(port: string): string {
  return port.replace(/[\u0080-\uffff]/g, (unit) => `_dp${unit.charCodeAt(0)}_`);
}

export function portEdits({ nodes, chains }: Graph): Edit[] {
  const edits = new Map<number, Edit>();
  const rewrite = (value: Value | undefined, encode: (text: string) => string): void => {
    if (!value || value.html || isAscii(value.text) || encode(value.text) === value.text) return;
    edits.set(value.start, { start: value.start, end: value.end, text: quote(encode(value.text)) });
  };
  for (const node of nodes.values()) {
    if (!isRecord(node)) continue;
    rewrite(attribute(node, "label"), (label) =>
      label.replace(/\\[^]|<[^<>]*>/g, (found) =>
        found.startsWith("<") ? encodePort(found) : found,
      ),
    );
  }
  for (const chain of edits.size > 0 ? chains : []) {
    for (const [index, ends] of chain.groups.entries()) {
      for (const { port } of ends.filter(({ node }) => isRecord(node))) {
        rewrite(port, encodePort);
        rewrite(attribute(chain, index === 0 ? "tailport" : "headport"), encodePort);
      }
    }
  }
  return [...edits.values()];
}

/** Decodes the port names again, because an edge's title shows them, and a link or tooltip may. */
export function restorePorts(svg: SvgElement): void {
  const decode = (text: string): string =>
    text.replace(/_dp(\d+)_/g, (_, code: string) => String.fromCharCode(Number(code)));
  walkSvg(svg, (node) => {
    if (node.name === "title") node.children = [decode(textOf(node))];
    if (node.name !== "a" && node.name !== "g") return;
    for (const [key, value = ""] of Object.entries(node.attributes))
      node.attributes[key] = decode(value);
  });
}
