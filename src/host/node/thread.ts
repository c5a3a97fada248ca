import type { Thread, ThreadListener } from "../threads/protocol.ts";
import { RESOURCE_LIMITS } from "./limits.ts";

/** In a variable, so that a bundler for browsers does not look for it. */
const WORKER_THREADS: string = "node:worker_threads";

const BROWSER_GLOBALS = `{
  const port = require("node:worker_threads").parentPort;
  globalThis.postMessage = (message) => port.postMessage(message);
  port.on("message", (data) => onmessage({ data }));
}`;

export function isNode(): boolean {
  return globalThis.process?.versions?.node !== undefined;
}

export async function startNodeThread(source: string, { onReport, onError }: ThreadListener): Promise<Thread> {
  const threads: typeof import("node:worker_threads") = await import(
    /* @vite-ignore */ /* webpackIgnore: true */ WORKER_THREADS
  );
  const worker = new threads.Worker(BROWSER_GLOBALS + source, {
    eval: true,
    execArgv: [],
    resourceLimits: RESOURCE_LIMITS,
  });
  return worker
    .on("message", onReport)
    .on("error", onError)
    .on("exit", (status) => onReport({ kind: "done", result: { exitCode: status, files: {} } }));
}
