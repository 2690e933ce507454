import type { Diagram } from "./diagram.ts";
import type { Finding } from "./problem.ts";

export interface Rendering {
  /** Absent when one of the findings is an error, or the renderer was closed. */
  bytes?: Uint8Array;
  /** Offsets are into the diagram's DOT. */
  findings: Finding[];
}

/** Turns a diagram into its picture. Never rejects: a failure is a finding. */
export interface Renderer {
  render(diagram: Diagram, timeoutSeconds: number): Promise<Rendering>;
}

/** The files under a root. Paths are from the root, with forward slashes. */
export interface Store {
  /** Reads a stored picture. Returns undefined if there is no such file. */
  get(path: string): Promise<Uint8Array | undefined>;
  /** Writes a picture atomically, and creates its folders. */
  put(path: string, bytes: Uint8Array): Promise<void>;
  /** Reads a file that a diagram names, if it is there. Rejects a path that leaves the root. */
  read(path: string): Promise<Uint8Array | undefined>;
  /** Where else the host would look for a file that a note names. These paths are tried last. */
  otherPaths?: ((name: string, notePath: string) => string[]) | undefined;
}

/** Everything that the core needs from its host. */
export interface Ports {
  store: Store;
  renderer: Renderer;
}
