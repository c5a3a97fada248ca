import { isAtom, isCold } from "../flat.ts";
import type { Body } from "../nodes.ts";
import { contains, forEachBody } from "../walk.ts";

const CALL_SIZE = 3;

/** Roughly how many instructions a flat body has. A long error path counts for less, as it stays out of the way. */
export function sizeOf(body: Body): number {
  let size = 0;
  for (const node of body) {
    if (node.kind === "setLocal" || node.kind === "evaluate") {
      size += isAtom(node.value) ? 0 : node.value.kind === "call" || node.value.kind === "allocate" ? CALL_SIZE : 1;
    } else if (node.kind !== "block" && node.kind !== "break" && node.kind !== "continue") size++;
    forEachBody(node, (inner) => {
      size += node.kind === "if" && isCold(inner) ? sizeOf(inner) >> 2 : sizeOf(inner);
    });
  }
  return size;
}

export function hasLoop(body: Body): boolean {
  return contains(body, ({ kind }) => kind === "loop");
}
