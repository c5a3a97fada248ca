/** Runs a reduction in a vector, whose lanes are gathered into the scalar once the batches are done. */
import { isWithin, wholeRange } from "../../../analysis/ranges.ts";
import { type Definitions, lookThrough } from "../../../analysis/values.ts";
import { binary, compare, conditional, vector, zero } from "../../../build/expressions.ts";
import { setLocal } from "../../../build/statements.ts";
import type { BinaryOperator, Body, Expression, Lane, Statement } from "../../../nodes.ts";
import { comparisonFor, GREATER, isUnsigned, LESS, OPERATORS } from "../../../operators.ts";
import { constantLanes, countOf, type Parts, type VectorEmitter } from "./emitter.ts";
import type { Lanes } from "./lanes.ts";
import { type Gathering, identityOf, type Reduction } from "./reductions.ts";
import { fitsSigned, laneOf } from "./widths.ts";

function isArithmetic(operator: Gathering): operator is BinaryOperator {
  return OPERATORS[operator].on !== undefined;
}

function comparisonOf(operator: Gathering): ReturnType<typeof comparisonFor> {
  return comparisonFor(operator === "least" || operator === "leastUnsigned" ? LESS : GREATER, isUnsigned(operator));
}

function gatherScalars(operator: Gathering, a: Expression, b: Expression): Expression {
  return isArithmetic(operator) ? binary(operator, a, b) : conditional(compare(comparisonOf(operator), a, b), a, b);
}

function gatherVectors(
  operator: Gathering,
  lane: Lane,
  a: Expression,
  b: Expression,
  emitter: VectorEmitter,
): Expression {
  if (OPERATORS[operator].lanes?.includes(lane)) return emitter.one(operator, lane, [a, b]);
  return emitter.one("select", lane, [a, b, emitter.one(comparisonOf(operator), lane, [a, b])]);
}

/** Vectors whose `i32` lanes add up to the same as those of a narrow term, in fewer steps than widening takes. */
function summands(term: Expression, lanes: Lanes, emitter: VectorEmitter, definitions: Definitions): Parts {
  const { widths } = lanes;
  const node = lookThrough(term, definitions);
  const isShort = (atom: Expression): boolean => isWithin(widths.rangeOf(atom), wholeRange("i16"));
  if (emitter.rounds < countOf("i16")) return lanes.of(term);
  if (node.kind === "binary" && node.operator === "multiply" && isShort(node.left) && isShort(node.right)) {
    const right = lanes.of(node.right, "i16");
    lanes.scalarCost++;
    return lanes.of(node.left, "i16").map((left, part) => emitter.one("dot", "i32", [left, right[part]]));
  }
  const lane = widths.naturalLane(term);
  if (lane === "i32") return lanes.of(term);
  const operator = fitsSigned(widths.rangeOf(term), lane) ? "addPairs" : "addPairsUnsigned";
  const shorts = lanes.of(term, lane).map((part) => (lane === "i8" ? emitter.one(operator, "i16", [part]) : part));
  return shorts.map((part) => emitter.one(operator, "i32", [part]));
}

/** The same in `i64` lanes, for a term that is a narrower one widened. */
function longSummands(term: Expression, lanes: Lanes, emitter: VectorEmitter, definitions: Definitions): Parts {
  const node = lookThrough(term, definitions);
  if (node.kind !== "convert" || node.operand.type !== "i32") return lanes.of(term);
  const { low, high } = lanes.widths.rangeOf(node.operand);
  // A pair of products may be 2^31, which fits an `i32` only when it is negated.
  if ((node.mode !== "signed" && low < 0n) || low <= -(2n ** 30n) || high > 2n ** 30n) return lanes.of(term);
  const negated = (lane: Lane, part: Expression): Expression => emitter.one("subtract", lane, [zero("v128"), part]);
  lanes.scalarCost++;
  return summands(node.operand, lanes, emitter, definitions).map((part) =>
    negated("i64", emitter.one("add", "i64", emitter.resize([negated("i32", part)], "i32", "i64", false))),
  );
}

/** Adds a batch's work to the emitter's output, and gives what runs before and after all the batches. */
export function accumulate(
  { parameter, operator, terms, narrow }: Reduction,
  lanes: Lanes,
  emitter: VectorEmitter,
  definitions: Definitions,
): { readonly before: Statement; readonly after: Body } {
  const lane = laneOf(parameter.type);
  const accumulator = emitter.builder.local("v128");
  const sumOf = lane === "i32" ? summands : longSummands;
  const parts = terms.flatMap((term) =>
    operator === "add" ? sumOf(term, lanes, emitter, definitions) : lanes.of(term),
  );
  lanes.scalarCost += terms.length * (isArithmetic(operator) ? 1 : 2);
  // The accumulator comes last, so that only one operation waits for the batch before.
  const gathered = [...parts, accumulator].reduce((a, b) => gatherVectors(operator, lane, a, b, emitter));
  emitter.output.push(setLocal(accumulator, gathered));

  const after: Statement[] = [];
  for (let place = 0; place < countOf(lane); place++) {
    const share = emitter.builder.hold(vector("extractLane", lane, [accumulator], [place]), after);
    after.push(setLocal(parameter, gatherScalars(operator, parameter, share)));
  }
  const identity = BigInt(identityOf(operator, parameter.type).value);
  return {
    before: setLocal(
      accumulator,
      constantLanes(lane, () => identity),
    ),
    after: [...after, setLocal(parameter, narrow(parameter))],
  };
}
