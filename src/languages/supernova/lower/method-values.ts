/**
 * A method value is an object that holds its receiver. Each method type is a class with one virtual method, and each
 * method that is ever bound is a subclass, so the passes that make calls direct work on method values too.
 */
import { objectLayout } from "../../../ir/build/definitions.ts";
import * as ir from "../../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../../ir/build/function.ts";
import { evaluate, returnWith, setLocal, store } from "../../../ir/build/statements.ts";
import { type Definition, HEADER_SIZE, type LayoutDefinition } from "../../../ir/module.ts";
import type { Call, Expression, Site } from "../../../ir/nodes.ts";
import { entry } from "../../shared/maps.ts";
import type { Class, Method, Type } from "../check/tree.ts";
import { typeName } from "../check/types.ts";
import { type Objects, resultTypeOf, valueTypeOf } from "./objects.ts";

export const RECEIVER_OFFSET = HEADER_SIZE;
const REGION = "supernova.receiver";

export class MethodValues {
  readonly definitions: Definition[] = [];
  /** The method that each layout binds. */
  readonly titles = new Map<string, string>();
  readonly #types = new Map<string, LayoutDefinition>();

  constructor(private readonly objects: Objects) {}

  /** `object` is of the class `receiver` or of a descendant. */
  bind(builder: FunctionBuilder, object: Expression, receiver: Class, method: Method): Expression {
    const layout = `supernova.bound.${receiver.name}.${method.name}`;
    if (!this.titles.has(layout)) this.#define(layout, receiver, method);
    const value = builder.local("ref");
    return builder.using(object, (held) =>
      ir.sequence([setLocal(value, ir.allocate(layout)), store("ref", value, RECEIVER_OFFSET, held, REGION)], value),
    );
  }

  /** The first operand is the method value. */
  call(type: Type, operands: readonly Expression[], result: Type, site?: Site): Call {
    return ir.callVirtual(this.#layoutOf(type).name, 0, operands, resultTypeOf(result), site);
  }

  #layoutOf(type: Type): LayoutDefinition {
    return entry(this.#types, typeName(type), () => {
      const layout = { ...objectLayout(`supernova.type.${this.#types.size}`, ["ref"]).layout, methods: [null] };
      this.definitions.push(layout);
      return layout;
    });
  }

  #define(name: string, receiver: Class, method: Method): void {
    const { parameters, result } = method.type;
    const builder = new FunctionBuilder(`${name}.call`, ["ref", ...parameters.map(valueTypeOf)], resultTypeOf(result));
    const [value, ...operands] = builder.parameters;
    const call = this.objects.call(receiver, method, [ir.load("ref", value, RECEIVER_OFFSET, REGION), ...operands]);
    const layout = { ...objectLayout(name, [], this.#layoutOf(method.type)).layout, methods: [builder.name] };
    this.definitions.push(layout, builder.finish([result.kind === "void" ? evaluate(call) : returnWith(call)]));
    this.titles.set(name, `${method.owner.name}.${method.name}`);
  }
}
