/**
 * Scalar replacement: a stack slot or a new object whose address is only ever used to reach fields at fixed offsets
 * needs no memory. Each field becomes a local.
 */
import { atomKey } from "../analysis/values.ts";
import {
  asStored,
  constant,
  convert,
  type Local,
  load,
  sizeOfStorage,
  typeOfStorage,
  zero,
} from "../build/expressions.ts";
import { FunctionBuilder } from "../build/function.ts";
import { setLocal, store } from "../build/statements.ts";
import { accessOf } from "../flat.ts";
import { integerOf } from "../fold.ts";
import type { FunctionDefinition } from "../module.ts";
import type { Access, Body, Expression, Statement, Storage } from "../nodes.ts";
import { isFloat, machineType } from "../operators.ts";
import { rewriteStatements } from "../rewrite.ts";
import { forEachChild, forEachOperand, walkStatements } from "../walk.ts";
import type { Context } from "./context.ts";

const LARGEST_SPLIT = 256;
const EVERY_BYTE = 0x0101010101010101n;

interface Aggregate {
  readonly size: number;
  /** In a checked run, the offset of its shadow, which is split with it. */
  readonly shadow?: number;
  /** How each offset is accessed. */
  readonly fields: Map<number, Storage>;
  readonly locals: Map<number, Local>;
  /** The parts that are written, as offsets and sizes. */
  readonly writes: [number, number][];
  escapes: boolean;
}

export interface Field {
  readonly offset: number;
  readonly storage: Storage;
  readonly isWritten: boolean;
}

/** A constant distance into an aggregate. */
interface Pointer {
  readonly aggregate: Aggregate;
  readonly offset: number;
}

type Move = Extract<Statement, { kind: "copy" | "fill" }>;

function moveSize(move: Move): number | undefined {
  return move.size.kind === "constant" && move.size.value >= 0 ? Number(move.size.value) : undefined;
}

function isInShadow({ aggregate, offset }: Pointer): boolean {
  return offset >= (aggregate.shadow ?? Infinity);
}

function isInside(pointer: Pointer, size: number): boolean {
  const { aggregate, offset } = pointer;
  return offset >= 0 && offset + size <= aggregate.size + ((isInShadow(pointer) && aggregate.shadow) || 0);
}

/** The field that holds a byte. */
function fieldAt({ fields }: Aggregate, byte: number): number | undefined {
  for (let offset = byte; offset > byte - 8; offset--) {
    const storage = fields.get(offset);
    if (storage !== undefined) return offset + sizeOfStorage(storage) > byte ? offset : undefined;
  }
  return undefined;
}

/** Says whether the field is new. One that overlaps another only in part keeps the aggregate in memory. */
function addField(aggregate: Aggregate, offset: number, storage: Storage): boolean {
  const [size, existing] = [sizeOfStorage(storage), aggregate.fields.get(offset)];
  if (existing !== undefined && sizeOfStorage(existing) === size) {
    if (storage === "ref") aggregate.fields.set(offset, storage);
    return false;
  }
  const isTaken = Array.from({ length: size }, (_, byte) => fieldAt(aggregate, offset + byte)).some(
    (field) => field !== undefined,
  );
  if (isTaken || storage === "v128" || !isInside({ aggregate, offset }, size)) aggregate.escapes = true;
  else aggregate.fields.set(offset, storage);
  return !aggregate.escapes;
}

class Splitter {
  readonly #pointers = new Map<string, Pointer>();
  readonly #moves: Move[] = [];
  readonly #builder: FunctionBuilder;

  constructor(
    private readonly definition: FunctionDefinition,
    objectSize: (layout: string) => number,
    private readonly shadowOffset?: number,
  ) {
    this.#builder = FunctionBuilder.reopen(definition);
    for (const [slot, { size }] of definition.slots.entries())
      this.#add({ kind: "slotAddress", type: "i32", slot }, size);
    walkStatements(definition.body, (node) => {
      if (node.kind !== "setLocal" || node.value.kind !== "allocate" || node.value.length) return;
      this.#add(this.#builder.localAt(node.index), objectSize(node.value.layout));
    });
  }

