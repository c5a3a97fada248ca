/**
 * The command's main thread. All the work is done in a worker, the only kind of thread whose stack Node lets us
 * choose: the compiler recurses on its input, and so do programs.
 */
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { InputQueue } from "../host/input.ts";
import { RESOURCE_LIMITS } from "../host/node/limits.ts";
import { InputChannel } from "../host/threads/channel.ts";
import type { Request, WorkerSetup } from "./protocol.ts";

const channel = new InputChannel();
const workerData: WorkerSetup = { words: process.argv.slice(2), input: channel.buffer };
const worker = new Worker(new URL("../cli.cjs", import.meta.url), { workerData, resourceLimits: RESOURCE_LIMITS });

/** Opening `process.stdin` makes the descriptor non-blocking, so it is left alone until the worker asks. */
const input = new InputQueue({ [Symbol.asyncIterator]: () => process.stdin[Symbol.asyncIterator]() });

worker.on("message", async (request: Request) => {
  if (request.kind === "write") process[request.stream].write(request.bytes);
  else channel.answer(await input.take(request.size).catch(() => new Uint8Array(0)));
});

// The wait rejects with what the worker threw, if that is why it ended.
once(worker, "exit")
  .then(
    ([status]: number[]) => status,
    async (error) => (await import("./failure.ts")).reportFailure(error, workerData.words),
  )
  .then((status) => process.exit(status));
