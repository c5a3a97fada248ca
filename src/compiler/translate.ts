/** The second stage: from a checked program to the linked IR, which either engine can take. */
import { LIBRARY } from "../../generated/library.ts";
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
  options: LanguageOptions = DEFAULT_OPTIONS,
): LinkedProgram {
  const { module, ...rest } = checked.lower();
  const definitions = [...module.definitions, ...librarySettings(options)];
  return { ...rest, program: link({ ...module, definitions }, LIBRARY, file) };
}
