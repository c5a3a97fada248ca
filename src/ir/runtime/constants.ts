/**
 * The numbers that TypeScript and runtime/*.wat share. The WAT uses them by these names.
 *
 *   0        1024         FIXED_AREA_END
 *   | unused | fixed area | layouts, data, roots | descriptors | buffers, page table | <- stack | heap ->
 *
 * The first `NULL_GUARD_SIZE` bytes stay zero. What follows the fixed area is placed by `Image`, and reaches the runtime as settings.
 */

import { NULL_GUARD_SIZE } from "../module.ts";

// The fixed area.

/** A word that is not zero once a run-time error has been reported, which tells it from a program's own status 70. */
export const FAULT_REPORTED = NULL_GUARD_SIZE;
/** The descriptor of the last fault that was raised or reported. */
export const LAST_FAULT = 1028;
/** The descriptor that holds that fault's file and position. */
export const LAST_FAULT_PLACE = 1032;
/** How many calls have failed since the last raise. */
export const TRACE_LENGTH = 1036;
/** The `i64` values of the last fault's message. */
export const FAULT_VALUES = 1040;
export const FAULT_VALUE_COUNT = 4;
/** The site descriptors of the first calls that failed. */
export const TRACE = 1072;
export const TRACE_CAPACITY = 20;
/** 32 bytes for what a WASI call takes and gives. */
export const SCRATCH = 1152;
export const COLLECTION_COUNT = 1184;
/** The bytes that the last collection found alive. */
export const LIVE_BYTES = 1188;
/** The layout of objects that hold no references and have no class: all zeros. */
export const LEAF_LAYOUT = 1192;
/** Each of these tables has an entry for every size class. */
export const SIZE_CLASS_COUNT = 64;
/** For cells of `size` bytes, up to `MAX_INLINE_SIZE`, the cursor is the word at `ALLOCATION_CURSORS + size`. */
export const ALLOCATION_CURSORS = 1216;
/** The limit is the word after the cursor. */
export const ALLOCATION_LIMITS = ALLOCATION_CURSORS + 4;
export const OBJECT_PAGE_LISTS = ALLOCATION_CURSORS + 8 * SIZE_CLASS_COUNT;
export const MALLOC_PAGE_LISTS = OBJECT_PAGE_LISTS + 4 * SIZE_CLASS_COUNT;
export const FREE_SPAN_LISTS = MALLOC_PAGE_LISTS + 4 * SIZE_CLASS_COUNT;
export const FIXED_AREA_END = FREE_SPAN_LISTS + 4 * SIZE_CLASS_COUNT;

// The areas that `Image` reserves.

export const OUTPUT_BUFFER_SIZE = 16384;
/** The flags of a standard output that wants each piece at once. WASI defines no such flag, so only our host gives it. */
export const UNBUFFERED_FLAG = 0x4000;
export const MARK_STACK_SIZE = 65536;
export const WASM_PAGE_SIZE = 65536;
export const HEAP_PAGE_SHIFT = 14;
export const HEAP_PAGE_SIZE = 1 << HEAP_PAGE_SHIFT;

/** The debugger saves memory in pages of this many bits, and has a mark for each that says that it was written. */
export const MARKED_PAGE_SHIFT = 13;

/** The largest object that compiled code may allocate inline. */
export const MAX_INLINE_SIZE = 256;

// Layout descriptors, drawn in runtime/mark.wat.

export const LAYOUT_REFERENCE_MASK = 0;
export const LAYOUT_SIZE = 4;
export const LAYOUT_ELEMENT_SIZE = 8;
export const LAYOUT_RUNS = 12;
export const LAYOUT_CONSTANTS = 16;
/** The mask's bit for the header, which is no reference, says instead that the layout has runs. */
export const HAS_RUNS = 1;

// Fault and site descriptors, drawn in runtime/faults.wat. UTF-8 never has the bytes from NAMED_VALUES_HOLE up.

export const DESCRIPTOR_HEADING = 0;
export const DESCRIPTOR_CALLER = 1;
export const DESCRIPTOR_LINE = 2;
export const DESCRIPTOR_COLUMN = 3;
export const HEADING_TEXT = 0;
export const HEADING_FILE = 1;
export const HEADING_ROUTINE = 2;
export const NAMED_VALUES_HOLE = 0xf5;
export const ROUTINE_HOLE = 0xf6;
export const PLACE_HOLE = 0xf7;
/** Each of these two has the index of a value added to it. */
export const INTEGER_HOLE = 0xf8;
export const STRING_HOLE = 0xfc;
export const FAULT_STATUS = 70;

// The values that a report lists by name, drawn in runtime/named-values.wat.

export const MOST_NAMED_VALUES = 16;
export const NAMED_SLOT_SIZE = 64;
/** The formats that take code of their own each have a bit to themselves. */
export const FORMAT_INTEGER = 1;
export const FORMAT_UNSIGNED = 2;
export const FORMAT_GUARD = 3;
export const FORMAT_CHOICE = 4;
export const FORMAT_CHARACTER = 8;
export const FORMAT_STRING = 16;
export const FORMAT_SET = 32;
export const FORMAT_SINGLE = 64;
export const FORMAT_DOUBLE = 128;

// Texts, drawn in languages/shared/text-layout.ts.

export const TEXT_CHARACTERS = 8;
export const TEXT_OWNER = 12;
export const TEXT_TRAITS = 16;
export const TEXT_SIZE = 20;
export const ROPE_TRAIT = 1;
/** It is also the shift from a position to an offset. */
export const WIDE_TRAIT = 2;

// Sets, drawn in runtime/sets.wat.

export const SET_CAPACITY = 4;
export const SET_WRITABLE = 8;
export const SET_BITS = 16;
export const MAX_SET_MEMBER = 16777215;

/** Memory goes on for at least this many bytes after any object or block, so they may be read ahead of need. */
export const READABLE_SLACK = 16;

// The records and tags of a checked run, drawn in runtime/bounds.wat.

export const RECORD_START = 0;
export const RECORD_LENGTH = 4;
export const RECORD_ORIGIN = 8;
export const RECORD_LINK = 12;
export const RECORD_SIZE = 16;
export const PART_WHOLE = 16;
export const FIRST_RECORD = 0x21000;
export const GENERATION_MASK = 0xf0000000;
export const TAG_READ_ONLY = 1;
export const TAG_PART = 2;

// The shadows of unset bytes, which say why. runtime/shadow.wat has the others.

export const UNSET_VARIABLE = 0xff;
export const UNSET_RESULT = 0xfc;
export const LEAST_UNSET = 0xfc;
