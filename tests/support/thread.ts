import { Worker, type WorkerOptions } from "node:worker_threads";
import { useTier } from "../../src/host/node/engine.ts";

/** Most of what a compilation allocates is soon dead, so a larger nursery halves the collector's work. */
const LIMITS = { stackSizeMb: 128, maxYoungGenerationSizeMb: 192 };

/** Runs a TypeScript module in a thread with a large stack, as the command line runs the compiler and programs. */
export function startThread(module: URL, options: WorkerOptions = {}): Worker {
  useTier("baseline");
  const [loader, start] = [new URL("loader.mjs", import.meta.url), module].map(({ href }) => JSON.stringify(href));
  const code = `process.setSourceMapsEnabled(true);
    import("node:module").then(({ register }) => { register(${loader}); return import(${start}); })`;
  return new Worker(code, { ...options, eval: true, execArgv: [], resourceLimits: LIMITS });
}
