/** Does in 32 bits what a program does in 64, where the values are known to fit: C's `long` is often only a habit. */
import { isWithin, resultRange, wholeRange } from "../../analysis/ranges.ts";
import { binary, compare, convert, i32 } from "../../build/expressions.ts";
import { integerOf } from "../../fold.ts";
import type { Expression, ExpressionOf } from "../../nodes.ts";
import { isUnsigned, OPERATORS } from "../../operators.ts";
import type { Facts } from "./facts.ts";

/** The `i32` that an `i64` atom was widened from, if its value is the same. */
function narrowSource(atom: Expression, facts: Facts): Expression | undefined {
  const node = facts.operationOf(atom);
  const source = node.kind === "convert" && node.operand.type === "i32" ? node.operand : undefined;
  if ((source === undefined && node.kind !== "constant") || !isWithin(facts.rangeOf(atom), wholeRange("i32")))
    return undefined;
  return source ?? i32(Number(integerOf(node)));
}

export function narrowed(node: ExpressionOf<"binary" | "compare">, facts: Facts): Expression | undefined {
  const left = node.left.type === "i64" ? narrowSource(node.left, facts) : undefined;
  const right = left && narrowSource(node.right, facts);
  if (left === undefined || right === undefined) return undefined;
  // Widening keeps both the signed order and the unsigned one.
  if (node.kind === "compare") return compare(node.operator, left, right);
  const [a, b] = [facts.rangeOf(node.left), facts.rangeOf(node.right)];
  if (isUnsigned(node.operator) && (a.low < 0n || b.low < 0n)) return undefined;
  if (node.operator === "rotateLeft" || (OPERATORS[node.operator].shifts && (b.low < 0n || b.high > 31n)))
    return undefined;
  const fits = isWithin(resultRange(node, facts.rangeOf), wholeRange("i32"));
  return fits ? convert("i64", binary(node.operator, left, right)) : undefined;
}

/** The low half of a 64-bit sum or product with a widened operand, as in `int total += size`. */
export function lowHalfOf(node: Expression, facts: Facts): Expression | undefined {
  if (node.kind !== "binary" || node.type !== "i64") return undefined;
  const { isModular, shifts } = OPERATORS[node.operator];
  const isWidened = (atom: Expression): boolean => {
    const source = facts.operationOf(atom);
    return source.kind === "convert" && source.operand.type === "i32";
  };
  if (!isModular || shifts || !(isWidened(node.left) || isWidened(node.right))) return undefined;
  return binary(node.operator, convert("i32", node.left), convert("i32", node.right));
}
