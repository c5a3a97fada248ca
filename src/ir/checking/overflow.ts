/** Signed arithmetic that wraps. It is only noted, with no call to slow a loop, and is reported before the next output. */
import { OVERFLOWS } from "../analysis/places.ts";
import type { AnnotationOf } from "../annotations.ts";
import { zeroedData } from "../build/definitions.ts";
import {
  add,
  address,
  binary,
  both,
  call,
  compare,
  constant,
  convert,
  equal,
  i32,
  i64,
  load,
  not,
} from "../build/expressions.ts";
import { FunctionBuilder } from "../build/function.ts";
import { evaluate, returnWith, store, when } from "../build/statements.ts";
import { FITS } from "../intrinsics.ts";
import type { Definition, FunctionDefinition } from "../module.ts";
import type { Expression } from "../nodes.ts";
import { widthOf } from "../operators.ts";
import { OVERFLOW_FIELDS } from "./notes.ts";
import { plain, type Shadowed, shadowTypeOf } from "./shadows.ts";
import type { Output, Workplace } from "./workplace.ts";

/** The word that points to the latest overflow which has not been reported. */
const LATEST = "checked.overflow";
const NOTE_OVERFLOW = "checked.noteOverflow";

function noteOverflowFunction(): FunctionDefinition {
  const builder = new FunctionBuilder(NOTE_OVERFLOW, ["i32", "i64", "i64"], "void");
  const [note, left, right] = builder.parameters;
  const keep = [
    store("i32", note, OVERFLOW_FIELDS.isSeen, i32(1), OVERFLOWS),
    store("i64", note, OVERFLOW_FIELDS.left, left, OVERFLOWS),
    store("i64", note, OVERFLOW_FIELDS.right, right, OVERFLOWS),
    store("i32", note, OVERFLOW_FIELDS.next, load("i32", address(LATEST), 0, OVERFLOWS), OVERFLOWS),
    store("i32", address(LATEST), 0, note, OVERFLOWS),
  ];
  return builder.finish([when(not(load("i32", note, OVERFLOW_FIELDS.isSeen, OVERFLOWS)), keep)], "suggested");
}

/** runtime/lib/checked reads and empties the list through the last two. */
export function overflowDefinitions(): Definition[] {
  const [read, empty] = [
    load("i32", address(LATEST), 0, OVERFLOWS),
    store("i32", address(LATEST), 0, i32(0), OVERFLOWS),
  ];
  return [
    zeroedData(LATEST, 4),
    noteOverflowFunction(),
    new FunctionBuilder("__latest_overflow", [], "i32").finish([returnWith(read)], "always"),
    new FunctionBuilder("__forget_overflows", [], "void").finish([empty], "always"),
  ];
}

/** A constant operand gives a plain comparison, which the optimiser's ranges decide most often. */
function overflows(operator: AnnotationOf<"signed">["operator"], left: Expression, right: Expression): Expression {
  const type = shadowTypeOf(left.type);
  const greatest = 2n ** BigInt(widthOf(type) - 1) - 1n;
  const least = -greatest - 1n;
  if (operator === "divide") return both(equal(right, constant(type, -1)), equal(left, constant(type, least)));
  if (left.kind === "constant" && right.kind !== "constant" && operator !== "subtract")
    return overflows(operator, right, left);
  if (right.kind === "constant" && operator !== "multiply") {
    const step = operator === "add" ? BigInt(right.value) : -BigInt(right.value);
    return compare(step < 0n ? "less" : "greater", left, constant(type, (step < 0n ? least : greatest) - step));
  }
  if (type === "i64") return { kind: "overflows", type: "i32", operator, left, right };
  const exact = binary(operator, convert("i64", left), convert("i64", right));
  return compare("greaterUnsigned", add(exact, i64(-least)), i64(greatest - least));
}

export function checkSigned(
  work: Workplace,
  operands: readonly Shadowed[],
  annotation: AnnotationOf<"signed">,
  output: Output,
): Shadowed {
  const { operator } = annotation;
  const [left, right] = operands.map(({ value }) => work.atom(value, output));
  if (operator !== "divide" || right.kind !== "constant" || Number(right.value) === -1) {
    const noted = [work.notes.overflow(annotation, widthOf(left.type)), convert("i64", left), convert("i64", right)];
    const test = overflows(operator, left, right);
    const isLong = test.kind === "compare" && test.operator === "greaterUnsigned";
    const fits = isLong && operator !== "divide" && work.around.isInterpreted ? FITS[operator] : undefined;
    output.push(
      when(fits === undefined ? test : not(call(fits, [left, right], "i32")), [
        evaluate(call(NOTE_OVERFLOW, noted, "void")),
      ]),
    );
  }
  return plain(binary(operator, left, right));
}
