/** Chooses where each variable lives: a scalar that no pointer reaches needs no memory. */

import { globalVariable } from "../../../ir/build/definitions.ts";
import { address, zero } from "../../../ir/build/expressions.ts";
import { siteOf } from "../../../ir/faults.ts";
import { definitionOf, type Variable } from "../check/entities.ts";
import { describe } from "../check/types/describe.ts";
import { parametersIn } from "../check/types/generics.ts";
import { alignmentOfVariable } from "../check/types/sizes.ts";
import { hasVariableSize, holds, isAggregate, type Type } from "../check/types.ts";
import { originOfVariable } from "./checked/quotes.ts";
import type { Context } from "./context.ts";
import type { Frame } from "./frame.ts";
import { clear, type Location, type Memory, memoryAt, temporary } from "./locations.ts";
import { constantOf, valueTypeOf } from "./representation.ts";
import { staticData } from "./static-data.ts";

/** Sets and references start empty and null, and so does a value of a generic parameter's type. */
export function startsAtZero(declared: Type): boolean {
  return holds(declared, ({ kind }) => kind === "set" || kind === "class" || kind === "parameter");
}

export function locationOf(frame: Frame, variable: Variable): Location {
  if (variable.duration === "static")
    return staticLocation(frame.context, definitionOf(variable), frame.typeOf(variable));
  const known = frame.variables.get(variable);
  if (known !== undefined) return known;
  const location = allocate(frame, [variable]);
  if (
    location.kind === "memory" &&
    frame.maySkipDeclarations &&
    startsAtZero(variable.type) &&
    !hasVariableSize(variable.type)
  ) {
    clear(frame, location, frame.typeOf(variable), frame.prologue);
  }
  return location;
}

/** One place for variables that stand for the same thing, as a parameter does in a body and in its contracts. */
export function allocate(frame: Frame, aliases: readonly Variable[], given?: Location): Location {
  const { context } = frame;
  const type = frame.typeOf(aliases[0]);
  const escapes = aliases.some((alias) => context.usage.escaping.has(alias));
  let location: Location;
  if (escapes || isAggregate(type)) {
    const region = escapes ? undefined : `automatic.${aliases[0].name}`;
    location = { ...(given?.kind === "memory" ? given : roomFor(frame, aliases[0], type)), region, isTyped: true };
  } else {
    location = given ?? frame.builder.local(valueTypeOf(type));
  }
  for (const alias of aliases) frame.variables.set(alias, location);
  return location;
}

/** The address of an array of variable length is set when its declaration is reached. */
function roomFor(frame: Frame, variable: Variable, type: Type): Memory {
  if (hasVariableSize(type)) return memoryAt(frame.builder.local("i32"));
  return temporary(frame, type, alignmentOfVariable(variable, type));
}

/** A static variable whose type depends on a generic parameter exists once for each such type. */
export function staticLocation(context: Context, variable: Variable, seenAs: Type = variable.type): Location {
  const isExternal = context.isExternal(variable);
  const escapes = isExternal || context.usage.escaping.has(variable);
  const isGeneric = variable.linkage === "none" && parametersIn(variable.type).size > 0;
  const type = isGeneric ? seenAs : variable.type;
  const key = [variable, isGeneric && describe(type)];
  const name = (): string => (isExternal ? variable.name : context.uniqueName(variable.name));
  const { initializer } = variable;
  const isNumber = initializer?.kind === "integer" || initializer?.kind === "float";
  if (!escapes && !isAggregate(type) && (initializer === undefined || isNumber)) {
    const initial = isNumber ? constantOf(initializer, type) : zero(valueTypeOf(type));
    return {
      kind: "global",
      name: context.demand(key, name, (chosen) => globalVariable(chosen, initial.type, initial)),
    };
  }
  const site = context.target === "program" ? siteOf(variable.span) : undefined;
  const data = variable.isDefined
    ? context.demand(key, name, (chosen) => ({
        ...staticData(context, chosen, type, initializer),
        alignment: alignmentOfVariable(variable, type),
        site,
        origin: context.isChecked ? originOfVariable(variable, type) : undefined,
      }))
    : variable.name;
  return { kind: "memory", address: address(data), offset: 0, region: escapes ? undefined : data, isTyped: true };
}
