import { Worker, type WorkerOptions } from "node:worker_threads";
import { useTier } from "../../src/host/node/engine.ts";

const STACK_MEGABYTES = 128;

/** Runs a TypeScript module in a thread with a large stack, as the command line runs the compiler and programs. */
export function startThread(module: URL, options: WorkerOptions = {}): Worker {
  useTier("baseline");
  const loader = JSON.stringify(import.meta.resolve("tsx/esm/api"));
  const code = `import(${loader}).then((tsx) => { tsx.register(); return import(${JSON.stringify(module.href)}); })`;
  return new Worker(code, { ...options, eval: true, execArgv: [], resourceLimits: { stackSizeMb: STACK_MEGABYTES } });
}
