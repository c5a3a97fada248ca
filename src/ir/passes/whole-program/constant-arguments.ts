/** A parameter to which every call gives the same constant becomes that constant, through any chain of calls. */
import { CallGraph } from "../../analysis/call-graph.ts";
import { isSameAtom } from "../../analysis/values.ts";
import { local } from "../../build/expressions.ts";
import { setLocal } from "../../build/statements.ts";
import { callOf, countLocals } from "../../flat.ts";
import { type FunctionDefinition, mapFunctions, type Program } from "../../module.ts";
import type { Call, Expression } from "../../nodes.ts";
import { mapChildren, rewriteStatements } from "../../rewrite.ts";
import { walkStatements } from "../../walk.ts";
import { resolvePointer } from "../simplify/calls.ts";
import { toSingleAssignment } from "../single-assignment.ts";

/** Whether an atom means the same in every function. */
export function isFixed({ kind }: Expression): boolean {
  return kind !== "local" && kind !== "slotAddress";
}

/** The function with constants for some of its parameters. A call through one of them becomes direct. */
export function bindParameters(
  definition: FunctionDefinition,
  values: readonly (Expression | undefined)[],
  program: Program,
): FunctionDefinition {
  const assignments = values.flatMap((value, index) =>
    value ? setLocal(local(index, definition.locals[index]), value) : [],
  );
  const bound = toSingleAssignment({ ...definition, body: [...assignments, ...definition.body] });
  const body = rewriteStatements(bound.body, (node) => {
    const call = callOf(node);
    return call?.callee.kind === "indirect" ? mapChildren(node, () => resolvePointer(call, program)) : node;
  });
  return { ...bound, body };
}

/** The one value that a parameter has been given so far, and the parameters that it is passed on to. */
interface Parameter {
  value: Expression | "unseen" | "varying";
  readonly receivers: Parameter[];
}

function findValues(program: Program): ReadonlyMap<string, readonly Parameter[]> {
  const { escaping } = new CallGraph(program);
  const parameters = new Map<string, Parameter[]>();
  for (const { name, parameterCount: length } of program.functions.values()) {
    const value = escaping.has(name) ? "varying" : "unseen";
    parameters.set(
      name,
      Array.from({ length }, () => ({ value, receivers: [] })),
    );
  }
  const changed = [...escaping].flatMap((name) => parameters.get(name) ?? []);
  const give = (parameter: Parameter, given: Parameter["value"]): void => {
    const { value } = parameter;
    if (value === "varying" || (value !== "unseen" && typeof given !== "string" && isSameAtom(value, given))) return;
    parameter.value = value === "unseen" ? given : "varying";
    changed.push(parameter);
  };
  const noteCall = ({ callee, arguments: operands }: Call, own: readonly Parameter[]): void => {
    for (const [index, parameter] of ((callee.kind === "direct" && parameters.get(callee.name)) || []).entries()) {
      const operand = operands[index];
      if (operand.kind === "local" && operand.index < own.length) own[operand.index].receivers.push(parameter);
      else give(parameter, isFixed(operand) ? operand : "varying");
    }
  };
  for (const { name, body } of program.functions.values()) {
    walkStatements(body, (statement) => {
      const call = callOf(statement);
      if (call) noteCall(call, parameters.get(name) ?? []);
    });
  }
  for (const { value, receivers } of changed) for (const receiver of receivers) give(receiver, value);
  return parameters;
}

export function propagateArguments(program: Program): Program {
  const parameters = findValues(program);
  return mapFunctions(program, (definition) => {
    const given = (parameters.get(definition.name) ?? []).map(({ value }) =>
      typeof value === "string" ? undefined : value,
    );
    if (!given.some(Boolean)) return definition;
    const { reads } = countLocals(definition.body, definition.locals.length);
    const isNews = given.some((value, index) => value !== undefined && reads[index] > 0);
    return isNews ? bindParameters(definition, given, program) : definition;
  });
}
