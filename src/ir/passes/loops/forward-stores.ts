/**
 * Where a round reads what the round before it stored, as in `a[i] = a[i - 1] + x`, the value is passed on in a
 * parameter. Each round would otherwise wait for memory to give it back.
 */

import { mayShareObject } from "../../analysis/aliasing.ts";
import { areApart, type Sweep, sweepOf } from "../../analysis/loops/dependences.ts";
import { asCounted, type CountedLoop } from "../../analysis/loops/trip-count.ts";
import { sizeOf } from "../../analysis/size.ts";
import { load } from "../../build/expressions.ts";
import { setLocal } from "../../build/statements.ts";
import { accessOf, callOf, isJump } from "../../flat.ts";
import { integerOf } from "../../fold.ts";
import type { FunctionDefinition } from "../../module.ts";
import type { Body, Expression, Statement } from "../../nodes.ts";
import { contains, hasBodies } from "../../walk.ts";
import { inBatches } from "./batches.ts";
import { rewriteInnermost, type Workplace } from "./rewriting.ts";

const LARGEST_COPIED = 120;

/** Whether every round runs all of the statements, and stores only in those that stand in no branch. */
function isStraight(round: Body): boolean {
  const labels = new Set<number>();
  const disturbs = (node: Statement): boolean => {
    if (node.kind === "block") labels.add(node.label);
    if (isJump(node)) return !labels.has(node.label);
    return (
      !hasBodies(node) && (node.kind !== "setLocal" || node.value.kind === "allocate" || callOf(node) !== undefined)
    );
  };
  return round.every((node) => node.kind === "store" || !contains([node], disturbs));
}

function readsLastRound(read: Sweep, written: Sweep): boolean {
  const step = Number(integerOf(written.step) ?? 0);
  const isSameKind = read.location.terms === written.location.terms && read.location.size === written.location.size;
  return isSameKind && Math.abs(step) >= read.location.size && read.location.offset + step === written.location.offset;
}

function forward(counted: CountedLoop, { builder, sums }: Workplace): Statement | undefined {
  const { round, induction, latch } = counted;
  const sweeps = round.map((node) => {
    const access = accessOf(node);
    return access && sweepOf(access, node.kind === "store", induction, sums);
  });
  const stores = round.flatMap((node, place) => (node.kind === "store" ? { node, sweep: sweeps[place] } : []));
  const total = builder.local("i32");
  const [before, after, conditions]: [Statement[], Statement[], Expression[]] = [[], [], []];
  const body = round.map((node, place) => {
    const read = sweeps[place];
    if (node.kind !== "setLocal" || node.value.kind !== "load" || read === undefined) return node;
    const { storage, type, region } = node.value;
    const source = stores.find(({ node, sweep }) => sweep && node.storage === type && readsLastRound(read, sweep));
    if (source === undefined || storage !== type) return node;
    const others = stores.flatMap((store) => (store === source ? [] : [store.sweep]));
    if (
      !others.every((sweep) => sweep !== undefined) ||
      others.some(({ location }) => location.terms === read.location.terms)
    )
      return node;
    for (const other of others)
      if (mayShareObject(other.location, read.location)) conditions.push(areApart(other, read, total));
    const carried = builder.local(type);
    before.push(setLocal(carried, load(storage, read.start, 0, region)));
    after.push(setLocal(carried, source.node.value));
    return { ...node, value: carried };
  });
  if (before.length === 0) return undefined;
  return inBatches(counted, builder, { rounds: 1, total }, (copy) => ({
    conditions,
    before,
    body: [copy([...body, ...after, latch])],
  }));
}

export function forwardStores(definition: FunctionDefinition): FunctionDefinition {
  return rewriteInnermost(definition, (induction, workplace) => {
    const counted = sizeOf(induction.loop.body) <= LARGEST_COPIED ? asCounted(induction) : undefined;
    return counted && isStraight(counted.round) ? forward(counted, workplace) : undefined;
  });
}
