/**
 * Bundles the library's workers, and the code inside generated bindings, into strings. A string needs no file beside
 * it and no help from a bundler.
 */
import { embed } from "./embedded.ts";
import { type BuildStep, writeOutput } from "./step.ts";

const FOLDER = "generated/workers";
const WORKERS = { compiled: "src/host/threads/compiled-worker.ts", interpreted: "src/interpreter/worker.ts" };

async function run(): Promise<void> {
  for (const [name, entry] of Object.entries(WORKERS))
    writeOutput(`${FOLDER}/${name}.ts`, await embed("WORKER_SOURCE", entry));
  // Node shows the whole line on which an uncaught error was thrown.
  const options = { globalName: "cruzeiro", lineLimit: 120 };
  const library = await embed("LIBRARY_SOURCE", "src/bindings/runtime/library.ts", options);
  const program = await embed("PROGRAM_SOURCE", "src/bindings/runtime/program.ts", options);
  writeOutput(`${FOLDER}/bindings.ts`, library + program);
}

const inputs = [
  ...["host", "interpreter", "ir", "source", "bindings", "languages/exports.ts", "page/base64.ts"].map(
    (part) => `src/${part}`,
  ),
  "generated/runtime.ts",
  "scripts/build/embedded.ts",
];

export default { inputs, outputs: [FOLDER], run } satisfies BuildStep;
