// A note's record travels from the remark plugin to our loader inside the compiled code. A table by
// path would not do: a blog post is compiled twice, whole and truncated, in either order.

import type { RootContent } from "mdast";
import type { PageRecord } from "../shared/site.ts";

type Carried = Omit<PageRecord, "text" | "digests">;

const MARK = "dotpair-record:";
const STATEMENT = new RegExp(`^["']${MARK}([\\w-]+)["'];?$`, "m");

/** Makes a statement that is only a string, and so does nothing. */
export function recordNode(record: PageRecord): RootContent {
  const carried = { ...record, text: undefined, digests: undefined };
  const value = MARK + Buffer.from(JSON.stringify(carried)).toString("base64url");
  const body = [{ type: "ExpressionStatement", expression: { type: "Literal", value } }];
  const estree = { type: "Program", sourceType: "module", body };
  return { type: "mdxjsEsm", value: "", data: { estree } } as unknown as RootContent;
}

/** Returns the code without the record. The record is absent if our remark plugin did not run. */
export function takeRecord(compiled: string): { code: string; record?: Carried } {
  const encoded = STATEMENT.exec(compiled)?.[1];
  if (encoded === undefined) return { code: compiled };
  const record = JSON.parse(Buffer.from(encoded, "base64url").toString()) as Carried;
  return { code: compiled.replace(STATEMENT, ""), record };
}
