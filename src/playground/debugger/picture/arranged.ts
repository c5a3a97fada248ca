/** Parts of the heap that have been laid out, and the ways to put them together. */
import type { Box, Cell } from "../../../debugger/state.ts";
import { largest, type Point, type Size, shifted } from "./geometry.ts";

/** How an edge of a graph runs between its two boxes, and where its label has room. */
export interface Way {
  readonly cell: Cell;
  readonly bends: readonly Point[];
  readonly label: Point;
}

export interface Place extends Point {
  readonly box: Box;
  /** Of a box that is drawn round others. */
  readonly enclosure?: Size;
}

/** Some boxes, placed from a corner of their own. */
export interface Arranged extends Size {
  readonly places: readonly Place[];
  readonly ways: readonly Way[];
}

/** Each box of a figure, with whatever hangs from it. */
export type Units = ReadonlyMap<Box, Arranged>;

export const ORIGIN: Point = { x: 0, y: 0 };

export function joined(parts: readonly (readonly [Arranged, Point])[]): Arranged {
  return {
    width: largest(parts.map(([{ width }, { x }]) => x + width)),
    height: largest(parts.map(([{ height }, { y }]) => y + height)),
    places: parts.flatMap(([{ places }, corner]) => places.map((place) => shifted(place, corner))),
    ways: parts.flatMap(([{ ways }, corner]) =>
      ways.map(({ cell, bends, label }) => ({
        cell,
        bends: bends.map((bend) => shifted(bend, corner)),
        label: shifted(label, corner),
      })),
    ),
  };
}

export function stacked(parts: readonly Arranged[], gap: number): Arranged {
  let y = 0;
  return joined(
    parts.map((part) => {
      const corner = { x: 0, y };
      y += part.height + gap;
      return [part, corner];
    }),
  );
}
