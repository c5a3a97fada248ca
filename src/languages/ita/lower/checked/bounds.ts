/**
 * Tells a checked run what each access and each pointer may reach. An index into a declared array is compared with
 * its length. Anything that starts from a pointer is compared with the bounds that the pointer carries.
 */
import { annotated } from "../../../../ir/annotations.ts";
import { add, i32 } from "../../../../ir/build/expressions.ts";
import type * as ir from "../../../../ir/nodes.ts";
import { type Span, textOf } from "../../../../source/span.ts";
import { definitionOf } from "../../check/entities.ts";
import { rootOf } from "../../check/tree/walk.ts";
import type { Expression, ExpressionOf } from "../../check/tree.ts";
import { layoutOf, sizeOf } from "../../check/types/sizes.ts";
import { type ArrayType, hasVariableSize, INT, isComplete, type Type } from "../../check/types.ts";
import type { Frame } from "../frame.ts";
import { addressOf, type Location, type Memory } from "../locations.ts";
import { convertValue } from "../representation.ts";
import { lengthOf, lowerSize } from "../sizes.ts";
import { originOf, quote } from "./quotes.ts";

const LONGEST_INDEX = 2 ** 31 - 1;

function isUnsized(type: Type): boolean {
  return type.kind === "array" && (!isComplete(type) || type.length === 0);
}

/** Where a field starts, if no other starts after it. */
function offsetIfLast(frame: Frame, { record: holder, index }: ExpressionOf<"field">): number | undefined {
  const type = frame.typeOf(holder);
  if (type.kind !== "record") return undefined;
  const { positions } = layoutOf(type.record);
  return type.record.keyword === "union" || index === positions.length - 1 ? positions[index].offset : undefined;
}

/**
 * How many bytes an array may run on past its end; infinite if only the pointer that leads to it can tell.
 * A last member runs to the end of its object, but not into the next element of an array, unless its length of 1 asks to.
 */
function slackOf(frame: Frame, array: Expression, type: ArrayType): number {
  if (isUnsized(type) || (array.kind === "dereference" && type.length === 1)) return Infinity;
  let [holder, offset] = [array, 0];
  while (holder.kind === "field") {
    const start = offsetIfLast(frame, holder);
    if (start === undefined) return 0;
    [holder, offset] = [holder.record, offset + start];
  }
  const isElement = holder.kind === "element" || (holder.kind === "dereference" && holder.pointer.kind === "offset");
  if (holder === array || (isElement && type.length !== 1)) return 0;
  return rootOf(holder).kind === "dereference" ? Infinity : sizeOf(frame.typeOf(holder)) - offset - sizeOf(type);
}

function declarationOf(frame: Frame, node: Expression): Span | undefined {
  if (node.kind === "variable") return definitionOf(node.variable).span;
  if (node.kind === "attribute") return node.attribute.span;
  const holder = node.kind === "field" ? frame.typeOf(node.record) : undefined;
  return node.kind === "field" && holder?.kind === "record" ? holder.record.fields?.[node.index].span : undefined;
}

/** What checks the index of an element that is accessed; undefined if nothing need. */
export function indexCheck(
  frame: Frame,
  { array, index, span }: ExpressionOf<"element">,
): ((value: ir.Expression) => ir.Expression) | undefined {
  const type = frame.typeOf(array);
  if (type.kind !== "array") return undefined;
  if (index.kind === "integer" && index.value >= 0n && index.value < BigInt(type.length ?? 0)) return undefined;
  const bytes = slackOf(frame, array, type);
  const slack =
    bytes === 0
      ? 0
      : Math.min(Math.floor(bytes / Math.max(sizeOf(type.element), 1)), LONGEST_INDEX - (type.length ?? 0));
  const length = lengthOf(frame, type);
  const origin = originOf("variable", textOf(array.span), type, declarationOf(frame, array));
  const annotation = { kind: "index", array: origin, site: frame.site(span), slack } as const;
  return (value) => annotated(annotation, value, convertValue(length.value, length.type, INT));
}

function passesUnsized(frame: Frame, node: Expression): boolean {
  if (node.kind === "field") return passesUnsized(frame, node.record);
  return node.kind === "element" && (isUnsized(frame.typeOf(node.array)) || passesUnsized(frame, node.array));
}

/** The location of a place that is accessed, with a check if its indices alone do not keep it in bounds. */
export function guarded(frame: Frame, node: Expression, location: Location): Location {
  const root = rootOf(node);
  const isPointed = root.kind === "dereference" || root.kind === "string" || passesUnsized(frame, node);
  if (location.kind !== "memory" || !isPointed) return location;
  const type = frame.typeOf(root);
  const stride = root.kind === "dereference" && isComplete(type) && !hasVariableSize(type) ? sizeOf(type) : 0;
  return { ...location, guard: { ...quote(frame, node.span), stride } };
}

/** The memory with the check that its `guard` asks for, for one access of `size` bytes. */
export function accessed(memory: Memory, size: number, writes: boolean): Memory {
  const { guard, address, offset } = memory;
  if (guard === undefined || size === 0) return memory;
  return {
    ...memory,
    guard: undefined,
    address: annotated({ kind: "access", ...guard, offset, size, writes }, address),
  };
}

/** For a place that a pointer is made from: an array member, a row or an attribute is all that the pointer reaches. */
export function narrowed(frame: Frame, node: Expression, memory: Memory): Memory {
  const type = frame.typeOf(node);
  const slack = type.kind === "array" ? slackOf(frame, node, type) : 0;
  if (slack === Infinity) return memory;
  const origin = { ...originOf("part", textOf(node.span), type, declarationOf(frame, node)), slack };
  const size = slack === 0 ? lowerSize(frame, type) : add(lowerSize(frame, type), i32(slack));
  return { ...memory, address: annotated({ kind: "part", origin }, addressOf(memory), size), offset: 0 };
}

export function isRow(node: Expression): boolean {
  return node.type.kind === "array" && (node.kind === "element" || node.kind === "dereference");
}

function dimensionsOf(type: Type): number {
  return type.kind === "array" ? 1 + dimensionsOf(type.element) : 0;
}

/** Whether the pointer is to an array's first element, where `&m[i]` is to the array itself. */
export function decays({ type, operand }: ExpressionOf<"address">): boolean {
  return type.kind === "pointer" && dimensionsOf(type.target) < dimensionsOf(operand.type);
}

/** `&m[0][0]` is how programs ask for all of a matrix as one array. */
export function startsMatrix({ array, index }: ExpressionOf<"element">): boolean {
  const isZero = (node: Expression): boolean => node.kind === "integer" && node.value === 0n;
  if (array.kind === "element") return isZero(index) && isZero(array.index);
  return (
    isZero(index) && array.kind === "dereference" && (array.pointer.kind !== "offset" || isZero(array.pointer.index))
  );
}

/** A cast to a pointer to a struct may go from a member to its container. */
export function widened(frame: Frame, { type }: ExpressionOf<"convert">, pointer: ir.Expression): ir.Expression {
  const isToRecord = frame.isChecked && type.kind === "pointer" && type.target.kind === "record";
  return isToRecord && pointer.kind !== "constant" ? annotated({ kind: "whole" }, pointer) : pointer;
}
