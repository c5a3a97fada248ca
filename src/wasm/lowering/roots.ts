/**
 * Shows the collector the references that WebAssembly keeps out of its sight, in locals.
 *
 * Those that are live across a call that may collect are pushed just before it and popped just after. Objects do not
 * move, so nothing is read back. A path that makes no such call, like the fast path of an allocation, pays nothing,
 * and the stack never holds a dead reference.
 */
import type { EffectAnalysis } from "../../ir/analysis/effects.ts";
import { liveAcross } from "../../ir/analysis/liveness.ts";
import { add, i32, subtract } from "../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../ir/build/function.ts";
import { setLocal, store } from "../../ir/build/statements.ts";
import { callOf, forEachRead } from "../../ir/flat.ts";
import type { FunctionDefinition, Program } from "../../ir/module.ts";
import type { Body, Expression, Statement } from "../../ir/nodes.ts";
import { rewriteStatements } from "../../ir/rewrite.ts";
import { requireRoom, STACK_POINTER, STACK_RESERVE, setStackPointer } from "./stack.ts";

const WORD = 4;
/** Past this many pushes in one function, long-lived references get slots instead, or its code would be quadratic. */
const MOST_PUSHES = 4000;
const MOST_PUSHES_OF_ONE = 8;

function chooseResidents(roots: Iterable<readonly number[]>): number[] {
  const counts = new Map<number, number>();
  let total = 0;
  for (const live of roots) {
    total += live.length;
    for (const index of live) counts.set(index, (counts.get(index) ?? 0) + 1);
  }
  return total <= MOST_PUSHES
    ? []
    : [...counts].filter(([, count]) => count > MOST_PUSHES_OF_ONE).map(([index]) => index);
}

function pushAround(
  statement: Statement,
  roots: readonly Expression[],
  isLeaf: boolean,
  builder: FunctionBuilder,
): Body {
  const size = WORD * roots.length;
  const pointer = builder.local("i32");
  return [
    ...(isLeaf && size < STACK_RESERVE / 2 ? [] : [requireRoom(STACK_POINTER, size)]),
    setLocal(pointer, subtract(STACK_POINTER, i32(size))),
    ...roots.map((root, index) => store("i32", pointer, WORD * index, root)),
    setStackPointer(pointer),
    statement,
    setStackPointer(add(STACK_POINTER, i32(size))),
  ];
}

export function placeRoots(
  definition: FunctionDefinition,
  program: Program,
  effects: EffectAnalysis,
): FunctionDefinition {
  if (!effects.of(definition.name).mayCollect) return definition;
  const isReference = (index: number): boolean => definition.locals[index] === "ref";
  const mayCollect = (statement: Statement): boolean => {
    const call = callOf(statement);
    return call !== undefined && effects.ofCall(call).mayCollect;
  };
  const isForeign = (statement: Statement): boolean => {
    const callee = callOf(statement)?.callee;
    return callee?.kind === "direct" && !program.functions.has(callee.name);
  };
  const roots = liveAcross(definition.body, isReference, mayCollect);
  // The runtime and the host do not keep their arguments alive, as our own functions do.
  for (const [statement, live] of roots) {
    if (isForeign(statement))
      forEachRead(statement, (index) => isReference(index) && !live.includes(index) && live.push(index));
  }

  const builder = FunctionBuilder.reopen(definition);
  const slots = new Map(chooseResidents(roots.values()).map((index) => [index, builder.slot(WORD, WORD)]));
  const save = (index: number): Body => {
    const slot = slots.get(index);
    return slot ? [store("i32", slot, 0, builder.localAt(index))] : [];
  };
  const body = rewriteStatements(definition.body, (statement) => {
    const pushed = (roots.get(statement) ?? [])
      .filter((index) => !slots.has(index))
      .map((index) => builder.localAt(index));
    const callee = callOf(statement)?.callee;
    const isLeaf = callee?.kind === "direct" && isForeign(statement) && !program.imports.has(callee.name);
    const protectedCall = pushed.length === 0 ? [statement] : pushAround(statement, pushed, isLeaf, builder);
    return statement.kind === "setLocal" ? [...protectedCall, ...save(statement.index)] : protectedCall;
  });
  return builder.finish([...builder.parameters.flatMap(({ index }) => save(index)), ...body]);
}
