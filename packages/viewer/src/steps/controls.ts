import { button, enable, relabel } from "../button.ts";
import { html } from "../dom.ts";
import type { Words } from "../words/words.ts";
import type { Player } from "./player.ts";

export function stepControls(player: Player, words: Words): HTMLElement {
  const play = button("play", words, player.togglePlay);
  const previous = button("previous", words, player.previous);
  const next = button("next", words, player.next);
  const repeat = button("repeat", words, player.toggleRepeat);
  const status = html("span", { role: "status" });

  const update = (): void => {
    relabel(play, player.playing ? "pause" : "play", words);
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
  return html("div", { role: "group", "aria-label": words.steps }, ...parts);
}
