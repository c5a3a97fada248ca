/** Evaluates formulas on a machine that stands still. It writes nothing. */
import { constant, i32, sizeOfStorage } from "../../ir/build/expressions.ts";
import type { DebugInformation, Formula } from "../../ir/debug.ts";
import { fold } from "../../ir/fold.ts";
import type { Program } from "../../ir/module.ts";
import type { Constant, Storage, ValueType } from "../../ir/nodes.ts";
import { widthOf } from "../../ir/operators.ts";
import { mapOperands } from "../../ir/rewrite.ts";
import { LEAST_UNSET } from "../../ir/runtime/constants.ts";
import { localSlot } from "../frames.ts";
import type { Loader } from "../loader.ts";
import type { Slot } from "../registers.ts";
import { scalar } from "../scalars.ts";

export interface Word {
  readonly constant: Constant;
  readonly isUnset?: boolean;
  /** A pointer's, in a checked run. */
  readonly tag?: number;
  /** The address that it was loaded from. */
  readonly place?: number;
}

/** What a formula's locals and slots stand for. */
export interface Bindings {
  local(index: number, type: ValueType): Word;
  slot(index: number): Word;
}

export class Unreadable extends Error {}

/** The words that were read: a frame's by their index among the registers, and a global's by its slot. */
export interface Footprint {
  readonly registers: Set<Slot>;
  readonly addresses: Set<number>;
}

function unreadable(): never {
  throw new Unreadable();
}

export function operandsOf(operands: readonly (() => Word)[]): Bindings {
  return { local: (index) => (operands[index] ?? unreadable)(), slot: unreadable };
}

export function addressIn({ constant: { value } }: Word): number {
  return Number(BigInt.asUintN(32, BigInt(value)));
}

export function wordOf(number: number): Word {
  return { constant: i32(number) };
}

function isUnsetShadow(highestWord: number): boolean {
  return highestWord >>> 24 >= LEAST_UNSET;
}

export class Reader {
  readonly debug: DebugInformation;
  /** Gathers what is read, while it is set. */
  footprint?: Footprint;
  readonly #scratch = new DataView(new ArrayBuffer(8));
  #layouts?: ReadonlyMap<number, string>;

  constructor(
    readonly program: Program,
    readonly loader: Loader,
  ) {
    this.debug = program.debug ?? unreadable();
  }

  /** The locals of the call of `owner` whose frame is at `frame`. A checked function has a shadow after each. */
  frameBindings(frame: number, owner: string): Bindings {
    const { locals } = this.program.functions.get(owner) ?? unreadable();
    const at = (index: number): Slot => frame + localSlot(index);
    return {
      local: (index, type) =>
        this.program.checked ? this.#slotWord(type, at(2 * index), at(2 * index + 1)) : this.#slotWord(type, at(index)),
      slot: (index) => this.#slotWord("i32", at(locals.length + index)),
    };
  }

  register(slot: Slot): number {
    const { words, end } = this.loader.machine;
    this.footprint?.registers.add(slot);
    return words[slot < 0 ? end + slot : slot];
  }

  /** The signed word at any address. */
  word(address: number): number {
    const { view } = this.loader.machine;
    if (!(address >= 0 && address + 4 <= view.byteLength)) unreadable();
    this.footprint?.addresses.add(address);
    return view.getInt32(address, true);
  }

  byte(address: number): number {
    return this.word(address) & 0xff;
  }

  isUnsetByte(address: number): boolean {
    const { checked } = this.program;
    return checked !== undefined && this.byte(address + checked.shadowOffset) >= LEAST_UNSET;
  }

  layoutOf(object: number): string | undefined {
    const { image } = this.loader;
    this.#layouts ??= new Map([...this.program.layouts.keys()].map((name) => [image.addressOf(name), name]));
    return this.#layouts.get(this.word(object));
  }

