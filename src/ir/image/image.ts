/** Decides where everything of a program lies in memory. Both engines use it, so they give the runtime one picture. */
import type { Locale } from "../../diagnostics/text.ts";
import { type DataDefinition, type Program, STACK_ALIGNMENT } from "../module.ts";
import type { Fault, Site } from "../nodes.ts";
import {
  FIXED_AREA_END,
  HEAP_PAGE_SIZE,
  LAYOUT_CONSTANTS,
  MARK_STACK_SIZE,
  MOST_NAMED_VALUES,
  NAMED_SLOT_SIZE,
  OUTPUT_BUFFER_SIZE,
  READABLE_SLACK,
  WASM_PAGE_SIZE,
} from "../runtime/constants.ts";
import { BAD_FREE_FAULT, OUT_OF_MEMORY_FAULT, OUTPUT_FAULT, SET_RANGE_FAULT } from "../runtime/faults.ts";
import { RUNTIME_FUNCTIONS } from "../runtime/functions.ts";
import type { AreaSetting, MessageSetting, RuntimeFunction, SettingName } from "../runtime/types.ts";
import { Descriptors } from "./descriptors.ts";
import { encodeLayout, type PlacedLayout, placeLayouts } from "./layouts.ts";
import { alignUp, encodeWords, type Segment, StaticMemory } from "./static-memory.ts";

const WORD = 4;
const MEGABYTE = 1024 * 1024;
/** The stack takes this share of the memory allowed, up to `MAX_STACK_SIZE`. Untouched, it costs nothing. */
const STACK_SHARE = 1 / 4;
const MAX_STACK_SIZE = 32 * MEGABYTE;
/** One page short of 4 GB, so that the end of memory is still an `i32`. */
const MAX_WASM_PAGES = 65535;

export interface ImageOptions {
  readonly locale: Locale;
  /** In megabytes. */
  readonly maxMemory: number;
  readonly gcStress: boolean;
}

export interface FinishedImage {
  readonly segments: readonly Segment[];
  readonly settings: Readonly<Record<SettingName, number>>;
  /** The functions whose `functionIndex` is 1, 2 and so on. Entry 0 of the table stays null. */
  readonly table: readonly string[];
  /** More than `maximumPages` when the static data alone does not fit. */
  readonly initialPages: number;
  readonly maximumPages: number;
}

function lookUp<Value>(map: ReadonlyMap<string, Value>, name: string): Value {
  const value = map.get(name);
  if (value === undefined) throw new Error(`the image has no ${name}`);
  return value;
}

export class Image {
  readonly #memory = new StaticMemory(FIXED_AREA_END);
  readonly #addresses = new Map<string, number>();
  readonly #functionIndices = new Map<string, number>();
  readonly #layouts: ReadonlyMap<string, PlacedLayout>;
  readonly #descriptors: Descriptors;
  readonly #roots: { readonly start: number; readonly end: number };

