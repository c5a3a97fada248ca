/** Trees and graphs, as dagre lays them out. */
import { type EdgeLabel, Graph, type GraphLabel, layout, type NodeLabel } from "@dagrejs/dagre";
import type { Box, Cell } from "../../../debugger/state.ts";
import { type Arranged, joined, type Units, type Way } from "./arranged.ts";
import { largest, type Point, shifted } from "./geometry.ts";
import { METRICS, widthOf } from "./shapes.ts";
import type { Link } from "./structures.ts";

type Layered = Graph<GraphLabel, NodeLabel, EdgeLabel>;

const TREE: GraphLabel = { rankdir: "TB", rankalign: "top", nodesep: 20, ranksep: 34 };
const GRAPH: GraphLabel = { nodesep: 26, edgesep: 18, ranksep: 40 };
/** The height of the room that a picture usually has, as a share of its width. */
const USUAL_SHAPE = 0.8;
/** A graph with no more edges than this is laid out from several starts, since dagre finds no best order. */
const FEW_EDGES = 20;
const STARTS = 4;

function nodeOf({ id }: Box): string {
  return `box ${id}`;
}

function graphOf(units: Iterable<readonly [Box, Arranged]>, settings: GraphLabel): Layered {
  const graph: Layered = new Graph({ multigraph: true });
  graph.setGraph({ ...settings });
  for (const [box, { width, height }] of units) graph.setNode(nodeOf(box), { width, height });
  return graph;
}

function arrangedOf(graph: Layered, units: Units, ways: readonly Way[]): Arranged {
  const parts = [...units].map(([box, unit]) => {
    const { x = 0, y = 0 } = graph.node(nodeOf(box));
    return [unit, { x: Math.round(x - unit.width / 2), y: Math.round(y - unit.height / 2) }] as const;
  });
  const bends = ways.flatMap((way) => way.bends);
  const all = [...parts.map(([, corner]) => corner), ...bends];
  const origin = { x: -Math.min(...all.map(({ x }) => x)), y: -Math.min(...all.map(({ y }) => y)) };
  const edges = { width: largest(bends.map(({ x }) => x)), height: largest(bends.map(({ y }) => y)), places: [], ways };
  return joined([...parts.map(([unit, corner]) => [unit, shifted(corner, origin)] as const), [edges, origin]]);
}

/** An unseen node stands for the missing child of a binary node, so that an only child keeps to its own side. */
export function arrangeTree(units: Units, links: readonly Link[], branchesOf: (box: Box) => readonly Cell[]): Arranged {
  const graph = graphOf(units, TREE);
  for (const [box, { width }] of units) {
    const own = links.filter(({ from }) => from === box);
    const branches = own.length === 0 ? [] : branchesOf(box);
    for (const cell of branches) {
      const child = own.find((link) => link.cell === cell)?.to;
      if (child === undefined && branches.length > 2) continue;
      const name = child === undefined ? `missing ${cell.id}` : nodeOf(child);
      if (child === undefined) graph.setNode(name, { width: width / 2, height: 1 });
      graph.setEdge(nodeOf(box), name, {});
    }
  }
  // The children keep the order in which they were added.
  layout(graph, { disableOptimalOrderHeuristic: true });
  return arrangedOf(graph, units, []);
}

function crossingsAmong(lines: readonly (readonly Point[])[]): number {
  const segments = lines.flatMap((points) => points.slice(1).map((point, before) => [points[before], point]));
  const side = ([from, to]: Point[], { x, y }: Point): number =>
    (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x);
  const parts = (line: Point[], [from, to]: Point[]): boolean => side(line, from) * side(line, to) < 0;
  return (
    segments.flatMap((first) => segments.filter((second) => parts(first, second) && parts(second, first))).length / 2
  );
}

interface Attempt extends Arranged {
  readonly crossings: number;
}

function attempt(units: Units, links: readonly Link[], rankdir: GraphLabel["rankdir"]): Attempt {
  const graph = graphOf(units, { ...GRAPH, rankdir });
  for (const { from, to, cell } of links) {
    const label = { width: widthOf(cell.arrowLabel || " "), height: METRICS.remark, labelpos: "c" } as const;
    if (from !== to) graph.setEdge(nodeOf(from), nodeOf(to), label, cell.id);
  }
  layout(graph);
  const edges = links.map(({ from, to, cell }): EdgeLabel => graph.edge(nodeOf(from), nodeOf(to), cell.id) ?? {});
  const ways = links.flatMap(({ from, to, cell }, index): Way[] => {
    const { points = [], x, y } = edges[index];
    // Dagre aims at the middle of a unit, which is its box's only if nothing hangs from that.
    const isPlain = [from, to].every((box) => units.get(box)?.places.length === 1);
    return isPlain && x !== undefined && y !== undefined ? [{ cell, bends: points.slice(1, -1), label: { x, y } }] : [];
  });
  const crossings = links.length > FEW_EDGES ? 0 : crossingsAmong(edges.map(({ points = [] }) => points));
  return { ...arrangedOf(graph, units, ways), crossings };
}

function untangled(units: Units, links: readonly Link[], rankdir: GraphLabel["rankdir"]): Arranged {
  let best = attempt(units, links, rankdir);
  for (let start = 1; start < STARTS && best.crossings > 0; start++) {
    const cut = Math.floor((start * links.length) / STARTS);
    const turned = [...links.slice(cut), ...links.slice(0, cut)];
    const next = attempt(units, start % 2 === 0 ? turned : turned.reverse(), rankdir);
    if (next.crossings < best.crossings) best = next;
  }
  return best;
}

/** From left to right, unless it is then too wide and fits better from the top down. */
export function arrangeGraph(units: Units, links: readonly Link[], width: number): Arranged {
  const across = untangled(units, links, "LR");
  if (across.width <= width) return across;
  const down = untangled(units, links, "TB");
  return Math.max(down.width, down.height / USUAL_SHAPE) < across.width ? down : across;
}
