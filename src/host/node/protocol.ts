/** What the two threads of a command say to each other. */
import type { MessagePort } from "node:worker_threads";
import type { OutputStream } from "../io.ts";

/** The worker's `workerData`. Each buffer is the memory of an `InputChannel`. */
export interface WorkerSetup {
  readonly mark: typeof WORKER_MARK;
  /** Carries the answers to `read`, and to what is asked of the terminal. */
  readonly input: SharedArrayBuffer;
  /** Carries an empty answer to `write`, once the bytes are out. */
  readonly output: SharedArrayBuffer;
}

/** Tells our worker from one that an application started. */
export const WORKER_MARK = "cruzeiro.command";

export type Request =
  | { readonly kind: "read"; readonly size: number }
  /** To have all input sent to this port as it comes. The port is closed at its end. */
  | { readonly kind: "forwardInput"; readonly port: MessagePort }
  /** To have Ctrl-C set this word, if it is zero, in the place of ending the process. */
  | { readonly kind: "catchInterrupts"; readonly flag: Int32Array }
  /** Answered with no bytes, once the terminal is in that mode. */
  | { readonly kind: "useKeys"; readonly isOn: boolean }
  /** Answered with one byte if a `read` would be answered at once, and else with none. */
  | { readonly kind: "peek" }
  /** Answered with no bytes. */
  | { readonly kind: "restoreScreenAtEnd" }
  | { readonly kind: "write"; readonly stream: OutputStream; readonly bytes: Uint8Array }
  /** To end the process while the worker still stands. */
  | { readonly kind: "exit"; readonly status: number }
  /** To end it with this report of a run-time error, unless `meetDeadline` comes in time. */
  | { readonly kind: "setDeadline"; readonly milliseconds: number; readonly report: string }
  | { readonly kind: "meetDeadline" };
