/** The second stage: from a checked program to the linked IR, which either engine can take. */
import { LIBRARY } from "../../generated/library.ts";
import { checkedLayout } from "../ir/checking/layout.ts";
import { addChecks } from "../ir/checking/program.ts";
import type { ImageOptions } from "../ir/image/image.ts";
import { link } from "../ir/link.ts";
import type { Program } from "../ir/module.ts";
import type { CheckedProgram, LanguageOptions, Translation } from "../languages/language.ts";
import { DEFAULT_OPTIONS } from "./options.ts";
import { librarySettings } from "./settings.ts";

export interface LinkedProgram extends Omit<Translation, "module"> {
  readonly program: Program;
}

/** `file` is the main source file. */
export function translate(
  checked: CheckedProgram,
  file: string,
  options: LanguageOptions & Pick<ImageOptions, "maxMemory"> = DEFAULT_OPTIONS,
): LinkedProgram {
  const { module: own, ...rest } = checked.lower();
  const module = { ...own, definitions: [...own.definitions, ...librarySettings(options)] };
  const program = link(module, LIBRARY, file);
  if (!module.isAnnotated) return { ...rest, program };
  return { ...rest, program: addChecks(program, module, LIBRARY, checkedLayout(options.maxMemory)) };
}
