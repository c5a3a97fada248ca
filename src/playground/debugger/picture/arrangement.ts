/** Gives each box its place. Trees and graphs are dagre's work; a list is a line that breaks like one of text. */
import { type EdgeLabel, Graph, type GraphLabel, layout, type NodeLabel } from "@dagrejs/dagre";
import type { Box } from "../../../debugger/state.ts";
import type { Figure, Figures } from "./figures.ts";
import { largest, type Point, type Size, shifted } from "./geometry.ts";
import { branchesOf, METRICS, type Shape, widthOf } from "./shapes.ts";
import type { Link, Structures } from "./structures.ts";

/** Some boxes, placed from a corner of their own. */
export interface Arranged extends Size {
  readonly places: readonly (Point & { readonly box: Box })[];
}

export interface Heap {
  readonly figures: Figures;
  readonly links: readonly Link[];
  readonly structures: Structures;
  readonly shapeOf: (box: Box) => Shape;
  /** A list that is wider than this goes on in another line. */
  readonly width: number;
}

/** Each gap leaves room for arrows to pass. */
const GAPS = { across: 40, down: 30, hanging: 14, line: 44, sibling: 20, level: 34, vertex: 34, rank: 56 } as const;
const LEAST_IN_A_LINE = 3;

function joined(parts: readonly (readonly [Arranged, Point])[]): Arranged {
  return {
    width: largest(parts.map(([{ width }, { x }]) => x + width)),
    height: largest(parts.map(([{ height }, { y }]) => y + height)),
    places: parts.flatMap(([{ places }, corner]) => places.map((place) => shifted(place, corner))),
  };
}

function stacked(parts: readonly Arranged[], gap: number): Arranged {
  let y = 0;
  return joined(
    parts.map((part) => {
      const corner = { x: 0, y };
      y += part.height + gap;
      return [part, corner];
    }),
  );
}

/** A box with the figures that hang from it. */
function unitOf(box: Box, heap: Heap, side: "right" | "below"): Arranged {
  const { width, height } = heap.shapeOf(box);
  const alone = { width, height, places: [{ box, x: 0, y: 0 }] };
  const figures = heap.figures.hanging.get(box) ?? [];
  if (figures.length === 0) return alone;
  const corner = side === "right" ? { x: width + GAPS.across, y: 0 } : { x: 0, y: height + GAPS.down };
  const parts = figures.map((figure) => arrangeFigure(figure, { ...heap, width: heap.width - corner.x }));
  const gap = figures.every(({ boxes }) => boxes.length === 1) ? GAPS.hanging : GAPS.down;
  return joined([
    [alone, { x: 0, y: 0 }],
    [stacked(parts, gap), corner],
  ]);
}

function arrangeList({ boxes }: Figure, heap: Heap): Arranged {
  const lines: (readonly [Arranged, Point])[][] = [[]];
  let x = 0;
  for (const box of boxes) {
    const unit = unitOf(box, heap, "below");
    if (x + unit.width > heap.width && lines[lines.length - 1].length >= LEAST_IN_A_LINE)
      [x, lines[lines.length]] = [0, []];
    lines[lines.length - 1].push([unit, { x, y: 0 }]);
    x += unit.width + GAPS.across;
  }
  return stacked(lines.map(joined), GAPS.line);
}

type Layered = Graph<GraphLabel, NodeLabel, EdgeLabel>;

/** Lays out the units of a figure's boxes, whose nodes are named by `nodeOf`, with what `connect` adds. */
function layered(
  { boxes }: Figure,
  heap: Heap,
  settings: GraphLabel,
  connect: (graph: Layered, nodeOf: (box: Box) => string) => void,
): Arranged {
  const graph: Layered = new Graph({ multigraph: true });
  const nodeOf = (box: Box): string => `box ${boxes.indexOf(box)}`;
  const units = boxes.map((box) => unitOf(box, heap, "right"));
  graph.setGraph(settings);
  for (const [index, { width, height }] of units.entries()) graph.setNode(nodeOf(boxes[index]), { width, height });
  connect(graph, nodeOf);
  // A tree's children keep the order in which they were added.
  layout(graph, { disableOptimalOrderHeuristic: settings.rankdir === "TB" });
  const corners = boxes.map((box) => {
    const { x = 0, y = 0, width, height } = graph.node(nodeOf(box));
    return { x: Math.round(x - width / 2), y: Math.round(y - height / 2) };
  });
  const origin = { x: -Math.min(...corners.map(({ x }) => x)), y: -Math.min(...corners.map(({ y }) => y)) };
  return joined(units.map((unit, index) => [unit, shifted(corners[index], origin)]));
}

/** An unseen node stands for a missing child, so that an only child keeps to its own side. */
function arrangeTree(figure: Figure, heap: Heap): Arranged {
  const settings = { rankdir: "TB", rankalign: "top", nodesep: GAPS.sibling, ranksep: GAPS.level } as const;
  return layered(figure, heap, settings, (graph, nodeOf) => {
    for (const box of figure.boxes) {
      const links = figure.links.filter(({ from }) => from === box);
      const structure = heap.structures.get(box.title);
      if (structure === undefined || links.length === 0) continue;
      const branches = branchesOf(box, structure);
      for (const cell of branches) {
        const child = links.find((link) => link.cell === cell)?.to;
        const name = child === undefined ? `missing ${cell.id}` : nodeOf(child);
        if (child === undefined && branches.length > 2) continue;
        if (child === undefined) graph.setNode(name, { width: heap.shapeOf(box).width / 2, height: 1 });
        graph.setEdge(nodeOf(box), name, {});
      }
    }
  });
}

function arrangeGraph(figure: Figure, heap: Heap): Arranged {
  const labels = figure.links.map(({ cell }) => widthOf(cell.arrowLabel ?? "", METRICS.smallCharacter));
  const settings = {
    rankdir: "LR",
    nodesep: GAPS.vertex,
    edgesep: GAPS.vertex,
    ranksep: GAPS.rank + largest(labels),
  } as const;
  return layered(figure, heap, settings, (graph, nodeOf) => {
    for (const { from, to } of figure.links) {
      if (from !== to && !graph.hasEdge(nodeOf(to), nodeOf(from))) graph.setEdge(nodeOf(from), nodeOf(to), {});
    }
  });
}

function arrangeFigure(figure: Figure, heap: Heap): Arranged {
  if (figure.boxes.length === 1 && figure.form !== "list") return unitOf(figure.boxes[0], heap, "right");
  if (figure.form === "graph") return arrangeGraph(figure, heap);
  return figure.form === "tree" ? arrangeTree(figure, heap) : arrangeList(figure, heap);
}

/** The free figures go one under another. A list that runs into one above it ends just before the place where it does. */
export function arrange(heap: Heap): Arranged {
  let whole = joined([]);
  for (const figure of heap.figures.free) {
    const part = arrangeFigure(figure, heap);
    const last = figure.boxes[figure.boxes.length - 1];
    const [onward] = figure.form === "list" ? (heap.structures.get(last.title)?.forward ?? []) : [];
    const next = heap.links.find(({ from, field }) => from === last && field === onward)?.to;
    const meeting = whole.places.find(({ box }) => box === next)?.x ?? 0;
    const corner = {
      x: Math.max(0, meeting - GAPS.across - part.width),
      y: whole.places.length === 0 ? 0 : whole.height + GAPS.down,
    };
    whole = joined([
      [whole, { x: 0, y: 0 }],
      [part, corner],
    ]);
  }
  return whole;
}
