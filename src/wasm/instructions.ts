/** The WebAssembly instruction for each operator of the IR. */
import binaryen from "#binaryen";
import type { BinaryOperator, CompareOperator, ResultType, Storage, UnaryOperator, ValueType } from "../ir/nodes.ts";

export type Code = binaryen.ExpressionRef;

/** Binaryen's typings leave out the accessors of expressions. */
const { Load } = binaryen as unknown as { Load: { setSigned(load: Code, isSigned: boolean): void } };

export function wasmType(type: ResultType): binaryen.Type {
  return type === "void" ? binaryen.none : binaryen[type === "ref" ? "i32" : type];
}

export function wasmTypes(types: readonly ResultType[]): binaryen.Type {
  return binaryen.createType(types.map(wasmType));
}

/** Each operator's name for integers, then for floats where that differs. */
const NAMES: Readonly<Record<BinaryOperator | CompareOperator | UnaryOperator, readonly string[]>> = {
  add: ["add"],
  subtract: ["sub"],
  multiply: ["mul"],
  divide: ["div_s", "div"],
  divideUnsigned: ["div_u"],
  remainder: ["rem_s"],
  remainderUnsigned: ["rem_u"],
  and: ["and"],
  or: ["or"],
  xor: ["xor"],
  shiftLeft: ["shl"],
  shiftRight: ["shr_s"],
  shiftRightUnsigned: ["shr_u"],
  rotateLeft: ["rotl"],
  minimum: ["min"],
  maximum: ["max"],
  copySign: ["copysign"],
  equal: ["eq"],
  notEqual: ["ne"],
  less: ["lt_s", "lt"],
  lessEqual: ["le_s", "le"],
  greater: ["gt_s", "gt"],
  greaterEqual: ["ge_s", "ge"],
  lessUnsigned: ["lt_u"],
  lessEqualUnsigned: ["le_u"],
  greaterUnsigned: ["gt_u"],
  greaterEqualUnsigned: ["ge_u"],
  leadingZeros: ["clz"],
  trailingZeros: ["ctz"],
  countOnes: ["popcnt"],
  extend8: ["extend8_s"],
  extend16: ["extend16_s"],
  negate: ["neg"],
  absolute: ["abs"],
  squareRoot: ["sqrt"],
  floor: ["floor"],
  ceiling: ["ceil"],
  truncate: ["trunc"],
  nearest: ["nearest"],
};

const LOAD_SUFFIXES: Partial<Record<Storage, string>> = { i8: "8_s", u8: "8_u", i16: "16_s", u16: "16_u" };
const STORE_SUFFIXES: Partial<Record<Storage, string>> = { i8: "8", u8: "8", i16: "16", u16: "16" };
const LANE_SHAPES = {
  i8: "i8x16",
  u8: "i8x16",
  i16: "i16x8",
  u16: "i16x8",
  i32: "i32x4",
  ref: "i32x4",
  i64: "i64x2",
  f32: "f32x4",
  f64: "f64x2",
} as const;

type Group = Readonly<Record<string, (...operands: readonly (number | bigint)[]) => Code>>;

function isFloat(type: Storage): boolean {
  return type === "f32" || type === "f64";
}

/** Binaryen names its builders as the text format names instructions, so they can be looked up by type and name. */
export class Instructions {
  constructor(private readonly module: binaryen.Module) {}

  constant(type: ValueType, value: number | bigint): Code {
    return this.#group(type).const(value);
  }

  operator(operator: keyof typeof NAMES, type: ValueType, ...operands: Code[]): Code {
    const [name, floatName = name] = NAMES[operator];
    return this.#group(type)[isFloat(type) ? floatName : name](...operands);
  }

  isZero(type: ValueType, operand: Code): Code {
    return this.#group(type).eqz(operand);
  }

  load(storage: Storage, offset: number, address: Code): Code {
    const code = this.#group(storage)[`load${LOAD_SUFFIXES[storage] ?? ""}`](offset, 0, address);
    // Binaryen makes a whole-word load "signed", and keeps that sign when it fuses the load with an unsigned widening.
    if (storage === "i32" || storage === "ref") Load.setSigned(code, false);
    return code;
  }

  store(storage: Storage, offset: number, address: Code, value: Code): Code {
    return this.#group(storage)[`store${STORE_SUFFIXES[storage] ?? ""}`](offset, 0, address, value);
  }

  splat(storage: Storage, value: Code): Code {
    return this.module[LANE_SHAPES[storage]].splat(value);
  }

  laneOperator(operator: BinaryOperator, storage: Storage, left: Code, right: Code): Code {
    const [name, floatName = name] = NAMES[operator];
    const isBitwise = operator === "and" || operator === "or" || operator === "xor";
    const group = this.module[isBitwise ? "v128" : LANE_SHAPES[storage]] as unknown as Group;
    return group[isFloat(storage) ? floatName : name](left, right);
  }

  convert(target: ValueType, source: ValueType, mode: "signed" | "unsigned" | "bits", operand: Code): Code {
    const [to, from] = [target, source].map((type) => (type === "ref" ? "i32" : type));
    const sign = mode === "signed" ? "s" : "u";
    if (to === from) return operand;
    if (mode === "bits") return this.#group(to).reinterpret(operand);
    if (isFloat(to) === isFloat(from)) {
      return this.#group(to)[{ i32: "wrap", i64: `extend_${sign}`, f32: "demote", f64: "promote" }[to]](operand);
    }
    const bySource = this.#group(to)[isFloat(to) ? `convert_${sign}` : `trunc_${sign}_sat`] as unknown as Group;
    return bySource[from](operand);
  }

  #group(type: Storage): Group {
    return this.module[type === "i64" || type === "f32" || type === "f64" ? type : "i32"] as unknown as Group;
  }
}
