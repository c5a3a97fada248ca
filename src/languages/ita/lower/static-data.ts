/** Turns a constant initialiser into bytes and relocations. */
import type { DataDefinition, Relocation } from "../../../ir/module.ts";
import { definitionOf } from "../check/entities.ts";
import { type ConstantAddress, constantPointer } from "../check/tree/constants.ts";
import type { Expression, Initializer } from "../check/tree.ts";
import { alignmentOf, layoutOf, sizeOf } from "../check/types/sizes.ts";
import { holds, innermostElement, isComplete, isFunctionPointer, type Type } from "../check/types.ts";
import type { Context } from "./context.ts";
import { asMemory, type Memory } from "./locations.ts";
import { routineName } from "./routines.ts";
import { staticSet } from "./sets.ts";
import { staticLocation } from "./variables.ts";

/** One value of an initialiser, and where it goes. */
export interface Piece {
  readonly offset: number;
  readonly type: Type;
  readonly value: Expression;
  readonly bits?: Memory["bits"];
}

export function piecesOf(type: Type, initializer: Initializer, offset = 0, pieces: Piece[] = []): Piece[] {
  if (initializer.kind !== "aggregate") {
    pieces.push({ offset, type, value: initializer });
    return pieces;
  }
  for (const [index, part] of initializer.parts) {
    if (type.kind === "array") piecesOf(type.element, part, offset + index * sizeOf(type.element), pieces);
    const field = type.kind === "record" ? type.record.fields?.[index] : undefined;
    if (type.kind !== "record" || field === undefined) continue;
    const { offset: start, bits } = layoutOf(type.record).positions[index];
    if (bits === undefined || part.kind === "aggregate") piecesOf(field.type, part, offset + start, pieces);
    else pieces.push({ offset: offset + start, type: field.type, value: part, bits });
  }
  return pieces;
}

/** The bytes that a piece may touch. A string in a flexible member takes all that it needs. */
function extentOf({ type, value, bits }: Piece): number {
  if (bits !== undefined) return Math.ceil((bits.offset + bits.width) / 8);
  return value.kind === "string" && !isComplete(type) ? value.bytes.length : sizeOf(type);
}

/** A character array may be a pool in which the program keeps anything, objects included. */
function mayHoldReferences(type: Type, castsPools: boolean): boolean {
  return holds(type, (part) => {
    if (part.kind === "array") return castsPools && part.element.kind === "integer" && part.element.size === 1;
    return part.kind === "set" || part.kind === "class" || (part.kind === "pointer" && !isFunctionPointer(part));
  });
}

export function staticData(context: Context, name: string, type: Type, initializer?: Initializer): DataDefinition {
  const pieces = initializer === undefined ? [] : piecesOf(type, initializer);
  const image = new DataImage(
    context,
    pieces.reduce((end, piece) => Math.max(end, piece.offset + extentOf(piece)), 0),
  );
  for (const piece of pieces) image.write(piece);
  const { bytes, relocations } = image;
  const use = mayHoldReferences(type, context.usage.castsPools) ? "roots" : "variable";
  const isConstant = innermostElement(type).isConst;
  const size = Math.max(sizeOf(type), bytes.length, 1);
  return {
    kind: "data",
    name,
    size,
    alignment: alignmentOf(type),
    bytes,
    relocations,
    use: isConstant ? "constant" : use,
  };
}

class DataImage {
  readonly bytes: Uint8Array;
  readonly relocations: Relocation[] = [];
  readonly #view: DataView;

  constructor(
    private readonly context: Context,
    size: number,
  ) {
    this.bytes = new Uint8Array(size);
    this.#view = new DataView(this.bytes.buffer);
  }

  write(piece: Piece): void {
    const { offset, type, value, bits } = piece;
    if (value.kind === "integer") {
      const pattern = bits === undefined ? value.value : BigInt.asUintN(bits.width, value.value) << BigInt(bits.offset);
      this.#mergeInteger(offset, extentOf(piece), pattern);
    } else if (value.kind === "float") {
      if (sizeOf(type) === 4) this.#view.setFloat32(offset, value.value, true);
      else this.#view.setFloat64(offset, value.value, true);
    } else if (value.kind === "string") {
      this.bytes.set(value.bytes.subarray(0, extentOf(piece)), offset);
    } else if (value.kind === "variable" && value.variable.initializer !== undefined) {
      for (const inner of piecesOf(type, value.variable.initializer, offset)) this.write(inner);
    } else if (type.kind === "set") {
      const target = staticSet(this.context, value);
      if (target !== undefined) this.relocations.push({ offset, target, addend: 0 });
    } else {
      const { base, offset: addend = 0 } = constantPointer(value) ?? {};
      if (base === undefined) this.#mergeInteger(offset, sizeOf(type), BigInt(addend));
      else this.relocations.push({ offset, target: this.#nameOf(base), addend });
    }
  }

  /** Bit-fields share their bytes. */
  #mergeInteger(offset: number, size: number, pattern: bigint): void {
    for (let index = 0, rest = pattern; index < size && rest !== 0n; index++, rest >>= 8n) {
      this.bytes[offset + index] |= Number(rest & 0xffn);
    }
  }

  #nameOf(base: NonNullable<ConstantAddress["base"]>): string {
    const { context } = this;
    if (base.kind === "routine") return routineName(context, definitionOf(base.candidates[0]), "local");
    const found =
      base.kind === "string"
        ? context.text(base.bytes, alignmentOf(base.type))
        : asMemory(staticLocation(context, definitionOf(base.variable))).address;
    if (found.kind !== "address") throw new Error("static data has no name");
    return found.name;
  }
}
