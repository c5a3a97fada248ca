/** Constructors for the views that most languages need. */
import type { Formula, View } from "../debug.ts";
import { notEqual, typeOf, zero } from "./expressions.ts";

/** For a variable whose value cannot be told. */
export const UNKNOWN: View = { kind: "unknown" };

export function word(text: string, number?: number): View {
  return { kind: "word", text, number };
}

/** `whenZero` if the value is zero, and else `otherwise`. */
export function unlessZero(value: Formula, otherwise: View, whenZero: View): View {
  return {
    kind: "choice",
    value: notEqual(value, zero(typeOf(value))),
    cases: [{ value: 0, view: whenZero }],
    otherwise,
  };
}

export function truth(value: Formula, [no, yes] = ["false", "true"]): View {
  return unlessZero(value, word(yes, 1), word(no, 0));
}
