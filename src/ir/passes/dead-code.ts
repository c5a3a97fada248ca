/** Removes the assignments whose values nothing needs, loop counters that only feed themselves included. */
import { evaluate } from "../build/statements.ts";
import { forEachRead } from "../flat.ts";
import { integerOf } from "../fold.ts";
import type { FunctionDefinition } from "../module.ts";
import type { Expression, Statement } from "../nodes.ts";
import { rewriteAll, rewriteStatements } from "../rewrite.ts";
import { walkExpressions, walkStatements } from "../walk.ts";

const SURELY_FITS = 0xffffn;

/**
 * An array that may be too long must still be asked for: its length has been passed on to its readers, and is right
 * only if the allocation does not fail.
 */
function mayNotFit(value: Expression): boolean {
  if (value.kind !== "allocate" || value.length === undefined) return false;
  const length = integerOf(value.length);
  return length === undefined || length < 0n || length > SURELY_FITS;
}

export function removeDeadCode(definition: FunctionDefinition): FunctionDefinition {
  const assignments: (Statement[] | undefined)[] = new Array(definition.locals.length);
  const isNeeded = new Uint8Array(definition.locals.length);
  const pending: number[] = [];
  const need = (index: number): void => {
    if (!isNeeded[index]) pending.push(index);
    isNeeded[index] = 1;
  };
  walkStatements(definition.body, (statement) => {
    if (statement.kind !== "setLocal" || statement.value.kind === "call") forEachRead(statement, need);
    else {
      if (mayNotFit(statement.value)) need(statement.index);
      assignments[statement.index] ??= [];
      assignments[statement.index]?.push(statement);
    }
  });
  for (const index of pending) for (const assignment of assignments[index] ?? []) forEachRead(assignment, need);
  const body = rewriteStatements(definition.body, (statement) => {
    if (statement.kind !== "setLocal" || isNeeded[statement.index]) return statement;
    return statement.value.kind === "call" ? evaluate(statement.value) : [];
  });
  return { ...definition, body };
}

/** Drops the stack slots that nothing names any more, so that a frame's size says what it really needs. */
export function removeDeadSlots(definition: FunctionDefinition): FunctionDefinition {
  if (definition.slots.length === 0) return definition;
  const numbers = new Map<number, number>();
  walkExpressions(definition.body, (node) => {
    if (node.kind === "slotAddress" && !numbers.has(node.slot)) numbers.set(node.slot, numbers.size);
  });
  if (numbers.size === definition.slots.length) return definition;
  const body = rewriteAll(definition.body, (node) =>
    node.kind === "slotAddress" ? { ...node, slot: numbers.get(node.slot) ?? 0 } : node,
  );
  return { ...definition, slots: [...numbers.keys()].map((slot) => definition.slots[slot]), body };
}
