/** Finds where a module is past a limit that has no way round, and what in the source is to blame. */
import type { FunctionDefinition, ImportDefinition, Program } from "../ir/module.ts";
import type { Site } from "../ir/nodes.ts";
import { signatureIn } from "../ir/signatures.ts";
import { walkExpressions } from "../ir/walk.ts";
import { type Excess, LimitExceeded } from "./limit-exceeded.ts";
import type { EngineLimits } from "./limits.ts";
import type { Measures } from "./measure.ts";
import { type Counted, messages } from "./messages.ts";

type Routine = FunctionDefinition | ImportDefinition;

/** The module's memory is exported too. */
const OTHER_EXPORTS = 1;

function startOf({ file }: Program): Site {
  return { file, line: 1, column: 1 };
}

/** A function that the compiler made up is blamed on the first call in it that the user wrote, or on its callee. */
function placeOf(routine: Routine | undefined, program: Program): Site {
  let site = routine?.site;
  if (site !== undefined || routine?.kind !== "function") return site ?? startOf(program);
  walkExpressions(routine.body, (node) => {
    if (node.kind !== "call") return;
    site ??= node.site ?? (node.callee.kind === "direct" ? program.functions.get(node.callee.name)?.site : undefined);
  });
  return site ?? startOf(program);
}

/** Blames the last of the routines that the user wrote. */
function tooMany(counted: Counted, count: number, limit: number, among: readonly Routine[], program: Program): Excess {
  const site = among.findLast((routine) => routine.site !== undefined)?.site ?? startOf(program);
  return { message: messages.tooManyFunctions(counted, count, limit), site };
}

function refuse(excesses: readonly Excess[]): void {
  if (excesses.length > 0) throw new LimitExceeded(excesses);
}

function crossingExcesses(name: string, routine: Routine, program: Program, limits: EngineLimits): Excess[] {
  const count = signatureIn(program, routine.name)?.parameters.length ?? 0;
  const nameBytes = new TextEncoder().encode(name).length;
  return [
    ...(count > limits.parameters ? [messages.tooManyParameters(count, limits.parameters)] : []),
    ...(nameBytes > limits.nameBytes ? [messages.linkNameTooLong(nameBytes, limits.nameBytes)] : []),
  ].map((message) => ({ message, site: placeOf(routine, program) }));
}

/** The host sees imports and exports as they are, so no lowering can help them. */
export function checkBoundary(program: Program, limits: EngineLimits): void {
  const exported = [...program.exports].flatMap(([name, internal]) => {
    const routine = program.functions.get(internal);
    return routine === undefined ? [] : { name, routine };
  });
  const imported = [...program.imports.values()].map((routine) => ({ name: routine.field, routine }));
  refuse([...exported, ...imported].flatMap(({ name, routine }) => crossingExcesses(name, routine, program, limits)));
  const count = program.exports.size + OTHER_EXPORTS;
  if (count <= limits.exports) return;
  const routines = exported.map(({ routine }) => routine);
  refuse([tooMany("exports", count, limits.exports, routines, program)]);
}

/** Blames the variable with the longest initialiser, since code runs out of the compiler's memory far sooner. */
export function checkModuleSize(bytes: number, program: Program, limits: EngineLimits): void {
  if (bytes <= limits.moduleBytes) return;
  const declared = [...program.data.values()].filter(({ site }) => site !== undefined);
  const site = declared.sort((a, b) => b.bytes.length - a.bytes.length).at(0)?.site ?? startOf(program);
  refuse([{ message: messages.moduleTooLarge(bytes, limits.moduleBytes), site }]);
}

/** `definitions` gives the program's function, if it is one, for each body of the module. */
export function checkCode(
  { counts, bodyBytes }: Measures,
  definitions: () => readonly (FunctionDefinition | undefined)[],
  program: Program,
  limits: EngineLimits,
): void {
  for (const counted of ["imports", "functions", "types"] as const) {
    if (counts[counted] <= limits[counted]) continue;
    const routines = [...(counted === "imports" ? program.imports : program.functions).values()];
    refuse([tooMany(counted, counts[counted], limits[counted], routines, program)]);
  }
  if (bodyBytes.every((bytes) => bytes <= limits.bodyBytes)) return;
  refuse(
    definitions().flatMap((definition, index) => {
      if (bodyBytes[index] <= limits.bodyBytes) return [];
      const message = messages.functionTooLarge(bodyBytes[index], limits.bodyBytes);
      return { message, site: placeOf(definition, program), body: definition?.name };
    }),
  );
}
