/** What is known about values at the place that a walk has reached: their ranges, and how they compare. */
import { type Dominance, ScopedMap } from "../../analysis/dominance.ts";
import {
  BOOLEAN,
  exactRange,
  intersection,
  isWithin,
  type Range,
  resultRange,
  wholeRange,
} from "../../analysis/ranges.ts";
import { atomKey, type Definitions, isSameAtom, lookThrough } from "../../analysis/values.ts";
import { typeOf, zero } from "../../build/expressions.ts";
import { integerOf } from "../../fold.ts";
import type { CheckedOperator, CompareOperator, Expression } from "../../nodes.ts";
import {
  ANY_ORDER,
  behaviourOf,
  EQUAL,
  GREATER,
  isFloat,
  isInteger,
  isUnsigned,
  LESS,
  mirrored,
  ordersOf,
} from "../../operators.ts";

/** What holds of a local wherever it can be seen. It outlives a walk, so the next one starts from it. */
export type KnownRanges = (Range | undefined)[];

function ordersOfRanges(a: Range, b: Range): number {
  const canBeEqual = a.low <= b.high && b.low <= a.high;
  return (a.low < b.high ? LESS : 0) | (canBeEqual ? EQUAL : 0) | (a.high > b.low ? GREATER : 0);
}

/** The part of `range` that can stand in one of these orders to a value of `other`. */
function narrowed(range: Range, orders: number, other: Range): Range {
  const margin = orders & EQUAL ? 0n : 1n;
  if (!(orders & GREATER) || !(orders & LESS)) {
    const high = orders & GREATER ? range.high : other.high - margin;
    const low = orders & LESS ? range.low : other.low + margin;
    return low > high ? range : intersection(range, { low, high });
  }
  if (other.low !== other.high || range.low === range.high) return range;
  if (range.low === other.low) return { low: range.low + margin, high: range.high };
  return range.high === other.low ? { low: range.low, high: range.high - margin } : range;
}

export class Facts {
  readonly #ranges: ScopedMap<number, Range>;
  readonly #orders: ScopedMap<string, number>;
  /** The sums, differences and products that are known not to have wrapped. */
  readonly #exact: ScopedMap<string, boolean>;
  /** For a local, bits that a test has found to be zero. */
  readonly #zeroBits: ScopedMap<number, bigint>;
  readonly #exactAddends = new Map<number, Range>();

  constructor(
    dominance: Dominance,
    readonly definitions: Definitions,
    readonly known: KnownRanges,
  ) {
    this.#ranges = new ScopedMap(dominance);
    this.#orders = new ScopedMap(dominance);
    this.#exact = new ScopedMap(dominance);
    this.#zeroBits = new ScopedMap(dominance);
  }

  /** The range of an integer atom. */
  readonly rangeOf = (atom: Expression): Range => {
    if (atom.kind !== "local") return resultRange(atom, this.rangeOf);
    return this.#ranges.get(atom.index) ?? this.known[atom.index] ?? wholeRange(atom.type);
  };

  operationOf(atom: Expression): Expression {
    return lookThrough(atom, this.definitions);
  }

  define(index: number, node: Expression): void {
    this.definitions[index] = node;
    if (isInteger(node.type)) this.bound(index, this.#resultRange(index, node));
  }

  /** Records a range that holds of a local wherever it can be seen. */
  bound(index: number, range: Range): void {
    this.known[index] = intersection(range, this.known[index] ?? range);
  }

  /** Whether an integer addition, subtraction or multiplication of these atoms surely does not wrap. */
  isExact(operator: CheckedOperator, left: Expression, right: Expression): boolean {
    if (isWithin(exactRange(operator, this.rangeOf(left), this.rangeOf(right)), wholeRange(left.type))) return true;
    return this.#exact.get(`${operator} ${atomKey(left)} ${atomKey(right)}`) ?? false;
  }

  /** For a local that is a sum which was known not to wrap, the range that its right operand had there. */
  exactAddendOf(index: number): Range | undefined {
    return this.#exactAddends.get(index);
  }

  isMultipleOf(atom: Expression, power: bigint): boolean {
    return atom.kind === "local" && (~(this.#zeroBits.get(atom.index) ?? 0n) & (power - 1n)) === 0n;
  }

  /** Whether an atom is not zero, if that is known. */
  truthOf(atom: Expression): boolean | undefined {
    return this.decide("notEqual", atom, zero(typeOf(atom)));
  }

  /** The outcome of a comparison of integer atoms, if it is known. */
  decide(operator: CompareOperator, left: Expression, right: Expression): boolean | undefined {
    const possible = this.#possibleOrders(left, right, isUnsigned(operator));
    if ((possible & ~ordersOf(operator)) === 0) return true;
    return (possible & ordersOf(operator)) === 0 ? false : undefined;
  }

  /** Records that, from here on, `condition` is or is not zero. */
  assume(condition: Expression, truth: boolean): void {
    this.assumeComparison(truth ? "notEqual" : "equal", condition, zero(typeOf(condition)));
  }

  assumeComparison(operator: CompareOperator, left: Expression, right: Expression, truth = true): void {
    const orders = truth ? ordersOf(operator) : ANY_ORDER & ~ordersOf(operator);
    const isOrdering = orders !== EQUAL && orders !== (LESS | GREATER);
    if (isUnsigned(operator) && isOrdering) this.#assumeUnsigned(left, right, orders);
    else this.#assumeSigned(left, right, orders);
    if (!isOrdering && integerOf(right) === 0n) this.#follow(this.operationOf(left), orders !== EQUAL);
  }

  /** Learns from the truth of an operation what it says about its operands. */
  #follow(node: Expression, truth: boolean): void {
    if (node.kind === "compare" && !isFloat(node.left.type))
      this.assumeComparison(node.operator, node.left, node.right, truth);
    if (node.kind === "binary" && node.operator === "and" && node.left.kind === "local" && !truth)
      this.#zeroBits.set(node.left.index, integerOf(node.right) ?? 0n);
    if (node.kind === "overflows" && !truth)
      this.#exact.set(`${node.operator} ${atomKey(node.left)} ${atomKey(node.right)}`, true);
    if (node.kind === "binary" && node.operator === (truth ? "and" : "or")) {
      for (const operand of [node.left, node.right])
        if (isWithin(this.rangeOf(operand), BOOLEAN)) this.assume(operand, truth);
    }
  }

  #resultRange(index: number, node: Expression): Range {
    if (
      node.kind !== "binary" ||
      (node.operator !== "add" && node.operator !== "subtract" && node.operator !== "multiply")
    ) {
      return resultRange(node, this.rangeOf);
    }
    const { operator, left, right } = node;
    const whole = wholeRange(node.type);
    if (!this.isExact(operator, left, right)) return whole;
    if (operator === "add") this.#exactAddends.set(index, this.rangeOf(right));
    const range = intersection(whole, exactRange(operator, this.rangeOf(left), this.rangeOf(right)));
    return operator === "subtract" ? narrowed(range, this.#recorded(left, right, false), { low: 0n, high: 0n }) : range;
  }

  #recorded(left: Expression, right: Expression, unsigned: boolean): number {
    return this.#orders.get(`${atomKey(left)}${unsigned ? "u" : "s"}${atomKey(right)}`) ?? ANY_ORDER;
  }

  #record(left: Expression, right: Expression, unsigned: boolean, orders: number): void {
    const [a, b, kind] = [atomKey(left), atomKey(right), unsigned ? "u" : "s"];
    const remaining = orders & this.#recorded(left, right, unsigned);
    this.#orders.set(`${a}${kind}${b}`, remaining);
    if (right.kind !== "constant") this.#orders.set(`${b}${kind}${a}`, mirrored(remaining));
  }

