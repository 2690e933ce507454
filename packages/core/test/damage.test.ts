import { optimize } from "svgo";
import { describe, expect, test } from "vitest";
import { dotpair } from "../../../test-support/command.ts";
import { fence, folder } from "../../../test-support/folder.ts";
import { RELEASES, writtenBy } from "../../../test/compatibility/releases.ts";
import { damageOf } from "../src/picture/damage.ts";
import { pngChunk } from "../src/picture/png.ts";

const FORMATS = ["svg", "png", "pdf"];
const LFS = `version https://git-lfs.github.com/spec/v1\noid sha256:${"0".repeat(64)}\nsize 1\n`;
const text = (change) => (bytes) => Buffer.from(change(String(bytes)));

/** A picture of each format, as [name, bytes], from today's command or from a release. */
function drawnBy(release) {
  const root = release
    ? writtenBy(release)
    : folder({
        "folder/a.md": FORMATS.map((format) =>
          fence("digraph { a -> b }", `dot format=${format}`),
        ).join(""),
      });
  if (!release) dotpair(root.root, ["render", "folder"]);
  const paths = FORMATS.map((format) =>
    root.pictures().find((path) => path.startsWith("folder/att") && path.endsWith(format)),
  );
  return paths.map((path) => [path.split("/").at(-1), root.bytes(path)]);
}

const drawn = new Map();

/** Each set is drawn once. A test gets copies, which it may change. */
function picturesBy(release) {
  if (!drawn.has(release)) drawn.set(release, drawnBy(release));
  return drawn.get(release).map(([name, bytes]) => [name, Buffer.from(bytes)]);
}

describe.each([undefined, ...RELEASES])("a picture from release %s", (release) => {
  test("is whole until it is cut anywhere, or has a hole", () => {
    for (const [name, bytes] of picturesBy(release)) {
      expect(damageOf(bytes, name)).toBeUndefined();
      const lengths = [...Array(bytes.length - 1).keys()].filter(
        (n) => n < 450 || n % 97 === 0 || n > bytes.length - 200,
      );
      expect(
        lengths.filter((length) => !damageOf(bytes.subarray(0, length), name)),
        name,
      ).toEqual([]);
      const holed = Buffer.concat([bytes.subarray(0, 400), bytes.subarray(470)]);
      expect(damageOf(holed, name), name).toBeDefined();
      expect(damageOf(Buffer.from(LFS), name)).toContain("Git LFS pointer");
    }
  });

  test.each([
    ["CRLF", (svg) => svg.replaceAll("\n", "\r\n")],
    ["a byte-order mark, and no last line end", (svg) => `\ufeff${svg.trimEnd()}`],
    [
      "an XML declaration and a last comment",
      (svg) => `<?xml version="1.0"?>\n${svg.replaceAll("\n<", "\n  <")}<!-- end -->`,
    ],
    ["SVGO", (svg) => optimize(svg).data],
    [
      "SVGO, with comments kept",
      (svg) =>
        optimize(svg, { plugins: ["sortAttrs", "removeDimensions"], js2svg: { pretty: true } })
          .data,
    ],
  ])("is not damaged by %s", (_, change) => {
    const [[name, bytes]] = picturesBy(release);
    expect(damageOf(text(change)(bytes), name)).toBeUndefined();
  });

  test("is damaged by conflict markers", () => {
    const [[name, bytes]] = picturesBy(release);
    const conflict = text((svg) =>
      svg.replace(/^<desc.*\n/m, "<<<<<<<< HEAD\n$&========\n$&>>>>>>>> b\n"),
    );
    expect(damageOf(conflict(bytes), name)).toBe("holds git's conflict markers");
  });
});

describe("a new picture", () => {
  test("proves that it belongs to its name", () => {
    for (const [name, bytes] of picturesBy()) {
      expect(damageOf(bytes, name.replace(/-\w+/, "-0123456789abcdef"))).toBe(
        "shows another diagram",
      );
    }
  });

  test("shows that lines of another have been merged into it", () => {
    const [[name, bytes]] = picturesBy();
    for (const eol of ["\n", "\r\n"]) {
      const merged = text((svg) => svg.replace(">b</text>", ">c</text>").replaceAll("\n", eol));
      expect(damageOf(merged(bytes), name)).toBe("was changed after it was drawn");
    }
  });

  test("may be rewritten by a PNG tool, but may not have a flipped bit", () => {
    const [, [name, bytes]] = picturesBy();
    const added = pngChunk("tEXt", Buffer.from("Author\0Somebody"));
    expect(
      damageOf(Buffer.concat([bytes.subarray(0, 33), added, bytes.subarray(33)]), name),
    ).toBeUndefined();
    bytes[500] ^= 1;
    expect(damageOf(bytes, name)).toBe("is cut short or corrupt");
  });
});
