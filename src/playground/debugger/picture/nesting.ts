/**
 * Where everything is a value, a tree lies whole inside its variable, one record within another. So that it may look
 * like a tree, each such record is given a box of its own.
 */
import type { Box, Cell, Picture } from "../../../debugger/state.ts";
import { cellsIn, cellsOf, partsOf } from "./cells.ts";

function titleOf({ parts, text }: Cell): string | undefined {
  return parts?.flow === "column" && text !== "" ? text : undefined;
}

export function unnested(picture: Picture): Picture {
  const recursive = new Set(
    cellsOf(picture).flatMap(([, cell]) => {
      const title = titleOf(cell);
      return title !== undefined && cellsIn(cell).some((part) => part !== cell && titleOf(part) === title) ? title : [];
    }),
  );
  if (recursive.size === 0) return picture;
  const added: Box[] = [];
  const opened = (cell: Cell): Cell =>
    cell.parts ? { ...cell, parts: { ...cell.parts, cells: partsOf(cell).map(lifted) } } : cell;
  const lifted = (cell: Cell): Cell => {
    const title = titleOf(cell);
    if (title === undefined || !recursive.has(title)) return opened(cell);
    const id = `${cell.id} box`;
    // A parent comes before its children.
    const index = added.length;
    const content = { ...opened(cell), text: "" };
    added.splice(index, 0, { id, title, state: "live", content });
    return { id: `${id} arrow`, label: cell.label, text: "", handle: cell.handle, arrow: id };
  };
  const frames = picture.frames.map((frame) => ({ ...frame, cells: frame.cells.map(lifted) }));
  const boxes = picture.boxes.map((box) => ({ ...box, content: box.content && opened(box.content) }));
  return { frames, boxes: [...boxes, ...added] };
}
