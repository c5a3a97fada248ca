/** Makes each statement do to the shadows what it does to the values. A shadow goes first: no value reads one. */
import { i32 } from "../build/expressions.ts";
import { copy, fill, setGlobal, setLocal, when } from "../build/statements.ts";
import type { Body, Expression, Statement, StatementOf } from "../nodes.ts";
import { appendAll, mapChildren, replaceEach } from "../rewrite.ts";
import { forEachChild } from "../walk.ts";
import { returnShadowed } from "./calls.ts";
import { checkCondition, checkExpression, checkInOrder, reached } from "./expressions.ts";
import { checkLibraryAccess, requireNumber } from "./guards.ts";
import { type Shadowed, shadowRegion, storeShadow } from "./shadows.ts";
import type { Output, Workplace } from "./workplace.ts";

export function checkBody(work: Workplace, body: Body): Body {
  return replaceEach(body, (node) => {
    const output: Output = [];
    checkStatement(work, node, output);
    return output;
  });
}

function checkChildren(work: Workplace, node: Statement, output: Output): Shadowed[] {
  const children: Expression[] = [];
  forEachChild(node, (child) => children.push(child));
  return checkInOrder(work, children, output);
}

function checkStatement(work: Workplace, node: Statement, output: Output): void {
  switch (node.kind) {
    case "setLocal": {
      const { value, shadow } = checkExpression(work, node.value, output);
      output.push(setLocal(work.shadowAt(node.index), shadow), setLocal(work.valueAt(node.index), value));
      break;
    }
    case "setGlobal": {
      const { value, shadow } = checkExpression(work, node.value, output);
      output.push(setGlobal(work.around.shadowOfGlobal(node.name), shadow), setGlobal(node.name, value));
      break;
    }
    case "store": {
      const [pointer, { value, shadow }] = checkChildren(work, node, output);
      const access = reached(work, node, pointer, true, output);
      output.push(storeShadow(access, shadow, work.layout), { ...access, value });
      break;
    }
    case "copy":
    case "fill":
      checkMove(work, node, output);
      break;
    case "evaluate":
      checkExpression(work, node.value, output);
      break;
    case "if":
      output.push(
        when(checkCondition(work, node.condition), checkBody(work, node.whenTrue), checkBody(work, node.whenFalse)),
      );
      break;
    case "return":
      appendAll(
        output,
        node.value === undefined ? [node] : returnShadowed(work, checkExpression(work, node.value, output)),
      );
      break;
    case "tailCall":
      throw new Error("checked code has no tail calls");
    default: {
      const operands = checkChildren(work, node, output).map((operand) => decisive(work, operand, output));
      let next = 0;
      output.push(
        mapChildren(
          node,
          () => operands[next++],
          (body) => checkBody(work, body),
        ),
      );
    }
  }
}

/** A number that says what happens next. */
function decisive(work: Workplace, operand: Shadowed, output: Output): Expression {
  return (work.isLibrary ? requireNumber(work, operand, output) : operand).value;
}

function checkMove(work: Workplace, node: StatementOf<"copy" | "fill">, output: Output): void {
  const [first, second, third] = checkChildren(work, node, output);
  const size = work.atom(decisive(work, third, output), output);
  const range = (pointer: Shadowed, writes: boolean): Expression => {
    const { value } = work.isLibrary ? checkLibraryAccess(work, pointer, { offset: 0, size, writes }, output) : pointer;
    return work.atom(value, output);
  };
  const region = shadowRegion(node.region);
  if (node.kind === "fill") {
    const target = range(first, true);
    output.push(fill(work.shadowAddress(target), i32(0), size, region), fill(target, second.value, size, node.region));
    return;
  }
  const [source, target] = [range(second, false), range(first, true)];
  output.push(
    copy(work.shadowAddress(target), work.shadowAddress(source), size, region),
    copy(target, source, size, node.region),
  );
}
