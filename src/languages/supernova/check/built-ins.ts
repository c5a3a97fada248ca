/** The functions that the language provides. They are no reserved words: a method of the same name hides one. */
import type { BuiltIn } from "./tree.ts";
import { BOOLEAN, INT, STRING } from "./types.ts";

const ALL: readonly BuiltIn[] = [
  { name: "readLine", parameters: [], result: STRING },
  { name: "readInt", parameters: [], result: INT },
  { name: "endOfInput", parameters: [], result: BOOLEAN },
  { name: "length", parameters: [STRING], result: INT },
  { name: "toString", parameters: [INT], result: STRING },
];

export const BUILT_INS: ReadonlyMap<string, BuiltIn> = new Map(ALL.map((builtIn) => [builtIn.name, builtIn]));
