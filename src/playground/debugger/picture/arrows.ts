/** Where each arrow leaves its cell, and where it may come to its target. */
import type { Cell } from "../../../debugger/state.ts";
import type { Way } from "./arranged.ts";
import { centreOf, distance, type Point, type Rectangle, shifted, towards } from "./geometry.ts";
import { type Port, Router } from "./routes.ts";
import { INDEX_HEIGHT, METRICS, type Shape, type Slot } from "./shapes.ts";

export interface End {
  /** The frame or the box. */
  readonly holder: Rectangle & Shape;
  /** Placed from the holder's corner. Without one, the arrow belongs to the holder as a whole. */
  readonly slot?: Slot;
}

export interface Connection {
  readonly cell: Cell;
  readonly from: End;
  readonly to: End;
  /** A `list` or a `tree` link gives its figure its shape, and a `back` link undoes one. */
  readonly role: "list" | "tree" | "sentinel" | "back" | "variable" | "other";
}

export interface Arrow extends Pick<Connection, "cell" | "role"> {
  readonly points: readonly Point[];
  /** Where its label stands, if room has been made for that. */
  readonly label?: Point;
}

type Side = "left" | "right" | "top" | "bottom";

/** How far an arrow goes straight on before it may turn. */
const STUB = 14;
const SPACING = 9;
/** An arrow to a box as near as this goes straight across if it can. */
const NEIGHBOURLY = 100;
/** Arrows from frame to frame run down the side of the stack, in so many lanes. */
const STACK_LANES = 5;
/** Arrows that come to one side of a box share its length, and each one makes it less inviting. */
const CROWDING_COST = 22;
const SIDE_COSTS: Readonly<Record<Side, number>> = { left: 0, top: 12, bottom: 20, right: 40 };

/** Where the dot of a pointer is, from the corner of its holder. */
export function dotOf(slot: Slot): Point {
  const centre = centreOf(slot);
  return slot.text === ""
    ? centre
    : { ...centre, x: slot.x + (slot.exit === "left" ? METRICS.dot : slot.width - METRICS.dot) };
}

/** The port on a side, in line with `at`. */
function portOn({ x, y, width, height }: Rectangle, side: Side, at: Point, cost = 0): Port {
  const [edge, outwards] = {
    left: [
      { x, y: at.y },
      { x: -STUB, y: 0 },
    ],
    right: [
      { x: x + width, y: at.y },
      { x: STUB, y: 0 },
    ],
    top: [
      { x: at.x, y },
      { x: 0, y: -STUB },
    ],
    bottom: [
      { x: at.x, y: y + height },
      { x: 0, y: STUB },
    ],
  }[side];
  return { points: [edge, shifted(edge, outwards)], cost };
}

function exitOf(holder: Rectangle, slot: Slot): Port {
  const dot = shifted(dotOf(slot), holder);
  const { points } = portOn(holder, slot.exit === "down" ? "bottom" : slot.exit, dot);
  return { points: [dot, slot.exit === "down" ? towards(points[0], points[1], STUB / 2) : points[1]], cost: 0 };
}

/** An element is reached along the line of the indices, and any other cell from the side. */
function portsOfSlot(holder: Rectangle, slot: Slot): Port[] {
  const room = shifted(slot, holder);
  if (slot.isElement) {
    const tip = { x: room.x + 5, y: room.y + room.height };
    const below = { x: tip.x, y: tip.y + INDEX_HEIGHT + 1 };
    const sides = (["left", "right"] as const).map((side) => portOn(holder, side, below).points[1]);
    const ports = sides.map((outside) => ({ points: [tip, below, outside], cost: distance(below, outside) }));
    const isLowest = holder.y + holder.height - tip.y < INDEX_HEIGHT + METRICS.value / 2;
    return isLowest ? [{ points: [tip, portOn(holder, "bottom", tip).points[1]], cost: 0 }, ...ports] : ports;
  }
  // It comes in above the middle, where the cell's own arrow leaves.
  const at = { x: room.x + room.width, y: room.y + (slot.cell.arrow === undefined ? METRICS.value / 2 : 3) };
  return [
    { points: [at, portOn(holder, "right", at).points[1]], cost: 0 },
    portOn(holder, "left", at, SIDE_COSTS.right),
  ];
}

/** Where a line from the middle of the box to `aim` leaves it. */
function portTowards(box: Rectangle, aim: Point): Port {
  const centre = centreOf(box);
  const [across, down] = [aim.x - centre.x, aim.y - centre.y];
  const reach = (margin: number): Point => {
    const share = Math.min((box.width / 2 + margin) / Math.abs(across), (box.height / 2 + margin) / Math.abs(down));
    return { x: centre.x + across * share, y: centre.y + down * share };
  };
  return { points: [reach(0), reach(STUB / 2)], cost: 0 };
}

