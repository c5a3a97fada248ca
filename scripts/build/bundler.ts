/**
 * Copies esbuild's WebAssembly build into the package, which then depends on nothing and is the same on every system.
 * `build --emit html` bundles a program's JavaScript with it.
 */
import { readFileSync, rmSync } from "node:fs";
import { type BuildStep, writeOutput } from "./step.ts";

const SOURCE = "node_modules/esbuild-wasm";
const OUTPUT = "dist/bundler";
const FILES = ["LICENSE.md", "bin/esbuild", "esbuild.wasm", "wasm_exec.js", "wasm_exec_node.js"];
/** It starts the `node` of the PATH, where there may be none. */
const START = 'return ["node", [path2';

function run(): void {
  rmSync(OUTPUT, { recursive: true, force: true });
  for (const name of FILES) writeOutput(`${OUTPUT}/${name}`, readFileSync(`${SOURCE}/${name}`));
  const library = readFileSync(`${SOURCE}/lib/main.js`, "utf8");
  if (!library.includes(START)) throw new Error(`${SOURCE} no longer has \`${START}\``);
  writeOutput(`${OUTPUT}/lib/main.js`, library.replace(START, START.replace('"node"', "process.execPath")));
  writeOutput(`${OUTPUT}/package.json`, '{ "type": "commonjs" }\n');
}

export default { inputs: [`${SOURCE}/package.json`], outputs: [OUTPUT], run } satisfies BuildStep;
