// Reads the graph in an inline picture. Graphviz puts each node, edge and cluster in a group whose
// first class is its kind and whose `data-name` is its name.

export function groupName(group: Element): string {
  return group.getAttribute("data-name") ?? "";
}

/** The words that a node shows, on one line. A formula is no text, so its name stands in. */
export function labelOf(node: Element): string {
  const lines = Array.from(node.querySelectorAll("text"), ({ textContent }) => textContent);
  return lines.join(" ").replace(/\s+/g, " ").trim() || groupName(node);
}

/** Looks up the two ends of an edge whose name is such as `a:port->b`. */
export function endsOf<Node>(edge: string, nodes: Map<string, Node>): (Node | undefined)[] {
  const nodeAt = (end: string): Node | undefined =>
    nodes.get(end) ?? (end.includes(":") ? nodeAt(end.replace(/:[^:]*$/, "")) : undefined);
  // The names of the nodes may hold arrows too.
  const readings = Array.from(edge.matchAll(/(?=-[>-])/g), ({ index }) => [
    nodeAt(edge.slice(0, index)),
    nodeAt(edge.slice(index + 2)),
  ]);
  return readings.find((ends) => ends.every(Boolean)) ?? readings[0] ?? [];
}
