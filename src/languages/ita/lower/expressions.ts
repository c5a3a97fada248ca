/** Lowers an expression for its value, for its truth, or for its effects alone. */

import * as build from "../../../ir/build/expressions.ts";
import { evaluate, fail, when } from "../../../ir/build/statements.ts";
import type * as ir from "../../../ir/nodes.ts";
import { definitionOf } from "../check/entities.ts";
import { knownValueOf } from "../check/tree/constants.ts";
import { type Action, isAction } from "../check/tree/walk.ts";
import type { Expression, ExpressionOf } from "../check/tree.ts";
import { isAggregate } from "../check/types.ts";
import { lowerArithmetic, lowerComparison, lowerDistance, lowerUnary } from "./arithmetic.ts";
import { lowerAssignment, lowerUpdate } from "./assignments.ts";
import { faultOf, lowerBuiltin } from "./builtins.ts";
import { lowerCall, lowerIndirectCall } from "./calls.ts";
import { widened } from "./checked/bounds.ts";
import { computed, used } from "./checked/uses.ts";
import { failureOf, valuesIn } from "./condition-values.ts";
import { lowerClone, lowerCopy, lowerEqual } from "./copying.ts";
import type { Frame, Output } from "./frame.ts";
import { clear, read, temporary } from "./locations.ts";
import { lowerMethodCall, lowerState } from "./methods.ts";
import { lowerDelete, lowerGuard, lowerNew, lowerSuperInit, lowerTypeTest } from "./objects.ts";
import { locate, lowerPointer } from "./places.ts";
import { constantOf, convertValue } from "./representation.ts";
import { routineName } from "./routines.ts";
import { isFreshSet, lowerMembership, lowerSetLiteral, lowerSetOperation, shared } from "./sets.ts";
import { lowerSize } from "./sizes.ts";
import { lowerStatementExpression } from "./statements.ts";

/** The value of an array or a record is its address. */
export function lowerValue(frame: Frame, node: Expression): ir.Expression {
  return used(frame, node, lowerCopied(frame, node));
}

/** A value that is only passed on, and so need never have been set. */
export function lowerCopied(frame: Frame, node: Expression): ir.Expression {
  return frame.evaluated.get(node) ?? computed(frame, node, lowerByKind(frame, node));
}

function lowerByKind(frame: Frame, node: Expression): ir.Expression {
  switch (node.kind) {
    case "integer":
    case "float":
      return lowerConstant(frame, node);
    case "variable":
      return lowerVariable(frame, node);
    case "string":
    case "dereference":
    case "element":
    case "field":
    case "attribute":
    case "literal":
      return read(frame, locate(frame, node), frame.typeOf(node));
    case "routine":
      return build.functionAddress(routineName(frame.context, definitionOf(node.candidates[0]), "local"));
    case "address":
      if (node.operand.type.kind !== "function") return lowerPointer(frame, node);
      return lowerValue(frame, node.operand.kind === "dereference" ? node.operand.pointer : node.operand);
    case "offset":
      return lowerPointer(frame, node);
    case "convert": {
      const operand = lowerCopied(frame, node.operand);
      return widened(frame, node, convertValue(operand, frame.typeOf(node.operand), frame.typeOf(node)));
    }
    case "unary":
      return lowerUnary(frame, node);
    case "arithmetic":
      return lowerArithmetic(frame, node);
    case "comparison":
      return lowerComparison(frame, node);
    case "distance":
      return lowerDistance(frame, node);
    case "logical": {
      const combine = node.operator === "&&" ? build.both : build.either;
      return combine(lowerCondition(frame, node.left), lowerTruth(frame, node.right));
    }
    case "conditional": {
      const condition = lowerCondition(frame, node.condition);
      return build.conditional(condition, lowerCopied(frame, node.whenTrue), lowerCopied(frame, node.whenFalse));
    }
    case "current":
    case "exception":
    case "error": {
      const value = node.kind === "current" ? frame.current : frame.rescue?.code;
      if (value === undefined) throw new Error(`an expression of kind ${node.kind} is out of place`);
      return value;
    }
    case "sizeOf":
      return lowerSize(frame, frame.substitution.of(node.measured));
    case "self":
      return frame.self;
    case "setLiteral":
      return lowerSetLiteral(frame, node);
    case "setOperation":
      return lowerSetOperation(frame, node);
    case "membership":
      return lowerMembership(frame, node);
    case "typeTest":
      return lowerTypeTest(frame, node);
    default: {
      const output: Output = [];
      const value = lowerAction(frame, node, output, true);
      if (value === undefined) throw new Error(`an expression of kind ${node.kind} has no value`);
      return build.sequence(output, value);
    }
  }
}

