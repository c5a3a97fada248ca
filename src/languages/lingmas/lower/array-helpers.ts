/** The functions that copy arrays, made for each form that needs them. */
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
import { type ArrayForm, arraysIn } from "../analysis/forms.ts";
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
import type { Output } from "./scope.ts";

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

function moveElements(form: ArrayForm, to: Stretch, from: Stretch, count: Expression): Statement {
  const at = ({ array, start }: Stretch): Expression => addressOf(elementCell(form, array, start));
  return copy(at(to), at(from), bytesOf(form, count));
}

/** Gives the arrays inside these elements a second owner. */
function shareElements(output: Output, form: ArrayForm, { array, start }: Stretch, count: Expression): Body {
  if (!arraysIn(form.element).some(({ isShared }) => isShared)) return [];
  const name = output.helper(`array.${form.id}.share`, ["ref", "i32", "i32"], "void", (builder) => {
    const [source, first, length] = builder.parameters;
    return forEachPosition(builder, length, (position) =>
      arrayWords(elementCell(form, source, add(first, position))).map((inner) => share(inner.form, inner.word)),
    );
  });
  return [evaluate(call(name, [array, start, count], "void"))];
}

function copyElements(output: Output, form: ArrayForm, to: Stretch, from: Stretch, count: Expression): Body {
  return [moveElements(form, to, from, count), ...shareElements(output, form, from, count)];
}

function whole(array: Expression): Stretch {
  return { array, start: i32(0) };
}

/** A new array, which starts at index 0, of `count` elements from the position `start`. */
export function slice(
  output: Output,
  form: ArrayForm,
  array: Expression,
  start: Expression,
  count: Expression,
): Expression {
  const name = output.helper(`array.${form.id}.slice`, ["ref", "i32", "i32"], "ref", (builder) => {
    const [source, first, length] = builder.parameters;
    const result = builder.local("ref");
    const copied = copyElements(output, form, whole(result), { array: source, start: first }, length);
    return [...create(output, form, result, length), ...copied, returnWith(result)];
  });
  return call(name, [array, start, count], "ref");
}

/** An unshared array with the same bounds and elements. */
export function clone(output: Output, form: ArrayForm, array: Expression): Expression {
  const name = output.helper(`array.${form.id}.clone`, ["ref"], "ref", (builder) => {
    const [source] = builder.parameters;
    const result = builder.local("ref");
    const copied = setLocal(result, slice(output, form, source, i32(0), lengthOf(form, source)));
    return [copied, ...(form.hasOffset ? [setWord(lowOf(form, result), lowOf(form, source))] : []), returnWith(result)];
  });
  return call(name, [array], "ref");
}

/** Makes the array that `word` refers to safe to write, if it is not null. */
export function unshare(output: Output, form: ArrayForm, word: Expression): Body {
  return form.isShared ? [when(sharedMark(form, word), [setWord(word, clone(output, form, word))])] : [];
}

/** Whether changing the array's bounds would be seen by someone other than its owner. */
export function hasFixedBounds(form: ArrayForm, array: Expression): Expression {
  return either(sharedMark(form, array), pinnedMark(form, array));
}

/**
 * Takes an array from its owner, and gives one that starts at index 0 with `extra` more elements, yet to be set.
 * An unshared array grows in place, or by half, so appending again and again costs a constant a step.
 */
export function extend(output: Output, form: ArrayForm, array: Expression, extra: Expression): Expression {
  const name = output.helper(`array.${form.id}.extend`, ["ref", "i32"], "ref", (builder) => {
    const [source, added] = builder.parameters;
    const length = builder.local("i32");
    const hasRoom = compare("lessEqualUnsigned", length, capacityOf(source));
    const inPlace = [
      setWord(lengthOf(form, source), length),
      ...(form.hasOffset ? [setWord(lowOf(form, source), i64(0))] : []),
      returnWith(source),
    ];
    return [
      setLocal(length, add(lengthOf(form, source), added)),
      when(hasRoom, [when(not(hasFixedBounds(form, source)), inPlace)]),
      returnWith(regrow(output, form, source, length)),
    ];
  });
  return call(name, [array, extra], "ref");
}

function regrow(output: Output, form: ArrayForm, array: Expression, length: Expression): Expression {
  const name = output.helper(`array.${form.id}.regrow`, ["ref", "i32"], "ref", (builder) => {
    const [source, wanted] = builder.parameters;
    const result = builder.local("ref");
    const kept = lengthOf(form, source);
    const room = conditional(sharedMark(form, source), i32(0), binary("shiftRightUnsigned", kept, i32(1)));
    return [
      ...create(output, form, result, wanted, add(wanted, room)),
      moveElements(form, whole(result), whole(source), kept),
      when(sharedMark(form, source), shareElements(output, form, whole(source), kept)),
      returnWith(result),
    ];
  });
  return call(name, [array, length], "ref");
}

/** Takes `left` from its owner, and only looks at `right`. */
export function join(output: Output, form: ArrayForm, left: Expression, right: Expression): Expression {
  const name = output.helper(`array.${form.id}.join`, ["ref", "ref"], "ref", (builder) => {
    const [first, second] = builder.parameters;
    const [result, count] = [builder.local("ref"), builder.local("i32")];
    const end = { array: result, start: subtract(lengthOf(form, result), count) };
    return [
      setLocal(count, lengthOf(form, second)),
      setLocal(result, extend(output, form, first, count)),
      ...copyElements(output, form, end, whole(second), count),
      returnWith(result),
    ];
  });
  return call(name, [left, right], "ref");
}
