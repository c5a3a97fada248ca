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
import { decays, guarded, indexCheck, isRow, narrowed, startsMatrix, widened } from "./checked/bounds.ts";
import { beginLifetime, withLifetime } from "./checked/lifetimes.ts";
import { lowerValue } from "./expressions.ts";
import type { Frame, Output } from "./frame.ts";
import { initialize } from "./initializers.ts";
import { addressOf, asMemory, fieldOf, type Location, type Memory, memoryAt } from "./locations.ts";
import { locateAttribute } from "./objects.ts";
import { convertValue } from "./representation.ts";
import { lowerSize } from "./sizes.ts";
import { locationOf } from "./variables.ts";

/** Why a place is sought. Only `&` leaves pointers unchecked, for it reads nothing through them. */
type Purpose = "access" | "pointer" | "uncheckedPointer";

/** For a place that is read or written. */
export function locate(frame: Frame, node: Expression): Location {
  const location = locateFor(frame, node, "access");
  return frame.isChecked ? guarded(frame, node, location) : location;
}

function locateFor(frame: Frame, node: Expression, purpose: Purpose): Location {
  const setsBounds = frame.isChecked && purpose !== "access";
  switch (node.kind) {
    case "variable": {
      const location = locationOf(frame, node.variable);
      return setsBounds && node.variable.duration === "automatic" ? withLifetime(frame, location) : location;
    }
    case "string":
      return memoryAt(frame.context.text(node.bytes, alignmentOf(node.type)));
    case "dereference":
      return pointee(frame, node.pointer, purpose === "uncheckedPointer" ? undefined : node.span);
    case "element": {
      const whole = asMemory(locateFor(frame, node.array, purpose));
      const array = setsBounds && isRow(node.array) && !startsMatrix(node) ? narrowed(frame, node.array, whole) : whole;
      const check = frame.isChecked && purpose === "access" ? indexCheck(frame, node) : undefined;
      return moved(frame, array, "+", node.index, frame.typeOf(node), check);
    }
    case "field": {
      const whole = asMemory(locateFor(frame, node.record, purpose));
      const type = frame.typeOf(node.record);
      const field = type.kind === "record" ? fieldOf(whole, type, node.index) : whole;
      return setsBounds && frame.typeOf(node).kind === "array" ? narrowed(frame, node, field) : field;
    }
    case "attribute": {
      const attribute = locateAttribute(frame, node);
      return setsBounds ? narrowed(frame, node, attribute) : attribute;
    }
    case "literal":
      return locateLiteral(frame, node, setsBounds);
    default:
      return memoryAt(lowerValue(frame, node));
  }
}

function locateLiteral(frame: Frame, node: ExpressionOf<"literal">, setsBounds: boolean): Location {
  const location = asMemory(locationOf(frame, node.variable));
  const output: Output = [];
  const lifetime = setsBounds ? beginLifetime(frame, node.variable, location, output) : undefined;
  if (lifetime !== undefined) frame.held = [...frame.held, { variable: node.variable, lifetime }];
  initialize(frame, location, frame.typeOf(node), node.initializer, output);
  const { address } = setsBounds ? asMemory(withLifetime(frame, location)) : location;
  return { ...location, address: sequence(output, address) };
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
      const cast = pointee(frame, pointer.operand, access);
      return { ...cast, address: widened(frame, pointer, cast.address), isTyped: false };
    }
    if (pointer.kind === "address" && type.target.kind !== "function") {
      const { operand } = pointer;
      const isDecay = operand.type.kind === "array" && sizeOf(operand.type) !== sizeOf(type.target);
      const memory = asMemory(
        locateFor(frame, operand, access !== undefined || isDecay ? "pointer" : "uncheckedPointer"),
      );
      return frame.isChecked && isRow(operand) && decays(pointer) ? narrowed(frame, operand, memory) : memory;
    }
  }
  const address = lowerValue(frame, pointer);
  return { ...memoryAt(access === undefined ? address : nonNull(frame, address, access)), isTyped: true };
}

export function nonNull(frame: Frame, pointer: ir.Expression, span: Span): ir.Expression {
  if (frame.context.options.unchecked || frame.isStandard) return pointer;
  return nonZero(pointer, [fail(fault("NULL_POINTER", faults.nullPointer, frame.userSite(span)))]);
}

/** A constant part of the index goes into the access's offset, where it costs nothing. */
function moved(
  frame: Frame,
  start: Memory,
  operator: "+" | "-",
  index: Expression,
  element: Type,
  check?: (index: ir.Expression) => ir.Expression,
): Memory {
  const size = hasVariableSize(element) ? undefined : sizeOf(element);
  if (index.kind === "integer" && size !== undefined && check === undefined) {
    const bytes = Number(BigInt.asIntN(32, (operator === "+" ? index.value : -index.value) * BigInt(size)));
    const offset = start.offset + bytes;
    if (offset >= 0 && offset < 2 ** 31) return { ...start, offset };
    return { ...start, address: add(start.address, i32(offset)), offset: 0 };
  }
  const isSum = index.kind === "arithmetic" && index.operator === "+" && !frame.evaluated.has(index);
  if (operator === "+" && isSum && check === undefined) {
    const bytes = index.right.kind === "integer" && size !== undefined ? Number(index.right.value) * size : -1;
    if (bytes >= 0 && start.offset + bytes < NULL_GUARD_SIZE) {
      return moved(frame, { ...start, offset: start.offset + bytes }, operator, index.left, element);
    }
  }
  const written = lowerValue(frame, index);
  const count = convertValue(check?.(written) ?? written, frame.typeOf(index), INT);
  const bytes = size === 1 ? count : multiply(count, lowerSize(frame, element));
  return { ...start, address: (operator === "+" ? add : subtract)(start.address, bytes) };
}

/** The value of a pointer that is an address or is reckoned from one. */
export function lowerPointer(frame: Frame, node: ExpressionOf<"address" | "offset">): ir.Expression {
  return addressOf(pointee(frame, node));
}
