/** `goto *`. All such jumps share a `switch`, so that an interpreter written with them becomes one loop around it. */
import { fail, setLocal, UNREACHABLE } from "../../../ir/build/statements.ts";
import { fault } from "../../../ir/faults.ts";
import type * as ir from "../../../ir/nodes.ts";
import { groupBy } from "../../shared/maps.ts";
import type { AggregateInitializer, Expression, StatementOf } from "../check/tree.ts";
import { INT } from "../check/types.ts";
import { faults } from "../messages/faults.ts";
import { lowerValue } from "./expressions.ts";
import type { Frame, Output } from "./frame.ts";
import { convertValue } from "./representation.ts";

interface Lookup {
  readonly table: AggregateInitializer;
  readonly index: Expression;
}

/** For `table[index]`, if the table is a local one of constants that never changes: then it need not be read. */
function lookupIn(frame: Frame, target: Expression): Lookup | undefined {
  if (target.kind !== "element" || target.array.kind !== "variable") return undefined;
  const { variable } = target.array;
  const { escaping, assigned } = frame.context.usage;
  const table = variable.initializer ?? frame.initializers.get(variable);
  if (table?.kind !== "aggregate" || variable.linkage !== "none" || escaping.has(variable) || assigned.has(variable)) {
    return undefined;
  }
  return [...table.parts.values()].every(({ kind }) => kind === "integer") ? { table, index: target.index } : undefined;
}

export function lowerComputedGoto(
  frame: Frame,
  { target, labels, span }: StatementOf<"computedGoto">,
  output: Output,
): void {
  const { table, index = target } = lookupIn(frame, target) ?? {};
  const value = convertValue(lowerValue(frame, index), index.type, INT);
  const known = frame.dispatches.get(table);
  const { label, selector } = known ?? { label: frame.builder.label(), selector: frame.builder.local("i32") };
  frame.dispatches.set(table, { label, selector });
  output.push(setLocal(selector, value));
  if (known !== undefined) {
    output.push({ kind: "goto", label });
    return;
  }
  const entries = groupBy(table?.parts ?? [], ([, part]) => (part.kind === "integer" ? Number(part.value) : 0));
  const arms = labels.flatMap((marked, place): ir.SwitchArm[] => {
    const values = table === undefined ? [place + 1] : entries.get(place + 1)?.map(([position]) => position);
    return values === undefined ? [] : [{ values, body: [{ kind: "goto", label: frame.labelOf(marked) }] }];
  });
  const otherwise = [fail(fault("BAD_ADDRESS", faults.strayGoto, frame.userSite(span)))];
  output.push({ kind: "label", label }, { kind: "switch", value: selector, arms, otherwise }, UNREACHABLE);
}
