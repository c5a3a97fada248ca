/** The WebAssembly instruction for each operator of the IR. */

import binaryen from "#binaryen";
import { sizeOfStorage, typeOfStorage } from "../ir/build/expressions.ts";
import type {
  BinaryOperator,
  CompareOperator,
  Operator,
  ResultType,
  Storage,
  UnaryOperator,
  ValueType,
} from "../ir/nodes.ts";
import { isFloat, machineType } from "../ir/operators.ts";

export type Code = binaryen.ExpressionRef;

/** Binaryen's typings leave out the accessors of expressions. */
export const { Block, Const } = binaryen as unknown as {
  Block: { appendChild(block: Code, child: Code): void };
  Const: { setValueI32(constant: Code, value: number): void };
};

export function wasmType(type: ResultType): binaryen.Type {
  return type === "void" ? binaryen.none : binaryen[machineType(type)];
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
type Group = Readonly<Record<string, (...operands: readonly (number | bigint)[]) => Code>>;

/** Undefined for an operator that only vectors have. */
export function instructionName(operator: Operator, type: Storage): string | undefined {
  const [name, floatName = name] = (NAMES as Partial<Record<Operator, readonly string[]>>)[operator] ?? [];
  return isFloat(type) ? floatName : name;
}

/** Binaryen names its builders as the text format names instructions, so they can be looked up by type and name. */
export class Instructions {
  constructor(private readonly module: binaryen.Module) {}

  constant(type: ValueType, value: number | bigint): Code {
    if (type !== "v128") return this.#group(type).const(value);
    return this.module.v128.const(
      Array.from({ length: 16 }, (_, byte) => Number((BigInt(value) >> BigInt(8 * byte)) & 255n)),
    );
  }

  operator(operator: keyof typeof NAMES, type: ValueType, ...operands: Code[]): Code {
    return this.#group(type)[instructionName(operator, type) ?? operator](...operands);
  }

  /** Given its children at once, Binaryen would search all that they hold for branches, again at each level. */
  block(name: string | null, children: readonly Code[], type: ResultType): Code {
    const block = this.module.block(name, [], wasmType(type));
    for (const child of children) Block.appendChild(block, child);
    return block;
  }

  isZero(type: ValueType, operand: Code): Code {
    return this.#group(type).eqz(operand);
  }

  load(storage: Storage, offset: number, address: Code): Code {
    return this.#group(storage)[`load${LOAD_SUFFIXES[storage] ?? ""}`](offset, 0, address);
  }

  store(storage: Storage, offset: number, address: Code, value: Code): Code {
    return this.#group(storage)[`store${STORE_SUFFIXES[storage] ?? ""}`](offset, 0, address, value);
  }

  /** A vector with the loaded value in every lane. */
  loadSplat(storage: Storage, offset: number, address: Code): Code {
    return this.#group("v128")[`load${8 * sizeOfStorage(storage)}_splat`](offset, 1, address);
  }

  convert(target: ValueType, source: ValueType, mode: "signed" | "unsigned" | "bits", operand: Code): Code {
    const [to, from] = [target, source].map(machineType);
    const sign = mode === "signed" ? "s" : "u";
    if (to === from) return operand;
    if (mode === "bits") return this.#group(to).reinterpret(operand);
    if (isFloat(to) === isFloat(from)) {
      const name = to === "i64" ? `extend_${sign}` : to === "i32" ? "wrap" : to === "f32" ? "demote" : "promote";
      return this.#group(to)[name](operand);
    }
    const bySource = this.#group(to)[isFloat(to) ? `convert_${sign}` : `trunc_${sign}_sat`] as unknown as Group;
    return bySource[from](operand);
  }

  #group(type: Storage): Group {
    return this.module[machineType(typeOfStorage(type))] as unknown as Group;
  }
}
