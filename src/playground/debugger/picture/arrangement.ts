/** Gives each box its place: figures go one under another, and those that hang from a box go beside it. */
import type { Box } from "../../../debugger/state.ts";
import { type Arranged, joined, ORIGIN, stacked, type Units } from "./arranged.ts";
import { arrangeCircle, isDense } from "./circle.ts";
import type { Figure, Figures } from "./figures.ts";
import type { Point } from "./geometry.ts";
import { arrangeGraph, arrangeTree } from "./layered.ts";
import { branchesOf, METRICS, type Shape } from "./shapes.ts";
import type { Link, Structures } from "./structures.ts";

export interface Heap {
  readonly figures: Figures;
  readonly links: readonly Link[];
  readonly structures: Structures;
  readonly shapeOf: (box: Box) => Shape;
  /** A list that is wider than this goes on in another line. */
  readonly width: number;
}

/** Each gap leaves room for arrows to pass. */
const GAPS = { across: 40, down: 30, hanging: 14, line: 44, inside: 16 } as const;
const LEAST_IN_A_LINE = 4;

/** A box with the figures that hang from it. */
function unitOf(box: Box, heap: Heap, side: "right" | "below"): Arranged {
  const { width, height } = heap.shapeOf(box);
  const alone = { width, height, places: [{ box, ...ORIGIN }], ways: [] };
  const figures = heap.figures.hanging.get(box) ?? [];
  if (figures.length === 0) return alone;
  const corner = side === "right" ? { x: width + GAPS.across, y: 0 } : { x: 0, y: height + GAPS.down };
  const parts = figures.map((figure) => arrangeFigure(figure, { ...heap, width: heap.width - corner.x }));
  const gap = figures.every(({ boxes }) => boxes.length === 1) ? GAPS.hanging : GAPS.down;
  return joined([
    [alone, ORIGIN],
    [stacked(parts, gap), corner],
  ]);
}

function unitsOf(boxes: readonly Box[], heap: Heap): Units {
  return new Map(boxes.map((box) => [box, unitOf(box, heap, "right")]));
}

/** A list breaks into lines as text does. */
function arrangeList({ boxes }: Figure, heap: Heap): Arranged {
  const lines: (readonly [Arranged, Point])[][] = [[]];
  let x = 0;
  for (const box of boxes) {
    const unit = unitOf(box, heap, "below");
    if (x + unit.width > heap.width && lines[lines.length - 1].length >= LEAST_IN_A_LINE) {
      lines.push([]);
      x = 0;
    }
    lines[lines.length - 1].push([unit, { x, y: 0 }]);
    x += unit.width + GAPS.across;
  }
  return stacked(lines.map(joined), GAPS.line);
}

function arrangeVertices(vertices: readonly Box[], links: readonly Link[], heap: Heap): Arranged {
  const units = unitsOf(vertices, heap);
  return isDense(units, links) ? arrangeCircle(units, links) : arrangeGraph(units, links, heap.width);
}

function arrangeEnclosure({ boxes: [box, ...vertices], links }: Figure, heap: Heap): Arranged {
  const graph = arrangeVertices(vertices, links, { ...heap, width: heap.width - 2 * GAPS.inside });
  const corner = { x: GAPS.inside, y: METRICS.heading + METRICS.remark };
  const width = Math.max(heap.shapeOf(box).width, graph.width + 2 * GAPS.inside);
  const enclosure = { width, height: corner.y + graph.height + GAPS.inside };
  return joined([
    [{ ...enclosure, places: [{ box, enclosure, ...ORIGIN }], ways: [] }, ORIGIN],
    [graph, corner],
  ]);
}

function arrangeFigure(figure: Figure, heap: Heap): Arranged {
  const { form, boxes, links } = figure;
  if (form === "list") return arrangeList(figure, heap);
  if (boxes.length === 1) return unitOf(boxes[0], heap, "right");
  if (form === "enclosure") return arrangeEnclosure(figure, heap);
  if (form === "graph") return arrangeVertices(boxes, links, heap);
  return arrangeTree(unitsOf(boxes, heap), links, (box) => {
    const structure = heap.structures.get(box.title);
    return structure === undefined ? [] : branchesOf(box, structure);
  });
}

/** A list that runs into one above it ends just before the place where it does, and a sentinel is under the middle. */
function indentOf({ form, boxes }: Figure, part: Arranged, above: Arranged, heap: Heap): number {
  if (form === "sentinel") return (above.width - part.width) / 2;
  const last = boxes[boxes.length - 1];
  const [onward] = form === "list" ? (heap.structures.get(last.title)?.forward ?? []) : [];
  const next = heap.links.find(({ from, field }) => from === last && field === onward)?.to;
  return (above.places.find(({ box }) => box === next)?.x ?? 0) - GAPS.across - part.width;
}

/** A new node waits in the empty corner beside a tree's root, where it makes the picture no larger. */
function fitsInCorner({ width, height, places }: Arranged, above: Arranged, heap: Heap): boolean {
  const isClear = ({ x, y }: Point): boolean => x >= width + GAPS.across || y >= height + GAPS.down;
  return places.length === 1 && heap.figures.free[0].form === "tree" && above.places.every(isClear);
}

function column(figures: readonly Figure[], heap: Heap): Arranged {
  return figures.reduce((above, figure) => {
    const part = arrangeFigure(figure, heap);
    const isSentinel = figure.form === "sentinel";
    const isAtTop = above.places.length === 0 || (!isSentinel && fitsInCorner(part, above, heap));
    const x = Math.max(0, indentOf(figure, part, above, heap));
    return joined([
      [above, ORIGIN],
      [part, isAtTop ? ORIGIN : { x, y: above.height + (isSentinel ? GAPS.line : GAPS.down) }],
    ]);
  }, joined([]));
}

/** An enclosed graph is large and has one way in, so it stands beside the other figures if they are narrow. */
export function arrange(heap: Heap): Arranged {
  const { free } = heap.figures;
  const graphs = free.filter(({ form }) => form === "enclosure");
  const others = column(
    free.filter((figure) => !graphs.includes(figure)),
    heap,
  );
  if (graphs.length === 0) return others;
  const isBeside = others.width < heap.width / 3;
  const gap = others.places.length === 0 ? 0 : GAPS.across;
  const corner = isBeside ? { x: others.width + gap, y: 0 } : { x: 0, y: others.height + gap };
  return joined([
    [others, ORIGIN],
    [column(graphs, { ...heap, width: heap.width - corner.x }), corner],
  ]);
}
