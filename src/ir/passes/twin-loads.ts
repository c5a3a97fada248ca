/**
 * A branch that only picks one of two neighbouring fields, as each step down a search tree does, is as hard to predict
 * as a branch can be. Both are loaded ahead of it, which leaves a choice of values for selects.ts.
 *
 *     if c { x = [p + 4]; break L (x) }; y = [p + 8]; break L (y)
 *     x = [p + 4]; y = [p + 8]; if c { break L (x) }; break L (y)
 */
import { isSameAtom } from "../analysis/values.ts";
import { accessOf, isJump, targetOf } from "../flat.ts";
import type { FunctionDefinition } from "../module.ts";
import type { Body } from "../nodes.ts";
import { mapBodies, mapList } from "../rewrite.ts";
import { READABLE_SLACK } from "../runtime/constants.ts";

/** Whether two ways each load a reference and then go to one place, and both loads are safe if either is. */
function areTwinSteps(one: Body, other: Body): boolean {
  const [first, second] = [one, other].map(([node, jump, ...rest]) => {
    const field = node?.kind === "setLocal" ? accessOf(node) : undefined;
    return field?.storage === "ref" && isJump(jump) && rest.length === 0
      ? { field, target: targetOf(jump) }
      : undefined;
  });
  if (first === undefined || second === undefined || first.target !== second.target) return false;
  const distance = Math.abs(first.field.offset - second.field.offset);
  return isSameAtom(first.field.address, second.field.address) && distance <= READABLE_SLACK;
}

function loadBothAtEnd(body: Body): Body {
  const [branch, rest] = [body.at(-3), body.slice(-2)];
  if (branch?.kind !== "if" || (branch.whenTrue.length > 0 && branch.whenFalse.length > 0)) return body;
  const side = branch.whenTrue.length > 0 ? "whenTrue" : "whenFalse";
  const arm = branch[side];
  if (!areTwinSteps(arm, rest)) return body;
  return [...body.slice(0, -3), arm[0], rest[0], { ...branch, [side]: [arm[1]] }, rest[1]];
}

export function loadBothFields(definition: FunctionDefinition): FunctionDefinition {
  const visit = (body: Body): Body => loadBothAtEnd(mapList(body, (node) => mapBodies(node, visit)));
  const body = visit(definition.body);
  return body === definition.body ? definition : { ...definition, body };
}
