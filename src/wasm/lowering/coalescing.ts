/** Removes copies from one local to another, by making one local of the two where their lives do not overlap. */
import { local } from "../../ir/build/expressions.ts";
import type { FunctionDefinition } from "../../ir/module.ts";
import type { Body, Expression, Statement } from "../../ir/nodes.ts";
import { mapChildren, mapOperands, replaceEach } from "../../ir/rewrite.ts";
import { forEachBody } from "../../ir/walk.ts";
import { findLives } from "./lives.ts";

interface Copy {
  readonly target: number;
  readonly source: number;
  /** How many loops are around it. */
  readonly depth: number;
}

function findCopies(body: Body, depth = 0, copies: Copy[] = []): Copy[] {
  for (const node of body) {
    if (node.kind !== "setLocal")
      forEachBody(node, (inner) => findCopies(inner, depth + Number(node.kind === "loop"), copies));
    else if (node.value.kind === "local") copies.push({ target: node.index, source: node.value.index, depth });
  }
  return copies;
}

/** The roots must have been placed, since a `ref` and an `i32` may become one. */
export function coalesceCopies(definition: FunctionDefinition): FunctionDefinition {
  const { locals, parameterCount } = definition;
  const copies = findCopies(definition.body).sort((a, b) => b.depth - a.depth);
  if (copies.length === 0) return definition;
  const isCopied = new Uint8Array(locals.length);
  for (const { target, source } of copies) isCopied[target] = isCopied[source] = 1;
  const lives = findLives(definition, (index) => isCopied[index] === 1);

  // A union-find, whose leader is the lowest index, so that a parameter stays one.
  const parents = Uint32Array.from(locals.keys());
  const leaderOf = (index: number): number => {
    let leader = index;
    for (; parents[leader] !== leader; leader = parents[leader]) parents[leader] = parents[parents[leader]];
    return leader;
  };
  for (const { target, source } of copies) {
    const [low, high] = [leaderOf(target), leaderOf(source)].sort((a, b) => a - b);
    const [kept, joined] = [lives.get(low), lives.get(high)];
    if (low === high || high < parameterCount || !kept || !joined || kept.overlaps(joined)) continue;
    kept.absorb(joined);
    parents[high] = low;
  }

  const rename = (node: Expression): Expression => {
    if (node.kind !== "local") return mapOperands(node, rename);
    return parents[node.index] === node.index ? node : local(leaderOf(node.index), node.type);
  };
  const renameIn = (original: Statement): Statement | Body => {
    const node = mapChildren(original, rename, renameAll);
    if (node.kind !== "setLocal") return node;
    const index = leaderOf(node.index);
    if (node.value.kind === "local" && node.value.index === index) return [];
    return index === node.index ? node : { kind: "setLocal", index, value: node.value };
  };
  const renameAll = (body: Body): Body => replaceEach(body, renameIn);
  return { ...definition, body: renameAll(definition.body) };
}
