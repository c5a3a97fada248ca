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
import { type ArrayRepresentation, isList, type Representation } from "../analysis/representations.ts";
import { endsOf } from "../analysis/walk.ts";
import type * as tree from "../check/tree.ts";
import { problems } from "../messages/faults.ts";
import * as helpers from "./array-helpers.ts";
import { blankArray, bytesOf, create, elementCell, lengthOf, lowOf, widen } from "./array-layout.ts";
import { addressOf, setCell, setWord, type Words } from "./cells.ts";
import { constantElements } from "./constant-data.ts";
import { failIf } from "./errors.ts";
import { heldStored, heldValue, steadyScalar } from "./expressions.ts";
import { append, type Code, type Frame } from "./frame.ts";

/** The first index and the length of one dimension, as `i64`s. */
interface Extent {
  readonly low: Expression;
  readonly length: Expression;
}

function evaluateBounds(frame: Frame, bounds: tree.Bounds, code: Code): Extent {
  const [first, last] = endsOf(bounds).map((end) => steadyScalar(frame, end, code, true));
  const isNegative = compare("less", first, i64(0));
  if (bounds.kind === "size") {
    code.push(failIf(frame, isNegative, bounds.span, problems.negativeSize(), [first]));
    return { low: i64(0), length: first };
  }
  const isReversed = compare("less", last, subtract(first, i64(1)));
  code.push(failIf(frame, either(isNegative, isReversed), bounds.span, problems.badBounds(), [first, last]));
  return { low: first, length: frame.builder.hold(add(subtract(last, first), i64(1)), code) };
}

/** No memory holds this many elements, so asking for it fails as asking for more would. */
const TOO_LONG = 2 ** 31 - 1;

function fillArray(
  frame: Frame,
  representation: ArrayRepresentation,
  [{ low, length }, ...inner]: readonly Extent[],
  element: tree.Expression,
  code: Code,
): Expression {
  const { builder } = frame;
  const array = builder.local("ref");
  const count = builder.hold(
    conditional(compare("lessUnsigned", length, i64(TOO_LONG)), convert("i32", length), i32(TOO_LONG)),
    code,
  );
  append(code, create(frame.context, representation, array, count));
  if (representation.hasOffset) code.push(setWord(lowOf(representation, array), low));
  if (inner.length === 0 && element.kind === "null") return array;
  const fill = (position: Expression): Body => {
    const turn: Code = [];
    const isRow = inner.length > 0 && isList(representation.element);
    const value = isRow
      ? [fillArray(frame, representation.element, inner, element, turn)]
      : heldValue(frame, element, turn);
    return [...turn, ...setCell(elementCell(representation, array, position), value)];
  };
  append(code, helpers.forEachPosition(builder, count, fill));
  return array;
}

export function lowerNewArray(
  frame: Frame,
  { bounds, element, type }: tree.ExpressionOf<"newArray">,
  code: Code,
): Expression {
  const extents = bounds.map((level) => evaluateBounds(frame, level, code));
  return fillArray(frame, frame.representations.array(type), extents, element, code);
}

/** A longer list stores each element as it comes, so that few values are held at once. */
const MOST_HELD_ELEMENTS = 4;

export function lowerList(frame: Frame, { elements, type }: tree.ExpressionOf<"array">, code: Code): Expression {
  const { context } = frame;
  const representation = frame.representations.array(type);
  if (elements.length === 0) return address(blankArray(context, representation));
  const array = frame.builder.local("ref");
  const held =
    elements.length <= MOST_HELD_ELEMENTS ? elements.map((element) => heldStored(frame, element, code)) : undefined;
  append(code, create(context, representation, array, i32(elements.length)));
  const data = held ? undefined : constantElements(frame, representation, elements);
  if (data !== undefined) {
    code.push(
      copy(addressOf(elementCell(representation, array, i32(0))), data, bytesOf(representation, i32(elements.length))),
    );
    return array;
  }
  for (const [position, element] of elements.entries()) {
    const value = held ? held[position] : heldStored(frame, element, code);
    if (value !== undefined) append(code, setCell(elementCell(representation, array, i32(position)), value));
  }
  return array;
}

