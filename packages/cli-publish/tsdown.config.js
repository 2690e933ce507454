import { mainBundle, requiredBuiltins, threadBundle, workerBundle } from "../../scripts/bundle.js";

export default [
  {
    // The core is built in, so that it need not be anybody's public interface.
    ...mainBundle(
      { dotpair: "src/dotpair.ts" },
      ["../remark-graphviz/schema.json"],
      [requiredBuiltins()],
    ),
    // Less to parse at each start, and all that `render` needs in one file.
    minify: true,
    inputOptions: { preserveEntrySignatures: false },
  },
  workerBundle("src/worker.ts"),
  threadBundle("dist/note-thread", "src/threads/serve.ts"),
];
