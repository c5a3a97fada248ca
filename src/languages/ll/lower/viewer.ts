/** What the views of the language's own types share with those of the library's. */
import { local } from "../../../ir/build/expressions.ts";
import { UNKNOWN, unlessZero, word } from "../../../ir/build/views.ts";
import type { Formula, Template, View } from "../../../ir/debug.ts";
import type { Context } from "./context.ts";
import type { Value } from "./values.ts";

export const UNDEFINED_VALUE = word("UndefinedValue");

/** The operands of a template for an object, and for one of its elements. */
export const OBJECT = local(0, "ref");
export const POSITION = local(1, "i32");

export interface Viewer {
  readonly context: Context;
  of(value: Value): View;
  /** `make` is called later, once for each name. */
  template(name: string, make: () => View): Template;
}

/** An object is null only in a buffer that the library is half way through filling. */
export function referenceTo(object: Formula, target: Template): View {
  return unlessZero(object, { kind: "reference", value: object, target }, UNKNOWN);
}