  run(): FunctionDefinition {
    if (this.#pointers.size === 0) return this.definition;
    this.#analyse();
    const isWorthIt = [...this.#pointers].some(
      ([key, { aggregate }]) => !aggregate.escapes && (aggregate.fields.size > 0 || key[0] === "%"),
    );
    if (!isWorthIt) return this.definition;
    return this.#builder.finish(rewriteStatements(this.definition.body, (node) => this.#replace(node)));
  }

  /** Only looks, as if each parameter pointed at an aggregate. */
  fieldsBehindParameters(): Map<number, readonly Field[]> {
    const parameters = this.#builder.parameters.filter(({ type }) => machineType(type) === "i32");
    for (const parameter of parameters) this.#add(parameter, LARGEST_SPLIT);
    this.#analyse(true);
    const found = new Map<number, readonly Field[]>();
    for (const parameter of parameters) {
      const aggregate = this.#pointerOf(parameter)?.aggregate;
      if (aggregate === undefined) continue;
      const fields = [...aggregate.fields].map(([offset, storage]) => {
        const isWritten = aggregate.writes.some(([start, size]) => start <= offset && offset < start + size);
        return { offset, storage, isWritten };
      });
      found.set(parameter.index, fields);
    }
    return found;
  }

  /** `isShared` says that others see the aggregates too, so that every byte that is cleared matters. */
  #analyse(isShared = false): void {
    walkStatements(this.definition.body, (node) => this.#inspect(node));
    this.#matchMoves(isShared);
  }

  #add(atom: Expression, size: number): void {
    const aggregate = {
      size,
      shadow: this.shadowOffset,
      fields: new Map(),
      locals: new Map(),
      writes: [],
      escapes: false,
    };
    if (size <= LARGEST_SPLIT) this.#pointers.set(atomKey(atom), { aggregate, offset: 0 });
  }

