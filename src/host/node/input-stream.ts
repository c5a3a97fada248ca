import { PassThrough, type Readable } from "node:stream";
import { MessageChannel, parentPort } from "node:worker_threads";
import type { Request } from "./protocol.ts";

/** Standard input, for a worker that has other things to do while it waits. */
export function inputStream(): Readable {
  const { port1: ours, port2: port } = new MessageChannel();
  parentPort?.postMessage({ kind: "forwardInput", port } satisfies Request, [port]);
  const stream = new PassThrough();
  ours.on("message", (chunk: Uint8Array) => stream.write(chunk)).on("close", () => stream.end());
  return stream;
}
