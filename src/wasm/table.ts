/** The table of the functions that can be called through an address. */
import type binaryen from "#binaryen";
import { TABLE } from "./expressions.ts";

/** Binaryen copies all the names of a segment to its small stack, where each takes some room besides its letters. */
const LARGEST_SEGMENT = 2 ** 20;
const ROOM_FOR_A_NAME = 20;

/** Entry 0 stays null. */
export function addTable(module: binaryen.Module, names: readonly string[]): void {
  module.addTable(TABLE, names.length + 1, names.length + 1);
  for (let [start, end] = [0, 0]; start < names.length; start = end) {
    for (let size = 0; end < names.length && size < LARGEST_SEGMENT; end++) size += names[end].length + ROOM_FOR_A_NAME;
    const segment = start === 0 ? TABLE : `${TABLE}.${start}`;
    module.addActiveElementSegment(TABLE, segment, names.slice(start, end), module.i32.const(1 + start));
  }
}
