/** From the user's files to a program that either engine can run. */
import type { CompilerOptions } from "../compiler/options.ts";
import type { LinkedProgram } from "../compiler/translate.ts";
import type { Executable } from "../host/executable.ts";
import type { Sources } from "../host/illustration.ts";
import type { HostScript } from "../ir/host-script.ts";
import { textsOf } from "../source/file.ts";
import type { Invocation } from "./commands.ts";
import { loadInterpreted, loadModule } from "./engines.ts";
import { type Described, examine, reportDiagnostics } from "./examination.ts";
import { generateOrReport } from "./generation.ts";

export interface Runnable {
  readonly executable: Executable;
  readonly script?: HostScript;
  readonly sources: Sources;
  readonly valid: Described;
}

async function lower(
  invocation: Invocation,
  options: Partial<CompilerOptions>,
): Promise<(LinkedProgram & { valid: Described }) | undefined> {
  const examined = reportDiagnostics(await examine(invocation, { options }));
  if (examined === undefined) return undefined;
  const { checked, ...valid } = examined;
  const { translate } = await import("../compiler/translate.ts");
  return { ...translate(checked, valid.main, valid.options), valid };
}

/** `fixed` has the options that the command sets, whatever its flags. Gives undefined after printing errors. */
export async function runnableOf(
  invocation: Invocation,
  fixed: Partial<CompilerOptions> = {},
): Promise<Runnable | undefined> {
  const { interpret } = invocation.flags;
  const lowered = await lower(invocation, { inspection: interpret ? "errors" : undefined, ...fixed });
  if (lowered === undefined) return undefined;
  const { program, script, valid } = lowered;
  const rest = { script, sources: textsOf(valid.files), valid };
  if (interpret) return { executable: await loadInterpreted(program, valid.options), ...rest };
  const generated = await generateOrReport(valid, program);
  return generated && { executable: loadModule(generated.wasm, valid.main, valid.options.locale), ...rest };
}