/** Gives what is still to be evaluated after `output`, if anything is. */
function lowerAction(frame: Frame, node: Action, output: Output, needsValue: boolean): ir.Expression | undefined {
  switch (node.kind) {
    case "comma":
      lowerEffect(frame, node.left, output);
      return needsValue ? lowerCopied(frame, node.right) : lowerEffect(frame, node.right, output);
    case "assign":
      return lowerAssignment(frame, node, output, needsValue);
    case "update":
      return lowerUpdate(frame, node, output, needsValue);
    case "call":
      return lowerCall(frame, node, output);
    case "indirectCall":
      return lowerIndirectCall(frame, node, output);
    case "builtin":
      return lowerBuiltin(frame, node, output);
    case "statements":
      return lowerStatementExpression(frame, node, output, needsValue);
    case "new":
      return lowerNew(frame, node, output);
    case "superInit":
      return lowerSuperInit(frame, node, output);
    case "delete":
      return lowerDelete(frame, node, output);
    case "methodCall":
      return lowerMethodCall(frame, node, output);
    case "state":
      return lowerState(frame, node, output);
    case "guard":
      return lowerGuard(frame, node, output);
    case "copy":
      return lowerCopy(frame, node, output);
    case "clone":
      return lowerClone(frame, node, output);
    case "equal":
      return lowerEqual(frame, node, output);
  }
}

export function lowerEffect(frame: Frame, node: Expression, output: Output): undefined {
  if (node.kind === "convert") {
    lowerEffect(frame, node.operand, output);
  } else if (node.kind === "conditional") {
    const condition = lowerCondition(frame, node.condition);
    const [whenTrue, failure] = [effectsOf(frame, node.whenTrue), failureOf(frame, node)];
    const whenFalse =
      failure === undefined
        ? effectsOf(frame, node.whenFalse)
        : [fail({ ...faultOf(frame, failure), named: valuesIn(frame, node.condition) })];
    output.push(when(condition, whenTrue, whenFalse));
  } else if (node.kind === "dereference" && (node.type.kind === "void" || node.type.kind === "function")) {
    lowerEffect(frame, node.pointer, output);
  } else {
    discard(isAction(node) ? lowerAction(frame, node, output, false) : lowerCopied(frame, node), output);
  }
}

export function discard(value: ir.Expression | undefined, output: Output): undefined {
  if (value !== undefined && value.kind !== "constant" && value.kind !== "local") output.push(evaluate(value));
}

export function effectsOf(frame: Frame, node: Expression): Output {
  const output: Output = [];
  lowerEffect(frame, node, output);
  return output;
}

/** An `i32` that is zero when the condition is false. */
export function lowerCondition(frame: Frame, node: Expression): ir.Expression {
  const value = lowerValue(frame, node);
  return value.type === "i32" || value.type === "ref" ? value : build.notEqual(value, build.zero(build.typeOf(value)));
}

const TRUTHS: ReadonlySet<Expression["kind"]> = new Set(["comparison", "logical", "membership", "typeTest", "state"]);

/** 0 or 1. */
export function lowerTruth(frame: Frame, node: Expression): ir.Expression {
  const value = lowerValue(frame, node);
  if (TRUTHS.has(node.kind) || value.kind === "compare") return value;
  return build.notEqual(value, build.zero(build.typeOf(value)));
}

/** A value that is about to get a second holder. */
export function lowerOwned(frame: Frame, node: Expression): ir.Expression {
  const value = lowerCopied(frame, node);
  return frame.typeOf(node).kind === "set" && !isFreshSet(node) ? shared(frame, value) : value;
}

/** `NULL` given to a generic parameter is the zero of whatever type that is. */
function lowerConstant(frame: Frame, node: ExpressionOf<"integer" | "float">): ir.Expression {
  const type = frame.typeOf(node);
  if (!isAggregate(type)) return constantOf(node, type);
  const [blank, output]: [ReturnType<typeof temporary>, Output] = [temporary(frame, type), []];
  clear(frame, blank, type, output);
  return build.sequence(output, blank.address);
}

function lowerVariable(frame: Frame, node: ExpressionOf<"variable">): ir.Expression {
  const known = knownValueOf(node);
  return known === undefined ? read(frame, locate(frame, node), frame.typeOf(node)) : lowerConstant(frame, known);
}
