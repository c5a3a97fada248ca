/** Removes a store, or an assignment to a global, that a later one of the same straight-line code overwrites before anything can read it. */
import { isSameLocation, type Location, locate, mayOverlap } from "../analysis/aliasing.ts";
import { Sums } from "../analysis/sums.ts";
import { definitionsOf } from "../analysis/values.ts";
import type { FunctionDefinition } from "../module.ts";
import type { Body, Statement } from "../nodes.ts";
import { behaviourOf } from "../operators.ts";
import { mapBodies, mapList } from "../rewrite.ts";

/** Each load is compared with them all. */
const MOST_REMEMBERED = 64;

function isWrite({ kind }: Statement): boolean {
  return kind === "store" || kind === "setGlobal";
}

export function removeDeadStores(definition: FunctionDefinition): FunctionDefinition {
  const sums = new Sums(definitionsOf(definition));

  function visit(original: Body): Body {
    const body = mapList(original, (node) => mapBodies(node, visit));
    if (body.findIndex(isWrite) === body.findLastIndex(isWrite)) return body;
    const assigned = new Set<string>();
    let overwritten: Location[] = [];
    const isLive = (node: Statement): boolean => {
      if (node.kind === "setGlobal") return !assigned.has(node.name) && Boolean(assigned.add(node.name));
      if (node.kind === "store") {
        const location = locate(node, sums);
        if (overwritten.some((later) => isSameLocation(later, location))) return false;
        if (overwritten.push(location) > MOST_REMEMBERED) overwritten.shift();
      } else if (node.kind === "setLocal" && node.value.kind === "global") assigned.delete(node.value.name);
      else if (node.kind === "setLocal" && node.value.kind === "load") {
        const location = locate(node.value, sums);
        overwritten = overwritten.filter((later) => !mayOverlap(later, location));
      } else if (node.kind !== "setLocal" || !behaviourOf(node.value).neverTraps) {
        overwritten = [];
        assigned.clear();
      }
      return true;
    };
    const kept = body.toReversed().filter(isLive);
    return kept.length === body.length ? body : kept.reverse();
  }

  const body = visit(definition.body);
  return body === definition.body ? definition : { ...definition, body };
}
