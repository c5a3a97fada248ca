/**
 * How an array lies in memory. A representation that never needs the later parts of the header goes without them.
 *
 *   0 layout | 4 capacity | 8 shared | 9 pinned | 12 length, if it grows | 16 first index, if not 0 | elements
 *
 * A null array is the address 0, where memory is zero: it looks empty, so one test covers null and the bounds.
 */
import { add, allocate, convert, i32, i64, load, multiply } from "../../../ir/build/expressions.ts";
import { when } from "../../../ir/build/statements.ts";
import { type DataDefinition, LENGTH_OFFSET } from "../../../ir/module.ts";
import type { Body, Expression, Statement } from "../../../ir/nodes.ts";
import type { ArrayRepresentation } from "../analysis/representations.ts";
import { type Cell, layoutOf, memoryCell, setWord } from "./cells.ts";
import type { Context } from "./context.ts";

const SHARED_OFFSET = 8;
const PINNED_OFFSET = 9;
const USED_LENGTH_OFFSET = 12;
const LOW_OFFSET = 16;
const LARGEST_FOLDED_OFFSET = 2 ** 30;

export function elementsOffset({ hasOffset, grows, isShared }: ArrayRepresentation): number {
  if (hasOffset) return 24;
  return grows || isShared ? 16 : 8;
}

export function strideOf({ element }: ArrayRepresentation): number {
  return layoutOf(element, true).size;
}

function layoutName(context: Context, representation: ArrayRepresentation): string {
  const name = `array.${representation.id}`;
  return context.define(name, () => {
    const { words, size } = layoutOf(representation.element, true);
    const references = words.filter(({ storage }) => storage === "ref").map(({ offset }) => offset);
    const element = { size, references, pointers: [] };
    return {
      kind: "layout",
      name,
      size: elementsOffset(representation),
      references: [],
      pointers: [],
      element,
      methods: [],
      constants: [],
    };
  });
}

/** The name of static memory that reads as an array with no elements or, for a box, as one with a null struct. */
export function blankArray(context: Context, representation: ArrayRepresentation): string {
  const name = `array.${representation.id}.blank`;
  return context.define(name, (): DataDefinition => {
    const bytes = new Uint8Array(elementsOffset(representation));
    if (bytes.length > PINNED_OFFSET) bytes[PINNED_OFFSET] = 1;
    const size = bytes.length + (representation.isBox ? strideOf(representation) : 0);
    const relocations = [{ offset: 0, target: layoutName(context, representation), addend: 0 }];
    return { kind: "data", name, size, alignment: 8, bytes, relocations, use: "variable" };
  });
}

export function capacityOf(array: Expression): Expression {
  return load("i32", array, LENGTH_OFFSET, "lingmas.capacity");
}

/** An `i32`. */
export function lengthOf(representation: ArrayRepresentation, array: Expression): Expression {
  return representation.grows
    ? load("i32", array, USED_LENGTH_OFFSET, `lingmas.length${representation.id}`)
    : capacityOf(array);
}

export function widen(length: Expression): Expression {
  return convert("i64", length, "unsigned");
}

/** An `i64`. */
export function lowOf(representation: ArrayRepresentation, array: Expression): Expression {
  return representation.hasOffset ? load("i64", array, LOW_OFFSET, `lingmas.low${representation.id}`) : i64(0);
}

export function sharedMark(representation: ArrayRepresentation, array: Expression): Expression {
  return representation.isShared ? load("u8", array, SHARED_OFFSET, `lingmas.shared${representation.id}`) : i32(0);
}

/** Set on an array whose bounds someone else still looks at. */
export function pinnedMark(representation: ArrayRepresentation, array: Expression): Expression {
  return load("u8", array, PINNED_OFFSET, `lingmas.pinned${representation.id}`);
}

/** The array may be null. */
export function share(representation: ArrayRepresentation, array: Expression): Statement {
  return when(array, [setWord(sharedMark(representation, array), i32(1))]);
}

export function pin(representation: ArrayRepresentation, array: Expression): Body {
  return representation.grows || representation.hasOffset
    ? [when(array, [setWord(pinnedMark(representation, array), i32(1))])]
    : [];
}

/** Sets the local `array` to a new array of null elements. `length` is evaluated twice. */
export function create(
  context: Context,
  representation: ArrayRepresentation,
  array: Expression,
  length: Expression,
  capacity = length,
): Statement[] {
  const allocation = setWord(array, allocate(layoutName(context, representation), capacity));
  return representation.grows ? [allocation, setWord(lengthOf(representation, array), length)] : [allocation];
}

export function bytesOf(representation: ArrayRepresentation, count: Expression): Expression {
  return multiply(count, i32(strideOf(representation)));
}

/** `position` is an `i32` that counts from 0. */
export function elementCell(
  representation: ArrayRepresentation,
  array: Expression,
  position: Expression,
  hold = (base: Expression): Expression => base,
): Cell {
  if (
    position.kind === "constant" &&
    Number(position.value) * strideOf(representation) < LARGEST_FOLDED_OFFSET &&
    Number(position.value) >= 0
  ) {
    return memoryCell(
      representation.element,
      array,
      elementsOffset(representation) + Number(position.value) * strideOf(representation),
    );
  }
  return memoryCell(
    representation.element,
    hold(add(array, bytesOf(representation, position))),
    elementsOffset(representation),
  );
}