/** An edge of a graph runs from box to box, since no cell of its own is drawn. */
function edgeBetween(from: Rectangle, to: Rectangle, router: Router, bends: readonly Point[] = []): readonly Point[] {
  const [start, end] = [
    portTowards(from, bends.at(0) ?? centreOf(to)),
    portTowards(to, bends.at(-1) ?? centreOf(from)),
  ];
  if (bends.length > 0) return [start.points[0], ...bends, end.points[0]];
  const others = (box: Rectangle): Port[] =>
    (["top", "bottom"] as const).map((side) => portOn(box, side, centreOf(box), SIDE_COSTS.right));
  return router.route([start, ...others(from)], [end, ...others(to)]).points;
}

/** An edge from a vertex to itself goes round its upper right corner. */
function loopAt({ x, y, width }: Rectangle): Point[] {
  const [right, reach] = [x + width, STUB * 0.9];
  return [
    { x: right, y: y + reach },
    { x: right + reach, y: y + reach },
    { x: right + reach, y: y - reach },
    { x: right - reach, y: y - reach },
    { x: right - reach, y },
  ];
}

/** Gives the arrows that shape a figure first choice of the ports. */
export function arrowsOf(
  connections: readonly Connection[],
  holders: readonly Rectangle[],
  ways: readonly Way[],
): Arrow[] {
  const router = new Router(holders);
  const taken = new Map<Rectangle, Side[]>(holders.map((holder) => [holder, []]));

  const wayOf = new Map(ways.map((way) => [way.cell, way]));
  let stackArrows = 0;

  const sidePorts = (box: Rectangle): Map<Port, Side> =>
    new Map(
      (["left", "top", "bottom", "right"] as const).map((side) => {
        const crowd = taken.get(box)?.filter((each) => each === side).length ?? 0;
        const along = (length: number): number =>
          METRICS.heading / 2 + ((crowd * SPACING) % Math.max(1, length - STUB));
        const at = { x: box.x + along(box.width) + 4, y: box.y + along(box.height) };
        return [portOn(box, side, at, SIDE_COSTS[side] + crowd * CROWDING_COST), side];
      }),
    );

  const pointsOf = ({ cell, from, to, role }: Connection): readonly Point[] => {
    const target = to.holder;
    if (from.slot === undefined && from.holder !== target)
      return edgeBetween(from.holder, target, router, wayOf.get(cell)?.bends);
    if (from.slot === undefined) return loopAt(target);
    const start = exitOf(from.holder, from.slot);
    if (to.slot !== undefined) {
      const ports = portsOfSlot(target, to.slot);
      const side = ports.find(({ points }) => points[points.length - 1].x > target.x + target.width);
      if (role !== "variable" || side === undefined || from.holder.x !== target.x)
        return router.route([start], ports).points;
      const lane = { x: (stackArrows++ % STACK_LANES) * SPACING * 0.7, y: 0 };
      const [out, back] = [start, side].map(({ points }) => [
        ...points.slice(0, -1),
        shifted(points[points.length - 1], lane),
      ]);
      return [...out, ...back.toReversed()];
    }
    if (role === "tree" || role === "sentinel")
      return router.route([start], [portOn(target, "top", centreOf(target))]).points;
    const [dot] = start.points;
    const isLevel = dot.y > target.y + SPACING / 2 && dot.y < target.y + target.height - SPACING / 2;
    const facing = from.slot?.exit === "left" ? "right" : "left";
    const isAhead = facing === "left" ? dot.x < target.x : dot.x > target.x + target.width;
    const ports = sidePorts(target);
    const level =
      isLevel && isAhead && (role === "list" || role === "back" || (role === "other" && target.x - dot.x < NEIGHBOURLY))
        ? [portOn(target, facing, dot, -SIDE_COSTS.right)]
        : [];
    // A list that goes on in a new line is still read from the left, and the foot of a tree's node is for its children.
    const isOffered = (side: Side): boolean =>
      role === "list" ? side === "left" : side !== "bottom" || !target.slots.some(({ exit }) => exit === "down");
    const offered = [...ports].flatMap(([port, side]) => (isOffered(side) ? port : []));
    const { points, end } = router.route([start], [...level, ...offered]);
    const side = ports.get(end);
    if (side !== undefined) taken.get(target)?.push(side);
    return points;
  };

  const isShaping = ({ role }: Connection): boolean => role === "list" || role === "tree";
  return [...connections.filter(isShaping), ...connections.filter((each) => !isShaping(each))].map((connection) => ({
    cell: connection.cell,
    role: connection.role,
    points: pointsOf(connection),
    label: connection.from.slot ? undefined : wayOf.get(connection.cell)?.label,
  }));
}
