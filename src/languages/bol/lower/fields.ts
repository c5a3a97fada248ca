/** An attribute, once the object that has it is found. */
import { load } from "../../../ir/build/expressions.ts";
import { store } from "../../../ir/build/statements.ts";
import type { Body, Expression } from "../../../ir/nodes.ts";
import type { Class } from "../check/tree.ts";
import { type Arm, armsBy } from "./dispatch.ts";
import type { Context } from "./frame.ts";
import type { Field, Objects } from "./objects.ts";
import { BOTH_HALVES, HALF_TYPES, type Half, type Pair, ZERO } from "./pairs.ts";

export interface NamedField extends Field {
  readonly region: string;
}

export function namedField(objects: Objects, owner: Class, name: string): NamedField {
  return { ...objects.fieldOf(owner, name), region: `bol.attribute.${name}` };
}

/** An arm for each way in which the owners lay the attribute out. */
export function fieldArms(
  { objects }: Context,
  name: string,
  owners: readonly Class[],
  access: (field: NamedField) => Body,
): Arm[] {
  return armsBy(
    owners,
    (owner) => JSON.stringify(objects.fieldOf(owner, name)),
    ([owner]) => access(namedField(objects, owner, name)),
  );
}

export function loadHalf(holder: Expression, field: NamedField, half: Half): Expression {
  return field[half] === undefined ? ZERO[half] : load(HALF_TYPES[half], holder, field[half], field.region);
}

export function storePair(holder: Expression, field: NamedField, value: Pair): Body {
  return BOTH_HALVES.flatMap((half) =>
    field[half] === undefined ? [] : [store(HALF_TYPES[half], holder, field[half], value[half], field.region)],
  );
}
