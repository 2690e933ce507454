import { serveParent } from "./serve.ts";

serveParent();
