/** The passes, in order. */
import type { FunctionDefinition, Program } from "../module.ts";
import { flatten } from "./flatten.ts";
import type { Level } from "./level.ts";
import { toSingleAssignment } from "./single-assignment.ts";

export function mapFunctions(program: Program, map: (definition: FunctionDefinition) => FunctionDefinition): Program {
  return { ...program, functions: new Map([...program.functions].map(([name, item]) => [name, map(item)])) };
}

export function optimize(
  program: Program,
  _level: Level,
  inspect?: (program: Program, stage: string) => void,
): Program {
  inspect?.(program, "linking");
  const result = mapFunctions(program, (definition) => toSingleAssignment(flatten(definition)));
  inspect?.(result, "flatten");
  return result;
}
