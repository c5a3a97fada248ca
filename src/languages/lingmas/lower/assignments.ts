import { constant, typeOf } from "../../../ir/build/expressions.ts";
import { setLocal } from "../../../ir/build/statements.ts";
import type { Expression } from "../../../ir/nodes.ts";
import type { Span } from "../../../source/span.ts";
import * as text from "../../shared/text.ts";
import { isList } from "../analysis/representations.ts";
import type * as tree from "../check/tree.ts";
import { keepBounds, lowerJoin } from "./arrays.ts";
import { changeCell, contentsOf, setCell, type Words } from "./cells.ts";
import { heldStored, lowerValue, scalar, steadyScalar } from "./expressions.ts";
import { append, type Code, type Frame } from "./frame.ts";
import { arithmetic } from "./numbers.ts";
import { type Place, preparePlace, reach, reachValue, readPlace } from "./places.ts";
import { homeOf, knownValue, variableCell } from "./variables.ts";

/** A variable's one word takes its value directly. Anything else is held while its place is reached. */
function valueFor(
  frame: Frame,
  variable: tree.Variable | undefined,
  value: tree.Expression,
  code: Code,
): Words | undefined {
  const representation = frame.representations.of(value.type);
  if (value.kind === "null" || representation.kind === "struct") return heldStored(frame, value, code);
  const isDirect = variable !== undefined && !("thunk" in homeOf(frame, variable));
  return isDirect
    ? lowerValue(frame, value, code)
    : [steadyScalar(frame, value, code, representation.kind === "array")];
}

export function lowerDeclaration(frame: Frame, { variable, value }: tree.StatementOf<"declare">, code: Code): void {
  if (knownValue(frame, variable) !== undefined) return;
  const words = valueFor(frame, variable, value, code);
  append(code, setCell(variableCell(frame, variable, true, code), words));
}

function storeAt(frame: Frame, place: Place, value: Words | undefined, span: Span, code: Code): void {
  const representation = frame.representations.of(place.source.type);
  if (value === undefined || !isList(representation)) {
    append(code, setCell(reach(frame, place, true, code), value));
    return;
  }
  const array = frame.builder.local("ref");
  code.push(setLocal(array, value[0]));
  const cell = reach(frame, place, true, code);
  append(code, [...keepBounds(frame, representation, array, cell.words[0], span), ...setCell(cell, [array])]);
}

export function lowerAssignment(frame: Frame, { target, value, span }: tree.StatementOf<"assign">, code: Code): void {
  const place = preparePlace(frame, target, code, frame.sideEffects.within(value));
  storeAt(
    frame,
    place,
    valueFor(frame, target.kind === "variable" ? target.variable : undefined, value, code),
    span,
    code,
  );
}

export function lowerUpdate(
  frame: Frame,
  { target, operator, value, span }: tree.StatementOf<"update">,
  code: Code,
): void {
  const representation = frame.representations.of(target.type);
  const combine = (old: Expression): Expression => {
    if (representation.kind === "array") return lowerJoin(frame, representation, old, value, code);
    const right = scalar(frame, value);
    return representation.kind === "string"
      ? text.join(old, right)
      : arithmetic(frame, { operator, span, rightSpan: value.span }, old, right);
  };
  const mayChange = frame.sideEffects.within(value);
  const place = preparePlace(frame, target, code, mayChange);
  if (mayChange || representation.kind === "array") {
    // The right side may replace an array around the place, so the way there is followed twice.
    const old = frame.builder.hold(readPlace(frame, place, code)[0], code);
    storeAt(frame, place, [frame.builder.hold(combine(old), code)], span, code);
    return;
  }
  const cell = reachValue(frame, place, code);
  code.push(changeCell(cell, combine(contentsOf(cell)[0])));
}

/** `isValueUsed` is false in a statement of its own. */
export function lowerIncrement(
  frame: Frame,
  expression: tree.ExpressionOf<"increment">,
  code: Code,
  isValueUsed = true,
): Expression {
  const { target, operator, givesOld, span } = expression;
  const place = preparePlace(frame, target, code);
  const cell = reachValue(frame, place, code);
  const [current] = contentsOf(cell);
  const old = givesOld && isValueUsed ? frame.builder.hold(current, code) : current;
  code.push(changeCell(cell, arithmetic(frame, { operator, span, rightSpan: span }, old, constant(typeOf(old), 1))));
  return old;
}
