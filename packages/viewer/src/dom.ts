import type { Words } from "./translations/words.ts";

export interface Point {
  x: number;
  y: number;
}

export function html<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  return filled(document.createElement(name), attributes, children);
}

export function svg<Name extends keyof SVGElementTagNameMap>(
  name: Name,
  attributes: Record<string, string> = {},
  ...children: Node[]
): SVGElementTagNameMap[Name] {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", name), attributes, children);
}

function filled<Made extends Element>(
  element: Made,
  attributes: Record<string, string>,
  children: (Node | string)[],
): Made {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

export function copyOf<Original extends Node>(original: Original): Original {
  return original.cloneNode(true) as Original;
}

/** The SVG path of each button's icon, on a 16 by 16 grid. */
const ICONS = {
  previous: "M10 3 5 8l5 5",
  next: "m6 3 5 5-5 5",
  play: "M4.5 2.5v11l9-5.5z",
  pause: "M5.5 3v10m5-10v10",
  repeat: "M2.5 8V7a3 3 0 0 1 3-3h8m-2-2 2 2-2 2m2 2v1a3 3 0 0 1-3 3h-8m2 2-2-2 2-2",
  zoomIn: "M3 8h10M8 3v10",
  zoomOut: "M3 8h10",
  resetZoom: "M2.5 2.5V6H6M2.9 6a5.5 5.5 0 1 1-.1 3.8",
  fullScreen: "M2 6V2h4m4 0h4v4m0 4v4h-4m-4 0H2v-4",
  leaveFullScreen: "M2 6h4V2m4 0v4h4m0 4h-4v4m-4 0v-4H2",
};

type Action = keyof typeof ICONS;

export function button(action: Action, words: Words, press: () => void): HTMLButtonElement {
  const icon = svg("svg", { viewBox: "0 0 16 16", "aria-hidden": "true" }, svg("path"));
  const made = html("button", { type: "button" }, icon);
  made.addEventListener("click", press);
  relabel(made, action, words);
  return made;
}

export function relabel(button: HTMLButtonElement, action: Action, words: Words): void {
  button.title = words[action];
  button.setAttribute("aria-label", words[action]);
  button.querySelector("path")?.setAttribute("d", ICONS[action]);
}

/** `disabled` is not used, because it would take the keyboard focus off the pressed button. */
export function enable(button: HTMLButtonElement, enabled: boolean): void {
  button.setAttribute("aria-disabled", String(!enabled));
}
