/** Moves a loop's test from its top to its bottom, with a copy in front, so that a round takes one jump and not two. */
import { sizeOf } from "../../analysis/size.ts";
import { FunctionBuilder } from "../../build/function.ts";
import { block, breakFrom, loop } from "../../build/statements.ts";
import { isCold } from "../../flat.ts";
import type { FunctionDefinition } from "../../module.ts";
import type { Body, Label } from "../../nodes.ts";
import { rewriteStatements } from "../../rewrite.ts";
import { contains } from "../../walk.ts";
import { withFreshLabels } from "../relabel.ts";
import { exitOf } from "./loop.ts";

const LARGEST_TEST = 12;

function retarget(body: Body, kind: "break" | "continue", from: Label, to: Label): Body {
  return rewriteStatements(body, (node) => (node.kind === kind && node.label === from ? breakFrom(to) : node));
}

export function rotateLoops(definition: FunctionDefinition): FunctionDefinition {
  const builder = FunctionBuilder.reopen(definition);
  let hasChanged = false;
  const body = rewriteStatements(definition.body, (node) => {
    if (node.kind !== "loop") return node;
    const place = node.body.findIndex((statement) => statement.kind !== "setLocal" && !isCold(exitOf(statement) ?? []));
    const leaves = place < 0 ? undefined : exitOf(node.body[place])?.at(-1);
    const [test, rest] = [node.body.slice(0, place + 1), node.body.slice(place + 1)];
    if (
      leaves === undefined ||
      contains(test, ({ kind }) => kind === "continue") ||
      sizeOf(test) > LARGEST_TEST ||
      sizeOf(rest) === 0
    )
      return node;
    const [exit, next] = [builder.label(), builder.label()];
    hasChanged = true;
    const first = retarget(withFreshLabels(test, builder), "break", node.label, exit);
    return block(exit, [
      ...first,
      loop(node.label, [block(next, retarget(rest, "continue", node.label, next)), ...test]),
    ]);
  });
  return hasChanged ? builder.finish(body) : definition;
}