/** A struct that is too large to stay in words. */
export function box(frame: Frame, representation: ArrayRepresentation, struct: Words, code: Code): Expression {
  const array = frame.builder.local("ref");
  append(code, [
    ...create(frame.context, representation, array, i32(1)),
    ...setCell(elementCell(representation, array, i32(0)), struct),
  ]);
  return array;
}

export function lowerJoin(
  frame: Frame,
  representation: ArrayRepresentation,
  left: Expression,
  right: tree.Expression,
  code: Code,
): Expression {
  const { builder, context } = frame;
  if (right.kind !== "array" || right.elements.length > MOST_HELD_ELEMENTS) {
    return helpers.join(context, representation, left, heldValue(frame, right, code)[0]);
  }
  const values = right.elements.map((element) => heldStored(frame, element, code));
  const start = builder.hold(lengthOf(representation, left), code);
  const array = builder.hold(helpers.extend(context, representation, left, i32(values.length)), code);
  for (const [index, value] of values.entries()) {
    append(code, setCell(elementCell(representation, array, add(start, i32(index))), value));
  }
  return array;
}

function shiftsAnywhere(representation: Representation): boolean {
  return isList(representation) && (representation.hasOffset || shiftsAnywhere(representation.element));
}

/** Gives the array in `word` an extent, whose length it must have already. */
function adopt(
  frame: Frame,
  representation: ArrayRepresentation,
  word: Expression,
  { low, length }: Extent,
  span: Span,
): Body {
  const found = widen(lengthOf(representation, word));
  const check = failIf(frame, notEqual(found, length), span, problems.lengthMismatch(), [found, length]);
  if (!representation.hasOffset) return [check];
  const makeOwn = when(helpers.hasFixedBounds(representation, word), [
    setWord(word, helpers.clone(frame.context, representation, word)),
  ]);
  return [
    check,
    when(notEqual(lowOf(representation, word), low), [makeOwn, setWord(lowOf(representation, word), low)]),
  ];
}

function forEachRow(
  frame: Frame,
  representation: ArrayRepresentation,
  word: Expression,
  visit: (row: Expression, position: Expression) => Body,
): Body {
  const array = frame.builder.local("ref");
  return [
    ...(shiftsAnywhere(representation.element) ? helpers.unshare(frame.context, representation, word) : []),
    setWord(array, word),
    ...helpers.forEachPosition(frame.builder, lengthOf(representation, array), (position) =>
      visit(elementCell(representation, array, position).words[0], position),
    ),
  ];
}

/** Gives the array in `word` the bounds of `model`, row by row. Where either is null there is nothing to keep. */
export function keepBounds(
  frame: Frame,
  representation: ArrayRepresentation,
  word: Expression,
  model: Expression,
  span: Span,
): Body {
  const { element } = representation;
  const extent = { low: lowOf(representation, model), length: widen(lengthOf(representation, model)) };
  const keepRow = (row: Expression, position: Expression): Body =>
    isList(element) ? keepBounds(frame, element, row, elementCell(representation, model, position).words[0], span) : [];
  const rows = isList(element) ? forEachRow(frame, representation, word, keepRow) : [];
  return [when(both(model, notEqual(word, i32(0))), [...adopt(frame, representation, word, extent, span), ...rows])];
}

function fitBounds(
  frame: Frame,
  representation: Representation,
  word: Expression,
  [extent, ...inner]: readonly (Extent | undefined)[],
  span: Span,
): Body {
  if (!isList(representation)) return [];
  const hasInnerBounds = inner.some((level) => level !== undefined);
  const rows = hasInnerBounds
    ? forEachRow(frame, representation, word, (row) => fitBounds(frame, representation.element, row, inner, span))
    : [];
  return [when(word, [...(extent ? adopt(frame, representation, word, extent, span) : []), ...rows])];
}

export function lowerFit(
  frame: Frame,
  { bounds, value, type, span }: tree.ExpressionOf<"fit">,
  code: Code,
): Expression {
  const extents = bounds.map((level) => level && evaluateBounds(frame, level, code));
  const array = frame.builder.local("ref");
  code.push(setWord(array, heldValue(frame, value, code)[0]));
  append(code, fitBounds(frame, frame.representations.of(type), array, extents, span));
  return array;
}
