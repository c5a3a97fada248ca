/** What callbacks.ts and a library's host agree on. */

export type WireType = "i32" | "i64" | "f32" | "f64";

/** A signature as WebAssembly has it. */
export interface Wire {
  readonly parameters: readonly WireType[];
  readonly result: WireType | "void";
}

export const CALLBACK = {
  firstPointer: 2 ** 30,
  /** The function of WASI that is called, and the export that then gives the request's address. */
  yield: "sched_yield",
  request: "cruzeiro.callback",
  slotSize: 8,
  wireOffset: 4,
} as const;
