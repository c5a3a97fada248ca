import { AGGREGATE_PRIMITIVES, BUFFER_PRIMITIVES } from "./aggregates.ts";
import { DRAWING_PRIMITIVES } from "./drawing.ts";
import { FAILURE_PRIMITIVES } from "./failures.ts";
import { HOST_PRIMITIVES } from "./host.ts";
import { NUMBER_PRIMITIVES } from "./numbers.ts";
import { INSIDE, OBJECT_PRIMITIVES } from "./objects.ts";
import type { Primitive, Primitives } from "./primitive.ts";
import { REPLACEMENT_PRIMITIVES } from "./replacement.ts";
import { PARAMETER_PRIMITIVES, STRING_PRIMITIVES } from "./strings.ts";
import { SUBTYPE_PRIMITIVES } from "./subtypes.ts";

/** These test their operands, so any linking module may use them. */
const PUBLIC: Primitives = {
  ...NUMBER_PRIMITIVES,
  ...STRING_PRIMITIVES,
  ...AGGREGATE_PRIMITIVES,
  ...OBJECT_PRIMITIVES,
  implSystemError: FAILURE_PRIMITIVES.implSystemError,
};

const ALL: Primitives = {
  ...PUBLIC,
  ...BUFFER_PRIMITIVES,
  ...DRAWING_PRIMITIVES,
  ...FAILURE_PRIMITIVES,
  ...HOST_PRIMITIVES,
  ...PARAMETER_PRIMITIVES,
  ...REPLACEMENT_PRIMITIVES,
  ...SUBTYPE_PRIMITIVES,
  implInside: INSIDE,
};

export function findPrimitive(name: string, arity: number, isStandard: boolean): Primitive | undefined {
  const table = isStandard ? ALL : PUBLIC;
  return Object.hasOwn(table, name) && table[name].arities.includes(arity) ? table[name] : undefined;
}
