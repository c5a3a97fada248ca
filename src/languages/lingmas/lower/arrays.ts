/** Expressions that make arrays, and the rule that an array keeps its bounds. */
import {
  add,
  address,
  both,
  compare,
  conditional,
  convert,
  either,
  i32,
  i64,
  notEqual,
  subtract,
} from "../../../ir/build/expressions.ts";
import { copy, when } from "../../../ir/build/statements.ts";
import type { Body, Expression } from "../../../ir/nodes.ts";
import type { Span } from "../../../source/span.ts";
import { type ArrayForm, type Form, isList } from "../analysis/forms.ts";
import { endsOf } from "../analysis/walk.ts";
import { problems } from "../messages/faults.ts";
import type * as tree from "../tree.ts";
import * as helpers from "./array-helpers.ts";
import { blankArray, bytesOf, create, elementCell, lengthOf, lowOf, widen } from "./array-layout.ts";
import { addressOf, setCell, setWord, type Words } from "./cells.ts";
import { constantElements } from "./constant-data.ts";
import { failIf } from "./errors.ts";
import { heldStored, heldValue, steadyScalar } from "./expressions.ts";
import { append, type Code, type Scope } from "./scope.ts";

/** The first index and the length of one dimension, as `i64`s. */
interface Extent {
  readonly low: Expression;
  readonly length: Expression;
}

function evaluateBounds(scope: Scope, bounds: tree.Bounds, code: Code): Extent {
  const [first, last] = endsOf(bounds).map((end) => steadyScalar(scope, end, code, true));
  const isNegative = compare("less", first, i64(0));
  if (bounds.kind === "size") {
    code.push(failIf(scope, isNegative, bounds.span, problems.negativeSize(), [first]));
    return { low: i64(0), length: first };
  }
  const isReversed = compare("less", last, subtract(first, i64(1)));
  code.push(failIf(scope, either(isNegative, isReversed), bounds.span, problems.badBounds(), [first, last]));
  return { low: first, length: scope.builder.hold(add(subtract(last, first), i64(1)), code) };
}

/** No memory holds this many elements, so asking for it fails as asking for more would. */
const TOO_LONG = 2 ** 31 - 1;

function fillArray(
  scope: Scope,
  form: ArrayForm,
  [{ low, length }, ...inner]: readonly Extent[],
  element: tree.Expression,
  code: Code,
): Expression {
  const { builder } = scope;
  const array = builder.local("ref");
  const count = builder.hold(
    conditional(compare("lessUnsigned", length, i64(TOO_LONG)), convert("i32", length), i32(TOO_LONG)),
    code,
  );
  append(code, create(scope.output, form, array, count));
  if (form.hasOffset) code.push(setWord(lowOf(form, array), low));
  if (inner.length === 0 && element.kind === "null") return array;
  const fill = (position: Expression): Body => {
    const turn: Code = [];
    const isRow = inner.length > 0 && isList(form.element);
    const value = isRow ? [fillArray(scope, form.element, inner, element, turn)] : heldValue(scope, element, turn);
    return [...turn, ...setCell(elementCell(form, array, position), value)];
  };
  append(code, helpers.forEachPosition(builder, count, fill));
  return array;
}

export function lowerNewArray(
  scope: Scope,
  { bounds, element, type }: tree.ExpressionOf<"newArray">,
  code: Code,
): Expression {
  const extents = bounds.map((level) => evaluateBounds(scope, level, code));
  return fillArray(scope, scope.forms.array(type), extents, element, code);
}

/** A longer list stores each element as it comes, so that few values are held at once. */
const MOST_HELD_ELEMENTS = 4;

export function lowerList(scope: Scope, { elements, type }: tree.ExpressionOf<"array">, code: Code): Expression {
  const { output } = scope;
  const form = scope.forms.array(type);
  if (elements.length === 0) return address(blankArray(output, form));
  const array = scope.builder.local("ref");
  const held =
    elements.length <= MOST_HELD_ELEMENTS ? elements.map((element) => heldStored(scope, element, code)) : undefined;
  append(code, create(output, form, array, i32(elements.length)));
  const data = held ? undefined : constantElements(scope, form, elements);
  if (data !== undefined) {
    code.push(copy(addressOf(elementCell(form, array, i32(0))), data, bytesOf(form, i32(elements.length))));
    return array;
  }
  for (const [position, element] of elements.entries()) {
    const value = held ? held[position] : heldStored(scope, element, code);
    if (value !== undefined) append(code, setCell(elementCell(form, array, i32(position)), value));
  }
  return array;
}

