/**
 * The vectors that hold what a scalar is in each round of a batch. They are made when asked for, at the width that is
 * asked for, and stand where the scalar was defined.
 */
import { resized } from "../../../analysis/loops/induction.ts";
import { BOOLEAN, isWithin } from "../../../analysis/ranges.ts";
import { atomKey, type Definitions, lookThrough } from "../../../analysis/values.ts";
import { i32, notEqual, sizeOfStorage, subtract } from "../../../build/expressions.ts";
import { integerOf } from "../../../fold.ts";
import type { Expression, ExpressionOf, Lane, Local, Statement } from "../../../nodes.ts";
import { comparisonFor, isFloat, isUnsigned, OPERATORS, ordersOf } from "../../../operators.ts";
import { INTEGER_LANES, integerLaneOfSize, type Parts, type VectorEmitter } from "./emitter.ts";
import { asExtremum, asMagnitude, extremumFor } from "./idioms.ts";
import { fitsSigned, laneOf, narrower, Widths, wider } from "./widths.ts";

/** What the walk over the round knows. */
export interface Sources {
  /** Whether an atom is the same in all the rounds of a batch. */
  isUniform(atom: Expression): boolean;
  /** Where the vectors for an atom go, and how often that runs for each batch. */
  roomOf(atom: Expression): { readonly output: Statement[]; readonly weight: number };
  /** The vectors for a parameter or a result, in the lanes of its type, if it has any. */
  given(local: Local): Parts | undefined;
  load(node: ExpressionOf<"load">): Parts;
}

/** Parts and their lanes. Where those are narrower than was asked for, they hold the whole value. */
type Made = readonly [Parts, Lane];

function bitsOf(lane: Lane): number {
  return 8 * sizeOfStorage(lane);
}

export class Lanes {
  readonly widths: Widths;
  /** The instructions that the scalar code spends, in one round, on the values that now have vectors. */
  scalarCost = 0;
  readonly #made = new Map<string, Parts>();
  readonly #counted = new Set<string>();

  constructor(
    private readonly emitter: VectorEmitter,
    private readonly definitions: Definitions,
    private readonly sources: Sources,
    narrowest: Lane,
  ) {
    this.widths = new Widths(definitions, (atom) => sources.isUniform(atom), narrowest);
  }

