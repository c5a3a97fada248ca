/** One picture while it is made: values become cells, and what they lead to becomes boxes, nearest first. */
import type { Inspector } from "../../interpreter/inspect/inspector.ts";
import { contentOf, originOf, pointeeOf } from "../../interpreter/inspect/pointers.ts";
import { addressText, faultOfPointer, stringText } from "../../interpreter/inspect/summary.ts";
import { type Compound, type Extent, type Pointer, partsOf, type Value } from "../../interpreter/inspect/value.ts";
import type { Items } from "../items.ts";
import { messages } from "../messages.ts";
import type { Box, Cell } from "../state.ts";
import { type Anchored, pathOf } from "../watches.ts";
import { drawnGraph, isVertexArrow } from "./graphs.ts";

type Draft = { -readonly [Field in keyof Cell]: Cell[Field] };

/** What a box is drawn from. */
export interface Subject {
  readonly id: string;
  /** How the user would name it. */
  readonly path: string;
  readonly state: Box["state"];
  readonly extent?: Extent;
  readonly within?: Box["within"];
  read(): Value;
}

/** The types that blocks have been seen to have, which a pointer to `void` does not tell. */
export type BlockTypes = Map<string, Pointer["target"]>;

/** A full tree of five levels has one fewer. */
const BOXES_AT_ONCE = 32;
const ELEMENTS_AT_ONCE = 16;
const FIELDS_AT_ONCE = 24;
/** Of values inside values, as the links of a Lingmas list are. */
const LEVELS_AT_ONCE = 8;
const PARTS_UNFOLDED = 256;
/** Past so many cells, only what the user has unfolded gets parts. */
const MOST_CELLS = 1500;
const LONGEST_STRING = 40;

function kindOf(value: Value): string {
  return value.kind === "compound" ? `${value.title} ${value.count}` : "";
}

export class Sketch {
  readonly subjects = new Map<string, Subject>();
  /** Whether some part or box has been left out. */
  isPartial = false;
  readonly #boxes = new Map<string, Box>();
  #waiting: Subject[] = [];
  #cellCount = 0;
  /** The cells that lie at each address, the outermost first. */
  readonly #placed = new Map<number, { readonly id: string; readonly kind: string }[]>();
  readonly #pointers: { readonly cell: Draft; readonly pointer: Pointer }[] = [];

  constructor(
    private readonly inspector: Inspector,
    private readonly items: Items,
    private readonly unfolded: ReadonlySet<string>,
    private readonly types: BlockTypes,
  ) {}

  /** `level` counts the values around it, up to one that the user has unfolded. */
  cell(id: string, label: string, part: Anchored, owner = id, level = 0): Cell {
    const value = drawnGraph(part.read(), owner, part.name, this.inspector.summaries);
    const cell: Draft = { id, label, text: "", handle: this.items.handleOf(part) };
    this.#cellCount++;
    if (value.place !== undefined)
      this.#placed.set(value.place, [...(this.#placed.get(value.place) ?? []), { id: owner, kind: kindOf(value) }]);
    if (value.tag !== undefined && value.kind !== "compound" && value.kind !== "reference")
      return { ...cell, text: this.inspector.summaries.of(value, LONGEST_STRING) };
    switch (value.kind) {
      case "compound":
        return Object.assign(cell, this.#compound(id, part, value, level));
      case "reference":
        if (isVertexArrow(value))
          return { ...cell, ...value.look, arrow: this.add({ ...value.vertex, state: "live", read: value.target }) };
        cell.arrow = this.add({ id: `object ${value.address}`, path: part.name, state: "live", read: value.target });
        return cell;
      case "pointer":
        this.#pointer(cell, part, value);
        return cell;
      case "unset":
        return { ...cell, text: "?", tone: "unset" };
      case "number":
        return { ...cell, text: value.character ?? value.text };
      case "string":
        return { ...cell, text: stringText(value.string, value.isCut, LONGEST_STRING) };
      default: {
        const text = this.inspector.summaries.of(value);
        return { ...cell, text, tone: /^null$/i.test(text) ? "null" : undefined };
      }
    }
  }

  /** Gives its `id`. */
  add(subject: Subject): string {
    if (!this.subjects.has(subject.id)) {
      this.subjects.set(subject.id, subject);
      this.#waiting.push(subject);
    }
    return subject.id;
  }

  addBlock(extent: Extent, path: string, state: Box["state"]): string {
    const { reader } = this.inspector;
    const read = (): Value => {
      const target = this.types.get(`${extent.tag}`) ?? this.types.get(`${extent.origin} ${extent.size}`);
      if (target !== undefined && extent.size >= target.stride)
        return contentOf(reader, target, extent.start, extent.size);
      return { kind: "word", text: `${extent.size} bytes`, place: extent.start };
    };
    return this.add({ id: `block ${extent.tag}`, path, state, extent, read });
  }

  /** Draws the boxes that have been added, and those that they lead to. Each that the user has unfolded allows more. */
  spread(): void {
    const folded: Subject[] = [];
    for (
      let allowance = Math.max(BOXES_AT_ONCE, this.#waiting.length);
      this.#waiting.length > 0;
      allowance = BOXES_AT_ONCE / 2
    ) {
      for (const subject of this.#waiting) {
        if (allowance-- > 0) this.#boxes.set(subject.id, this.#box(subject));
        else folded.push(subject);
      }
      const opened = folded.findIndex(({ id }) => this.unfolded.has(id));
      this.#waiting = opened < 0 ? [] : folded.splice(opened, 1);
    }
    for (const subject of folded)
      this.#boxes.set(subject.id, {
        id: subject.id,
        title: this.#title(subject, subject.read()),
        state: "folded",
        within: subject.within,
      });
    this.isPartial ||= folded.length > 0;
  }

