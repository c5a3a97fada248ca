/**
 * C has no operator that counts bits, so programs loop: `while (x) { x &= x - 1; count++; }` for the set ones, and
 * `x >>= 1` for the length. WebAssembly has an instruction for each.
 */
import { type Induction, valueAfter } from "../../analysis/loops/induction.ts";
import { exitOf } from "../../analysis/loops/trip-count.ts";
import { type Definitions, isSameAtom, lookThrough } from "../../analysis/values.ts";
import { constant, subtract, unary, zero } from "../../build/expressions.ts";
import { integerOf } from "../../fold.ts";
import type { FunctionDefinition } from "../../module.ts";
import type { Expression, Local, Statement } from "../../nodes.ts";
import { canSpeculate, widthOf } from "../../operators.ts";
import { rewriteInnermost } from "./rewriting.ts";

/** The value that a condition tests for not being zero. */
function testedBy(condition: Expression, definitions: Definitions): Expression {
  const node = lookThrough(condition, definitions);
  const isTest = node.kind === "compare" && (node.operator === "notEqual" || node.operator === "greaterUnsigned");
  return isTest && integerOf(node.right) === 0n ? node.left : condition;
}

/** The number of rounds, if each takes `bits` to `next` until it is zero. */
function roundsFrom(
  first: Expression,
  next: Expression,
  bits: Local,
  definitions: Definitions,
): Expression | undefined {
  const node = lookThrough(next, definitions);
  if (node.kind !== "binary" || bits.type === "ref") return undefined;
  const isBits = (atom: Expression): boolean => isSameAtom(atom, bits);
  if (node.operator === "shiftRightUnsigned" && isBits(node.left) && integerOf(node.right) === 1n)
    return subtract(constant(bits.type, widthOf(bits.type)), unary("leadingZeros", first));
  if (node.operator !== "and" || !(isBits(node.left) || isBits(node.right))) return undefined;
  const less = lookThrough(isBits(node.left) ? node.right : node.left, definitions);
  const isOneLess =
    less.kind === "binary" && less.operator === "add" && isBits(less.left) && integerOf(less.right) === -1n;
  return isOneLess ? unary("countOnes", first) : undefined;
}

/** Starts the loop at its last round, which simplification then finds to be the only one. */
function startAtEnd({ loop, latch, variables, definitions }: Induction): Statement | undefined {
  const [test, ...others] = loop.body
    .slice(0, -1)
    .filter((node) => node.kind !== "setLocal" || !canSpeculate(node.value));
  if (latch === undefined || test?.kind !== "if" || others.length > 0 || exitOf(test) !== test.whenFalse)
    return undefined;
  const place = loop.parameters.findIndex((parameter) => isSameAtom(parameter, testedBy(test.condition, definitions)));
  if (place < 0 || variables.size !== loop.parameters.length - 1) return undefined;
  const bits = loop.parameters[place];
  const rounds = roundsFrom(loop.initial[place], latch.values[place], bits, definitions);
  if (rounds === undefined) return undefined;
  const initial = loop.parameters.map(({ index }) => {
    const variable = variables.get(index);
    return variable ? valueAfter(variable, rounds) : zero(bits.type);
  });
  return { ...loop, initial, body: loop.body.with(-1, { ...latch, values: loop.parameters }) };
}

export function countBits(definition: FunctionDefinition): FunctionDefinition {
  return rewriteInnermost(definition, startAtEnd);
}
