/** A parameter to which every call gives the same constant becomes that constant. */
import { CallGraph } from "../analysis/call-graph.ts";
import { atomKey } from "../analysis/values.ts";
import { local } from "../build/expressions.ts";
import { setLocal } from "../build/statements.ts";
import { callOf } from "../flat.ts";
import type { Program } from "../module.ts";
import type { Expression } from "../nodes.ts";
import { walkStatements } from "../walk.ts";
import { toSingleAssignment } from "./single-assignment.ts";

export function propagateArguments(program: Program): Program {
  const { escaping } = new CallGraph(program);
  /** By function and parameter: the one value seen so far, null after two, undefined before any. */
  const given = new Map<string, (Expression | null | undefined)[]>();
  for (const { name, body } of program.functions.values()) {
    walkStatements(body, (statement) => {
      const call = callOf(statement);
      if (call?.callee.kind !== "direct" || escaping.has(call.callee.name)) return;
      const values = given.get(call.callee.name) ?? [];
      given.set(call.callee.name, values);
      for (const [index, value] of call.arguments.entries()) {
        const isPassedOn = call.callee.name === name && value.kind === "local" && value.index === index;
        const earlier = values[index];
        const isConstant = value.kind !== "local" && value.kind !== "slotAddress";
        if (isPassedOn || earlier === null) continue;
        values[index] = isConstant && (earlier === undefined || atomKey(earlier) === atomKey(value)) ? value : null;
      }
    });
  }
  const functions = new Map(program.functions);
  for (const [name, values] of given) {
    const definition = functions.get(name);
    if (definition === undefined || !values.some(Boolean)) continue;
    const assignments = values.flatMap((value, index) =>
      value ? setLocal(local(index, definition.locals[index]), value) : [],
    );
    functions.set(name, toSingleAssignment({ ...definition, body: [...assignments, ...definition.body] }));
  }
  return { ...program, functions };
}
