/** Checks an expression: literals and names here, and every other kind in the file that it is sent to. */

import type { Span } from "../../../source/span.ts";
import { messages, notes } from "../messages/index.ts";
import { summaries } from "../messages/symbols.ts";
import type * as ast from "../syntax/ast.ts";
import { checkAssignment, checkIncrement } from "./assignments.ts";
import { checkCall } from "./calls.ts";
import { type Checker, invalid } from "./checker.ts";
import { checkException, checkInitial, checkResult } from "./contracts.ts";
import { cast } from "./conversions.ts";
import type { Routine, Variable } from "./entities.ts";
import { floatConstant, integerConstant, rangeOf } from "./folding.ts";
import { checkCompoundLiteral } from "./initializers.ts";
import { checkLabelAddress } from "./jumps.ts";
import { afterLengths } from "./lengths.ts";
import { checkTypeMeasure, checkValueMeasure } from "./measures.ts";
import { findName, nameSpanOf } from "./names.ts";
import { checkDelete, checkNew, checkSelf, checkTypeTest, ownMember } from "./objects.ts";
import { checkBinary, checkConditional, checkUnary } from "./operators.ts";
import { checkIndex, checkMember } from "./places.ts";
import { checkGenericSelection } from "./selection.ts";
import { checkSetLiteral } from "./sets.ts";
import { checkStatementExpression } from "./statements.ts";
import type { Expression } from "./tree.ts";
import { BASIC_TYPES, resolveTypeName } from "./type-names.ts";
import { describe } from "./types/describe.ts";
import { selfTypeOf } from "./types/generics.ts";
import * as types from "./types.ts";
import { reportUndeclared, respellAt } from "./undeclared.ts";

/** The result may still be an array, a function or `void`: `checkValue` gives what an operator can use. */
export function checkExpression(checker: Checker, node: ast.Expression): Expression {
  const { span } = node;
  switch (node.kind) {
    case "error":
      return invalid(span);
    case "integer":
      return integerConstant(node.value, typeOfLiteral(node), span);
    case "character":
      return integerConstant(BigInt(node.value), node.encoding === "" ? types.INT : UNIT_TYPES[node.encoding], span);
    case "floating":
      return floatConstant(node.value, BASIC_TYPES[node.type], span);
    case "string":
      return stringLiteral(node, span);
    case "name":
      return checkName(checker, node);
    case "unary":
      return checkUnary(checker, node);
    case "prefix":
    case "postfix":
      return checkIncrement(checker, node);
    case "binary":
      return checkBinary(checker, node);
    case "assignment":
      return checkAssignment(checker, node);
    case "conditional":
      return checkConditional(checker, node);
    case "call":
      return checkCall(checker, node);
    case "index":
      return checkIndex(checker, node);
    case "member":
      return checkMember(checker, node);
    case "cast":
      return afterLengths(checker, () => {
        const type = resolveTypeName(checker, node.type);
        return cast(checker, checkExpression(checker, node.operand), type, span);
      });
    case "sizeofValue":
    case "alignofValue":
      return checkValueMeasure(checker, node);
    case "sizeofType":
    case "alignof":
      return checkTypeMeasure(checker, node);
    case "labelAddress":
      return checkLabelAddress(checker, node.label, span);
    case "statements":
      return checkStatementExpression(checker, node);
    case "generic":
      return checkGenericSelection(checker, node);
    case "braces":
    case "setLiteral":
      return checker.isIta
        ? checkSetLiteral(checker, node.items, span)
        : checker.error(span, node.kind === "braces" ? messages.misplacedBraces() : messages.arrayNeedsBraces());
    case "compoundLiteral":
      return afterLengths(checker, () => checkCompoundLiteral(checker, node));
    case "self":
      if (checker.class) checker.symbols?.useValue(span, "self", selfTypeOf(checker.class), summaries.self);
      return checkSelf(checker, span);
    case "super":
      return checker.error(span, messages.misplacedSuper());
    case "result":
      return checkResult(checker, span);
    case "exception":
      return checkException(checker, span);
    case "initial":
      return checkInitial(checker, node.operand, span);
    case "delete":
      return checkDelete(checker, node.operand, span);
    case "new":
      return checkNew(checker, node);
    case "is":
      return checkTypeTest(checker, node);
  }
}

