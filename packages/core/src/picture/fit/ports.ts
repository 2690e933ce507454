import type { Value } from "../../dot/attributes.ts";
import { attribute, type Graph } from "../../dot/graph.ts";
import { isRecord } from "../../dot/label.ts";
import { quote } from "../../dot/write.ts";
import type { Edit } from "../../text/edit.ts";
import { isAscii } from "../../text/encoding.ts";
import { textOf, walkSvg, type SvgElement } from "../svg.ts";

// In a record, the engine spills half of each non-ASCII letter of a port into the field's text.
// So it gets such ports spelled in ASCII.

function spell(port: string): string {
  return port.replace(/[\u0080-\uffff]/g, (unit) => `_dp${unit.charCodeAt(0)}_`);
}

export function portEdits({ nodes, chains }: Graph): Edit[] {
  const edits = new Map<number, Edit>();
  const respell = (value: Value | undefined, how: (text: string) => string): void => {
    if (!value || value.html || isAscii(value.text) || how(value.text) === value.text) return;
    edits.set(value.start, { start: value.start, end: value.end, text: quote(how(value.text)) });
  };
  for (const node of nodes.values()) {
    if (!isRecord(node)) continue;
    respell(attribute(node, "label"), (label) =>
      label.replace(/\\[^]|<[^<>]*>/g, (found) => (found.startsWith("<") ? spell(found) : found)),
    );
  }
  for (const chain of edits.size > 0 ? chains : []) {
    for (const [index, ends] of chain.groups.entries()) {
      for (const { port } of ends.filter(({ node }) => isRecord(node))) {
        respell(port, spell);
        respell(attribute(chain, index === 0 ? "tailport" : "headport"), spell);
      }
    }
  }
  return [...edits.values()];
}

/** An edge's title names its ports. */
export function restorePorts(svg: SvgElement): void {
  walkSvg(svg, (node) => {
    if (node.name !== "title") return;
    const unspell = (_: string, code: string): string => String.fromCharCode(Number(code));
    node.children = [textOf(node).replace(/_dp(\d+)_/g, unspell)];
  });
}