  #restrict(atom: Expression, range: Range): void {
    if (atom.kind === "local") this.#ranges.set(atom.index, intersection(this.rangeOf(atom), range));
  }

  /** For an atom that is exactly another plus a constant, those two. */
  #offsetOf(atom: Expression): { base: Expression; offset: bigint } | undefined {
    const node = this.operationOf(atom);
    const offset = node.kind === "binary" && node.operator === "add" ? integerOf(node.right) : undefined;
    if (node.kind !== "binary" || offset === undefined) return undefined;
    return this.isExact("add", node.left, node.right) ? { base: node.left, offset } : undefined;
  }

  #assumeSigned(left: Expression, right: Expression, orders: number): void {
    const [a, b] = [this.rangeOf(left), this.rangeOf(right)];
    this.#record(left, right, false, orders);
    this.#restrict(left, narrowed(a, orders, b));
    this.#restrict(right, narrowed(b, mirrored(orders), a));
    if (orders & LESS && orders & GREATER) return;
    // Below `n - 1` is below `n`.
    const [smaller, larger] = orders & GREATER ? [right, left] : [left, right];
    const limit = this.#offsetOf(larger);
    if (limit !== undefined && limit.offset < 0n) this.#record(smaller, limit.base, false, LESS);
  }

  #assumeUnsigned(left: Expression, right: Expression, orders: number): void {
    this.#record(left, right, true, orders);
    const [smaller, larger] = orders & GREATER ? [right, left] : [left, right];
    const limit = this.rangeOf(larger);
    if (limit.low < 0n) return;
    this.#restrict(smaller, { low: 0n, high: limit.high });
    this.#assumeSigned(left, right, orders);
  }

  #possibleOrders(left: Expression, right: Expression, unsigned: boolean): number {
    if (isSameAtom(left, right)) return EQUAL;
    const isObject = behaviourOf(this.operationOf(left)).namesObject;
    const areDistinct = isObject && (integerOf(right) === 0n || (left.kind === "address" && right.kind === "address"));
    const [a, b] = [this.rangeOf(left), this.rangeOf(right)];
    let signed = ordersOfRanges(a, b) & this.#recorded(left, right, false) & (areDistinct ? LESS | GREATER : ANY_ORDER);
    const shifted = right.kind === "constant" ? undefined : this.#offsetOf(left);
    if (shifted !== undefined) {
      const before = isSameAtom(shifted.base, right) ? EQUAL : this.#recorded(shifted.base, right, false);
      if (shifted.offset < 0n && !(before & GREATER)) signed &= LESS;
      if (shifted.offset > 0n && !(before & LESS)) signed &= GREATER;
      if (shifted.offset === 1n && before === LESS) signed &= LESS | EQUAL;
    }
    const recorded = this.#recorded(left, right, true);
    if (a.low >= 0n && b.low >= 0n) return signed & recorded;
    if (!unsigned) return signed;
    const equality = signed === EQUAL ? EQUAL : signed & EQUAL ? ANY_ORDER : LESS | GREATER;
    return recorded & equality & (a.high < 0n && b.low >= 0n ? GREATER : ANY_ORDER);
  }
}
