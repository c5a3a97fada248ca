/** The other ways to call a function that gives back a `char *`, whose owner C's types do not name. */
import type { HostType, Pointer, Routine, Signature } from "../languages/exports.ts";

const CHAR_POINTER: Pointer = { kind: "pointer", target: "char", element: { kind: "number", scalar: "i8" }, stride: 1 };

function returnsString({ result }: Signature): boolean {
  return result?.kind === "optional" && result.value.kind === "cString";
}

/** The same type if it gives no string. */
function asPointer(type: HostType): HostType {
  if (type.kind === "cString") return CHAR_POINTER;
  if (type.kind === "optional") {
    const value = asPointer(type.value);
    return value === type.value ? type : { ...type, value };
  }
  if (type.kind !== "pointer" || (type.isConst && !type.givesString)) return type;
  if (type.givesString) return { ...type, givesString: false };
  const element = type.element && asPointer(type.element);
  return element === type.element ? type : { ...type, element };
}

function givesString(signature: Signature): boolean {
  return returnsString(signature) || signature.parameters.some(({ type }) => asPointer(type) !== type);
}

/** `owned` frees its result once that is a string. `pointer` makes no strings, of its result or of what it writes. */
export function variantsOf({ signatures }: Routine): Routine[] {
  const result: HostType = { kind: "optional", value: { kind: "cString", isOwned: true } };
  const owned = signatures.filter(returnsString).map((signature) => ({ ...signature, result }));
  const pointer = signatures.filter(givesString).map((signature) => ({
    ...signature,
    parameters: signature.parameters.map((parameter) => ({ ...parameter, type: asPointer(parameter.type) })),
    result: signature.result && asPointer(signature.result),
  }));
  const variants = [
    { name: "owned", signatures: owned },
    { name: "pointer", signatures: pointer },
  ];
  return variants.filter((variant) => variant.signatures.length > 0);
}
