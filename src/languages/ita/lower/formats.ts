/** A call of `printf` or its kin whose format is a literal becomes calls of just the conversions that it uses. */

import { call, i32 } from "../../../ir/build/expressions.ts";
import type * as ir from "../../../ir/nodes.ts";
import type { Span } from "../../../source/span.ts";
import { literalText } from "../check/tree/constants.ts";
import type { Expression, ExpressionOf } from "../check/tree.ts";
import { argumentKindOf } from "../check/types/argument-kinds.ts";
import { CHAR, DOUBLE, INT, LONG, pointerTo, VOID_POINTER } from "../check/types.ts";
import { type ArgumentKind, formatPosition, planFormat } from "../formats/index.ts";
import { printedArguments } from "../formats/plan.ts";
import { lowerCall } from "./calls.ts";
import { announceCall } from "./checked/uses.ts";
import { discard, lowerValue } from "./expressions.ts";
import type { Frame, Output } from "./frame.ts";
import { convertValue } from "./representation.ts";

const PASSED_AS = { i32: INT, i64: LONG, f64: DOUBLE, ref: VOID_POINTER };

/** For an argument that a call lacks, which would otherwise be read from past the end of the stack: "" or zero. */
function standIn(kind: ArgumentKind, span: Span): Expression {
  if (kind === "double") return { kind: "float", type: DOUBLE, value: 0, span };
  if (typeof kind === "string") return { kind: "integer", type: INT, value: 0n, span };
  if (kind.pointerTo !== "char") return { kind: "integer", type: VOID_POINTER, value: 0n, span };
  const type = { kind: "array", element: CHAR, length: 1 } as const;
  const operand: Expression = { kind: "string", type, bytes: Uint8Array.of(0), span };
  return { kind: "address", type: pointerTo(CHAR), operand, span };
}

/** Gives undefined, having done nothing, when the call must stay as it is. */
export function lowerFormatCall(frame: Frame, node: ExpressionOf<"call">, output: Output): ir.Expression | undefined {
  const { routine, arguments: passed } = node;
  const position = formatPosition(routine.name);
  if (position === undefined || position >= passed.length || !routine.type.variadic || node.type.kind !== "integer") {
    return undefined;
  }
  const format = literalText(passed[position]);
  if (format === undefined) return undefined;
  const lacking = printedArguments(routine.name, format).slice(passed.length - position - 1);
  if (lacking.length > 0) {
    const completed = [...passed, ...lacking.map((kind) => standIn(kind, node.span))];
    return lowerCall(frame, { ...node, arguments: completed }, output);
  }
  const steps = planFormat(routine.name, format, passed.slice(position + 1).map(argumentKindOf));
  if (steps === undefined) return undefined;
  const values = passed.map((argument, index) =>
    index === position ? i32(0) : frame.hold(lowerValue(frame, argument), output),
  );
  announceCall(frame, routine.name, node.span, [], output);
  let last: ir.Expression | undefined;
  for (const step of steps) {
    const operands = step.arguments.map((operand) => {
      if (operand.kind === "integer") return i32(operand.value);
      if (operand.kind === "text") return frame.context.text(operand.bytes);
      if (operand.kind === "fixed") return values[operand.index];
      const index = position + 1 + operand.index;
      return convertValue(values[index], frame.typeOf(passed[index]), PASSED_AS[operand.as]);
    });
    discard(last, output);
    last = call(step.callee, operands, step.result, frame.userSite(node.span));
  }
  if (last?.type === "i32") return convertValue(last, INT, node.type);
  discard(last, output);
  return convertValue(i32(0), INT, node.type);
}
