/** A shadow that is always zero need be neither read nor written, and the tests of it fold. */
import { ShadowAddresses, ShadowFlow } from "../../analysis/shadow-flow.ts";
import { i32, typeOf, zero } from "../../build/expressions.ts";
import { fill } from "../../build/statements.ts";
import { type Checks, type FunctionDefinition, mapFunctions, type Program } from "../../module.ts";
import type { Expression } from "../../nodes.ts";
import { isInteger } from "../../operators.ts";
import { rewriteAll, rewriteStatements } from "../../rewrite.ts";

function withoutIdleShadows(definition: FunctionDefinition, flow: ShadowFlow, checks: Checks): FunctionDefinition {
  const shadows = new ShadowAddresses(definition, checks);
  const isIdle = (address: Expression, offset?: number): boolean =>
    shadows.includes(address, offset) && flow.isClean(address, definition.name);
  const unwritten = rewriteStatements(definition.body, (node) => {
    if (node.kind === "store") return isIdle(node.address, node.offset) ? [] : node;
    if (node.kind !== "fill" && node.kind !== "copy") return node;
    if (isIdle(node.target)) return [];
    return node.kind === "copy" && isIdle(node.source) ? fill(node.target, i32(0), node.size, node.region) : node;
  });
  const body = rewriteAll(unwritten, (node) =>
    node.kind === "local" && isInteger(node.type) && flow.isZero(node, definition.name) ? zero(typeOf(node)) : node,
  );
  return body === definition.body ? definition : { ...definition, body };
}

export function removeIdleShadows(program: Program): Program {
  const { checked } = program;
  if (checked === undefined) return program;
  const flow = new ShadowFlow(program, checked);
  return mapFunctions(program, (definition) => withoutIdleShadows(definition, flow, checked));
}
