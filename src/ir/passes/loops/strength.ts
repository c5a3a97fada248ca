/**
 * Strength reduction. An address that a loop works out from its counters in several steps, like that of `a[k * n + j]`,
 * moves by the same amount in every round. A pointer that is advanced by that amount takes its place.
 */
import { LARGEST_FOLDED_OFFSET, sumOf, termsKey } from "../../analysis/aliasing.ts";
import { lookThrough } from "../../analysis/values.ts";
import { add, binary, convert, i32, type Local } from "../../build/expressions.ts";
import type { FunctionBuilder } from "../../build/function.ts";
import { block, setLocal } from "../../build/statements.ts";
import { accessOf, callOf } from "../../flat.ts";
import { integerOf, isFloat } from "../../fold.ts";
import type { FunctionDefinition } from "../../module.ts";
import type { Access, Body, Expression, Statement } from "../../nodes.ts";
import { rewriteStatements } from "../../rewrite.ts";
import { contains } from "../../walk.ts";
import type { Context } from "../context.ts";
import { flatten } from "../flatten.ts";
import { type Counter, type LoopFacts, rewriteInnermost, spineOf } from "./loop.ts";

/** A shift and an addition, as in `a[i]`, are one instruction to the processor. */
const LEAST_COST = 3;
/** Each takes a register. */
const MOST_POINTERS = 6;
const DEEPEST_ADDRESS = 8;

/** The low 32 bits of a value: what they are in the first round, and how much they gain in each. */
interface Line {
  readonly start: Expression;
  readonly stride: Expression;
  /** The operations that a round spends on the value. */
  readonly cost: number;
}

function lowBits(atom: Expression): Expression {
  return atom.type === "i64" ? convert("i32", atom) : atom;
}

function lineOf(atom: Expression, facts: LoopFacts, counters: readonly Counter[], depth = 0): Line | undefined {
  if (isFloat(atom.type) || depth > DEEPEST_ADDRESS) return undefined;
  if (facts.hasFixedOperands(atom)) return { start: lowBits(atom), stride: i32(0), cost: 0 };
  const counter = counters.find(({ value }) => atom.kind === "local" && value.index === atom.index);
  if (counter) return { start: lowBits(counter.carrier), stride: lowBits(counter.step), cost: 0 };
  const node = lookThrough(atom, facts.definitions);
  if (node.kind === "convert") return lineOf(node.operand, facts, counters, depth + 1);
  if (node.kind !== "binary") return undefined;
  const [left, right] = [node.left, node.right].map((operand) => lineOf(operand, facts, counters, depth + 1));
  if (left === undefined || right === undefined) return undefined;
  const combined = (a: Expression, b: Expression, cost: number): Line => ({
    start: binary(node.operator, left.start, right.start),
    stride: binary(node.operator, a, b),
    cost: left.cost + right.cost + cost,
  });
  switch (node.operator) {
    case "add":
    case "subtract":
      // The address of static data becomes the access's own offset.
      return combined(left.stride, right.stride, node.left.kind === "address" ? 0 : 1);
    case "multiply":
      if (facts.hasFixedOperands(node.right)) return combined(left.stride, right.start, 2);
      return facts.hasFixedOperands(node.left) ? combined(left.start, right.stride, 2) : undefined;
    case "shiftLeft":
      return BigInt.asUintN(64, integerOf(node.right) ?? -1n) < 32n ? combined(left.stride, right.start, 1) : undefined;
    default:
      return undefined;
  }
}

/** Accesses whose addresses differ by small constants, which one pointer can serve. */
interface Group {
  /** Of the lowest address. */
  readonly line: Line;
  readonly distances: Map<Access, number>;
}

function groupsOf(facts: LoopFacts, counters: readonly Counter[]): Group[] {
  const families = new Map<string, { access: Access; line: Line; constant: number }[]>();
  for (const access of spineOf(facts.loop.body).flatMap((node) => accessOf(node) ?? [])) {
    const line = lineOf(access.address, facts, counters);
    if (line === undefined) continue;
    const sum = sumOf(access.address, facts.definitions);
    const key = termsKey(sum);
    families.set(key, [...(families.get(key) ?? []), { access, line, constant: sum.constant }]);
  }
  return [...families.values()].flatMap((family) => {
    const lowest = family.reduce((best, member) => (member.constant < best.constant ? member : best));
    const near = family.filter(({ constant }) => constant - lowest.constant < LARGEST_FOLDED_OFFSET);
    if (near.every(({ line }) => line.cost < LEAST_COST)) return [];
    const distances = new Map(near.map(({ access, constant }) => [access, constant - lowest.constant]));
    return { line: lowest.line, distances };
  });
}

function reduce(facts: LoopFacts, builder: FunctionBuilder): Statement | undefined {
  const counters = facts.counters();
  const groups = counters.length === 0 ? [] : groupsOf(facts, counters).slice(0, MOST_POINTERS);
  if (groups.length === 0) return undefined;
  const [setUp, advance]: Statement[][] = [[], []];
  const places = new Map<Access, { address: Local; offset: number }>();
  for (const { line, distances } of groups) {
    const pointer = builder.local("i32");
    setUp.push(setLocal(pointer, line.start));
    advance.push(setLocal(pointer, add(pointer, builder.hold(line.stride, setUp))));
    for (const [access, distance] of distances)
      places.set(access, { address: pointer, offset: access.offset + distance });
  }
  const rewritten: Body = rewriteStatements([facts.loop], (node) => {
    if (node.kind === "store") return { ...node, ...places.get(node) };
    if (node.kind !== "setLocal") return node;
    // A counter is stepped on the loop's only way back to its top.
    if (node.index === counters[0].carrier.index) return [...advance, node];
    return node.value.kind === "load" ? { ...node, value: { ...node.value, ...places.get(node.value) } } : node;
  });
  return block(builder.label(), [...setUp, ...rewritten]);
}

export function reduceStrength(definition: FunctionDefinition, context: Context): FunctionDefinition {
  // The new pointers may stray outside their objects, and so cannot keep them alive.
  const mayCollect = (node: Statement): boolean => {
    const call = callOf(node);
    return call ? context.effects.ofCall(call).mayCollect : node.kind === "setLocal" && node.value.kind === "allocate";
  };
  const result = rewriteInnermost(definition, context, (facts, _, builder) =>
    contains(facts.loop.body, mayCollect) ? undefined : reduce(facts, builder),
  );
  return result === definition ? result : flatten(result);
}
