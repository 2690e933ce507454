import { loadEngine } from "../engine/graphviz.ts";
import type { Diagram } from "../model/diagram.ts";
import { draw, type Converter } from "../draw/draw.ts";
import type { Reply } from "./pool.ts";

/** A browser's worker has no converter, and its host asks it only for SVG. */
const svgOnly: Converter = () => Promise.reject(new Error("this worker draws only SVG"));

/** The worker's side of the pool. Gives a function to call with each diagram that arrives. */
export function serve(
  reply: (reply: Reply) => void,
  convert = svgOnly,
): (diagram: Diagram) => void {
  // If loading fails, the first diagram tries again and reports the error.
  let turn = loadEngine()
    .catch(() => undefined)
    .then(() => {
      reply("ready");
    });
  return (diagram) => {
    turn = turn.then(() => draw(diagram, convert)).then(reply);
  };
}
