import { constant, typeOf } from "../../../ir/build/expressions.ts";
import { setLocal } from "../../../ir/build/statements.ts";
import type { Expression } from "../../../ir/nodes.ts";
import type { Span } from "../../../source/span.ts";
import * as text from "../../shared/text.ts";
import { isList } from "../analysis/forms.ts";
import type * as tree from "../tree.ts";
import { keepBounds, lowerJoin } from "./arrays.ts";
import { changeCell, contentsOf, setCell, type Words } from "./cells.ts";
import { heldStored, lowerValue, scalar, steadyScalar } from "./expressions.ts";
import { arithmetic } from "./numbers.ts";
import { type Place, preparePlace, reach, readPlace, requireValue } from "./places.ts";
import { append, type Code, type Scope } from "./scope.ts";
import { homeOf, knownValue, variableCell } from "./variables.ts";

/** A variable's one word takes its value directly. Anything else is held while its place is reached. */
function valueFor(
  scope: Scope,
  variable: tree.Variable | undefined,
  value: tree.Expression,
  code: Code,
): Words | undefined {
  const form = scope.forms.of(value.type);
  if (value.kind === "null" || form.kind === "struct") return heldStored(scope, value, code);
  const isDirect = variable !== undefined && !("finder" in homeOf(scope, variable));
  return isDirect ? lowerValue(scope, value, code) : [steadyScalar(scope, value, code, form.kind === "array")];
}

export function lowerDeclaration(scope: Scope, { variable, value }: tree.StatementOf<"declare">, code: Code): void {
  if (knownValue(scope, variable) !== undefined) return;
  const words = valueFor(scope, variable, value, code);
  append(code, setCell(variableCell(scope, variable, true, code), words));
}

function storeAt(scope: Scope, place: Place, value: Words | undefined, span: Span, code: Code): void {
  const form = scope.forms.of(place.source.type);
  if (value === undefined || !isList(form)) {
    append(code, setCell(reach(scope, place, true, code), value));
    return;
  }
  const array = scope.builder.local("ref");
  code.push(setLocal(array, value[0]));
  const cell = reach(scope, place, true, code);
  append(code, [...keepBounds(scope, form, array, cell.words[0], span), ...setCell(cell, [array])]);
}

export function lowerAssignment(scope: Scope, { target, value, span }: tree.StatementOf<"assign">, code: Code): void {
  const place = preparePlace(scope, target, code, scope.sideEffects.within(value));
  storeAt(
    scope,
    place,
    valueFor(scope, target.kind === "variable" ? target.variable : undefined, value, code),
    span,
    code,
  );
}

export function lowerUpdate(
  scope: Scope,
  { target, operator, value, span }: tree.StatementOf<"update">,
  code: Code,
): void {
  const form = scope.forms.of(target.type);
  const combine = (old: Expression): Expression => {
    if (form.kind === "array") return lowerJoin(scope, form, old, value, code);
    const right = scalar(scope, value);
    return form.kind === "string"
      ? text.join(old, right)
      : arithmetic(scope, { operator, span, rightSpan: value.span }, old, right);
  };
  const mayChange = scope.sideEffects.within(value);
  const place = preparePlace(scope, target, code, mayChange);
  if (mayChange || form.kind === "array") {
    // The right side may replace an array around the place, so the way there is followed twice.
    const old = scope.builder.hold(readPlace(scope, place, code)[0], code);
    storeAt(scope, place, [scope.builder.hold(combine(old), code)], span, code);
    return;
  }
  const cell = reach(scope, place, true, code);
  requireValue(scope, place, cell, code);
  code.push(changeCell(cell, combine(contentsOf(cell)[0])));
}

/** `isValueUsed` is false in a statement of its own. */
export function lowerIncrement(
  scope: Scope,
  expression: tree.ExpressionOf<"increment">,
  code: Code,
  isValueUsed = true,
): Expression {
  const { target, operator, givesOld, span } = expression;
  const place = preparePlace(scope, target, code);
  const cell = reach(scope, place, true, code);
  requireValue(scope, place, cell, code);
  const [current] = contentsOf(cell);
  const old = givesOld && isValueUsed ? scope.builder.hold(current, code) : current;
  code.push(changeCell(cell, arithmetic(scope, { operator, span, rightSpan: span }, old, constant(typeOf(old), 1))));
  return old;
}
