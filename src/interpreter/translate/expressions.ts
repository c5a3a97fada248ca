/** Translation runs backwards: each function is given the step that follows, and gives the first of its own. */

import { alignUp } from "../../ir/build/definitions.ts";
import { address, call, i32, typeOf } from "../../ir/build/expressions.ts";
import type { Expression } from "../../ir/nodes.ts";
import { MAX_INLINE_SIZE } from "../../ir/runtime/constants.ts";
import { binaryAction, unaryAction } from "../actions/arithmetic.ts";
import { compareAndJump, jumpUnlessZero } from "../actions/compare.ts";
import { conversionAction, keepsBits } from "../actions/convert.ts";
import { CHECKED } from "../actions/long.ts";
import { addAndRepeat } from "../actions/loops.ts";
import {
  jumpIfAtLeast,
  jumpIfInstance,
  LOADS,
  loadFromLayout,
  loadLength,
  takeAddress,
  takeCell,
} from "../actions/memory.ts";
import { moveOne, moveTwo } from "../actions/moves.ts";
import type { Slot } from "../registers.ts";
import { scalar } from "../scalars.ts";
import { HALT, type Step } from "../step.ts";
import { translateCall } from "./calls.ts";
import type { Context } from "./context.ts";
import { translateIntrinsic } from "./intrinsics.ts";
import { homeOf, withOperands, withPlace } from "./operands.ts";
import { translateBody } from "./statements.ts";

type Of<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;

const OBJECT_ALIGNMENT = 8;

function move(context: Context, to: Slot, from: Slot, next: Step): Step {
  if (to === from) return next;
  const [first, second] = [{ to, from, next }, context.moves.get(next)];
  if (second !== undefined) return moveTwo(first, second);
  const step = moveOne(first);
  context.moves.set(step, first);
  return step;
}

/** `base + index * constant`, with no check of the base for the place to take over. */
function isElementAddress({ type, operator, left, right }: Of<"binary" | "checked">): boolean {
  const isScaled = right.kind === "binary" && right.operator === "multiply" && right.right.kind === "constant";
  return (type === "i32" || type === "ref") && operator === "add" && left.kind !== "nonZero" && isScaled;
}

function translateArithmetic(context: Context, node: Of<"binary" | "checked">, to: Slot, next: Step): Step {
  if (isElementAddress(node)) {
    const access = { storage: "i32", address: node, offset: 0 } as const;
    return withPlace(context, access, [], (place) => takeAddress(place, to, next));
  }
  const test = context.loopTests.get(next);
  const endsLoop = node.operator === "add" && test?.kind === "less" && node.type === test.type;
  return withOperands(context, [node.left, node.right], ([a, b]) => {
    if (node.kind === "binary") {
      return test && endsLoop ? addAndRepeat(to, a, b, test) : binaryAction(node.type, node.operator)(to, a, b, next);
    }
    const overflow = translateBody(context, node.otherwise, HALT);
    return test && endsLoop ? addAndRepeat(to, a, b, test, overflow) : CHECKED[node.operator](to, a, b, overflow, next);
  });
}

function translateNonZero(context: Context, node: Of<"nonZero">, to: Slot, next: Step): Step {
  const test = (value: Slot, passed: Step): Step => {
    const failed = translateBody(context, node.otherwise, HALT);
    if (node.type === "i32" || node.type === "ref") return jumpUnlessZero(value, passed, failed);
    return compareAndJump(node.type, "equal", [value, context.loader.zero], failed, passed);
  };
  // A variable must keep its old value if the test fails, since a handler may read it.
  const canWorkInPlace = context.isTemporary(to) && homeOf(context, node.value) === undefined;
  if (canWorkInPlace) return translateValue(context, node.value, to, test(to, next));
  return withOperands(context, [node.value], ([value]) => test(value, move(context, to, value, next)));
}

function translateConversion(context: Context, node: Of<"convert">, to: Slot, next: Step): Step {
  const from = typeOf(node.operand);
  if (keepsBits(node.type, from, node.mode)) return translateValue(context, node.operand, to, next);
  const { operand } = node;
  if (node.type === "i64" && node.mode === "unsigned" && operand.kind === "load" && operand.storage === "i32") {
    return withPlace(context, operand, [], (place) => loadLength(place, to, next));
  }
  const action = conversionAction(node.type, from, node.mode);
  return withOperands(context, [operand], ([slot]) => action(to, slot, next));
}

