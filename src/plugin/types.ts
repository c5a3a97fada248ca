/** Keeps `stack.d.ita.ts` beside `stack.ita`, which is where TypeScript seeks the types of that import. */
import { renameSync, rmSync, writeFileSync } from "node:fs";
import { SIGNATURE } from "../bindings/generate.ts";
import type { Wording } from "../diagnostics/catalogue.ts";
import { errorCodeOf } from "../host/node/system.ts";
import { contentOf } from "./disk.ts";
import { messages } from "./messages.ts";

/** Gives what stood in the way. An unchanged file is not touched, so no watcher wakes. */
export function writeTypes(source: string, declarations: string): Wording | undefined {
  const path = source.replace(/\.\w+$/, ".d$&.ts");
  const present = contentOf(path)?.toString();
  if (present?.replaceAll("\r\n", "\n") === declarations) return undefined;
  if (present && !present.startsWith(SIGNATURE)) return messages.foreignTypes(path);
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, declarations);
    renameSync(draft, path);
    return undefined;
  } catch (error) {
    if (contentOf(draft) !== undefined) rmSync(draft);
    return messages.typesNotWritten(path, errorCodeOf(error) ?? "EIO");
  }
}
