// The command's worker starts here. A plugin's sets no flags, since the process is its host's.

import { serveParent } from "@core/node/serve.ts";
import { tuneForEngine } from "./tune.ts";

tuneForEngine();
serveParent();
