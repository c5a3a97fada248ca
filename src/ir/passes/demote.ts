/**
 * Single assignment costs a function its live variables times its jumps. Where there are thousands of both, all but the
 * busiest variables are kept in the frame instead. No processor has registers for them anyway.
 */
import { findVariables } from "../analysis/variables.ts";
import { i32, load } from "../build/expressions.ts";
import { FunctionBuilder } from "../build/function.ts";
import { fill, store } from "../build/statements.ts";
import { countLocals } from "../flat.ts";
import type { FunctionDefinition } from "../module.ts";
import type { Expression, Statement } from "../nodes.ts";
import { rewriteAll } from "../rewrite.ts";
import { flattenAgain } from "./flatten.ts";

/** The sum, over the variables, of the branches that each lives through. */
const GREATEST_BURDEN = 200_000;
const MOST_KEPT = 32;
const SHORT_LIFE = 32;
const CELL_SIZE = 8;
const REGION = ".demoted";

function chooseDemoted(definition: FunctionDefinition): number[] {
  const { isVariable, firstUse, lastUse } = findVariables(definition);
  const lifeOf = (index: number): number => lastUse[index] - firstUse[index];
  const longLived = [...isVariable.keys()].filter((index) => isVariable[index] && lifeOf(index) > SHORT_LIFE);
  if (longLived.reduce((sum, index) => sum + lifeOf(index), 0) <= GREATEST_BURDEN) return [];
  const { reads, writes } = countLocals(definition.body, definition.locals.length);
  return longLived.sort((a, b) => reads[b] + writes[b] - reads[a] - writes[a]).slice(MOST_KEPT);
}

/** For a flat function that has no results or parameters of loops yet. */
export function demoteVariables(definition: FunctionDefinition): FunctionDefinition {
  if (definition.locals.length ** 2 <= GREATEST_BURDEN) return definition;
  const offsets = new Map(chooseDemoted(definition).map((index, place) => [index, CELL_SIZE * place]));
  if (offsets.size === 0) return definition;
  const builder = FunctionBuilder.reopen(definition);
  const area = builder.slot(CELL_SIZE * offsets.size, CELL_SIZE);
  const read = (node: Expression): Expression => {
    const offset = node.kind === "local" ? offsets.get(node.index) : undefined;
    return node.kind === "local" && offset !== undefined ? load(node.type, area, offset, REGION) : node;
  };
  const write = (node: Statement): Statement => {
    const offset = node.kind === "setLocal" ? offsets.get(node.index) : undefined;
    if (node.kind !== "setLocal" || offset === undefined) return node;
    return store(definition.locals[node.index], area, offset, node.value, REGION);
  };
  const start = [
    fill(area, i32(0), i32(CELL_SIZE * offsets.size), REGION),
    ...builder.parameters.flatMap((parameter) =>
      offsets.has(parameter.index) ? write({ kind: "setLocal", index: parameter.index, value: parameter }) : [],
    ),
  ];
  return flattenAgain(builder.finish([...start, ...rewriteAll(definition.body, read, write)]));
}
