/**
 * C widens every small integer to 32 bits before it computes. Vectors gain most by not doing so, and this finds the
 * narrowest lanes in which a value, or a comparison, still comes out exactly.
 */

import { isWithin, type Range, resultRange, union, wholeRange } from "../../../analysis/ranges.ts";
import { type Definitions, lookThrough } from "../../../analysis/values.ts";
import { sizeOfStorage } from "../../../build/expressions.ts";
import type { Expression, Lane, Storage } from "../../../nodes.ts";
import { isInteger } from "../../../operators.ts";
import { forEachOperand } from "../../../walk.ts";
import { cutOf } from "../../demanded-bits.ts";
import { INTEGER_LANES, integerLaneOfSize } from "./emitter.ts";

/** Invariant values are followed to before the loop, where a chain may be of any length. */
const DEEPEST_RANGE = 60;

export function laneOf(storage: Storage | "void"): Lane {
  if (storage === "f32" || storage === "f64") return storage;
  return storage === "void" ? "i32" : integerLaneOfSize(sizeOfStorage(storage));
}

export function wider(a: Lane, b: Lane): Lane {
  return sizeOfStorage(a) >= sizeOfStorage(b) ? a : b;
}

export function narrower(a: Lane, b: Lane): Lane {
  return sizeOfStorage(a) <= sizeOfStorage(b) ? a : b;
}

export function fitsSigned(range: Range, lane: Lane): boolean {
  return isWithin(range, wholeRange(lane));
}

function fitsUnsigned({ low, high }: Range, lane: Lane): boolean {
  return low >= 0n && high < 1n << BigInt(8 * sizeOfStorage(lane));
}

export class Widths {
  readonly #ranges = new Map<number, Range>();
  readonly #lanes = new Map<number, Lane>();

  /** `narrowest` is the lane that fills one vector. */
  constructor(
    private readonly definitions: Definitions,
    private readonly isUniform: (atom: Expression) => boolean,
    private readonly narrowest: Lane,
  ) {}

  rangeOf(atom: Expression, depth = 0): Range {
    if (atom.kind !== "local") return resultRange(atom, () => wholeRange(atom.type));
    const node = lookThrough(atom, this.definitions);
    if (node === atom || depth > DEEPEST_RANGE) return wholeRange(atom.type);
    const range = this.#ranges.get(atom.index) ?? resultRange(node, (operand) => this.rangeOf(operand, depth + 1));
    this.#ranges.set(atom.index, range);
    return range;
  }

  /** Lanes that hold the whole value, and unless it was cut down are no narrower than those that it is made from. */
  naturalLane(atom: Expression): Lane {
    if (!isInteger(atom.type)) return laneOf(atom.type);
    const known = atom.kind === "local" ? this.#lanes.get(atom.index) : undefined;
    if (known) return known;
    const [node, range] = [lookThrough(atom, this.definitions), this.rangeOf(atom)];
    let lane = INTEGER_LANES.find((next) => fitsSigned(range, next) || fitsUnsigned(range, next)) ?? "i64";
    if (node.kind !== "load" && !cutOf(node) && !this.isUniform(atom)) {
      forEachOperand(node, (operand) => {
        if (!this.isUniform(operand)) lane = wider(lane, integerLaneOfSize(sizeOfStorage(this.naturalLane(operand))));
      });
    }
    lane = narrower(wider(lane, this.narrowest), laneOf(atom.type));
    if (atom.kind === "local") this.#lanes.set(atom.index, lane);
    return lane;
  }

  /** The lanes in which an operator that looks at whole values can work on these, and whether to read them unsigned. */
  common(operands: readonly Expression[], unsigned: boolean, least: Lane = "i8"): { lane: Lane; unsigned: boolean } {
    const whole = laneOf(operands[0].type);
    if (!isInteger(operands[0].type)) return { lane: whole, unsigned: false };
    const range = operands.map((operand) => this.rangeOf(operand)).reduce(union);
    let lane = operands.map((operand) => this.naturalLane(operand)).reduce(wider, least);
    for (; lane !== whole; lane = integerLaneOfSize(2 * sizeOfStorage(lane))) {
      if (fitsSigned(range, lane) && (!unsigned || range.low >= 0n)) return { lane, unsigned: false };
      if (fitsUnsigned(range, lane)) return { lane, unsigned: true };
    }
    return { lane, unsigned: unsigned && range.low < 0n };
  }
}
