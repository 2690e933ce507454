// Our rules for markdown-it. They rest on three fields of VitePress's `env`, and on how it writes a
// code group. Without `realPath`, plugin.ts fails the build.

import { ConfigError } from "@dotpair/core";
import { escapeXml } from "@dotpair/core/text";
import { packageFile } from "../../package.ts";
import { toTemplate } from "./template.ts";
import { FILLER, markIn, replaceMarks, type Marked } from "./marks.ts";
import { currentPage } from "./render-again.ts";
import type { CoreState, MarkdownIt, Token } from "./markdown-it.ts";

interface Env {
  /** The note's file. It is set only while VitePress makes a page. */
  realPath?: string;
  includes?: string[];
  sfcBlocks?: { customBlocks: { content: string }[] };
}

const NO_BLOCKS = "Dotpair cannot add its styles to a page in this version of VitePress";

/** Vue imports this script with the page, and gives it the page's component. */
const SCRIPT = `<dotpair lang="js" src="${escapeXml(packageFile("vitepress-browser.js"))}"></dotpair>`;

export function addMarkdownRules(md: MarkdownIt): void {
  const { rules } = md.renderer;
  const { fence, image, html_block: htmlBlock } = rules;
  const markedAt = (index = -1): Marked | undefined => currentPage.getStore()?.marks[index];
  let Token: CoreState["Token"];

  md.core.ruler.after("normalize", "dotpair", (state) => {
    const [page, { realPath, includes = [] }] = [currentPage.getStore(), state.env as Env];
    ({ Token } = state);
    if (page && realPath && !state.inlineMode)
      state.src = page.withMarks(state.src, realPath, includes);
  });

  // A mark in the place of a fence is a fence too, so that a code group gives it a tab.
  md.block.ruler.before(
    "code",
    "dotpair",
    (state, line, end, silent) => {
      const textOf = (at: number): string =>
        state.src.slice((state.bMarks[at] ?? 0) + (state.tShift[at] ?? 0), state.eMarks[at]);
      const index = markIn(textOf(line));
      const marked = markedAt(index);
      if (!marked || silent) return marked !== undefined;
      do state.line++;
      while (state.line < end && textOf(state.line) === FILLER);
      const token = state.push(marked.info ? "fence" : "dotpair", "code", 0);
      Object.assign(token, {
        info: tabInfo(marked.info),
        meta: { dotpair: index },
        map: [line, state.line],
      });
      return true;
    },
    { alt: ["paragraph", "reference", "blockquote", "list"] },
  );

  /** VitePress writes the links and the code, so that they are like the others in the note. */
  function htmlOf(index: number | undefined, env: Env): string | undefined {
    const render = (type: "fence" | "link_open", tag: string, fields: Partial<Token>): string => {
      const token = Object.assign(new Token(type, tag, type === "fence" ? 0 : 1), fields);
      return rules[type]([token], 0, md.options, env, md.renderer);
    };
    const marked = markedAt(index);
    if (!marked) return undefined;
    const blocks = env.sfcBlocks?.customBlocks;
    if (!blocks) throw new ConfigError(NO_BLOCKS);
    if (!blocks.some(({ content }) => content === SCRIPT)) blocks.push({ content: SCRIPT });
    return toTemplate(marked.nodes, {
      codeBlock: ({ meta, value }) =>
        render("fence", "code", { info: codeInfo(marked.info, meta), content: value }),
      link: (attrs) => render("link_open", "a", { attrs }),
    });
  }

  rules.image = (...all) =>
    htmlOf(markIn(all[0][all[1]]?.attrGet("src") ?? ""), all[3]) ?? image(...all);
  // VitePress takes the lines below a component's tag for HTML, where other parsers do not.
  rules.html_block = (...all) => replaceMarks(htmlBlock(...all), (index) => htmlOf(index, all[3]));
  rules.dotpair = rules.fence = (...all) => {
    const [tokens, at, , env] = all;
    const html = htmlOf(tokens[at]?.meta?.dotpair, env);
    if (html === undefined) return fence(...all);
    const group = tokens
      .slice(0, at)
      .findLast(({ type }) => type.startsWith("container_code-group"));
    if (html === "" || !group?.type.endsWith("_open")) return html;
    return `<div class="vp-block${tokens[at]?.info.endsWith(" active") ? " active" : ""}">${html}</div>`;
  };
}

// VitePress would misread our options as its own, so it gets only the parts that are meant for it.

function withoutValues(info: string | null | undefined): string {
  return info?.replace(/=\s*(?:"[^"]*"|'[^']*')/g, "") ?? "";
}

function tabInfo(info: string | undefined): string {
  return `dot ${/\[.*\]/.exec(withoutValues(info))?.[0] ?? ""}`;
}

function codeInfo(info = "", meta: string | null | undefined): string {
  const numbers = /^[\w+-]+(:(?:no-)?line-numbers(?:=\d+)?)/.exec(info)?.[1] ?? "";
  const lines = /(?:^|\s)(\{[\d\s,-]+\})/.exec(withoutValues(meta))?.[1];
  return `dot${numbers} ${lines ?? ""}`;
}
