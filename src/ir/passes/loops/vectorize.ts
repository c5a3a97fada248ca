/**
 * Runs a simple counted loop sixteen bytes at a time. The loop must be straight-line code that steps through arrays of
 * one element size and carries nothing from round to round but counters; each element then gets exactly the result
 * that it got before. The original loop stays, for the last few elements and for arrays that overlap.
 */
import { locate, sumOf } from "../../analysis/aliasing.ts";
import { canSpeculate, lookThrough } from "../../analysis/values.ts";
import {
  add,
  compare,
  constant,
  i32,
  multiply,
  sizeOfStorage,
  subtract,
  typeOfStorage,
} from "../../build/expressions.ts";
import { setLocal } from "../../build/statements.ts";
import { integerOf, isFloat } from "../../fold.ts";
import type { Access, Body, Expression, Lanes, Statement, Storage } from "../../nodes.ts";
import type { Batch } from "./counted.ts";
import type { Counter, LoopFacts } from "./loop.ts";

const VECTOR_SIZE = 16;
const MOST_ACCESSES = 8;
const MOST_LANE_OPERATIONS = 40;

/** The operators that give each lane the low bits that the scalar code stores. */
function hasLanes(operator: string, storage: Storage): boolean {
  if (isFloat(storage)) return /^(add|subtract|multiply|divide)$/.test(operator);
  const size = sizeOfStorage(storage);
  if (/^shiftRight/.test(operator)) return size >= 4;
  return (
    /^(add|subtract|and|or|xor)$/.test(operator) ||
    (/^(multiply|shiftLeft)$/.test(operator) && (size === 2 || size === 4))
  );
}

class Vectorizer {
  readonly #counters: readonly Counter[];
  readonly #accesses = new Set<Access>();
  /** The loads since the last store. Lanes are read when they are stored, so no store may come between. */
  #fresh = new Set<number>();
  #operations = 0;

  constructor(private readonly facts: LoopFacts) {
    this.#counters = facts.counters();
  }

  run(scalar: Body): Batch | undefined {
    const storage = scalar.find((node) => node.kind === "store")?.storage;
    const round = storage && this.#translate(scalar, storage);
    if (storage === undefined || round === undefined) return undefined;
    const rounds = VECTOR_SIZE / sizeOfStorage(storage);
    const advance = this.#counters.map(({ value, carrier, step }) =>
      setLocal(carrier, add(value, multiply(step, constant(step.type === "i64" ? "i64" : "i32", rounds)))),
    );
    const guard = { preparation: round.filter((node) => node.kind === "setLocal"), conditions: this.#separations() };
    return { rounds, body: [...round, ...advance], guard };
  }

  /** One vector round, without the steps of the counters. Scalar code that it does not need is removed later. */
  #translate(body: Body, storage: Storage): Body | undefined {
    const round: Statement[] = [];
    const isCarrier = (index: number): boolean => this.#counters.some(({ carrier }) => carrier.index === index);
    for (const node of body) {
      if (node.kind === "store") {
        const value =
          sizeOfStorage(node.storage) === sizeOfStorage(storage) && this.#isSequential(node)
            ? this.#lanes(node.value, node.storage)
            : undefined;
        if (value === undefined) return undefined;
        round.push({
          kind: "storeLanes",
          storage: node.storage,
          address: add(node.address, i32(node.offset)),
          value,
          region: node.region,
        });
        this.#fresh = new Set();
      } else if (node.kind !== "setLocal") return undefined;
      else if (node.value.kind === "load") this.#fresh.add(node.index);
      else if (this.facts.definitions[node.index] !== undefined && canSpeculate(node.value)) round.push(node);
      else if (!isCarrier(node.index)) return undefined;
    }
    return this.#accesses.size <= MOST_ACCESSES ? round : undefined;
  }

  /** Whether an access moves on by its own size in each round. */
  #isSequential(access: Access): boolean {
    let stride = 0;
    for (const { atom, factor } of sumOf(access.address, this.facts.definitions).terms.values()) {
      if (this.facts.hasFixedOperands(atom)) continue;
      const step = this.#counters.find(({ value }) => atom.kind === "local" && value.index === atom.index)?.step;
      stride += factor * Number((step && integerOf(step)) ?? NaN);
    }
    this.#accesses.add(access);
    return stride === sizeOfStorage(access.storage);
  }

  #lanes(atom: Expression, storage: Storage): Lanes | undefined {
    if (this.facts.hasFixedOperands(atom)) return { kind: "splat", value: atom };
    const node = lookThrough(atom, this.facts.definitions);
    const isSameType = (node.type === "ref" ? "i32" : node.type) === typeOfStorage(storage === "ref" ? "i32" : storage);
    if (atom.kind !== "local" || !isSameType || ++this.#operations > MOST_LANE_OPERATIONS) return undefined;
    if (node.kind === "load") {
      const isUsable =
        this.#fresh.has(atom.index) &&
        sizeOfStorage(node.storage) === sizeOfStorage(storage) &&
        this.#isSequential(node);
      return isUsable ? { kind: "loadLanes", address: add(node.address, i32(node.offset)) } : undefined;
    }
    const isNarrowing = node.kind === "unary" && node.operator === `extend${8 * sizeOfStorage(storage)}`;
    if (isNarrowing) return this.#lanes(node.operand, storage);
    if (node.kind !== "binary" || !hasLanes(node.operator, storage)) return undefined;
    const left = this.#lanes(node.left, storage);
    if (node.operator.startsWith("shift")) {
      const count = Number(integerOf(node.right) ?? -1);
      const fits = count >= 0 && count < 8 * sizeOfStorage(storage);
      return left && fits ? { kind: "shiftLanes", operator: node.operator, left, count: i32(count) } : undefined;
    }
    const right = this.#lanes(node.right, storage);
    return left && right && { kind: "combine", operator: node.operator, left, right };
  }

  /** The conditions under which no store lands in part of a vector that another access covers. */
  #separations(): Expression[] {
    const accesses = [...this.#accesses];
    return accesses.flatMap((a, index) =>
      accesses.slice(0, index).flatMap((b) => {
        const [first, second] = [a, b].map((access) => locate(access, this.facts.definitions));
        const isHarmless =
          !("value" in a || "value" in b) || (first.terms === second.terms && first.offset === second.offset);
        const gap = add(subtract(a.address, b.address), i32(a.offset - b.offset + VECTOR_SIZE - 1));
        return isHarmless ? [] : compare("greaterUnsigned", gap, i32(2 * (VECTOR_SIZE - 1)));
      }),
    );
  }
}

/** `round` is the body of a counted loop, without its test. */
export function vectorBatch(facts: LoopFacts, round: Body): Batch | undefined {
  return new Vectorizer(facts).run(round);
}
