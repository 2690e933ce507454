import { button, enable, relabel } from "../button.ts";
import { html } from "../dom.ts";
import type { Player } from "./player.ts";

export function stepControls(player: Player): HTMLElement {
  const play = button("Play", player.togglePlay);
  const previous = button("Previous step", player.previous);
  const next = button("Next step", player.next);
  const repeat = button("Repeat", player.toggleRepeat);
  const status = html("span", { role: "status" });

  const update = (): void => {
    relabel(play, player.playing ? "Pause" : "Play");
    enable(previous, player.neighbour(-1) !== undefined);
    enable(next, player.neighbour(1) !== undefined);
    repeat.setAttribute("aria-pressed", String(player.repeat));
    // A screen reader announces a step only if the user asked for it, not during playback.
    status.setAttribute("aria-live", player.playing ? "off" : "polite");
    const text = `${player.step + 1} / ${player.count}`;
    if (status.textContent !== text) status.textContent = text;
  };
  player.addEventListener("change", update);
  update();
  const parts = [play, previous, status, next, repeat];
  return html("div", { role: "group", "aria-label": "Steps" }, ...parts);
}