  /** The value's low bits, in lanes no wider than its type. */
  of(atom: Expression, lane = laneOf(atom.type)): Parts {
    return this.#once(atom, lane, () => {
      if (this.sources.isUniform(atom))
        return this.emitter.splat(lane, isFloat(lane) || lane === "i64" ? atom : resized("i32", atom));
      const [node, natural] = [lookThrough(atom, this.definitions), this.widths.naturalLane(atom)];
      const exact = node.kind === "load" ? laneOf(node.storage) : narrower(lane, natural);
      const [parts, made] = exact === lane ? this.#make(atom, node, lane) : [this.of(atom, exact), exact];
      return this.emitter.resize(parts, made, lane, !fitsSigned(this.widths.rangeOf(atom), made));
    });
  }

  /** All ones in the lanes where a condition is not zero. */
  mask(condition: Expression, lane: Lane): Parts {
    const { emitter } = this;
    const own = integerLaneOfSize(sizeOfStorage(lane));
    return this.#once(condition, `mask ${own}`, () => {
      if (this.sources.isUniform(condition))
        return emitter.splat(own, resized(own === "i64" ? own : "i32", subtract(i32(0), notEqual(condition, i32(0)))));
      const node = lookThrough(condition, this.definitions);
      const isTruth = (atom: Expression): boolean =>
        atom.type === "i32" && isWithin(this.widths.rangeOf(atom), BOOLEAN);
      if (
        node.kind === "binary" &&
        (node.operator === "and" || node.operator === "or") &&
        isTruth(node.left) &&
        isTruth(node.right)
      )
        return emitter.each(node.operator, own, this.mask(node.left, own), this.mask(node.right, own));
      if (node.kind === "compare" && integerOf(node.right) === 0n && isTruth(node.left)) {
        if (node.operator === "notEqual") return this.mask(node.left, own);
        if (node.operator === "equal")
          return emitter.each("xor", own, this.mask(node.left, own), emitter.splat(own, i32(-1)));
      }
      const { operator, left, right } =
        node.kind === "compare" ? node : { operator: "notEqual" as const, left: condition, right: i32(0) };
      const common = this.widths.common([left, right], isUnsigned(operator));
      const compared = integerLaneOfSize(sizeOfStorage(common.lane));
      if (compared !== own) return emitter.resize(this.mask(condition, compared), compared, own, false);
      const vectors = [left, right].map((operand) => this.of(operand, common.lane));
      return emitter.each(comparisonFor(ordersOf(operator), common.unsigned), common.lane, ...vectors);
    });
  }

  #once(atom: Expression, form: string, make: () => Parts): Parts {
    const { emitter } = this;
    const key = `${atomKey(atom)} ${atom.type}`;
    const known = this.#made.get(`${key} ${form}`);
    if (known) return known;
    const outer = { output: emitter.output, weight: emitter.weight };
    Object.assign(emitter, this.sources.roomOf(atom));
    if (!this.#counted.has(key)) this.scalarCost += emitter.weight;
    this.#counted.add(key);
    const parts = make();
    Object.assign(emitter, outer);
    this.#made.set(`${key} ${form}`, parts);
    return parts;
  }

  #make(atom: Expression, node: Expression, lane: Lane): Made {
    switch (node.kind) {
      case "compare":
        return [this.emitter.each("subtract", lane, this.emitter.splat(lane, i32(0)), this.mask(atom, lane)), lane];
      case "local":
        return [this.sources.given(node) ?? this.emitter.refuse(laneOf(node.type)), laneOf(node.type)];
      case "load":
        return [this.sources.load(node), lane];
      case "unary":
        return this.#unary(node, lane);
      case "binary":
        return OPERATORS[node.operator].shifts ? this.#shift(node, lane) : this.#binary(node, lane);
      case "conditional":
        return this.#choice(node, lane);
      case "convert":
        return this.#conversion(node, lane);
      default:
        return [this.emitter.refuse(lane), lane];
    }
  }

  #unary({ operator, operand }: ExpressionOf<"unary">, lane: Lane): Made {
    const { emitter } = this;
    const parts = this.of(operand, lane);
    if (operator !== "extend8" && operator !== "extend16") return [emitter.each(operator, lane, parts), lane];
    const spare = bitsOf(lane) - (operator === "extend8" ? 8 : 16);
    if (spare <= 0) return [parts, lane];
    return [emitter.shift("shiftRight", lane, emitter.shift("shiftLeft", lane, parts, i32(spare)), i32(spare)), lane];
  }

  #binary({ operator, left, right }: ExpressionOf<"binary">, asked: Lane): Made {
    const divisor = Number(integerOf(right) ?? 0);
    if (operator === "divide" && divisor > 1 && divisor < 2 ** 30 && (divisor & (divisor - 1)) === 0)
      return this.#halving(left, Math.log2(divisor));
    const lane = operator === "multiply" ? wider(asked, "i16") : asked;
    return [this.emitter.each(operator, lane, this.of(left, lane), this.of(right, lane)), lane];
  }

  /** A signed division by a power of two, which rounds towards zero. */
  #halving(dividend: Expression, count: number): Made {
    const { emitter } = this;
    const lane = laneOf(dividend.type);
    const parts = this.of(dividend);
    const signs = emitter.shift("shiftRight", lane, parts, i32(bitsOf(lane) - 1));
    const bias = emitter.shift("shiftRightUnsigned", lane, signs, i32(bitsOf(lane) - count));
    return [emitter.shift("shiftRight", lane, emitter.each("add", lane, parts, bias), i32(count)), lane];
  }

  #shift({ operator, left, right, type }: ExpressionOf<"binary">, asked: Lane): Made {
    const { emitter } = this;
    const whole = laneOf(type);
    if (!this.sources.isUniform(right)) return [emitter.refuse(asked), asked];
    const count = resized("i32", right);
    if (operator === "rotateLeft") {
      const up = emitter.shift("shiftLeft", whole, this.of(left), count);
      const down = emitter.shift("shiftRightUnsigned", whole, this.of(left), subtract(i32(0), count));
      return [emitter.each("or", whole, up, down), whole];
    }
    // Lanes take the count modulo their own width.
    const known = Number(integerOf(count) ?? -1) >>> 0;
    const least = narrower(INTEGER_LANES.find((next) => known < bitsOf(next)) ?? whole, whole);
    if (operator === "shiftLeft") {
      const lane = wider(asked, least);
      return [emitter.shift(operator, lane, this.of(left, lane), count), lane];
    }
    const { lane, unsigned } = this.widths.common([left], isUnsigned(operator), wider(asked, least));
    return [emitter.shift(unsigned ? "shiftRightUnsigned" : "shiftRight", lane, this.of(left, lane), count), lane];
  }

  #choice(node: ExpressionOf<"conditional">, asked: Lane): Made {
    const { emitter, widths } = this;
    const extremum = node.type === "i64" ? undefined : asExtremum(node, this.definitions);
    if (extremum) {
      const { lane, unsigned } = widths.common(extremum.operands, extremum.unsigned, asked);
      const operands = extremum.operands.map((operand) => this.of(operand, lane));
      return [emitter.each(extremumFor(extremum.isLeast, unsigned), lane, ...operands), lane];
    }
    const signed = asMagnitude(node, this.definitions);
    if (signed) {
      const { lane } = widths.common([node.whenTrue, node.whenFalse], false, asked);
      if (fitsSigned(widths.rangeOf(signed), lane))
        return [emitter.each("magnitude", lane, this.of(signed, lane)), lane];
    }
    const arms = [node.whenTrue, node.whenFalse].map((arm) => this.of(arm, asked));
    return [emitter.each("select", asked, ...arms, this.mask(node.condition, asked)), asked];
  }

  #conversion({ type, mode, operand }: ExpressionOf<"convert">, asked: Lane): Made {
    const { emitter } = this;
    const [from, to] = [laneOf(operand.type), laneOf(type)];
    const lowHalves = (parts: Parts): Parts => emitter.paired(parts, (byte) => byte + (byte & 8));
    if (mode === "bits" || from === to) return [this.of(operand), to];
    if (!isFloat(from) && !isFloat(to)) {
      if (asked !== "i64") return [this.of(operand, asked), asked];
      return [emitter.resize(this.of(operand), from, to, mode === "unsigned"), to];
    }
    if (from === "i32") {
      const operator = mode === "unsigned" ? "fromUnsigned" : "fromIntegers";
      return [
        to === "f32" ? emitter.each(operator, to, this.of(operand)) : emitter.byHalves(operator, to, this.of(operand)),
        to,
      ];
    }
    if (from === "f32" && to === "f64") return [emitter.byHalves("promote", to, this.of(operand)), to];
    if (from === "f64" && to === "f32")
      return [lowHalves(this.of(operand).map((part) => emitter.one("demote", to, [part]))), to];
    if (to !== "i32" || mode === "unsigned") return [emitter.refuse(to), to];
    const integers = emitter.each("toIntegers", from, this.of(operand));
    return [from === "f32" ? integers : lowHalves(integers), to];
  }
}
