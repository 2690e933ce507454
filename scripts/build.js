// Builds the package in the current folder, as its tsdown.config.js says.
// tsdown 0.21 is the last line that runs on Node 20, so package.json holds us to it. Its command
// warns on Node 20 about the next line, which we never install. Its function does not.
import { build } from "tsdown";

await build({ logLevel: "warn" });
