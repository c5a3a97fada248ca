/** What the loop passes share: finding the loops to work on, and copying their rounds. */
import { Induction } from "../../analysis/loops/induction.ts";
import { Sums } from "../../analysis/sums.ts";
import { definitionsOf } from "../../analysis/values.ts";
import { FunctionBuilder } from "../../build/function.ts";
import { assignAll, block, breakFrom } from "../../build/statements.ts";
import { isJump } from "../../flat.ts";
import type { FunctionDefinition } from "../../module.ts";
import type { Body, Label, Loop, Statement } from "../../nodes.ts";
import { mapBodies, replaceEach, rewriteStatements } from "../../rewrite.ts";
import { withFreshLabels } from "../relabel.ts";

/** The statements of a body that stand in no branch. */
export function spineOf(body: Body, spine: Statement[] = []): Body {
  for (const node of body) {
    if (node.kind === "block") spineOf(node.body, spine);
    else spine.push(node);
  }
  return spine;
}

export interface Workplace {
  readonly builder: FunctionBuilder;
  readonly sums: Sums;
}

export function workplaceOf(definition: FunctionDefinition): Workplace {
  return { builder: FunctionBuilder.reopen(definition), sums: new Sums(definitionsOf(definition)) };
}

export type Decide = (induction: Induction, workplace: Workplace) => Statement | Body | undefined;

/** Replaces each loop that holds no other by what `decide` gives, if anything. */
export function rewriteInnermost(
  definition: FunctionDefinition,
  decide: Decide,
  extent?: "with remainders",
): FunctionDefinition {
  const workplace = workplaceOf(definition);
  let loopsSeen = 0;
  const visit = (body: Body): Body =>
    replaceEach(body, (original) => {
      const before = original.kind === "loop" ? ++loopsSeen : loopsSeen;
      const node = mapBodies(original, visit);
      if (node.kind !== "loop" || loopsSeen > before || (node.isRemainder && !extent)) return node;
      return decide(new Induction(node, workplace.sums.definitions), workplace) ?? node;
    });
  const body = visit(definition.body);
  return body === definition.body ? definition : workplace.builder.finish(body);
}

/** Makes copies of part of a loop's body, to stand before it. Each ends by assigning the parameters, or leaves. */
export type CopyRound = (body: Body) => Statement;

/**
 * The loop, after what `make` gives. That code finds the first values in the loop's parameters, as in ordinary locals,
 * and the loop starts from what it leaves there. `rest` may take the loop's place.
 */
export function withPrelude(
  loop: Loop,
  builder: FunctionBuilder,
  make: (copy: CopyRound) => Body,
  rest: Loop = { ...loop, initial: loop.parameters },
): Statement {
  const { label, parameters, initial, results } = loop;
  const exit = builder.label();
  const copy = (body: Body): Statement => {
    const next = builder.label();
    const retargeted = retarget(withFreshLabels(body, builder), label, { break: exit, continue: next });
    return block(next, [...retargeted, breakFrom(next, parameters)], parameters);
  };
  const body = [...assignAll(parameters, initial), ...make(copy), rest];
  return block(exit, [...body, breakFrom(exit, results)], results);
}

/** Turns the jumps of a label into those that leave other blocks. */
export function retarget(body: Body, label: Label, targets: Partial<Record<"break" | "continue", Label>>): Body {
  return rewriteStatements(body, (node) => {
    const target = isJump(node) && node.label === label ? targets[node.kind] : undefined;
    return isJump(node) && target !== undefined ? breakFrom(target, node.values) : node;
  });
}
