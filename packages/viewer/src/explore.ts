// Brings out the nodes that a reader points at, focuses or searches for.

import { html } from "./dom.ts";
import { endsOf, groupName, labelOf } from "./graph.ts";
import type { Words } from "./translations/words.ts";
import type { Zoom } from "./zoom/zoom.ts";

const ARROW_DIRECTIONS: Partial<Record<string, number>> = {
  ArrowRight: 1,
  ArrowDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
};

/** Brings out the node that a reader points at or focuses, with its edges and neighbours. */
export class Explorer {
  readonly nodes: SVGElement[];
  /** Each edge, followed by its ends. */
  private readonly edges: (Element | undefined)[][];
  private pointed: Element | null = null;
  private focused: Element | null = null;
  private found: Element[] = [];

  /** `picture` is the element around the SVG. Chromium would make an SVG with our listeners a tab stop. */
  constructor(private readonly picture: HTMLElement) {
    this.nodes = Array.from(picture.querySelectorAll<SVGElement>("g.node"));
    const byName = new Map(this.nodes.map((node) => [groupName(node), node]));
    this.edges = Array.from(picture.querySelectorAll("g.edge"), (edge) => [
      edge,
      ...endsOf(groupName(edge), byName),
    ]);
    const follow = (type: string, part: "pointed" | "focused", counts?: string): void => {
      picture.addEventListener(type, (event) => {
        const target = event.target as Element;
        this[part] = counts && target.matches(counts) ? target.closest("g.node, g.edge") : null;
        this.update();
      });
    };
    follow("pointerover", "pointed", "*");
    follow("pointerout", "pointed");
    // A drag that starts on a node also focuses it, so only the keyboard, a click or a tap counts.
    follow("focusin", "focused", ":focus-visible");
    follow("click", "focused", ".node:focus *");
    follow("focusout", "focused");
    this.openToKeyboard();
  }

  /** Brings out the results of a search. The first one is marked as the current one. */
  showFound(nodes: Element[]): void {
    this.found = nodes;
    for (const node of this.nodes) node.toggleAttribute("data-current", node === nodes[0]);
    this.update();
  }

  private update(): void {
    const centre = this.pointed ?? this.focused;
    const near = new Set(
      centre
        ? [centre, ...this.edges.filter((parts) => parts.includes(centre)).flat()]
        : this.found,
    );
    for (const part of [...this.nodes, ...this.edges.map(([edge]) => edge)]) {
      part?.toggleAttribute("data-dimmed", near.size > 0 && !near.has(part));
    }
  }

  /** Tab reaches the links, or else the first node. The arrows then go from node to node. */
  private openToKeyboard(): void {
    this.picture.firstElementChild?.setAttribute("role", "group");
    const stops = this.nodes.map((node, index) => {
      const link = node.querySelector<SVGElement>("a");
      if (link) return link;
      node.tabIndex = index === 0 && !this.picture.querySelector(".node a") ? 0 : -1;
      node.setAttribute("role", "img");
      node.setAttribute("aria-label", labelOf(node));
      return node;
    });
    this.picture.addEventListener("keydown", (event) => {
      const direction = ARROW_DIRECTIONS[event.key];
      const index = this.nodes.findIndex((node) => node === this.focused);
      if (!direction || index < 0 || event.altKey || event.metaKey) return;
      event.preventDefault();
      event.stopPropagation();
      stops.at((index + direction) % stops.length)?.focus();
    });
  }
}

/** A field that finds nodes by their text. style.css shows it only on the full screen. */
export function findControls(
  shown: () => Explorer | undefined,
  zoom: Zoom,
  words: Words,
): HTMLElement {
  const field = html("input", {
    type: "search",
    placeholder: words.find,
    "aria-label": words.find,
  });
  const status = html("span", { role: "status" });
  let searched: Explorer | undefined;
  let position = 0;

  const search = (): void => {
    searched?.showFound([]);
    searched = shown();
    const wanted = searchable(field.value.trim());
    const found =
      searched?.nodes.filter((node) => wanted && searchable(labelOf(node)).includes(wanted)) ?? [];
    const index = ((position % found.length) + found.length) % found.length;
    const current = found[index];
    status.textContent = wanted && `${current ? index + 1 : 0} / ${found.length}`;
    if (!current) return;
    searched?.showFound([current, ...found]);
    zoom.zoomTo(current);
  };
  field.addEventListener("input", () => {
    position = 0;
    search();
  });
  field.addEventListener("keydown", ({ key, shiftKey, isComposing }) => {
    if (key !== "Enter" || isComposing) return;
    position += shiftKey ? -1 : 1;
    search();
  });
  zoom.addEventListener("change", () => {
    if (zoom.large || !field.value) return;
    field.value = "";
    search();
  });
  return html("div", { class: "dotpair-find" }, field, status);
}

/** Letter case and accents do not count in a search. */
function searchable(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();
}