  #pointerOf(node: Expression): Pointer | undefined {
    const pointer =
      node.kind === "local" || node.kind === "slotAddress" ? this.#pointers.get(atomKey(node)) : undefined;
    return pointer?.aggregate.escapes ? undefined : pointer;
  }

  readonly #escape = (node: Expression): void => {
    const pointer = this.#pointerOf(node);
    if (pointer) pointer.aggregate.escapes = true;
    forEachOperand(node, this.#escape);
  };

  #inspect(node: Statement): void {
    const value = node.kind === "setLocal" ? node.value : undefined;
    const access = accessOf(node);
    const base = value?.kind === "binary" && value.operator === "add" ? this.#pointerOf(value.left) : undefined;
    if (access) {
      const pointer = this.#pointerOf(access.address);
      if (pointer) addField(pointer.aggregate, pointer.offset + access.offset, access.storage);
      if (node.kind !== "store") return;
      pointer?.aggregate.writes.push([pointer.offset + access.offset, sizeOfStorage(access.storage)]);
      this.#escape(node.value);
    } else if (node.kind === "setLocal" && base && value?.kind === "binary" && value.right.kind === "constant") {
      this.#pointers.set(atomKey(this.#builder.localAt(node.index)), {
        ...base,
        offset: base.offset + Number(value.right.value),
      });
    } else if ((node.kind === "copy" || node.kind === "fill") && this.#isFixed(node)) {
      const target = this.#pointerOf(node.target);
      target?.aggregate.writes.push([target.offset, moveSize(node) ?? 0]);
      this.#moves.push(node);
    } else forEachChild(node, this.#escape);
  }

  /** Whether a move can be made field by field. Only a shadow, which holds integers, may be filled with other than zero. */
  #isFixed(move: Move): boolean {
    if (moveSize(move) === undefined) return false;
    if (move.kind === "copy" || integerOf(move.byte) === 0n) return true;
    const target = this.#pointerOf(move.target);
    return target !== undefined && isInShadow(target) && move.byte.kind === "constant";
  }

  #sides(move: Move): Pointer[] {
    return [move.target, ...(move.kind === "copy" ? [move.source] : [])].flatMap((side) => this.#pointerOf(side) ?? []);
  }

  /** The fields that a move covers on one of its sides, by their distance from its start. */
  #covered({ aggregate, offset }: Pointer, size: number): [number, Storage][] {
    const fields = [...aggregate.fields].map(([at, storage]): [number, Storage] => [at - offset, storage]);
    return fields.filter(([at, storage]) => at < size && at + sizeOfStorage(storage) > 0);
  }

  /** Gives both sides of each copy the same fields, which cover all of it. */
  #matchMoves(isShared: boolean): void {
    for (const fillsGaps of [false, true]) {
      for (let hasGrown = true; hasGrown; ) {
        hasGrown = false;
        for (const move of this.#moves)
          hasGrown = this.#match(move, fillsGaps && (isShared || move.kind === "copy")) || hasGrown;
      }
    }
  }

  #match(move: Move, fillsGaps: boolean): boolean {
    const [sides, size] = [this.#sides(move), moveSize(move) ?? 0];
    let hasGrown = false;
    const addToAll = (at: number, storage: Storage): void => {
      for (const { aggregate, offset } of sides) hasGrown = addField(aggregate, offset + at, storage) || hasGrown;
    };
    for (const side of sides) {
      if (!isInside(side, size)) side.aggregate.escapes = true;
      for (const [at, storage] of this.#covered(side, size)) {
        if (at < 0 || at + sizeOfStorage(storage) > size) side.aggregate.escapes = true;
        else addToAll(at, storage);
      }
      const isFree = (at: number): boolean => at < size && fieldAt(side.aggregate, side.offset + at) === undefined;
      // Bytes that this function only passes on may hold a reference, so whole words of them are kept as such.
      for (let at = 0; fillsGaps && at < size && !side.aggregate.escapes; at++) {
        if (isFree(at))
          addToAll(at, (side.offset + at) % 4 === 0 && [1, 2, 3].every((byte) => isFree(at + byte)) ? "ref" : "u8");
      }
    }
    return hasGrown;
  }

  #localOf({ fields, locals }: Aggregate, offset: number): Local {
    const held = locals.get(offset) ?? this.#builder.local(typeOfStorage(fields.get(offset) ?? "i32"));
    locals.set(offset, held);
    return held;
  }

  #read(access: Access): Expression {
    const pointer = this.#pointerOf(access.address);
    if (pointer === undefined) return load(access.storage, access.address, access.offset, access.region);
    const held = this.#localOf(pointer.aggregate, pointer.offset + access.offset);
    const type = typeOfStorage(access.storage);
    return isFloat(type) === isFloat(held.type) ? asStored(access.storage, held) : convert(type, held, "bits");
  }

  #write({ storage, address, offset, region }: Access, value: Expression): Statement {
    const pointer = this.#pointerOf(address);
    if (pointer === undefined) return store(storage, address, offset, value, region);
    const held = this.#localOf(pointer.aggregate, pointer.offset + offset);
    return setLocal(held, isFloat(value.type) === isFloat(held.type) ? value : convert(held.type, value, "bits"));
  }

  #replaceMove(move: Move): Body {
    const [side] = this.#isFixed(move) ? this.#sides(move) : [];
    if (side === undefined) return [move];
    const reads: Statement[] = [];
    const writes = this.#covered(side, moveSize(move) ?? 0).map(([offset, storage]) => {
      const access = { storage, offset, region: move.region };
      const value =
        move.kind === "copy"
          ? this.#read({ ...access, address: move.source })
          : constant(typeOfStorage(storage), (integerOf(move.byte) ?? 0n) * EVERY_BYTE);
      return this.#write({ ...access, address: move.target }, this.#builder.hold(value, reads));
    });
    return [...reads, ...writes];
  }

  #replace(node: Statement): Statement | Body {
    if (node.kind === "store") return this.#write(node, node.value);
    if (node.kind === "copy" || node.kind === "fill") return this.#replaceMove(node);
    if (node.kind !== "setLocal") return node;
    const pointer = this.#pointerOf(this.#builder.localAt(node.index));
    if (pointer === undefined) return node.value.kind === "load" ? { ...node, value: this.#read(node.value) } : node;
    const fields = node.value.kind === "allocate" ? [...pointer.aggregate.fields.keys()] : [];
    return fields
      .map((offset) => this.#localOf(pointer.aggregate, offset))
      .map((held) => setLocal(held, zero(held.type)));
  }
}

export function splitAggregates(definition: FunctionDefinition, { program }: Context): FunctionDefinition {
  const objectSize = (layout: string): number => program.layouts.get(layout)?.size ?? Infinity;
  return new Splitter(definition, objectSize, program.checked?.shadowOffset).run();
}

/** For each parameter that is only ever used to reach fields at fixed offsets, those fields. */
export function fieldsBehindParameters(definition: FunctionDefinition): Map<number, readonly Field[]> {
  return new Splitter(definition, () => Infinity).fieldsBehindParameters();
}
