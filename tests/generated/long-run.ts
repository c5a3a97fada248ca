/**
 * What the long runs share. Each subject (a language or a generator) gets a thread, which is watched so that a hang is
 * found and named. The threads run a bundle, where the compiler is twice as fast as it is under tsx.
 */
import { availableParallelism } from "node:os";
import { basename, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { RESOURCE_LIMITS } from "../../src/host/node/limits.ts";

const PATIENCE_SECONDS = 120;

/** Says what is being tried, and that the run is still alive. */
export type Progress = (doing: string) => void;

async function bundle(module: string): Promise<string> {
  const { build } = await import("esbuild");
  const outfile = resolve("generated/long-runs", `${basename(module, ".ts")}.js`);
  await build({
    entryPoints: [fileURLToPath(module)],
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    target: "es2022",
    packages: "external",
    external: ["#binaryen", "*/explanations/index.ts"],
    sourcemap: true,
    sourcesContent: false,
  });
  return outfile;
}

function runWatched(script: string, subject: string): Promise<boolean> {
  const thread = new Worker(script, {
    workerData: subject,
    argv: process.argv.slice(2),
    execArgv: ["--enable-source-maps"],
    resourceLimits: RESOURCE_LIMITS,
  });
  let last = "starting";
  const watchdog = setTimeout(() => {
    console.log(`${subject}, ${last}: no answer in ${PATIENCE_SECONDS} s`);
    thread.terminate();
  }, PATIENCE_SECONDS * 1000);
  thread.on("message", (doing) => {
    last = doing;
    watchdog.refresh();
  });
  thread.on("error", (error) => console.log(`${subject}, ${last}: ${error.stack}`));
  return new Promise((finish) =>
    thread.on("exit", (status) => {
      clearTimeout(watchdog);
      finish(status === 0);
    }),
  );
}

/** `module` is the caller's URL; it is run again in each thread. `work` gives whether all went well. */
export async function longRun(
  module: string,
  subjects: readonly string[],
  work: (subject: string, progress: Progress) => Promise<boolean>,
): Promise<void> {
  if (!isMainThread) {
    process.exitCode = (await work(workerData, (doing) => parentPort?.postMessage(doing))) ? 0 : 1;
    return;
  }
  const script = await bundle(module);
  const waiting = subjects.values();
  const takeTurns = async () => {
    for (const subject of waiting) if (!(await runWatched(script, subject))) process.exitCode = 1;
  };
  await Promise.all(Array.from({ length: availableParallelism() }, takeTurns));
}
