/** Lowered IR expressions as Binaryen code. */

import type binaryen from "#binaryen";
import { sizeOfStorage, typeOf } from "../ir/build/expressions.ts";
import { isAtom } from "../ir/flat.ts";
import type { Image } from "../ir/image/image.ts";
import type { Program } from "../ir/module.ts";
import type { Access, Call, Expression, Site, VectorOperation } from "../ir/nodes.ts";
import { type Code, type Instructions, wasmType, wasmTypes } from "./instructions.ts";
import type { Symbols } from "./symbols.ts";
import { vectorInstruction } from "./vectors.ts";

export const TABLE = "functions";

/** What the code of all functions shares. */
export interface Target {
  readonly module: binaryen.Module;
  readonly instructions: Instructions;
  readonly program: Program;
  readonly image: Image;
  readonly symbols: Symbols;
}

export class ExpressionEmitter {
  /** The calls that stand for a place in the source. */
  readonly located: [Code, Site][] = [];

  constructor(
    private readonly target: Target,
    private readonly numberOf: (index: number) => number,
  ) {}

  emit(node: Expression): Code {
    const { module, instructions, image, symbols } = this.target;
    switch (node.kind) {
      case "constant":
        return instructions.constant(node.type, node.value);
      case "local":
        return module.local.get(this.numberOf(node.index), wasmType(node.type));
      case "global":
        if (this.isInMemory(node.name)) return instructions.load("i32", 0, this.addressOf(node.name));
        return module.global.get(symbols.global(node.name), wasmType(node.type));
      case "address":
        return this.addressOf(node.name);
      case "functionAddress":
        return module.i32.const(image.functionIndex(node.name));
      case "unary":
        return instructions.operator(node.operator, node.type, this.emit(node.operand));
      case "binary":
      case "compare":
        return this.#binary(node);
      case "convert":
        return instructions.convert(node.type, typeOf(node.operand), node.mode, this.emit(node.operand));
      case "vector":
        return this.#vector(node);
      case "load":
        return instructions.load(node.storage, ...this.place(node));
      case "call":
        return this.#call(node);
      case "conditional": {
        const [condition, whenTrue, whenFalse] = [node.condition, node.whenTrue, node.whenFalse].map((part) =>
          this.emit(part),
        );
        const isCheap = isAtom(node.whenTrue) && isAtom(node.whenFalse);
        return isCheap ? module.select(condition, whenTrue, whenFalse) : module.if(condition, whenTrue, whenFalse);
      }
      case "instanceOf": {
        const { first, last } = image.layoutRange(node.layout);
        const header = this.#header(node.object);
        if (first === last) return module.i32.eq(header, module.i32.const(first));
        return module.i32.le_u(module.i32.sub(header, module.i32.const(first)), module.i32.const(last - first));
      }
      case "layoutConstant":
        return instructions.load("i32", image.constantOffset(node.slot), this.#header(node.object));
      case "slotAddress":
      case "sequence":
      case "nonZero":
      case "checked":
      case "overflows":
      case "allocate":
        throw new Error(`${node.kind} should have been lowered`);
    }
  }

  /** A global that the collector must see lies in memory. */
  isInMemory(name: string): boolean {
    return this.target.program.globals.get(name)?.type === "ref";
  }

  addressOf(name: string): Code {
    return this.target.module.i32.const(this.target.image.addressOf(name));
  }

  /** The offset and the address of an access. */
  place({ address, offset }: Access): [number, Code] {
    return [offset, this.emit(address)];
  }

  #call(node: Call): Code {
    const { module, symbols } = this.target;
    const operands = node.arguments.map((operand) => this.emit(operand));
    const result = wasmType(node.type);
    let code: Code;
    if (node.callee.kind === "direct") {
      code = module.call(symbols.function(node.callee.name), operands, result);
    } else {
      const parameters = wasmTypes(node.arguments.map(typeOf));
      const index = node.callee.kind === "indirect" ? this.emit(node.callee.target) : this.#method(node, node.callee);
      code = module.call_indirect(TABLE, index, operands, parameters, result);
    }
    if (node.site) this.located.push([code, node.site]);
    return code;
  }

  #vector(node: VectorOperation): Code {
    const { module, instructions } = this.target;
    const [first] = node.operands;
    if (node.operator === "splat" && first.kind === "load" && sizeOfStorage(first.storage) === sizeOfStorage(node.lane))
      return instructions.loadSplat(first.storage, ...this.place(first));
    return vectorInstruction(
      module,
      node,
      node.operands.map((operand) => this.emit(operand)),
    );
  }

  #binary({ operator, left, right }: Extract<Expression, { kind: "binary" | "compare" }>): Code {
    const { instructions } = this.target;
    const type = typeOf(left);
    const isZeroTest =
      operator === "equal" && right.kind === "constant" && !right.value && type !== "f32" && type !== "f64";
    if (isZeroTest) return instructions.isZero(type, this.emit(left));
    return instructions.operator(operator, type, this.emit(left), this.emit(right));
  }

  #header(object: Expression): Code {
    return this.target.instructions.load("i32", 0, this.emit(object));
  }

  #method(call: Call, { layout, slot }: { readonly layout: string; readonly slot: number }): Code {
    const { instructions, image } = this.target;
    return instructions.load("i32", image.methodOffset(layout, slot), this.#header(call.arguments[0]));
  }
}
