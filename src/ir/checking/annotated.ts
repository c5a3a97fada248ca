/** What each annotation of the user's code becomes. */
import type { Annotation } from "../annotations.ts";
import { address, call, i32, not } from "../build/expressions.ts";
import { fill, setGlobal } from "../build/statements.ts";
import { UNSET_RESULT, UNSET_VARIABLE } from "../runtime/constants.ts";
import { checkAccess, checkIndex, requireNumber, requireSet, wholeOf } from "./guards.ts";
import { beginLifetime, endLifetime, tagOfLifetime } from "./lifetimes.ts";
import { checkSigned } from "./overflow.ts";
import { filledWith, isUnset, isZero, plain, type Shadowed, shadowRegion } from "./shadows.ts";
import { CURRENT_CALL } from "./state.ts";
import type { Output, Workplace } from "./workplace.ts";

export function applyAnnotation(
  work: Workplace,
  annotation: Annotation,
  operands: readonly Shadowed[],
  output: Output,
): Shadowed {
  const [first, second] = operands;
  switch (annotation.kind) {
    case "use":
      return (annotation.isPointer ? requireSet : requireNumber)(work, first, output, annotation);
    case "set":
      return plain(first.value);
    case "isSet":
      return plain(second.isSet ? i32(1) : not(isUnset(second.shadow)));
    case "unset": {
      const byte = annotation.cause === "return" ? UNSET_RESULT : UNSET_VARIABLE;
      return { value: first.value, shadow: filledWith(byte, first.value.type), isSet: false };
    }
    case "blank":
      output.push(
        fill(work.shadowAddress(first.value), i32(UNSET_VARIABLE), second.value, shadowRegion(annotation.region)),
      );
      return first;
    case "access":
      return checkAccess(work, first, annotation, output);
    case "index":
      return checkIndex(work, operands, annotation, output);
    case "begin":
      return beginLifetime(work, operands, annotation, output);
    case "end":
      output.push(...endLifetime(tagOfLifetime(work, annotation.lifetime)));
      return first;
    case "inside":
      return { value: first.value, shadow: tagOfLifetime(work, annotation.lifetime), isSet: true };
    case "part": {
      const [value, origin] = [work.atom(first.value, output), address(work.notes.origin(annotation.origin))];
      const narrowed = call("__bounds_narrow", [first.shadow, value, second.value, origin], "i32");
      return { value, shadow: work.atom(narrowed, output), isSet: true };
    }
    case "whole":
      return isZero(first.shadow) ? first : { ...first, shadow: wholeOf(work, first.shadow, output) };
    case "signed":
      return checkSigned(work, operands, annotation, output);
    case "call":
      output.push(setGlobal(CURRENT_CALL, work.notes.call(annotation)));
      return first;
  }
}
