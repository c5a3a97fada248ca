/**
 * Copies a loop's first round out in front of it. A check or a load that gives the same result in every round may be
 * guarded, or come after an effect, and so cannot simply be moved; once the copy has done it, the loop need not.
 */
import type { Induction } from "../../analysis/loops/induction.ts";
import { exitOf } from "../../analysis/loops/trip-count.ts";
import { LoopWrites } from "../../analysis/loops/writes.ts";
import { sizeOf } from "../../analysis/size.ts";
import { isAtom } from "../../flat.ts";
import type { FunctionDefinition } from "../../module.ts";
import { behaviourOf } from "../../operators.ts";
import type { Context } from "../context.ts";
import { rewriteInnermost, spineOf, withPrelude } from "./rewriting.ts";

const LARGEST_PEELED = 120;

function repeatsWork(induction: Induction, writes: LoopWrites): boolean {
  return spineOf(induction.loop.body).some((node) => {
    if (node.kind === "if") return exitOf(node) !== undefined && induction.isInvariant(node.condition);
    if (node.kind !== "setLocal" || isAtom(node.value) || !induction.isInvariant(node.value)) return false;
    return node.value.kind === "load" ? writes.to(node.value) !== "unknown" : behaviourOf(node.value).isRepeatable;
  });
}

export function peelLoops(definition: FunctionDefinition, context: Context): FunctionDefinition {
  return rewriteInnermost(definition, (induction, { builder, sums }) => {
    const { loop } = induction;
    const isWorthIt =
      sizeOf(loop.body) <= LARGEST_PEELED && repeatsWork(induction, new LoopWrites(loop, sums, context));
    return isWorthIt ? withPrelude(loop, builder, (copy) => [copy(loop.body)]) : undefined;
  });
}
