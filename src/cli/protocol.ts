/** What the command's two threads say to each other. */
import type { OutputStream } from "../host/io.ts";

export interface WorkerSetup {
  /** The command line, after `cruzeiro`. */
  readonly words: readonly string[];
  /** The memory of an `InputChannel`. */
  readonly input: SharedArrayBuffer;
}

export type Request =
  | { readonly kind: "read"; readonly size: number }
  | { readonly kind: "write"; readonly stream: OutputStream; readonly bytes: Uint8Array };
