/** Divides the heap into figures, each of which is laid out as a whole: a list, a tree, a graph or a lone box. */
import type { Box } from "../../../debugger/state.ts";
import type { Point } from "./geometry.ts";
import type { Link, Structure, Structures } from "./structures.ts";

export interface Figure {
  /** An `enclosure` is a graph inside the box that it belongs to. A `sentinel` is the one leaf that a tree shares. */
  readonly form: Structure["form"] | "single" | "enclosure" | "sentinel";
  /** A list's from its head, a tree's from its root, and an enclosure's from the outer box. */
  readonly boxes: readonly Box[];
  /** Those that give it its shape. In a list or a tree, one leads to each box but the first. */
  readonly links: readonly Link[];
}

export interface Figures {
  /** Those that hang from no box, from the top down. */
  readonly free: readonly Figure[];
  /** Those that are drawn beside the box that leads to them. */
  readonly hanging: ReadonlyMap<Box, readonly Figure[]>;
}

/** Where the first box of each figure stood in the picture before, and where any box did. */
export interface Past {
  readonly heads: ReadonlySet<string>;
  readonly places: ReadonlyMap<string, Point>;
}

/** A node with two parents may only be on its way from one to the other. */
const MANY_PARENTS = 3;

/** Follows the links from each of `starts` in turn, and gives a box to the first figure that comes to it. */
function span(starts: readonly Box[], links: readonly Link[], formOf: (box: Box) => Figure["form"]): Figure[] {
  const taken = new Set<Box>();
  return starts.flatMap((start) => {
    if (taken.has(start)) return [];
    const [boxes, own]: [Box[], Link[]] = [[start], []];
    taken.add(start);
    for (const box of boxes) {
      for (const link of links) {
        if (link.from !== box || taken.has(link.to)) continue;
        taken.add(link.to);
        boxes.push(link.to);
        own.push(link);
      }
    }
    const form = own.some(({ from }) => formOf(from) === "tree") ? "tree" : formOf(start);
    return { form, boxes, links: own };
  });
}

/** The heads of the picture before come first, so that a node on its way in or out does not carry off the rest. */
function startsAmong(boxes: readonly Box[], links: readonly Link[], past: Past): Box[] {
  const isOnCycle = (box: Box): boolean => {
    const [{ boxes: reached }] = span([box], links, () => "single");
    return links.some(({ from, to }) => to === box && reached.includes(from));
  };
  const followers = new Set(links.flatMap(({ from, to }) => (from.state === "live" || to.state !== "live" ? to : [])));
  const heightOf = ({ id }: Box): number => past.places.get(id)?.y ?? 0;
  const old = boxes
    .filter((box) => past.heads.has(box.id) && box.state === "live" && (!followers.has(box) || isOnCycle(box)))
    .sort((first, second) => heightOf(first) - heightOf(second));
  const live = boxes.filter(({ state }) => state === "live");
  const isHead = (box: Box): boolean => !followers.has(box);
  return [...old, ...live.filter(isHead), ...live, ...boxes.filter(isHead), ...boxes];
}

/** The layout of a graph depends on the order of its boxes, which must not change with the variables that reach them. */
function inOrder(vertices: readonly Box[]): Box[] {
  return vertices.toSorted((first, second) => first.id.localeCompare(second.id, "en", { numeric: true }));
}

function linksAmong(boxes: readonly Box[], links: readonly Link[]): Link[] {
  const members = new Set(boxes);
  return boxes.flatMap((box) => links.filter(({ from, to }) => from === box && members.has(to)));
}

function enclosuresOf(boxes: readonly Box[], links: readonly Link[]): Figure[] {
  return boxes.flatMap((box) => {
    const vertices = inOrder(boxes.filter(({ within, state }) => within === box.id && state !== "unreachable"));
    return vertices.length === 0
      ? []
      : { form: "enclosure", boxes: [box, ...vertices], links: linksAmong(vertices, links) };
  });
}

