import type { Help } from "../../../diagnostics/catalogue.ts";
import { type Span, spanAfter, spanBefore, textOf } from "../../../source/span.ts";
import { write } from "../../shared/advice.ts";
import { replacing } from "../../shared/edits.ts";
import { snippet } from "../messages/snippet.ts";
import { typeHelp as help, typeMessages as messages } from "../messages/types.ts";
import type * as ast from "../syntax/ast.ts";
import { type Context, invalid, noteUse, reject } from "./context.ts";
import { coerce, conversionHelp, isTyped, type Operand, ownType, settle } from "./operands.ts";
import { checkChangeable } from "./places.ts";
import { recordSameType } from "./recording.ts";
import type { Expression } from "./tree.ts";
import { BOOL, baseOf, isNumeric, isUnknown, sameType, type Type, typeName } from "./types.ts";

type Operation = Pick<ast.ExpressionOf<"binary">, "operator" | "operatorSpan" | "span">;

const NUMBERS = ["int", "float"];
const ORDERED = [...NUMBERS, "string", "enum"];
const ANY = [...ORDERED, "bool", "array", "struct"];

/** The kinds of type that each operator takes. Both sides have the same type. */
const OPERAND_KINDS: Readonly<Record<ast.BinaryOperator, readonly string[]>> = {
  "+": [...NUMBERS, "string", "array"],
  "-": NUMBERS,
  "*": NUMBERS,
  "/": NUMBERS,
  "%": ["int"],
  "^": NUMBERS,
  "<": ORDERED,
  "<=": ORDERED,
  ">": ORDERED,
  ">=": ORDERED,
  "==": ANY,
  "!=": ANY,
  "&&": ["bool"],
  "||": ["bool"],
};

function takes(operator: ast.BinaryOperator, type: Type): boolean {
  return OPERAND_KINDS[operator].includes(baseOf(type).kind);
}

/** Of two types, the one that the other is best converted to. */
function preference({ kind }: Type, operator: ast.BinaryOperator): number {
  const order =
    operator === "+" ? ["int", "float", "distinct", "string", "array"] : ["string", "int", "float", "enum", "distinct"];
  return order.indexOf(kind);
}

function operandsHelp(operator: ast.BinaryOperator, left: Expression, right: Expression): Help | undefined {
  if (operator === "&&" || operator === "||") {
    if (left.kind === "compare" && sameType(left.left.type, right.type)) {
      const repeated = `${snippet(left.left.span)} ${left.operator} `;
      const edits = replacing(spanBefore(right.span), `${textOf(left.left.span)} ${left.operator} `);
      return { ...write(`${snippet(left.span)} ${operator} ${repeated}${snippet(right.span)}`), edits };
    }
    return conversionHelp(left.type.kind === "bool" ? right : left, BOOL);
  }
  if (left.kind === "compare" && sameType(left.right.type, right.type)) {
    const edits = replacing(spanAfter(left.span), ` && ${textOf(left.right.span)}`);
    return {
      ...write(`${snippet(left.span)} && ${snippet(left.right.span)} ${operator} ${snippet(right.span)}`),
      edits,
    };
  }
  const [kept, converted] = [left, right].sort((a, b) => preference(b.type, operator) - preference(a.type, operator));
  if (!sameType(left.type, right.type) && takes(operator, kept.type)) return conversionHelp(converted, kept.type);
  return help.operatorTakes(operator, OPERAND_KINDS[operator]);
}

function checkNullTest(context: Context, { operator, span }: Operation, tested: Operand): Expression {
  const operand = tested.kind === "variable" ? tested : settle(context, tested);
  const isNull: Expression = { kind: "isNull", operand, type: BOOL, span };
  return operator === "==" ? isNull : { kind: "not", operand: isNull, type: BOOL, span };
}

/** A list takes its type from the other side. */
function settleBeside(context: Context, operand: Operand, other: Operand): Expression {
  const type = isTyped(operand) ? undefined : ownType(other);
  const kind = type && baseOf(type).kind;
  const isUseful = kind === "array" || kind === "struct" || kind === "unknown";
  return type && isUseful ? coerce(context, operand, type) : settle(context, operand);
}

