/** Addresses, taken apart into multiples of unknown values and a constant, modulo 2^32. */
import type { Expression } from "../nodes.ts";
import { isInteger } from "../operators.ts";
import { atomKey, type Definitions, lookThrough } from "./values.ts";

export interface Term {
  readonly atom: Expression;
  readonly key: string;
  readonly factor: number;
}

export interface Sum {
  /** In the order of their keys. */
  readonly terms: readonly Term[];
  readonly constant: number;
}

/** Each sum holds its own terms, so a long chain of additions would take quadratic room. */
const MOST_TERMS = 8;
/** A chain may be longer than the stack is deep. */
const DEEPEST_SUM = 40;

function lowBits(value: number | bigint): number {
  return typeof value === "number" ? value : Number(BigInt.asIntN(32, value));
}

function scaled({ terms, constant }: Sum, by: number): Sum {
  return {
    terms: terms.map(({ atom, key, factor }) => ({ atom, key, factor: Math.imul(factor, by) })),
    constant: Math.imul(constant, by),
  };
}

function added(a: Sum, b: Sum): Sum {
  const constant = (a.constant + b.constant) | 0;
  if (b.terms.length === 0) return { terms: a.terms, constant };
  const terms = [...a.terms];
  for (const term of b.terms) {
    const place = terms.findIndex(({ key }) => key >= term.key);
    if (place < 0) terms.push(term);
    else if (terms[place].key !== term.key) terms.splice(place, 0, term);
    else terms[place] = { ...term, factor: (term.factor + terms[place].factor) | 0 };
  }
  return { terms, constant };
}

/** Equal for two sums that differ by a constant. */
export function termsKey({ terms }: Sum): string {
  let key = "";
  for (const term of terms) if (term.factor !== 0) key += `${term.key}*${term.factor},`;
  return key;
}

export class Sums {
  readonly #known = new Map<number, Sum>();

  constructor(readonly definitions: Definitions) {}

  /** Of an integer atom. */
  of(value: Expression, depth = 0): Sum {
    if (value.kind === "constant") return { terms: [], constant: lowBits(value.value) };
    const known = value.kind === "local" ? this.#known.get(value.index) : undefined;
    if (known !== undefined) return known;
    const parts = depth < DEEPEST_SUM ? this.#takeApart(lookThrough(value, this.definitions), depth + 1) : undefined;
    const isUsable = parts !== undefined && parts.terms.length <= MOST_TERMS;
    const sum = isUsable ? parts : { terms: [{ atom: value, key: atomKey(value), factor: 1 }], constant: 0 };
    if (value.kind === "local") this.#known.set(value.index, sum);
    return sum;
  }

  #takeApart(node: Expression, depth: number): Sum | undefined {
    if (node.kind === "convert") return isInteger(node.operand.type) ? this.of(node.operand, depth) : undefined;
    if (node.kind !== "binary") return undefined;
    const { operator, left, right } = node;
    if (operator === "add") return added(this.of(left, depth), this.of(right, depth));
    if (operator === "subtract") return added(this.of(left, depth), scaled(this.of(right, depth), -1));
    if (right.kind !== "constant") return undefined;
    const value = lowBits(right.value);
    if (operator === "multiply") return scaled(this.of(left, depth), value);
    return operator === "shiftLeft" && value >>> 0 < 32 ? scaled(this.of(left, depth), 1 << value) : undefined;
  }
}
