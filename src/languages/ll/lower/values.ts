/**
 * How values are represented. A value has up to three parts, and only those that its type needs: an integer is a bare
 * `i64`, an array a bare `ref`, and `UndefinedValue` nothing at all. A value that may be anything has all three, so
 * no number is ever allocated.
 *
 * A number that may be an integer or a real has both a `number` and a `real`. An integer keeps its nearest real in the
 * second, so that arithmetic in which a real takes part tests nothing.
 */
import { conditional, convert, either, equal, f64, i32, not, notEqual, zero } from "../../../ir/build/expressions.ts";
import type { Expression, ValueType } from "../../../ir/nodes.ts";
import type { Carrier, Kind } from "../analysis/kinds.ts";
import { filterType, kindsOf, NOTHING, type Type } from "../analysis/types.ts";

/** `number` is an integer's or a real's bits, `word` any other payload, and `tag` the number of the value's kind. */
export type PartName = "word" | "number" | "real" | "tag";

export interface Part {
  readonly name: PartName;
  readonly type: ValueType;
}

/**
 * A `word` that the value's present kind does not use is zero. With several parts, all may be read any number of times.
 */
export interface Value {
  readonly type: Type;
  readonly parts: Readonly<Partial<Record<PartName, Expression>>>;
}

/** What code gives when control never leaves it. */
export const NO_VALUE: Value = { type: NOTHING, parts: {} };

const PAYLOADS: Readonly<Record<Carrier, ValueType | undefined>> = {
  undefined: undefined,
  boolean: "i32",
  integer: "i64",
  real: "f64",
  typetag: "i32",
  procref: "i32",
  funcref: "i32",
  string: "ref",
  array: "ref",
  tuple: "ref",
  host: "ref",
  box: "ref",
};

const UNDEFINED_KIND = 0;

/** In the type "this kind or `UndefinedValue`", the kind, if its word is never zero. Such a type needs no tag. */
function nullableKind(type: Type): Kind | undefined {
  const [none, some] = type.size === 2 ? kindsOf(type).sort((a, b) => a.id - b.id) : [];
  return none?.id === UNDEFINED_KIND && PAYLOADS[some.carrier] === "ref" ? some : undefined;
}

export function partsOf(type: Type): Part[] {
  let word: ValueType | undefined;
  let [hasInteger, hasReal] = [false, false];
  for (const { carrier } of type.keys()) {
    const payload = PAYLOADS[carrier];
    if (payload === "ref" || (payload === "i32" && word === undefined)) word = payload;
    hasInteger ||= payload === "i64";
    hasReal ||= payload === "f64";
  }
  const parts: Part[] = [];
  if (word !== undefined) parts.push({ name: "word", type: word });
  if (hasInteger || hasReal) parts.push({ name: "number", type: hasInteger ? "i64" : "f64" });
  if (hasInteger && hasReal && word === undefined) parts.push({ name: "real", type: "f64" });
  if (type.size > 1 && nullableKind(type) === undefined) parts.push({ name: "tag", type: "i32" });
  return parts;
}

export function keepsReal(type: Type): boolean {
  return partsOf(type).some(({ name }) => name === "real");
}

export function valueFrom(type: Type, part: (part: Part, index: number) => Expression): Value {
  return { type, parts: Object.fromEntries(partsOf(type).map((each, index) => [each.name, part(each, index)])) };
}

/** In the order of `partsOf`. */
export function expressionsOf({ type, parts }: Value): Expression[] {
  return partsOf(type).map((part) => parts[part.name] ?? zero(part.type));
}

/** A value of one kind. */
export function simple(type: Type, payload: Expression): Value {
  return valueFrom(type, () => payload);
}

/** The representation of a value whose kinds are all stored alike. */
export function payloadOf({ parts }: Value): Expression {
  return parts.word ?? parts.number ?? i32(0);
}

export function tagOf({ type, parts }: Value): Expression {
  const nullable = nullableKind(type);
  if (nullable && parts.word) return conditional(parts.word, i32(nullable.id), i32(UNDEFINED_KIND));
  return parts.tag ?? i32(kindsOf(type).at(0)?.id ?? UNDEFINED_KIND);
}

export function toReal(number: Expression): Expression {
  return number.kind === "constant" ? f64(Number(number.value)) : convert("f64", number);
}

/** The kinds that are stored as this carrier is. */
export function carrying(type: Type, carrier: Carrier): Type {
  return filterType(type, (kind) => kind.carrier === carrier);
}

/** Chooses by whether the value is an integer, and builds only what can be needed. */
function byNumberKind(value: Value, ifInteger: () => Expression, ifReal: () => Expression): Expression {
  const integers = carrying(value.type, "integer");
  if (integers.size === 0) return ifReal();
  if (carrying(value.type, "real").size === 0) return ifInteger();
  return conditional(isAmong(value, integers), ifInteger(), ifReal());
}

/** The nearest real to a value that is a number. */
export function realOf(value: Value): Expression {
  const { real, number = f64(0) } = value.parts;
  return (
    real ??
    byNumberKind(
      value,
      () => toReal(number),
      () => convert("f64", number, "bits"),
    )
  );
}

function numberAs(value: Value, part: Part, type: Type): Expression {
  const { number = zero(part.type), real } = value.parts;
  if (part.type === "f64") return real ?? convert("f64", number, "bits");
  if (keepsReal(type)) return number.type === "i64" ? number : zero("i64");
  if (real === undefined || carrying(type, "real").size === 0) return convert("i64", number, "bits");
  return byNumberKind(
    value,
    () => number,
    () => convert("i64", real, "bits"),
  );
}

/** The same value under a wider type, or under a narrower one that it is known to have. */
export function cast(value: Value, type: Type): Value {
  if (value.type === type) return value;
  return valueFrom(type, (part) => {
    switch (part.name) {
      case "word":
        return value.parts.word ?? zero(part.type);
      case "number":
        return numberAs(value, part, type);
      case "real":
        return realOf(value);
      case "tag":
        return tagOf(value);
    }
  });
}

/** Whether the value has one of some of its type's kinds. */
export function isAmong(value: Value, some: Type): Expression {
  const inside = kindsOf(value.type).filter((kind) => some.has(kind));
  const outside = kindsOf(value.type).filter((kind) => !some.has(kind));
  if (inside.length === 0 || outside.length === 0) return i32(Number(inside.length > 0));
  const { word, tag = i32(0) } = value.parts;
  if (word && nullableKind(value.type)) return (inside[0].id === UNDEFINED_KIND ? equal : notEqual)(word, zero("ref"));
  const anyOf = (kinds: readonly Kind[]): Expression => kinds.map(({ id }) => equal(tag, i32(id))).reduce(either);
  return inside.length <= outside.length ? anyOf(inside) : not(anyOf(outside));
}

export function isConstant(expression: Expression): boolean {
  return expression.kind === "constant" || expression.kind === "address";
}