function divide(boxes: readonly Box[], links: readonly Link[], structures: Structures, past: Past): Figure[] {
  const formOf = ({ title }: Box): Figure["form"] => structures.get(title)?.form ?? "single";
  const ofGraphs = links.filter(({ from }) => formOf(from) === "graph");
  const vertices = inOrder(boxes.filter((box) => formOf(box) === "graph" || ofGraphs.some(({ to }) => to === box)));
  const graphs = [...new Set(vertices.map(({ title }) => structures.get(title)))].flatMap((structure): Figure[] => {
    if (structure?.form !== "graph") return [];
    const own = ofGraphs.filter(({ from }) => structures.get(from.title) === structure);
    const isVertex = (box: Box): boolean => structures.get(box.title) === structure;
    const members = vertices.filter(
      (box) => isVertex(box) || (formOf(box) !== "graph" && own.some(({ to }) => to === box)),
    );
    return [{ form: "graph", boxes: members, links: linksAmong(members, own) }];
  });
  const sentinels = boxes.filter((box) => {
    const parents = links.filter(({ from, to }) => to === box && from !== box && formOf(from) === "tree");
    const isLeaf = !links.some(({ from, to }) => from === box && to !== box);
    return isLeaf && !vertices.includes(box) && parents.length >= (formOf(box) === "tree" ? MANY_PARENTS : 2);
  });
  const rest = boxes.filter((box) => !vertices.includes(box) && !sentinels.includes(box));
  const among = linksAmong(rest, links);
  return [
    ...graphs,
    ...span(startsAmong(rest, among, past), among, formOf),
    ...sentinels.map(
      (box): Figure => ({
        form: "sentinel",
        boxes: [box],
        links: links.filter(({ from, to }) => to === box && from !== box),
      }),
    ),
  ];
}

/** `named` are the boxes that a variable leads to. */
export function figuresOf(
  boxes: readonly Box[],
  links: readonly Link[],
  structures: Structures,
  named: ReadonlySet<string>,
  past: Past,
): Figures {
  const isForward = ({ from, field }: Link): boolean => structures.get(from.title)?.forward.includes(field) ?? false;
  const enclosures = enclosuresOf(boxes, links);
  const outside = boxes.filter((box) => !enclosures.some((figure) => figure.boxes.includes(box)));
  const figures = [...enclosures, ...divide(outside, linksAmong(outside, links.filter(isForward)), structures, past)];
  const figureOf = new Map(figures.flatMap((figure) => figure.boxes.map((box) => [box, figure])));
  const owners = new Map<Figure | undefined, Box>();
  const isWithin = (box: Box | undefined, figure: Figure): boolean =>
    box !== undefined && (figureOf.get(box) === figure || isWithin(owners.get(figureOf.get(box)), figure));
  const hanging = new Map<Box, Figure[]>();
  for (const link of links) {
    const { from, field, to } = link;
    const figure = figureOf.get(to);
    if (figure === undefined || owners.has(figure) || isWithin(from, figure)) continue;
    if (figure.form === "sentinel" || isForward(link) || structures.get(from.title)?.back === field) continue;
    if (figure.form !== "graph" && figure.boxes[0] !== to) continue;
    if (named.has(to.id) && boxes.indexOf(to) < boxes.indexOf(from)) continue;
    owners.set(figure, from);
    hanging.set(from, [...(hanging.get(from) ?? []), figure]);
  }
  const [lowest, free] = [Number.MAX_SAFE_INTEGER, figures.filter((figure) => !owners.has(figure))];
  const rank = (figure: Figure): number[] => [
    Number(figure.form === "sentinel"),
    Math.min(...figure.boxes.map(({ id }) => past.places.get(id)?.y ?? lowest)),
    // Of two that were one, the larger keeps the place.
    figure.boxes.some(({ id }) => past.places.has(id)) ? -figure.boxes.length : 0,
    Math.min(...figure.boxes.map((box) => boxes.indexOf(box))),
  ];
  const ranks = new Map(free.map((figure) => [figure, rank(figure)]));
  const compare = (first: readonly number[] = [], second: readonly number[] = []): number =>
    first.map((key, index) => key - second[index]).find((difference) => difference !== 0) ?? 0;
  return { free: free.sort((first, second) => compare(ranks.get(first), ranks.get(second))), hanging };
}
