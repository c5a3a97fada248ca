/** The inside of a frame or a box: its size, and where each value stands. All text is in a font of fixed width. */
import type { Box, Cell, PictureFrame } from "../../../debugger/state.ts";
import { displayWidth } from "../../../diagnostics/style.ts";
import { cellsIn, isPointer, partsOf } from "./cells.ts";
import { largest, type Point, type Rectangle, type Size, shifted } from "./geometry.ts";
import { fieldsOf, type Structure } from "./structures.ts";

export interface Label extends Point {
  readonly text: string;
  readonly anchor: "start" | "middle" | "end";
  readonly isSmall: boolean;
}

/** The room of one cell. */
export interface Slot extends Rectangle {
  /** A `group` is drawn round the slots of its parts, and `more` stands for the parts that are left out. */
  readonly kind: "value" | "group" | "more";
  readonly cell: Cell;
  /** As a program would write it, from the variable or the field on. */
  readonly name: string;
  /** What fits of the cell's text. */
  readonly text: string;
  readonly label?: Label;
  /** The side by which its arrow leaves. */
  readonly exit: "right" | "left" | "down";
  /** It has neighbours at its sides, so an arrow must come to it from below. */
  readonly isElement?: boolean;
}

export interface Shape extends Size {
  readonly title: string;
  readonly remark: string;
  readonly slots: readonly Slot[];
}

interface Block extends Size {
  readonly isSingle?: boolean;
  /** A single value grows to `width`, which is no less than its own. */
  slots(width: number): Slot[];
}

export const METRICS = { character: 7.25, smallCharacter: 6.05, heading: 20, remark: 13, value: 20, dot: 10 } as const;
/** The room under an element, for its index and for an arrow that comes to it. */
export const INDEX_HEIGHT = 14;
const [PADDING, GAP, LABEL_GAP, LEAST_VALUE] = [5, 3, 6, 26];
/** A pointer is as wide as `NULL`, so that setting it moves nothing. */
const LEAST_POINTER = 40;
/** A value grows no wider than this to fill its column, unless another there is. */
const WIDEST_FILLING = 56;
const WIDEST_ROW = 340;
const MOST_CHARACTERS = { value: 28, label: 24, title: 30 } as const;
/** A node with more children than this shows only those that it has. */
const MOST_BRANCHES = 6;

export function widthOf(text: string, character: number = METRICS.character): number {
  return Math.ceil(displayWidth(text) * character);
}

function clipped(text: string, most: number): string {
  const characters = [...text];
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : text;
}

function moved(slots: readonly Slot[], by: Point): Slot[] {
  return slots.map((slot) => ({ ...shifted(slot, by), label: slot.label && shifted(slot.label, by) }));
}

function labelled([first, ...others]: readonly Slot[], label: Label): Slot[] {
  return first === undefined ? [] : [{ ...first, label }, ...others];
}

function nameOf(whole: string, { label }: Cell, isIndex: boolean): string {
  if (isIndex || !/^[\p{L}_]/u.test(label)) return label.startsWith("[") ? whole + label : `${whole}[${label}]`;
  return whole === "" ? label : `${whole}.${label}`;
}

function single(kind: Slot["kind"], cell: Cell, name: string, text: string, least = LEAST_VALUE): Block {
  const height = METRICS.value;
  return {
    width: Math.max(least, widthOf(text) + 2 * PADDING),
    height,
    isSingle: true,
    slots: (width) => [{ kind, cell, name, text, x: 0, y: 0, width, height, exit: "right" }],
  };
}

interface Entry {
  readonly label: string;
  readonly block: Block;
  /** Its label stands at its right, so that its arrow can leave by the left. */
  readonly isMirrored?: boolean;
}

function entriesOf(cells: readonly Cell[], whole: string, areElements = false): Entry[] {
  return cells.map((cell) => ({
    label: clipped(cell.label, MOST_CHARACTERS.label),
    block: blockOf(cell, nameOf(whole, cell, areElements)),
  }));
}

