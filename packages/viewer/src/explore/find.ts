import { html } from "../dom.ts";
import { labelOf } from "../graph.ts";
import type { Words } from "../words/words.ts";
import type { Zoom } from "../zoom/zoom.ts";
import type { Explorer } from "./explorer.ts";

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
  let turns = 0;

  const search = (): void => {
    searched?.showFound([]);
    searched = shown();
    const wanted = folded(field.value.trim());
    const found =
      searched?.nodes.filter((node) => wanted && folded(labelOf(node)).includes(wanted)) ?? [];
    const index = ((turns % found.length) + found.length) % found.length;
    const current = found[index];
    status.textContent = wanted && `${current ? index + 1 : 0} / ${found.length}`;
    if (!current) return;
    searched?.showFound([current, ...found]);
    zoom.zoomTo(current);
  };
  field.addEventListener("input", () => {
    turns = 0;
    search();
  });
  field.addEventListener("keydown", ({ key, shiftKey, isComposing }) => {
    if (key !== "Enter" || isComposing) return;
    turns += shiftKey ? -1 : 1;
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
function folded(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();
}
