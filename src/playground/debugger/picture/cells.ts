/** Walks over the cells of a picture. */
import type { Cell, Picture } from "../../../debugger/state.ts";

export function partsOf(cell: Cell | undefined): readonly Cell[] {
  return cell?.parts?.cells ?? [];
}

/** The cell and all that it holds, in the order in which they are read. */
export function cellsIn(cell: Cell | undefined): Cell[] {
  return cell === undefined ? [] : [cell, ...partsOf(cell).flatMap(cellsIn)];
}

export function isPointer({ arrow, tone }: Cell): boolean {
  return arrow !== undefined || tone === "null" || tone === "wild";
}

/** Every cell, with the `id` of the frame or the box that holds it. */
export function cellsOf({ frames, boxes }: Picture): (readonly [holder: string, cell: Cell])[] {
  return [
    ...frames.flatMap(({ id, cells }) => cells.flatMap(cellsIn).map((cell) => [id, cell] as const)),
    ...boxes.flatMap(({ id, content }) => cellsIn(content).map((cell) => [id, cell] as const)),
  ];
}

/** For whatever an arrow may name, the frame or the box that holds it. */
export function holdersOf(picture: Picture): Map<string, string> {
  const ofCells = cellsOf(picture).map(([holder, { id }]) => [id, holder] as const);
  return new Map([...ofCells, ...picture.boxes.map(({ id }) => [id, id] as const)]);
}

/**
 * The `id`s of the boxes that are new since `before` or in another state, and of the cells that are new or have another
 * value. The cells of a new frame or box are left out, or a long motion would mark everything.
 */
export function changesBetween(before: Picture, after: Picture): Set<string> {
  const lookOf = ({ text, arrow, arrowLabel, tone, parts }: Cell): string =>
    // What has parts has changed only in them.
    parts ? "" : JSON.stringify([text, arrow, arrowLabel, tone]);
  const looks = new Map(cellsOf(before).map(([, cell]) => [cell.id, lookOf(cell)]));
  const holders = new Set([...before.frames, ...before.boxes.filter(({ content }) => content)].map(({ id }) => id));
  const states = new Map(before.boxes.map(({ id, state, remark }) => [id, `${state} ${remark}`]));
  return new Set([
    ...cellsOf(after).flatMap(([holder, cell]) =>
      holders.has(holder) && looks.get(cell.id) !== lookOf(cell) ? cell.id : [],
    ),
    ...after.boxes.flatMap(({ id, state, remark }) => (states.get(id) === `${state} ${remark}` ? [] : id)),
  ]);
}
