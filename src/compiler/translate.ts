/** The second stage: from a checked program to the linked IR, which either engine can take. */
import { LIBRARY } from "../../generated/library.ts";
import { withCallbacks } from "../ir/callbacks.ts";
import { checkedLayout } from "../ir/checking/layout.ts";
import { addChecks } from "../ir/checking/program.ts";
import type { ImageOptions } from "../ir/image/image.ts";
import { link } from "../ir/link.ts";
import type { Program } from "../ir/module.ts";
import { withSteps } from "../ir/steps.ts";
import { IMPORTS_SECTION, IMPORTS_VERSION, withoutComments } from "../languages/exports.ts";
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
  const { callbacks = [], imports = [] } = rest.exports ?? {};
  const linked = withCallbacks(link(module, LIBRARY, file), callbacks);
  const program = module.isAnnotated
    ? addChecks(linked, module, LIBRARY, checkedLayout(options.maxMemory), options.inspection !== undefined)
    : linked;
  const tellsTypes = imports.length > 0 && !options.library;
  const stored = { version: IMPORTS_VERSION, description: rest.exports };
  const sections = tellsTypes ? { [IMPORTS_SECTION]: JSON.stringify(stored, withoutComments) } : undefined;
  return { ...rest, program: { ...program, sections, debug: module.debug } };
}
