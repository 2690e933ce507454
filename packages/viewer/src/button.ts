import { html, svg } from "./dom.ts";

/** The SVG path of each button's icon, on a 16 by 16 grid. */
const ICONS = {
  "Previous step": "M10 3 5 8l5 5",
  "Next step": "m6 3 5 5-5 5",
  Play: "M4.5 2.5v11l9-5.5z",
  Pause: "M5.5 3v10m5-10v10",
  Repeat: "M2.5 8V7a3 3 0 0 1 3-3h8m-2-2 2 2-2 2m2 2v1a3 3 0 0 1-3 3h-8m2 2-2-2 2-2",
  "Zoom in": "M3 8h10M8 3v10",
  "Zoom out": "M3 8h10",
  "Reset zoom": "M2.5 2.5V6H6M2.9 6a5.5 5.5 0 1 1-.1 3.8",
  "Full screen": "M2 6V2h4m4 0h4v4m0 4v4h-4m-4 0H2v-4",
  "Leave full screen": "M2 6h4V2m4 0v4h4m0 4h-4v4m-4 0v-4H2",
};

type Label = keyof typeof ICONS;

export function button(label: Label, press: () => void): HTMLButtonElement {
  const icon = svg("svg", { viewBox: "0 0 16 16", "aria-hidden": "true" }, svg("path"));
  const made = html("button", { type: "button" }, icon);
  made.addEventListener("click", press);
  relabel(made, label);
  return made;
}

export function relabel(button: HTMLButtonElement, label: Label): void {
  button.title = label;
  button.setAttribute("aria-label", label);
  button.querySelector("path")?.setAttribute("d", ICONS[label]);
}

/** `disabled` is not used, because it would take the keyboard focus off the pressed button. */
export function enable(button: HTMLButtonElement, enabled: boolean): void {
  button.setAttribute("aria-disabled", String(!enabled));
}
