/** Removes the assignments whose values nothing needs, loop counters that only feed themselves included. */
import { evaluate } from "../build/statements.ts";
import { addTargets, forEachLocal, forEachRead, isJump, type JumpTargets, targetOf } from "../flat.ts";
import { integerOf } from "../fold.ts";
import type { FunctionDefinition } from "../module.ts";
import type { Expression, Local } from "../nodes.ts";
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

function findNeeded({ body, locals }: FunctionDefinition, targets: JumpTargets): Uint8Array {
  const sources: (Expression[] | undefined)[] = new Array(locals.length);
  const isNeeded = new Uint8Array(locals.length);
  const pending: number[] = [];
  const need = (index: number): void => {
    if (!isNeeded[index]) pending.push(index);
    isNeeded[index] = 1;
  };
  const feed = (index: number, value: Expression): void => {
    if (sources[index]?.push(value) === undefined) sources[index] = [value];
  };
  walkStatements(body, (node) => {
    if (node.kind === "setLocal" && node.value.kind !== "call") {
      if (mayNotFit(node.value)) need(node.index);
      feed(node.index, node.value);
    } else if (isJump(node))
      targets.get(targetOf(node))?.forEach(({ index }, place) => void feed(index, node.values[place]));
    else if (node.kind === "block" || node.kind === "loop") {
      addTargets(node, targets);
      if (node.kind === "block") return;
      for (const [place, { index }] of node.parameters.entries()) feed(index, node.initial[place]);
    } else forEachRead(node, need);
  });
  for (const index of pending) for (const value of sources[index] ?? []) forEachLocal(value, need);
  return isNeeded;
}

export function removeDeadCode(definition: FunctionDefinition): FunctionDefinition {
  const targets: JumpTargets = new Map();
  const isNeeded = findNeeded(definition, targets);
  const areNeeded = (locals: readonly Local[]): boolean => locals.every(({ index }) => isNeeded[index]);
  const forNeeded = <Item>(locals: readonly Local[], items: readonly Item[]): Item[] =>
    items.filter((_, place) => isNeeded[locals[place].index]);
  const body = rewriteStatements(definition.body, (node) => {
    switch (node.kind) {
      case "setLocal":
        return isNeeded[node.index] ? node : node.value.kind === "call" ? evaluate(node.value) : [];
      case "break":
      case "continue": {
        const locals = targets.get(targetOf(node)) ?? [];
        return areNeeded(locals) ? node : { ...node, values: forNeeded(locals, node.values) };
      }
      case "block":
        return areNeeded(node.results) ? node : { ...node, results: forNeeded(node.results, node.results) };
      case "loop": {
        const { parameters, initial, results } = node;
        if (areNeeded(parameters) && areNeeded(results)) return node;
        const kept = { parameters: forNeeded(parameters, parameters), initial: forNeeded(parameters, initial) };
        return { ...node, ...kept, results: forNeeded(results, results) };
      }
      default:
        return node;
    }
  });
  return body === definition.body ? definition : { ...definition, body };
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
