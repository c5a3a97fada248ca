/**
 * Copies a loop's first round out in front of it. A check or a load that gives the same result in every round may be
 * guarded, or come after an effect, and so cannot simply be moved; once the copy has done it, the loop need not.
 * A loop with a few, known rounds is copied out altogether.
 */
import { sizeOf } from "../../analysis/size.ts";
import { atomKey, lookThrough } from "../../analysis/values.ts";
import { binary, compare } from "../../build/expressions.ts";
import type { FunctionBuilder } from "../../build/function.ts";
import { block, breakFrom } from "../../build/statements.ts";
import { isAtom } from "../../flat.ts";
import { fold } from "../../fold.ts";
import type { FunctionDefinition } from "../../module.ts";
import type { Body, Label, Statement } from "../../nodes.ts";
import { rewriteStatements } from "../../rewrite.ts";
import type { Context } from "../context.ts";
import { withFreshLabels } from "../relabel.ts";
import { exitOf, type Loop, type LoopFacts, rewriteInnermost, spineOf } from "./loop.ts";

const LARGEST_PEELED = 120;
const MOST_ROUNDS_UNROLLED = 16;
const LARGEST_UNROLLED = 260;

/** So many rounds of a loop, one after another. Where the loop would be left, they leave the block `exit`. */
export function copiesOfRound(
  { label, body }: Omit<Loop, "kind">,
  count: number,
  exit: Label,
  builder: FunctionBuilder,
): Body {
  return Array.from({ length: count }, () => {
    const next = builder.label();
    const round = rewriteStatements(withFreshLabels(body, builder), (node) =>
      (node.kind === "break" || node.kind === "continue") && node.label === label
        ? breakFrom(node.kind === "break" ? exit : next)
        : node,
    );
    return block(next, round);
  });
}

/** The first `count` rounds of a loop, and then the loop, which simplification removes if it is never reached. */
function copyRounds(loop: Loop, count: number, builder: FunctionBuilder): Statement {
  const exit = builder.label();
  return block(exit, [...copiesOfRound(loop, count, exit, builder), loop]);
}

function repeatsWork(facts: LoopFacts): boolean {
  return spineOf(facts.loop.body).some((node) => {
    if (node.kind === "if") return exitOf(node) !== undefined && facts.hasFixedOperands(node.condition);
    if (node.kind !== "setLocal" || isAtom(node.value) || !facts.hasFixedOperands(node.value)) return false;
    return node.value.kind === "load"
      ? facts.writesTo(node.value) !== "unknown"
      : !/^(call|allocate|global)$/.test(node.value.kind);
  });
}

/** The round in which a test of a counter against a constant ends the loop, if that is early. */
function lastRound(facts: LoopFacts, before: Body): number | undefined {
  const exit = facts.loop.body.find((node) => node.kind !== "setLocal");
  if (exit?.kind !== "if" || exitOf(exit) === undefined) return undefined;
  const test = lookThrough(exit.condition, facts.definitions);
  if (test.kind !== "compare") return undefined;
  const counter = facts.counters().find(({ value }) => atomKey(value) === atomKey(test.left));
  const start = before.findLast((node) => node.kind === "setLocal" && node.index === counter?.carrier.index);
  let current = start?.kind === "setLocal" ? start.value : undefined;
  for (let round = 0; round <= MOST_ROUNDS_UNROLLED && counter && current; round++) {
    if (fold(compare(test.operator, current, test.right))?.value === Number(exit.whenTrue.length > 0)) return round;
    current = fold(binary("add", current, counter.step));
  }
  return undefined;
}

export function peelLoops(definition: FunctionDefinition, context: Context): FunctionDefinition {
  return rewriteInnermost(definition, context, (facts, _, builder) =>
    sizeOf(facts.loop.body) <= LARGEST_PEELED && repeatsWork(facts) ? copyRounds(facts.loop, 1, builder) : undefined,
  );
}

export function unrollLoops(definition: FunctionDefinition, context: Context): FunctionDefinition {
  return rewriteInnermost(definition, context, (facts, before, builder) => {
    const last = lastRound(facts, before);
    const isSmall = last !== undefined && last * sizeOf(facts.loop.body) <= LARGEST_UNROLLED;
    return isSmall ? copyRounds(facts.loop, last + 1, builder) : undefined;
  });
}
