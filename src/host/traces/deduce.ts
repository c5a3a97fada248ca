/**
 * The chain of calls, from a trace that names functions and no places in them. Each frame is at one of its function's
 * calls of the next one in. Often there is just one such call; where there are more, we tell what they have in common.
 */
import type { CallTable, TracedCall } from "../../ir/metadata.ts";
import type { CodeMap } from "./code-map.ts";
import type { Frame } from "./frames.ts";

/** What the innermost frame was doing: calling the host, failing to call through a pointer, or something else. */
export type Activity = "import" | "pointer" | "other";

/** Both lists hold a call and then the calls inlined around it, so they are compared from the outside in. */
function inCommon(first: readonly TracedCall[], second: readonly TracedCall[]): TracedCall[] {
  const common: TracedCall[] = [];
  for (let depth = 1; depth <= Math.min(first.length, second.length); depth++) {
    const [one, other] = [first[first.length - depth], second[second.length - depth]];
    if (one.file !== other.file || one.routine !== other.routine) break;
    const line = one.line === other.line ? one.line : undefined;
    common.unshift({
      ...one,
      line,
      column: line !== undefined && one.column === other.column ? one.column : undefined,
    });
  }
  return common;
}

/** The offsets of the calls that a frame may be at, of those in its function. `inner` is the next frame's function. */
function candidates(code: CodeMap, offsets: readonly number[], inner: number | Activity): number[] {
  return offsets.filter((offset) => {
    const callee = code.calleeAt(offset);
    if (typeof inner === "number") return callee === undefined ? code.isInTable(inner) : callee === inner;
    return callee === undefined ? inner === "pointer" : inner === "import" && callee < code.importCount;
  });
}

export function deduceCalls(table: CallTable, code: CodeMap, frames: readonly Frame[], last: Activity): TracedCall[][] {
  const indices = frames.map(({ owner }) => code.indexOf(owner) ?? -1);
  const everyOffset = [...table.keys()];
  return indices.map((index, depth) => {
    const offsets = everyOffset.filter((offset) => code.holds(index, offset));
    const possible = candidates(code, offsets, depth === 0 ? last : indices[depth - 1]);
    const chains: TracedCall[][] = possible.map((offset) => [...(table.get(offset) ?? [])]);
    return chains.length === 0 ? [] : chains.reduce(inCommon);
  });
}