/** A struct that is too large to stay in words. */
export function box(scope: Scope, form: ArrayForm, struct: Words, code: Code): Expression {
  const array = scope.builder.local("ref");
  append(code, [...create(scope.output, form, array, i32(1)), ...setCell(elementCell(form, array, i32(0)), struct)]);
  return array;
}

export function lowerJoin(
  scope: Scope,
  form: ArrayForm,
  left: Expression,
  right: tree.Expression,
  code: Code,
): Expression {
  const { builder, output } = scope;
  if (right.kind !== "array" || right.elements.length > MOST_HELD_ELEMENTS) {
    return helpers.join(output, form, left, heldValue(scope, right, code)[0]);
  }
  const values = right.elements.map((element) => heldStored(scope, element, code));
  const start = builder.hold(lengthOf(form, left), code);
  const array = builder.hold(helpers.extend(output, form, left, i32(values.length)), code);
  for (const [index, value] of values.entries()) {
    append(code, setCell(elementCell(form, array, add(start, i32(index))), value));
  }
  return array;
}

function shiftsAnywhere(form: Form): boolean {
  return isList(form) && (form.hasOffset || shiftsAnywhere(form.element));
}

/** Gives the array in `word` an extent, whose length it must have already. */
function adopt(scope: Scope, form: ArrayForm, word: Expression, { low, length }: Extent, span: Span): Body {
  const found = widen(lengthOf(form, word));
  const check = failIf(scope, notEqual(found, length), span, problems.lengthMismatch(), [found, length]);
  if (!form.hasOffset) return [check];
  const makeOwn = when(helpers.hasFixedBounds(form, word), [setWord(word, helpers.clone(scope.output, form, word))]);
  return [check, when(notEqual(lowOf(form, word), low), [makeOwn, setWord(lowOf(form, word), low)])];
}

function forEachRow(
  scope: Scope,
  form: ArrayForm,
  word: Expression,
  visit: (row: Expression, position: Expression) => Body,
): Body {
  const array = scope.builder.local("ref");
  return [
    ...(shiftsAnywhere(form.element) ? helpers.unshare(scope.output, form, word) : []),
    setWord(array, word),
    ...helpers.forEachPosition(scope.builder, lengthOf(form, array), (position) =>
      visit(elementCell(form, array, position).words[0], position),
    ),
  ];
}

/** Gives the array in `word` the bounds of `model`, row by row. Where either is null there is nothing to keep. */
export function keepBounds(scope: Scope, form: ArrayForm, word: Expression, model: Expression, span: Span): Body {
  const { element } = form;
  const extent = { low: lowOf(form, model), length: widen(lengthOf(form, model)) };
  const keepRow = (row: Expression, position: Expression): Body =>
    isList(element) ? keepBounds(scope, element, row, elementCell(form, model, position).words[0], span) : [];
  const rows = isList(element) ? forEachRow(scope, form, word, keepRow) : [];
  return [when(both(model, notEqual(word, i32(0))), [...adopt(scope, form, word, extent, span), ...rows])];
}

function fitBounds(
  scope: Scope,
  form: Form,
  word: Expression,
  [extent, ...inner]: readonly (Extent | undefined)[],
  span: Span,
): Body {
  if (!isList(form)) return [];
  const hasInnerBounds = inner.some((level) => level !== undefined);
  const rows = hasInnerBounds
    ? forEachRow(scope, form, word, (row) => fitBounds(scope, form.element, row, inner, span))
    : [];
  return [when(word, [...(extent ? adopt(scope, form, word, extent, span) : []), ...rows])];
}

export function lowerFit(
  scope: Scope,
  { bounds, value, type, span }: tree.ExpressionOf<"fit">,
  code: Code,
): Expression {
  const extents = bounds.map((level) => level && evaluateBounds(scope, level, code));
  const array = scope.builder.local("ref");
  code.push(setWord(array, heldValue(scope, value, code)[0]));
  append(code, fitBounds(scope, scope.forms.of(type), array, extents, span));
  return array;
}
