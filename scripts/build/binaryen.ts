/**
 * The binaryen package is one 15 MB script with its WebAssembly inside a string, and Node takes most of a second to
 * parse and decode that. Split into a small script and a `.wasm` file, it loads five times sooner: that copy is the
 * import `#binaryen` of package.json. The library takes a second copy, `portable.js`, which has the WebAssembly inside
 * it, compressed, and asks nothing of Node, so that it runs anywhere and passes through any bundler.
 */

import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { type BuildStep, writeOutput } from "./step.ts";

const FOLDER = "generated/binaryen";

/** The index just past the template literal that opens at `start`. */
function endOfTemplate(script: string, start: number): number {
  let index = start + 1;
  while (script[index] !== "`") index += script[index] === "\\" ? 2 : 1;
  return index + 1;
}

/** It uses no `Response`, for which Node loads an HTTP client that can end the process where addresses are scarce. */
function unpacking(wasm: Buffer): string {
  return `async function unpackBinaryen() {
  const text = atob("${gzipSync(wasm).toString("base64")}");
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")).getReader();
  const wasm = new Uint8Array(${wasm.length});
  for (let size = 0; size < wasm.length; ) {
    const { value } = await reader.read();
    wasm.set(value, size);
    size += value.length;
  }
  return wasm;
}`;
}

/** Emscripten's script uses Node's modules only if it finds itself in Node. */
function withoutNode(script: string): string {
  return script.replaceAll("globalThis.process?.versions?.node", "false").replaceAll('import("node:module")', "{}");
}

/** A failure to load is thrown, and need not be printed as well. */
function withoutComplaint(script: string): string {
  return script
    .replace(/[\w$]+\(`failed to asynchronously prepare wasm: [^`]*`\),/, "")
    .replace(/(?<=`Aborted\([^`]*`,)[\w$]+\([\w$]+\),/, "");
}

function run(): void {
  const path = fileURLToPath(import.meta.resolve("binaryen"));
  const script = withoutComplaint(readFileSync(path, "utf8"));
  const decoding = /[\w$]+\((?=`\\0asm)/.exec(script);
  if (decoding === null) throw new Error("this version of binaryen embeds its WebAssembly in another way");
  const start = decoding.index + decoding[0].length;
  const end = endOfTemplate(script, start);
  const embedded: string = runInNewContext(script.slice(start, end));
  const [before, after] = [script.slice(0, decoding.index), script.slice(end)];
  const reading = 'readBinaryen(new URL("./binaryen.wasm", import.meta.url)';
  const wasm = Buffer.from(embedded, "latin1");
  writeOutput(`${FOLDER}/binaryen.wasm`, wasm);
  writeOutput(`${FOLDER}/portable.js`, `${withoutNode(`${before}unpackBinaryen(${after}`)}\n${unpacking(wasm)}\n`);
  writeOutput(
    `${FOLDER}/index.js`,
    `${before}${reading}${after}\nimport { readFileSync as readBinaryen } from "node:fs";\n`,
  );
  writeOutput(`${FOLDER}/LICENSE`, readFileSync(new URL("LICENSE", import.meta.resolve("binaryen"))));
}

export default { inputs: [], outputs: [FOLDER], run } satisfies BuildStep;
