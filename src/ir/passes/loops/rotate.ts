/** Moves a loop's test from its top to its bottom, with a copy in front, so that a round takes one jump and not two. */
import { exitOf } from "../../analysis/loops/trip-count.ts";
import { sizeOf } from "../../analysis/size.ts";
import { FunctionBuilder } from "../../build/function.ts";
import { block, loop } from "../../build/statements.ts";
import { isCold } from "../../flat.ts";
import type { FunctionDefinition } from "../../module.ts";
import type { Loop, Statement } from "../../nodes.ts";
import { rewriteStatements } from "../../rewrite.ts";
import { contains } from "../../walk.ts";
import { retarget, withPrelude } from "./rewriting.ts";

const LARGEST_TEST = 12;

function rotate(node: Loop, builder: FunctionBuilder): Statement {
  const { label, parameters, results, body } = node;
  const place = body.findIndex((statement) => statement.kind !== "setLocal" && !isCold(exitOf(statement) ?? []));
  if (place < 0 || exitOf(body[place]) === undefined) return node;
  const [test, rest] = [body.slice(0, place + 1), body.slice(place + 1)];
  if (contains(test, ({ kind }) => kind === "continue") || sizeOf(test) > LARGEST_TEST || sizeOf(rest) === 0)
    return node;
  const next = builder.label();
  // What the new loop carries is for single assignment to find.
  const round = [block(next, retarget(rest, label, { continue: next }), parameters), ...test];
  return withPrelude(node, builder, (copy) => [copy(test)], loop(label, round, [], [], results));
}

export function rotateLoops(definition: FunctionDefinition): FunctionDefinition {
  const builder = FunctionBuilder.reopen(definition);
  const body = rewriteStatements(definition.body, (node) => (node.kind === "loop" ? rotate(node, builder) : node));
  return body === definition.body ? definition : builder.finish(body);
}