function column(entries: readonly Entry[]): Block {
  const labels = largest(entries.map(({ label }) => (label === "" ? 0 : widthOf(label) + LABEL_GAP)));
  return {
    width: labels + largest(entries.map(({ block }) => block.width)),
    height: entries.reduce((sum, { block }) => sum + block.height + GAP, entries.length > 0 ? -GAP : 0),
    slots(width): Slot[] {
      const singles = largest([WIDEST_FILLING, ...entries.map(({ block }) => (block.isSingle ? block.width : 0))]);
      let y = 0;
      return entries.flatMap(({ label: text, block, isMirrored }) => {
        const filled = Math.min(width - labels, block.isSingle ? singles : block.width);
        const slots = moved(block.slots(filled), { x: isMirrored ? 0 : labels, y });
        const label = { text, y: y + METRICS.value / 2, isSmall: false };
        y += block.height + GAP;
        if (!isMirrored) return labelled(slots, { ...label, x: labels - LABEL_GAP, anchor: "end" });
        return labelled([{ ...slots[0], exit: "left" }], { ...label, x: filled + LABEL_GAP, anchor: "start" });
      });
    },
  };
}

/** Elements have one width, so that a change in one moves no other, and go on in a new line where they must. */
function row(entries: readonly Entry[]): Block {
  const labels = entries.map(({ label }) => widthOf(label, METRICS.smallCharacter) + 2 * GAP);
  const pitch = largest([...labels, ...entries.map(({ block }) => block.width)]);
  const tallest = largest(entries.map(({ block }) => block.height));
  const lineHeight = tallest + (entries.some(({ label }) => label !== "") ? INDEX_HEIGHT : GAP);
  const across = Math.min(entries.length, Math.max(1, Math.floor(WIDEST_ROW / pitch)));
  return {
    width: across * pitch,
    height: Math.ceil(entries.length / across) * lineHeight - GAP,
    slots: () =>
      entries.flatMap(({ label: text, block }, index) => {
        const [x, y] = [(index % across) * pitch, Math.floor(index / across) * lineHeight];
        const [first, ...others] = moved(block.slots(pitch), { x, y });
        const label = { text, x: x + pitch / 2, y: y + tallest + INDEX_HEIGHT / 2, anchor: "middle" } as const;
        return labelled([{ ...first, isElement: true }, ...others], { ...label, isSmall: true });
      }),
  };
}

function partsBlock(cell: Cell, name: string, cells = partsOf(cell), back?: string): Block {
  const areElements = cell.parts?.flow === "row";
  const entries = entriesOf(cells, name, areElements).map((entry, index) => ({
    ...entry,
    isMirrored: cells[index].label === back && cells[index].parts === undefined,
  }));
  if (cell.omitted)
    entries.push({ label: "", block: single("more", cell, name, `+${cell.omitted}`), isMirrored: false });
  // Pointers go one under another, where nothing is in the way of their arrows, and so do the rows of a matrix.
  const isRow = areElements && !cells.some((part) => part.parts?.flow === "row" || cellsIn(part).some(isPointer));
  return isRow && entries.length > 0 ? row(entries) : column(entries);
}

function blockOf(cell: Cell, name: string): Block {
  const text = clipped(cell.text, MOST_CHARACTERS.value);
  if (partsOf(cell).length === 0 && !cell.omitted) {
    const pointer = Math.max(LEAST_POINTER, widthOf(text) + 2 * (PADDING + METRICS.dot));
    return single("value", cell, name, text, cell.arrow ? pointer : isPointer(cell) ? LEAST_POINTER : LEAST_VALUE);
  }
  const parts = partsBlock(cell, name);
  const inset = cell.parts?.flow === "row" && text === "" ? 0 : GAP;
  const top = inset + (text === "" ? 0 : METRICS.remark);
  const width = Math.max(parts.width, widthOf(text, METRICS.smallCharacter)) + 2 * inset;
  const height = top + parts.height + inset;
  return {
    width,
    height,
    slots: () => {
      const group: Slot = { kind: "group", cell, name, text, x: 0, y: 0, width, height, exit: "right" };
      return [group, ...moved(parts.slots(width - 2 * inset), { x: inset, y: top })];
    },
  };
}

