/**
 * A cell is where a variable, an element or a field keeps its value: a list of words, each a local, a global or a
 * place in memory. A cell whose words are all zero is null.
 *
 *   int, float     the number and, if the cell may be null, a byte that is 1 once it has one
 *   bool, enum     the value, plus 1 if the cell may be null
 *   string, array  a reference
 *   struct         the cells of its fields and, if a whole one may be null, a byte that is 1
 *
 * A value that is on its way to a cell has the words of a cell that cannot be null.
 */
import { alignUp } from "../../../ir/build/definitions.ts";
import { add, i32, load, sizeOfStorage, subtract, typeOf, typeOfStorage, zero } from "../../../ir/build/expressions.ts";
import { setGlobal, setLocal, store } from "../../../ir/build/statements.ts";
import type { Expression, Statement, Storage, ValueType } from "../../../ir/nodes.ts";
import type { ArrayRepresentation, Representation, StructRepresentation } from "../analysis/representations.ts";

export type Words = readonly Expression[];

export interface Cell {
  readonly representation: Representation;
  readonly isNullable: boolean;
  readonly words: Words;
}

interface WordLayout {
  readonly storage: Storage;
  readonly offset: number;
  readonly region: string;
}

export interface CellLayout {
  readonly words: readonly WordLayout[];
  readonly size: number;
}

const STORAGES = { int: "i64", float: "f64", bool: "u8", enum: "i32", string: "ref", array: "ref" } as const;

function hasPresenceByte(representation: Representation, isNullable: boolean): boolean {
  return representation.kind === "struct"
    ? representation.isNullable
    : isNullable && (representation.kind === "int" || representation.kind === "float");
}

function isBiased({ representation, isNullable }: Cell): boolean {
  return isNullable && (representation.kind === "bool" || representation.kind === "enum");
}

/** Only references are aligned, for the collector's sake; so an element of `int[]` takes 9 bytes. */
function alignmentOf(words: readonly WordLayout[]): number {
  return words.some(({ storage }) => storage === "ref") ? 4 : 1;
}

function fieldsLayout({ fields, id }: StructRepresentation): CellLayout {
  const words: WordLayout[] = [];
  let size = 0;
  for (const [index, { representation, isNullable, isReferenced }] of fields.entries()) {
    // Code that has a reference does not know which field it is to.
    const field = layoutOf(representation, isNullable, isReferenced ? undefined : `lingmas.struct${id}.${index}`);
    const start = alignUp(size, alignmentOf(field.words));
    for (const word of field.words) words.push({ ...word, offset: start + word.offset });
    size = start + field.size;
  }
  return { words, size };
}

export function layoutOf(representation: Representation, isNullable: boolean, fieldRegion?: string): CellLayout {
  const ownRegion = `lingmas.${representation.kind}${"id" in representation ? representation.id : ""}`;
  const region = representation.kind === "struct" ? ownRegion : (fieldRegion ?? ownRegion);
  const { words, size } =
    representation.kind === "struct"
      ? fieldsLayout(representation)
      : {
          words: [{ storage: STORAGES[representation.kind], offset: 0, region }],
          size: sizeOfStorage(STORAGES[representation.kind]),
        };
  const presence: WordLayout[] = hasPresenceByte(representation, isNullable)
    ? [{ storage: "u8", offset: size, region: `${region}.present` }]
    : [];
  return { words: [...words, ...presence], size: alignUp(size + presence.length, alignmentOf(words)) };
}

export function wordTypes(representation: Representation, isNullable = false): ValueType[] {
  return layoutOf(representation, isNullable).words.map(({ storage }) => typeOfStorage(storage));
}

export function valueCell(representation: Representation, words: Words): Cell {
  return { representation, isNullable: false, words };
}

/** Every cell in memory that stands by itself may be null. */
export function memoryCell(representation: Representation, base: Expression, offset = 0): Cell {
  const words = layoutOf(representation, true).words.map((word) =>
    load(word.storage, base, offset + word.offset, word.region),
  );
  return { representation, isNullable: true, words };
}

export function addressOf({ words: [first] }: Cell): Expression {
  if (first.kind !== "load") throw new Error("a cell outside memory has no address");
  return first.offset === 0 ? first.address : add(first.address, i32(first.offset));
}

export function fieldCells({ fields }: StructRepresentation, words: Words): Cell[] {
  let end = 0;
  return fields.map(({ representation, isNullable }) => {
    const start = end;
    end += wordTypes(representation, isNullable).length;
    return { representation, isNullable, words: words.slice(start, end) };
  });
}

/** The words that refer to arrays, in the order of the cell's slots. */
export function arrayWords({
  representation,
  words,
}: Cell): { readonly representation: ArrayRepresentation; readonly word: Expression }[] {
  if (representation.kind === "struct") return fieldCells(representation, words).flatMap(arrayWords);
  return representation.kind === "array" ? [{ representation, word: words[0] }] : [];
}

/** A word that is zero when the cell is null, unless it never is. */
export function presenceOf(cell: Cell): Expression | undefined {
  const { representation, isNullable, words } = cell;
  if (representation.kind === "array" && representation.isBox) {
    return representation.element.kind === "struct" && representation.element.isNullable ? words[0] : undefined;
  }
  return (representation.kind === "struct" ? representation.isNullable : isNullable) ? words.at(-1) : undefined;
}

/** The value in a cell that is not null. */
export function contentsOf(cell: Cell): Words {
  if (cell.representation.kind === "struct") return cell.words;
  return [isBiased(cell) ? subtract(cell.words[0], i32(1)) : cell.words[0]];
}

/** The words that a cell like this one has when it holds `value`, or null. */
export function encode(cell: Pick<Cell, "representation" | "isNullable">, value: Words | undefined): Words {
  if (value === undefined) return wordTypes(cell.representation, cell.isNullable).map(zero);
  if (cell.representation.kind === "struct") return value;
  if (isBiased({ ...cell, words: value })) return [add(value[0], i32(1))];
  return hasPresenceByte(cell.representation, cell.isNullable) ? [value[0], i32(1)] : value;
}

export function setWord(word: Expression, value: Expression): Statement {
  switch (word.kind) {
    case "local":
      return setLocal(word, value);
    case "global":
      return setGlobal(word.name, value);
    case "load":
      return store(word.storage, word.address, word.offset, value, word.region);
    default:
      throw new Error(`a ${typeOf(word)} ${word.kind} cannot be assigned`);
  }
}

export function setCell(cell: Cell, value: Words | undefined): Statement[] {
  return encode(cell, value).map((word, index) => setWord(cell.words[index], word));
}

/** Changes a scalar cell that is known to have a value. */
export function changeCell(cell: Cell, value: Expression): Statement {
  return setCell(cell, [value])[0];
}
