/** The functions that copy arrays, made for each representation that needs them. */
import {
  add,
  binary,
  call,
  compare,
  conditional,
  either,
  i32,
  i64,
  not,
  subtract,
} from "../../../ir/build/expressions.ts";
import type { FunctionBuilder } from "../../../ir/build/function.ts";
import { copy, evaluate, returnWith, setLocal, when } from "../../../ir/build/statements.ts";
import type { Body, Expression, Statement } from "../../../ir/nodes.ts";
import { type ArrayRepresentation, arraysIn } from "../analysis/representations.ts";
import {
  bytesOf,
  capacityOf,
  create,
  elementCell,
  lengthOf,
  lowOf,
  pinnedMark,
  share,
  sharedMark,
} from "./array-layout.ts";
import { addressOf, arrayWords, setWord } from "./cells.ts";
import type { Context } from "./context.ts";

/** Runs `body` for each `i32` position from 0 up to `count`, which is evaluated before each turn. */
export function forEachPosition(
  builder: FunctionBuilder,
  count: Expression,
  body: (position: Expression) => Body,
): Statement[] {
  const position = builder.local("i32");
  const turn = (): Body => [...body(position), setLocal(position, add(position, i32(1)))];
  return [setLocal(position, i32(0)), builder.whileLoop(compare("lessUnsigned", position, count), turn)];
}

interface Stretch {
  readonly array: Expression;
  readonly start: Expression;
}

function moveElements(representation: ArrayRepresentation, to: Stretch, from: Stretch, count: Expression): Statement {
  const at = ({ array, start }: Stretch): Expression => addressOf(elementCell(representation, array, start));
  return copy(at(to), at(from), bytesOf(representation, count));
}

/** Gives the arrays inside these elements a second owner. */
function shareElements(
  context: Context,
  representation: ArrayRepresentation,
  { array, start }: Stretch,
  count: Expression,
): Body {
  if (!arraysIn(representation.element).some(({ isShared }) => isShared)) return [];
  const name = context.helper(`array.${representation.id}.share`, ["ref", "i32", "i32"], "void", (builder) => {
    const [source, first, length] = builder.parameters;
    return forEachPosition(builder, length, (position) =>
      arrayWords(elementCell(representation, source, add(first, position))).map((inner) =>
        share(inner.representation, inner.word),
      ),
    );
  });
  return [evaluate(call(name, [array, start, count], "void"))];
}

function copyElements(
  context: Context,
  representation: ArrayRepresentation,
  to: Stretch,
  from: Stretch,
  count: Expression,
): Body {
  return [moveElements(representation, to, from, count), ...shareElements(context, representation, from, count)];
}

function whole(array: Expression): Stretch {
  return { array, start: i32(0) };
}

/** A new array, which starts at index 0, of `count` elements from the position `start`. */
export function slice(
  context: Context,
  representation: ArrayRepresentation,
  array: Expression,
  start: Expression,
  count: Expression,
): Expression {
  const name = context.helper(`array.${representation.id}.slice`, ["ref", "i32", "i32"], "ref", (builder) => {
    const [source, first, length] = builder.parameters;
    const result = builder.local("ref");
    const copied = copyElements(context, representation, whole(result), { array: source, start: first }, length);
    return [...create(context, representation, result, length), ...copied, returnWith(result)];
  });
  return call(name, [array, start, count], "ref");
}

/** An unshared array with the same bounds and elements. */
export function clone(context: Context, representation: ArrayRepresentation, array: Expression): Expression {
  const name = context.helper(`array.${representation.id}.clone`, ["ref"], "ref", (builder) => {
    const [source] = builder.parameters;
    const result = builder.local("ref");
    const copied = setLocal(result, slice(context, representation, source, i32(0), lengthOf(representation, source)));
    return [
      copied,
      ...(representation.hasOffset ? [setWord(lowOf(representation, result), lowOf(representation, source))] : []),
      returnWith(result),
    ];
  });
  return call(name, [array], "ref");
}

/** Makes the array that `word` refers to safe to write, if it is not null. */
export function unshare(context: Context, representation: ArrayRepresentation, word: Expression): Body {
  return representation.isShared
    ? [when(sharedMark(representation, word), [setWord(word, clone(context, representation, word))])]
    : [];
}

/** Whether changing the array's bounds would be seen by someone other than its owner. */
export function hasFixedBounds(representation: ArrayRepresentation, array: Expression): Expression {
  return either(sharedMark(representation, array), pinnedMark(representation, array));
}

/**
 * Takes an array from its owner, and gives one that starts at index 0 with `extra` more elements, yet to be set.
 * An unshared array grows in place, or by half, so appending again and again costs a constant a step.
 */
export function extend(
  context: Context,
  representation: ArrayRepresentation,
  array: Expression,
  extra: Expression,
): Expression {
  const name = context.helper(`array.${representation.id}.extend`, ["ref", "i32"], "ref", (builder) => {
    const [source, added] = builder.parameters;
    const length = builder.local("i32");
    const hasRoom = compare("lessEqualUnsigned", length, capacityOf(source));
    const inPlace = [
      setWord(lengthOf(representation, source), length),
      ...(representation.hasOffset ? [setWord(lowOf(representation, source), i64(0))] : []),
      returnWith(source),
    ];
    return [
      setLocal(length, add(lengthOf(representation, source), added)),
      when(hasRoom, [when(not(hasFixedBounds(representation, source)), inPlace)]),
      returnWith(regrow(context, representation, source, length)),
    ];
  });
  return call(name, [array, extra], "ref");
}

function regrow(
  context: Context,
  representation: ArrayRepresentation,
  array: Expression,
  length: Expression,
): Expression {
  const name = context.helper(`array.${representation.id}.regrow`, ["ref", "i32"], "ref", (builder) => {
    const [source, wanted] = builder.parameters;
    const result = builder.local("ref");
    const kept = lengthOf(representation, source);
    const room = conditional(sharedMark(representation, source), i32(0), binary("shiftRightUnsigned", kept, i32(1)));
    return [
      ...create(context, representation, result, wanted, add(wanted, room)),
      moveElements(representation, whole(result), whole(source), kept),
      when(sharedMark(representation, source), shareElements(context, representation, whole(source), kept)),
      returnWith(result),
    ];
  });
  return call(name, [array, length], "ref");
}

/** Takes `left` from its owner, and only looks at `right`. */
export function join(
  context: Context,
  representation: ArrayRepresentation,
  left: Expression,
  right: Expression,
): Expression {
  const name = context.helper(`array.${representation.id}.join`, ["ref", "ref"], "ref", (builder) => {
    const [first, second] = builder.parameters;
    const [result, count] = [builder.local("ref"), builder.local("i32")];
    const end = { array: result, start: subtract(lengthOf(representation, result), count) };
    return [
      setLocal(count, lengthOf(representation, second)),
      setLocal(result, extend(context, representation, first, count)),
      ...copyElements(context, representation, end, whole(second), count),
      returnWith(result),
    ];
  });
  return call(name, [left, right], "ref");
}
