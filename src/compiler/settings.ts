/** The options that the C library asks about. runtime/lib/internal.h declares them. */
import { i32 } from "../ir/build/expressions.ts";
import { FunctionBuilder } from "../ir/build/function.ts";
import { returnWith } from "../ir/build/statements.ts";
import type { FunctionDefinition } from "../ir/module.ts";
import type { LanguageOptions } from "../languages/language.ts";

/** Each gives a constant, so the optimiser removes the code for the other answer. */
export function librarySettings({ windows }: LanguageOptions): FunctionDefinition[] {
  const definition = new FunctionBuilder("__is_windows", [], "i32").finish([returnWith(i32(Number(windows)))]);
  return [{ ...definition, inline: "always" }];
}
