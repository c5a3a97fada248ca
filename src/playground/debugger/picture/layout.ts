/** From a picture to where everything in it is drawn. It needs no browser, and the same arguments give the same result. */
import type { Box, Cell, Picture, PictureFrame } from "../../../debugger/state.ts";
import { joined } from "./arranged.ts";
import { arrange } from "./arrangement.ts";
import { type Arrow, arrowsOf, type Connection, type End } from "./arrows.ts";
import { cellsIn, cellsOf, holdersOf } from "./cells.ts";
import { type Figure, figuresOf } from "./figures.ts";
import { largest, type Point, type Size } from "./geometry.ts";
import { boxShape, frameShape, type Shape } from "./shapes.ts";
import { linksOf, type Structures, structuresOf } from "./structures.ts";

export type Placed = Shape &
  Point & { readonly id: string } & (
    | { readonly kind: "frame"; readonly frame: PictureFrame }
    | { readonly kind: "box"; readonly box: Box; readonly encloses: boolean }
  );

export interface Layout extends Size {
  /** The frames from the top down, and then the boxes, a figure at a time. */
  readonly placed: readonly Placed[];
  readonly arrows: readonly Arrow[];
  /** Where the heap begins. */
  readonly heapLeft: number;
  /** These are kept for the layout of the next step. */
  readonly structures: Structures;
  readonly heads: ReadonlySet<string>;
}

export interface Settings {
  /** The width that the picture should keep to where it can. */
  readonly width: number;
  readonly titleOf: (frame: PictureFrame) => string;
  readonly remarkOf: (box: Box) => string;
}

/** The buttons that zoom float under the stack. */
export const MARGINS = {
  underStack: 40,
  side: 12,
  top: 34,
  right: 24,
  betweenFrames: 8,
  omittedCalls: 22,
  beforeHeap: 68,
} as const;
/** A narrower screen scrolls. */
const LEAST_HEAP_WIDTH = 420;
const LEAST_FRAME_WIDTH = 112;
/** The frames stay as wide as they were unless they could lose more than this, as the whole heap would move. */
const SLACK = 80;

function placeFrames(frames: readonly PictureFrame[], { titleOf }: Settings, earlier?: Layout): Placed[] {
  const needed = largest(frames.map((frame) => frameShape(frame, titleOf(frame), LEAST_FRAME_WIDTH).width));
  const before = earlier?.placed.find(({ kind }) => kind === "frame")?.width ?? 0;
  const width = before >= needed && before - needed <= SLACK ? before : needed;
  let bottom = MARGINS.top - MARGINS.betweenFrames;
  return frames.map((frame) => {
    const shape = frameShape(frame, titleOf(frame), width);
    const y = bottom + MARGINS.betweenFrames + (frame.omittedBefore ? MARGINS.omittedCalls : 0);
    bottom = y + shape.height;
    return { kind: "frame", id: frame.id, frame, ...shape, x: MARGINS.side, y };
  });
}

/** Whether it is drawn round the boxes that it leads to, and so has no cells or arrows. */
export function encloses(holder: Placed | undefined): boolean {
  return holder?.kind === "box" && holder.encloses;
}

function connectionsOf(
  picture: Picture,
  holders: ReadonlyMap<string, string>,
  placed: readonly Placed[],
  roles: ReadonlyMap<Cell, Connection["role"]>,
): Connection[] {
  const byId = new Map(placed.map((each) => [each.id, each]));
  const endAt = (id: string): End | undefined => {
    const holder = byId.get(holders.get(id) ?? "");
    return holder && { holder, slot: holder.slots.find(({ cell, kind }) => cell.id === id && kind !== "more") };
  };
  return cellsOf(picture).flatMap(([holder, cell]) => {
    if (cell.arrow === undefined || encloses(byId.get(holder))) return [];
    const [from, to] = [endAt(cell.id), endAt(cell.arrow)];
    if (from === undefined || to === undefined) return [];
    const role = byId.get(holder)?.kind === "frame" ? "variable" : (roles.get(cell) ?? "other");
    return { cell, from, role, to: byId.has(cell.arrow) ? { holder: to.holder } : to };
  });
}

/** With the `earlier` layout, what was shown in it stays in its place as far as it can. */
export function layOut(picture: Picture, settings: Settings, earlier?: Layout): Layout {
  const { frames, boxes } = picture;
  const holders = holdersOf(picture);
  const links = linksOf(boxes, holders);
  const structures = structuresOf(boxes, links, earlier?.structures);
  const variables = frames.flatMap(({ cells }) => cells.flatMap(cellsIn));
  const named = new Set(variables.flatMap(({ arrow = "" }) => holders.get(arrow) ?? []));
  const past = {
    heads: earlier?.heads ?? new Set<string>(),
    places: new Map(earlier?.placed.map((each) => [each.id, each])),
  };
  const figures = figuresOf(boxes, links, structures, named, past);

  const stack = placeFrames(frames, settings, earlier);
  const heapLeft = MARGINS.side + (stack.at(0)?.width ?? 0) + MARGINS.beforeHeap;
  const shapeOf = (box: Box): Shape => boxShape(box, settings.remarkOf(box), structures.get(box.title));
  const width = Math.max(LEAST_HEAP_WIDTH, settings.width - heapLeft - MARGINS.right);
  const { places, ways } = joined([
    [arrange({ figures, links, structures, shapeOf, width }), { x: heapLeft, y: MARGINS.top }],
  ]);
  const heap = places.map(({ box, x, y, enclosure }): Placed => {
    const shape = enclosure ? { ...shapeOf(box), ...enclosure, slots: [] } : shapeOf(box);
    return { kind: "box", id: box.id, box, encloses: enclosure !== undefined, ...shape, x, y };
  });
  const placed = [...stack, ...heap];

  const all: Figure[] = [...figures.free, ...[...figures.hanging.values()].flat()];
  const roles = new Map<Cell, Connection["role"]>([
    ...links.flatMap(({ from, field, cell }) =>
      structures.get(from.title)?.back === field ? [[cell, "back"] as const] : [],
    ),
    ...all.flatMap(({ form, links: own }) =>
      form === "list" || form === "tree" || form === "sentinel" ? own.map(({ cell }) => [cell, form] as const) : [],
    ),
  ]);
  const arrows = arrowsOf(
    connectionsOf(picture, holders, placed, roles),
    placed.filter((each) => each.kind === "frame" || each.box.within === undefined || each.box.state === "unreachable"),
    ways,
  );
  const reach = [
    ...placed.map(({ x, y, width, height }) => ({ x: x + width, y: y + height })),
    ...arrows.flatMap(({ points }) => points),
    ...stack.map(({ x, y, height }) => ({ x, y: y + height + MARGINS.underStack })),
  ];
  return {
    width: largest(reach.map(({ x }) => x)) + MARGINS.side,
    height: largest(reach.map(({ y }) => y)) + MARGINS.side,
    placed,
    arrows,
    heapLeft,
    structures,
    heads: new Set(all.map(({ boxes: [head] }) => head.id)),
  };
}
