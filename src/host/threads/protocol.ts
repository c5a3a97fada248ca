/** What the library's caller and its worker say to each other. */
import type { Site } from "../../ir/nodes.ts";
import type { OutputStream } from "../io.ts";
import type { Job, JobResult, Wanted } from "../job.ts";

/** The first message to the worker. Each later one is a piece of input. */
export interface Order<Code> {
  readonly code: Code;
  readonly job: Job;
  /** The memory of an `InputChannel`, where threads can share any. */
  readonly channel?: SharedArrayBuffer;
}

/** The path of every file in the working folder, and the content of those that are new or have changed. */
export interface FolderChange {
  readonly names: readonly string[];
  readonly written: ReadonlyMap<string, Uint8Array<ArrayBuffer>>;
}

export type Report =
  | { readonly kind: "write"; readonly stream: OutputStream; readonly bytes: Uint8Array }
  /** A `size` of zero asks only to be answered, once the earlier messages have been dealt with. */
  | { readonly kind: "read"; readonly size: number; readonly wanted: Wanted }
  /** Where the program has got to, and what it has written. Only a page's worker sends these two. */
  | { readonly kind: "progress"; readonly site: Site }
  | { readonly kind: "files"; readonly change: FolderChange }
  | { readonly kind: "done"; readonly result: JobResult }
  | { readonly kind: "failed"; readonly error: unknown };

/** A worker, of Node's kind or of a browser's. */
export interface Thread {
  postMessage(message: unknown): void;
  terminate(): unknown;
}

export interface ThreadListener<Message = Report> {
  onReport(report: Message): void;
  onError(error: unknown): void;
}
