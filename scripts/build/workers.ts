/** Bundles each of the library's workers into a string, which needs no file beside it and no help from a bundler. */
import { build } from "esbuild";
import { type BuildStep, writeOutput } from "./step.ts";

const WORKERS = { compiled: "src/host/threads/compiled-worker.ts", interpreted: "src/interpreter/worker.ts" };

async function run(): Promise<void> {
  for (const [name, entry] of Object.entries(WORKERS)) {
    const { outputFiles } = await build({
      entryPoints: [entry],
      bundle: true,
      minify: true,
      write: false,
      target: "es2022",
    });
    const source = JSON.stringify(outputFiles[0].text);
    writeOutput(`generated/workers/${name}.ts`, `export const WORKER_SOURCE: string = ${source};\n`);
  }
}

const inputs = ["src/host", "src/interpreter", "src/ir", "src/source", "generated/runtime.ts"];

export default { inputs, outputs: ["generated/workers"], run } satisfies BuildStep;
