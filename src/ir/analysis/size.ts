import { isAtom, isCold } from "../flat.ts";
import type { Body } from "../nodes.ts";
import { contains, forEachBody } from "../walk.ts";

const CALL_SIZE = 3;

function measure(body: Body, coldShare: number): number {
  let size = 0;
  for (const node of body) {
    if (node.kind === "setLocal" || node.kind === "evaluate") {
      size += isAtom(node.value) ? 0 : node.value.kind === "call" || node.value.kind === "allocate" ? CALL_SIZE : 1;
    } else if (node.kind !== "block" && node.kind !== "break" && node.kind !== "continue") size++;
    forEachBody(node, (inner) => {
      size += Math.floor(measure(inner, coldShare) * (node.kind === "if" && isCold(inner) ? coldShare : 1));
    });
  }
  return size;
}

/** Roughly how many instructions a flat body has. A long error path counts for less, as it stays out of the way. */
export function sizeOf(body: Body): number {
  return measure(body, 1 / 4);
}

/** The same with error paths in full: what a body adds to the module. */
export function fullSizeOf(body: Body): number {
  return measure(body, 1);
}

export function hasLoop(body: Body): boolean {
  return contains(body, ({ kind }) => kind === "loop");
}
