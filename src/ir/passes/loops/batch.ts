/** Runs a short counted loop several rounds to a test: as vectors where it can, and else by copying its body. */
import { sizeOf } from "../../analysis/size.ts";
import type { FunctionBuilder } from "../../build/function.ts";
import { block } from "../../build/statements.ts";
import { accessOf, callOf, isCold } from "../../flat.ts";
import type { FunctionDefinition } from "../../module.ts";
import type { Body, Label, Statement } from "../../nodes.ts";
import type { Context } from "../context.ts";
import { flatten } from "../flatten.ts";
import { asCounted, type Batch, inBatches } from "./counted.ts";
import { exitOf, rewriteInnermost } from "./loop.ts";
import { copiesOfRound } from "./peel.ts";
import { vectorBatch } from "./vectorize.ts";

/** In a longer body, the test and the steps are too small a part of the work. */
const LARGEST_COPIED = 14;
const COPIES = 4;

function isPlain(node: Statement): boolean {
  if (node.kind === "if") return isCold(exitOf(node) ?? []);
  return (node.kind === "setLocal" && node.value.kind !== "allocate" && !callOf(node)) || node.kind === "store";
}

function copiedBatch(label: Label, round: Body, exit: Label, builder: FunctionBuilder): Batch | undefined {
  const isSuitable = round.every(isPlain) && round.some(accessOf) && sizeOf(round) <= LARGEST_COPIED;
  return isSuitable
    ? { rounds: COPIES, body: copiesOfRound({ label, body: round }, COPIES, exit, builder) }
    : undefined;
}

export function batchLoops(definition: FunctionDefinition, context: Context): FunctionDefinition {
  const result = rewriteInnermost(definition, context, (facts, _, builder) => {
    const counted = asCounted(facts);
    if (counted === undefined) return undefined;
    const exit = builder.label();
    const batch = vectorBatch(facts, counted.round) ?? copiedBatch(facts.loop.label, counted.round, exit, builder);
    return batch && block(exit, [inBatches(counted, batch, builder), facts.loop]);
  });
  return result === definition ? result : flatten(result);
}
