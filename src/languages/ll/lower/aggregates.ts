/** Makes, reads and changes arrays and tuples. Positions here count from 0, and have been checked. */
import { ELEMENTS_OFFSET } from "../../../ir/build/definitions.ts";
import {
  add,
  address,
  allocate,
  compare,
  convert,
  i32,
  i64,
  load,
  multiply,
  zero,
} from "../../../ir/build/expressions.ts";
import { copy, fill, setLocal, store } from "../../../ir/build/statements.ts";
import { LENGTH_OFFSET } from "../../../ir/module.ts";
import type { Expression } from "../../../ir/nodes.ts";
import type { Family, Type } from "../infer/types.ts";
import { type Emitter, valueIn } from "./emitter.ts";
import { type Arrangement, recordLayout, type Slot, sequenceLayout } from "./layouts.ts";
import { staticElements } from "./static-elements.ts";
import { carrying, cast, NO_VALUE, type Value, valueFrom } from "./values.ts";

/** Nothing but an allocation writes a length. */
const LENGTH_REGION = "ll.length";

/** A position that the compiler knows, or an `i32` that may be read many times. */
export type Position = number | Expression;

function isZero(expression: Expression | undefined): boolean {
  return expression?.kind === "constant" && (expression.value === 0n || Object.is(expression.value, 0));
}

/** One array or tuple. `object` may be read many times. */
export class Aggregate {
  constructor(
    private readonly emit: Emitter,
    readonly arrangement: Arrangement,
    readonly object: Expression,
  ) {}

  /** A sequence of zeroed elements. `length` is an unsigned `i32`. */
  static sequence(emit: Emitter, family: Family, length: Expression): Aggregate {
    const arrangement = emit.unit.arrangementOf(family);
    const layout = emit.unit.define(sequenceLayout(arrangement));
    return new Aggregate(emit, arrangement, emit.hold(allocate(layout, length)));
  }

