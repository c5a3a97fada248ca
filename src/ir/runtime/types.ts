import type { Signature } from "../nodes.ts";

/** The addresses of the areas that follow the program's data. */
export type AreaSetting = "output_buffer" | "mark_stack" | "page_table" | "stack_limit" | "stack_top" | "heap_start";

/** The addresses of the runtime's own messages: it has no data segments to keep them in. */
export type MessageSetting =
  "output_fault" | "out_of_memory_fault" | "bad_free_fault" | "set_range_fault" | "omitted_calls_text";

/** Where a checked run keeps what it knows. Any other has zero for each. */
export type CheckedSetting = "records" | "records_size" | "shadow_offset";

/** The slots of the values that reports list by name, and the formats among them. Both are zero if there are none. */
export type NamedValueSetting = "named_values" | "named_formats";

/** The immutable `i32` globals that the runtime imports from the module "configuration". */
export type SettingName =
  AreaSetting | MessageSetting | CheckedSetting | NamedValueSetting | "roots_start" | "roots_end" | "gc_stress";

/** What the build step reads off a function of the runtime. The effects include those of all that it calls. */
export interface RuntimeFunction {
  /** Its name in the runtime's module, and the name of its export. */
  readonly name: string;
  readonly signature: Signature;
  readonly mayCollect: boolean;
  /** It may report a fault at `$library_site`, which its caller should therefore set. */
  readonly mayFail: boolean;
  /** It may write memory or act on the outside world. Without this and `mayFail`, an unused call can be dropped. */
  readonly writesMemory: boolean;
  readonly settings: readonly SettingName[];
}
