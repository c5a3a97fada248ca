/** Unswitching: a loop that branches the same way in every round becomes two, with the branch in front of them. */
import { exitOf } from "../../analysis/loops/trip-count.ts";
import { sizeOf } from "../../analysis/size.ts";
import { when } from "../../build/statements.ts";
import { callOf, isCold } from "../../flat.ts";
import type { FunctionDefinition } from "../../module.ts";
import type { Body, Expression } from "../../nodes.ts";
import { contains, walkStatements } from "../../walk.ts";
import { withFreshLabels } from "../relabel.ts";
import { rewriteInnermost } from "./rewriting.ts";

const LARGEST_UNSWITCHED = 80;

/** Beside a call, a branch that is always guessed right costs too little to be worth the copy. */
function isWorthCopying(body: Body): boolean {
  return sizeOf(body) <= LARGEST_UNSWITCHED && !contains(body, (node) => callOf(node) !== undefined);
}

/** Simplification then finds the branch decided in each copy. */
export function unswitchLoops(definition: FunctionDefinition): FunctionDefinition {
  return rewriteInnermost(definition, (induction, { builder }) => {
    const { loop } = induction;
    let condition: Expression | undefined;
    walkStatements(loop.body, (node) => {
      if (node.kind === "if" && induction.isInvariant(node.condition) && !isCold(exitOf(node) ?? []))
        condition ??= node.condition;
    });
    return condition && isWorthCopying(loop.body)
      ? when(condition, [loop], withFreshLabels([loop], builder))
      : undefined;
  });
}
