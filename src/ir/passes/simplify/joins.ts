/** What is known of the values that meet at the end of a block or at the top of a loop. */
import { type Range, union, wholeRange } from "../../analysis/ranges.ts";
import { isSameAtom } from "../../analysis/values.ts";
import type { Expression, Local, Loop } from "../../nodes.ts";
import { isInteger } from "../../operators.ts";
import type { Facts } from "./facts.ts";

/** A value that a jump passes, and its range at that jump. */
export interface Input {
  readonly value: Expression;
  readonly range?: Range;
}

/** Whether a loop's parameter can come back smaller, or larger, than it was at the top. */
interface Monotonicity {
  readonly falls: boolean;
  readonly rises: boolean;
}

/** Each result that is looked through multiplies the ways to follow. */
const DEEPEST_STEP = 8;
const UNKNOWN: Monotonicity = { falls: true, rises: true };

/** What one walk has found out about the parameters of loops, for the next. */
export interface LoopNews {
  /** The parameters that keep their first value. */
  readonly invariant: Set<number>;
  count: number;
}

export class Joins {
  /** The values that meet in each result. */
  readonly #inputs = new Map<number, readonly Input[]>();

  constructor(
    private readonly facts: Facts,
    private readonly news: LoopNews,
  ) {}

  inputOf(value: Expression): Input {
    return { value, range: isInteger(value.type) ? this.facts.rangeOf(value) : undefined };
  }

  /** Gives the one value that reaches a result, or else records the range of those that do. */
  meet({ index }: Local, inputs: readonly Input[]): Expression | undefined {
    const [first] = inputs;
    if (inputs.every(({ value }) => isSameAtom(value, first.value))) return first.value;
    this.#inputs.set(index, inputs);
    if (first.range)
      this.facts.bound(
        index,
        inputs.reduce((all, { range = all }) => union(all, range), first.range),
      );
    return undefined;
  }

  /** Only once a loop's body has been walked is it known what comes back to its top. */
  conclude({ parameters }: Loop, entry: readonly Input[], returning: readonly (readonly Input[])[]): void {
    for (const [place, parameter] of parameters.entries()) {
      if (this.news.invariant.has(parameter.index)) continue;
      const { value: first, range: start } = entry[place];
      const inputs = returning.map((values) => values[place]).filter(({ value }) => !isSameAtom(value, parameter));
      if (inputs.every(({ value }) => isSameAtom(value, first))) {
        this.news.invariant.add(parameter.index);
        this.news.count++;
      } else if (start !== undefined) this.#bound(parameter, start, inputs);
    }
  }

  /** A counter that only rises, or only falls, and stays in a range, limits the rounds. */
  mostRoundsOf({ parameters, mostRounds }: Loop, returning: readonly (readonly Input[])[]): number | undefined {
    let most = mostRounds;
    for (const [place, parameter] of returning.length === 1 ? parameters.entries() : []) {
      const [{ value }, range] = [returning[0][place], this.facts.known[parameter.index]];
      const [node, step] = [
        this.facts.operationOf(value),
        value.kind === "local" && this.facts.exactAddendOf(value.index),
      ];
      if (!range || !step || node.kind !== "binary" || !isSameAtom(node.left, parameter)) continue;
      const least = step.low > 0n ? step.low : -step.high;
      if (least > 0n) most = Math.min(most ?? Infinity, Number((range.high - range.low) / least));
    }
    return most;
  }

  #bound(parameter: Local, start: Range, inputs: readonly Input[]): void {
    const range = inputs.reduce((all, { value, range: next = all }) => {
      const [both, { falls, rises }] = [union(all, next), this.#monotonicityOf(value, parameter, 0)];
      return { low: falls ? both.low : all.low, high: rises ? both.high : all.high };
    }, start);
    const before = this.facts.known[parameter.index] ?? wholeRange(parameter.type);
    // A bound within one of the type's own says too little to be worth another walk.
    if (range.low <= before.low + 1n && range.high >= before.high - 1n) return;
    this.facts.bound(parameter.index, range);
    this.news.count++;
  }

  #monotonicityOf(value: Expression, parameter: Local, depth: number): Monotonicity {
    if (value.kind !== "local" || depth > DEEPEST_STEP) return UNKNOWN;
    if (value.index === parameter.index) return { falls: false, rises: false };
    const inputs = this.#inputs.get(value.index);
    if (inputs !== undefined) {
      const ways = inputs.map((input) => this.#monotonicityOf(input.value, parameter, depth + inputs.length + 1));
      return { falls: ways.some(({ falls }) => falls), rises: ways.some(({ rises }) => rises) };
    }
    const [node, step] = [this.facts.definitions[value.index], this.facts.exactAddendOf(value.index)];
    if (node?.kind !== "binary" || step === undefined) return UNKNOWN;
    const before = this.#monotonicityOf(node.left, parameter, depth + 1);
    return { falls: before.falls || step.low < 0n, rises: before.rises || step.high > 0n };
  }
}
