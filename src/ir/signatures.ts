import { INTRINSICS } from "./intrinsics.ts";
import { type Program, signatureOf } from "./module.ts";
import type { Signature } from "./nodes.ts";
import { RUNTIME_FUNCTIONS } from "./runtime/functions.ts";

/** The signature of a function of the program, of the host or of the runtime. */
export function signatureIn(program: Program, name: string): Signature | undefined {
  const definition = program.functions.get(name);
  if (definition) return signatureOf(definition);
  return (program.imports.get(name) ?? RUNTIME_FUNCTIONS.get(name))?.signature ?? INTRINSICS.get(name);
}
