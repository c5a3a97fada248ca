/** The `__builtin_` functions, most of which are one operation of the IR. */

import type { Text } from "../../../diagnostics/text.ts";
import { binary, convert, unary } from "../../../ir/build/expressions.ts";
import { copy, fail, fill, UNREACHABLE } from "../../../ir/build/statements.ts";
import { fault, hole } from "../../../ir/faults.ts";
import type * as ir from "../../../ir/nodes.ts";
import { type BuiltinName, isGenericBuiltin } from "../check/tree/builtins.ts";
import { literalText } from "../check/tree/constants.ts";
import type { ExpressionOf } from "../check/tree.ts";
import { LONG } from "../check/types.ts";
import { lowerValue } from "./expressions.ts";
import type { Frame, Output } from "./frame.ts";
import { lowerGenericBuiltin } from "./generic-builtins.ts";
import { lowerLongjmp, lowerSetjmp } from "./jumps.ts";
import { convertValue, valueTypeOf } from "./representation.ts";

const UNARY_OPERATORS: Partial<Record<BuiltinName, ir.UnaryOperator>> = {
  sqrt: "squareRoot",
  fabs: "absolute",
  floor: "floor",
  ceil: "ceiling",
  trunc: "truncate",
  nearest: "nearest",
  clz: "leadingZeros",
  clzll: "leadingZeros",
  ctz: "trailingZeros",
  ctzll: "trailingZeros",
  popcount: "countOnes",
  popcountll: "countOnes",
};

export function lowerBuiltin(frame: Frame, node: ExpressionOf<"builtin">, output: Output): ir.Expression | undefined {
  const { name, type } = node;
  if (isGenericBuiltin(name)) return lowerGenericBuiltin(frame, name, node, output);
  if (name === "fail") {
    output.push(fail(faultOf(frame, node)));
    return undefined;
  }
  const [first, second, third] = node.arguments.map((argument) => lowerValue(frame, argument));
  const operator = UNARY_OPERATORS[name];
  if (operator !== undefined) return convertValue(unary(operator, first), node.arguments[0].type, type);
  switch (name) {
    case "copysign":
      return binary("copySign", first, second);
    case "va_start":
      return frame.builder.parameters.at(-1);
    case "setjmp":
      return lowerSetjmp(frame, first);
    case "longjmp":
      return lowerLongjmp(frame, first, second, output);
    case "copy":
    case "fill":
    case "unreachable":
      output.push(name === "unreachable" ? UNREACHABLE : (name === "copy" ? copy : fill)(first, second, third));
      return undefined;
    default:
      return convert(valueTypeOf(type), first, "bits");
  }
}

/** Values that are literal strings are written into the message now, and the others when it is shown. */
export function faultOf(frame: Frame, node: ExpressionOf<"builtin">): ir.Fault {
  const texts = node.arguments.map((argument) => {
    const bytes = literalText(argument);
    return bytes && new TextDecoder().decode(bytes);
  });
  const values: ir.Expression[] = [];
  const fillings = node.arguments.slice(3).map((argument, index) => {
    const text = texts[3 + index];
    if (text !== undefined) return text;
    const value = lowerValue(frame, argument);
    values.push(argument.type.kind === "integer" ? convertValue(value, argument.type, LONG) : value);
    return hole((values.length - 1) as 0 | 1 | 2 | 3);
  });
  const [code = "", en = "", pt = ""] = texts;
  const filled = (text: string): string =>
    text.replace(/\{(\d)\}/g, (whole, index) => fillings[Number(index)] ?? whole);
  const message: Text = { en: filled(en), pt: filled(pt) };
  return fault(code, message, frame.userSite(node.span), values);
}
