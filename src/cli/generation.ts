/** Generates a module, or says which of the engines' limits stands in the way. */
import type { Generated } from "../compiler/generate.ts";
import type { Program } from "../ir/module.ts";
import type { AssembleOptions } from "../wasm/assemble.ts";
import { LimitExceeded } from "../wasm/limit-exceeded.ts";
import { generateModule } from "./engines.ts";
import { type Described, reportDiagnostics } from "./examination.ts";

/** Gives undefined after printing errors. */
export async function generateOrReport(
  valid: Described,
  program: Program,
  options: AssembleOptions = valid.options,
): Promise<Generated | undefined> {
  try {
    return await generateModule(program, options);
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
    reportDiagnostics({ ...valid, diagnostics: error.diagnostics(valid.files) });
    return undefined;
  }
}
