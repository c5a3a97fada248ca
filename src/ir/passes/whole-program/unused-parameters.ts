/** Takes from functions that are only called by name the parameters that they never read, but to pass to themselves. */
import { CallGraph } from "../../analysis/call-graph.ts";
import { call, zero } from "../../build/expressions.ts";
import { FunctionBuilder } from "../../build/function.ts";
import { calleeOf, callOf, countLocals } from "../../flat.ts";
import { type FunctionDefinition, mapFunctions, type Program, signatureOf } from "../../module.ts";
import { mapChildren, rewriteStatements } from "../../rewrite.ts";
import { walkStatements } from "../../walk.ts";
import { toSingleAssignment } from "../single-assignment.ts";
import { adopt } from "./inline.ts";

function findUsed({ name, body, locals, parameterCount }: FunctionDefinition): boolean[] {
  const { reads } = countLocals(body, locals.length);
  walkStatements(body, (node) => {
    const made = callOf(node);
    if (made === undefined || calleeOf(made) !== name) return;
    for (const [index, value] of made.arguments.entries())
      if (value.kind === "local" && value.index === index) reads[index]--;
  });
  return Array.from(reads.subarray(0, parameterCount), (count) => count > 0);
}

function withOnly(definition: FunctionDefinition, isUsed: readonly boolean[]): FunctionDefinition {
  const { name, result, site, inline } = definition;
  const { parameters } = signatureOf(definition);
  const builder = new FunctionBuilder(
    name,
    parameters.filter((_, index) => isUsed[index]),
    result,
    site,
  );
  let next = 0;
  const values = parameters.map((type, index) => (isUsed[index] ? builder.parameters[next++] : zero(type)));
  return toSingleAssignment(builder.finish(adopt(definition, call(name, values, result), builder), inline));
}

export function removeUnusedParameters(program: Program): Program {
  const { escaping } = new CallGraph(program);
  const uses = new Map<string | undefined, readonly boolean[]>();
  for (const definition of program.functions.values()) {
    const isUsed = escaping.has(definition.name) || definition.parameterCount === 0 ? [] : findUsed(definition);
    if (isUsed.includes(false)) uses.set(definition.name, isUsed);
  }
  if (uses.size === 0) return program;
  return mapFunctions(program, (original) => {
    const body = rewriteStatements(original.body, (node) => {
      const made = callOf(node);
      const isUsed = uses.get(calleeOf(made));
      if (made === undefined || isUsed === undefined) return node;
      return mapChildren(node, () => ({ ...made, arguments: made.arguments.filter((_, index) => isUsed[index]) }));
    });
    const [definition, isUsed] = [body === original.body ? original : { ...original, body }, uses.get(original.name)];
    return isUsed ? withOnly(definition, isUsed) : definition;
  });
}
