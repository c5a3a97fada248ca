/**
 * Copies out an outer loop of a few known rounds, where that makes the rounds of all the loops inside it known too, as
 * in a triangle. Those are then unrolled in their turn.
 */
import { Induction } from "../../analysis/loops/induction.ts";
import { asCounted, constantRounds } from "../../analysis/loops/trip-count.ts";
import { sizeOf } from "../../analysis/size.ts";
import type { Definitions } from "../../analysis/values.ts";
import { callOf, forEachLocal } from "../../flat.ts";
import type { FunctionDefinition } from "../../module.ts";
import type { Body, Expression, Loop, Statement } from "../../nodes.ts";
import { canSpeculate } from "../../operators.ts";
import { mapBodies, replaceEach } from "../../rewrite.ts";
import { contains, forEachBody, walkStatements } from "../../walk.ts";
import { workplaceOf } from "./rewriting.ts";
import { unrolled } from "./unroll.ts";

const MOST_ROUNDS = 8;
const LARGEST_NEST = 100;
const LARGEST_UNROLLED = 1500;
const DEEPEST_BOUND = 6;

/** Whether a value follows from constants and these counters alone. */
function follows(value: Expression, counters: ReadonlySet<number>, definitions: Definitions, depth = 0): boolean {
  let isKnown = true;
  forEachLocal(value, (index) => {
    const node = definitions[index];
    const isDerived = (): boolean =>
      node !== undefined &&
      depth < DEEPEST_BOUND &&
      canSpeculate(node) &&
      follows(node, counters, definitions, depth + 1);
    isKnown &&= counters.has(index) || isDerived();
  });
  return isKnown;
}

/** About how large a body becomes, if each loop in it then has half of `rounds`. Infinite if one stays a loop. */
function sizeUnrolled(body: Body, rounds: number, counters: Set<number>, definitions: Definitions): number {
  let size = 0;
  for (const node of body) {
    const before = size;
    if (node.kind === "loop") {
      const counted = asCounted(new Induction(node, definitions));
      if (!counted?.bounds.some(({ isExact }) => isExact && follows(isExact, counters, definitions))) return Infinity;
      addCounters(counted.induction, counters);
    }
    forEachBody(node, (inner) => {
      size += sizeUnrolled(inner, rounds, counters, definitions);
    });
    size += 1 + (node.kind === "loop" ? (size - before) * (rounds / 2 - 1) : 0);
  }
  return size;
}

function addCounters({ variables, definitions }: Induction, counters: Set<number>): Set<number> {
  for (const [index, { start, step }] of variables)
    if (follows(start, counters, definitions) && follows(step, counters, definitions)) counters.add(index);
  return counters;
}

export function unrollNests(definition: FunctionDefinition): FunctionDefinition {
  const { builder, sums } = workplaceOf(definition);

  function unrollNest(loop: Loop): Statement | undefined {
    if (sizeOf(loop.body) > LARGEST_NEST || contains(loop.body, (node) => callOf(node) !== undefined)) return undefined;
    const inner: Loop[] = [];
    walkStatements(loop.body, (node) => node.kind === "loop" && inner.push(node));
    const counted = inner.length > 0 ? asCounted(new Induction(loop, sums.definitions)) : undefined;
    const rounds = (counted && constantRounds(counted)) ?? Infinity;
    if (counted === undefined || rounds > MOST_ROUNDS) return undefined;
    // A loop whose rounds are known already was too large for `unrollFully`.
    const isKnown = (node: Loop): boolean => {
      const own = asCounted(new Induction(node, sums.definitions));
      return own !== undefined && constantRounds(own) !== undefined;
    };
    if (inner.some(isKnown)) return undefined;
    const size = rounds * sizeUnrolled(loop.body, rounds, addCounters(counted.induction, new Set()), sums.definitions);
    return size <= LARGEST_UNROLLED ? unrolled(loop, rounds, builder) : undefined;
  }

  const visit = (body: Body): Body =>
    replaceEach(body, (node) => (node.kind === "loop" && unrollNest(node)) || mapBodies(node, visit));
  const body = visit(definition.body);
  return body === definition.body ? definition : builder.finish(body);
}
