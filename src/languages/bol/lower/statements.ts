/** Lowers lines, and bodies whose lines are known. */

import * as ir from "../../../ir/build/expressions.ts";
import { emitAt, evaluate, setLocal, when } from "../../../ir/build/statements.ts";
import type { Expression, Statement } from "../../../ir/nodes.ts";
import { flooredQuotient } from "../../shared/arithmetic.ts";
import { required } from "../../shared/maps.ts";
import { writeInteger } from "../../shared/output.ts";
import { type Statement as Command, returnedVariable } from "../analysis/structure.ts";
import * as faults from "../messages/faults.ts";
import type { Arithmetic, Assignment, Call, IfLine, Line, Output, SimpleLine, Value } from "../syntax/ast.ts";
import { lowerCall, lowerTailCall } from "./calls.ts";
import { dumpObject } from "./dump.ts";
import { editFunctionName } from "./edits.ts";
import type { Frame } from "./frame.ts";
import { keepingCaller } from "./kept-calls.ts";
import { layoutName } from "./objects.ts";
import { lowerInteger, lowerObject, lowerOperand, writeAttribute, writePrototype } from "./operands.ts";
import { assign, BOTH_HALVES, integer, type Pair, ZERO } from "./pairs.ts";
import { returnPair } from "./signatures.ts";

const OPERATORS = { "+": "add", "-": "subtract", "*": "multiply" } as const;
const ORDERINGS = { lt: "less", le: "lessEqual", gt: "greater", ge: "greaterEqual" } as const;

function lowerArithmetic(frame: Frame, { operator, left, right, span }: Arithmetic, out: Statement[]): Expression {
  const [first, second] = [lowerInteger(frame, left, out), lowerInteger(frame, right, out)];
  if (operator !== "/") return ir.binary(OPERATORS[operator], first, second);
  const quotient = frame.temporary("i64");
  const byZero = [faults.divisionByZero(frame.site(span))];
  out.push(setLocal(quotient, flooredQuotient(frame.builder, first, second, { byZero })));
  return quotient;
}

function lowerOutput(frame: Frame, { name, arguments: [operand] }: Output, out: Statement[]): void {
  const { words, inference } = frame.context;
  if (name.text === "print") out.push(writeInteger(lowerInteger(frame, operand, out)), words.write("\n"));
  else out.push(...dumpObject(lowerObject(frame, operand, out), inference.of(operand).classes));
}

function lowerValue(frame: Frame, value: Value, out: Statement[]): Pair {
  switch (value.kind) {
    case "arithmetic":
      return integer(lowerArithmetic(frame, value, out));
    case "new": {
      const object = frame.temporary("ref");
      out.push(setLocal(object, ir.allocate(layoutName(required(frame.context.program.classes, value.name.text)))));
      return { ...ZERO, object };
    }
    case "call":
      return lowerCall(frame, value, out);
    case "output":
      lowerOutput(frame, value, out);
      return ZERO;
    default:
      return lowerOperand(frame, value, out);
  }
}

function lowerAssignment(frame: Frame, { target, value }: Assignment, out: Statement[]): void {
  const pair = lowerValue(frame, value, out);
  if (target.kind === "variable") out.push(...assign(frame.variable(target.name), pair));
  else if (target.kind === "attribute") writeAttribute(frame, target, pair, out);
  else writePrototype(frame, target, value, pair, out);
}

/** A line may have no code, as when it gives 0 to a variable that holds nothing else. It is a step all the same. */
function onLine(frame: Frame, { span }: Line, out: Statement[], lower: () => void): void {
  frame.startLine();
  emitAt(frame.context.hasPositions ? frame.site(span) : undefined, out, () => {
    out.push(...frame.stop(span));
    lower();
  });
}

function lowerCondition(frame: Frame, { left, operator, right }: IfLine, out: Statement[]): Expression {
  if (operator !== "eq" && operator !== "ne") {
    return ir.compare(ORDERINGS[operator], lowerInteger(frame, left, out), lowerInteger(frame, right, out));
  }
  const [first, second] = [lowerOperand(frame, left, out), lowerOperand(frame, right, out)];
  const halves = BOTH_HALVES.filter((half) => first[half] !== ZERO[half] || second[half] !== ZERO[half]);
  const tests = halves.map((half) => ir.equal(first[half], second[half]));
  const areEqual = tests.length === 0 ? ir.i32(1) : tests.reduce((earlier, last) => ir.both(earlier, last));
  return operator === "eq" ? areEqual : ir.not(areEqual);
}

/** `branch` makes the statement that acts on the condition. */
export function lowerTest(
  frame: Frame,
  test: IfLine,
  out: Statement[],
  branch: (condition: Expression) => Statement,
): void {
  onLine(frame, test, out, () => out.push(branch(lowerCondition(frame, test, out))));
}

export function lowerLine(frame: Frame, line: SimpleLine, out: Statement[]): void {
  onLine(frame, line, out, () => lowerByKind(frame, line, out));
}

function lowerByKind(frame: Frame, line: SimpleLine, out: Statement[]): void {
  switch (line.kind) {
    case "assign":
      lowerAssignment(frame, line, out);
      break;
    case "evaluate":
      lowerValue(frame, line.value, out);
      break;
    case "return":
      out.push(...returnPair(frame.signature, lowerOperand(frame, line.value, out)));
      break;
    case "metaAction": {
      const edit = required(frame.context.program.edits, line);
      const site = frame.isStepped ? frame.site(line.span) : undefined;
      out.push(evaluate(ir.call(editFunctionName(edit), [], "void", site)));
      break;
    }
    case "invalid":
      out.push(faults.invalidLine(frame.site(line.span), frame.routine.title));
      break;
  }
}

/** A line that puts a call's result in a variable. It is a tail call if that variable is returned next. */
export interface StoredCall {
  readonly line: Assignment;
  readonly variable: string;
  readonly call: Call;
}

export function asStoredCall(line: Command): StoredCall | undefined {
  if (line.kind !== "assign" || line.target.kind !== "variable" || line.value.kind !== "call") return undefined;
  return { line, variable: line.target.name, call: line.value };
}

/** Control goes on from it only under a debugger. */
export function lowerAsTailCall(frame: Frame, { line, call }: StoredCall, out: Statement[]): void {
  onLine(frame, line, out, () => {
    if (!frame.isStepped) return lowerTailCall(frame, call, out);
    const [ordinary, tail]: Statement[][] = [[], []];
    lowerAssignment(frame, line, ordinary);
    lowerTailCall(frame, call, tail);
    out.push(keepingCaller(ordinary, tail));
  });
}

/** `following` is the statement that runs after the body. */
export function lowerBody(frame: Frame, body: readonly Command[], following?: Command): Statement[] {
  const out: Statement[] = [];
  for (const [index, command] of body.entries()) {
    const next = body.at(index + 1) ?? following;
    const stored = asStoredCall(command);
    if (stored !== undefined && stored.variable === returnedVariable(next)) {
      lowerAsTailCall(frame, stored, out);
      if (frame.isStepped) continue;
      break;
    }
    if (command.kind !== "conditional") {
      lowerLine(frame, command, out);
      continue;
    }
    lowerTest(frame, command.test, out, (condition) =>
      when(condition, lowerBody(frame, command.whenTrue, next), lowerBody(frame, command.whenFalse, next)),
    );
  }
  return out;
}
