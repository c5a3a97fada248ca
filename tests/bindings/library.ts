/** Builds bindings inside the test's own process, and imports them. */
import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import * as assert from "uvu/assert";
import { type CompileInput, compile } from "../../src/index.ts";
import { inScratchFolder } from "../support/scratch.ts";

export async function generate(files: Record<string, string>, options: Partial<CompileInput> = {}) {
  const built = await compile({ files, library: true, emit: ["js"], ...options });
  assert.equal(
    built.diagnostics.map(({ rendered }) => rendered),
    [],
  );
  return { js: built.js as string, declarations: built.declarations as string, wasm: built.wasm as Uint8Array };
}

/** From a file, since each frame of each error's trace would hold the whole of a `data:` URL. */
export function importText(js: string) {
  return inScratchFolder(
    { "bindings.mjs": js },
    (folder) => import(pathToFileURL(resolve(folder, "bindings.mjs")).href),
  );
}

/** By default every allocation collects, so that a value which is not kept alive is soon overwritten. */
export function builtOnce(files: Record<string, string>, options: Partial<CompileInput> = { gcStress: true }) {
  let module: ReturnType<typeof importText> | undefined;
  return () => {
    module ??= generate(files, options).then(({ js }) => importText(js));
    return module;
  };
}

/** What `tsc --strict` says against `use.mts`, which is one of the files. */
export function typeCheck(files: Record<string, string>) {
  const words = [resolve("node_modules/typescript/bin/tsc"), "--strict", "--noEmit", "--module", "nodenext", "use.mts"];
  return inScratchFolder(files, (cwd) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, words, { cwd, encoding: "utf8" });
    return status === 0 ? "" : `status ${status}: ${stdout}${stderr}`;
  });
}

/** What `action` throws. */
export function thrownBy(action: () => unknown) {
  try {
    action();
  } catch (error) {
    return error as Error & { code: string; file: string; line: number; column: number; report: string };
  }
  return assert.unreachable("nothing was thrown") as never;
}

export function assertRefuses(action: () => unknown, words: string) {
  const error = thrownBy(action);
  assert.instance(error, TypeError);
  assert.match(error.message, words);
}

/** A weak reference lasts to the end of its task, and each registry runs its finalisers in a later one. */
export async function collectGarbage() {
  setFlagsFromString("--expose-gc");
  await setTimeout();
  runInNewContext("gc")();
  for (let task = 0; task < 20; task++) await setTimeout();
}
