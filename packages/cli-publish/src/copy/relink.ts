import { isNotePath } from "@dotpair/core";
import type { Link } from "@dotpair/core/markdown";
import { dirname, encodePath, join, relative, type Edit } from "@dotpair/core/text";

/** The edit that makes a link in a copied note reach its copied file. None, if it does already. */
export function relink(link: Link, notePath: string, filePath: string, asciiOnly: boolean): Edit[] {
  const short = isNotePath(link.path) ? filePath : filePath.replace(/\.md$/i, "");
  if (!link.path.startsWith("/") && join(dirname(notePath), link.path) === short) return [];
  if (link.syntax !== "wiki") {
    return [{ ...link.target, text: encodePath(relative(dirname(notePath), filePath), asciiOnly) }];
  }
  // Obsidian finds a file by the end of its path.
  const found = `/${short}`.toLowerCase().endsWith(`/${link.path}`.toLowerCase());
  return found ? [] : [{ ...link.target, text: short }];
}
