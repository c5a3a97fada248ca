/** Where a checked run keeps what it knows. runtime/bounds.wat and runtime/shadow.wat draw the two areas. */
import type { CheckedLayout } from "../module.ts";

const MEGABYTE = 1024 * 1024;
/** The shadow is as large again, and all must fit in 32 bits of address with room for any request to fail. */
const MOST_PROGRAM_MEMORY = 1024 * MEGABYTE;
const RECORDS_SHARE = 1 / 4;
const LEAST_RECORDS_SIZE = 4 * MEGABYTE;
/**
 * Makes a byte and its shadow differ in their low and middle address bits. Where only the high bits differ, the first
 * cache of some processors takes the two lines for one, and loops run up to ten times slower.
 */
const SHADOW_SKEW = 0x10800;

/** `maxMemory` is in megabytes. Pages that are never touched cost addresses, but no memory. */
export function checkedLayout(maxMemory: number): CheckedLayout {
  const records = Math.min(Math.ceil(maxMemory) * MEGABYTE, MOST_PROGRAM_MEMORY);
  const recordsSize = Math.max(2 ** Math.floor(Math.log2(records * RECORDS_SHARE)), LEAST_RECORDS_SIZE);
  return { records, recordsSize, shadowOffset: records + recordsSize + SHADOW_SKEW };
}
