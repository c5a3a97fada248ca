/** Keeps a huge, sparse table from making a huge module. Memory starts as zeros, so a segment need not hold them. */
import { endOf, join, type Segment } from "../ir/image/static-memory.ts";
import type { EngineLimits } from "./limits.ts";

/** Data that takes less than this share of the largest module is not searched for zeros. */
const SHARE_LEFT_WHOLE = 1 / 16;
const SHORTEST_GAP = 64;

export function totalBytes(segments: readonly Segment[]): number {
  return segments.reduce((total, { bytes }) => total + bytes.length, 0);
}

/** The segment must start and end with a byte that is not zero. */
function splitAtZeros({ address, bytes }: Segment): Segment[] {
  const parts: Segment[] = [];
  let [start, end] = [0, 0];
  for (let index = 0; index < bytes.length; index++) {
    if (bytes[index] === 0) continue;
    if (index - end >= SHORTEST_GAP) {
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
  const fits = segments.length <= limits.dataSegments && totalBytes(segments) <= limits.moduleBytes * SHARE_LEFT_WHOLE;
  return fits ? segments : joinNearest(segments.flatMap(splitAtZeros), limits.dataSegments);
}
