/** Recasts a graph as objects, so that each vertex is drawn as a box and each edge as an arrow. */
import { keyOf } from "../../interpreter/inspect/collections.ts";
import type { Summaries } from "../../interpreter/inspect/summary.ts";
import {
  type Compound,
  type Graph,
  type Part,
  partsOf,
  type Value,
  type Vertex,
} from "../../interpreter/inspect/value.ts";
import type { Cell } from "../state.ts";
import { pathOf } from "../watches.ts";

/** A larger graph is drawn as its table of edges. */
const MOST_VERTICES = 200;
const MOST_EDGES = 2000;
const LABEL_ROOM = 12;
const ATTRIBUTE_ROOM = 24;
const MOST_FIELDS = 3;

/** A reference to a vertex, which has no address. */
export type VertexArrow = Value & {
  readonly vertex: { readonly id: string; readonly path: string; readonly within: string };
  readonly look?: Pick<Cell, "arrowLabel" | "isUndirected">;
};

export function isVertexArrow(value: Value): value is VertexArrow {
  return "vertex" in value;
}

function compoundOf(parts: readonly Part[], title?: string): Compound {
  return { kind: "compound", title, count: parts.length, part: (position) => parts[position] };
}

/** It reads the same after the program has moved on, as a vertex that has just been removed must. */
function fixed(name: string, value: Value): Part {
  return { name, read: () => value };
}

/** An attribute's own box and arrow would be taken for a vertex and an edge. */
function inWords(value: Value, summaries: Summaries): Value {
  if (value.kind !== "reference") return value;
  const target = value.target();
  if (target.kind !== "compound" || target.first !== undefined || target.isKeyed)
    return { kind: "word", text: summaries.of(value, ATTRIBUTE_ROOM) };
  const fields = partsOf(target, 0, MOST_FIELDS).map((field) => summaries.of(field.read(), LABEL_ROOM));
  return {
    kind: "word",
    text: `${target.title ?? ""}(${fields.join(", ")}${target.count > MOST_FIELDS ? ", …" : ""})`,
  };
}

function unquoted(name: string): string {
  return /^".+"$/s.test(name) ? name.slice(1, -1) : name;
}

function verticesOf(count: number, { vertex }: Graph): Vertex[] | undefined {
  const vertices: Vertex[] = [];
  for (let edgeCount = 0; vertices.length < count; ) {
    vertices.push(vertex(vertices.length));
    edgeCount += vertices[vertices.length - 1].edges.length;
    if (edgeCount > MOST_EDGES) return undefined;
  }
  return vertices;
}

/** Few vertices from which the arrows lead to all. Those that no arrow leads to come first. */
function startsAmong(targets: readonly (readonly number[])[]): number[] {
  const entered = new Set(targets.flat());
  const all = [...targets.keys()];
  const reached = new Set<number>();
  return [...all.filter((vertex) => !entered.has(vertex)), ...all].filter((start) => {
    if (reached.has(start)) return false;
    const found = new Set([start]);
    for (const vertex of found) {
      reached.add(vertex);
      for (const target of targets[vertex]) if (!reached.has(target)) found.add(target);
    }
    return true;
  });
}

/** An undirected edge is drawn once, from the end that a search from the first vertex comes to sooner. */
function ranksOf(neighbours: readonly (readonly (number | undefined)[])[]): Map<number | undefined, number> {
  const ranks = new Map<number | undefined, number>();
  for (const start of neighbours.keys()) {
    const found = new Set(ranks.has(start) ? [] : [start]);
    for (const vertex of found) {
      ranks.set(vertex, ranks.size);
      for (const other of neighbours[vertex]) if (other !== undefined) found.add(other);
    }
  }
  return ranks;
}

/** `id` is that of the graph's own box, whose arrows lead only to the vertices from which the others can be reached. */
export function drawnGraph(value: Value, id: string, path: string, summaries: Summaries): Value {
  if (value.kind !== "compound" || value.graph === undefined || value.count > MOST_VERTICES) return value;
  const { isDirected } = value.graph;
  const vertices = verticesOf(value.count, value.graph);
  if (vertices === undefined) return value;
  const named = vertices.map((_, position) => value.part(position));
  const ends = vertices.map(({ edges }) => edges.map((edge) => edge.target()));
  const ranks = ranksOf(ends);
  const drawn = vertices.map(({ edges }, from) =>
    edges
      .map((edge, index) => ({ edge, to: ends[from][index] }))
      .filter(({ to }) => isDirected || (ranks.get(to) ?? Infinity) >= (ranks.get(from) ?? 0)),
  );
  const targets = drawn.map((edges) => edges.flatMap(({ to }) => to ?? []));
  const entered = new Set(targets.flat());

  const boxes: Value[] = [];
  const arrowTo = (position: number, look?: VertexArrow["look"]): VertexArrow => {
    const { name, key } = named[position];
    const vertex = { id: `${id} vertex ${key && keyOf(key)}`, path: pathOf(path, name, true), within: id };
    return { kind: "reference", address: 0, target: () => boxes[position], vertex, look };
  };
  for (const [position, { attributes }] of vertices.entries()) {
    const edges = drawn[position].map(({ edge, to }) => {
      const weight = edge.read();
      const arrowLabel = keyOf(weight) === "1" ? "" : summaries.of(weight, LABEL_ROOM);
      const arrow = to === undefined ? weight : arrowTo(to, { arrowLabel, isUndirected: !isDirected || undefined });
      return fixed(edge.name, arrow);
    });
    const fields = attributes.map(({ name, read }) => fixed(unquoted(name), inWords(read(), summaries)));
    if (edges.length > 0 || entered.has(position)) fields.push(fixed("edges", compoundOf(edges)));
    boxes.push(compoundOf(fields, unquoted(named[position].name)));
  }
  const starts = startsAmong(targets).map((position) => fixed(named[position].name, arrowTo(position)));
  return compoundOf(starts, value.title);
}
