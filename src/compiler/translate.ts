/** The second stage: from a checked program to the linked IR, which either engine can take. */
import { LIBRARY } from "../../generated/library.ts";
import { link } from "../ir/link.ts";
import type { Program } from "../ir/module.ts";
import type { CheckedProgram, Translation } from "../languages/language.ts";

export interface LinkedProgram extends Omit<Translation, "module"> {
  readonly program: Program;
}

/** `file` is the main source file. */
export function translate(checked: CheckedProgram, file: string): LinkedProgram {
  const { module, ...rest } = checked.lower();
  return { ...rest, program: link(module, LIBRARY, file) };
}
