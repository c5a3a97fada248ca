/** What is known of the values that meet at a join, from what was assigned to its carriers. */
import { type Range, union, wholeRange } from "../../analysis/ranges.ts";
import { atomKey } from "../../analysis/values.ts";
import { countLocals } from "../../flat.ts";
import { isFloat } from "../../fold.ts";
import type { FunctionDefinition } from "../../module.ts";
import type { Expression } from "../../nodes.ts";
import { walkStatements } from "../../walk.ts";
import type { Facts, KnownRanges } from "./facts.ts";

/** Whether a loop's value can come back smaller, or larger, than it was at the top. */
interface Drift {
  readonly falls: boolean;
  readonly rises: boolean;
}

interface Input {
  readonly value: Expression;
  readonly range?: Range;
  /** Present on the ways back to the top of a loop. */
  readonly drift?: Drift;
}

const DEEPEST_DRIFT = 6;
const [STEADY, UNKNOWN]: readonly Drift[] = [
  { falls: false, rises: false },
  { falls: true, rises: true },
];

export class Joins {
  readonly #writes: Uint32Array;
  /** For the carriers of loops, the local that each is read into. */
  readonly #loopValues = new Map<number, number>();
  readonly #inputs = new Map<number, Input[]>();
  readonly #entered = new Set<number>();

  constructor(
    definition: FunctionDefinition,
    private readonly facts: Facts,
  ) {
    this.#writes = countLocals(definition.body, definition.locals.length).writes;
    const readInto = new Map<number, number>();
    walkStatements(definition.body, (statement) => {
      if (statement.kind !== "setLocal") return;
      if (statement.value.kind === "local" && this.isCarrier(statement.value.index))
        readInto.set(statement.value.index, statement.index);
      const value = readInto.get(statement.index);
      if (value !== undefined) this.#loopValues.set(statement.index, value);
    });
  }

  isCarrier(index: number): boolean {
    return this.#writes[index] > 1;
  }

  assign(carrier: number, value: Expression): void {
    const inputs = this.#inputs.get(carrier) ?? [];
    const top = this.#entered.has(carrier) ? this.#loopValues.get(carrier) : undefined;
    const range = isFloat(value.type) ? undefined : this.facts.rangeOf(value);
    inputs.push({ value, range, drift: top === undefined ? undefined : this.#driftOf(value, top, 0) });
    this.#inputs.set(carrier, inputs);
  }

  /** The one value that reaches a join, or else the range of those that do. Nothing is known yet at a loop's top. */
  read(carrier: number): { readonly value?: Expression; readonly range?: Range } {
    this.#entered.add(carrier);
    const inputs = this.#inputs.get(carrier) ?? [];
    if (this.#loopValues.has(carrier) || inputs.length === 0) return {};
    const [first] = inputs;
    if (inputs.every(({ value }) => atomKey(value) === atomKey(first.value))) return { value: first.value };
    return { range: first.range && inputs.reduce((all, { range = all }) => union(all, range), first.range) };
  }

  /**
   * Once a walk has seen the ways back, it can tell the next walk the ranges at the tops of loops, and which values
   * never change there. Says whether that is news.
   */
  conclude(known: KnownRanges, steady: Set<number>): boolean {
    let isNews = false;
    for (const [carrier, index] of this.#loopValues) {
      const inputs = this.#inputs.get(carrier) ?? [];
      const [entry] = inputs;
      if (entry === undefined || steady.has(carrier) || inputs[1]?.drift === undefined) continue;
      const isSame = ({ value, drift }: Input): boolean => drift === STEADY || atomKey(value) === atomKey(entry.value);
      if (inputs.every(isSame)) steady.add(carrier);
      else if (entry.range !== undefined) {
        const range = inputs.reduce((all, { range: next = all, drift = UNKNOWN }) => {
          const both = union(all, next);
          return { low: drift.falls ? both.low : all.low, high: drift.rises ? both.high : all.high };
        }, entry.range);
        const before = known[index] ?? wholeRange(entry.value.type);
        // A bound within one of the type's own says too little to be worth another walk.
        if (range.low <= before.low + 1n && range.high >= before.high - 1n) continue;
        known[index] = range;
      } else continue;
      isNews = true;
    }
    return isNews;
  }

  entryOf(carrier: number): Expression | undefined {
    return this.#inputs.get(carrier)?.[0]?.value;
  }

  #driftOf(value: Expression, top: number, depth: number): Drift {
    if (value.kind !== "local" || depth > DEEPEST_DRIFT) return UNKNOWN;
    if (value.index === top) return STEADY;
    const node = this.facts.definitions[value.index];
    if (node?.kind === "local" && this.isCarrier(node.index) && !this.#loopValues.has(node.index)) {
      const drifts = (this.#inputs.get(node.index) ?? []).map((input) => this.#driftOf(input.value, top, depth + 3));
      return { falls: drifts.some(({ falls }) => falls), rises: drifts.some(({ rises }) => rises) };
    }
    if (node?.kind !== "binary" || node.operator !== "add" || isFloat(node.type)) return UNKNOWN;
    if (!this.facts.wasExact(value.index) && !this.facts.isExact("add", node.left, node.right)) return UNKNOWN;
    const [drift, step] = [this.#driftOf(node.left, top, depth + 1), this.facts.rangeOf(node.right)];
    return { falls: drift.falls || step.low < 0n, rises: drift.rises || step.high > 0n };
  }
}
