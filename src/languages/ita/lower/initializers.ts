/** Initialises automatic variables. */

import { address, i32 } from "../../../ir/build/expressions.ts";
import { copy } from "../../../ir/build/statements.ts";
import { hasEffects } from "../check/tree/walk.ts";
import type { Expression, Initializer } from "../check/tree.ts";
import { sizeOf } from "../check/types/sizes.ts";
import { asConst, isAggregate, type Type } from "../check/types.ts";
import { lowerOwned, lowerValue } from "./expressions.ts";
import type { Frame, Output } from "./frame.ts";
import { addressOf, asMemory, clear, type Location, type Memory, write } from "./locations.ts";
import { type Piece, piecesOf, staticData } from "./static-data.ts";

/** More constants than this are copied from static data, and not stored one by one. */
const MOST_STORES = 16;

export function initialize(
  frame: Frame,
  location: Location,
  type: Type,
  initializer: Initializer,
  output: Output,
): void {
  if (!isAggregate(type) && initializer.kind !== "aggregate") {
    write(frame, location, type, lowerOwned(frame, initializer), output);
    return;
  }
  // The pieces may be members of unions, so their types say nothing about the memory.
  const whole: Memory = { ...asMemory(location), isTyped: false };
  const pieces = piecesOf(type, initializer);
  const covered = pieces.reduce((total, piece) => total + sizeCovered(piece), 0);
  const isNumber = ({ value }: Piece): boolean => value.kind === "integer" || value.kind === "float";
  if (pieces.length > MOST_STORES && covered * 2 > sizeOf(type) && pieces.every(isNumber)) {
    const { context } = frame;
    const make = (name: string): ReturnType<typeof staticData> => staticData(context, name, asConst(type), initializer);
    const source = address(context.helper([initializer, frame.instance], "initializer", make));
    output.push(copy(addressOf(whole), source, i32(sizeOf(type))));
    return;
  }
  if (covered < sizeOf(type)) clear(frame, whole, type, output);
  const uses = new Map<Expression, number>();
  for (const { value } of pieces) uses.set(value, (uses.get(value) ?? 0) + 1);
  const repeated = [...uses].filter(([value, count]) => count > 1 && hasEffects(value)).map(([value]) => value);
  for (const value of repeated) frame.evaluated.set(value, frame.hold(lowerValue(frame, value), output));
  for (const piece of pieces) {
    const target: Memory = { ...whole, offset: whole.offset + piece.offset, bits: piece.bits };
    if (piece.value.kind !== "string") write(frame, target, piece.type, lowerOwned(frame, piece.value), output);
    else output.push(copy(addressOf(target), frame.context.text(piece.value.bytes), i32(sizeCovered(piece))));
  }
  for (const value of repeated) frame.evaluated.delete(value);
}

function sizeCovered({ type, value, bits }: Piece): number {
  if (value.kind === "string") return Math.min(value.bytes.length, sizeOf(type));
  return bits === undefined ? sizeOf(type) : 0;
}