function translateAllocation(context: Context, { layout, length }: Of<"allocate">, to: Slot, next: Step): Step {
  if (length !== undefined) {
    return translateCall(context, call("__heap_allocate_array", [address(layout), length], "ref"), to, next);
  }
  const size = alignUp(context.loader.layoutSize(layout), OBJECT_ALIGNMENT);
  const general = translateCall(context, call("__heap_allocate", [address(layout), i32(size)], "ref"), to, next);
  if (size > MAX_INLINE_SIZE) return general;
  const { image, stepper } = context.loader;
  return takeCell(to, size, image.addressOf(layout), general, stepper?.afterAllocation(to, next) ?? next);
}

/** Leaves the value in `to`, which is written only once all else is done. */
export function translateValue(context: Context, node: Expression, to: Slot, next: Step): Step {
  switch (node.kind) {
    case "constant":
    case "local":
    case "global":
    case "address":
    case "slotAddress":
    case "functionAddress":
      return move(context, to, homeOf(context, node) ?? to, next);
    case "unary":
      return withOperands(context, [node.operand], ([a]) => unaryAction(node.type, node.operator)(to, a, next));
    case "binary":
    case "checked":
      return translateArithmetic(context, node, to, next);
    case "compare":
    case "instanceOf":
    case "overflows": {
      const [whenTrue, whenFalse] = [1, 0].map((value) => translateValue(context, i32(value), to, next));
      return translateCondition(context, node, whenTrue, whenFalse);
    }
    case "conditional": {
      const whenTrue = translateValue(context, node.whenTrue, to, next);
      return translateCondition(context, node.condition, whenTrue, translateValue(context, node.whenFalse, to, next));
    }
    case "sequence":
      return translateBody(context, node.body, translateValue(context, node.value, to, next));
    case "load":
      return withPlace(context, node, [], (place) => LOADS[scalar(node.storage)](place, to, next));
    case "layoutConstant": {
      const offset = context.loader.image.constantOffset(node.slot);
      return withOperands(context, [node.object], ([object]) => loadFromLayout(to, object, offset, next));
    }
    case "nonZero":
      return translateNonZero(context, node, to, next);
    case "convert":
      return translateConversion(context, node, to, next);
    case "allocate":
      return translateAllocation(context, node, to, next);
    case "call":
      return translateCall(context, node, to, next);
    case "vector":
    case "annotated":
      throw new Error(`the interpreter is never given a node of kind ${node.kind}`);
  }
}

function translateComparison(context: Context, node: Of<"compare">, whenTrue: Step, whenFalse: Step): Step {
  const { operator, left, right } = node;
  if (operator === "greaterEqualUnsigned" && left.kind === "load" && right.kind === "constant") {
    const { storage } = left;
    if (storage === "i32" || storage === "u8")
      return withPlace(context, left, [], (place) =>
        jumpIfAtLeast(storage, place, Number(right.value) >>> 0, whenTrue, whenFalse),
      );
  }
  const isZeroWord = right.kind === "constant" && (right.type === "i32" || right.type === "ref") && right.value === 0;
  if (isZeroWord && operator === "notEqual") return translateCondition(context, left, whenTrue, whenFalse);
  if (isZeroWord && operator === "equal") return translateCondition(context, left, whenFalse, whenTrue);
  return withOperands(context, [left, right], (slots) =>
    compareAndJump(typeOf(left), operator, slots, whenTrue, whenFalse),
  );
}

/** Goes one way or the other, without making a 0 or a 1 where it can. */
export function translateCondition(context: Context, node: Expression, whenTrue: Step, whenFalse: Step): Step {
  switch (node.kind) {
    case "constant":
      return node.value === 0 ? whenFalse : whenTrue;
    case "compare":
      return translateComparison(context, node, whenTrue, whenFalse);
    case "conditional": {
      const [first, second] = [node.whenTrue, node.whenFalse].map((arm) =>
        translateCondition(context, arm, whenTrue, whenFalse),
      );
      return translateCondition(context, node.condition, first, second);
    }
    case "sequence":
      return translateBody(context, node.body, translateCondition(context, node.value, whenTrue, whenFalse));
    case "instanceOf": {
      const { first, last } = context.loader.image.layoutRange(node.layout);
      return withOperands(context, [node.object], ([object]) =>
        jumpIfInstance(object, first, last, whenTrue, whenFalse),
      );
    }
    case "overflows":
      return withOperands(context, [node.left, node.right], ([a, b]) =>
        CHECKED[node.operator](context.temporary("i64"), a, b, whenTrue, whenFalse),
      );
    default:
      return (
        (node.kind === "call" && translateIntrinsic(context, node, whenTrue, whenFalse)) ||
        withOperands(context, [node], ([value]) => jumpUnlessZero(value, whenTrue, whenFalse))
      );
  }
}
