/**
 * Finds remainders that are spelled out, as a language with no operator for them must.
 *
 *     q = divide(a, b); p = multiply(q, b); r = subtract(a, p)          r = remainder(a, b)
 *
 * Neither step can overflow but for the one case that the division itself has, so their tests shrink to that.
 */
import { type Definitions, definitionsOf, isSameAtom, lookThrough } from "../analysis/values.ts";
import { binary, both, compare, constant, equal, i32, i64, typeOf } from "../build/expressions.ts";
import { countLocals } from "../flat.ts";
import { integerOf } from "../fold.ts";
import type { FunctionDefinition } from "../module.ts";
import type { Expression } from "../nodes.ts";
import { isDivision, widthOf } from "../operators.ts";
import { rewriteStatements } from "../rewrite.ts";
import { walkStatements } from "../walk.ts";

interface Division {
  readonly quotient: Expression;
  readonly dividend: Expression;
  readonly divisor: Expression;
  readonly isUnsigned: boolean;
}

/** The division whose quotient is one factor, and whose divisor is the other. */
function undone(factors: readonly [Expression, Expression], definitions: Definitions): Division | undefined {
  for (const [quotient, divisor] of [factors, factors.toReversed()]) {
    const node = lookThrough(quotient, definitions);
    if (node.kind !== "binary" || (node.type !== "i32" && node.type !== "i64")) continue;
    if ((node.operator === "divide" || node.operator === "divideUnsigned") && isSameAtom(node.right, divisor))
      return { quotient, dividend: node.left, divisor, isUnsigned: node.operator === "divideUnsigned" };
  }
  return undefined;
}

/** The division whose remainder `left - right` is. */
function spelledOut(left: Expression, right: Expression, definitions: Definitions): Division | undefined {
  const product = lookThrough(right, definitions);
  if (product.kind !== "binary") return undefined;
  const count = product.operator === "shiftLeft" ? integerOf(product.right) : undefined;
  const isPower = count !== undefined && count > 0n && count < widthOf(product.type) - 1;
  if (product.operator !== "multiply" && !isPower) return undefined;
  const factor = isPower ? constant(typeOf(product), 1n << count) : product.right;
  const division = undone([product.left, factor], definitions);
  return division && isSameAtom(division.dividend, left) ? division : undefined;
}

export function findRemainders(definition: FunctionDefinition): FunctionDefinition {
  let hasDivision = false;
  walkStatements(definition.body, (node) => {
    hasDivision ||= node.kind === "setLocal" && isDivision(node.value);
  });
  if (!hasDivision) return definition;
  const definitions = definitionsOf(definition);
  const { reads } = countLocals(definition.body, definition.locals.length);
  walkStatements(definition.body, (node) => {
    if (node.kind !== "setLocal" || node.value.kind !== "overflows" || node.value.operator !== "multiply") return;
    const quotient = undone([node.value.left, node.value.right], definitions)?.quotient;
    if (quotient?.kind === "local") reads[quotient.index]--;
  });

  function replace(node: Expression): Expression | undefined {
    if (node.kind !== "binary" && node.kind !== "overflows") return undefined;
    const { kind, operator, left, right } = node;
    const division =
      operator === "subtract"
        ? spelledOut(left, right, definitions)
        : operator === "multiply" && kind === "overflows"
          ? undone([left, right], definitions)
          : undefined;
    if (division === undefined) return undefined;
    const { quotient, dividend, divisor, isUnsigned } = division;
    if (kind === "binary") {
      // Dividing twice by a variable would cost more than the multiplication that it saves.
      const isDividedOnce = divisor.kind === "constant" || (quotient.kind === "local" && reads[quotient.index] === 1);
      return isDividedOnce ? binary(isUnsigned ? "remainderUnsigned" : "remainder", dividend, divisor) : undefined;
    }
    if (isUnsigned) return both(compare("less", binary("or", dividend, divisor), i64(0)), node);
    return operator === "subtract" ? i32(0) : both(equal(divisor, i64(-1)), equal(dividend, i64(-(2n ** 63n))));
  }

  const body = rewriteStatements(definition.body, (node) => {
    const value = node.kind === "setLocal" ? replace(node.value) : undefined;
    return node.kind === "setLocal" && value !== undefined ? { ...node, value } : node;
  });
  return body === definition.body ? definition : { ...definition, body };
}
