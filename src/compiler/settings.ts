/** The options that the C library asks about. runtime/lib/internal.h declares them. */
import { i32 } from "../ir/build/expressions.ts";
import { FunctionBuilder } from "../ir/build/function.ts";
import { returnWith } from "../ir/build/statements.ts";
import type { FunctionDefinition } from "../ir/module.ts";
import type { LanguageOptions } from "../languages/language.ts";

/** Each gives a constant, so the optimiser removes the code for the other answer. */
export function librarySettings({ windows, library, locale }: LanguageOptions): FunctionDefinition[] {
  const answers = { __is_windows: windows, __is_library: library, __is_portuguese: locale === "pt" };
  return Object.entries(answers).map(([name, answer]) =>
    new FunctionBuilder(name, [], "i32").finish([returnWith(i32(Number(answer)))], "always"),
  );
}
