/** Gives each expression its type. */

import type { Help, Message } from "../../../diagnostics/catalogue.ts";
import type { Token } from "../../../syntax/token.ts";
import { writeInstead } from "../../shared/advice.ts";
import { advice, messages } from "../messages/check.ts";
import { group } from "../syntax/actions.ts";
import type * as ast from "../syntax/ast.ts";
import { isCast } from "../syntax/lexer.ts";
import { checkCall, checkNew } from "./calls.ts";
import { broken, type Context, refuse } from "./context.ts";
import { checkLiteral } from "./literals.ts";
import { mismatchAdvice } from "./mismatches.ts";
import { checkMember, checkName } from "./names.ts";
import type { ArithmeticOperator, ComparisonOperator, Expression, Type } from "./tree.ts";
import { areComparable, areUnrelated, BOOLEAN, INT, isAssignable, objectOf, STRING, typeName } from "./types.ts";

/** An expression whose result, if it has one, may be discarded. */
export function checkExpression(context: Context, syntax: ast.Expression): Expression {
  switch (syntax.kind) {
    case "literal":
      return checkLiteral(context, syntax.token);
    case "name":
      return checkName(context, syntax);
    case "operations":
      return checkExpression(context, group(syntax));
    case "unary":
      return checkUnary(context, syntax);
    case "binary":
      return checkBinary(context, syntax);
    case "member":
      return checkMember(context, checkValue(context, syntax.object), syntax.name);
    case "call":
      return checkCall(context, syntax);
    case "new":
      return checkNew(context, syntax);
    case "error":
      context.skipped.add(syntax.error);
      return broken(syntax.span);
  }
}

export function checkValue(context: Context, syntax: ast.Expression): Expression {
  const value = checkExpression(context, syntax);
  if (value.type.kind === "void") return refuse(context, syntax.span, messages.noResult());
  if (value.kind === "call") context.checking.usedCalls.push(value);
  return value;
}

/** A value that must be assignable to `wanted`. */
export function checkAs(context: Context, syntax: ast.Expression, wanted: Type): Expression {
  const value = checkValue(context, syntax);
  if (isAssignable(value.type, wanted, context.checking.classes.hierarchy)) return value;
  const message = messages.typeMismatch(typeName(wanted), typeName(value.type));
  return refuse(context, syntax.span, {
    ...message,
    help: mismatchAdvice(context, syntax, value.type, wanted) ?? message.help,
  });
}

/** The initial value of a `classe` variable or attribute. */
export function checkClasseValue(context: Context, syntax: ast.Expression): Expression {
  const value = checkValue(context, syntax);
  const isObject = value.type.kind === "object" || value.type.kind === "unknown";
  return isObject ? value : refuse(context, syntax.span, messages.classeWithoutObject());
}

function checkObject(context: Context, syntax: ast.Expression): Expression {
  const value = checkValue(context, syntax);
  if (["object", "null", "unknown"].includes(value.type.kind)) return value;
  return refuse(context, syntax.span, messages.notAnObject(typeName(value.type)));
}

function checkUnary(context: Context, { operator, operand }: ast.Unary): Expression {
  const { span } = operator;
  if (operator.type === "not") return { kind: "not", type: BOOLEAN, operand: checkAs(context, operand, BOOLEAN), span };
  if (isCast(operator)) {
    const object = checkObject(context, operand);
    const of = context.checking.classes.find(operator.name);
    if (of === undefined) return broken(span);
    context.checking.castTargets.add(of);
    return { kind: "cast", type: objectOf(of), operand: object, of, span };
  }
  const right = checkAs(context, operand, INT);
  if (right.kind === "constant") return { ...right, value: -right.value };
  return {
    kind: "arithmetic",
    type: INT,
    operator: "-",
    left: { kind: "constant", type: INT, value: 0n, span },
    right,
    span,
  };
}

function checkInstanceOf(context: Context, { operator, left, right }: ast.Binary): Expression {
  const operand = checkObject(context, left);
  if (right.kind !== "name") return refuse(context, right.span, messages.classNameExpected());
  const of = context.checking.classes.find(right);
  return of === undefined
    ? broken(right.span)
    : { kind: "instanceof", type: BOOLEAN, operand, of, span: operator.span };
}

/** Why an operator cannot take these operands, if it cannot. */
function operandProblem({ type, text }: Token, left: Type, right: Type): Message | undefined {
  const kinds = [left.kind, right.kind];
  const areAll = (...allowed: Type["kind"][]): boolean => kinds.every((kind) => allowed.includes(kind));
  const problem = (help: Help): Message => ({ ...messages.wrongOperands(text, typeName(left), typeName(right)), help });
  if (type === "==" || type === "!=") {
    return areComparable(left, right) ? undefined : problem(advice.equalityOperands);
  }
  if (kinds.includes("method")) return problem(advice.callIt);
  if (type === "++") return areAll("string", "char") ? undefined : problem(advice.joinOperands);
  if (areAll("int")) return undefined;
  if (type === "+" && areAll("string", "char")) return problem(writeInstead("++"));
  if (type === "+" && kinds.includes("string")) return problem(advice.joinOperands);
  return problem(left.kind === "boolean" && /[<>]/.test(type) ? advice.chainedComparison : advice.integerOperands);
}

function checkBinary(context: Context, syntax: ast.Binary): Expression {
  const { type: operator, span } = syntax.operator;
  if (operator === "instanceof") return checkInstanceOf(context, syntax);
  if (operator === "and" || operator === "or") {
    const [left, right] = [checkAs(context, syntax.left, BOOLEAN), checkAs(context, syntax.right, BOOLEAN)];
    return { kind: operator, type: BOOLEAN, left, right, span };
  }
  const [left, right] = [checkValue(context, syntax.left), checkValue(context, syntax.right)];
  if (left.type.kind === "unknown" || right.type.kind === "unknown") return broken(span);
  const problem = operandProblem(syntax.operator, left.type, right.type);
  if (problem !== undefined) return refuse(context, span, problem);
  if (operator === "++") return { kind: "join", type: STRING, left, right, span };
  if ("+-*/%".includes(operator))
    return { kind: "arithmetic", type: INT, operator: operator as ArithmeticOperator, left, right, span };
  if (areUnrelated(left.type, right.type, context.checking.classes.hierarchy))
    context.checking.diagnostics.warning(span, messages.unrelatedClasses(typeName(left.type), typeName(right.type)));
  return { kind: "compare", type: BOOLEAN, operator: operator as ComparisonOperator, left, right, span };
}
