/** Makes, reads and changes arrays and tuples. Positions here count from 0, and have been checked. */
import { ELEMENTS_OFFSET } from "../../../ir/build/definitions.ts";
import { add, address, allocate, compare, convert, i32, i64, multiply, zero } from "../../../ir/build/expressions.ts";
import { copy, fill, setLocal, store } from "../../../ir/build/statements.ts";
import { LENGTH_OFFSET } from "../../../ir/module.ts";
import type { Expression } from "../../../ir/nodes.ts";
import type { Family, Type } from "../analysis/types.ts";
import { type Frame, valueIn } from "./frame.ts";
import {
  type Arrangement,
  baseOf,
  countOf,
  LENGTH_REGION,
  recordLayout,
  type Slot,
  sequenceLayout,
  valueInSlot,
} from "./layouts.ts";
import { staticElements } from "./static-elements.ts";
import { carrying, cast, NO_VALUE, type Value } from "./values.ts";

/** A position that the compiler knows, or an `i32` that may be read many times. */
export type Position = number | Expression;

function isZero(expression: Expression | undefined): boolean {
  return expression?.kind === "constant" && (expression.value === 0n || Object.is(expression.value, 0));
}

/** One array or tuple. `object` may be read many times. */
export class Aggregate {
  constructor(
    private readonly frame: Frame,
    readonly arrangement: Arrangement,
    readonly object: Expression,
  ) {}

  /** A sequence of zeroed elements. `length` is an unsigned `i32`. */
  static sequence(frame: Frame, family: Family, length: Expression): Aggregate {
    const arrangement = frame.context.arrangementOf(family);
    const layout = frame.context.define(sequenceLayout(arrangement));
    return new Aggregate(frame, arrangement, frame.hold(allocate(layout, length)));
  }