  /** Comes last, since a pointer may lead to any cell. */
  finish(): Box[] {
    for (const { cell, pointer } of this.#pointers) {
      const wanted = pointer.target && kindOf(pointer.target.at(pointer.address));
      const there = this.#placed.get(pointer.address) ?? [];
      const found = (there.find(({ kind }) => kind === wanted) ?? there.at(0))?.id;
      // A pointer to a block's first element is a pointer to the block.
      if (cell.arrow === undefined || pointer.address !== pointer.extent?.start) cell.arrow = found ?? cell.arrow;
      if (cell.arrow === undefined) cell.text = this.#undrawn(pointer);
    }
    return [...this.subjects.keys()].flatMap((id) => this.#boxes.get(id) ?? []);
  }

  #undrawn(pointer: Pointer): string {
    const { reader, summaries } = this.inspector;
    const { extent, address } = pointer;
    if (extent?.kind !== "variable") return summaries.of(pointer, LONGEST_STRING);
    const [{ name }, distance] = [originOf(reader, extent), address - extent.start];
    return distance === 0 ? `&${name}` : `&${name} + ${distance} bytes`;
  }

  #compound(id: string, holder: Anchored, value: Compound, level: number): Partial<Cell> {
    const { title = "", remark, count, first, string } = value;
    const isCrowded = this.#cellCount > MOST_CELLS || level >= LEVELS_AT_ONCE;
    const usual = isCrowded ? 0 : first === undefined ? FIELDS_AT_ONCE : ELEMENTS_AT_ONCE;
    const isSaid = string !== undefined && count > usual;
    const parts = partsOf(value, 0, this.unfolded.has(id) ? PARTS_UNFOLDED : isSaid ? 0 : usual);
    const cells = parts.map((part, position) => {
      const named = { ...part, name: pathOf(holder.name, part.name, first !== undefined), anchor: holder.anchor };
      const isRepeated = parts.findIndex(({ name }) => name === part.name) < position;
      const inner = `${id}.${part.name}${isRepeated ? ` ${position}` : ""}`;
      return this.cell(inner, part.name, named, inner, this.unfolded.has(id) ? 1 : level + 1);
    });
    this.isPartial ||= !isSaid && parts.length < count;
    const text = isSaid
      ? stringText(string, false, LONGEST_STRING)
      : remark === undefined
        ? title
        : `${title} (${remark})`;
    const flow = first === undefined || value.isColumn ? "column" : "row";
    return {
      text,
      parts: isSaid && cells.length === 0 ? undefined : { flow, cells },
      omitted: count - parts.length || undefined,
    };
  }

  #pointer(cell: Draft, { name }: Anchored, pointer: Pointer): void {
    const { address, extent, target } = pointer;
    const fault = faultOfPointer(pointer);
    if (address === 0) Object.assign(cell, { text: addressText(0), tone: "null" });
    else if (extent?.kind === "block" && (fault === undefined || !extent.isAlive)) {
      if (target !== undefined && address === extent.start)
        for (const key of [`${extent.tag}`, `${extent.origin} ${extent.size}`]) this.types.set(key, target);
      if (target !== undefined && !this.types.has(`${extent.tag}`) && !extent.isAlive)
        this.types.set(`${extent.tag}`, target);
      cell.arrow = this.addBlock(extent, `*${name}`, extent.isAlive ? "live" : "freed");
      if (extent.isAlive) this.#pointers.push({ cell, pointer });
    } else if (fault !== undefined) Object.assign(cell, { text: fault[this.inspector.locale], tone: "wild" });
    else if (extent?.kind === "literal" && target?.isString) {
      const pointee = pointeeOf(this.inspector.reader, pointer);
      cell.text =
        pointee?.kind === "string" ? stringText(pointee.string, pointee.isCut, LONGEST_STRING) : addressText(address);
    } else this.#pointers.push({ cell, pointer });
  }

  #title({ extent }: Subject, value: Value): string {
    if (value.kind !== "compound") return extent === undefined ? "" : originOf(this.inspector.reader, extent).name;
    if (value.title !== undefined || extent === undefined) return value.title ?? "";
    const element = value.first === undefined || value.count === 0 ? undefined : value.part(0).read();
    return (
      (element?.kind === "compound" && element.title && `${element.title}[${value.count}]`) ||
      originOf(this.inspector.reader, extent).name
    );
  }

  #box(subject: Subject): Box {
    const { id, path, state, extent, within, read } = subject;
    const origin = extent && state !== "live" ? originOf(this.inspector.reader, extent) : undefined;
    const line = origin?.place.split(":").at(-2);
    const made = origin && line ? messages.allocated(origin.name, line)[this.inspector.locale] : undefined;
    if (state === "freed") {
      const former = this.types.get(`${extent?.tag}`)?.at(0);
      return { id, title: (former?.kind === "compound" && former.title) || "", remark: made, state };
    }
    const value = read();
    const drawn = this.cell(`${id} content`, "", { name: path, read }, id);
    const isTitled = value.kind === "compound" && value.string === undefined;
    const content = isTitled ? { ...drawn, text: "" } : drawn;
    return {
      id,
      title: this.#title(subject, value),
      remark: made ?? (isTitled ? value.remark : undefined),
      state,
      content,
      within,
    };
  }
}
