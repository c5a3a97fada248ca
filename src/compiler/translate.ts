/** The second stage: from a checked program to the linked IR, which either engine can take. */
import { LIBRARY } from "../../generated/library.ts";
import { checkedLayout } from "../ir/checking/layout.ts";
import { addChecks } from "../ir/checking/program.ts";
import type { ImageOptions } from "../ir/image/image.ts";
import { link } from "../ir/link.ts";
import type { Program } from "../ir/module.ts";
import { withSteps } from "../ir/steps.ts";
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
  const stepped = options.inspection === "debugger" ? withSteps(own) : own;
  const module = { ...stepped, definitions: [...stepped.definitions, ...librarySettings(options)] };
  const linked = link(module, LIBRARY, file);
  const program = module.isAnnotated
    ? addChecks(linked, module, LIBRARY, checkedLayout(options.maxMemory), options.inspection !== undefined)
    : linked;
  return { ...rest, program: { ...program, debug: module.debug } };
}
