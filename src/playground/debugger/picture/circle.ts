/** A dense graph has no layers to speak of, and dagre would take seconds over it. Its vertices go round a circle. */
import { type Arranged, joined, ORIGIN, type Units, type Way } from "./arranged.ts";
import { distance, largest, type Point, shifted, towards } from "./geometry.ts";
import type { Link } from "./structures.ts";

/** It is dense with more edges than both of these allow. */
const MOST_EDGES = { inAll: 24, perVertex: 2.5 } as const;
const GAP = 70;
/** An edge bows to its right by this much, which keeps it from the one that comes back. */
const BOW = 5;
/** Its label stands at this share of its length, since the middles of many edges are in one place. */
const LABEL_SHARE = 0.3;

export function isDense(units: Units, links: readonly Link[]): boolean {
  return links.length > Math.max(MOST_EDGES.inAll, MOST_EDGES.perVertex * units.size);
}

export function arrangeCircle(units: Units, links: readonly Link[]): Arranged {
  const diameter = largest([...units.values()].map(({ width, height }) => Math.hypot(width, height)));
  const radius = (diameter + GAP) / (2 * Math.sin(Math.PI / Math.max(units.size, 2)));
  const middle = radius + diameter / 2;
  const centreAt = (index: number): Point => {
    const angle = (2 * Math.PI * index) / units.size;
    return { x: Math.round(middle - radius * Math.cos(angle)), y: Math.round(middle - radius * Math.sin(angle)) };
  };
  const order = [...units.keys()];
  const ways = links.flatMap(({ from, to, cell }): Way[] => {
    if (from === to || [from, to].some((box) => units.get(box)?.places.length !== 1)) return [];
    const [start, end] = [from, to].map((box) => centreAt(order.indexOf(box)));
    const bow = towards(ORIGIN, { x: start.y - end.y, y: end.x - start.x }, BOW);
    const along = (share: number): Point => shifted(towards(start, end, share * distance(start, end)), bow);
    return [{ cell, bends: [along(0.5)], label: along(LABEL_SHARE) }];
  });
  const parts = [...units.values()].map(
    (unit, index) => [unit, shifted(centreAt(index), { x: -unit.width / 2, y: -unit.height / 2 })] as const,
  );
  return joined([...parts, [{ width: 0, height: 0, places: [], ways }, ORIGIN]]);
}