  /** The elements have all been evaluated. */
  static of(frame: Frame, family: Family, elements: readonly Value[]): Aggregate {
    const arrangement = frame.context.arrangementOf(family);
    const { length } = elements;
    const made = arrangement.isSequence
      ? Aggregate.sequence(frame, family, i32(length))
      : Aggregate.#record(frame, arrangement, length);
    if (!made.#copyLiterals(elements))
      for (const [position, element] of elements.entries()) made.write(position, element);
    return made;
  }

  /** A long sequence. Each element is stored as soon as it is computed, so that they are not all alive at once. */
  static inTurn<Element>(
    frame: Frame,
    family: Family,
    elements: readonly Element[],
    lower: (element: Element) => Value,
  ): Aggregate {
    const made = Aggregate.sequence(frame, family, i32(elements.length));
    const values: Value[] = [];
    let hasEffects = false;
    const stores = frame.nested(() =>
      frame.inTurn(elements, (element, position) => {
        const [effects, value] = frame.capture(() => frame.pin(lower(element)));
        hasEffects ||= effects.length > 0;
        values.push(value);
        frame.addAll(effects);
        made.write(position, value);
      }),
    );
    if (hasEffects || !made.#copyLiterals(values)) frame.addAll(stores);
    return made;
  }

  static #record(frame: Frame, arrangement: Arrangement, length: number): Aggregate {
    const object = frame.hold(allocate(frame.context.define(recordLayout(arrangement, length))));
    if (arrangement.fixedLength === undefined)
      frame.add(store("i32", object, LENGTH_OFFSET, i32(length), LENGTH_REGION));
    return new Aggregate(frame, arrangement, object);
  }

  /** An unsigned `i32`. */
  get count(): Expression {
    return countOf(this.arrangement, this.object);
  }

  /** An `i64`. */
  get length(): Expression {
    const { fixedLength } = this.arrangement;
    return fixedLength === undefined ? convert("i64", this.count, "unsigned") : i64(fixedLength);
  }

  /** `type` covers all that may be at the position. */
  read(position: Position, type: Type): Value {
    return this.#at(position, type, (slot, base, shift) => {
      const value = valueInSlot(slot, base, shift);
      return slot.fields.size > 1 ? this.frame.pin(value) : value;
    });
  }

  /** `value` has been evaluated. */
  write(position: Position, value: Value): void {
    const done = this.frame.context.undefinedValue;
    this.#at(position, done.type, (slot, base, shift) => {
      const { parts } = cast(value, slot.type);
      for (const [name, { storage, offset }] of slot.fields) {
        if (name === "number" && slot.fields.has("real") && carrying(value.type, "integer").size === 0) continue;
        this.frame.add(store(storage, base, offset + shift, parts[name] ?? i32(0), slot.region));
      }
      return done;
    });
  }

  /** Lets go of what an element of a sequence refers to. */
  forget(position: Expression): void {
    const [slot] = this.arrangement.slots;
    const field = slot.fields.get("word");
    if (field?.storage === "ref")
      this.frame.add(store("ref", this.#base(position), field.offset, zero("ref"), slot.region));
  }

  /** Sets every element of a new sequence. */
  fillWith(value: Value): void {
    const { frame } = this;
    const [slot] = this.arrangement.slots;
    const { parts } = cast(value, slot.type);
    if (Object.values(parts).every(isZero)) return;
    if (slot.size === 1 && parts.word !== undefined) {
      frame.add(fill(this.#elements(), parts.word, this.count, slot.region));
      return;
    }
    const count = frame.hold(this.count);
    const position = frame.temporary("i32");
    const turn = frame.nested(() => {
      this.write(position, value);
      frame.add(setLocal(position, add(position, i32(1))));
    });
    frame.add(
      setLocal(position, i32(0)),
      frame.builder.whileLoop(compare("lessUnsigned", position, count), () => turn),
    );
  }

  /** Copies all of another sequence of the family to the start of this one. */
  fillFrom(source: Aggregate): void {
    const [{ size, region }] = this.arrangement.slots;
    this.frame.add(copy(this.#elements(), source.#elements(), multiply(source.count, i32(size)), region));
  }

  duplicate(family: Family): Expression {
    const { frame, arrangement } = this;
    if (arrangement.isSequence) {
      const made = Aggregate.sequence(frame, family, this.count);
      made.fillFrom(this);
      return made.object;
    }
    const result = frame.temporary("ref");
    const bodies = [...family.current.lengths].map((length) => ({
      values: [length],
      body: frame.nested(() => {
        const elements = arrangement.slots
          .slice(0, length)
          .map(({ type }, position) => frame.pin(this.read(position, type)));
        frame.add(setLocal(result, Aggregate.of(frame, family, elements).object));
      }),
    }));
    if (bodies.length === 1) frame.addAll(bodies[0].body);
    else frame.add({ kind: "switch", value: this.count, arms: bodies.slice(1), otherwise: bodies[0].body });
    return result;
  }

  /** Fills a sequence from static memory, if its elements are many and all literals. Says whether it did. */
  #copyLiterals(elements: readonly Value[]): boolean {
    const { frame, arrangement } = this;
    if (!arrangement.isSequence) return false;
    const image = staticElements(frame.context.freshName("elements"), arrangement.slots[0], elements);
    if (image !== undefined) frame.add(copy(this.#elements(), address(frame.context.define(image)), i32(image.size)));
    return image !== undefined;
  }

  #elements(): Expression {
    return add(this.object, i32(ELEMENTS_OFFSET));
  }

  #base(position: Expression): Expression {
    return baseOf(this.arrangement, this.object, position);
  }

  /** Finds the slot at a position. `shift` is to be added to the offsets of its fields. */
  #at(position: Position, type: Type, use: (slot: Slot, base: Expression, shift: number) => Value): Value {
    const { frame, object } = this;
    const { slots, isSequence, isEven } = this.arrangement;
    if (typeof position === "number") {
      if (!isSequence) return frame.widen(position < slots.length ? use(slots[position], object, 0) : NO_VALUE, type);
      const shift = position * slots[0].size;
      // An offset must fit in an address, even where the element is sure not to exist.
      if (shift < 2 ** 30) return frame.widen(use(slots[0], object, shift), type);
    }
    const computed = typeof position === "number" ? i32(position) : position;
    if (isEven) {
      const base = slots[0].fields.size > 1 ? frame.hold(this.#base(computed)) : this.#base(computed);
      return frame.widen(use(slots[0], base, 0), type);
    }
    const place = frame.temporaryStorage(type);
    const arms = slots.map((slot, index) => ({
      values: [index],
      body: frame.nested(() => frame.assign(place, use(slot, object, 0))),
    }));
    frame.add({ kind: "switch", value: computed, arms, otherwise: [{ kind: "unreachable" }] });
    return valueIn(place);
  }
}
