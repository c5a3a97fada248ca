/** Tells a checked run where a value is used, and not merely copied. */

import { type Annotation, annotated, type Measured, remark, type SignedOperator } from "../../../../ir/annotations.ts";
import { binary } from "../../../../ir/build/expressions.ts";
import type * as ir from "../../../../ir/nodes.ts";
import { encloses, type Span } from "../../../../source/span.ts";
import { fullNameOf, type Routine } from "../../check/entities.ts";
import type { Expression, ExpressionOf } from "../../check/tree.ts";
import { describe } from "../../check/types/describe.ts";
import { sizeOf } from "../../check/types/sizes.ts";
import { hasConstantSize, isAggregate, type Type } from "../../check/types.ts";
import type { Frame, Output } from "../frame.ts";
import { quote } from "./quotes.ts";

/** These read the insides of sets and objects, which the runtime writes with no regard for shadows. */
const ALWAYS_SET: ReadonlySet<Expression["kind"]> = new Set(["comparison", "membership", "typeTest", "state", "equal"]);
/** These have used their operands. */
const COMPUTED: ReadonlySet<Expression["kind"]> = new Set([
  "unary",
  "arithmetic",
  "logical",
  "distance",
  "address",
  "offset",
]);

const SIGNED: ReadonlySet<string> = new Set<SignedOperator>(["add", "subtract", "multiply", "divide"]);

function withoutConversions(node: Expression): Expression {
  return node.kind === "convert" ? withoutConversions(node.operand) : node;
}

/** For any value, as it is lowered. */
export function computed(frame: Frame, node: Expression, value: ir.Expression): ir.Expression {
  if (!frame.isChecked || !ALWAYS_SET.has(node.kind)) return value;
  const isOfScalars =
    node.kind === "comparison" && !isAggregate(frame.typeOf(node.left)) && frame.typeOf(node.left).kind !== "set";
  return isOfScalars ? value : annotated({ kind: "set" }, value);
}

export function used(frame: Frame, node: Expression, value: ir.Expression): ir.Expression {
  if (!frame.isChecked || value.kind === "constant" || COMPUTED.has(node.kind) || ALWAYS_SET.has(node.kind))
    return value;
  const type = frame.typeOf(node);
  if (type.kind === "set" || isAggregate(type)) return value;
  const { span } = withoutConversions(node);
  return annotated({ kind: "use", ...quote(frame, span), isPointer: type.kind === "pointer" }, value);
}

/** `binary`, which a checked run watches for overflow if the type is signed. */
export function arithmetic(
  frame: Frame,
  operator: ir.BinaryOperator,
  [left, right]: readonly ir.Expression[],
  { type, span }: Expression,
): ir.Expression {
  const isWatched = frame.isChecked && type.kind === "integer" && type.signed && SIGNED.has(operator);
  if (!isWatched) return binary(operator, left, right);
  const annotation: Annotation = {
    kind: "signed",
    ...quote(frame, span),
    operator: operator as SignedOperator,
    typeName: describe(type),
  };
  return annotated(annotation, left, right);
}

function measuredIn(frame: Frame, span: Span): Measured | undefined {
  const types = frame.measures.flatMap((measure): Type[] =>
    encloses(span, measure.span) ? [frame.typeOf(measure)] : [],
  );
  const [type] = types;
  return types.length === 1 && hasConstantSize(type)
    ? { size: sizeOf(type), isPointer: type.kind === "pointer" }
    : undefined;
}

const ALLOCATORS: ReadonlySet<string> = new Set(["malloc", "calloc", "realloc"]);

/** Names the library's function that is about to be called. Its operands go first, since they may call others. */
export function announceCall(
  frame: Frame,
  name: string,
  span: Span,
  operands: readonly ir.Expression[],
  output: Output,
): readonly ir.Expression[] {
  if (!frame.isChecked) return operands;
  const held = operands.map((operand) => frame.hold(operand, output));
  const measured = ALLOCATORS.has(name) ? measuredIn(frame, span) : undefined;
  output.push(remark({ kind: "call", text: name, site: frame.site(span), measured }));
  return held;
}

/** A standard class hands the pointers that it is given to the C library, which then finds what is wrong with them. */
export function announceStandardCall(frame: Frame, routine: Routine, span: Span, output: Output): void {
  if (routine.unit.isStandard) announceCall(frame, fullNameOf(routine), span, [], output);
}

/** A pointer may lead to the library only if the program takes the address of one of its functions. */
export function announceIndirectCall(
  frame: Frame,
  { pointer, span }: ExpressionOf<"indirectCall">,
  operands: readonly ir.Expression[],
  output: Output,
): readonly ir.Expression[] {
  if (!frame.isChecked || !frame.context.usage.addressesLibrary) return operands;
  return announceCall(frame, quote(frame, pointer.span).text, span, operands, output);
}
