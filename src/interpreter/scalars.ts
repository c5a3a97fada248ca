/** The interpreter runs the IR as it is before the passes, and only they make vectors. */
import type { Storage } from "../ir/nodes.ts";

export function scalar<Type extends Storage>(type: Type): Exclude<Type, "v128"> {
  if (type === "v128") throw new Error("the interpreter is never given a vector");
  return type as Exclude<Type, "v128">;
}
