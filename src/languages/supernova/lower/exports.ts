/** What a library offers: every class. A method value is an object with one method, `call`. */
import * as ir from "../../../ir/build/expressions.ts";
import { when } from "../../../ir/build/statements.ts";
import { siteOf } from "../../../ir/faults.ts";
import type { ValueType } from "../../../ir/nodes.ts";
import type { Span } from "../../../source/span.ts";
import type * as described from "../../exports.ts";
import { BOOLEAN, type Boundary, type Entrance } from "../../shared/boundary.ts";
import { entry, required } from "../../shared/maps.ts";
import { flatten } from "../../shared/text.ts";
import {
  type Attribute,
  attributesOf,
  type Class,
  type Method,
  type MethodType,
  methodsOf,
  type Type,
  type Variable,
} from "../check/tree.ts";
import { objectOf, typeName, VOID } from "../check/types.ts";
import { missingResult, undefinedValue } from "../messages/faults.ts";
import { instantiate } from "./expressions.ts";
import type { Context } from "./frame.ts";
import { isObject, nameOf, resultTypeOf, valueTypeOf } from "./objects.ts";
import { discardResult, requireResult } from "./results.ts";

export class Exporter {
  readonly #indices: ReadonlyMap<Class, number>;
  readonly #methodIndices = new Map<string, number>();
  /** Those met so far. Their classes come after the program's own. */
  readonly #methodTypes: MethodType[] = [];

  constructor(
    private readonly context: Context,
    private readonly boundary: Boundary,
  ) {
    this.#indices = new Map(context.program.hierarchy.parentsFirst.map((owner, index) => [owner, index]));
  }

  describe(): described.Exports {
    const own = [...this.#indices.keys()];
    const layouts = own.map((owner) => nameOf("class", owner));
    const classes = this.boundary.identified(
      own.map((owner) => this.#class(owner)),
      layouts,
    );
    for (const type of this.#methodTypes) classes.push(this.#methodClass(type));
    return { functions: [], classes };
  }

  #class(owner: Class): described.Class {
    const parent = this.context.program.hierarchy.parentOf(owner);
    const { parameters = [] } = owner.construct ?? {};
    const { span } = (owner.construct ?? owner).syntax.name;
    const construct = this.#signature(
      { text: `new ${owner.name}`, span },
      [],
      parameters,
      objectOf(owner),
      (operands, out, builder) => instantiate(this.context, builder, owner, operands, out),
    );
    return {
      name: owner.name,
      isPublic: true,
      parent: parent && required(this.#indices, parent),
      constructors: [construct],
      methods: methodsOf(owner).map((method) => this.#method(owner, method)),
      properties: attributesOf(owner).map((attribute) => this.#property(attribute)),
    };
  }

  #method(owner: Class, method: Method): described.Routine {
    const { name, parameters, type, syntax } = method;
    const title = { text: `${owner.name}.${name}`, span: syntax.name.span };
    const { objects, results } = this.context;
    const outcome = results.ofMethod(owner, method);
    const result = this.#promisesValue(method) ? type.result : VOID;
    const signature = this.#signature(title, ["ref"], parameters, result, (operands, out, builder) => {
      const call = objects.call(owner, method, operands);
      if (result !== VOID) return requireResult(builder, call, outcome, () => missingResult(siteOf(title.span), name));
      out.push(...discardResult(call, outcome));
      return undefined;
    });
    return { name, signatures: [signature] };
  }

  /** A method with no `return` gives JavaScript nothing, unless it overrides one that gives a value. */
  #promisesValue({ name, owner }: Method): boolean {
    const { hierarchy, valueless } = this.context.program;
    return [...hierarchy.ancestors(owner)].some(({ members }) => {
      const version = members.get(name);
      return version?.kind === "method" && !valueless.has(version);
    });
  }

  #property(attribute: Attribute): described.Property {
    const { objects } = this.context;
    const { owner, name, type, syntax } = attribute;
    const title = { text: `${owner.name}.${name}`, span: syntax.name.span };
    const get = this.#signature(title, ["ref"], [], type, ([object], out) => {
      const isDefined = objects.isDefined(object, attribute);
      if (isDefined) out.push(when(ir.not(isDefined), [undefinedValue(siteOf(syntax.name.span), name)]));
      return objects.load(object, attribute);
    });
    const set = this.#signature(
      { ...title, text: `${title.text}=` },
      ["ref"],
      [attribute],
      VOID,
      ([object, value], out) => {
        out.push(...objects.store(object, attribute, value));
        return undefined;
      },
    );
    return { name, get, set };
  }

  #methodClass(type: MethodType): described.Class {
    const name = typeName(type);
    const parameters = type.parameters.map((passed, index) => ({ name: `argument${index + 1}`, type: passed }));
    const { program, methodValues, results } = this.context;
    const signature = this.#signature(
      { text: name, span: program.span },
      ["ref"],
      parameters,
      type.result,
      (operands, _, builder) =>
        requireResult(builder, methodValues.call(type, operands, type.result), results.ofValue(type), () =>
          missingResult(siteOf(program.span)),
        ),
    );
    const methods = [{ name: "call", signatures: [signature] }];
    return { name: `Method ${name}`, isPublic: false, constructors: [], methods, properties: [] };
  }

  /** JavaScript sees `erro` as null, and no ropes. */
  #signature(
    title: { readonly text: string; readonly span: Span },
    receiver: readonly ValueType[],
    parameters: readonly Variable[],
    result: Type,
    enter: Entrance,
  ): described.Signature {
    const types = [...receiver, ...parameters.map(({ type }) => valueTypeOf(type))];
    const enterForHost: Entrance = (operands, out, builder) => {
      const value = enter(operands, out, builder);
      if (value !== undefined && result.kind === "string") return flatten(value);
      if (value === undefined || !this.context.objects.mayBeErro(result)) return value;
      return builder.using(value, (held) => ir.conditional(isObject(held), held, ir.zero("ref")));
    };
    return {
      target: this.boundary.entrance(title.text, types, resultTypeOf(result), enterForHost, siteOf(title.span)),
      parameters: parameters.map(({ name, type }) => ({ name, type: this.#crossing(type) })),
      result: result.kind === "void" ? undefined : this.#crossing(result),
    };
  }

  #crossing(type: Type): described.HostType {
    switch (type.kind) {
      case "int":
        return { kind: "integer" };
      case "boolean":
        return BOOLEAN;
      case "char":
        return { kind: "character" };
      case "string":
        return { kind: "text" };
      case "object":
        return { kind: "optional", value: { kind: "object", index: required(this.#indices, type.of) } };
      case "method": {
        const add = (): number => this.#indices.size + this.#methodTypes.push(type) - 1;
        return { kind: "object", index: entry(this.#methodIndices, typeName(type), add) };
      }
      case "null":
      case "void":
      case "unknown":
        return { kind: "choice", scalar: "u32", values: [null] };
    }
  }
}
