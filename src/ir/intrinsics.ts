/** Functions that only the interpreter has, each as a single step. To the linker and the checks they are the runtime's. */
import type { CheckedOperator, Signature } from "./nodes.ts";

/** A place at which a debugger can stop. The call's site says which. */
export const STEP = "__step";

/**
 * `(address, tag, offset, size, writes)`, of which the last three are constants. If it gives 1, the pointer is set, is
 * not null, and may make that access.
 */
export const IS_INSIDE = "__is_inside";

/** `(left, right)`: whether the operator's result on two signed `i32` is one too. */
export const FITS: Readonly<Record<CheckedOperator, string>> = {
  add: "__sum_fits",
  subtract: "__difference_fits",
  multiply: "__product_fits",
};

export const INTRINSICS: ReadonlyMap<string, Signature> = new Map<string, Signature>([
  [STEP, { parameters: [], result: "void" }],
  [IS_INSIDE, { parameters: ["i32", "i32", "i32", "i32", "i32"], result: "i32" }],
  ...Object.values(FITS).map((name): [string, Signature] => [name, { parameters: ["i32", "i32"], result: "i32" }]),
]);
