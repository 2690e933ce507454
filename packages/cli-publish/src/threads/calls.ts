// What the main thread and a note thread may ask of each other.

import type { Diagram } from "@core/diagram/diagram.ts";
import type { Rendering } from "@core/ports.ts";
import type { TaskName } from "./tasks.ts";

/** A context on its way. Its ports stay on the main thread, and are called by its number. */
export interface Sent {
  id: number;
  data: object;
}

export interface ThreadCalls {
  ready(): void;
  run(name: TaskName, text: string, contexts: Sent[]): Promise<unknown>;
}

export interface MainCalls {
  has(id: number, path: string): Promise<boolean>;
  put(id: number, path: string, bytes: Uint8Array): Promise<void>;
  read(id: number, path: string): Promise<Uint8Array | undefined>;
  render(id: number, diagram: Diagram, timeoutSeconds: number): Promise<Rendering>;
}
