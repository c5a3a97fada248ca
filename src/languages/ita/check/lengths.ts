/** The lengths of arrays. One that is not a constant is worked out once, into a variable that the type remembers. */
import { messages, tolerated } from "../messages/index.ts";
import type * as ast from "../syntax/ast.ts";
import { anyInvalid, type Checker } from "./checker.ts";
import { checkInteger } from "./conversions.ts";
import { converted } from "./folding.ts";
import type { Expression, Statement } from "./tree.ts";
import { limited, wrongType } from "./type-names.ts";
import { ERROR, INT, pointerTo, promoted, type Type } from "./types.ts";

export function arrayOf(checker: Checker, element: Type, { length: node, hasWords, span }: ast.ArrayDerivation): Type {
  if (hasWords) checker.tolerate(span, tolerated.qualifiedLength);
  if (node === undefined) return { kind: "array", element };
  if (node === "*") {
    if (checker.code?.part !== "parameters") return wrongType(checker, span, messages.missingLength("[*]"));
    return { kind: "array", element, variableLength: checker.automatic({ text: "", span }, INT) };
  }
  const length = checkInteger(checker, node);
  if (anyInvalid(length)) return ERROR;
  if (length.kind === "integer") {
    if (length.value < 0n) return wrongType(checker, length.span, messages.negativeLength(length.value));
    return limited(checker, { kind: "array", element, length: Number(length.value) }, span);
  }
  if (checker.lengths === undefined) return wrongType(checker, length.span, messages.variableLengthArray());
  const declaration = temporaryFor(checker, converted(length, promoted(length.type)));
  checker.lengths.push(declaration);
  return { kind: "array", element, variableLength: declaration.variable };
}

/** Declares a variable that the program cannot name, to keep a value that is needed more than once. */
export function temporaryFor(checker: Checker, value: Expression): Statement & { readonly kind: "declare" } {
  const { type, span } = value;
  const variable = { ...checker.automatic({ text: "", span }, type), isNamed: true };
  return { kind: "declare", variable, initializer: value, span };
}

/** Resolves a type in a declaration, and adds to `output` what works out its lengths. */
export function declaringLengths<Result>(checker: Checker, output: Statement[], resolve: () => Result): Result {
  const lengths: Statement[] = [];
  const result = checker.having({ lengths: checker.code && lengths }, resolve);
  if (lengths.length > 0) checker.enclose({ kind: "length", span: lengths[0].span });
  output.push(...lengths);
  return result;
}

/** Checks an expression that names a type, and puts before it what works out the type's lengths. */
export function afterLengths(checker: Checker, check: () => Expression): Expression {
  const body: Statement[] = [];
  const value = checker.having({ lengths: checker.code && body }, check);
  if (body.length === 0 || (value.kind === "integer" && value.type.kind === "integer")) return value;
  return { kind: "statements", body, value, type: value.type, span: value.span };
}

/** The effects of an operand of `sizeof` or `typeof`. An array is not read, so a pointer to it may be null. */
export function withoutAccess(operand: Expression): Expression {
  const { type, span } = operand;
  return type.kind === "array" ? { kind: "address", operand, type: pointerTo(type), span } : operand;
}
