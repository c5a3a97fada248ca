/**
 * C cuts a value down whenever it assigns a `short` or a `char`. This drops the cuts whose high bits nothing looks at,
 * as when the value is only added to others and then stored in a byte.
 */
import { sizeOfStorage } from "../build/expressions.ts";
import { forEachLocal, forEachRead } from "../flat.ts";
import { integerOf } from "../fold.ts";
import type { FunctionDefinition } from "../module.ts";
import type { Expression, Statement } from "../nodes.ts";
import { isInteger, OPERATORS } from "../operators.ts";
import { rewriteStatements } from "../rewrite.ts";
import { walkStatements } from "../walk.ts";

const ALL = 64;

/** For an operation that only sets the bits above some low ones: its operand, and how many bits it leaves alone. */
export function cutOf(node: Expression): { readonly operand: Expression; readonly bits: number } | undefined {
  if (node.kind === "unary" && (node.operator === "extend8" || node.operator === "extend16"))
    return { operand: node.operand, bits: node.operator === "extend8" ? 8 : 16 };
  const mask = node.kind === "binary" && node.operator === "and" ? integerOf(node.right) : undefined;
  const isLow = mask !== undefined && mask > 0n && (mask & (mask + 1n)) === 0n;
  return node.kind === "binary" && isLow ? { operand: node.left, bits: mask.toString(2).length } : undefined;
}

/** How many low bits of each local some statement needs. A local's readers all come after its assignment. */
function findDemands({ body, locals }: FunctionDefinition): Uint8Array {
  const demands = new Uint8Array(locals.length);
  const demand = (node: Expression, bits: number): void =>
    forEachLocal(node, (index) => {
      demands[index] = Math.max(demands[index], Math.min(bits, ALL));
    });
  const passOn = (node: Expression, bits: number): void => {
    const cut = cutOf(node);
    if (cut) demand(cut.operand, Math.min(bits, cut.bits));
    else if (node.kind === "binary" && isInteger(node.type) && OPERATORS[node.operator].isModular) {
      demand(node.left, bits);
      demand(node.right, OPERATORS[node.operator].shifts ? ALL : bits);
    } else if (node.kind === "conditional") {
      demand(node.condition, ALL);
      for (const arm of [node.whenTrue, node.whenFalse]) demand(arm, bits);
    } else demand(node, ALL);
  };
  const statements: Statement[] = [];
  walkStatements(body, (node) => statements.push(node));
  for (const node of statements.reverse()) {
    if (node.kind === "setLocal") passOn(node.value, demands[node.index]);
    else if (node.kind === "store") {
      demand(node.address, ALL);
      demand(node.value, 8 * sizeOfStorage(node.storage));
    } else forEachRead(node, (index) => demands.fill(ALL, index, index + 1));
  }
  return demands;
}

export function dropNeedlessCuts(definition: FunctionDefinition): FunctionDefinition {
  const demands = findDemands(definition);
  const body = rewriteStatements(definition.body, (node) => {
    const cut = node.kind === "setLocal" ? cutOf(node.value) : undefined;
    return node.kind === "setLocal" && cut && demands[node.index] <= cut.bits ? { ...node, value: cut.operand } : node;
  });
  return body === definition.body ? definition : { ...definition, body };
}
