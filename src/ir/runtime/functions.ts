import { RUNTIME_EXPORTS } from "../../../generated/runtime.ts";
import type { RuntimeFunction } from "./types.ts";

/** The functions of C's library that the runtime itself supplies. */
const C_NAMES: ReadonlySet<string> = new Set(["malloc", "free", "calloc", "realloc"]);

function irNames({ name }: RuntimeFunction): string[] {
  return C_NAMES.has(name) ? [`__${name}`, name] : [`__${name}`];
}

/** The runtime's exported functions, by the names that the IR calls them. */
export const RUNTIME_FUNCTIONS: ReadonlyMap<string, RuntimeFunction> = new Map(
  RUNTIME_EXPORTS.flatMap((entry) => irNames(entry).map((name) => [name, entry] as const)),
);
