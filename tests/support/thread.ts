import { setFlagsFromString } from "node:v8";
import { Worker, type WorkerOptions } from "node:worker_threads";

const STACK_MEGABYTES = 128;

/** Runs a TypeScript module in a thread with a large stack, as the command line runs the compiler and programs. */
export function startThread(module: URL, options: WorkerOptions = {}): Worker {
  // Optimising Binaryen in the background would take longer than the tests do.
  setFlagsFromString("--liftoff --no-wasm-tier-up --no-wasm-dynamic-tiering");
  const loader = JSON.stringify(import.meta.resolve("tsx/esm/api"));
  const code = `import(${loader}).then((tsx) => { tsx.register(); return import(${JSON.stringify(module.href)}); })`;
  return new Worker(code, { ...options, eval: true, execArgv: [], resourceLimits: { stackSizeMb: STACK_MEGABYTES } });
}
