/**
 * Strength reduction. An address that a loop works out from its counters in several steps, like that of `a[k * n + j]`,
 * moves by the same amount in every round. A pointer that is advanced by that amount takes its place.
 */
import type { Induction, Recurrence } from "../../analysis/loops/induction.ts";
import { type Sums, termsKey } from "../../analysis/sums.ts";
import { add } from "../../build/expressions.ts";
import { accessOf, callOf } from "../../flat.ts";
import { integerOf } from "../../fold.ts";
import { type FunctionDefinition, NULL_GUARD_SIZE } from "../../module.ts";
import type { Access, Body, Local, Statement } from "../../nodes.ts";
import { rewriteStatements } from "../../rewrite.ts";
import { contains } from "../../walk.ts";
import type { Context } from "../context.ts";
import { rewriteInnermost, spineOf, type Workplace } from "./rewriting.ts";

/** A shift and an addition, as in `a[i]`, are one instruction to the processor. */
const LEAST_COST = 3;
/** Each takes a register. */
const MOST_POINTERS = 6;

/** Accesses whose addresses differ by small constants, which one pointer can serve. */
interface Group {
  /** Of the lowest address. */
  readonly recurrence: Recurrence;
  readonly distances: Map<Access, number>;
}

function groupsOf(induction: Induction, sums: Sums): Group[] {
  const families = new Map<string, { access: Access; recurrence: Recurrence; constant: number }[]>();
  for (const access of spineOf(induction.loop.body).flatMap((node) => accessOf(node) ?? [])) {
    const recurrence = induction.recurrenceOf(access.address);
    if (recurrence === undefined || integerOf(recurrence.step) === 0n) continue;
    const sum = sums.of(access.address);
    const family = families.get(termsKey(sum)) ?? [];
    families.set(termsKey(sum), family);
    family.push({ access, recurrence, constant: sum.constant });
  }
  return [...families.values()].flatMap((family) => {
    const lowest = family.reduce((best, member) => (member.constant < best.constant ? member : best));
    const near = family.filter(({ constant }) => constant - lowest.constant < NULL_GUARD_SIZE);
    if (near.every(({ recurrence }) => recurrence.cost < LEAST_COST)) return [];
    const distances = new Map(near.map(({ access, constant }) => [access, constant - lowest.constant]));
    return { recurrence: lowest.recurrence, distances };
  });
}

function reduce(induction: Induction, { builder, sums }: Workplace): Body | undefined {
  const { loop, latch } = induction;
  const groups = groupsOf(induction, sums).slice(0, MOST_POINTERS);
  if (latch === undefined || groups.length === 0) return undefined;
  const before: Statement[] = [];
  const places = new Map<Access, { address: Local; offset: number }>();
  const [parameters, initial, values] = [[...loop.parameters], [...loop.initial], [...latch.values]];
  for (const { recurrence, distances } of groups) {
    const pointer = builder.local("i32");
    parameters.push(pointer);
    initial.push(recurrence.start);
    values.push(add(pointer, builder.hold(recurrence.step, before)));
    for (const [access, distance] of distances)
      places.set(access, { address: pointer, offset: access.offset + distance });
  }
  const body = rewriteStatements(loop.body.with(-1, { ...latch, values }), (node) => {
    if (node.kind === "store") return { ...node, ...places.get(node) };
    if (node.kind !== "setLocal" || node.value.kind !== "load") return node;
    return { ...node, value: { ...node.value, ...places.get(node.value) } };
  });
  return [...before, { ...loop, parameters, initial, body }];
}

export function reduceStrength(definition: FunctionDefinition, context: Context): FunctionDefinition {
  // The new pointers may stray outside their objects, and so cannot keep them alive.
  const mayCollect = (node: Statement): boolean => {
    const call = callOf(node);
    return call ? context.effects.ofCall(call).mayCollect : node.kind === "setLocal" && node.value.kind === "allocate";
  };
  return rewriteInnermost(definition, (induction, workplace) =>
    contains(induction.loop.body, mayCollect) ? undefined : reduce(induction, workplace),
  );
}
