/**
 * Finds the parameters that only gather terms with one operator, as a sum or a maximum does. Integers may be gathered
 * in any order, so each lane can keep a part. Floats may not.
 */
import { wholeRange } from "../../../analysis/ranges.ts";
import { isSameAtom, lookThrough } from "../../../analysis/values.ts";
import { conditional, constant, subtract, zero } from "../../../build/expressions.ts";
import type { BinaryOperator, Constant, Expression, Local, Statement } from "../../../nodes.ts";
import { OPERATORS } from "../../../operators.ts";
import { mapOperands } from "../../../rewrite.ts";
import { cutOf } from "../../demanded-bits.ts";
import type { Workplace } from "../rewriting.ts";
import { asExtremum, type Extremum, extremumFor } from "./idioms.ts";
import { define } from "./predicate.ts";

export type Gathering = BinaryOperator | Extremum;

/** A value that is the parameter and these terms, gathered. */
interface Chain {
  readonly operator?: Gathering;
  readonly terms: readonly Expression[];
}

export interface Reduction extends Required<Chain> {
  readonly parameter: Local;
  /** For a variable of a narrow type, cuts a value down to it. */
  readonly narrow: (value: Expression) => Expression;
}

const LONGEST_CHAIN = 40;

export function identityOf(operator: Gathering, type: Local["type"]): Constant {
  const { low, high } = wholeRange(type);
  const extremes: Partial<Record<Gathering, bigint>> = { least: high, greatest: low, leastUnsigned: -1n };
  return constant(type, extremes[operator] ?? OPERATORS[operator].identity ?? 0n);
}

class ChainFinder {
  readonly #known = new Map<number, Chain | undefined>();

  constructor(
    private readonly parameter: Local,
    private readonly output: Statement[],
    private readonly workplace: Workplace,
  ) {
    this.#known.set(parameter.index, { terms: [] });
  }

  of(value: Expression, depth = 0): Chain | undefined {
    if (value.kind !== "local" || depth > LONGEST_CHAIN) return undefined;
    if (!this.#known.has(value.index)) this.#known.set(value.index, this.#follow(value, depth + 1));
    return this.#known.get(value.index);
  }

  #follow(value: Local, depth: number): Chain | undefined {
    const { definitions } = this.workplace.sums;
    const node = lookThrough(value, definitions);
    if (node.kind === "binary" && node.operator === "subtract") {
      const chain = this.of(node.left, depth);
      return chain && this.#extend(chain, "add", this.#define(subtract(zero(node.type), node.right)));
    }
    if (node.kind === "binary")
      return OPERATORS[node.operator].commutes && this.#either(node.operator, [node.left, node.right], depth);
    if (node.kind !== "conditional") return undefined;
    const extremum = asExtremum(node, definitions);
    if (extremum) return this.#either(extremumFor(extremum.isLeast, extremum.unsigned), extremum.operands, depth);
    const [whenTrue, whenFalse] = [this.of(node.whenTrue, depth), this.of(node.whenFalse, depth)];
    return whenTrue && whenFalse && this.#choose(node.condition, whenTrue, whenFalse);
  }

  #define(value: Expression): Local {
    return define(value, this.output, this.workplace);
  }

  #extend(chain: Chain, operator: Gathering, term: Expression): Chain | undefined {
    return (chain.operator ?? operator) === operator ? { operator, terms: [...chain.terms, term] } : undefined;
  }

  #either(operator: Gathering, [left, right]: readonly Expression[], depth: number): Chain | undefined {
    const chain = this.of(left, depth);
    if (chain) return this.#extend(chain, operator, right);
    const other = this.of(right, depth);
    return other && this.#extend(other, operator, left);
  }

  /** `c ? sum + x : sum` is `sum + (c ? x : 0)`. */
  #choose(condition: Expression, whenTrue: Chain, whenFalse: Chain): Chain | undefined {
    const operator = whenTrue.operator ?? whenFalse.operator;
    if (operator === undefined || (whenFalse.operator ?? operator) !== operator) return undefined;
    const identity = identityOf(operator, this.parameter.type);
    const terms = Array.from({ length: Math.max(whenTrue.terms.length, whenFalse.terms.length) }, (_, place) => {
      const [a, b] = [whenTrue.terms[place] ?? identity, whenFalse.terms[place] ?? identity];
      return isSameAtom(a, b) ? a : this.#define(conditional(condition, a, b));
    });
    return { operator, terms };
  }
}

/**
 * `next` is the parameter's value in the next round. Terms that the round does not have are added to `output`.
 * A term that itself needs the parameter is not looked for here: it will turn out to have no lanes.
 */
export function reductionOf(
  parameter: Local,
  next: Expression,
  output: Statement[],
  workplace: Workplace,
): Reduction | undefined {
  if (parameter.type !== "i32" && parameter.type !== "i64") return undefined;
  const finder = new ChainFinder(parameter, output, workplace);
  const whole = finder.of(next);
  if (whole?.operator) return { parameter, operator: whole.operator, terms: whole.terms, narrow: (value) => value };
  const last = lookThrough(next, workplace.sums.definitions);
  const wide = cutOf(last)?.operand;
  const chain = wide && finder.of(wide);
  if (!chain?.operator || !OPERATORS[chain.operator].isModular) return undefined;
  const narrow = (value: Expression): Expression =>
    mapOperands(last, (operand) => (operand === wide ? value : operand));
  return { parameter, operator: chain.operator, terms: chain.terms, narrow };
}
