/** Tells a checked run when each automatic variable comes to life, and that it has no value yet. */
import { annotated, remark } from "../../../../ir/annotations.ts";
import { setLocal } from "../../../../ir/build/statements.ts";
import type * as ir from "../../../../ir/nodes.ts";
import { type Span, textOf } from "../../../../source/span.ts";
import type { Variable } from "../../check/entities.ts";
import { hasVariableSize, innermostElement, VOID } from "../../check/types.ts";
import type { Frame, Output } from "../frame.ts";
import { addressOf, type Location } from "../locations.ts";
import { lowerSize } from "../sizes.ts";
import { originOf, originOfVariable } from "./quotes.ts";

function numberOf({ lifetimes }: Frame, owner: object): number {
  const lifetime = lifetimes.get(owner) ?? lifetimes.size;
  lifetimes.set(owner, lifetime);
  return lifetime;
}

/** Gives the number that ends the lifetime. Only a variable that a pointer may reach has one. */
export function beginLifetime(
  frame: Frame,
  variable: Variable,
  location: Location,
  output: Output,
): number | undefined {
  if (!frame.isChecked || location.kind !== "memory" || location.region !== undefined) return undefined;
  const [type, lifetime] = [frame.typeOf(variable), numberOf(frame, location)];
  const [isConstant, moves] = [innermostElement(type).isConst === true, hasVariableSize(type)];
  const origin = originOfVariable(variable, type);
  output.push(
    remark({ kind: "begin", lifetime, origin, isConstant, moves }, addressOf(location), lowerSize(frame, type)),
  );
  return lifetime;
}

/** The location of an automatic variable, for a pointer to be made from. */
export function withLifetime(frame: Frame, location: Location): Location {
  if (location.kind !== "memory") return location;
  return { ...location, address: annotated({ kind: "inside", lifetime: numberOf(frame, location) }, location.address) };
}

/** A label does not list the variables that only a checked run holds, so a `goto` leaves the label to end them. */
export function carryLifetimes({ held, carriedLifetimes }: Frame, label: ir.Label): void {
  for (const { lifetime } of held) {
    if (lifetime !== undefined)
      carriedLifetimes.set(label, (carriedLifetimes.get(label) ?? new Set<number>()).add(lifetime));
  }
}

/** Ends the variables whose blocks closed between a `goto` and its label. One that goes back ends none. */
export function endLifetimesLeft({ held, carriedLifetimes }: Frame, label: ir.Label, output: Output): void {
  const left = carriedLifetimes.get(label);
  if (left === undefined) return;
  for (const { lifetime } of held) if (lifetime !== undefined) left.delete(lifetime);
  for (const lifetime of left) output.push(remark({ kind: "end", lifetime }));
}

export function leaveUnset(frame: Frame, variable: Variable, location: Location, output: Output): void {
  if (location.kind === "local")
    output.push(setLocal(location, annotated({ kind: "unset", cause: "variable" }, location)));
  if (location.kind !== "memory") return;
  output.push(
    remark({ kind: "blank", region: location.region }, addressOf(location), lowerSize(frame, frame.typeOf(variable))),
  );
}

/** What `alloca` gives lives until its function ends. Both operands are held. */
export function stackBlock(
  frame: Frame,
  span: Span,
  address: ir.Expression,
  size: ir.Expression,
  output: Output,
): ir.Expression {
  if (!frame.isChecked) return address;
  const origin = originOf("variable", textOf(span), VOID, span);
  output.push(remark({ kind: "blank" }, address, size));
  return annotated(
    { kind: "begin", lifetime: numberOf(frame, span), origin, isConstant: false, moves: true },
    address,
    size,
  );
}
