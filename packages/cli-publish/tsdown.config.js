import {
  fontkitTable,
  LICENCES,
  scriptBundle,
  unpackedEngine,
  workerBundle,
} from "../../scripts/bundle.js";

export default [
  {
    ...scriptBundle("dist", { dotpair: "src/dotpair.ts" }),
    copy: [...LICENCES, "../remark-graphviz/schema.json"],
  },
  workerBundle([unpackedEngine(), fontkitTable()]),
  scriptBundle("dist/parser", { index: "src/parser/thread.ts" }),
];
