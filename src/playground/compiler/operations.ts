/** What the compiler's worker can be asked. None runs a program's JavaScript, and only one for tests runs a program. */

import { type CheckOutput, compile } from "../../api/compile.ts";
import { Compilation, type Source } from "../../api/source.ts";
import type { CompilerOptions } from "../../compiler/options.ts";
import type { ImageOptions } from "../../ir/image/image.ts";
import type { Program } from "../../ir/module.ts";
import type { Runnable } from "../../page/runner.ts";
import { TESTS } from "../tests/operations.ts";
import { listing } from "./listings.ts";
import { QUESTIONS } from "./questions.ts";
import { REVIEWS } from "./review.ts";

/** After errors there is no `code`. */
export interface Prepared<Code = unknown> extends CheckOutput, Pick<Runnable, "script"> {
  readonly code?: Code;
}

export type Interpretable = Prepared<readonly [Program, ImageOptions]>;

async function forInterpreter(source: Source, inspection: CompilerOptions["inspection"]): Promise<Interpretable> {
  const compilation = new Compilation(source, inspection);
  const linked = await compilation.link();
  return {
    diagnostics: compilation.diagnostics,
    code: linked && [linked.program, compilation.options],
    script: linked?.script && compilation.portable(linked.script),
  };
}

async function loadBinaryen(): Promise<void> {
  await import("../../compiler/generate.ts");
}

export const OPERATIONS = { compile, listing, forInterpreter, loadBinaryen, ...REVIEWS, ...QUESTIONS, ...TESTS };

export type Operations = typeof OPERATIONS;

export interface Question {
  readonly id: number;
  readonly name: keyof Operations;
  readonly parameters: readonly unknown[];
}

export type Answer = { readonly id: number } & ({ readonly value: unknown } | { readonly failure: string });
