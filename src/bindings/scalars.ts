/** Facts about scalars, which both the generator and the code that it embeds need. */
import type { Scalar } from "../languages/exports.ts";

/** Whether WebAssembly passes it as a bigint. */
export function isWide(scalar: Scalar): boolean {
  return scalar === "i64" || scalar === "u64";
}

/** The values of an integer type of up to 32 bits. Floats have none. */
export function rangeOf(scalar: Scalar): { readonly least: number; readonly greatest: number } | undefined {
  if (scalar.startsWith("f")) return undefined;
  const count = 2 ** Number(scalar.slice(1));
  const least = scalar.startsWith("u") ? 0 : -count / 2;
  return { least, greatest: least + count - 1 };
}
