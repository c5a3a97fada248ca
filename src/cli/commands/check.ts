import { plainDiagnostic } from "../../diagnostics/render.ts";
import type { Invocation } from "../commands.ts";
import { examine, reportDiagnostics } from "../examination.ts";
import { STATUS } from "../failure.ts";
import { print } from "../terminal.ts";

export async function perform(invocation: Invocation): Promise<number> {
  const examination = await examine(invocation);
  if (invocation.flags.json) {
    const diagnostics = examination.diagnostics.map((diagnostic) => plainDiagnostic(diagnostic, invocation.locale));
    print("stdout", `${JSON.stringify({ diagnostics }, undefined, 2)}\n`);
  } else reportDiagnostics(examination);
  return examination.checked === undefined ? STATUS.compileError : STATUS.success;
}
