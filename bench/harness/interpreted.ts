/** Kept apart from trial.ts, so that the compiler's own memory is not counted against the other kinds of trial. */
import { existsSync, readFileSync } from "node:fs";
import { checkSources, languageOfPath } from "../../src/compiler/check.ts";
import { DEFAULT_OPTIONS } from "../../src/compiler/options.ts";
import { translate } from "../../src/compiler/translate.ts";
import type { Executable } from "../../src/host/executable.ts";
import { interpretedExecutable } from "../../src/interpreter/index.ts";

function read(path: string): Uint8Array | undefined {
  return existsSync(path) ? readFileSync(path) : undefined;
}

export async function interpretedFile(path: string): Promise<Executable> {
  const language = languageOfPath(path);
  const result = language && (await checkSources({ language, paths: [path], read }, DEFAULT_OPTIONS));
  if (result?.checked === undefined) throw new Error(`${path} does not compile`);
  return interpretedExecutable(translate(result.checked, path).program, DEFAULT_OPTIONS);
}
