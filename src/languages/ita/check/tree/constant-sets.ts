/** Sets that are known before the program runs, as ranges in ascending order that neither overlap nor touch. */
import type { MemberRange } from "../../../../ir/runtime/sets.ts";
import type { Expression, SetOperator } from "../tree.ts";

const KEEPS: Record<SetOperator, (inLeft: boolean, inRight: boolean) => boolean> = {
  "+": (inLeft, inRight) => inLeft || inRight,
  "-": (inLeft, inRight) => inLeft && !inRight,
  "*": (inLeft, inRight) => inLeft && inRight,
  "/": (inLeft, inRight) => inLeft !== inRight,
};

/** Undefined when the set is not a constant. */
export function constantSet(value: Expression): MemberRange[] | undefined {
  if (value.kind === "integer") return [];
  if (value.kind === "setOperation") {
    const right = constantSet(value.right);
    const left = right && constantSet(value.left);
    return left && right && combine(value.operator, left, right);
  }
  if (value.kind !== "setLiteral") return undefined;
  const written: MemberRange[] = [];
  for (const { first, last = first } of value.ranges) {
    if (first.kind !== "integer" || last.kind !== "integer") return undefined;
    if (first.value <= last.value) written.push([Number(first.value), Number(last.value)]);
  }
  return combine("+", written, []);
}

/** Sweeps upwards over the ends of the ranges, counting how many of each operand's are open. They may be in any order. */
function combine(operator: SetOperator, ...operands: [MemberRange[], MemberRange[]]): MemberRange[] {
  const edges = operands.flatMap((ranges, side) =>
    ranges.flatMap(([low, high]) => [
      { at: low, side, change: 1 },
      { at: high + 1, side, change: -1 },
    ]),
  );
  edges.sort((a, b) => a.at - b.at);
  const open = [0, 0];
  const result: MemberRange[] = [];
  let start: number | undefined;
  for (const [index, { at, side, change }] of edges.entries()) {
    open[side] += change;
    if (edges.at(index + 1)?.at === at) continue;
    if (KEEPS[operator](open[0] > 0, open[1] > 0)) {
      start ??= at;
    } else if (start !== undefined) {
      result.push([start, at - 1]);
      start = undefined;
    }
  }
  return result;
}
