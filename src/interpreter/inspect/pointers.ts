/** What C's pointers lead to. A checked run's records, which runtime/bounds.wat draws, say how far that goes. */
import { ORIGIN_ELEMENT_SIZE, ORIGIN_KINDS, ORIGIN_TEXTS } from "../../ir/checking/notes.ts";
import { NULL_GUARD_SIZE } from "../../ir/module.ts";
import { RECORD_LENGTH, RECORD_ORIGIN, RECORD_START, TAG_READ_ONLY } from "../../ir/runtime/constants.ts";
import type { Reader } from "./reader.ts";
import { readBytes } from "./sequences.ts";
import type { Compound, Extent, Pointer, Value } from "./value.ts";

const KINDS: Readonly<Record<number, Extent["kind"] | undefined>> = {
  [ORIGIN_KINDS.variable]: "variable",
  [ORIGIN_KINDS.literal]: "literal",
  [ORIGIN_KINDS.block]: "block",
};

/** The whole of what a pointer with that tag was made from. Undefined if that is not known. */
export function extentOf(reader: Reader, given = 0): Extent | undefined {
  const ask = (name: string, tag: number): number => reader.loader.runtime.function(name)(tag) >>> 0;
  const tag = given === 0 ? 0 : (ask("whole_of", given) & ~TAG_READ_ONLY) >>> 0;
  if (tag === 0) return undefined;
  const field = (offset: number): number => reader.word(ask("record_of", tag) + offset) >>> 0;
  const [isAlive, origin] = [ask("is_living", tag) !== 0, field(RECORD_ORIGIN)];
  const [start, size] = isAlive ? [field(RECORD_START), field(RECORD_LENGTH)] : [0, 0];
  return { tag, kind: KINDS[reader.word(origin)] ?? "other", origin, isAlive, start, size };
}

/** The name of a variable or of the function that made a block, and its place in the source. */
export function originOf(reader: Reader, { origin }: Extent): { readonly name: string; readonly place: string } {
  let end = origin + ORIGIN_TEXTS;
  while (reader.byte(end) !== 0) end++;
  return { name: readBytes(reader, origin + ORIGIN_TEXTS).string, place: readBytes(reader, end + 1).string };
}

/** How many bytes from where it points on are its own; undefined if nothing is known of its bounds. */
export function roomOf({ address, extent }: Pointer): number | undefined {
  if (address < NULL_GUARD_SIZE) return 0;
  return extent && (address < extent.start ? 0 : Math.max(0, extent.start + extent.size - address));
}

/** The `size` bytes at `start` as what `target` says: one value, or an array of them. */
export function contentOf(reader: Reader, target: NonNullable<Pointer["target"]>, start: number, size: number): Value {
  const { stride, isString, at } = target;
  const count = Math.floor(size / Math.max(stride, 1));
  if (count === 1 && !isString) return at(start);
  const text = isString ? readBytes(reader, start, size) : undefined;
  const part: Compound["part"] = (index) => ({ name: String(index), read: () => at(start + index * stride) });
  return { kind: "compound", count, first: 0, part, place: start, string: text?.isCut ? undefined : text?.string };
}

/** The rest of the array that a pointer leads into, or else the one value that it points at. */
export function pointeeOf(reader: Reader, pointer: Pointer): Value | undefined {
  const { address, extent, target } = pointer;
  const room = roomOf(pointer);
  if (target === undefined || (room !== undefined && room < Math.max(target.stride, 1))) return undefined;
  if (target.isString && (room === undefined || extent?.kind === "literal")) return readBytes(reader, address, room);
  const isArray = extent?.kind === "block" ? address === extent.start : elementSizeOf(reader, extent) === target.stride;
  return room !== undefined && (isArray || target.isString)
    ? contentOf(reader, target, address, room)
    : target.at(address);
}

function elementSizeOf(reader: Reader, extent: Extent | undefined): number | undefined {
  return extent && reader.word(extent.origin + ORIGIN_ELEMENT_SIZE);
}
