/** Checks the program that a command names, and prints its diagnostics. */
import { type CheckResult, checkSources } from "../compiler/check.ts";
import type { CompilerOptions } from "../compiler/options.ts";
import { renderDiagnostics } from "../diagnostics/render.ts";
import { isTerminal, usesColour } from "../host/node/terminal.ts";
import type { CheckedProgram, Language } from "../languages/language.ts";
import type { Invocation } from "./commands.ts";
import { compilerOptions } from "./flags.ts";
import { messages } from "./messages.ts";
import { sourcesOf } from "./sources.ts";
import { print } from "./terminal.ts";

export interface Examination extends CheckResult {
  readonly main: string;
  readonly language: Language;
  readonly options: CompilerOptions;
}

export interface ValidProgram extends Examination {
  readonly checked: CheckedProgram;
}

/** What is still needed of a program once it is lowered. Its checked tree is the larger part, and can go. */
export type Described = Omit<ValidProgram, "checked">;

export interface Particulars {
  /** Is told of each path just before it is tried, whether or not a file is there. */
  readonly onRead?: (path: string) => void;
  /** Those that the command sets, whatever its flags. */
  readonly options?: Partial<CompilerOptions>;
  /** The files need not be a whole program. */
  readonly isPart?: boolean;
}

export async function examine(
  invocation: Invocation,
  { onRead, options: fixed, isPart }: Particulars = {},
): Promise<Examination> {
  const sources = sourcesOf(invocation, onRead);
  const options = { ...compilerOptions(invocation.flags, invocation.locale), ...fixed };
  return {
    ...(await checkSources(sources, options, { isPart })),
    main: sources.paths[0],
    language: sources.language,
    options,
  };
}

/** Prints the diagnostics, and gives the program unless one of them is an error. */
export function reportDiagnostics(examination: Examination): ValidProgram | undefined {
  const { diagnostics, checked, language, options } = examination;
  print("stderr", renderDiagnostics(diagnostics, { locale: options.locale, colour: usesColour("stderr") }));
  const first = diagnostics.find(({ severity }) => severity === "error");
  if (first !== undefined && isTerminal("stderr")) {
    print("stderr", `\n${messages.explainHint(`${first.message.code} --lang ${language.name}`)[options.locale]}\n`);
  }
  return checked && { ...examination, checked };
}