/** The cells through which a tree's node may have children, from left to right. */
export function branchesOf(box: Box, { forward }: Structure): Cell[] {
  const fields = fieldsOf(box).filter(({ label }) => forward.includes(label));
  const cells = fields.flatMap(cellsIn).filter(({ parts }) => parts === undefined);
  return cells.length > MOST_BRANCHES ? cells.filter(({ arrow }) => arrow !== undefined) : cells;
}

/** A tree's links stand side by side at the foot of a node, each under its name. */
function branchesBlock(box: Box, structure: Structure): Block {
  const fields = fieldsOf(box).filter(({ label }) => structure.forward.includes(label));
  const entries = branchesOf(box, structure).map((cell) => {
    const field = fields.find((each) => each !== cell && cellsIn(each).includes(cell));
    const name = nameOf(field?.label ?? "", cell, field?.parts?.flow === "row");
    return { label: cell.label, block: single("value", cell, name, isPointer(cell) ? "" : clipped(cell.text, 8)) };
  });
  for (const field of fields) {
    if (field.omitted) entries.push({ label: "", block: single("more", field, field.label, `+${field.omitted}`) });
  }
  const pitch = largest(
    entries.map(({ label, block }) => Math.max(block.width, widthOf(label, METRICS.smallCharacter) + GAP)),
  );
  return {
    width: pitch * entries.length,
    height: entries.length === 0 ? 0 : METRICS.remark + METRICS.value - GAP,
    slots: (width) =>
      entries.flatMap(({ label: text, block }, index) => {
        const share = width / entries.length;
        const [slot] = moved(block.slots(share), { x: index * share, y: METRICS.remark });
        const label = {
          text,
          x: (index + 0.5) * share,
          y: METRICS.remark / 2,
          anchor: "middle",
          isSmall: true,
        } as const;
        return { ...slot, height: slot.height - GAP, exit: "down", label };
      }),
  };
}

function shapeOf(heading: string, note: string, blocks: readonly Block[], leastWidth = 0): Shape {
  const [title, remark] = [clipped(heading, MOST_CHARACTERS.title), clipped(note, MOST_CHARACTERS.title)];
  const words = [widthOf(title), widthOf(remark, METRICS.smallCharacter)];
  const inner = largest([leastWidth - 2 * PADDING, LEAST_VALUE, ...words, ...blocks.map(({ width }) => width)]);
  let y = METRICS.heading + (remark === "" ? 0 : METRICS.remark);
  const filled = blocks.filter(({ height }) => height > 0);
  const slots = filled.flatMap((block, index) => {
    const top = y + (index === 0 ? PADDING : 1);
    y = top + block.height;
    return moved(block.slots(inner), { x: PADDING, y: top });
  });
  // A box that is only a name, as a vertex may be, has a margin all round it.
  const margin = filled.length === 0 && remark === "" && leastWidth === 0 ? PADDING : 0;
  return { title, remark, slots, width: inner + 2 * (PADDING + margin), height: y + PADDING + margin };
}

export function frameShape({ cells }: PictureFrame, title: string, leastWidth: number): Shape {
  return shapeOf(title, "", [column(entriesOf(cells, ""))], leastWidth);
}

/** The edges of a vertex, where they are a collection and not fields, are arrows alone, and a count of any left out. */
function withoutEdges(field: Cell, structure: Structure | undefined): Cell[] {
  if (structure?.form !== "graph" || !structure.forward.includes(field.label) || !field.parts) return [field];
  return field.omitted ? [{ ...field, parts: { ...field.parts, cells: [] } }] : [];
}

export function boxShape(box: Box, remark: string, structure: Structure | undefined): Shape {
  const { title, content } = box;
  if (content === undefined) return shapeOf(title, remark, []);
  if (content.parts === undefined) return shapeOf(title, remark, [blockOf(content, content.label)]);
  if (structure?.form === "tree") {
    const data = partsOf(content).filter(({ label }) => !structure.forward.includes(label));
    return shapeOf(title, remark, [partsBlock(content, "", data), branchesBlock(box, structure)]);
  }
  const cells = partsOf(content).flatMap((field) => withoutEdges(field, structure));
  return shapeOf(title, remark, [
    partsBlock(content, "", cells, structure?.form === "list" ? structure.back : undefined),
  ]);
}