/** Whether the operator takes these two values. Reports it if not. */
export function checkOperandTypes(
  context: Context,
  operation: Operation,
  left: Expression,
  right: Expression,
): boolean {
  const { operator, operatorSpan } = operation;
  const isLogical = operator === "&&" || operator === "||";
  noteUse(context, left, isLogical ? BOOL : right.type);
  noteUse(context, right, isLogical ? BOOL : left.type);
  if (isUnknown(left.type) || isUnknown(right.type)) return false;
  if (sameType(left.type, right.type) && takes(operator, left.type)) {
    recordSameType(context, left.type, right.type);
    return true;
  }
  const types = [typeName(left.type), typeName(right.type)];
  context.diagnostics.error(operatorSpan, messages.wrongOperands(operator, types, operandsHelp(operator, left, right)));
  return false;
}

/** The result of an operation on values of unknown type. The type that is wanted of it is wanted of them. */
function standingFor(context: Context, span: Span, ...operands: Expression[]): Expression {
  const result = invalid(span);
  context.program.unknownCalls.set(result, (wanted) => {
    for (const operand of operands) noteUse(context, operand, wanted);
  });
  return result;
}

export function checkBinary(context: Context, operation: Operation, first: Operand, second: Operand): Expression {
  const { operator, operatorSpan, span } = operation;
  if (operator === "==" || operator === "!=") {
    if (second.kind === "bareNull") return checkNullTest(context, operation, first);
    if (first.kind === "bareNull") return checkNullTest(context, operation, second);
  }
  const left = settleBeside(context, first, second);
  const right = settleBeside(context, second, left);
  if (!checkOperandTypes(context, operation, left, right)) {
    const isArithmetic = "+-*/%^".includes(operator) && isUnknown(left.type) && isUnknown(right.type);
    return isArithmetic ? standingFor(context, span, left, right) : invalid(span);
  }
  const { type } = left;
  switch (operator) {
    case "&&":
    case "||":
      return { kind: operator === "&&" ? "and" : "or", left, right, type, span };
    case "+":
    case "-":
    case "*":
    case "/":
    case "%":
    case "^":
      if (!isNumeric(type)) return { kind: "join", left, right, type, span };
      return { kind: "arithmetic", operator, operatorSpan, left, right, type, span };
    default:
      return { kind: "compare", operator, left, right, type: BOOL, span };
  }
}

export function checkUnary(context: Context, operator: "+" | "-" | "!", operand: Expression, span: Span): Expression {
  const { type } = operand;
  if (operator === "!") noteUse(context, operand, BOOL);
  if (isUnknown(type)) return operator === "!" ? invalid(span) : standingFor(context, span, operand);
  if (operator === "!" && baseOf(type).kind === "bool") return { kind: "not", operand, type, span };
  // Converting to the same type makes a value, and no longer a place.
  if (operator !== "!" && isNumeric(type)) {
    return { kind: operator === "-" ? "negate" : "convert", operand, type, span };
  }
  const fix =
    operator === "!" && type.kind === "int"
      ? { ...write(`${snippet(operand.span)} == 0`), edits: replacing(span, `${textOf(operand.span)} == 0`) }
      : help.operatorTakes(operator, operator === "!" ? ["bool"] : NUMBERS);
  return reject(context, span, messages.wrongOperands(operator, [typeName(type)], fix));
}

export function checkIncrement(
  context: Context,
  operator: "++" | "--",
  target: Expression,
  givesOld: boolean,
  span: Span,
): Expression {
  const { type } = target;
  if (!checkChangeable(context, target, messages.notAssignable(snippet(target.span)))) return invalid(span);
  if (isNumeric(type)) {
    return { kind: "increment", target, operator: operator === "++" ? "+" : "-", givesOld, type, span };
  }
  return reject(
    context,
    span,
    messages.wrongOperands(operator, [typeName(type)], help.operatorTakes(operator, NUMBERS)),
  );
}
