/** The functions that `#pragma import` asks the host for. */
import { siteOf } from "../../../ir/faults.ts";
import { HOST_MODULE } from "../../exports.ts";
import type { Routine } from "../check/entities.ts";
import type { Context } from "./context.ts";
import { signatureOf } from "./representation.ts";

export function importName(context: Context, routine: Routine): string {
  return context.helper([routine], `host.${routine.name}`, (name) => {
    return {
      kind: "import",
      name,
      module: HOST_MODULE,
      field: routine.name,
      signature: signatureOf(routine.type, false),
      site: siteOf(routine.span),
    };
  });
}
