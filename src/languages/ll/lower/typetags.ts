/**
 * A typetag is the address of a type's descriptor:
 *
 *   0 its place in a preorder walk of the types | 4 its last subtype's place | 8 its name, a string | 12 its title in bytes
 */
import { constantData } from "../../../ir/build/definitions.ts";
import { add, address, binary, compare, conditional, i32, load, multiply } from "../../../ir/build/expressions.ts";
import type { DataDefinition } from "../../../ir/module.ts";
import type { Expression } from "../../../ir/nodes.ts";
import type * as text from "../../shared/text.ts";
import type { Kinds } from "../analysis/kinds.ts";
import { splitType } from "../analysis/types.ts";
import type { TypeEntity } from "../check/entities.ts";
import { isAmong, tagOf, type Value } from "./values.ts";

const FIRST_OFFSET = 0;
const LAST_OFFSET = 4;
const NAME_OFFSET = 8;
const BYTES_OFFSET = 12;
const REGION = "ll.typetags";
/** The typetag of each kind. */
const TABLE = "ll.typetags";

export class Typetags {
  readonly #places: ReadonlyMap<TypeEntity, number>;
  /** The types whose descriptors are needed, by the descriptors' names. */
  readonly #used = new Map<string, TypeEntity>();
  #needsTable = false;

  constructor(
    private readonly kinds: Kinds,
    private readonly literals: text.Literals,
  ) {
    this.#places = new Map(kinds.hierarchy.parentsFirst.map((type, place) => [type, place]));
  }

  of(type: TypeEntity): Expression {
    return address(this.#use(type));
  }

  ofValue(value: Value): Expression {
    const [first, second, third] = splitType(value.type, ({ type }) => type);
    if (second === undefined) return this.of(first[0]);
    if (third === undefined) return conditional(isAmong(value, first[1]), this.of(first[0]), this.of(second[0]));
    this.#needsTable = true;
    return load("i32", add(address(TABLE), multiply(tagOf(value), i32(4))), 0, REGION);
  }

  /** A string. */
  name(typetag: Expression): Expression {
    const known = this.#known(typetag);
    return known ? this.literals.get(known.name.text) : load("ref", typetag, NAME_OFFSET, REGION);
  }

  /** Bytes that end in a zero, for a fault's message. */
  titleInBytes(typetag: Expression): Expression {
    return add(typetag, i32(BYTES_OFFSET));
  }

  /** Its type's index among the hierarchy's `parentsFirst`. */
  placeOf(typetag: Expression): Expression {
    return load("i32", typetag, FIRST_OFFSET, REGION);
  }

  /** Both operands may be read many times. */
  isSubtype(inner: Expression, outer: Expression): Expression {
    const [knownInner, knownOuter] = [this.#known(inner), this.#known(outer)];
    if (knownInner && knownOuter) return i32(Number(this.kinds.hierarchy.isSubclass(knownInner, knownOuter)));
    const place = this.placeOf(inner);
    const isAfterFirst = compare("greaterEqual", place, this.placeOf(outer));
    return binary("and", isAfterFirst, compare("lessEqual", place, load("i32", outer, LAST_OFFSET, REGION)));
  }

  definitions(): DataDefinition[] {
    const kinds = this.#needsTable ? this.kinds.all : [];
    const relocations = kinds.map(({ id, type }) => ({ offset: id * 4, target: this.#use(type), addend: 0 }));
    const table = { ...constantData(TABLE, new Uint8Array(kinds.length * 4), 4), relocations };
    return [table, ...[...this.#used].map(([name, type]) => this.#descriptor(name, type))];
  }

  #use(type: TypeEntity): string {
    const name = `ll.type.${this.#places.get(type)}.${type.name.text}`;
    this.#used.set(name, type);
    return name;
  }

  #known(typetag: Expression): TypeEntity | undefined {
    return typetag.kind === "address" ? this.#used.get(typetag.name) : undefined;
  }

  #descriptor(name: string, type: TypeEntity): DataDefinition {
    const spelling = new TextEncoder().encode(type.title);
    const bytes = new Uint8Array(BYTES_OFFSET + spelling.length + 1);
    const view = new DataView(bytes.buffer);
    const place = this.#places.get(type) ?? 0;
    view.setInt32(FIRST_OFFSET, place, true);
    view.setInt32(LAST_OFFSET, place + this.kinds.hierarchy.descendants(type).length - 1, true);
    bytes.set(spelling, BYTES_OFFSET);
    const literal = this.literals.get(type.name.text);
    const relocations = literal.kind === "address" ? [{ offset: NAME_OFFSET, target: literal.name, addend: 0 }] : [];
    return { ...constantData(name, bytes, 4), relocations };
  }
}
