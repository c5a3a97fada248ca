/** Finds the location that an expression names, checking for null on the way. */

import { add, i32, multiply, nonZero, sequence, subtract } from "../../../ir/build/expressions.ts";
import { fail } from "../../../ir/build/statements.ts";
import { fault } from "../../../ir/faults.ts";
import { NULL_GUARD_SIZE } from "../../../ir/module.ts";
import type * as ir from "../../../ir/nodes.ts";
import type { Span } from "../../../source/span.ts";
import type { Expression, ExpressionOf } from "../check/tree.ts";
import { alignmentOf, sizeOf } from "../check/types/sizes.ts";
import { hasVariableSize, INT, type Type } from "../check/types.ts";
import { faults } from "../messages/faults.ts";
import { lowerValue } from "./expressions.ts";
import type { Frame, Output } from "./frame.ts";
import { initialize } from "./initializers.ts";
import { addressOf, asMemory, fieldOf, type Location, type Memory, memoryAt } from "./locations.ts";
import { locateAttribute } from "./objects.ts";
import { convertValue } from "./representation.ts";
import { lowerSize } from "./sizes.ts";
import { locationOf } from "./variables.ts";

/** Only `&` leaves pointers `unchecked`, for it reads nothing through them. */
export function locate(frame: Frame, node: Expression, isChecked = true): Location {
  switch (node.kind) {
    case "variable":
      return locationOf(frame, node.variable);
    case "string":
      return memoryAt(frame.context.text(node.bytes, alignmentOf(node.type)));
    case "dereference":
      return pointee(frame, node.pointer, isChecked ? node.span : undefined);
    case "element":
      return moved(frame, asMemory(locate(frame, node.array, isChecked)), "+", node.index, frame.typeOf(node));
    case "field": {
      const whole = asMemory(locate(frame, node.record, isChecked));
      const type = frame.typeOf(node.record);
      return type.kind === "record" ? fieldOf(whole, type, node.index) : whole;
    }
    case "attribute":
      return locateAttribute(frame, node);
    case "literal":
      return locateLiteral(frame, node);
    default:
      return memoryAt(lowerValue(frame, node));
  }
}

function locateLiteral(frame: Frame, node: ExpressionOf<"literal">): Location {
  const location = asMemory(locationOf(frame, node.variable));
  const output: Output = [];
  initialize(frame, location, frame.typeOf(node), node.initializer, output);
  return { ...location, address: sequence(output, location.address) };
}

/** What a pointer points to. The check is on the pointer that the arithmetic starts from; `access` is its place. */
export function pointee(frame: Frame, pointer: Expression, access?: Span): Memory {
  const type = frame.typeOf(pointer);
  if (!frame.evaluated.has(pointer) && type.kind === "pointer") {
    if (pointer.kind === "offset") {
      const start = pointee(frame, pointer.pointer, access);
      // Unlike an array's, a pointer's index may be negative, and take the address below a large offset.
      const safe = start.offset < NULL_GUARD_SIZE ? start : { ...start, address: addressOf(start), offset: 0 };
      return moved(frame, safe, pointer.operator, pointer.index, type.target);
    }
    if (pointer.kind === "convert" && pointer.operand.type.kind === "pointer") {
      return { ...pointee(frame, pointer.operand, access), isTyped: false };
    }
    if (pointer.kind === "address" && type.target.kind !== "function") {
      const isDecay = pointer.operand.type.kind === "array" && sizeOf(pointer.operand.type) !== sizeOf(type.target);
      return asMemory(locate(frame, pointer.operand, access !== undefined || isDecay));
    }
  }
  const address = lowerValue(frame, pointer);
  return { ...memoryAt(access === undefined ? address : nonNull(frame, address, access)), isTyped: true };
}

export function nonNull(frame: Frame, pointer: ir.Expression, span: Span): ir.Expression {
  const { options, target } = frame.context;
  if (options.unchecked || target === "standardLibrary") return pointer;
  return nonZero(pointer, [fail(fault("NULL_POINTER", faults.nullPointer, frame.userSite(span)))]);
}

/** A constant part of the index goes into the access's offset, where it costs nothing. */
function moved(frame: Frame, start: Memory, operator: "+" | "-", index: Expression, element: Type): Memory {
  const size = hasVariableSize(element) ? undefined : sizeOf(element);
  if (index.kind === "integer" && size !== undefined) {
    const bytes = Number(BigInt.asIntN(32, (operator === "+" ? index.value : -index.value) * BigInt(size)));
    const offset = start.offset + bytes;
    if (offset >= 0 && offset < 2 ** 31) return { ...start, offset };
    return { ...start, address: add(start.address, i32(offset)), offset: 0 };
  }
  if (operator === "+" && index.kind === "arithmetic" && index.operator === "+" && !frame.evaluated.has(index)) {
    const bytes = index.right.kind === "integer" && size !== undefined ? Number(index.right.value) * size : -1;
    if (bytes >= 0 && start.offset + bytes < NULL_GUARD_SIZE) {
      return moved(frame, { ...start, offset: start.offset + bytes }, operator, index.left, element);
    }
  }
  const count = convertValue(lowerValue(frame, index), frame.typeOf(index), INT);
  const bytes = size === 1 ? count : multiply(count, lowerSize(frame, element));
  return { ...start, address: (operator === "+" ? add : subtract)(start.address, bytes) };
}

/** The value of a pointer that is an address or is reckoned from one. */
export function lowerPointer(frame: Frame, node: ExpressionOf<"address" | "offset">): ir.Expression {
  return addressOf(pointee(frame, node));
}
