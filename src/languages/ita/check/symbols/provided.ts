/** The names that the language gives a meaning, which no file declares. */
import type { Text } from "../../../../diagnostics/text.ts";
import type { ProgramSymbol } from "../../../symbols.ts";
import { summaries } from "../../messages/symbols.ts";
import type { Type } from "../types.ts";
import { describeValue } from "./descriptions.ts";
import { shapeOf } from "./shapes.ts";
import type { SymbolTable } from "./table.ts";

/** `self`, `result` and their like. */
export function providedValue(table: SymbolTable, name: string, type: Type, summary: Text): ProgramSymbol {
  return {
    name,
    kind: "constant",
    describe: () => ({ ...describeValue(type, name), summary }),
    shape: () => shapeOf(table, type),
  };
}

function operation(result: string, name: "copy" | "clone" | "equal", parameters: string[]): ProgramSymbol {
  const signature = `${result} ${name}(${parameters.join(", ")})`;
  return { name, kind: "function", describe: () => ({ signature, parameters, summary: summaries[name] }) };
}

export const OBJECT_OPERATIONS = {
  copy: operation("void", "copy", ["T target", "T source"]),
  clone: operation("void", "clone", ["T target", "T source"]),
  equal: operation("char", "equal", ["T first", "T second"]),
} as const;

export function builtinFunction(name: string): ProgramSymbol {
  return { name, kind: "function", describe: () => ({ signature: `${name}(...)`, summary: summaries.predefined }) };
}
