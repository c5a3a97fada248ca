/** What variables, elements and fields start as, and how a value is given the bounds that were declared for it. */
import type { Span } from "../../../source/span.ts";
import { typeMessages } from "../messages/types.ts";
import { constantOf } from "./constants.ts";
import type { Context } from "./context.ts";
import { defaultBounds } from "./defaults.ts";
import type { Bounds, Expression, ExpressionOf } from "./tree.ts";
import { baseOf, elementOf, type Field, fieldsOf, type StructType, structsIn, type Type } from "./types.ts";

/** For each dimension of an array, from the outermost. */
export type Shape = readonly (Bounds | undefined)[];

/** The bounds written in a declaration, followed by those that a `typedef` of its elements gives. */
export function shapeOf(context: Context, type: Type, written: Shape, span: Span): Shape {
  if (type.kind === "array") return [written.at(0), ...shapeOf(context, type.element, written.slice(1), span)];
  if (type.kind !== "distinct") return [];
  return shapeOf(context, type.base, defaultBounds(context.program.defaults.get(type), span), span);
}

function shapeOfField(context: Context, field: Field, span: Span): Shape {
  return shapeOf(context, field.type, defaultBounds(context.program.defaults.get(field), span), span);
}

/** The bounds that the declaration of a place gave it. */
export function declaredShape(context: Context, place: Expression): Shape {
  if (place.kind === "variable") return context.program.declaredBounds.get(place.variable) ?? [];
  if (place.kind === "element") return declaredShape(context, place.array).slice(1);
  return place.kind === "field" ? shapeOfField(context, fieldsOf(place.object.type)[place.index], place.span) : [];
}

/** The bounds before the first `[]`, and the type of what they hold. */
function sizedPart(type: Type, shape: Shape): { bounds: Bounds[]; element: Type } {
  const bounds: Bounds[] = [];
  let element = type;
  for (const level of shape) {
    if (level === undefined) break;
    bounds.push(level);
    element = elementOf(element);
  }
  return { bounds, element };
}

/** Whether building `type` from its defaults builds a `wanted` too. */
function builds(context: Context, type: Type, wanted: StructType, seen = new Set<Type>()): boolean {
  const base = baseOf(type);
  if (base.kind !== "struct" || seen.has(base)) return false;
  seen.add(base);
  const holds = (field: Field): Type => sizedPart(field.type, shapeOfField(context, field, field.span)).element;
  return base === wanted || base.fields.some((field) => builds(context, holds(field), wanted, seen));
}

/**
 * A sized array or a struct exists, with nulls inside, and anything else is null. In a sized field of `owner`, the
 * elements that would hold another `owner` without end are null too, and so is a field that would.
 */
export function startingValue(context: Context, type: Type, shape: Shape, span: Span, owner?: StructType): Expression {
  const { bounds, element } = sizedPart(type, shape);
  if (bounds.length > 0) {
    const isEndless = owner !== undefined && builds(context, element, owner);
    const start: Expression = isEndless
      ? { kind: "null", type: element, span }
      : startingValue(context, element, [], span);
    return { kind: "newArray", bounds, element: start, type, span };
  }
  const base = baseOf(type);
  const isBuilt = base.kind === "struct" && !(owner !== undefined && structsIn(base).has(owner));
  const routine = isBuilt ? context.program.builders.get(base) : undefined;
  return routine ? { kind: "call", routine, arguments: [], type, span } : { kind: "null", type, span };
}

function constantBounds(bounds: Bounds | undefined): { low: bigint; length: bigint } | undefined {
  if (bounds === undefined) return undefined;
  const ends = (bounds.kind === "size" ? [bounds.size] : [bounds.first, bounds.last]).map(constantOf);
  const [first, last] = ends;
  if (typeof first !== "bigint") return undefined;
  if (bounds.kind === "size") return { low: 0n, length: first };
  return typeof last === "bigint" ? { low: first, length: last - first + 1n } : undefined;
}

/** Whether some dimension has constant bounds in both, and not the same. */
export function shapesDiffer(first: Shape, second: Shape): boolean {
  return first.some((bounds, level) => {
    const [a, b] = [constantBounds(bounds), constantBounds(second.at(level))];
    return a !== undefined && b !== undefined && (a.low !== b.low || a.length !== b.length);
  });
}

/** Reports a literal whose length differs from constant bounds. Says whether `value` is known to have the shape. */
export function checkLiteralLength(context: Context, shape: Shape, value: Expression): boolean {
  if (value.kind === "null" || shape.every((bounds) => bounds === undefined)) return true;
  if (value.kind !== "array") return false;
  const wanted = constantBounds(shape[0]);
  if (wanted !== undefined && wanted.length !== BigInt(value.elements.length)) {
    context.diagnostics.error(value.span, typeMessages.wrongLength(value.elements.length, wanted.length));
  }
  const rows = value.elements.map((row) => checkLiteralLength(context, shape.slice(1), row));
  return (shape[0] === undefined || wanted?.low === 0n) && !rows.includes(false);
}

export function withShape(context: Context, shape: Shape, value: Expression): Expression {
  if (checkLiteralLength(context, shape, value)) return value;
  return { kind: "fit", bounds: shape, value, type: value.type, span: value.span };
}

export function fieldValue(context: Context, field: Field, value: Expression): Expression {
  return withShape(context, shapeOfField(context, field, value.span), value);
}

function defaultOf(context: Context, field: Field, span: Span, owner?: StructType): Expression {
  const initial = context.program.defaults.get(field)?.initial;
  if (initial === "null") return { kind: "null", type: field.type, span };
  return initial?.use(span) ?? startingValue(context, field.type, shapeOfField(context, field, span), span, owner);
}

/** A struct of `type` from the fields that were given. The others take their defaults, or start as variables do. */
export function buildStruct(
  context: Context,
  type: Type,
  given: ExpressionOf<"struct">["fields"],
  span: Span,
): Expression {
  const struct = baseOf(type);
  const owner = struct.kind === "struct" ? struct : undefined;
  const declared = fieldsOf(type);
  const fields = given.map(({ index, value }) => ({ index, value: fieldValue(context, declared[index], value) }));
  const isGiven = new Set(given.map(({ index }) => index));
  for (const [index, field] of declared.entries()) {
    if (isGiven.has(index)) continue;
    fields.push({ index, value: defaultOf(context, field, span, owner) });
  }
  return { kind: "struct", fields, type, span };
}
