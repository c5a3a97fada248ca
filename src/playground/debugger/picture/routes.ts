/** Finds ways for arrows that pass round the frames and boxes. */
import { cornersOf, crosses, distance, grown, type Point, type Rectangle } from "./geometry.ts";

/** A way out of a box or into one. */
export interface Port {
  /** From the arrow's end outwards. The last is clear of the box. */
  readonly points: readonly Point[];
  /** How much longer a way is worth taking to avoid this port. */
  readonly cost: number;
}

interface Stop {
  readonly point: Point;
  cost: number;
  way: readonly Point[];
  readonly start?: Port;
}

export interface Route {
  readonly points: readonly Point[];
  readonly end: Port;
}

const CLEARANCE = 4;
/** Arrows that turn at the same box keep apart, in so many lanes. */
const LANES = { count: 3, first: 10, step: 4 } as const;
const TURN_COST = 14;
/** An arrow that meets more boxes than this crosses the rest, as the search would grow too slow. */
const MOST_OBSTACLES = 24;

function outermost({ points }: Port): Point {
  return points[points.length - 1];
}

/** Dijkstra's search over the corners, with a straight line between any two that can see each other. */
function shortest(
  starts: readonly Port[],
  ends: readonly Port[],
  corners: readonly Point[],
  obstacles: readonly Rectangle[],
): Route | undefined {
  const isClear = (from: Point, to: Point): boolean => !obstacles.some((obstacle) => crosses(from, to, obstacle));
  const open: Stop[] = [
    ...starts.map((start) => ({ point: outermost(start), cost: start.cost, way: start.points, start })),
    ...corners.map((point) => ({ point, cost: Infinity, way: [] })),
  ];
  let best: (Route & { readonly cost: number }) | undefined;
  while (open.length > 0) {
    const stop = open.reduce((nearest, each) => (each.cost < nearest.cost ? each : nearest));
    if (stop.cost >= (best?.cost ?? Infinity)) break;
    open.splice(open.indexOf(stop), 1);
    for (const end of ends) {
      const cost = stop.cost + distance(stop.point, outermost(end)) + end.cost;
      if (cost >= (best?.cost ?? Infinity) || !isClear(stop.point, outermost(end))) continue;
      best = { points: [...stop.way, ...end.points.toReversed()], end, cost };
    }
    for (const next of open) {
      const cost = stop.cost + distance(stop.point, next.point) + TURN_COST;
      if (next.start !== undefined || cost >= next.cost || !isClear(stop.point, next.point)) continue;
      [next.cost, next.way] = [cost, [...stop.way, next.point]];
    }
  }
  return best;
}

export class Router {
  /** For each obstacle, how many arrows turn at it. */
  readonly #turns: Map<Rectangle, number>;

  constructor(boxes: readonly Rectangle[]) {
    this.#turns = new Map(boxes.map((box) => [grown(box, CLEARANCE), 0]));
  }

  /** Most arrows meet no box or a few, so a box is heeded only once a way has been found to cross it. */
  route(starts: readonly Port[], ends: readonly Port[]): Route {
    const heeded = new Map<Rectangle, Point[]>();
    let route: Route = { points: [...starts[0].points, ...ends[0].points.toReversed()], end: ends[0] };
    while (heeded.size <= MOST_OBSTACLES) {
      const found = shortest(starts, ends, [...heeded.values()].flat(), [...heeded.keys()]);
      if (found === undefined) break;
      route = found;
      const outsides = starts.map(outermost);
      const first = found.points.findLastIndex((point) => outsides.includes(point));
      const way = found.points.slice(first, found.points.length - found.end.points.length + 1);
      const crossed = [...this.#turns.keys()].filter((obstacle) =>
        way.some((point, index) => index > 0 && crosses(way[index - 1], point, obstacle)),
      );
      if (crossed.length === 0) break;
      for (const obstacle of crossed) heeded.set(obstacle, this.#cornersAt(obstacle));
    }
    for (const [obstacle, corners] of heeded) {
      if (corners.some((corner) => route.points.includes(corner))) {
        this.#turns.set(obstacle, (this.#turns.get(obstacle) ?? 0) + 1);
      }
    }
    return route;
  }

  #cornersAt(obstacle: Rectangle): Point[] {
    const lane = (this.#turns.get(obstacle) ?? 0) % LANES.count;
    return cornersOf(grown(obstacle, LANES.first - CLEARANCE + lane * LANES.step));
  }
}
