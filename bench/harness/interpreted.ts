/** Kept apart from trial.ts, so that the compiler's own memory is not counted against the other kinds of trial. */
import { existsSync, readFileSync } from "node:fs";
import { checkSources, languageOfPath } from "../../src/compiler/check.ts";
import { type CompilerOptions, DEFAULT_OPTIONS } from "../../src/compiler/options.ts";
import { translate } from "../../src/compiler/translate.ts";
import type { Executable } from "../../src/host/executable.ts";
import { interpretedExecutable } from "../../src/interpreter/index.ts";
import type { Program } from "../../src/ir/module.ts";

/** `text` stands for the file's own content. What it includes is read from the disk. */
export async function linkedFile(path: string, options: CompilerOptions, text?: string): Promise<Program> {
  const read = (name: string): string | Uint8Array | undefined => {
    if (name === path && text !== undefined) return text;
    return existsSync(name) ? readFileSync(name) : undefined;
  };
  const language = languageOfPath(path);
  const result = language && (await checkSources({ language, paths: [path], read }, options));
  if (result?.checked === undefined) throw new Error(`${path} does not compile`);
  return translate(result.checked, path, options).program;
}

export async function interpretedFile(path: string): Promise<Executable> {
  return interpretedExecutable(await linkedFile(path, DEFAULT_OPTIONS), DEFAULT_OPTIONS);
}