  constructor(
    private readonly program: Program,
    private readonly options: ImageOptions,
  ) {
    this.#descriptors = new Descriptors(this.#memory, program.file, options.locale);
    this.#layouts = placeLayouts(program.layouts, this.#memory);
    for (const [name, { address }] of this.#layouts) this.#addresses.set(name, address);
    this.#placeData("constant");
    this.#placeData("variable");
    this.#roots = this.#placeRoots();
    this.#writeLayouts();
    for (const item of program.data.values()) this.#writeData(item);
  }

  /** The address of a data item, of a layout's descriptor, or of the word that holds a global of type `ref`. */
  addressOf(name: string): number {
    return lookUp(this.#addresses, name);
  }

  /** An object is an instance of the layout when its header is from `first` to `last`. */
  layoutRange(layout: string): { readonly first: number; readonly last: number } {
    const { address, last } = lookUp(this.#layouts, layout);
    return { first: address, last };
  }

  /** Where the descriptors of a layout and of its descendants hold a method's `functionIndex`. */
  methodOffset(layout: string, slot: number): number {
    return lookUp(this.#layouts, layout).methodsOffset + WORD * slot;
  }

  /** Where any descriptor holds one of its layout's constants. */
  constantOffset(slot: number): number {
    return LAYOUT_CONSTANTS + WORD * slot;
  }

  /** A function's `functionAddress`: its place in the table, which it gets when first asked for. */
  functionIndex(name: string): number {
    const index = this.#functionIndices.get(name) ?? this.#functionIndices.size + 1;
    this.#functionIndices.set(name, index);
    return index;
  }

  faultAddress(fault: Fault): number {
    return this.#descriptors.fault(fault, fault.site);
  }

  siteAddress(site: Site): number {
    return this.#descriptors.site(site);
  }

  /**
   * Comes last. Given the runtime functions that the code calls, it leaves out the messages that they cannot show.
   */
  finish(called: Iterable<RuntimeFunction> = RUNTIME_FUNCTIONS.values()): FinishedImage {
    const messages = this.#runtimeMessages(new Set([...called].flatMap(({ settings }) => settings)));
    const { records = 0, recordsSize = 0, shadowOffset = 0 } = this.program.checked ?? {};
    const allowed = this.program.checked === undefined ? this.options.maxMemory * MEGABYTE : records;
    const ownPages = Math.min(Math.floor(allowed / WASM_PAGE_SIZE), MAX_WASM_PAGES);
    const { namedFormats } = this.#descriptors;
    const namedValues = namedFormats && this.#memory.reserve(MOST_NAMED_VALUES * NAMED_SLOT_SIZE, 2 * WORD);
    const areas = this.#reserveAreas(ownPages * WASM_PAGE_SIZE);
    const shadowPages = Math.ceil(shadowOffset / WASM_PAGE_SIZE);
    const checked = { records, records_size: recordsSize, shadow_offset: shadowOffset };
    const { start, end } = this.#roots;
    return {
      segments: this.#memory.segments(),
      settings: {
        ...messages,
        ...areas,
        ...checked,
        named_values: namedValues,
        named_formats: namedFormats,
        roots_start: start,
        roots_end: end,
        gc_stress: Number(this.options.gcStress),
      },
      table: [...this.#functionIndices.keys()],
      initialPages: shadowPages + areas.heap_start / WASM_PAGE_SIZE,
      maximumPages: shadowPages + ownPages,
    };
  }

  /** Small items go first: low addresses make short instructions. */
  #placeData(use: DataDefinition["use"]): void {
    const items = [...this.program.data.values()].filter((item) => item.use === use);
    for (const { name, size, alignment } of items.sort((a, b) => a.size - b.size)) {
      const aligned = use === "roots" ? Math.max(alignment, WORD) : alignment;
      this.#addresses.set(name, this.#memory.reserve(Math.max(size, 1), aligned));
    }
  }

  #placeRoots(): { start: number; end: number } {
    const start = this.#memory.reserve(0, WORD);
    for (const { name, type, initial } of this.program.globals.values()) {
      if (type === "ref") this.#addresses.set(name, this.#memory.append(encodeWords([Number(initial.value)]), WORD));
    }
    this.#placeData("roots");
    return { start, end: this.#memory.reserve(0, WORD) };
  }

  #writeLayouts(): void {
    for (const layout of this.program.layouts.values()) {
      const { address, methodsOffset } = lookUp(this.#layouts, layout.name);
      const methods = layout.methods.map((name) => (name === null ? 0 : this.functionIndex(name)));
      this.#memory.write(address, encodeLayout(layout, methodsOffset, methods, this.#memory));
    }
  }

  #writeData({ name, bytes, relocations }: DataDefinition): void {
    const size = relocations.reduce((end, { offset }) => Math.max(end, offset + WORD), bytes.length);
    const content = new Uint8Array(size);
    const view = new DataView(content.buffer);
    content.set(bytes);
    for (const { offset, target, addend } of relocations) {
      view.setUint32(offset, (this.#addresses.get(target) ?? this.functionIndex(target)) + addend, true);
    }
    this.#memory.write(this.addressOf(name), content);
  }

  #runtimeMessages(needed: ReadonlySet<SettingName>): Record<MessageSetting, number> {
    const descriptors = this.#descriptors;
    return {
      output_fault: needed.has("output_fault") ? descriptors.fault(OUTPUT_FAULT) : 0,
      out_of_memory_fault: needed.has("out_of_memory_fault") ? descriptors.fault(OUT_OF_MEMORY_FAULT) : 0,
      bad_free_fault: needed.has("bad_free_fault") ? descriptors.fault(BAD_FREE_FAULT) : 0,
      set_range_fault: needed.has("set_range_fault") ? descriptors.fault(SET_RANGE_FAULT) : 0,
      omitted_calls_text: needed.has("omitted_calls_text") ? descriptors.omittedCallsText() : 0,
    };
  }

  #reserveAreas(memorySize: number): Record<AreaSetting, number> {
    const output_buffer = this.#memory.reserve(OUTPUT_BUFFER_SIZE, WORD);
    const mark_stack = this.#memory.reserve(MARK_STACK_SIZE, WORD);
    const page_table = this.#memory.reserve(WORD * (memorySize / HEAP_PAGE_SIZE + 1), WORD);
    const stackSize = Math.min(memorySize * STACK_SHARE, MAX_STACK_SIZE);
    const stack_limit = this.#memory.reserve(stackSize, STACK_ALIGNMENT);
    const heap_start = alignUp(stack_limit + stackSize, WASM_PAGE_SIZE);
    return { output_buffer, mark_stack, page_table, stack_limit, stack_top: heap_start - READABLE_SLACK, heap_start };
  }
}
