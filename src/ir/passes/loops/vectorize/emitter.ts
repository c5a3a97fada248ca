/** Writes vector operations for a batch of rounds. A value is a list of parts, since its lanes may not fit one `v128`. */
import { constant, sizeOfStorage, vector } from "../../../build/expressions.ts";
import type { FunctionBuilder } from "../../../build/function.ts";
import type { Expression, Lane, Operator, Statement } from "../../../nodes.ts";
import { isFloat, OPERATORS } from "../../../operators.ts";

export const VECTOR_SIZE = 16;
export const INTEGER_LANES: readonly Lane[] = ["i8", "i16", "i32", "i64"];

export type Parts = readonly Expression[];

export function countOf(lane: Lane): number {
  return VECTOR_SIZE / sizeOfStorage(lane);
}

export function integerLaneOfSize(size: number): Lane {
  return INTEGER_LANES[Math.log2(size)];
}

function bytesFrom(source: (byte: number) => number): number[] {
  return Array.from({ length: VECTOR_SIZE }, (_, byte) => source(byte));
}

/** A vector with these integers in its lanes. */
export function constantLanes(lane: Lane, valueAt: (place: number) => bigint): Expression {
  const bits = 8 * sizeOfStorage(lane);
  let all = 0n;
  for (let place = countOf(lane) - 1; place >= 0; place--)
    all = (all << BigInt(bits)) | BigInt.asUintN(bits, valueAt(place));
  return constant("v128", all);
}

export class VectorEmitter {
  /** Where operations go now, and how often they will run for each batch. */
  output: Statement[] = [];
  weight = 1;
  /** Roughly the instructions that a batch takes. It is infinite once something has turned out to have no vector form. */
  cost = 0;

  constructor(
    readonly rounds: number,
    readonly builder: FunctionBuilder,
  ) {}

  partsFor<Part>(lane: Lane, make: (part: number) => Part): Part[] {
    return Array.from({ length: Math.max(1, this.rounds / countOf(lane)) }, (_, part) => make(part));
  }

  refuse(lane: Lane): Parts {
    this.cost = Infinity;
    return this.partsFor(lane, () => constant("v128", 0));
  }

  hold(value: Expression, cost = 1): Expression {
    this.cost += cost * this.weight;
    return this.builder.hold(value, this.output);
  }

  one(operator: Operator, lane: Lane, operands: Parts, indices?: readonly number[]): Expression {
    if (!OPERATORS[operator].lanes?.includes(lane)) this.cost = Infinity;
    // Processors lack a product of 64-bit lanes, and engines spell it out.
    return this.hold(vector(operator, lane, operands, indices), operator === "multiply" && lane === "i64" ? 6 : 1);
  }

  each(operator: Operator, lane: Lane, ...operands: readonly Parts[]): Parts {
    return this.partsFor(lane, (part) =>
      this.one(
        operator,
        lane,
        operands.map((parts) => parts[part]),
      ),
    );
  }

  shift(operator: Operator, lane: Lane, parts: Parts, count: Expression): Parts {
    return parts.map((part) => this.one(operator, lane, [part, count]));
  }

  splat(lane: Lane, scalar: Expression): Parts {
    const isKnown = scalar.kind === "constant" && !isFloat(lane);
    const part = isKnown ? constantLanes(lane, () => BigInt(scalar.value)) : this.one("splat", lane, [scalar]);
    return this.partsFor(lane, () => part);
  }

  shuffle(first: Expression, second: Expression, source: (byte: number) => number): Expression {
    return this.one("shuffle", "i8", [first, second], bytesFrom(source));
  }

  reversed(lane: Lane, parts: Parts): Parts {
    const size = sizeOfStorage(lane);
    return parts.toReversed().map((part) => this.shuffle(part, part, (byte) => (VECTOR_SIZE - 1 - byte) ^ (size - 1)));
  }

  /** Applies an operator that reads the low half of a vector to both halves of each part. */
  byHalves(operator: Operator, lane: Lane, parts: Parts): Parts {
    const high = (part: Expression): Expression => this.shuffle(part, part, (byte) => byte | 8);
    return parts.flatMap((part) => [this.one(operator, lane, [part]), this.one(operator, lane, [high(part)])]);
  }

  /** Makes one part of each two, from the bytes that `source` picks. */
  paired(parts: Parts, source: (byte: number) => number): Parts {
    if (parts.length < 2) return this.refuse("i8").slice(0, 1);
    return parts.flatMap((part, place) => (place % 2 === 0 ? this.shuffle(part, parts[place + 1], source) : []));
  }

  /** Integer lanes at another width. Narrowing keeps the low bits. */
  resize(parts: Parts, from: Lane, to: Lane, unsigned: boolean): Parts {
    const [size, wanted] = [sizeOfStorage(from), sizeOfStorage(to)];
    if (size === wanted) return parts;
    const next = integerLaneOfSize(size < wanted ? 2 * size : size / 2);
    const halves = unsigned
      ? (["widenLowUnsigned", "widenHighUnsigned"] as const)
      : (["widenLow", "widenHigh"] as const);
    const resized =
      size < wanted
        ? parts.flatMap((part) => halves.map((operator) => this.one(operator, next, [part])))
        : this.paired(parts, (byte) => 2 * byte - (byte % (size / 2)));
    return this.resize(resized, next, to, unsigned);
  }
}
