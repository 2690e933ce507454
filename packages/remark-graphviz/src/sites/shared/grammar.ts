import { DEFAULT_SETTINGS } from "@dotpair/core/options";

const NAME = String.raw`[A-Za-z_[^\x00-\x7f]][\w[^\x00-\x7f]]*`;

/** A TextMate grammar for DOT, which Shiki lacks. */
export const DOT_GRAMMAR = {
  name: "dot",
  scopeName: "source.dot",
  aliases: DEFAULT_SETTINGS.languages.filter((language) => language !== "dot"),
  patterns: [
    { name: "comment.line.dot", match: String.raw`//.*|^\s*#.*` },
    { name: "comment.block.dot", begin: String.raw`/\*`, end: String.raw`\*/` },
    {
      name: "string.quoted.double.dot",
      begin: '"',
      end: '"',
      patterns: [{ name: "constant.character.escape.dot", match: String.raw`\\.` }],
    },
    { name: "keyword.operator.edge.dot", match: "->|--" },
    { name: "string.other.html.dot", begin: "<", end: ">", patterns: [{ include: "#tag" }] },
    { name: "entity.other.attribute-name.dot", match: String.raw`${NAME}(?=\s*=)` },
    {
      name: "keyword.control.dot",
      match: String.raw`(?i)\b(?:strict|graph|digraph|subgraph|node|edge)\b`,
    },
    // Match a whole name, so that the digit in "web1" is not highlighted as a number.
    { match: NAME },
    { name: "constant.numeric.dot", match: String.raw`-?(?:\d+\.?\d*|\.\d+)` },
  ],
  repository: {
    tag: { name: "entity.name.tag.dot", begin: "<", end: ">" },
  },
};