const LITERAL_TYPES = [
  types.INT,
  types.UNSIGNED,
  types.LONG,
  types.UNSIGNED_LONG,
  types.LONG_LONG,
  types.UNSIGNED_LONG_LONG,
];

/** The first type that the suffix allows and that holds the value. A plain decimal literal stays signed if it can. */
function typeOfLiteral({ value, isDecimal, isUnsigned, longs }: ast.IntegerLiteral): types.Type {
  const allowed = (type: types.IntegerType): boolean =>
    type.rank >= types.INT.rank + longs && (type.signed ? !isUnsigned : isUnsigned || !isDecimal);
  return LITERAL_TYPES.find((type) => allowed(type) && value <= rangeOf(type)[1]) ?? types.UNSIGNED_LONG;
}

const UNIT_TYPES: Readonly<Record<ast.Encoding, types.IntegerType>> = {
  "": types.CHAR,
  L: types.INT,
  u: types.UNSIGNED_SHORT,
  U: types.UNSIGNED,
};

function stringLiteral({ units, encoding }: Omit<ast.StringLiteral, "kind">, span: Span): Expression {
  const element = UNIT_TYPES[encoding];
  const bytes = new Uint8Array((units.length + 1) * element.size);
  for (const [index, unit] of units.entries()) {
    for (let byte = 0; byte < element.size; byte++) bytes[index * element.size + byte] = unit >>> (8 * byte);
  }
  return { kind: "string", bytes, type: { kind: "array", element, length: units.length + 1 }, span };
}

const FUNCTION_NAME_WORDS = new Set(["__func__", "__FUNCTION__", "__PRETTY_FUNCTION__"]);

function checkName(checker: Checker, node: ast.ExpressionOf<"name">): Expression {
  const { name, span } = node;
  const found = findName(checker, name);
  checker.symbols?.useName(nameSpanOf(node), found);
  switch (found?.kind) {
    case "variable":
      found.isNamed = true;
      return { kind: "variable", variable: found, type: found.type, span };
    case "routines": {
      const candidates = [...found.routines];
      checker.symbols?.useOverloads(nameSpanOf(node), candidates);
      return { kind: "routine", candidates, type: candidates[0].type, span };
    }
    case "enumerator":
      return integerConstant(found.value, found.type, span);
    case "members":
      return ownMember(checker, found.members[0], span);
    case "typedef":
    case "class":
      return checker.error(span, messages.typeAsValue(name, found.kind === "class"));
    case "hidden":
      return reportHidden(checker, found.entity, span);
    case "unknown":
      respellAt(found.respelling, nameSpanOf(node));
      return invalid(span);
    case undefined: {
      const routine = checker.code?.routine;
      if (routine === undefined || !FUNCTION_NAME_WORDS.has(name))
        return reportUndeclared(checker, { text: name, span });
      const text = stringLiteral({ units: [...new TextEncoder().encode(routine.name)], encoding: "" }, span);
      checker.symbols?.useValue(nameSpanOf(node), name, text.type, summaries.functionName);
      return text;
    }
  }
}

function reportHidden(checker: Checker, entity: Routine | Variable, span: Span): Expression {
  const { name } = entity;
  if (checker.mayBeSkipped(name)) return invalid(span);
  const declaration = `${entity.kind === "variable" ? "extern " : ""}${describe(entity.type, name)};`;
  const isInBlock = checker.code?.part === "body" || checker.code?.part === "rescue";
  return checker.error(
    span,
    messages.globalInClass(name, isInBlock ? declaration : undefined),
    notes.declaredHere(name, entity.span),
  );
}
