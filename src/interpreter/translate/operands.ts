/** Decides in which slots an operation finds its operands. A variable or a constant is used where it lies. */
import { i32, typeOf } from "../../ir/build/expressions.ts";
import type { Access, Expression } from "../../ir/nodes.ts";
import { keepsBits } from "../actions/convert.ts";
import type { AddressingMode } from "../actions/memory.ts";
import { localSlot } from "../frames.ts";
import type { Slot } from "../registers.ts";
import { HALT, type Step } from "../step.ts";
import { type Changes, isQuiet, joinChanges, NO_CHANGES } from "./analysis.ts";
import type { Context } from "./context.ts";
import { translateValue } from "./expressions.ts";
import { translateBody } from "./statements.ts";

/** The slot that holds a value once it has been evaluated, if there is one that `later` code leaves alone. */
export function homeOf(context: Context, node: Expression, later: Changes = NO_CHANGES): Slot | undefined {
  const { loader, definition } = context;
  switch (node.kind) {
    case "constant":
      return loader.constant(node);
    case "address":
      return loader.constant(i32(loader.image.addressOf(node.name)));
    case "functionAddress":
      return loader.constant(i32(loader.image.functionIndex(node.name)));
    case "slotAddress":
      return localSlot(definition.locals.length + node.slot);
    case "local":
      return node.index < later.lowestLocal ? localSlot(node.index) : undefined;
    case "global":
      return later.globals ? undefined : loader.global(node.name);
    case "nonZero":
    case "sequence":
      return homeOf(context, node.value, later);
    case "convert": {
      // A new reference must move to a slot that the collector sees.
      const isFree = node.type !== "ref" && keepsBits(node.type, typeOf(node.operand), node.mode);
      return isFree ? homeOf(context, node.operand, later) : undefined;
    }
    default:
      return undefined;
  }
}

/** The home of each operand, given that those after it are evaluated before any is read. */
export function homesOf(context: Context, operands: readonly Expression[]): (Slot | undefined)[] {
  const homes = new Array<Slot | undefined>(operands.length);
  let later = NO_CHANGES;
  for (let index = operands.length - 1; index >= 0; index--) {
    homes[index] = homeOf(context, operands[index], later);
    if (index > 0) later = joinChanges(later, context.changes.of(operands[index]));
  }
  return homes;
}

export function translateEach(
  context: Context,
  operands: readonly Expression[],
  slots: readonly Slot[],
  next: Step,
): Step {
  let first = next;
  for (let index = operands.length - 1; index >= 0; index--) {
    first = translateValue(context, operands[index], slots[index], first);
  }
  return first;
}

/** Evaluates the operands in order, then goes on to the steps that `use` makes for their slots. */
export function withOperands(context: Context, operands: readonly Expression[], use: (slots: Slot[]) => Step): Step {
  return context.scoped(() => {
    const slots = homesOf(context, operands).map((home, index) => home ?? context.temporary(operands[index].type));
    return translateEach(context, operands, slots, use(slots));
  });
}

function splitScale(node: Expression): [index: Expression, scale: number] {
  if (node.kind !== "binary" || node.right.kind !== "constant") return [node, 1];
  const factor = Number(node.right.value);
  if (node.operator === "multiply") return [node.left, factor];
  return node.operator === "shiftLeft" ? [node.left, 1 << factor] : [node, 1];
}

/** `withOperands` for an access to memory and, if it is a store, its value. */
export function withPlace(
  context: Context,
  { address, offset }: Access,
  values: readonly Expression[],
  use: (place: AddressingMode, values: Slot[]) => Step,
): Step {
  const isSum = address.kind === "binary" && address.operator === "add";
  const pointer = isSum ? address.left : address;
  const [element, scale] = isSum ? splitScale(address.right) : [i32(0), 0];
  // The access itself can make the pointer's check, provided that nothing which comes in between could tell.
  const check = pointer.kind === "nonZero" && [element, ...values].every(isQuiet) ? pointer : undefined;
  return withOperands(context, [check?.value ?? pointer, element, ...values], ([base, index, ...rest]) => {
    const whenNull = check && translateBody(context, check.otherwise, HALT);
    return use({ base, index, scale, offset, whenNull }, rest);
  });
}
