/**
 * The main thread of a command: `cruzeiro` itself, or a generated script. The work is done in a worker, the only kind
 * of thread whose stack Node lets us choose. This one serves it with the standard streams that only it has.
 */

import { Worker } from "node:worker_threads";
import { FAULT_STATUS } from "../../ir/runtime/constants.ts";
import type { OutputStream } from "../io.ts";
import { InputChannel } from "../threads/channel.ts";
import { addressLimit, restartWithin } from "./address-space.ts";
import { RESOURCE_LIMITS, THRIFTY_LIMITS } from "./limits.ts";
import { type Request, WORKER_MARK, type WorkerSetup } from "./protocol.ts";
import { Screen } from "./screen.ts";
import { StreamInput } from "./stream-input.ts";

const NOTHING = new Uint8Array(0);
const ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Gives the exit status, once all that the worker wrote is out. */
async function serve(worker: Worker, input: InputChannel, output: InputChannel): Promise<number> {
  const source: StreamInput = new StreamInput(() => endBy("SIGINT"));
  const screen = new Screen();
  const restoreTerminal = (): Promise<void> => source.useKeys(false).then(() => screen.restore());
  const endBy = async (signal: NodeJS.Signals): Promise<void> => {
    await restoreTerminal();
    process.off(signal, endBy).kill(process.pid, signal);
  };
  const catchSignals = (): void => {
    for (const signal of ENDING_SIGNALS) if (process.listenerCount(signal) === 0) process.on(signal, endBy);
  };
  let written = Promise.resolve();
  let deadline: ReturnType<typeof setTimeout> | undefined;
  const write = (stream: OutputStream, content: Uint8Array | string): Promise<void> => {
    written = new Promise((resolve) => process[stream].write(content, () => resolve()));
    return written;
  };
  const handle = async (request: Request, end: (status: number) => void): Promise<void> => {
    switch (request.kind) {
      case "read":
        return input.answer(await source.take(request.size));
      case "forwardInput":
        process.stdin.on("data", (chunk) => request.port.postMessage(chunk));
        for (const event of ["end", "error"]) process.stdin.on(event, () => request.port.close());
        return;
      case "catchInterrupts": {
        const interrupt = (): void => {
          if (Atomics.exchange(request.flag, 0, 1) !== 0) process.off("SIGINT", interrupt).kill(process.pid, "SIGINT");
        };
        process.on("SIGINT", interrupt);
        return;
      }
      case "useKeys":
        catchSignals();
        await source.useKeys(request.isOn);
        return input.answer(NOTHING);
      case "peek":
        return input.answer(new Uint8Array(Number(await source.hasInput())));
      case "restoreScreenAtEnd":
        catchSignals();
        screen.noteChange();
        return input.answer(NOTHING);
      case "write":
        await write(request.stream, request.bytes);
        return output.answer(NOTHING);
      case "exit":
        return end(request.status);
      case "setDeadline":
        deadline = setTimeout(
          () => write("stderr", request.report).then(() => end(FAULT_STATUS)),
          request.milliseconds,
        );
        return;
      case "meetDeadline":
        return clearTimeout(deadline);
    }
  };
  try {
    return await new Promise<number>((resolve, reject) => {
      worker.on("message", (request: Request) => handle(request, resolve));
      worker.on("exit", resolve).on("error", reject);
    });
  } finally {
    await written;
    await restoreTerminal();
  }
}

/** Runs `script` in a worker, with this process's arguments, and gives its exit status. Rejects with what it throws. */
export async function supervise(script: string | URL): Promise<number> {
  const limit = addressLimit();
  const status = limit === undefined ? undefined : await restartWithin(limit);
  if (status !== undefined) return status;
  const [input, output] = [new InputChannel(), new InputChannel()];
  const workerData: WorkerSetup = { mark: WORKER_MARK, input: input.buffer, output: output.buffer };
  const resourceLimits = limit === undefined ? RESOURCE_LIMITS : THRIFTY_LIMITS;
  return serve(new Worker(script, { argv: process.argv.slice(2), workerData, resourceLimits }), input, output);
}