  evaluate(node: Formula, bindings: Bindings): Word {
    const { image } = this.loader;
    const header = (object: Formula): number => this.word(addressIn(this.evaluate(object, bindings)));
    switch (node.kind) {
      case "constant":
        return { constant: node };
      case "local":
        return bindings.local(node.index, node.type);
      case "slotAddress":
        return bindings.slot(node.slot);
      case "global":
        return this.#global(node.name, node.type);
      case "address":
        return this.program.data.has(node.name) || this.program.layouts.has(node.name)
          ? wordOf(image.addressOf(node.name))
          : unreadable();
      case "load": {
        const base = this.evaluate(node.address, bindings);
        return base.isUnset ? { ...base, place: undefined } : this.#load(node.storage, addressIn(base) + node.offset);
      }
      case "layoutConstant":
        return wordOf(this.word(header(node.object) + image.constantOffset(node.slot)));
      case "instanceOf": {
        if (!this.program.layouts.has(node.layout)) return wordOf(0);
        const [{ first, last }, found] = [image.layoutRange(node.layout), header(node.object)];
        return wordOf(Number(found >= first && found <= last));
      }
      case "conditional": {
        const condition = this.evaluate(node.condition, bindings);
        if (condition.isUnset) return condition;
        return this.evaluate(condition.constant.value ? node.whenTrue : node.whenFalse, bindings);
      }
      case "unary":
      case "binary":
      case "compare":
      case "convert":
        return this.#operate(node, bindings);
      default:
        throw new Error(`a formula holds a node of kind ${node.kind}`);
    }
  }

  /** The result lies where its first operand does, and points into what that one does. */
  #operate(node: Formula & { type: ValueType }, bindings: Bindings): Word {
    const operands: Word[] = [];
    const folded = mapOperands(node, (operand) => {
      operands.push(this.evaluate(operand, bindings));
      return operands[operands.length - 1].constant;
    });
    if (operands.some(({ isUnset }) => isUnset)) return { ...operands[0], isUnset: true };
    const isReal = node.type === "f32" || node.type === "f64";
    return { ...operands[0], constant: fold(folded) ?? (isReal ? constant(node.type, Number.NaN) : unreadable()) };
  }

  #global(name: string, type: ValueType): Word {
    const slotOf = (global: string): Slot | undefined =>
      this.program.globals.has(global) ? this.loader.global(global) : undefined;
    return this.#slotWord(type, slotOf(name) ?? unreadable(), slotOf(`checked.shadow.${name}`));
  }

  #slotWord(type: ValueType, slot: Slot, shadow?: Slot): Word {
    const last = widthOf(type) === 64 ? 1 : 0;
    const value = this.#decode(type, this.register(slot), this.register(slot + last));
    if (shadow === undefined) return { constant: value };
    return { constant: value, tag: this.register(shadow), isUnset: isUnsetShadow(this.register(shadow + last)) };
  }

  #load(storage: Storage, place: number): Word {
    const [size, { checked }] = [sizeOfStorage(storage), this.program];
    const value = this.#decode(storage, this.word(place), size === 8 ? this.word(place + 4) : 0);
    if (checked === undefined) return { constant: value, place };
    const tag = this.word(place + checked.shadowOffset);
    return { constant: value, place, tag, isUnset: this.isUnsetByte(place + size - 1) };
  }

  #decode(storage: Storage, low: number, high: number): Constant {
    const bytes = this.#scratch;
    bytes.setInt32(0, low, true);
    bytes.setInt32(4, high, true);
    switch (scalar(storage)) {
      case "i8":
        return i32(bytes.getInt8(0));
      case "u8":
        return i32(bytes.getUint8(0));
      case "i16":
        return i32(bytes.getInt16(0, true));
      case "u16":
        return i32(bytes.getUint16(0, true));
      case "i32":
      case "ref":
        return i32(low);
      case "i64":
        return constant("i64", bytes.getBigInt64(0, true));
      case "f32":
        return constant("f32", bytes.getFloat32(0, true));
      case "f64":
        return constant("f64", bytes.getFloat64(0, true));
    }
  }
}