  /** The elements have all been evaluated. */
  static of(emit: Emitter, family: Family, elements: readonly Value[]): Aggregate {
    const arrangement = emit.unit.arrangementOf(family);
    const { length } = elements;
    const made = arrangement.isSequence
      ? Aggregate.sequence(emit, family, i32(length))
      : Aggregate.#record(emit, arrangement, length);
    if (!made.#copyLiterals(elements))
      for (const [position, element] of elements.entries()) made.write(position, element);
    return made;
  }

  /** A long sequence. Each element is stored as soon as it is computed, so that they are not all alive at once. */
  static inTurn<Element>(
    emit: Emitter,
    family: Family,
    elements: readonly Element[],
    lower: (element: Element) => Value,
  ): Aggregate {
    const made = Aggregate.sequence(emit, family, i32(elements.length));
    const values: Value[] = [];
    let hasEffects = false;
    const stores = emit.nested(() =>
      emit.inTurn(elements, (element, position) => {
        const [effects, value] = emit.capture(() => emit.pin(lower(element)));
        hasEffects ||= effects.length > 0;
        values.push(value);
        emit.addAll(effects);
        made.write(position, value);
      }),
    );
    if (hasEffects || !made.#copyLiterals(values)) emit.addAll(stores);
    return made;
  }

  static #record(emit: Emitter, arrangement: Arrangement, length: number): Aggregate {
    const object = emit.hold(allocate(emit.unit.define(recordLayout(arrangement, length))));
    if (arrangement.fixedLength === undefined)
      emit.add(store("i32", object, LENGTH_OFFSET, i32(length), LENGTH_REGION));
    return new Aggregate(emit, arrangement, object);
  }

  /** An unsigned `i32`. */
  get count(): Expression {
    const { fixedLength } = this.arrangement;
    return fixedLength === undefined ? load("i32", this.object, LENGTH_OFFSET, LENGTH_REGION) : i32(fixedLength);
  }

  /** An `i64`. */
  get length(): Expression {
    const { fixedLength } = this.arrangement;
    return fixedLength === undefined ? convert("i64", this.count, "unsigned") : i64(fixedLength);
  }

  /** `type` covers all that may be at the position. */
  read(position: Position, type: Type): Value {
    return this.#at(position, type, (slot, base, shift) => {
      const value = valueFrom(slot.type, ({ name, type: partType }) => {
        const field = slot.fields.get(name);
        return field ? load(field.storage, base, field.offset + shift, slot.region) : zero(partType);
      });
      return slot.fields.size > 1 ? this.emit.pin(value) : value;
    });
  }

  /** `value` has been evaluated. */
  write(position: Position, value: Value): void {
    const done = this.emit.unit.undefinedValue;
    this.#at(position, done.type, (slot, base, shift) => {
      const { parts } = cast(value, slot.type);
      for (const [name, { storage, offset }] of slot.fields) {
        if (name === "number" && slot.fields.has("real") && carrying(value.type, "integer").size === 0) continue;
        this.emit.add(store(storage, base, offset + shift, parts[name] ?? i32(0), slot.region));
      }
      return done;
    });
  }

  /** Lets go of what an element of a sequence refers to. */
  forget(position: Expression): void {
    const [slot] = this.arrangement.slots;
    const field = slot.fields.get("word");
    if (field?.storage === "ref")
      this.emit.add(store("ref", this.#base(position), field.offset, zero("ref"), slot.region));
  }

  /** Sets every element of a new sequence. */
  fillWith(value: Value): void {
    const { emit } = this;
    const [slot] = this.arrangement.slots;
    const { parts } = cast(value, slot.type);
    if (Object.values(parts).every(isZero)) return;
    if (slot.size === 1 && parts.word !== undefined) {
      emit.add(fill(this.#elements(), parts.word, this.count, slot.region));
      return;
    }
    const count = emit.hold(this.count);
    const position = emit.temporary("i32");
    const turn = emit.nested(() => {
      this.write(position, value);
      emit.add(setLocal(position, add(position, i32(1))));
    });
    emit.add(
      setLocal(position, i32(0)),
      emit.builder.whileLoop(compare("lessUnsigned", position, count), () => turn),
    );
  }

  /** Copies all of another sequence of the family to the start of this one. */
  fillFrom(source: Aggregate): void {
    const [{ size, region }] = this.arrangement.slots;
    this.emit.add(copy(this.#elements(), source.#elements(), multiply(source.count, i32(size)), region));
  }

  duplicate(family: Family): Expression {
    const { emit, arrangement } = this;
    if (arrangement.isSequence) {
      const made = Aggregate.sequence(emit, family, this.count);
      made.fillFrom(this);
      return made.object;
    }
    const result = emit.temporary("ref");
    const bodies = [...family.current.lengths].map((length) => ({
      values: [length],
      body: emit.nested(() => {
        const elements = arrangement.slots
          .slice(0, length)
          .map(({ type }, position) => emit.pin(this.read(position, type)));
        emit.add(setLocal(result, Aggregate.of(emit, family, elements).object));
      }),
    }));
    if (bodies.length === 1) emit.addAll(bodies[0].body);
    else emit.add({ kind: "switch", value: this.count, arms: bodies.slice(1), otherwise: bodies[0].body });
    return result;
  }

  /** Fills a sequence from static memory, if its elements are many and all literals. Says whether it did. */
  #copyLiterals(elements: readonly Value[]): boolean {
    const { emit, arrangement } = this;
    if (!arrangement.isSequence) return false;
    const image = staticElements(emit.unit.freshName("elements"), arrangement.slots[0], elements);
    if (image !== undefined) emit.add(copy(this.#elements(), address(emit.unit.define(image)), i32(image.size)));
    return image !== undefined;
  }

  #elements(): Expression {
    return add(this.object, i32(ELEMENTS_OFFSET));
  }

  #base(position: Expression): Expression {
    return add(this.object, multiply(position, i32(this.arrangement.slots[0].size)));
  }

  /** Finds the slot at a position. `shift` is to be added to the offsets of its fields. */
  #at(position: Position, type: Type, use: (slot: Slot, base: Expression, shift: number) => Value): Value {
    const { emit, object } = this;
    const { slots, isSequence, isEven } = this.arrangement;
    if (typeof position === "number") {
      if (!isSequence) return emit.widen(position < slots.length ? use(slots[position], object, 0) : NO_VALUE, type);
      const shift = position * slots[0].size;
      // An offset must fit in an address, even where the element is sure not to exist.
      if (shift < 2 ** 30) return emit.widen(use(slots[0], object, shift), type);
    }
    const computed = typeof position === "number" ? i32(position) : position;
    if (isEven) {
      const base = slots[0].fields.size > 1 ? emit.hold(this.#base(computed)) : this.#base(computed);
      return emit.widen(use(slots[0], base, 0), type);
    }
    const place = emit.temporaryPlace(type);
    const arms = slots.map((slot, index) => ({
      values: [index],
      body: emit.nested(() => emit.assign(place, use(slot, object, 0))),
    }));
    emit.add({ kind: "switch", value: computed, arms, otherwise: [{ kind: "unreachable" }] });
    return valueIn(place);
  }
}
