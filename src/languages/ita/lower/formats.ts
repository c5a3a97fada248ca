/** A call of `printf` or its kin whose format is a literal becomes calls of just the conversions that it uses. */
import { call, i32 } from "../../../ir/build/expressions.ts";
import type * as ir from "../../../ir/nodes.ts";
import { formatPosition, planFormat } from "../formats/index.ts";
import { argumentKindOf } from "../model/argument-kinds.ts";
import { literalText } from "../model/constants.ts";
import type { ExpressionOf } from "../model/tree.ts";
import { DOUBLE, INT, LONG, VOID_POINTER } from "../model/types.ts";
import { discard, lowerValue } from "./expressions.ts";
import type { Frame, Output } from "./frame.ts";
import { convertValue } from "./representation.ts";

const PASSED_AS = { i32: INT, i64: LONG, f64: DOUBLE, ref: VOID_POINTER };

/** Gives undefined, having done nothing, when the call must stay as it is. */
export function lowerFormatCall(frame: Frame, node: ExpressionOf<"call">, output: Output): ir.Expression | undefined {
  const { routine, arguments: passed } = node;
  const position = formatPosition(routine.name);
  if (position === undefined || position >= passed.length || !routine.type.variadic || node.type.kind !== "integer") {
    return undefined;
  }
  const format = literalText(passed[position]);
  const steps = format && planFormat(routine.name, format, passed.slice(position + 1).map(argumentKindOf));
  if (steps === undefined) return undefined;
  const values = passed.map((argument, index) =>
    index === position ? i32(0) : frame.hold(lowerValue(frame, argument), output),
  );
  let last: ir.Expression | undefined;
  for (const step of steps) {
    const operands = step.arguments.map((operand) => {
      if (operand.kind === "integer") return i32(operand.value);
      if (operand.kind === "text") return frame.lowering.text(operand.bytes);
      if (operand.kind === "fixed") return values[operand.index];
      const index = position + 1 + operand.index;
      return convertValue(values[index], frame.typeOf(passed[index]), PASSED_AS[operand.as]);
    });
    discard(last, output);
    last = call(step.callee, operands, step.result, frame.site(node.span));
  }
  if (last?.type === "i32") return convertValue(last, INT, node.type);
  discard(last, output);
  return convertValue(i32(0), INT, node.type);
}
