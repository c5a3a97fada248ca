/** Lowered IR expressions as Binaryen code. */

import type binaryen from "#binaryen";
import { sizeOfStorage, typeOf } from "../ir/build/expressions.ts";
import type { Image } from "../ir/image/image.ts";
import type { Program } from "../ir/module.ts";
import type { Access, Call, Expression, Site, StatementOf, VectorOperation } from "../ir/nodes.ts";
import { type Code, type Instructions, wasmType, wasmTypes } from "./instructions.ts";
import type { LocalNumbers } from "./lowering/locals.ts";
import { asCondition } from "./lowering/peepholes.ts";
import { STACK_LIMIT } from "./lowering/stack.ts";
import type { Settings } from "./settings.ts";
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
  readonly settings: Settings;
}

export class ExpressionEmitter {
  /** The calls that stand for a place in the source. */
  readonly located: [Code, Site][] = [];
  /** The code of the statements that have a position. */
  readonly positioned: [Code, Site][] = [];

  constructor(
    private readonly target: Target,
    private readonly numbers: LocalNumbers["numbers"],
  ) {}

  emit(node: Expression): Code {
    const { module, instructions, image, symbols } = this.target;
    switch (node.kind) {
      case "constant":
        return instructions.constant(node.type, node.value);
      case "local":
        return module.local.get(this.numbers[node.index] as number, wasmType(node.type));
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
      case "conditional":
        return module.select(
          this.emit(asCondition(node.condition)),
          this.emit(node.whenTrue),
          this.emit(node.whenFalse),
        );
      case "sequence":
        return this.#tee(node.body[0] as StatementOf<"setLocal">);
      case "instanceOf": {
        const { first, last } = image.layoutRange(node.layout);
        const header = this.#header(node.object);
        if (first === last) return module.i32.eq(header, module.i32.const(first));
        return module.i32.le_u(module.i32.sub(header, module.i32.const(first)), module.i32.const(last - first));
      }
      case "layoutConstant":
        return instructions.load("i32", image.constantOffset(node.slot), this.#header(node.object));
      case "slotAddress":
      case "nonZero":
      case "checked":
      case "overflows":
      case "allocate":
      case "annotated":
        throw new Error(`${node.kind} should have been lowered`);
    }
  }

  /** Nothing is stored in a local that is never read. */
  assign(index: number, value: Expression): Code {
    const [{ module }, number] = [this.target, this.numbers[index]];
    return number === undefined ? module.drop(this.emit(value)) : module.local.set(number, this.emit(value));
  }

  #tee({ index, value, position }: StatementOf<"setLocal">): Code {
    const [operand, number] = [this.emit(value), this.numbers[index]];
    const code = number === undefined ? operand : this.target.module.local.tee(number, operand, wasmType(value.type));
    if (position) this.positioned.push([code, position]);
    return code;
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
    } else if (node.callee.kind === "indirect") {
      const parameters = wasmTypes(node.arguments.map(typeOf));
      code = module.call_indirect(TABLE, this.emit(node.callee.target), operands, parameters, result);
    } else throw new Error("a virtual call should have been lowered");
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
    const { instructions, settings } = this.target;
    if (left === STACK_LIMIT && right.kind === "constant") return settings.constant("stack_limit", Number(right.value));
    const type = typeOf(left);
    const isZeroTest =
      operator === "equal" && right.kind === "constant" && !right.value && type !== "f32" && type !== "f64";
    if (isZeroTest) return instructions.isZero(type, this.emit(left));
    return instructions.operator(operator, type, this.emit(left), this.emit(right));
  }

  #header(object: Expression): Code {
    return this.target.instructions.load("i32", 0, this.emit(object));
  }
}
