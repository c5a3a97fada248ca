/**
 * How an array lies in memory. A form that never needs the later parts of the header goes without them.
 *
 *   0 layout | 4 capacity | 8 shared | 9 pinned | 12 length, if it grows | 16 first index, if not 0 | elements
 *
 * A null array is the address 0, where memory is zero: it looks empty, so one test covers null and the bounds.
 */
import { add, allocate, convert, i32, i64, load, multiply } from "../../../ir/build/expressions.ts";
import { when } from "../../../ir/build/statements.ts";
import { type DataDefinition, LENGTH_OFFSET } from "../../../ir/module.ts";
import type { Body, Expression, Statement } from "../../../ir/nodes.ts";
import type { ArrayForm } from "../analysis/forms.ts";
import { type Cell, layoutOf, memoryCell, setWord } from "./cells.ts";
import type { Output } from "./scope.ts";

const SHARED_OFFSET = 8;
const PINNED_OFFSET = 9;
const USED_LENGTH_OFFSET = 12;
const LOW_OFFSET = 16;
const LARGEST_FOLDED_OFFSET = 2 ** 30;

export function elementsOffset({ hasOffset, grows, isShared }: ArrayForm): number {
  if (hasOffset) return 24;
  return grows || isShared ? 16 : 8;
}

export function strideOf({ element }: ArrayForm): number {
  return layoutOf(element, true).size;
}

function layoutName(output: Output, form: ArrayForm): string {
  const name = `array.${form.id}`;
  return output.define(name, () => {
    const { words, size } = layoutOf(form.element, true);
    const references = words.filter(({ storage }) => storage === "ref").map(({ offset }) => offset);
    const element = { size, references, pointers: [] };
    return {
      kind: "layout",
      name,
      size: elementsOffset(form),
      references: [],
      pointers: [],
      element,
      methods: [],
      constants: [],
    };
  });
}

/** The name of static memory that reads as an array with no elements or, for a box, as one with a null struct. */
export function blankArray(output: Output, form: ArrayForm): string {
  const name = `array.${form.id}.blank`;
  return output.define(name, (): DataDefinition => {
    const bytes = new Uint8Array(elementsOffset(form));
    if (bytes.length > PINNED_OFFSET) bytes[PINNED_OFFSET] = 1;
    const size = bytes.length + (form.isBox ? strideOf(form) : 0);
    const relocations = [{ offset: 0, target: layoutName(output, form), addend: 0 }];
    return { kind: "data", name, size, alignment: 8, bytes, relocations, use: "variable" };
  });
}

export function capacityOf(array: Expression): Expression {
  return load("i32", array, LENGTH_OFFSET, "lingmas.capacity");
}

/** An `i32`. */
export function lengthOf(form: ArrayForm, array: Expression): Expression {
  return form.grows ? load("i32", array, USED_LENGTH_OFFSET, `lingmas.length${form.id}`) : capacityOf(array);
}

export function widen(length: Expression): Expression {
  return convert("i64", length, "unsigned");
}

/** An `i64`. */
export function lowOf(form: ArrayForm, array: Expression): Expression {
  return form.hasOffset ? load("i64", array, LOW_OFFSET, `lingmas.low${form.id}`) : i64(0);
}

export function sharedMark(form: ArrayForm, array: Expression): Expression {
  return form.isShared ? load("u8", array, SHARED_OFFSET, `lingmas.shared${form.id}`) : i32(0);
}

/** Set on an array whose bounds someone else still looks at. */
export function pinnedMark(form: ArrayForm, array: Expression): Expression {
  return load("u8", array, PINNED_OFFSET, `lingmas.pinned${form.id}`);
}

/** The array may be null. */
export function share(form: ArrayForm, array: Expression): Statement {
  return when(array, [setWord(sharedMark(form, array), i32(1))]);
}

export function pin(form: ArrayForm, array: Expression): Body {
  return form.grows || form.hasOffset ? [when(array, [setWord(pinnedMark(form, array), i32(1))])] : [];
}

/** Sets the local `array` to a new array of null elements. `length` is evaluated twice. */
export function create(
  output: Output,
  form: ArrayForm,
  array: Expression,
  length: Expression,
  capacity = length,
): Statement[] {
  const allocation = setWord(array, allocate(layoutName(output, form), capacity));
  return form.grows ? [allocation, setWord(lengthOf(form, array), length)] : [allocation];
}

export function bytesOf(form: ArrayForm, count: Expression): Expression {
  return multiply(count, i32(strideOf(form)));
}

/** `position` is an `i32` that counts from 0. */
export function elementCell(
  form: ArrayForm,
  array: Expression,
  position: Expression,
  hold = (base: Expression): Expression => base,
): Cell {
  if (
    position.kind === "constant" &&
    Number(position.value) * strideOf(form) < LARGEST_FOLDED_OFFSET &&
    Number(position.value) >= 0
  ) {
    return memoryCell(form.element, array, elementsOffset(form) + Number(position.value) * strideOf(form));
  }
  return memoryCell(form.element, hold(add(array, bytesOf(form, position))), elementsOffset(form));
}
