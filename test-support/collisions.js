/**
 * Runs in a page that holds one inline picture. Gives the labels that touch another one, and those
 * that a line of an edge or a cluster strikes through.
 */
export function collisionsIn() {
  const labels = [...document.querySelectorAll("text")].flatMap((text) => {
    const { 0: shown, index } = /\S(?:.*\S)?/.exec(text.textContent) ?? {};
    if (!shown || text.getNumberOfChars() < index + shown.length) return [];
    const ends = [index, index + shown.length - 1].map((at) => text.getExtentOfChar(at));
    const [size, { y }] = [text.getAttribute("font-size"), text.getStartPositionOfChar(0)];
    return {
      shown,
      group: text.closest(".node, .edge, .cluster"),
      left: Math.min(...ends.map(({ x }) => x)),
      right: Math.max(...ends.map(({ x, width }) => x + width)),
      top: y - size * 0.7,
      bottom: y + size * 0.1,
    };
  });
  const lines = document.querySelectorAll(":is(.edge, .cluster) :is(path, polygon):not(.math)");
  const points = [...lines]
    .filter((line) => getComputedStyle(line).stroke !== "none" && !line.closest(".dp-halo"))
    .flatMap((line) =>
      Array.from({ length: line.getTotalLength() / 2 }, (_, at) => line.getPointAtLength(at * 2)),
    );
  const touch = (a, b) =>
    a.group !== b.group &&
    a.left < b.right + 2 &&
    b.left < a.right + 2 &&
    a.top < b.bottom &&
    b.top < a.bottom;
  const named = (test) => labels.filter(test).map(({ shown }) => shown);
  return {
    touching: named((label) => labels.some((other) => touch(label, other))),
    struck: named(({ left, right, top, bottom }) =>
      points.some(({ x, y }) => x > left && x < right && y > top && y < bottom),
    ),
  };
}
