/** How the values of one loop change from round to round: scalar evolution, for those that change by a fixed step. */
import { binary, convert, zero } from "../../build/expressions.ts";
import { assignedIn, forEachLocal, isAtom } from "../../flat.ts";
import { fold, integerOf } from "../../fold.ts";
import type { BinaryOperator, Expression, Jump, Local, Loop } from "../../nodes.ts";
import { isInteger, OPERATORS } from "../../operators.ts";
import { walkStatements } from "../../walk.ts";
import { type Definitions, isSameAtom, lookThrough } from "../values.ts";

export type Width = "i32" | "i64";

/** In round `k`, counted from 0, the value is `start + k * step`, wrapped. Both are trees that can run before the loop. */
export interface Recurrence {
  readonly start: Expression;
  readonly step: Expression;
  /** The operations that a round spends on the value. */
  readonly cost: number;
}

export interface InductionVariable extends Recurrence {
  readonly parameter: Local;
}

/** The trees repeat what the loop shares, and so could grow exponentially. */
const GREATEST_COST = 40;

export function widthFor({ type }: Expression): Width {
  return type === "i64" ? "i64" : "i32";
}

/** `binary`, folded where that is easy, so that a constant step is seen to be one. */
export function combine(operator: BinaryOperator, left: Expression, right: Expression): Expression {
  const { identity, commutes } = OPERATORS[operator];
  if (commutes && left.kind === "constant" && right.kind !== "constant") return combine(operator, right, left);
  if (identity !== undefined && integerOf(right) === identity) return left;
  if (integerOf(operator === "multiply" ? right : left) === 0n && (operator === "multiply" || operator === "shiftLeft"))
    return zero(widthFor(left));
  const node = binary(operator, left, right);
  return fold(node) ?? node;
}

/** An integer at that width, folded likewise. */
export function resized(width: Width, value: Expression, mode: "signed" | "unsigned" = "signed"): Expression {
  const node = widthFor(value) === width ? value : convert(width, value, mode);
  return (node !== value && fold(node)) || node;
}

/** The value of a recurrence after so many rounds, an unsigned number. */
export function valueAfter({ start, step }: Recurrence, rounds: Expression): Expression {
  return combine("add", start, combine("multiply", step, resized(widthFor(start), rounds, "unsigned")));
}

/** The loop's one way back to its top, if that is its last statement. */
function latchOf({ label, body }: Loop): Jump | undefined {
  let count = 0;
  walkStatements(body, (node) => node.kind === "continue" && node.label === label && count++);
  const last = body.at(-1);
  return count === 1 && last?.kind === "continue" && last.label === label ? last : undefined;
}

export class Induction {
  /** The locals whose value may differ from round to round. */
  readonly varying: Set<number>;
  readonly latch?: Jump;
  /** By the index of their parameter. */
  readonly variables = new Map<number, InductionVariable>();
  readonly #known = new Map<string, Recurrence | undefined>();

  constructor(
    readonly loop: Loop,
    readonly definitions: Definitions,
  ) {
    this.varying = assignedIn([loop]);
    this.latch = latchOf(loop);
    for (const [place, parameter] of loop.parameters.entries()) {
      const step = this.latch && isInteger(parameter.type) && this.#gainOf(this.latch.values[place], parameter, 0);
      if (step) this.variables.set(parameter.index, { parameter, start: loop.initial[place], step, cost: 0 });
    }
  }

  /** Whether an atom, or each operand of an operation, is the same in every round. */
  isInvariant(node: Expression): boolean {
    let isSame = true;
    forEachLocal(node, (index) => {
      isSame &&= !this.varying.has(index);
    });
    return isSame;
  }

  /** Of an integer atom or tree. At a `width` below the value's own, it describes only the low bits. */
  recurrenceOf(value: Expression, width = widthFor(value), depth = 0): Recurrence | undefined {
    if (!isInteger(value.type) || depth > GREATEST_COST) return undefined;
    if (this.isInvariant(value)) return { start: resized(width, value), step: zero(width), cost: 0 };
    if (value.kind !== "local") return this.#derive(value, width, depth + 1);
    const variable = this.variables.get(value.index);
    if (variable) return { start: resized(width, variable.start), step: resized(width, variable.step), cost: 0 };
    const key = `${value.index} ${width}`;
    if (!this.#known.has(key))
      this.#known.set(key, this.#derive(lookThrough(value, this.definitions), width, depth + 1));
    return this.#known.get(key);
  }

  #derive(node: Expression, width: Width, depth: number): Recurrence | undefined {
    // A value that is widened may wrap where the wider one would not.
    if (node.kind === "convert") return width === "i32" ? this.recurrenceOf(node.operand, width, depth) : undefined;
    if (node.kind !== "binary") return undefined;
    const { operator } = node;
    const left = this.recurrenceOf(node.left, width, depth);
    const right = left && this.recurrenceOf(node.right, width, depth);
    if (left === undefined || right === undefined || left.cost + right.cost > GREATEST_COST) return undefined;
    const combined = (a: Expression, b: Expression, cost: number): Recurrence => ({
      start: combine(operator, left.start, right.start),
      step: combine(operator, a, b),
      cost: left.cost + right.cost + cost,
    });
    switch (operator) {
      case "add":
      case "subtract":
        // The address of static data becomes the access's own offset.
        return combined(left.step, right.step, node.left.kind === "address" ? 0 : 1);
      case "multiply":
        if (integerOf(right.step) === 0n) return combined(left.step, right.start, 2);
        return integerOf(left.step) === 0n ? combined(left.start, right.step, 2) : undefined;
      case "shiftLeft":
        return BigInt.asUintN(64, integerOf(node.right) ?? -1n) < 32n ? combined(left.step, right.start, 1) : undefined;
      default:
        return undefined;
    }
  }

  /** What `value` is more than the parameter, if that is invariant. */
  #gainOf(value: Expression, parameter: Local, depth: number): Expression | undefined {
    if (isAtom(value) && isSameAtom(value, parameter)) return zero(widthFor(parameter));
    const node = lookThrough(value, this.definitions);
    if (node.kind !== "binary" || (node.operator !== "add" && node.operator !== "subtract") || depth > GREATEST_COST)
      return undefined;
    const isSwapped = node.operator === "add" && this.isInvariant(node.left);
    const [earlier, added] = isSwapped ? [node.right, node.left] : [node.left, node.right];
    const gain = this.isInvariant(added) ? this.#gainOf(earlier, parameter, depth + 1) : undefined;
    return gain && combine(node.operator, gain, added);
  }
}
