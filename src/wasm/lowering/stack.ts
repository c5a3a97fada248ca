/** The stack in linear memory (runtime/stack.wat), and the frames that hold a function's slots. */
import { alignUp } from "../../ir/build/definitions.ts";
import { add, binary, call, compare, global, i32, subtract } from "../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../ir/build/function.ts";
import {
  block,
  breakFrom,
  evaluate,
  fail,
  returnWith,
  setGlobal,
  setLocal,
  UNREACHABLE,
  when,
} from "../../ir/build/statements.ts";
import { fault, STACK_OVERFLOW_MESSAGE } from "../../ir/faults.ts";
import { type FunctionDefinition, STACK_ALIGNMENT } from "../../ir/module.ts";
import type { Expression, Statement } from "../../ir/nodes.ts";
import { rewriteAll, rewriteStatements } from "../../ir/rewrite.ts";
import { contains, walkExpressions } from "../../ir/walk.ts";

export const STACK_POINTER = global("__stack_pointer", "i32");
/** It is only ever added to a constant, and the sum is written as one. */
export const STACK_LIMIT = global("__stack_limit", "i32");
/** Bytes that every check leaves free, so that small pushes around calls to the runtime need none. */
export const STACK_RESERVE = 1024;
export const OVERFLOW = ".stack_overflow";
const REPORT_OVERFLOW = call(OVERFLOW, [], "void");
const LARGEST_FRAME = 2 ** 30;

export function setStackPointer(value: Expression): Statement {
  return setGlobal("__stack_pointer", value);
}

/** Shared by all the checks, to keep them small. */
export function overflowFunction(): FunctionDefinition {
  const body = [setGlobal("__library_site", i32(0)), fail(fault("STACK_OVERFLOW", STACK_OVERFLOW_MESSAGE))];
  return new FunctionBuilder(OVERFLOW, [], "void").finish(body);
}

export function requireRoom(pointer: Expression, size: number): Statement {
  const lowest = add(STACK_LIMIT, i32(Math.min(size, LARGEST_FRAME) + STACK_RESERVE));
  return when(compare("lessUnsigned", pointer, lowest), [evaluate(REPORT_OVERFLOW), UNREACHABLE]);
}

export function hasStackCheck({ body }: FunctionDefinition): boolean {
  return contains(body, (node) => node.kind === "evaluate" && node.value === REPORT_OVERFLOW);
}

/** Places the slots that are in use. Unwinding must be lowered already, so that every way out is a `return`. */
export function lowerFrame(definition: FunctionDefinition): FunctionDefinition {
  if (definition.slots.length === 0) return definition;
  const offsets = new Map<number, number>();
  let size = 0;
  walkExpressions(definition.body, (node) => {
    if (node.kind !== "slotAddress" || offsets.has(node.slot)) return;
    const slot = definition.slots[node.slot];
    size = alignUp(size, slot.alignment);
    offsets.set(node.slot, size);
    size += slot.size;
  });
  if (offsets.size === 0) return definition;

  const builder = FunctionBuilder.reopen(definition);
  const [top, frame] = [builder.local("i32"), builder.local("i32")];
  const addressAt = (offset: number): Expression => (offset === 0 ? frame : add(frame, i32(offset)));
  const offsetOf = (node: Expression): number | undefined =>
    node.kind === "binary" && node.left === frame && node.right.kind === "constant"
      ? Number(node.right.value)
      : undefined;
  const folded = <Node extends { address: Expression; offset: number }>(node: Node): Node => {
    const offset = offsetOf(node.address);
    return offset === undefined ? node : { ...node, address: frame, offset: node.offset + (offset >>> 0) };
  };
  const placed = rewriteAll(
    definition.body,
    (node) => {
      if (node.kind === "slotAddress") return addressAt(offsets.get(node.slot) ?? 0);
      return node.kind === "load" ? folded(node) : node;
    },
    (node) => (node.kind === "store" ? folded(node) : node),
  );
  const [exit, result] = [builder.label(), definition.result === "void" ? undefined : builder.local(definition.result)];
  const leaving = rewriteStatements(placed, (node) => {
    if (node.kind !== "return") return node;
    return result && node.value ? [setLocal(result, node.value), breakFrom(exit)] : breakFrom(exit);
  });
  return builder.finish([
    setLocal(top, STACK_POINTER),
    requireRoom(top, size),
    setLocal(frame, binary("and", subtract(top, i32(size)), i32(-STACK_ALIGNMENT))),
    setStackPointer(frame),
    block(exit, leaving),
    setStackPointer(top),
    returnWith(result),
  ]);
}
