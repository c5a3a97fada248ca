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

/** The `id`s of what is new since `before`, of boxes in another state, and of cells with another value. */
export function changesBetween(before: Picture, after: Picture): Set<string> {
  const looksOf = (picture: Picture): (readonly [string, string])[] => [
    ...cellsOf(picture).map(([, { id, text, arrow, arrowLabel, tone, parts }]) => {
      // What has parts has changed only in them.
      return [id, parts ? "" : JSON.stringify([text, arrow, arrowLabel, tone])] as const;
    }),
    ...picture.frames.map(({ id }) => [id, ""] as const),
  ];
  const statesOf = ({ boxes }: Picture) => boxes.map(({ id, state, remark }) => [id, `${state} ${remark}`] as const);
  const changed = (pick: typeof looksOf): string[] => {
    const earlier = new Map(pick(before));
    return pick(after).flatMap(([id, look]) => (earlier.get(id) === look ? [] : id));
  };
  return new Set([...changed(looksOf), ...changed(statesOf)]);
}
