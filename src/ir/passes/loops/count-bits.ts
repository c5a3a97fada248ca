/**
 * C has no operator that counts bits, so programs loop: `while (x) { x &= x - 1; count++; }` for the set ones, and
 * `x >>= 1` for the length. WebAssembly has an instruction for each.
 */
import { atomKey, canSpeculate, type Definitions, lookThrough } from "../../analysis/values.ts";
import { add, binary, constant, convert, type Local, subtract, unary, zero } from "../../build/expressions.ts";
import type { FunctionBuilder } from "../../build/function.ts";
import { block, setLocal } from "../../build/statements.ts";
import { isAtom } from "../../flat.ts";
import { integerOf, widthOf } from "../../fold.ts";
import type { FunctionDefinition } from "../../module.ts";
import type { Expression, Statement } from "../../nodes.ts";
import type { Context } from "../context.ts";
import { type LoopFacts, rewriteInnermost } from "./loop.ts";

type Assignment = Extract<Statement, { kind: "setLocal" }>;

function isPure(node: Statement): node is Assignment {
  return node.kind === "setLocal" && canSpeculate(node.value);
}

/** The value that a condition tests for not being zero. */
function testedBy(condition: Expression, definitions: Definitions): Expression {
  const node = lookThrough(condition, definitions);
  const isTest =
    node.kind === "compare" && /^(notEqual|greaterUnsigned)$/.test(node.operator) && integerOf(node.right) === 0n;
  return isTest ? node.left : condition;
}

/** What the number of rounds is, if each takes `bits` to `next` until it is zero. */
function measureOf(next: Expression, bits: Local, definitions: Definitions): "ones" | "length" | undefined {
  const node = lookThrough(next, definitions);
  if (node.kind !== "binary") return undefined;
  const isBits = (atom: Expression): boolean => atomKey(atom) === atomKey(bits);
  if (node.operator === "shiftRightUnsigned" && isBits(node.left) && integerOf(node.right) === 1n) return "length";
  if (node.operator !== "and" || !(isBits(node.left) || isBits(node.right))) return undefined;
  const less = lookThrough(isBits(node.left) ? node.right : node.left, definitions);
  const isOneLess =
    less.kind === "binary" && less.operator === "add" && isBits(less.left) && integerOf(less.right) === -1n;
  return isOneLess ? "ones" : undefined;
}

/** Sets the carriers to what they hold in the last round, and runs only that one. */
function skipRounds(facts: LoopFacts, builder: FunctionBuilder): Statement | undefined {
  const { loop, definitions } = facts;
  const [test, ...others] = loop.body.filter((node) => !isPure(node));
  if (test?.kind !== "if" || others.length > 0 || test.whenTrue.length > 0) return undefined;
  if (test.whenFalse.at(-1)?.kind !== "break" || !test.whenFalse.slice(0, -1).every(isPure)) return undefined;
  const bits = testedBy(test.condition, definitions);
  const carrier = bits.kind === "local" ? definitions[bits.index] : undefined;
  if (bits.kind !== "local" || carrier?.kind !== "local" || !facts.varying.has(bits.index)) return undefined;

  const counters = facts.counters().filter(({ value }) => value.type !== "ref");
  const [change, ...otherChanges] = loop.body
    .filter(isPure)
    .filter(({ index }) => !definitions[index] && !counters.some((counter) => counter.carrier.index === index));
  if (change?.index !== carrier.index || otherChanges.length > 0 || !isAtom(change.value)) return undefined;
  const measure = measureOf(change.value, bits, definitions);
  if (measure === undefined || bits.type === "ref") return undefined;

  const skipped: Statement[] = [];
  const counted = builder.hold(unary(measure === "ones" ? "countOnes" : "leadingZeros", carrier), skipped);
  const width = constant(bits.type, widthOf(bits.type));
  const rounds = measure === "ones" ? counted : builder.hold(subtract(width, counted), skipped);
  for (const { value, carrier: count, step } of counters) {
    const times = builder.hold(convert(value.type, rounds, "unsigned"), skipped);
    const distance = builder.hold(binary("multiply", times, step), skipped);
    skipped.push(setLocal(count, add(count, distance)));
  }
  const lastRound = [...loop.body.slice(0, loop.body.indexOf(test)), ...test.whenFalse];
  return block(loop.label, [...skipped, setLocal(carrier, zero(carrier.type)), ...lastRound]);
}

export function countBits(definition: FunctionDefinition, context: Context): FunctionDefinition {
  return rewriteInnermost(definition, context, (facts, _before, builder) => skipRounds(facts, builder));
}
