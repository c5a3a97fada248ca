/** Keeps a sparse table from making a large module. Memory starts as zeros, so a segment need not hold them. */
import { endOf, join, type Segment } from "../ir/image/static-memory.ts";
import type { EngineLimits } from "./limits.ts";

/** In data that takes more than this share of the largest module, only longer gaps count, or they would be too many. */
const LARGE_SHARE = 1 / 16;
const SHORTEST_GAP = 24;
const SHORTEST_GAP_IF_LARGE = 64;

export function totalBytes(segments: readonly Segment[]): number {
  return segments.reduce((total, { bytes }) => total + bytes.length, 0);
}

/** The segment must start and end with a byte that is not zero. */
function splitAtZeros({ address, bytes }: Segment, shortestGap: number): Segment[] {
  const parts: Segment[] = [];
  let [start, end] = [0, 0];
  for (let index = 0; index < bytes.length; index++) {
    if (bytes[index] === 0) continue;
    if (index - end >= shortestGap) {
      parts.push({ address: address + start, bytes: bytes.subarray(start, end) });
      start = index;
    }
    end = index + 1;
  }
  parts.push({ address: address + start, bytes: bytes.subarray(start) });
  return parts;
}

/** Joins ascending parts across all but the widest gaps, so that at most `most` are left. */
function joinNearest(parts: readonly Segment[], most: number): Segment[] {
  const gapBefore = (index: number): number => parts[index].address - endOf(parts[index - 1]);
  const widest = [...parts.keys()].slice(1).sort((a, b) => gapBefore(b) - gapBefore(a));
  const starts = [0, ...widest.slice(0, most - 1)].sort((a, b) => a - b);
  return starts.map((start, index) => join(parts.slice(start, starts[index + 1])));
}

export function fitSegments(segments: readonly Segment[], limits: EngineLimits): readonly Segment[] {
  const gap = totalBytes(segments) > limits.moduleBytes * LARGE_SHARE ? SHORTEST_GAP_IF_LARGE : SHORTEST_GAP;
  const parts = segments.flatMap((segment) => splitAtZeros(segment, gap));
  return parts.length <= limits.dataSegments ? parts : joinNearest(parts, limits.dataSegments);
}
