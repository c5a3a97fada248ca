/** Gives each expression its shadow. What has effects, and every check, goes ahead of it as statements. */
import {
  conditional,
  functionAddress,
  global,
  i32,
  not,
  sequence,
  sizeOfStorage,
  typeOf,
} from "../build/expressions.ts";
import { fill, setLocal, when } from "../build/statements.ts";
import type { Access, Expression, ExpressionOf } from "../nodes.ts";
import { isInteger } from "../operators.ts";
import { appendAll, mapOperands } from "../rewrite.ts";
import { forEachOperand } from "../walk.ts";
import { applyAnnotation } from "./annotated.ts";
import { checkCall } from "./calls.ts";
import { checkLibraryAccess, requireNumber, requireSet } from "./guards.ts";
import { isZero, loadShadow, plain, resized, type Shadowed, shadowTypeOf } from "./shadows.ts";
import { checkBody } from "./statements.ts";
import type { Output, Workplace } from "./workplace.ts";

export function checkExpression(work: Workplace, node: Expression, output: Output): Shadowed {
  const { around, builder } = work;
  switch (node.kind) {
    case "constant":
    case "slotAddress":
      return plain(node);
    case "address":
      return { value: node, shadow: i32(around.tagOf(node.name)), isSet: true };
    case "functionAddress":
      return plain(functionAddress(around.pointerTarget(node.name, builder.name)));
    case "local":
      return { value: work.valueAt(node.index), shadow: work.shadowAt(node.index), isSet: false };
    case "global":
      return { value: node, shadow: global(around.shadowOfGlobal(node.name), shadowTypeOf(node.type)), isSet: false };
    case "load": {
      const access = reached(work, node, checkExpression(work, node.address, output), false, output);
      return { value: access, shadow: loadShadow(access, work.layout), isSet: false };
    }
    case "call":
      return checkCall(work, node, checkOperands(work, node, output), output);
    case "annotated":
      return applyAnnotation(work, node.annotation, checkOperands(work, node, output), output);
    case "conditional":
      return checkConditional(work, node, output);
    case "sequence":
      appendAll(output, checkBody(work, node.body));
      return checkExpression(work, node.value, output);
    case "nonZero": {
      const operand = checkExpression(work, node.value, output);
      const value = work.atom(operand.value, output);
      output.push(when(not(value), checkBody(work, node.otherwise)));
      return { ...operand, value };
    }
    case "allocate": {
      const length = node.length && builder.hold(checkExpression(work, node.length, output).value, output);
      const object = builder.hold({ ...node, length }, output);
      output.push(fill(work.shadowAddress(object), i32(0), around.sizeOfObject(node.layout, length)));
      return plain(object);
    }
    case "unary":
    case "binary":
    case "compare":
    case "convert":
    case "instanceOf":
    case "layoutConstant":
      return checkOperation(work, node, output);
    case "checked":
    case "overflows":
    case "vector":
      throw new Error(`checked code has no ${node.kind}`);
  }
}

/** Each is kept safe from the effects of those that follow it. */
export function checkInOrder(work: Workplace, nodes: readonly Expression[], output: Output): Shadowed[] {
  const lastChange = nodes.findLastIndex((node) => work.mayChange(node));
  return nodes.map((node, index) => {
    const { value, shadow, isSet } = checkExpression(work, node, output);
    if (index >= lastChange) return { value, shadow, isSet };
    return { value: work.builder.hold(value, output), shadow: work.builder.hold(shadow, output), isSet };
  });
}

function checkOperands(work: Workplace, node: Expression, output: Output): Shadowed[] {
  const operands: Expression[] = [];
  forEachOperand(node, (operand) => operands.push(operand));
  return checkInOrder(work, operands, output);
}

/** The access, by an address that its shadow can use too. The user's accesses have been checked by annotations. */
export function reached<Node extends Access>(
  work: Workplace,
  node: Node,
  pointer: Shadowed,
  writes: boolean,
  output: Output,
): Node {
  const reach = { offset: node.offset, size: i32(sizeOfStorage(node.storage)), writes };
  const { value } = work.isLibrary ? checkLibraryAccess(work, pointer, reach, output) : pointer;
  return { ...node, address: work.atom(value, output) };
}

/** Whether a pointer that is the first operand gives one into the same thing. */
function keepsTag(node: Expression): boolean {
  if (node.kind === "convert") return isInteger(node.type) && isInteger(node.operand.type);
  if (node.kind !== "binary" || !isInteger(node.type)) return false;
  return (
    node.operator === "add" || node.operator === "and" || (node.operator === "subtract" && node.right.type !== "ref")
  );
}

/** The result takes the shadow of the first operand. Conversions are lowered to operations, and must not be uses. */
function checkOperation(work: Workplace, node: Expression, output: Output): Shadowed {
  const isUse =
    work.isLibrary && (node.kind === "compare" || (node.kind === "binary" && node.right.kind !== "constant"));
  const operands = checkOperands(work, node, output).map((operand, index) => {
    if (!isUse) return operand;
    return (index === 0 && keepsTag(node) ? requireSet : requireNumber)(work, operand, output);
  });
  const [{ shadow, isSet }] = operands;
  let next = 0;
  const value = mapOperands(node, () => operands[next++].value);
  return isSet && !keepsTag(node) ? plain(value) : { value, shadow: resized(shadow, node.type), isSet };
}

function checkConditional(work: Workplace, node: ExpressionOf<"conditional">, output: Output): Shadowed {
  const condition = checkCondition(work, node.condition);
  const bodies: Output[] = [[], []];
  const arms = [node.whenTrue, node.whenFalse].map((arm, index) => checkExpression(work, arm, bodies[index]));
  const value = work.builder.local(typeOf(node));
  const shadow = arms.every((arm) => isZero(arm.shadow)) ? undefined : work.builder.local(shadowTypeOf(node.type));
  for (const [index, arm] of arms.entries()) {
    if (shadow !== undefined) bodies[index].push(setLocal(shadow, arm.shadow));
    bodies[index].push(setLocal(value, arm.value));
  }
  output.push(when(condition, bodies[0], bodies[1]));
  return shadow === undefined ? plain(value) : { value, shadow, isSet: arms.every(({ isSet }) => isSet) };
}

/** A condition with its checks inside it, so that `&&` and `||` stay jumps. */
export function checkCondition(work: Workplace, node: Expression): Expression {
  if (node.kind === "conditional") {
    const [condition, whenTrue, whenFalse] = [node.condition, node.whenTrue, node.whenFalse].map((part) =>
      checkCondition(work, part),
    );
    return conditional(condition, whenTrue, whenFalse);
  }
  const isNegation = node.kind === "compare" && node.operator === "equal" && isZero(node.right);
  if (isNegation && node.left.kind === "conditional" && node.left.type === "i32")
    return not(checkCondition(work, node.left));
  const output: Output = [];
  const operand = checkExpression(work, node, output);
  return sequence(output, (work.isLibrary ? requireNumber(work, operand, output) : operand).value);
}
